"""The pages that people's safety depends on. Limits are those of 26. BImSchV, Anhang 1a and 1b."""

import math

import pytest

from hamcore import solve


def codes(answer):
    return [notice.code for notice in answer.warnings]


@pytest.mark.parametrize(
    ("megahertz", "limit"),
    [(0.1, 87), (1, 87), (3.6, 45.853), (10, 27.512), (10.1, 28), (400, 27.5), (440, 28.842), (2000, 61), (3e5, 61)],
)
def test_limit_follows_from_the_frequency_and_is_the_lower_one_on_a_boundary(megahertz, limit):
    assert solve("safety-distance", f=megahertz * 1e6).values["E_limit"] == pytest.approx(limit, rel=1e-4)


def test_a_distance_inside_the_near_field_is_void():
    answer = solve("safety-distance", P_tx=100, g_i=2.15, f="3,6 MHz")
    assert [(notice.code, notice.field, notice.voids) for notice in answer.warnings] == [("near-field", "d", True)]


def test_a_field_strength_inside_the_near_field_is_void():
    inside, outside = (solve("field-strength", P_eirp=100, d=d, f="3 MHz") for d in (15.9, 16))
    assert (codes(inside), codes(outside)) == (["near-field"], [])


@pytest.mark.parametrize(("megahertz", "duty"), [(0.475, 1), (7.1, 0.1), (10, 0.05)])
def test_no_duty_factor_relaxes_the_instantaneous_limit(megahertz, duty):
    answer = solve("safety-distance", P_tx=750, g_i=20, f=megahertz * 1e6, duty=duty)
    assert answer.values["d"] == pytest.approx(math.sqrt(30 * 75_000) / 83)
    assert "peak-limit" in codes(answer)


def test_the_instantaneous_limit_also_caps_the_power_for_a_distance():
    answer = solve("safety-distance", d=10, g_i=0, f="7,1 MHz", duty=0.1)
    assert answer.values["P_tx"] == pytest.approx(830**2 / 30)


def test_above_10_mhz_the_duty_factor_counts_in_full():
    answer = solve("safety-distance", P_tx=750, g_i=20, f="14 MHz", duty=0.01)
    assert answer.values["d"] == pytest.approx(math.sqrt(30 * 750) / 28)


def test_says_when_the_near_field_could_not_be_checked():
    assert codes(solve("safety-distance", P_tx=100, g_i=0, E_limit=28)) == ["frequency-missing"]


def test_says_when_the_given_limit_is_above_the_law():
    assert "above-legal-limit" in codes(solve("safety-distance", P_tx=100, g_i=0, f="145 MHz", E_limit=61))


@pytest.mark.parametrize(
    ("formula", "given", "void"),
    [
        ("safety-distance", {"P_tx": 100, "g_i": 0}, ["d"]),
        ("safety-distance", {"d": 2, "g_i": 0}, ["P_eirp", "P_tx", "d"]),
        ("field-strength", {"P_eirp": 100, "E": 28}, ["E", "d"]),
        ("field-strength", {"d": 2, "E": 28}, ["E", "P_eirp", "P_erp"]),
    ],
)
def test_whatever_rests_on_the_near_field_is_void_in_every_direction(formula, given, void):
    assert solve(formula, f="3,6 MHz", **given).to_dict()["void"] == void


def test_the_swiss_ground_factor_gives_the_example_of_uskas_formula_sheet():
    given = {"g_i": 2.15, "a": 0.93, "duty": 0.2, "E_limit": 32.4, "ground": "uska"}
    assert solve("safety-distance", P_tx=100, **given).values["d"] == pytest.approx(1.39, rel=0.005)
    assert solve("safety-distance", d=1.39, **given).values["P_tx"] == pytest.approx(100, rel=0.01)
    assert solve("safety-distance", d=1.39, P_tx=100, **given).values["P_eirp"] == pytest.approx(132.4, rel=0.01)


def test_the_ground_factor_also_counts_against_the_instantaneous_limit():
    answer = solve("safety-distance", P_tx=750, g_i=20, f="7,1 MHz", duty=0.1, ground="uska")
    assert answer.values["d"] == pytest.approx(1.6 * 1500 / 83)
