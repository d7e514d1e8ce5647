import json
import math
import random
import re

import pytest

from hamcore import InputError, catalog, solve
from hamcore.algebra.evaluate import evaluate
from hamcore.tools.workshop.any_unit import ALL_KINDS
from hamcore.tools.workshop.what_if.question import BeforeChange
from hamcore.words import LANGUAGES
from website.calculator.view import respond


def what_if(formula, change, by, watch, **more):
    return solve("what-if", formula=formula, change=change, by=by, watch=watch, **more)


@pytest.mark.parametrize(
    ("question", "more", "expected"),
    [
        (("solenoid-inductance", "l", "2", "L"), {"before": "10 µH"}, {"factor": 0.5, "after": 5e-6}),
        (("solenoid-inductance", "d", 3, "L"), {}, {"factor": 9, "exponent": 2}),
        (("resonance", "C", "+44 %", "f0"), {"before": "7,2 MHz"}, {"after": 6e6, "percent": -1 / 6}),
        (("safety-distance", "g_i", "-20 dB", "d"), {"before": "30 m"}, {"after": 3}),
        (("field-strength", "E", "+20 dB", "P_eirp"), {}, {"factor": 100}),
        (("power", "U, I", "-10 %", "P"), {}, {"factor": 0.81, "percent": -0.19}),
        (("power", "I", "doppelt", "P"), {}, {"factor": 2}),
        (("power", "I", "x2", "P"), {"keep": "R"}, {"factor": 4}),
        (("thermal-noise", "B", "up", "P"), {}, {"exponent": 1}),
        (("gain", "U_out", "/10", "g"), {"before": "26 dB"}, {"difference": -20, "after": 6}),
        (("carson-bandwidth", "deviation", "1/2", "B"), {"values": "deviation=5k; f_mod=3k"}, {"after": 11e3}),
        (("carson-bandwidth", "f_mod", "2", "B"), {"before": "12 kHz", "values": "f_mod=3k"}, {"factor": 1.5}),
        (("resistors-parallel", "R3", "2", "R_total"), {"values": "R1=6; R2=6; R3=3"}, {"before": 1.5, "after": 2}),
        (("mixer", "f_diff", "2", "f1"), {"values": "f1=7 MHz; f2=9 MHz"}, {"after": 5e6}),
    ],
)
def test_sizes(question, more, expected):
    values = what_if(*question, **more).values
    assert {key: values[key] for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("question", "direction"),
    [
        (("capacitive-reactance", "f", "up", "X_C"), "falls"),
        (("inductive-reactance", "f", "größer", "X_L"), "rises"),
        (("plate-capacitor", "C", "down", "d"), "rises"),
        (("resonance", "f0", "rises", "L"), "falls"),
        (("solenoid-inductance", "mu_r", "up", "L"), "rises"),
        (("antenna-length", "f", "moins", "l"), "rises"),
        (("muf", "alpha", "down", "muf"), "rises"),
        (("carson-bandwidth", "B", "down", "deviation"), "falls"),
        (("loaded-divider", "R_load", "down", "U2"), "falls"),
        (("inverting-amplifier", "R2", "up", "v_U"), "falls"),
        (("ohms-law", "R", "1", "U"), "stays"),
        (("ohms-law", "R", "down", "I"), "rises"),
        (("inverting-amplifier", "R2", "2", "v_U"), "grows"),
    ],
)
def test_a_direction_needs_no_values(question, direction):
    answer = what_if(*question)
    assert (answer.values["direction"], answer.needs) == (direction, "")


def test_a_factor_that_depends_on_values_asks_for_them():
    answer = what_if("voltage-divider", "R2", "2", "U2")
    assert (answer.missing, answer.values["direction"], "factor" in answer.values) == (["values"], "rises", False)
    assert "direction" not in what_if("mixer", "f1", "up", "f_diff").values


@pytest.mark.parametrize(
    ("question", "more", "field", "code"),
    [
        (("ohm", "R", "2", "U"), {}, "formula", "unknown-formula"),
        (("ohms-law", "L", "2", "U"), {}, "change", "not-in-formula"),
        (("ohms-law", "U", "2", "U"), {}, "watch", "same-key"),
        (("ohms-law", "R", "44 %", "U"), {}, "by", "percent-needs-sign"),
        (("ohms-law", "R", "-100 %", "U"), {}, "by", "factor-out-of-range"),
        (("ohms-law", "R", "+2", "U"), {}, "by", "unreadable-change"),
        (("ohms-law", "R", "3 dB", "U"), {}, "by", "no-decibels"),
        (("ohms-law", "R", "2", "U"), {"before": "3 A"}, "before", "wrong-unit"),
        (("ohms-law", "R", "2", "U"), {"values": "R 5"}, "values", "unreadable-values"),
        (("gain", "g", "2", "P_out"), {}, "by", "level-needs-decibels"),
        (("power", "U, P", "3 dB", "R"), {}, "by", "unlike-keys"),
        (("power", "U", "2", "P"), {"keep": "I, R"}, "keep", "cannot-keep"),
        (("safety-distance", "f", "2", "d"), {}, "watch", "not-joined"),
        (("muf", "alpha", "2", "muf"), {"values": "alpha=60; f_c=5 MHz"}, "by", "impossible-change"),
    ],
)
def test_refusals(question, more, field, code):
    with pytest.raises(InputError) as caught:
        what_if(*question, **more)
    assert (caught.value.field, caught.value.code) == (field, code)


def test_a_table_value_is_not_kept_while_its_argument_moves():
    with pytest.raises(InputError):
        what_if("al-value", "N", "2", "L_whole", keep="N_whole")


FACTORS = {unit.symbol: unit.factor for kind in reversed(ALL_KINDS) for unit in kind.ladder}
FACTORS |= {"%": 0.01, "cm²/V": 1e-4, "mW": 1e-3}


def as_printed(node):
    """The value of a line's numbers with their units, in coherent units."""
    if node.op == "number":
        return node._replace(value=node.value * FACTORS.get(node.name, 1), name="")
    return node._replace(args=tuple(map(as_printed, node.args)))


def printed_result(text):
    number, unit = re.fullmatch(
        r"([-+0-9.e]+) ?(.*)", re.sub("·10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)", r"e\1", text).translate(PLAIN)
    ).groups()
    return float(number) * FACTORS.get(unit.replace("m2", "m²"), 1)


PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--", "\u202f")


@pytest.mark.parametrize("formula", list(catalog.formulas()), ids=lambda formula: formula.id)
def test_every_formula_agrees_with_solving_it_afresh_and_every_line_is_true(formula):
    start = solve(formula.id, **formula.example)
    before_change, chance = BeforeChange.of(start), random.Random(formula.id)
    known = {key: value for key, value in before_change.known.items() if not formula.variables[key].result_only}
    options = {key: before_change.choices[key] for key in formula.cases if key in before_change.choices}
    pairs = [(a, b) for a in known for b in known if a != b and before_change.ways((a,), b)]
    compared = 0
    for changed, watched in chance.sample(pairs, min(5, len(pairs))):
        way = chance.choice(before_change.ways((changed,), watched))
        if not known.keys() >= set(way.kept):
            continue
        is_level = formula.variables[changed].kind.decibels and changed != "a_100"
        moved = known[changed] + 0.25 if is_level else known[changed] * 0.98
        stated = {key: known[key] for key in (changed, *way.kept, *[watched] * way.has_twin)} | options
        values = "; ".join(f"{key}={value:.12g}" if key in known else f"{key}={value}" for key, value in stated.items())
        asked = {"keep": ", ".join(way.kept), "values": values}
        try:
            answer = what_if(formula.id, changed, "0.25 dB" if is_level else "0.98", watched, **asked)
        except InputError as error:
            assert error.code in ("impossible-change", "refused-afterwards", "no-value"), (changed, watched)
            continue
        afresh = solve(formula.id, **{key: known[key] for key in way.kept}, **{changed: moved}, **options)
        if watched in afresh.values and "after" in answer.values:
            both = afresh.alternatives.get(watched, [afresh.values[watched]])
            assert any(math.isclose(answer.values["after"], each, rel_tol=1e-6, abs_tol=1e-30) for each in both)
            compared += 1
        for line in answer.details.outcome.lines.written:
            if line.sides and line.result:
                calculated = evaluate(as_printed(line.sides[0]), {})
                assert calculated == pytest.approx(printed_result(line.result), rel=2e-3, abs=1e-30), line
        # The direction that is proved without values is the one that these values take.
        proved = what_if(formula.id, changed, "up" if moved > known[changed] else "down", watched, **asked).values
        if "direction" in proved and answer.values.get("direction", "stays") != "stays":
            assert proved["direction"] == answer.values["direction"], (changed, watched)
    assert compared


def test_fuzz():
    chance, formulas, answered = random.Random(7), list(catalog.formulas()), 0
    changes = ["2", "up", "down", "-3 dB", "120 dB", "+5 %", "1e12", "1e-12", "0", "/0", "inf", "<b>", "{x}", "½", "%"]
    numbers = ["0", "1", "-1", "0,5", "50", "1e39", "1e-39", "∞", "<b>"]
    for _ in range(250):
        formula, lang = chance.choice(formulas), chance.choice(LANGUAGES)
        keys = list(formula.variables)
        stated = formula.example if chance.random() < 0.5 else {}
        stated = {**stated, **{key: chance.choice(numbers) for key in chance.sample(keys, chance.randint(0, 2))}}
        given = {"formula": formula.id, "by": chance.choice(changes[: chance.choice([6, 99])])}
        given |= dict(zip(("change", "watch"), chance.sample(keys, 2), strict=True))
        given |= {"values": "; ".join(map("=".join, stated.items())), "before": chance.choice([""] * 20 + numbers)}
        try:
            json.dumps(solve("what-if", lang=lang, **given).to_dict(), allow_nan=False)
            answered += 1
        except InputError as error:
            assert error.field in given, given
        markup = "".join(respond({"id": "what-if", "lang": lang, "entries": list(given.items())})["regions"].values())
        assert not re.search(r"<b>|\bnan\b", markup), given
    assert answered > 50
