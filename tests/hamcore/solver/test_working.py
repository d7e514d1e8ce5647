"""Every printed line is true: with its units, as bare numbers, key by key, and one operation after another."""

import itertools
import math
import random
import re
from contextlib import suppress
from functools import cache

import pytest

from hamcore import InputError, catalog, solve
from hamcore.algebra.typeset import PlainText
from hamcore.answer import Answer, Step, Working
from hamcore.entries import Entries
from hamcore.solver.moves import keys_of
from hamcore.solver.rearranging import solved_forms
from hamcore.words import entry
from tests.support.oracle import CONSTANTS, bare, consistent_values, relations_of, solve_bare
from tests.support.pocket_calculator import FUNCTIONS, last_digit, press, read

FORMULAS = pytest.mark.parametrize("formula", list(catalog.formulas()), ids=lambda formula: formula.id)
FURTHER_SETS_OF_VALUES = 25


@cache
def values_of(formula):
    return consistent_values(bare(formula), random.Random(formula.id))


@cache
def printed_steps(formula):
    """Of the example, of each relation in each direction, and of other sets of values, in any unit that they take."""
    rng, values, algebra = random.Random(formula.id), values_of(formula), bare(formula)
    inputs = [key for key in values if not formula.variables[key].result_only]
    sets = [set(keys_of(text)) & set(inputs) - {key} for text in relations_of(formula) for key in keys_of(text)]
    others = [keys for size in (2, 3, 4) for keys in itertools.combinations(inputs, size)]
    answers = [solve(formula.id, **formula.example)]
    for keys in sets + rng.sample(others, min(len(others), FURTHER_SETS_OF_VALUES)):
        variables = [(key, formula.variables[key]) for key in sorted(keys)]
        units = {key: rng.choice([None, None, rng.choice(each.kind.offered or [None])]) for key, each in variables}
        with suppress(InputError):
            answers.append(
                solve_bare(algebra, {key: each.show(values[key], "en", units[key]) for key, each in variables})
            )
    found = {}
    for answer in answers:
        for step in answer.to_dict()["steps"]:
            if "calculated" in step:
                found.setdefault((step["rearranged"], re.sub(r"[\d.]", "", step["substituted"])), step)
    return list(found.values())


def assert_gives(value, printed, line):
    expected = read(printed, units=hasattr(value, "units"))
    if expected == 0 * expected:
        assert abs(getattr(value, "magnitude", value)) < 1e-9, line
    else:
        assert float(value / expected) == pytest.approx(1, abs=last_digit(printed)), line


def assert_true_as_printed(step):
    line, calculated = step["substituted"].partition(" = ")[2], step["calculated"]
    with_units = read(line) * read("1 dB")
    assert_gives(with_units, calculated, step)
    assert_gives(with_units, step["result"].lstrip("±"), step)
    assert_gives(read(line, units=False), calculated, step)
    assert_gives(press(step["keystrokes"]), calculated, step)
    for conversion in step["conversions"]:
        *_, before, after = conversion.split(" = ")
        if shifted := re.fullmatch(r"(\(.*\))( \S+)", before):
            before = f"{shifted[1]} · 1{shifted[2]}"
        if "dB/" not in conversion:
            assert float(read(before) / read(after)) == pytest.approx(1, abs=2 * last_digit(after)), conversion


@FORMULAS
def test_every_line_gives_its_printed_result(formula):
    assert printed_steps(formula)
    for step in printed_steps(formula):
        assert_true_as_printed(step)


def same(a, b):
    return math.isclose(a, b, rel_tol=1e-7, abs_tol=1e-300)


def undone_by(function):
    return lambda old, new, _: same(old, FUNCTIONS[function](new))


# For each operation, whether it makes the new side from the old one and the operand.
DOES = {
    "add": lambda old, new, by: same(old + by, new) or same(old, new - by),
    "subtract": lambda old, new, by: same(old - by, new) or same(old, new + by),
    "multiply": lambda old, new, by: same(old * by, new),
    "divide": lambda old, new, by: same(old / by, new),
    "raise": lambda old, new, by: same(old**by, new),
    "negate": lambda old, new, _: same(-old, new),
    "reciprocal": lambda old, new, _: same(1 / old, new),
    "square": lambda old, new, _: same(old**2, new),
    **dict.fromkeys(["root", "negative-root"], lambda old, new, _: same(old, new**2)),
    **dict.fromkeys(["positive-case", "negative-case"], lambda old, new, _: same(abs(old), abs(new))),
    **dict.fromkeys(["expand", "factor", "simplify"], lambda old, new, _: same(old, new)),
    "lg": lambda old, new, _: same(old, 10**new),
    "ln": undone_by("exp"),
    "power-of-ten": undone_by("lg"),
    "power-of-two": undone_by("log2"),
    "power-of-e": undone_by("ln"),
    **{name: undone_by(f"arc{name}") for name in ("sin", "cos", "tan")},
    **{f"arc{name}": undone_by(name) for name in ("sin", "cos", "tan")},
    "negative-arccos": undone_by("cos"),
}


def named(text):
    for code, words in entry("en", "working.operations").items():
        if match := re.fullmatch(re.escape(words).replace(r"\{operand\}", "(.+)"), text):
            return code, match[1] if match.groups() else ""
    raise AssertionError(text)


def assert_each_operation_is_what_it_says(step, symbols):
    """At values that miss the solution a little, so that the two sides differ and each is followed by itself."""

    def sides(equation, values=symbols):
        return [read(side, symbols=values) for side in equation.split(" = ")]

    previous, *second = step["relation"].split("; ")
    for line in step["operations"]:
        code, operand = named(line["operation"])
        old, new = sides(previous), sides(line["equation"])
        if code == "swap":
            assert line["equation"].split(" = ") == previous.split(" = ")[::-1], step
        elif code == "insert":
            assert previous.startswith(f"{operand} = "), step
            assert all(map(same, sides(second[0], symbols | {operand: old[1]}), new)), step
        else:
            by = read(operand, symbols=symbols) if operand else None
            assert all(DOES[code](a, b, by) for a, b in zip(old, new, strict=True)), (line, step)
        previous = line["equation"]
    assert previous == step["rearranged"]


@FORMULAS
def test_every_rearrangement_follows_one_named_operation_at_a_time(formula):
    rng, letters = random.Random(formula.id), PlainText("en")
    symbols = {letters.symbol(formula.symbols[key]): value for key, value in values_of(formula).items()}
    symbols = {symbol: value * rng.uniform(0.9999, 1) for symbol, value in symbols.items()}
    printed_as = {"c0": "c0", "k_B": "k", "mu0": "μ0", "eps0": "ε0"}
    symbols |= {printed_as[key]: CONSTANTS[key] for key in formula.constants}
    on_the_page = Answer(Entries(formula, "en"))
    on_the_page.steps = [
        Step(key, "", Working((relation,), solution, {}, general=True))
        for key in formula.variables
        for relation, solution, _ in solved_forms(formula, key)
    ]
    steps = {
        (step["relation"], step["rearranged"]): step for step in on_the_page.to_dict()["steps"] + printed_steps(formula)
    }
    assert any(step["operations"] for step in steps.values())
    for step in steps.values():
        assert_each_operation_is_what_it_says(step, symbols)


def step_for(formula, key, **given):
    return next(step for step in solve(formula, **given).to_dict()["steps"] if step["key"] == key)


@pytest.mark.parametrize(
    ("formula", "given", "conversions", "line"),
    [
        ("battery", {"Q": "12 Ah", "usable": "80 %", "I": "1.8 A"}, ["80 % = 0.8"], "t = 12 Ah · 0.8 / (1.8 A)"),
        ("energy", {"P": "100 W", "t": "30 min"}, ["30 min = 0.5 h"], "W = 100 W · 0.5 h"),
        ("wire-resistance", {"rho": "0.018 Ω·mm²/m", "l": "10 m", "A": "1.5 mm²"}, [],
         "R = 0.018 Ω·mm²/m · 10 m / (1.5 mm²)"),
        ("wire-resistance", {"d": "2 mm"}, [], "A = (2 mm)² · π / 4"),
        ("mains-transformer", {"A_Fe": "10 cm²"}, [], "N_V = 42 cm²/V / (10 cm²)"),
        ("mixer", {"f1": "7 MHz", "f2": "455 kHz"}, ["455 kHz = 0.455 MHz"], "f_sum = 7 MHz + 0.455 MHz"),
        ("ohms-law", {"R": "4k7", "I": "2 mA"}, ["4.7 kΩ = 4700 Ω", "2 mA = 0.002 A"], "U = 4700 Ω · 0.002 A"),
        ("power-level", {"P": "2 W"}, ["2 W = 2000 mW"], "p_dBm = 10 · lg(2000 mW / (1 mW))"),
        ("power", {"P": "40 dBm", "U": "5 V"}, ["40 dBm = 0.001 W · 10^(40 / 10) = 10 W"], "I = 10 W / (5 V)"),
    ],
)  # fmt: skip
def test_the_units_are_the_sheets_and_each_conversion_is_shown(formula, given, conversions, line):
    key, _, figures = line.partition(" = ")
    step = step_for(formula, key, **given)
    assert step["substituted"].partition(" = ")[2] == figures
    assert [conversion.partition(" = ")[2] for conversion in step["conversions"]] == conversions


@pytest.mark.parametrize(
    ("formula", "given"),
    [
        ("swr", {"return_loss": "0.001 dB"}),
        ("swr", {"P_fwd": "100 W", "P_ref": "99.97 W"}),
        ("resistors-parallel", {"R_total": "99.99", "R1": "100", "R2": ""}),
        ("inverting-amplifier", {"v_U": "-3.3", "U_in": "-20 mV"}),
        ("mixer", {"f1": "455 kHz", "f2": "14.199858 MHz"}),
        ("thermal-noise", {"T": "20 °C", "B": "2.4 kHz", "constants": "exact"}),
        ("erp-eirp", {"P_tx": "47 dBm", "g_d": "5 dBi", "a": "1 dB"}),
        ("level-converter", {"p_dBm": "2 W"}),
    ],
)
def test_lines_stay_true_where_digits_cancel_and_signs_or_levels_come_in(formula, given):
    steps = solve(formula, **given).to_dict()["steps"]
    assert steps
    for step in steps:
        assert_true_as_printed(step)


def test_infinity_is_a_limit_and_has_no_keys():
    step = step_for("swr", "s", r="1")
    assert (step["result"], "keystrokes" in step, "calculated" in step) == ("∞", False, False)


def test_the_keys_have_brackets_the_exponent_key_and_the_decimal_mark():
    keys = step_for("resonance", "f0", L="2,2 µH", C="56 pF", lang="de")["keystrokes"]
    assert " ".join(keys) == "1 ÷ ( 2 × π × √ ( 2,2 EXP (−) 6 × 56 EXP (−) 12 ) ) ="


@pytest.mark.parametrize(
    ("given", "solved"),
    [
        ({"P": 8, "I": 2}, {"U = P / I", "R = P / I²"}),
        ({"P": 8, "U": 4}, {"I = P / U", "R = U² / P"}),
        ({"P": 8, "R": 2}, {"U = √(P · R)", "I = √(P / R)"}),
        ({"U": 4, "R": 2}, {"P = U² / R", "I = U / R"}),
    ],
)
def test_a_result_comes_straight_from_the_given_values(given, solved):
    assert {step["rearranged"] for step in solve("power", **given).to_dict()["steps"]} == solved
