import random
import re
from fractions import Fraction

import pytest

from hamcore import InputError, solve
from website.calculator.view import respond


@pytest.mark.parametrize(
    ("expression", "total"),
    [
        *((f"100 + 300 {sign} 600", "300 Ω") for sign in ("||", "|", "//", "∥", "| |")),
        ("(100 + 300) || 600", "240 Ω"),
        ("[1k||1k]+{2K2 + 300R}", "3 kΩ"),
        ("1e+3 + 1,5 kOhm", "2.5 kΩ"),
        ("1M || 1M", "500 kΩ"),
        ("0 || 50", "0 Ω"),
        ("100n + 100 nF", "50 nF"),
        ("100p || 0,1 nf", "200 pF"),
        ("10 µH + 20u || 20u", "20 µH"),
        ("4k7", "4.7 kΩ"),
        ("(" * 20 + "1" + ")" * 20, "1 Ω"),
        ("+".join("1" * 50), "50 Ω"),
    ],
)
def test_totals(expression, total):
    assert solve("network", expression=expression).show("total") == total


def random_network(chance, depth):
    """Its expression in plain numbers, and its exact value as resistors and as capacitors."""
    if not depth or chance.random() < 0.3:
        value = chance.randint(1, 99)
        return str(value), Fraction(value), Fraction(value)
    (left, r1, c1), (right, r2, c2) = random_network(chance, depth - 1), random_network(chance, depth - 1)
    if chance.random() < 0.5:
        return f"({left}+{right})", r1 + r2, c1 * c2 / (c1 + c2)
    return f"({left}||{right})", r1 * r2 / (r1 + r2), c1 + c2


def test_random_networks_against_exact_fractions():
    chance = random.Random(2)
    for _ in range(40):
        text, ohms, farads = random_network(chance, 4)
        assert solve("network", expression=text).values["total"] == pytest.approx(float(ohms))
        assert solve("network", expression=f"{text}||0F").values["total"] == pytest.approx(float(farads))


def test_the_reduction_goes_from_the_inside_out():
    steps = solve("network", expression="100 + (1k + 2k) || 6k").steps
    assert [step.result for step in steps] == ["3 kΩ", "2 kΩ", "2.1 kΩ"]


@pytest.mark.parametrize("expression", ["100 + 220 nF", "0,1 || 1 µH"])
def test_a_bare_number_beside_a_capacitor_or_inductor_is_pointed_out(expression):
    assert [notice.code for notice in solve("network", expression=expression).warnings] == ["bare-number"]


@pytest.mark.parametrize(
    ("expression", "code"),
    [
        ("1k + 10 nF", "mixed-kinds"),
        ("1M + 10 nF", "mixed-kinds"),
        ("1 µH || 1 µF", "mixed-kinds"),
        ("100n + 100n", "needs-unit"),
        ("1k +", "unfinished"),
        ("1k + || 2k", "missing-part"),
        ("()", "missing-part"),
        ("2(1k + 1k)", "missing-sign"),
        ("(1k + 2k", "brackets"),
        ("(1k + 2k]", "brackets"),
        ("1k)", "brackets"),
        ("1k + -5", "impossible-part"),
        ("1k + 5 V", "wrong-unit"),
        ("100 - 20", "not-a-number"),
        ("(" * 21 + "1" + ")" * 21, "too-deep"),
        ("+".join("1" * 51), "too-many-parts"),
    ],
)
def test_refusals(expression, code):
    with pytest.raises(InputError) as refusal:
        solve("network", expression=expression)
    assert (refusal.value.field, refusal.value.code) == ("expression", code)


@pytest.mark.parametrize(
    "expression",
    [
        "+".join(["4,7k"] * 30),
        "||".join(["4,7k"] * 20),
        "330 + (470 || (150 + 150)) + (470 || (150 + 150)) + 120",
        "10 + 22 || (10 + 22 || (10 + 22 || (10 + 22 || 47)))",
    ],
)
def test_long_circuits_are_drawn_within_a_phone(expression):
    drawing = respond({"id": "network", "lang": "de", "entries": [("expression", expression)]})["regions"]["circuit"]
    assert int(re.search(r'viewBox="0 0 (\d+)', drawing)[1]) <= 360


def test_a_line_has_one_unit():
    parallel, series = solve("network", expression="(1k || 1k5) + 2k2").steps
    assert parallel.text.endswith("1 / (1/(1 kΩ) + 1/(1.5 kΩ)) = 0.6 kΩ")
    assert (series.text.endswith("600 Ω + 2200 Ω = 2800 Ω"), series.result) == (True, "2.8 kΩ")
