import random
import re
from fractions import Fraction

import pytest

from hamcore import InputError, solve
from website.calculator.view import respond


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"a1": "40 m", "b1": "1,2 kg", "b2": "300 g"}, {"a2": 10, "rest": 30}),
        ({"a1": "30 V", "b1": "100", "b2": "42"}, {"a2": 12.6}),
        ({"a1": "20,4 m", "b1": 1, "a2": "100 m"}, {"b2": 100 / 20.4, "whole": 4, "rest": 18.4}),
        ({"a1": "10 cm", "b1": "1 Stück", "a2": "0,3 m"}, {"whole": 3, "rest": 0}),
        ({"a1": "12 m", "b1": "1", "b2": "3/4"}, {"a2": 9, "rest": 3}),
        ({"a1": "2 V", "b1": "10 V", "a2": "1 kΩ"}, {"b2": 5000}),
        ({"a1": "6 dB", "b1": "100 m", "b2": "25 m"}, {"a2": 1.5}),
        ({"b1": "2 h", "a2": "4,5 €", "b2": "45 min"}, {"a1": 12}),
        ({"a1": "2 t", "b1": "4k7", "a2": "4 t"}, {"b2": 9400}),
    ],
)
def test_values(given, expected):
    values = solve("proportion", **given).values
    assert {key: values[key] for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("given", "code"),
    [
        ({"a1": "1 m", "b1": "2 g", "b2": "3"}, "unlike-units"),
        ({"a1": "10 dBm", "b1": "2", "b2": "3"}, "no-true-zero"),
        ({"a1": "20 °C", "b1": "2", "b2": "3"}, "no-true-zero"),
        ({"a1": "0", "b1": "2", "b2": "3"}, "outside-domain"),
        ({"a1": "1", "b1": "2", "a2": "3", "b2": "7"}, "contradiction"),
        ({"a1": "1 m", "b1": "2 g", "a2": "3 m", "b2": "6 V"}, "contradiction"),
    ],
)
def test_refusals(given, code):
    with pytest.raises(InputError) as caught:
        solve("proportion", **given)
    assert caught.value.code == code


def test_every_direction_against_exact_fractions():
    chance = random.Random(1)
    for _ in range(100):
        a1, b1, factor = (Fraction(chance.randint(1, 999), 10) for _ in range(3))
        exact = {"a1": a1, "b1": b1, "a2": a1 * factor, "b2": b1 * factor}
        unknown = chance.choice(list(exact))
        given = {key: f"{float(value)} {'V' if 'a' in key else 'm'}" for key, value in exact.items() if key != unknown}
        assert solve("proportion", **given).values[unknown] == pytest.approx(float(exact[unknown]))


def test_fuzz():
    chance, answered = random.Random(2), 0
    numbers = ["1", "3", "0,5", "2/3", "1e39", "1e-39", "0", "inf", "4 × 5", ""]
    units = ["", "", "", "m", "m", "km", "€", "%", "k", "dB", "<b>", "{x}", "h", "°", "ß"]
    for _ in range(200):
        a, b = chance.choices(units, k=2)
        given = {key: f"{chance.choice(numbers)} {unit}" for key, unit in (("a1", a), ("b1", b), ("a2", a), ("b2", b))}
        given[chance.choice(list(given))] = chance.choice(["", "", "", "2 g"])
        response = respond({"id": "proportion", "lang": "de", "entries": list(given.items())})
        assert not re.search(r"<b>|\bnan\b|∞", "".join(response["regions"].values())), given
        answered += "derived" in response["states"].values()
    assert answered > 20
