"""Modulation, mixing, losses and loads, against waveforms, circuits and complex numbers worked out here."""

import math
import random

import pytest

from hamcore import InputError, solve
from hamcore.tables.cables import compare_cables, thinnest_within
from hamcore.tables.harmonics import harmonics_of
from hamcore.tables.toroids import INDUCTANCE_FACTORS

PHASES = [math.tau * n / 1024 for n in range(1024)]


def values(calculator, /, **given):
    return solve(calculator, **given).values


def warnings(calculator, /, **given):
    return [notice.code for notice in solve(calculator, **given).warnings]


def amplitude_at(cycles, wave):
    return 2 * sum(sample * math.cos(cycles * phase) for sample, phase in zip(wave, PHASES, strict=True)) / len(wave)


@pytest.mark.parametrize("m", [0.1, 0.8, 1])
def test_am_powers_and_envelope_are_those_of_the_waveform(m):
    wave = [50 * (1 + m * math.cos(phase)) * math.cos(64 * phase) for phase in PHASES]
    found = values("am-power", P_carrier=25, m=m)
    assert found["P_pep"] == pytest.approx(max(wave) ** 2 / 100)
    assert found["P_mean"] == pytest.approx(sum(u**2 / 50 for u in wave) / len(wave))
    assert found["P_sideband"] == pytest.approx(amplitude_at(65, wave) ** 2 / 100)
    assert values("am-power", P_pep=found["P_pep"], P_mean=found["P_mean"])["m"] == pytest.approx(m)
    assert values("am-depth", U_max=wave[0], U_min=wave[512])["m"] == pytest.approx(m)


def test_an_overmodulated_envelope_has_no_negative_trough():
    assert "U_min" not in values("am-depth", U_mod=60, U_carrier=50)
    assert values("am-depth", U_max="9 V", U_min="-3 V")["m"] == 0.5


@pytest.mark.parametrize(("f1", "f2"), [(100, 107), (30, 100)])
def test_a_cubic_stage_makes_the_intermodulation_products(f1, f2):
    wave = [(math.cos(f1 * phase) + math.cos(f2 * phase)) ** 3 for phase in PHASES]
    found = values("intermodulation", f1=f"{f1} kHz", f2=f"{f2} kHz")
    assert [amplitude_at(found[key] / 1e3, wave) for key in ("f_low", "f_high")] == pytest.approx([0.75, 0.75])


def test_the_image_spacing_is_left_out_where_the_image_folds():
    assert values("image-frequency", f_if="455 kHz")["spacing"] == 910e3
    assert "spacing" not in values("image-frequency", f_rx="14 MHz", f_if="9 MHz", side="below")


def test_the_received_level_is_the_power_density_times_the_aperture():
    density, aperture = 5 * 10**0.6 / (4 * math.pi * 30e3**2), 10**1.2 * (3e8 / 435e6) ** 2 / (4 * math.pi)
    level = 10 * math.log10(density * aperture / 1e-3) - 3
    found = values("path-loss", f="435 MHz", d="30 km", p_tx="5 W", g_tx=6, g_rx=12, a_other=3, p_min=-120)
    assert (found["p_rx"], found["margin"]) == pytest.approx((level, level + 120))


def test_a_path_in_the_near_field_is_void():
    assert solve("path-loss", f="3.6 MHz", d="20 m", p_tx=40, g_tx=0, g_rx=0).void >= {"a", "p_rx"}


@pytest.mark.parametrize(("a", "Z"), [(0.1, 50), (3, 75), (20, 50), (60, 600)])
def test_both_pads_are_matched_and_attenuate_as_asked(a, Z):
    def parallel(first, second):
        return first * second / (first + second)

    found = values("attenuator-pad", a=a, Z=Z)
    shunt, series = found["R_pi_shunt"], found["R_pi_series"]
    end = parallel(shunt, Z)
    assert (parallel(shunt, series + end), end / (series + end)) == pytest.approx((Z, 10 ** (-a / 20)))
    shunt, series = found["R_t_shunt"], found["R_t_series"]
    middle = parallel(shunt, series + Z)
    assert (series + middle, middle / (series + middle) * Z / (series + Z)) == pytest.approx((Z, 10 ** (-a / 20)))


def test_gains_and_losses_as_factors():
    assert values("erp-eirp", P_tx=100, P_loss=20, G_d=4)["P_erp"] == pytest.approx(320)
    assert values("erp-eirp", P_tx=100, D="50 %", G_i=4)["P_eirp"] == pytest.approx(200)
    with pytest.raises(InputError, match="Give the transmitter power"):
        solve("erp-eirp", lang="en", P_loss=20)
    assert values("attenuation", U_out=6, voltage_ratio="10:1")["U_in"] == pytest.approx(60)
    found = values("attenuation", a=20)
    assert (found["D"], found["power_ratio"], found["voltage_ratio"]) == pytest.approx((0.01, 100, 10))


def test_the_factors_leave_room_for_a_gain_rounded_to_one_decimal():
    assert values("erp-eirp", P_erp=100, P_tx=100, a=3, g_i=5.196)["g_d"] == pytest.approx(3)


def test_s_units_from_a_change_of_power():
    assert values("gain", P_in=25, P_out=100)["s_units"] == pytest.approx(1, abs=0.004)
    assert values("s-meter", P1=100, P2=25)["s_units"] == pytest.approx(-1, abs=0.004)
    assert values("s-meter", s="S8", P1=10, P2=100)["s2"] == "S9+4"
    assert values("s-meter", s2="S9+4", power_ratio=10)["s"] == "S8"
    assert values("s-meter", s="S7", s2="S9+8", P1=5)["P2"] == pytest.approx(500)
    assert values("s-meter", difference=-10, P2=5)["P1"] == pytest.approx(50)
    with pytest.raises(InputError) as refusal:
        solve("s-meter", s="S7", s2="S8", P1=10, P2=100)
    assert refusal.value.code == "contradiction"


def test_the_iq_range_lies_on_both_sides():
    assert solve("sampling-theorem", f_sample="48 kS/s", lang="en").show("f_iq") == "±24 kHz"


@pytest.mark.parametrize(
    ("bits", "end", "step", "clipped"), [(4, 2, 4 / 15, 0), (12, 1, 2 / 4095, 1), (8, 1.5, 3 / 255, 0)]
)
def test_a_range_with_two_ends_clips_what_exceeds_it(bits, end, step, clipped):
    given = {"bits": bits, "U_low": -end, "U_high": end, "U_peak": 1.5}
    assert values("quantisation", **given)["step"] == pytest.approx(step)
    assert warnings("quantisation", **given) == ["clipping"] * clipped


def test_the_swr_of_a_complex_load_and_the_way_back():
    rng = random.Random(1)
    for _ in range(30):
        load, line = complex(rng.uniform(1, 400), rng.uniform(-300, 300)), rng.choice([50, 75, 450])
        reflection = abs((load - line) / (load + line))
        swr = (1 + reflection) / (1 - reflection)
        found = values("swr-load", R=load, Z=line)
        assert (found["gamma"], found["s"]) == pytest.approx((reflection, swr))
        back = solve("swr-load", s=swr, X=load.imag, Z=line)
        assert pytest.approx(load.real) in back.alternatives["R"]


def test_the_limits_of_a_complex_load():
    assert values("swr-load", R=0, X=25)["s"] == math.inf
    assert values("swr-load", R=25, X=0)["gamma"] == pytest.approx(-1 / 3)
    with pytest.raises(InputError) as refusal:
        solve("swr-load", s=1.5, X=40)
    assert refusal.value.code == "too-reactive"


@pytest.mark.parametrize(
    ("text", "load"),
    [
        ("35-j20", 35 - 20j),
        ("35 − J 20 Ohm", 35 - 20j),
        ("Z = 35,5 + 20,1j Ω", 35.5 + 20.1j),
        ("(1,2 - j0,5) kΩ", 1200 - 500j),
        ("1.2k+j300", 1200 + 300j),
        ("35 Ω - j1,2 kΩ", 35 - 1200j),
        ("50+j0", 50),
    ],
)
def test_an_analysers_reading_is_split(text, load):
    found = values("swr-load", R=text)
    assert complex(found["R"], found["X"]) == pytest.approx(load)


@pytest.mark.parametrize(
    ("given", "code", "field"),
    [
        ({"R": "35-j20", "X": "10"}, "reactance-twice", "X"),
        ({"X": "10", "R": "35-j20"}, "reactance-twice", "R"),
        ({"R": "35-j1.2k"}, "prefix-of-one-part", "R"),
        ({"R": "35-j20+5"}, "complex-value", "R"),
        ({"R": "35-j20 pF"}, "wrong-unit", "R"),
    ],
)
def test_a_doubtful_complex_entry_is_refused_beside_its_field(given, code, field):
    with pytest.raises(InputError) as refusal:
        solve("swr-load", **given)
    assert (refusal.value.code, refusal.value.field) == (code, field)


def test_the_bands_that_harmonics_fall_in():
    hits = {each.n: each.amateur.name for each in harmonics_of(144.3e6) if each.amateur}
    assert hits == {1: "2 m", 3: "70 cm", 9: "23 cm"}
    third = harmonics_of(29.5e6)[2]
    assert (third.n, third.overtone, third.frequency, third.broadcast.service) == (3, 2, 88.5e6, "fm")
    assert values("harmonics", overtone=3)["n"] == 4
    assert values("harmonics", f="7.2 MHz", overtone=3)["f_n"] == 28.8e6
    assert "overtone" not in values("harmonics", f="10 MHz", n="1/10")


@pytest.mark.parametrize(
    ("limit", "f", "length", "official"),
    [(2, 29e6, 60, "foam-10.3"), (4, 2.35e9, 20, "foam-12.7"), (3, 5.7e9, 8, "foam-12.7")],
)
def test_the_thinnest_cable_within_a_loss(limit, f, length, official):
    assert thinnest_within(limit, f, length).name == official


def test_a_cable_off_its_curve_has_no_loss_and_is_never_chosen():
    runs = {run.name: run for run in compare_cables(1e6, 200)}
    assert (runs["rg58"].loss, runs["rg58"].delivered) == pytest.approx((3, 0.5), rel=0.003)
    assert runs["foam-16.4"].loss is None
    assert thinnest_within(1, 1e6, 200) is None


def test_toroids_by_name():
    # The tables give 49 µH for 100 turns, and 140 mH for 1000.
    assert values("al-value", core="T-50-2", N=100)["L"] == pytest.approx(49e-6)
    assert values("al-value", core="FT 140-61", N=1000)["L"] == pytest.approx(140e-3)


@pytest.mark.parametrize(("first", "second", "ratio"), [("2", "6", 10 / 8.5), ("43", "61", 800 / 125)])
def test_cores_of_one_size_differ_as_their_permeabilities_do(first, second, ratio):
    sizes = [name.removesuffix(first) for name in INDUCTANCE_FACTORS if name.endswith(f"-{first}")]
    pairs = [(INDUCTANCE_FACTORS[size + first], INDUCTANCE_FACTORS.get(size + second)) for size in sizes]
    ratios = [one / other for one, other in pairs if other]
    assert len(ratios) > 3
    assert ratios == pytest.approx([ratio] * len(ratios), rel=0.14)
