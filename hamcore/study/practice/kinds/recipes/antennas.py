"""Waves, antennas, lines, radiated power and safety distances."""

from hamcore.study.practice.kinds.recipe import KEEP, Changes, Figures, Recipe, Rule, figure, picture, scaled
from hamcore.study.practice.kinds.recipes.usual import HF, HF_AND_UP, LOSS, POWER, UPPER_HF
from hamcore.study.practice.kinds.variant import quantity
from hamcore.tables.cables import CABLES

_SHORTENED = "0.93..0.98/0.01"
_SWR = "1.5|2|2.5|3|4|5"
_STATION: dict[str, Rule] = {"P_tx": POWER, "a": LOSS}
_LIMIT: dict[str, Rule] = {"E_limit": KEEP, "band": KEEP}
_BAND_FREQUENCIES = {"80 m": "3.65 MHz", "40 m": "7.1 MHz", "20 m": "14.2 MHz", "15 m": "21.2 MHz", "10 m": "29 MHz"}
_WITHOUT_ANTENNA = {"2 dB": "4.4", "3 dB": "3", "4 dB": "2.3", "6 dB": "1.67"}
# A value read from the logarithmic chart is this uncertain.
_CHART = 0.07


def _no_cable_is_borderline(d: Figures) -> bool:
    frequency = quantity(d["f"])
    assert frequency
    losses = [(CABLES[name].loss_at(frequency.value) or 0) * d.number("l") / 100 for name in d["cables"]]
    return all(abs(loss / d.number("a") - 1) > _CHART for loss in losses)


def _wrong_bearings(d: Figures) -> list[Changes]:
    bearing = d.number("bearing")
    return [{"bearing": f"{each % 360:g}°"} for each in (180 - bearing, bearing + 90, bearing - 90, -bearing)]


def _trap_frequencies(d: Figures) -> tuple[str, ...]:
    other = d.rng.choice([band for band in _BAND_FREQUENCIES if band not in d["bands"]])
    return tuple(f for band, f in _BAND_FREQUENCIES.items() if band in (*d["bands"], other))


def _clear_of(value: float, limit: float) -> bool:
    return not 0.8 < value / limit < 1.25


RECIPES = {
    "free_space_wavelength": Recipe({"f": HF_AND_UP}),
    "frequency_of_a_wavelength": Recipe({"wavelength": "3|13|23|69 cm|2.06|2.07|6|10.5|15|21|42|82|160 m"}),
    "electrical_five_eighths": Recipe({"f": "14.2|21.2|28.4|29.6|50.2|145|435 MHz"}),
    "five_eighths_wire": Recipe({"f": UPPER_HF, "k_v": _SHORTENED}),
    "dipole_legs": Recipe({"f": HF, "k_v": _SHORTENED}),
    "dipole_frequency": Recipe({"l": "5|6.7|7.9|10.1|14.1|20.2|39|40 m", "k_v": "0.95|0.96"}),
    "ground_plane": Recipe({"f": UPPER_HF, "k_v": _SHORTENED}, ask=("l",)),
    "full_wave_loop": Recipe({"f": HF, "k_v": "1.02|1.03|1.04"}),
    "trimming_a_dipole": Recipe({"move": "up|down"}, outcomes={"legs": ("shorten", "lengthen")}),
    "loading_a_dipole": Recipe(
        {"leg": "6|7.5|8|12|13|15|25 m", "f": "3.6|7.1|10.12 MHz"},
        where=lambda d: (
            _clear_of(d.number("leg"), 75 / d.number("f")) and 0.4 < d.number("leg") * d.number("f") / 75 < 1.7
        ),
        outcomes={"part": ("coil", "capacitor")},
    ),
    "three_band_traps": Recipe(
        {
            "bands": [("20 m", "15 m", "10 m"), ("40 m", "20 m", "10 m"), ("80 m", "40 m", "20 m")],
            "label__place": [("a", 2), ("b", 1)],
            "offered": _trap_frequencies,
        },
        among="offered",
        picture=picture("traps", labels="b a"),
    ),
    "two_band_traps": Recipe(
        {
            "long__short": [("80 m", "40 m"), ("40 m", "20 m"), ("20 m", "10 m")],
            "offered": lambda d: (_BAND_FREQUENCIES[d["long"]], _BAND_FREQUENCIES[d["short"]]),
        },
        outcomes=lambda d: {"f": d["offered"], "l": [d["short"]]},
        picture=picture("traps", labels=""),
    ),
    "current_distribution": Recipe(
        {"l": "10|20|30|40|60 m", "arches": "1..6", "offered": [()]}, within=(3e6, 30e6), picture=picture("arches")
    ),
    "gain_over_isotropic": Recipe({"g_d": "1..18/0.5 dBd"}, copies=True),
    "dish": Recipe({"d": "40|60|90|100|120|150 cm", "f": "2.32|3.4|5.7|10.4|24 GHz"}),
    "power_to_the_rear": Recipe({"P_tx": POWER, "g_d": "6|7|10|13 dBd", "fb": "15|20|23|25|30 dB"}),
    "front_to_back_from_powers": Recipe(within=(9, 30)),
    "beamwidth": Recipe({"half": "20|30|40|50°", "offered": [()]}, leeway=0.04, picture=picture("lobe")),
    "long_path": Recipe({"bearing": "5..355°"}, leeway=0.004, slips=_wrong_bearings),
    "usable_frequencies": Recipe({"f_c": "2.5..9/0.5 MHz", "alpha": "15|20|30|40|50|60°"}, differ=("alpha",)),
    "critical_frequency": Recipe({"f_c": "3..12 MHz"}, ask=("alpha",), outcomes={"alpha": ("0°", "30°", "45°")}),
    "sum_of_losses": Recipe({"a1": "0.5..4/0.5 dB", "a2": "0.5..4/0.5 dB"}),
    "loss_from_powers": Recipe(
        {
            "P_in": "20|40|50|100|200|400 W",
            "P_out": lambda d: figure(d.number("P_in") * d.rng.choice((0.1, 0.25, 0.4, 0.5, 0.8)), "W"),
        }
    ),
    "loss_from_a_share": Recipe({"power_ratio": "2|4|5|8|20|100"}),
    "loss_of_a_shorter_piece": Recipe({"a_100": "4|6|8|12|16|20|30 dB/100 m", "l": "10..60/5 m"}),
    "loss_from_the_chart": Recipe(
        {"cable": "rg58|rg174|foam-10.3|foam-12.7", "f": "29|50|145|435|1296 MHz", "l": "10..60/5 m"},
        within=(1, 20),
        leeway=_CHART,
    ),
    "choosing_a_cable": Recipe({"f": KEEP, "a": "1.5..5/0.5 dB"}, where=_no_cable_is_borderline, among="cables"),
    "reflected_power": Recipe({"s": _SWR, "P_fwd": POWER}),
    "reflected_share": Recipe({"s": _SWR}),
    "delivered_share": Recipe({"s": _SWR}),
    "reflected_at_the_end": Recipe({"P_in": POWER, "a": "1..6 dB"}),
    "antenna_behind_a_lossy_line": Recipe(
        {
            "P": "5|10|20|50 W",
            "a": list(_WITHOUT_ANTENNA),
            "s": lambda d: d.rng.choice((_WITHOUT_ANTENNA[d["a"]], "1.1")),
        },
        outcomes={"antenna": ("faulty", "radiating")},
    ),
    "open_lossy_line": Recipe({"P": "5|10|20|50 W", "a": "1..6 dB"}),
    "folded_dipole_on_coax": Recipe(
        {"Z": "50|60|75 Ω", "low": KEEP, "high": KEEP}, span=True, slips=scaled("Z", 0.5, 2), differ=("Z",)
    ),
    "swr_of_test_load": Recipe({"R": "75|100|125|200|250|300 Ω", "Z": KEEP}),
    "twin_lead": Recipe({"a": "2|3|5|8|10|12|15 cm", "d": "1|1.5|2|2.5 mm"}),
    "coax": Recipe({"offered": [()]}, within=(35, 125)),
    "velocity_of_a_dielectric": Recipe({"dielectric": "air|solid-pe"}),
    "full_wave_cable": Recipe({"f": HF_AND_UP, "k_v": "0.66|0.7|0.8|0.85"}),
    "quarter_wave_cable": Recipe({"f": HF_AND_UP}),
    "phase_along_a_line": Recipe({"fraction": "0.1|0.125|0.2|0.25|0.375|0.5|0.75"}),
    "quarter_wave_stub": Recipe({"end": "open|short", "Z0": KEEP}, outcomes={"Z_in": ("0 Ω", "50 Ω", "100 Ω", "∞ Ω")}),
    "half_wave_line": Recipe(
        {"R": "25|36|60|75|100|120 Ω", "Z0": "300|450|600 Ω"},
        copies=True,
        outcomes=lambda d: {
            "Z_in": [d["Z0"], figure(2 * d.number("R"), "Ω"), figure(round(d.number("Z0") ** 2 / d.number("R")), "Ω")]
        },
    ),
    "tuned_feeder": Recipe(
        {"dipole__R": [("half-wave", "70 Ω"), ("full-wave", "3 kΩ")], "Z0": KEEP, "fraction": "0.25|0.5"},
        outcomes={"Z1": ("high", "low"), "Z2": ("high", "low")},
    ),
    "matching_section": Recipe({"Z_in": "50|75|300|450|600 Ω", "Z_out": "25|36|100|120|200|240 Ω"}),
    "balun_antenna_side": Recipe(
        {"N": "6..12", "Z_p": "50|60|75|100 Ω"}, picture=picture("autotransformer", left="{Z_p}", right="?")
    ),
    "balun_cable_side": Recipe(
        {"N": "6..12", "Z_s": "200|240|300|400|600 Ω"}, picture=picture("autotransformer", left="?", right="{Z_s}")
    ),
    "eirp_without_loss": Recipe({"P_tx": "0.1|0.25|0.5|1|2|5 W", "g_i": "20..33 dBi"}),
    "eirp_from_dbi": Recipe({**_STATION, "g_i": "5..15 dBi"}),
    "eirp_from_dbd": Recipe({**_STATION, "g_d": "0..12 dBd"}),
    "eirp_of_a_dipole": Recipe({"P_tx": POWER, "a": "1|2|3|6|10 dB", "g_i": KEEP}),
    "erp_of_a_lossy_antenna": Recipe({"P_tx": POWER, "g_d": "-3|-6|-10|-13|-20 dBd"}),
    "power_for_an_eirp": Recipe({"P_eirp": KEEP, "g_i": "2.15|3|6|8.15|10|12.15 dBi"}),
    "duty_to_prove": Recipe(
        {"P_tx": "1|2|3|5|6 W", "g_d": "0..9 dBd"},
        where=lambda d: _clear_of(d.number("P_tx") * 10 ** (d.number("g_d") / 10 + 0.215), 10),
        outcomes={"proof": ("required", "not-required")},
    ),
    "distance_of_a_beam": Recipe({"P_tx": "25|40|50|75|100|150|200 W", "a": LOSS, "g_d": "5..16/0.5 dBd", **_LIMIT}),
    "distance_of_a_dipole": Recipe({"P_tx": "100|150|200|400|500|750 W", "a": LOSS, "g_i": KEEP, **_LIMIT}),
    "power_for_a_distance": Recipe({"d": "3..12 m", "g_d": "3..12 dBd", **_LIMIT}, within=(10, 750)),
    "field_of_an_antenna": Recipe(
        {"P": POWER, "g_i": lambda d: d["g_i"] if d["antenna"] == "dipole" else d.pick("8..15 dBi"), "band": KEEP}
    ),
    "distance_off_the_beam": Recipe({"d": "8..30/2 m", "change": "-3|-6|-10|-12|-20 dB"}),
    "near_field_of_bands": Recipe({"first": "160|80|60 m", "second": "40|30|20 m"}),
    "distance_in_the_near_field": Recipe(
        {"d": "1.5..15/0.5 m", "high": "3.6|7.1|10.12|14.2 MHz", "low": lambda d: d["high"]},
        where=lambda d: _clear_of(d.number("d"), 47.7 / d.number("high")),
        outcomes={"distance": ("valid", "invalid")},
    ),
}
