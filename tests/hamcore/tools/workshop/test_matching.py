"""The line and the L network, against complex arithmetic that shares nothing with their steps."""

import cmath
import json
import math
import random
import re

import pytest
from pytest import approx

from hamcore import InputError, solve
from website.calculator.view import respond


def through_line(load, line, wavelengths):
    reflection = (load - line) / (load + line) * cmath.exp(-4j * math.pi * wavelengths)
    return line * (1 + reflection) / (1 - reflection)


def test_any_load_through_any_line():
    chance = random.Random(1)
    for _ in range(300):
        load = complex(chance.choice([0, 10 ** chance.uniform(0, 3.5)]), chance.choice([0, chance.uniform(-900, 900)]))
        line, wavelengths = chance.choice([50, 75, 450]), chance.choice([chance.uniform(0.01, 4), 0.25, 0.5, 1.75])
        if not load:
            continue
        values = solve("line-input", Z0=line, R=load.real, X=load.imag, fraction=wavelengths).values
        seen = through_line(load, line, wavelengths)
        assert complex(values["R_in"], values["X_in"]) == approx(seen, rel=1e-7)
        assert values["Z_in"] == approx(abs(seen))
        if load.real:
            size = abs((seen - line) / (seen + line))
            assert values["s"] == approx((1 + size) / (1 - size))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"end": "short", "fraction": "λ/4"}, {"Z_in": math.inf, "level_in": "high", "character": "open"}),
        ({"end": "open", "fraction": "3/4"}, {"Z_in": 0, "level_in": "low", "character": "short"}),
        ({"R": "∞", "fraction": "λ/2"}, {"Z_in": math.inf}),
        ({"R": "36 Ω", "fraction": "1"}, {"Z_in": 36, "character": "resistive"}),
        ({"end": "half-wave-dipole", "fraction": "1/2"}, {"level_load": "low", "level_in": "low"}),
        ({"end": "full-wave-dipole", "fraction": "1/2"}, {"level_load": "high", "level_in": "high"}),
        ({"end": "full-wave-dipole", "fraction": "1/4"}, {"level_load": "high", "level_in": "low"}),
        ({"Z0": 50, "end": "short", "fraction": "1/8"}, {"R_in": 0, "X_in": 50, "character": "inductive"}),
        ({"Z0": 50, "end": "open", "fraction": "1/8"}, {"X_in": -50, "character": "capacitive"}),
        ({"Z0": 50, "R": 0, "X": 50, "fraction": "1/8"}, {"Z_in": math.inf}),
        ({"Z0": 50, "R": "30-j40", "fraction": "1/4"}, {"R_in": 30, "X_in": 40}),
        ({"end": "short", "l": "1.65 m", "f": "30 MHz", "k_v": 0.66}, {"fraction": 0.25, "Z_in": math.inf}),
        ({"end": "open", "fraction": "1/4", "f": "150 MHz", "k_v": 0.8}, {"l": 0.4}),
        ({"end": "open", "fraction": "1/4", "l": "40 cm", "k_v": 0.8}, {"f": 150e6}),
    ],
)
def test_textbook_lines(given, expected):
    answer = solve("line-input", **given)
    assert {key: answer.values[key] for key in expected} == approx(expected)
    assert not answer.needs and not answer.warnings


def test_a_line_asks_for_what_matters_and_warns_of_air():
    assert solve("line-input", R=100, fraction=0.25).missing == ["Z0"]
    assert solve("line-input", Z0=50, end="half-wave-dipole", fraction=0.3).missing == ["R"]
    assert solve("line-input", Z0=50, R=100, l=3).missing[0] == "f"
    assert [each.code for each in solve("line-input", Z0=50, R=100, l=3, f=7e6).warnings] == ["air-assumed"]


@pytest.mark.parametrize(
    ("tool", "given", "code"),
    [
        ("line-input", {"R": 50, "end": "short"}, "contradiction"),
        ("line-input", {"fraction": 0.25, "l": 10, "f": 30e6}, "contradiction"),
        ("line-input", {"R": 50, "fraction": 1e9}, "too-long"),
        ("l-match", {"R": 0, "f": 7e6}, "outside-domain"),
        ("l-match", {"R": 1e9, "f": 7e6}, "too-far"),
    ],
)
def test_refusals(tool, given, code):
    with pytest.raises(InputError) as refusal:
        solve(tool, **given)
    assert refusal.value.code == code


def seen_by_the_source(load, circuit, series, shunt, f):
    for part in reversed(circuit.split()):
        value = series if part.startswith("series") else shunt
        own = 2j * math.pi * f * value if part.endswith("L") else 1 / (2j * math.pi * f * value)
        load = load + own if part.startswith("series") else load * own / (load + own)
    return load


def test_every_network_matches_and_none_is_missing():
    chance = random.Random(2)
    for _ in range(200):
        load = complex(10 ** chance.uniform(0, 3.5), chance.choice([0, 1, -1]) * 10 ** chance.uniform(0, 3))
        source, f = chance.choice([50, 75, 300]), 10 ** chance.uniform(6, 9)
        values = solve("l-match", R=load.real, X=load.imag, Z0=source, f=f).values
        solutions = list(zip(values["circuits"], values["series_parts"], values["shunt_parts"], strict=True))
        assert len(set(solutions)) == 2 * (load.real < source) + 2 * ((1 / load).real < 1 / source)
        for solution in solutions:
            assert seen_by_the_source(load, *solution, f) == approx(source)
        low_pass = "series-L shunt-C" if values["shunt_at"] == "load" else "shunt-C series-L"
        assert solutions[0] == (low_pass, values["L"], values["C"])


@pytest.mark.parametrize(
    ("load", "circuits"),
    [
        (50, []),
        (50 - 30j, ["series-L", "series-C shunt-L"]),
        (50 + 30j, ["series-L shunt-C", "series-C"]),
        (25 + 25j, ["shunt-C", "shunt-L series-C"]),
        (10 - 20j, ["shunt-C series-L", "shunt-L"]),
    ],
)
def test_a_part_that_is_not_needed_is_left_out(load, circuits):
    values = solve("l-match", R=load.real, X=load.imag, f=7e6).values
    assert values["circuits"] == circuits
    for solution in zip(circuits, values["series_parts"], values["shunt_parts"], strict=True):
        assert seen_by_the_source(load, *solution, 7e6) == approx(50)


@pytest.mark.parametrize("tool", ["line-input", "l-match"])
def test_extreme_values_give_an_answer_or_a_message(tool):
    chance, answered = random.Random(3), 0
    sizes = ["1e-39", "1e-5", "0,25", "1", "50", "50,0000000001", "49,9999999", "1e6", "1e39"]
    for _ in range(150):
        given = {key: chance.choice(sizes) for key in ("R", "Z0", "f" if tool == "l-match" else "fraction")}
        given["X"] = chance.choice(["", "-"]) + chance.choice(["0", *sizes])
        try:
            json.dumps(solve(tool, **given).to_dict(), allow_nan=False)
            answered += 1
        except InputError as error:
            assert error.field in given
        markup = "".join(respond({"id": tool, "lang": "fr", "entries": list(given.items())})["regions"].values())
        assert not re.search(r"\bnan\b", markup), given
    assert answered > 20


def drawing(tool, **given):
    return respond({"id": tool, "lang": "en", "entries": list(given.items())})["regions"]["drawing"]


def test_the_smith_chart_marks_the_load_and_the_input():
    chart = drawing("line-input", Z0="50 Ω", end="short", fraction="1/8")
    circles = [tuple(map(float, each)) for each in re.findall('<circle cx="(.*?)" cy="(.*?)" r="(.*?)"', chart)]
    (x, y, radius), load, seen = circles[0], circles[-2], circles[-1]
    # A short is at the left, and +j at the top.
    assert (load[:2], seen[:2]) == ((x - radius, y), (x, y - radius))


def test_each_solution_is_drawn():
    assert drawing("l-match", R="20-j40", f="7 MHz").count("<svg") == 4
