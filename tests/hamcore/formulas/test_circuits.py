"""Supplies, equal parts, phase and measuring: against arithmetic done by hand and circuits followed step by step."""

import cmath
import math

import pytest

from hamcore import InputError, solve


def codes(answer):
    return [notice.code for notice in answer.warnings]


@pytest.mark.parametrize(
    ("formula", "given", "expected"),
    [
        ("scope-reading", {"n_y": "6 div", "U_div": "0,5 V/div", "probe": "10:1"}, {"U_pp": 30, "U_peak": 15}),
        ("scope-reading", {"n_x": "2,5 Kästchen", "t_div": "20 µs/Div."}, {"T": 50e-6, "f": 20e3}),
        ("cells", {"U_cell": 3.7, "Q_cell": "3 Ah", "n_series": 3, "n_parallel": 2}, {"U": 11.1, "Q": 21600, "n": 6}),
        ("cells", {"U_cell": 1.2, "n": 10}, {"U": 12, "n_parallel": 1}),
        ("equal-resistors", {"R": 50, "R_total": 150}, {"n_series": 3, "n_parallel": 1}),
        ("equal-resistors", {"R": 1000, "R_total": 50, "P": 3}, {"n_series": 1, "n_parallel": 20, "P_total": 60}),
        ("equal-resistors", {"R": 200, "R_total": 50, "P": 2, "P_total": 72}, {"n_series": 3, "n_parallel": 12}),
        ("equal-capacitors", {"C": "100 µF", "U": 400, "U_total": 2000}, {"n_series": 5, "C_total": 20e-6}),
        ("voltages-sum", {"U1": 9, "U2": -2, "U3": "", "U_total": 0}, {"U3": -7}),
        ("currents-sum", {"I1": 0.3, "I2": -0.1, "I3": -0.2}, {"I_total": 0}),
        ("phase-angle", {"t": "5 ms", "f": 50}, {"phi": 90}),
        ("phase-angle", {"l": 25, "wavelength": 20}, {"phi": 450, "phi_reduced": 90}),
        ("phase-angle", {"fraction": "2 λ"}, {"phi_reduced": 0}),
        ("phase-angle", {"phi": "(π/2) rad"}, {"fraction": 0.25}),
        ("rectifier", {"U_p": 230, "ratio": "10:1", "margin": "25 %"}, {"U_capacitor": 40.6586}),
        ("zener-regulator", {"U_in": 12, "U_Z": 5, "R": 200, "R_load": 250}, {"I_Z": 0.015, "eta": 0.1 / 0.42}),
        ("zener-regulator", {"U_in": 15, "U_Z": 9, "I_Z": 0.02, "I_load": 0}, {"R": 300, "P_R": 0.12, "P_Z": 0.18}),
        ("zener-regulator", {"U_Z": 12, "U_BE": 0.7}, {"U_out": 11.3}),
        ("emitter-stage", {"R_C": 3300, "R_E": 220, "U_in": 0.1}, {"v_U": 15, "U_out": 1.5}),
        ("diode-detector", {"U_dc": 99.3, "U_F": 0.7}, {"P": 100}),
        ("diode-detector", {"P": 25, "U_F": 0.3, "diodes": 2, "tap": "10/50"}, {"U_dc": 19.4}),
        ("time-constant", {"L": "2 mH", "R": 8}, {"tau": 250e-6}),
        ("time-constant", {"R": "100k", "C": "50 µF", "U": 800, "U_discharge": 50}, {"t": 5 * math.log(16)}),
        ("time-constant", {"tau": 1, "charged": "100 %"}, {"t": math.inf}),
        ("octaves", {"f1": 1760, "f2": 55}, {"octaves": -5}),
        ("octaves", {"f1": 20, "decades": 3}, {"f2": 20e3, "octaves": 9.96578}),
    ],
)
def test_values(formula, given, expected):
    answer = solve(formula, **given)
    assert {key: answer.values[key] for key in expected} == pytest.approx(expected, rel=1e-5)
    assert codes(answer) == []


@pytest.mark.parametrize("circuit", ["half-wave", "centre-tap", "bridge"])
def test_a_rectifier_followed_through_one_cycle(circuit):
    winding = [12 * math.sqrt(2) * math.sin(math.radians(degrees)) for degrees in range(360)]
    output = [max(u, 0) if circuit == "half-wave" else abs(u) for u in winding]
    held = max(output)
    # The bridge's winding floats, midway between the output's poles.
    anode = [(held + u) / 2 for u in winding] if circuit == "bridge" else winding
    crests = sum(output[index - 1] < output[index] > output[index + 1] for index in range(359))
    values = solve("rectifier", circuit=circuit, U_rms=12, f=60).values
    assert (values["U_reverse"], values["f_ripple"]) == pytest.approx((held - min(anode), 60 * crests))


def test_without_a_circuit_the_diodes_get_no_rating():
    answer = solve("rectifier", U_rms=12, f=50)
    assert (set(answer.derived), answer.missing) == ({"U_peak", "U_capacitor"}, ["circuit"])


def test_a_capacitor_charged_in_small_steps():
    voltage = 0
    for _ in range(10_000):
        voltage += (9 - voltage) / 4700 * 1e-5 / 10e-6
    values = solve("time-constant", R=4700, C=10e-6, t=0.1, U=9).values
    assert (values["U_charge"], values["U_discharge"]) == pytest.approx((voltage, 9 - voltage), rel=1e-3)
    assert "L" not in values


@pytest.mark.parametrize("given", [{"X_L": 80, "X_C": 200}, {"X_L": 80}, {"X_C": 200}])
def test_impedance_from_a_coil_and_a_capacitor(given):
    total = 50 + 1j * given.get("X_L", 0) + given.get("X_C", 0) / 1j
    values = solve("impedance", R=50, **given).values
    assert (values["Z"], values["phi"]) == pytest.approx((abs(total), math.degrees(cmath.phase(total))))


def test_a_reactance_alone_says_nothing_of_its_parts():
    assert set(solve("impedance", R=50, X=20).values) == {"R", "X", "Z", "phi"}


@pytest.mark.parametrize(
    ("formula", "given"),
    [
        ("scope-reading", {"n_x": 5, "t_div": "1 ms"}),
        ("rectifier", {"circuit": "bridge", "f": 60}),
        ("zener-regulator", {"U_Z": 9.1, "U_BE": 0.6}),
    ],
)
def test_a_calculation_that_stands_alone_asks_for_nothing_more(formula, given):
    assert solve(formula, **given).needs == ""
    assert solve(formula, **dict([given.popitem()])).needs


@pytest.mark.parametrize(
    ("formula", "given", "code"),
    [
        ("cells", {"U_cell": 3.2, "U": 13.8}, "fractional-count"),
        ("phase-angle", {"phi": "3π/2"}, "radians-meant"),
        ("emitter-stage", {"R_C": 10e3, "R_E": 10}, "little-feedback"),
        ("diode-detector", {"U_dc": 0.1, "U_F": 0.3}, "near-threshold"),
        ("diode-detector", {"U_dc": 10, "U_F": 0.3, "diodes": 3}, "one-or-two"),
    ],
)
def test_warnings(formula, given, code):
    assert codes(solve(formula, **given)) == [code]


@pytest.mark.parametrize(
    ("formula", "given", "code"),
    [
        ("scope-reading", {"n_y": 4, "U_div": 1, "probe": "1:10"}, "probe-divides"),
        ("zener-regulator", {"U_in": 5, "U_Z": 9}, "supply-too-low"),
        ("zener-regulator", {"U_in": 12, "U_Z": 5, "R": 1000, "R_load": 100}, "overloaded"),
        ("diode-detector", {"P": "1 µW", "U_F": 0.3}, "below-threshold"),
        ("time-constant", {"R": 10, "L": "1 mH", "C": "1 nF"}, "coil-and-capacitor"),
        ("time-constant", {"U": 5, "U_charge": 6}, "above-full-voltage"),
    ],
)
def test_refusals(formula, given, code):
    with pytest.raises(InputError) as refusal:
        solve(formula, **given)
    assert refusal.value.code == code
