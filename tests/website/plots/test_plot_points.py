"""The plots' points, against circuit theory and the published limits."""

import math

import pytest

import hamcore
from website.plots import plot


def plotted(formula_id, lang="en", **given):
    answer = hamcore.solve(formula_id, lang=lang, **given)
    return plot(answer.calculator, answer, lang)


def points(made, role):
    found = [point for curve in made.curves if curve.role == role for point in curve.points]
    assert found
    return found


def follows(made, role, function):
    xs, ys = zip(*points(made, role), strict=True)
    return list(ys) == pytest.approx([function(x) for x in xs], rel=1e-6, abs=1e-9)


def mark(made):
    (only,) = made.marks
    return only


def test_filter_is_a_complex_voltage_divider():
    made = plotted("rc-filter", R=5600, C=10e-9)

    def capacitor(f):
        return 1 / (2j * math.pi * f * 10e-9)

    assert follows(made, "main", lambda f: 20 * math.log10(abs(capacitor(f) / (5600 + capacitor(f)))))
    assert follows(made, "second", lambda f: 20 * math.log10(abs(5600 / (5600 + capacitor(f)))))
    assert mark(made)[:2] == pytest.approx((2842, -3.0103), rel=1e-4)


def test_reactances():
    assert follows(plotted("inductive-reactance", L=22e-6, f=7.1e6), "main", lambda f: math.tau * f * 22e-6)
    assert follows(plotted("capacitive-reactance", C=1e-9, f=14.2e6), "main", lambda f: 1 / (math.tau * f * 1e-9))
    made = plotted("resonance", L=1e-6, C=100e-12)
    assert follows(made, "main", lambda f: math.tau * f * 1e-6)
    assert follows(made, "second", lambda f: 1 / (math.tau * f * 100e-12))
    assert mark(made)[:2] == pytest.approx((15.9155e6, 100), rel=1e-5)


@pytest.mark.parametrize("resistance", [5, 200, 2000])
def test_resonance_curve_is_the_current_in_a_series_circuit(resistance):
    made = plotted("series-resonant-circuit", L=10e-6, C=47e-12, R=resistance)

    def current(f):
        return 100 * resistance / abs(resistance + 1j * math.tau * f * 10e-6 + 1 / (1j * math.tau * f * 47e-12))

    assert follows(made, "main", current)
    (band,) = made.bands
    assert (current(band.low), current(band.high)) == pytest.approx((70.7107, 70.7107))


def test_a_crystal_is_plotted_by_its_offset():
    made = plotted("quality-factor", f0=9e6, Q=90_000)
    assert made.x.title == "Offset from resonance in Hz"
    assert made.bands[0][:2] == pytest.approx((-50, 50), rel=1e-4)


@pytest.mark.parametrize(("reflected", "ratio"), [(0, 1), (4, 1.5), (25, 3), (81, 19)])
def test_swr(reflected, ratio):
    made = plotted("swr", P_fwd=100, P_ref=reflected)
    assert mark(made)[:2] == pytest.approx((reflected / 100, ratio))
    assert all(share == pytest.approx(((s - 1) / (s + 1)) ** 2) for share, s in points(made, "main"))


def test_total_reflection_points_off_the_top():
    made = plotted("swr", r=1)
    assert mark(made).role == "beyond"
    assert made.readings[-1].value == "∞"


def test_field_strength_with_limit_and_near_field():
    made = plotted("field-strength", P_eirp=120, d=10, f=14.2e6)
    assert follows(made, "main", lambda d: 60 / d)
    assert mark(made) == pytest.approx((10, 6, "valid"))
    assert {y for _, y in points(made, "limit")} == {28}
    assert made.bands[0].high == pytest.approx(3.3624, rel=1e-4)
    assert points(made, "main")[0][0] == made.bands[0].high


def test_duty_factor_lowers_the_mean_but_not_the_peak():
    made = plotted("safety-distance", P_eirp=120, f=145e6, duty=0.25)
    assert follows(made, "main", lambda d: 30 / d)
    assert follows(made, "second", lambda d: 60 / d)
    assert mark(made) == pytest.approx((30 / 28, 28, "valid"))


def test_the_instantaneous_limit_puts_the_point_on_the_peak_curve():
    made = plotted("safety-distance", P_eirp=12_000, f=9e6, duty=0.01)
    assert sorted({y for _, y in points(made, "limit")}) == pytest.approx([29, 83])
    assert mark(made) == pytest.approx((600 / 83, 83, "valid"))


@pytest.mark.parametrize(("formula_id", "more"), [("safety-distance", {}), ("field-strength", {"d": 2})])
def test_a_point_in_the_near_field_is_void(formula_id, more):
    made = plotted(formula_id, P_eirp=100, f=3.6e6, **more)
    assert mark(made).role == "void"
    assert [reading.void for reading in made.readings] == [True]
    assert made.hint.startswith("Not valid")


def test_a_distance_without_a_frequency_is_unchecked():
    assert mark(plotted("safety-distance", P_eirp=100, E_limit=28)).role == "unchecked"


@pytest.mark.parametrize(
    ("given", "rows"),
    [
        ({"f_rx": 14.2e6, "f_if": 9e6, "side": "above"}, [(14.2, 23.2, 32.2)]),
        ({"f_rx": 145e6, "f_if": 10.7e6}, [(145, 134.3, 123.6), (145, 155.7, 166.4)]),
        ({"f_osc": 100e6, "f_if": 10e6}, [(90, 100, 110), (110, 100, 90)]),
        ({"f_rx": 14e6, "f_if": 9e6, "side": "below"}, [(14, 5, 4)]),
    ],
)
def test_spectrum_has_a_row_for_each_answer(given, rows):
    notes = plotted("image-frequency", **given).notes
    columns = [[round(note.x / 1e6, 6) for note in notes if note.symbol == name] for name in ("f_E", "f_OSZ", "f_S")]
    assert sorted(zip(*columns, strict=True)) == rows


def test_cables_differ_in_pattern_and_the_chosen_one_is_stressed():
    made = plotted("cable-loss", cable="rg58", f=1e9)
    assert len({role.split()[1] for role, _ in made.key}) == 8
    ((stressed, name),) = [entry for entry in made.key if entry[0].startswith("main")]
    assert name.endswith("RG-58")
    assert (1e9, 55) in points(made, stressed)
    assert mark(made)[:2] == pytest.approx((1e9, 55))


@pytest.mark.parametrize(
    ("lang", "title", "tick"), [("de", "in kΩ", "1,5"), ("fr", "en kΩ", "1,5"), ("en", "in kΩ", "1.5")]
)
def test_axes_speak_the_language(lang, title, tick):
    axis = plotted("inductive-reactance", lang, X_L=1000, f=7e6).y
    assert axis.title.endswith(title)
    assert dict(axis.ticks)[1500] == tick


@pytest.mark.parametrize(("bits", "end"), [(3, 2), (4, 1), (12, 1)])
def test_the_staircase_is_the_nearest_level_within_the_range(bits, end):
    made, step = plotted("quantisation", bits=bits, U_low=-end, U_high=end, U_peak=1.5), 2 * end / (2**bits - 1)
    assert len(points(made, "main")) > 10
    for time, level in points(made, "main"):
        assert abs(level - min(max(1.5 * math.sin(math.tau * time), -end), end)) <= step / 2 + 1e-9
        assert (level + end) / step == pytest.approx(round((level + end) / step))
