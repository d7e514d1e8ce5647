"""What an answer holds besides its numbers: steps, defaults, two answers, what is missing, and refusals."""

import json
import math
import random
import re
from itertools import permutations

import pint
import pytest

from hamcore import InputError, catalog, solve
from hamcore.words import LANGUAGES

UNITS = pint.UnitRegistry()


def codes(answer):
    return [notice.code for notice in answer.warnings]


def test_a_step_has_relation_rearrangement_numbers_and_result():
    assert solve("resonance", f0="7,1 MHz", C="100 pF", lang="de").to_dict()["steps"][0] == {
        "key": "L",
        "relation": "f0 = 1 / (2 · π · √(L · C))",
        "rearranged": "L = 1 / (C · (2 · π · f0)²)",
        "operations": [
            {"operation": "auf beiden Seiten den Kehrwert bilden", "equation": "1 / f0 = 2 · π · √(L · C)"},
            {"operation": "beide Seiten durch 2 · π teilen", "equation": "1 / (2 · π · f0) = √(L · C)"},
            {"operation": "beide Seiten quadrieren", "equation": "1 / (2 · π · f0)² = L · C"},
            {"operation": "beide Seiten durch C teilen", "equation": "1 / (C · (2 · π · f0)²) = L"},
            {"operation": "die Seiten tauschen", "equation": "L = 1 / (C · (2 · π · f0)²)"},
        ],
        "conversions": ["C = 100 pF = 100·10⁻¹² F", "f0 = 7,1 MHz = 7,1·10⁶ Hz"],
        "substituted": "L = 1 / (100·10⁻¹² F · (2 · π · 7,1·10⁶ Hz)²)",
        "calculated": "5,025·10⁻⁶ H",
        "keystrokes": "1 ÷ ( 100 EXP (−) 12 × ( 2 × π × 7,1 EXP 6 ) x² ) =".split(),  # noqa: SIM905
        "result": "5,025 µH",
    }


@pytest.mark.parametrize("formula", list(catalog.formulas()), ids=lambda formula: formula.id)
def test_the_example_is_complete_and_worked(formula):
    answer = solve(formula.id, **formula.example).to_dict()
    assert any("substituted" in step for step in answer["steps"])
    assert "needs" not in answer
    assert answer["warnings"] == []


def test_a_default_applies_only_where_the_key_cannot_be_derived():
    assert solve("wavelength", f="150 MHz").assumed == ["k_v"]
    derived = solve("wavelength", f="150 MHz", wavelength="1,32 m")
    assert (derived.assumed, derived.values["k_v"]) == ([], pytest.approx(0.66))
    assert solve("wavelength", f="14,2 MHz", wavelength="21,13 m").values["k_v"] == 1


@pytest.mark.parametrize(
    ("formula", "given", "key", "both"),
    [
        ("swr-load", {"s": 2}, "R", [100, 25]),
        ("impedance", {"Z": 5, "R": 3}, "X", [4, -4]),
        ("mixer", {"f1": 30, "f_diff": 9}, "f2", [21, 39]),
        ("intermediate-frequency", {"f_rx": "28 MHz", "f_if": "10,7 MHz"}, "f_osc", [38.7e6, 17.3e6]),
        ("image-frequency", {"f_rx": "14 MHz", "f_if": "9 MHz"}, "f_image", [32e6, 4e6]),
        ("sideband", {"f_carrier": 7e6, "f_mod": 1e3}, "f_rf", [7.001e6, 6.999e6]),
    ],
)
def test_two_answers_are_both_given(formula, given, key, both):
    answer = solve(formula, **given)
    assert answer.to_dict()["alternatives"][key] == pytest.approx(both)
    assert "two-answers" in codes(answer)


@pytest.mark.parametrize("unknown", ["f_rx", "f_osc", "f_if", None])
def test_sum_mixing_in_every_direction(unknown):
    values = {"f_rx": 3.65e6, "f_osc": 46.35e6, "f_if": 50e6}
    answer = solve("intermediate-frequency", side="sum", **{k: v for k, v in values.items() if k != unknown})
    assert answer.numbers == pytest.approx(values)
    assert (answer.alternatives, answer.warnings) == ({}, [])


def test_the_sum_is_never_taken_unless_it_is_chosen():
    answer = solve("intermediate-frequency", f_rx="3,65 MHz", f_if="50 MHz")
    assert (answer.values["f_osc"], answer.values["side"], answer.alternatives) == (pytest.approx(53.65e6), "above", {})
    with pytest.raises(InputError):
        solve("intermediate-frequency", f_rx="3,65 MHz", f_osc="46,35 MHz", f_if="50 MHz")
    with pytest.raises(InputError):
        solve("intermediate-frequency", f_rx="145 MHz", f_if="10,7 MHz", side="sum")


@pytest.mark.parametrize("alpha", [5, 15, 20, 25, 29, 30, 40, 60, 90])
def test_muf_warns_where_the_flat_earth_adds_more_than_an_eighth(alpha):
    # The secant law on a sphere of 6371 km, with the layer 300 km above it.
    incidence = math.asin(6371 / 6671 * math.cos(math.radians(alpha)))
    answer = solve("muf", f_c="7 MHz", alpha=alpha)
    excess = answer.values["muf"] / (7e6 / math.cos(incidence)) - 1
    assert ("flat-angle" in codes(answer)) == (excess > 1 / 8)


def test_the_core_examples_use_the_peak_current_of_100_watts_into_50_ohms():
    field, flux = (solve(each, **catalog.get(each).example) for each in ("magnetic-field-strength", "flux-density"))
    assert field.values["I"] == pytest.approx(math.sqrt(2 * 100 / 50))
    assert flux.values["H"] == pytest.approx(field.values["H"], rel=0.005)


def test_the_shannon_example_shows_up_decibels_put_into_the_logarithm():
    values = solve("shannon-hartley", **catalog.get("shannon-hartley").example).values
    assert values["C"] > 1.25 * values["B"] * math.log2(1 + values["snr"])


def test_an_impossible_second_answer_is_left_out():
    answer = solve("intermediate-frequency", f_rx="7 MHz", f_if="10,7 MHz")
    assert (answer.values["f_osc"], answer.values["side"], answer.alternatives) == (pytest.approx(17.7e6), "above", {})
    assert solve("swr-load", s=1).alternatives == {}


@pytest.mark.parametrize(
    ("formula", "given", "expected"),
    [
        ("swr", {"s": "∞"}, {"r": 1, "return_loss": 0, "mismatch_loss": math.inf}),
        ("swr", {"U_max": 3, "U_min": 1}, {"s": 3, "U_fwd": 2, "U_ref": 1}),
        ("swr", {"U_max": 3, "U_min": 0}, {"s": math.inf, "U_ref": 1.5}),
        ("swr", {"return_loss": "-20 dB"}, {"return_loss": 20, "r": 0.1}),
        ("erp-eirp", {"P_eirp": "10 W EIRP", "P_tx": "5W pep"}, {"P_eirp": 10, "P_tx": 5}),
        ("sine-voltage", {"U_pp": "8 Vss", "I_rms": "2 A (eff.)"}, {"U_peak": 4, "I_rms": 2}),
        ("cable-loss", {"cable": "RG 58", "f": "1 GHz"}, {"a_100": 55}),
        ("swr-load", {"R": 0}, {"s": math.inf, "gamma": -1}),
        ("swr-load", {"R": "inf"}, {"s": math.inf, "gamma": 1}),
        ("swr-through-cable", {"s_load": "∞", "a": "0 dB"}, {"s_in": math.inf}),
        ("bridge", {"U": 9, "R1": 0.1, "R2": 0.2, "R3": 0.3, "R4": 0.6}, {"U_AB": 0, "R4_balance": 0.6}),
        ("bridge", {"U": 9, "U_AB": 0, "R1": 100, "R2": 200, "R3": 50}, {"R4": 100}),
        ("bridge", {"U_AB": 0, "R1": 100, "R2": 200, "R3": 50}, {"R4": 100}),
        ("bridge", {"U_AB": 0, "R4": 100, "R2": 200, "R3": 50}, {"R1": 100}),
        ("al-value", {"A_L": "30 nH", "L": "13 µH"}, {"N_whole": 21, "L_whole": 13.23e-6}),
        ("wavelength", {"f": "1 MHz", "constants": "exact"}, {"wavelength": 299.792458}),
        ("wire-resistance", {"material": "Eisen", "sheet": "BAKOM", "l": 1, "A": "1 mm²"}, {"R": 0.17}),
        ("resistors-parallel", {f"R{n}": "1k" for n in range(1, 51)}, {"R_total": 20}),
        ("resistors-series", {"R1": 1, "R2": "", "R3": 2}, {"R_total": 3}),
        ("capacitors-series", {"C_total": "10p", "C1": "30p"}, {"C2": 15e-12}),
        ("cable-loss", {"cable": "rg178", "a_100": 47}, {"f": 100e6}),
        ("cable-loss", {"cable": "rg178", "f": f"{math.sqrt(10)} MHz"}, {"a_100": math.sqrt(12 * 22)}),
    ],
)
def test_edge(formula, given, expected):
    values = solve(formula, **given).values
    assert {key: values.get(key) for key in expected} == pytest.approx(expected, rel=1e-9, abs=0)


def test_there_is_no_lower_bias_resistor_without_divider_current():
    values = solve("transistor-bias", U_supply=10, I_C="2m", B=200).values
    assert values["R1"] == pytest.approx(940e3)
    assert "R2" not in values


@pytest.mark.parametrize(
    ("formula", "given", "keys"),
    [
        ("ohms-law", {}, ["U", "R"]),
        ("cable-loss", {"cable": "rg58", "l": 20, "P_in": 100}, ["f", "P_out", "a_100", "a"]),
        ("safety-distance", {"P_tx": 100, "g_i": 3}, ["f", "E_limit", "d"]),
        ("safety-distance", {"P_tx": 100}, ["g_i", "f"]),
        ("gain", {"U_in": 1}, ["U_out"]),
        ("ohms-law", {"U": 12}, ["R", "I"]),
        ("power", {"U": 12}, ["I", "R", "P"]),
        ("wire-resistance", {"material": "copper", "d": "1 mm"}, ["l", "R"]),
    ],
)
def test_too_few_values_is_no_error(formula, given, keys):
    assert solve(formula, **given).to_dict()["needs"]["keys"] == keys


@pytest.mark.parametrize(
    ("formula", "given"),
    [("gain", {"U_in": 1, "U_out": 2}), ("swr", {"s": 2}), ("battery", {"Q": "5 Ah", "I": 1})],
)
def test_nothing_is_asked_for_once_there_is_an_answer(formula, given):
    assert solve(formula, **given).needs == ""


@pytest.mark.parametrize("formula", list(catalog.formulas()), ids=lambda formula: formula.id)
def test_a_value_missing_from_the_example_is_asked_for_first_and_in_words(formula):
    for key in formula.example:
        answer = solve(formula.id, lang="de", **{**formula.example, key: ""})
        assert answer.missing[:1] in ([key], [])
        assert formula.label(key, "de") in answer.needs or formula.goal in answer.values


@pytest.mark.parametrize("order", list(permutations([("U", "230 V"), ("I", "16 A"), ("P", "3,7 kW")])))
def test_agreement_is_judged_on_the_value_that_a_user_would_check(order):
    values = solve("power", **dict(order)).values
    assert (values["P"], values["R"]) == (3700, pytest.approx(230 / 16, rel=0.01))
    with pytest.raises(InputError, match="disagree"):
        solve("power", **dict(order) | {"P": "3,73 kW"})
    # 4 W of 100 W are an SWR of 1.5, and the reflection factor of 1.51 is 1.6 % more.
    assert solve("swr", P_fwd=100, P_ref=4, s=1.51).values["s"] == 1.51


def test_too_many_values_must_agree_within_one_percent():
    assert solve("ohms-law", U=12.1, R=50, I=0.24).values["U"] == 12.1
    with pytest.raises(InputError, match="U, R and I disagree"):
        solve("ohms-law", U=12.2, R=50, I=0.24)
    assert solve("gain", P_in=1, P_out=2, g=3).values["g"] == 3
    with pytest.raises(InputError, match="disagree"):
        solve("power-level", P="1 pW", p_dBm=-90.5)


@pytest.mark.parametrize(
    ("formula", "given", "field", "code"),
    [
        ("swr", {"P_fwd": 3, "P_ref": 100}, "P_ref", "more-back-than-forward"),
        ("coax-impedance", {"D": "1 mm", "d": "5 mm"}, "d", "inner-too-wide"),
        ("resistors-parallel", {"R_total": 100, "R1": 50}, "R_total", "impossible-total"),
        ("resistors-series", {"R_total": 10, "R1": 50}, "R_total", "impossible-total"),
        ("resistors-series", {"R51": 1}, "R51", "too-many-parts"),
        ("impedance", {"R": 5, "Z": 3}, "R", "part-exceeds-whole"),
        ("efficiency", {"eta": "60"}, "eta", "outside-domain"),
        ("efficiency", {"eta": 1, "P_loss": 5}, "P_loss", "impossible-result"),
        ("ohms-law", {"U": 12, "I": 0}, "I", "impossible-result"),
        ("ohms-law", {"U": math.nan}, "U", "out-of-range"),
        ("ohms-law", {"U": 10**400}, "U", "out-of-range"),
        ("ohms-law", {"U": math.inf}, "U", "outside-domain"),
        ("ohms-law", {"U": True}, "U", "wrong-type"),
        ("ohms-law", {"U": [1]}, "U", "wrong-type"),
        ("ohms-law", {"u": 1}, "u", "unknown-key"),
        ("ohms-law", {"lang": "it"}, "lang", "unknown-option"),
        ("ohms-law", {"R": UNITS("5 V")}, "R", "wrong-quantity"),
        ("period", {"f": UNITS("5 rad/s")}, "f", "wrong-quantity"),
        ("power-level", {"P": UNITS.Quantity(3, "dB")}, "P", "wrong-quantity"),
        ("meter-error", {"full_scale": "10 V", "reading": "5 mA"}, "reading", "different-units"),
        ("safety-distance", {"f": "50 kHz"}, "f", "no-limit"),
        ("erp-eirp", {"P_eirp": "6 W ERP"}, "P_eirp", "wrong-unit"),
        ("sine-voltage", {"U_rms": "8 Vss"}, "U_rms", "wrong-unit"),
        ("ohms-lwa", {}, None, "unknown-calculator"),
    ],
)
def test_refusal_names_field_and_cause(formula, given, field, code):
    with pytest.raises(InputError) as refusal:
        solve(formula, **given)
    assert (refusal.value.field, refusal.value.code) == (field, code)


def test_pint_quantities():
    assert solve("resonance", L=UNITS("2.2 uH"), C=UNITS("56 pF")).values["f0"] == pytest.approx(14.34e6, rel=1e-3)
    assert solve("power-level", P=UNITS.Quantity(30, "dBm")).values["P"] == pytest.approx(1)
    assert solve("power-level", p_dBm=UNITS("100 mW")).values["p_dBm"] == pytest.approx(20)
    assert solve("decibel", g=UNITS.Quantity(20, "dB")).values["voltage_ratio"] == pytest.approx(10)
    assert solve("thermal-noise", T=UNITS.Quantity(20, "degC")).values["T"] == pytest.approx(293.15)
    assert solve("muf", alpha=UNITS.Quantity(math.pi / 6, "rad"), f_c=5).values["muf"] == pytest.approx(10)


def test_any_values_give_an_answer_or_an_input_error():
    rng = random.Random(3)
    numbers = [0, 1, 1, -1, 2, 0.5, 50, 90, 1e-3, 1e-40, 1e40, 400, -400, 1e7, math.inf]
    answered = 0
    for formula in catalog.formulas():
        for _ in range(150):
            keys = rng.sample(list(formula.fields), rng.randint(1, min(6, len(formula.fields))))
            given = {key: rng.choice(getattr(formula.fields[key], "options", numbers)) for key in keys}
            try:
                answer = solve(formula.id, lang=rng.choice(LANGUAGES), **given)
            except InputError as error:
                assert not re.search(r"[{}]|\bnan\b", str(error)), (formula.id, given)
            else:
                text = json.dumps(answer.to_dict(), allow_nan=False)
                assert not re.search(r"\{\w+}|\bnan\b", text), (formula.id, given)
                answered += 1
    assert answered > 2000


def test_only_a_half_wave_dipole_has_legs():
    assert solve("antenna-length", f="7,5 MHz", fraction="1/2").values["l_leg"] == pytest.approx(10)
    assert "l_leg" not in solve("antenna-length", f="7,5 MHz", fraction="1/4").values


def test_band_pass_sampling_lists_the_rates_that_are_free_of_aliases():
    # 20 to 25 kHz lies in one Nyquist zone for 2·25/n ≤ rate ≤ 2·20/(n − 1), n = 5, 4, 3, 2.
    (notice,) = solve("sampling-theorem", f_min="20k", f_max="25k").warnings
    assert "10 kHz; 12.5 kHz … 13.33333 kHz; 16.66667 kHz … 20 kHz; 25 kHz … 40 kHz; > 50 kHz" in notice.message
