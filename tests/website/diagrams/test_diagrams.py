import re
import unicodedata
from copy import copy
from xml.etree import ElementTree

import pytest

from hamcore import catalog
from hamcore.solver.parts import PartsFormula
from hamcore.words import LANGUAGES
from website.diagrams import diagram, figure
from website.diagrams.canvas import DRAWINGS
from website.words import entry

DRAWN = [formula for formula in catalog.formulas() if formula.diagram]
SIGNS = {"A", "B", "+", "+j", "−", "λ/4", "−3 dB", "−6 dB", "−60 dB"}


def plain(text):
    return unicodedata.normalize("NFKD", text.replace("ˆ", "\u0302").replace("_", ""))


def places(formula_id):
    svg = ElementTree.fromstring(figure(catalog.get(formula_id), "en"))
    return {plain("".join(text.itertext())): (int(text.get("x")), int(text.get("y"))) for text in svg.iter("text")}


@pytest.mark.parametrize("formula", DRAWN, ids=lambda formula: formula.id)
def test_well_formed_small_described_and_labelled_with_the_pages_symbols(formula):
    symbols = {*formula.symbols.values(), *([f"{formula.letter}_n"] if isinstance(formula, PartsFormula) else [])}
    alternatives = set()
    for lang in LANGUAGES:
        markup = figure(formula, lang)
        assert len(markup.encode()) < 4500
        assert not re.search(r"\d\.\d\d|#[0-9a-f]{3}\b|style=", markup)
        svg = ElementTree.fromstring(markup).find("svg[@role='img']")
        alternatives.add(svg.get("aria-label"))
        lettered = {plain("".join(text.itertext())) for text in svg.iter("text") if len(text)}
        assert lettered
        assert lettered <= set(map(plain, symbols))
        words = {text.text for text in svg.iter("text") if not len(text)}
        assert words <= SIGNS | set(entry(lang, "site.diagrams.words").values())
    assert len(alternatives) == 3
    assert min(map(len, alternatives)) > 25


def test_nothing_is_drawn_or_described_that_no_page_shows():
    figure(DRAWN[0], "en")
    assert set(DRAWINGS) == {formula.diagram for formula in DRAWN}
    assert set(entry("en", "site.diagrams.alt")) == {formula.id for formula in DRAWN}


@pytest.mark.parametrize("formula_id", ["voltage-divider", "loaded-divider", "transistor-bias", "bridge"])
def test_r1_is_above_r2(formula_id):
    at = places(formula_id)
    assert at["R1"][0] == at["R2"][0]
    assert at["R1"][1] < at["R2"][1]


def test_the_bridge_has_a_between_r1_and_r2_and_b_between_r3_and_r4():
    at = places("bridge")
    assert at["R1"][0] < at["A"][0] < at["B"][0] < at["R3"][0] == at["R4"][0]
    assert at["R3"][1] < at["B"][1] < at["R4"][1]


def test_the_cache_keeps_pages_and_languages_apart():
    for formula_id in ("gain", "attenuation"):
        for lang in LANGUAGES:
            assert diagram(catalog.get(formula_id), lang) == figure(catalog.get(formula_id), lang)


def test_an_unknown_name_fails_the_build():
    formula = copy(DRAWN[0])
    formula.diagram = "teapot"
    with pytest.raises(ValueError, match="teapot"):
        diagram(formula, "de")
