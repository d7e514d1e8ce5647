"""Sines, screens and scales, modulation and sampling."""

from itertools import permutations
from math import log2

from hamcore.study.practice.kinds.recipe import KEEP, Figures, Recipe, Rule, figure, picture, scaled, shifted
from hamcore.study.practice.kinds.recipes.usual import HF, TIME_PER_DIVISION, VOLTS_PER_DIVISION

# The scale that the task does not need is on the screen too.
_ACROSS: dict[str, Rule] = {"n_x": "2|3|4|5|6|8", "t_div": TIME_PER_DIVISION, "_n_y": "4|6", "_U_div": "1|2|5 V"}
_SINE_ACROSS = Recipe(
    _ACROSS, picture=picture("sine", n_y="{_n_y}", U_div="{_U_div}"), slips=scaled("n_x", 0.5), misread="half-period"
)
_TONE, _DEVIATION, _CHANNEL = "2|2.5|2.7|3|3.4 kHz", "1.5|1.8|2.5|3|4|5 kHz", "10|12|12.5|15|16 kHz"
_PHASES = [("1", "4"), ("1", "6"), ("1", "8"), ("3", "8"), ("2", "6")]


def _reading(d: Figures) -> str:
    return str(d.rng.randrange(15, 100, 5) if d["full"] == "100" else d.rng.randint(4, 29))


def _sample_rates(d: Figures) -> tuple[str, ...]:
    enough = d.rng.randint(1, 3)
    multiples = d.rng.sample((0.5, 1, 1.2, 1.5), 4 - enough) + d.rng.sample((2.4, 3, 4, 6), enough)
    return tuple(figure(d.number("f_max") * 1000 * times, "Hz") for times in sorted(multiples))


RECIPES = {
    "measures_of_a_sine": Recipe(
        {"known__wanted": list(permutations(("U_rms", "U_peak", "U_pp"), 2)), "U": "5|6|9|12|15|24|40|50|100|230 V"}
    ),
    "equivalent_direct_voltage": Recipe({"U_peak": "2|5|10|12|20|34|50 V"}, ask=("U_rms",)),
    "height_of_a_trace": Recipe(
        {"n_y": "2..8", "U_div": VOLTS_PER_DIVISION, "_n_x": "4|5", "_t_div": TIME_PER_DIVISION},
        picture=picture("sine", n_x="{_n_x}", t_div="{_t_div}"),
        slips=scaled("n_y", 0.5, 2),
        misread="peak-to-peak",
    ),
    "frequency_of_a_trace": _SINE_ACROSS,
    "period_on_screen": _SINE_ACROSS,
    "frequency_on_screen": _SINE_ACROSS,
    "frequency_of_a_period": Recipe({"T": "0.25|0.5|2|4|8|20|25|40|125 µs|0.4|1.25|2.5|10|20 ms"}),
    "phase_of_a_point": Recipe(
        {"n_T": "4|8", "n": lambda d: str(d.rng.randrange(1, int(d["n_T"])))},
        ask=("phi",),
        picture=picture("point"),
        slips=shifted("n", -2, -1, 1, 2),
    ),
    "phase_between_sines": Recipe({"n__n_T": _PHASES}, picture=picture("two-sines"), slips=scaled("n_T", 0.5, 2)),
    "counting_overtones": Recipe({"k": "2..8"}, whole=True, slips=shifted("k", -2, -1, 1, 2)),
    "noise_follows_bandwidth": Recipe(outcomes={"relation": ("inverse",)}),
    "noise_after_changing_filters": Recipe(
        {"B1__B2": lambda d: d.rng.sample(("0.25 kHz", "0.5 kHz", "1 kHz", "2.5 kHz", "5 kHz", "10 kHz"), 2)},
        size=True,
        outcomes={"direction": ("rises", "falls")},
    ),
    "pulse_on_screen": Recipe(
        {"n1": "1.5|2|2.5", "n2": "5..8.5/0.5", "t_div": TIME_PER_DIVISION},
        picture=picture("pulse"),
        slips=shifted("n2", -1, 1),
        misread="half-height",
    ),
    "pep_on_screen": Recipe(
        {"n_y": "4|6|8", "U_div": lambda d: d.pick("10|20|50 V" if d["probe"] == "1" else "1|2|5 V"), "R": KEEP},
        picture=picture("two-tone"),
    ),
    "ripple_on_screen": Recipe(
        {
            "n_y": "1|2|3",
            "U_div": "0.5|1|2|5 V",
            "n_x__t_div": [("2", "5 ms"), ("4", "5 ms"), ("5", "2 ms"), ("2", "10 ms")],
            "_base": "3|4",
        },
        picture=picture("ripple", base="{_base}"),
    ),
    "depth_from_envelope": Recipe(
        {"n_max": "2..4/0.5", "n_min": "0.5..1.5/0.5", "U_div": "1|2|5|10 V"}, picture=picture("envelope")
    ),
    "width_of_a_curve": Recipe(
        {"a": "30..60/10 dB", "a_div": KEEP, "n_x": "4|6|8", "f_div": "0.2|0.5|1|2 kHz"},
        picture=picture("filter"),
        slips=shifted("n_x", -2, -1, 1),
    ),
    "pointer_reading": Recipe(
        {
            "U_range": "1|3|10|300|1000 V",
            "full": lambda d: "100" if d["U_range"].startswith("1") else "30",
            "reading": _reading,
        },
        picture=picture("meter"),
        leeway=0.03,
        slips=scaled("reading", 0.3, 1 / 0.3),
    ),
    "errors_in_a_product": Recipe({"U": KEEP, "I": KEEP, "error": "-10|-8|-6|-4|+4|+5|+8|+10 %"}, signed=True),
    "current_through_voltmeter": Recipe({"U": "0.2|1.5|2|5|10|12 V", "R": "1|2|10|20 MΩ", "resolution": KEEP}),
    "counter_with_prescaler": Recipe(
        {
            "n": "10|100",
            "f": lambda d: figure((d.rng.choice((144, 433)) + d.rng.randint(9, 70) / 40) / d.number("n"), "MHz"),
        }
    ),
    "distance_from_an_edge": Recipe(
        {"f": "29.7|144.4|146|432.4 MHz", "tolerance": "2|5|10 ppm", "f_lowest": KEEP, "f_mod": "2.4|2.7|2.8|3 kHz"}
    ),
    "tone_in_ssb": Recipe({"f_carrier": HF, "f_mod": "0.5..2.5/0.5 kHz", "side": "usb|lsb"}),
    "width_in_ssb": Recipe({"B_af": "31|60|170|250|500 Hz", "f1": KEEP, "f_carrier": KEEP}, copies=True),
    "fm_bandwidth": Recipe({"f_mod": _TONE, "deviation": _DEVIATION}),
    "fm_bandwidth_on_a_carrier": Recipe({"f": "29.6|145.5|433.5 MHz", "f_mod": _TONE, "deviation": _DEVIATION}),
    "highest_fm_tone": Recipe({"B": _CHANNEL, "deviation": _DEVIATION}, within=(2e3, 4e3)),
    "greatest_deviation": Recipe({"B": _CHANNEL, "f_mod": _TONE}),
    "data_rate": Recipe(
        {
            "R_s": "31.25|50|100|300|1200|2400 Bd",
            "tones": "2|4|8|16",
            "n": lambda d: figure(log2(d.number("tones")), "bit"),
        },
        slips=lambda d: [{"n": f"{d['tones']} bit"}],
    ),
    "channel_capacity": Recipe({"B": "500 Hz|2.4|3|12.5|100 kHz|2|5 MHz", "snr": "-20..30/10 dB"}),
    "converter_levels": Recipe({"bits": "4..12 bit"}, slips=shifted("bits", -2, -1, 1, 2)),
    "converter_step": Recipe({"bits": "6|8|10|12 bit", "U_range": "2|2.5|3.3|5 V"}),
    "sine_through_converters": Recipe(
        {"U_peak": "0.8|1.5|2.5 V", "bits": "3|4|12|14 bit", "U_high": "1|2 V", "U_low": lambda d: f"-{d['U_high']}"},
        outcomes={"curve": ("stepped", "smooth"), "peaks": ("clipped", "whole")},
    ),
    "sampling_rule": Recipe(outcomes={"f_sample": ("> f_max", "> f_max / 2", "> 4 · f_max")}),
    "lowest_sample_rate": Recipe({"f_max": "3|3.5|4|5|8 kHz", "offered": _sample_rates}, among="offered"),
    "converter_filter": Recipe({"f_sample": "8|12|16|24|48 kHz"}),
    "iq_range": Recipe({"f_sample": "48|96|192|384 kHz|2|2.4|8|20 MHz"}),
}
