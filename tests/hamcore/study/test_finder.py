"""The finder's hits, and their markup. Expected numbers are worked out from the sheets' formulas."""

import math
import random
import re
from html import unescape
from urllib.parse import parse_qsl

import pytest

import hamcore
from hamcore.study import plans
from hamcore.study.finder import find, sought_kinds
from hamcore.words import LANGUAGES
from tests.support.finder_rates import misses, one_step_cases, own_examples
from website.find.view import respond


def hits(text, sought=""):
    return {" ".join(readings[0].calculators): readings for readings in find(text, sought, "de").hits}


def regions(text, sought="", lang="en"):
    return respond({"lang": lang, "given": text, "sought": sought})["regions"]


def test_the_right_calculator_is_among_the_first_three_for_nine_exam_questions_in_ten():
    samples = list(one_step_cases("exam"))
    missed = misses(samples)
    assert len(samples) > 100
    assert len(missed) <= len(samples) / 10, missed


def test_each_formula_is_found_from_its_own_example():
    assert misses(own_examples()) == []


@pytest.mark.parametrize(
    ("text", "sought", "calculator", "key", "value"),
    [
        ("2,2 µH, 56 pF", "", "resonance", "f0", 1 / (2 * math.pi * math.sqrt(2.2e-6 * 56e-12))),
        ("U=12V; R=4k7", "", "ohms-law", "I", 12 / 4700),
        ("U=12V; R=4k7", "power", "power", "P", 144 / 4700),
        ("12 V, 4k7, P=?", "", "power", "P", 144 / 4700),
        ("SWR 3, 100 W", "", "swr", "P_ref", 25),
        ("Vorlauf 100 W, Rücklauf 4 W", "", "swr", "s", 1.5),
        ("Kupfer, 20 m, 1,5 mm²", "", "wire-resistance", "R", 0.018 * 20 / 1.5),
        ("15:1, 230 V", "voltage", "transformer", "U_s", 230 / 15),
        ("100 Ω 400 Ω parallel", "", "resistors-parallel", "R_total", 80),
        ("10k 100n", "", "rc-filter", "f_c", 1000 / (2 * math.pi)),
        ("1k " * 12, "", "resistors-series", "R_total", 12_000),
    ],
)
def test_the_first_hit(text, sought, calculator, key, value):
    name, readings = next(iter(hits(text, sought).items()))
    (step,) = readings[0].steps
    assert (name, step.key, step.value) == (calculator, key, pytest.approx(value))


def test_a_value_that_can_play_two_roles_is_shown_in_both():
    readings = hits("100 W und 4 W", "number")["swr"]
    roles = {frozenset(way.steps[0].plan.placing.query): way.steps[0].value for way in readings}
    assert roles[frozenset({("P_fwd", "100 W"), ("P_ref", "4 W")})] == pytest.approx(1.5)
    r = math.sqrt(0.96)
    assert roles[frozenset({("P_fwd", "100 W"), ("P_load", "4 W")})] == pytest.approx((1 + r) / (1 - r))


def test_swapped_parts_are_one_reading_and_a_total_is_another():
    values = [way.steps[0].value for way in hits("100 Ω, 400 Ω")["resistors-parallel"]]
    assert values == pytest.approx([80, 400 / 3])


@pytest.mark.parametrize(
    ("text", "sought", "route", "value"),
    [
        ("100 µH, 1 MHz, 100 Ω", "", "inductive-reactance impedance", math.hypot(100, 200 * math.pi)),
        ("1 nF, 1 MHz, 100 Ω", "resistance", "capacitive-reactance impedance", math.hypot(100, 500 / math.pi)),
        ("0,1 nF 1,5 nF 220 pF 1,2 mH", "frequency", "capacitors-parallel resonance", 107_694),
        ("10 µH, 1 nF", "length", "resonance wavelength", 3e8 * 2 * math.pi * 1e-7),
    ],
)
def test_two_step_routes(text, sought, route, value):
    found = hits(text, sought)
    assert route in list(found)[:3]
    assert found[route][0].steps[1].value == pytest.approx(value, rel=1e-5)


def test_no_route_passes_an_erp_off_as_an_eirp():
    for text in ("100 W, 0 dBd, 3,6 MHz", "100 W, 6 dBd, 28 V/m", "100 W, 6 dBd, 10 m"):
        for first, second in (way.steps for hit in hits(text).values() for way in hit if len(way.steps) == 2):
            carried = next(key for key, piece in second.plan.placing.pieces.items() if not piece.text)
            assert {first.key, carried} != {"P_erp", "P_eirp"}


def test_a_value_without_use_is_named():
    assert hits("2,2 µH, 56 pF, 20 °C")["resonance"][0].unused[0].shown == "20 °C"
    assert "Not used: 20 °C" in regions("2,2 µH, 56 pF, 20 °C")["answer"]


def test_too_few_values_lead_to_the_calculators_that_need_more():
    finding = find("56 pF", "frequency")
    assert finding.hits == []
    assert "resonance" in [placing.formula.id for placing, _ in finding.unfinished]
    assert 'href="~/formulas/resonance/?C=56+pF"' in regions("56 pF", "frequency")["answer"]


def test_a_near_field_distance_is_struck_out_and_defaults_are_named():
    response = respond({"lang": "en", "given": "100 W, 0 dBd, 3.6 MHz", "sought": "length"})
    card = response["regions"]["answer"].split('data-hit="')[1]
    assert card.startswith('safety-distance"')
    assert re.search(r'data-found="d">((?!</span>).)*<s>1\.53 m</s>', card)
    assert all(mark in card for mark in ('data-warning="near-field"', 'data-assumed="a"', 'data-assumed="duty"'))
    assert "0 dBd = 2.15 dBi" in card
    assert "not valid" in response["spoken"]


@pytest.mark.parametrize(
    "text", ["100 W und 4 W", "100 Ω 400 Ω", "22 µH 7,1 MHz 470 Ω", "RG58 25m 145,125 MHz", "5/8 2m"]
)
def test_each_link_gives_the_result_that_stands_beside_it(text):
    pattern = r'data-found="(\w+)">.*?</math> = ([^<]+)</span>.*?href="~/formulas/([^/]+)/\?([^"]+)"'
    links = re.findall(pattern, regions(text, lang="fr")["answer"])
    assert links
    for key, shown, calculator, query in links:
        given = dict(parse_qsl(unescape(query), keep_blank_values=True))
        assert hamcore.solve(calculator, lang="fr", **given).show(key) == shown


def test_an_unknown_kind_is_refused_at_its_own_field():
    assert list(regions("12 V", "colour")) == ["message:sought"]


@pytest.mark.parametrize(
    "text", ["1k " * 12, "1W 2W 3W 4W 5W", "1M 2M 3M 4M 5M", "1 2 3 4 5 6 7", "1V 2V 3V 4Ω 5Ω 3A 4A"]
)
def test_the_solver_runs_a_bounded_number_of_times(text, monkeypatch):
    runs, solve = [], plans.solve
    monkeypatch.setattr(plans, "solve", lambda *arguments: runs.append(1) or solve(*arguments))
    find(text)
    assert len(runs) <= 3 * 48 + 28


def test_no_text_breaks_the_page():
    chance = random.Random(6)
    parts = (
        "12 V|0 W|4k7|∞|-3 dB|1e39 Hz|1e-39 F|0|5/8|1:0|SWR|R=|f=?|=|,|;|+|-|λ/|Kupfer|RG58|USB|parallel|145 MHz|"
        "2 m|50 %|20 dBm|0 Ω|<b>|'\"|{x}|\ud800|R3=1k|L1=?|und|(|0 Hz|90°"
    )
    for _ in range(120):
        text = chance.choice([" ", ", ", ""]).join(chance.choices(parts.split("|"), k=chance.randint(1, 3)))
        markup = "".join(regions(text, chance.choice(["", "", *sought_kinds()[:5]]), chance.choice(LANGUAGES)).values())
        assert markup, text
        assert not re.search(r"<b>|\bnan\b", markup), text
