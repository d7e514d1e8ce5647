"""What the built pages of the questions show, and where their buttons lead."""

import html
import re
from urllib.parse import parse_qsl

import pytest

import hamcore
from hamcore import catalog
from hamcore.questions.catalogue import questions

ROOTS = {"de": "", "fr": "fr/", "en": "en/"}


@pytest.fixture(scope="module", params=ROOTS)
def articles(request, site_folder):
    """The language, and each page's own part by number."""
    folder = site_folder / ROOTS[request.param] / "exam"
    pages = {number: (folder / number / "index.html").read_text("utf-8") for number in questions()}
    part = re.compile(r'<div class="question".*?</article>', re.DOTALL)
    return request.param, {number: part.search(page)[0] for number, page in pages.items()}


def test_no_page_shows_an_id_in_place_of_words(articles):
    ids = {calculator.id for calculator in catalog.calculators() if "-" in calculator.id} | {"up", "down"}
    shown = {(number, value) for number, page in articles[1].items() for value in re.findall("<dd>([^<]*)", page)}
    assert shown
    assert {(number, value) for number, value in shown if value in ids} == set()


def test_every_button_opens_a_calculator_that_takes_its_values(articles):
    lang, pages = articles
    links = {link for page in pages.values() for link in re.findall(r'/(?:formulas|tools)/([\w-]+)/\?([^"#]+)"', page)}
    assert len(links) > 300
    for calculator, query in links:
        answer = hamcore.solve(calculator, lang=lang, **dict(parse_qsl(html.unescape(query))))
        assert "ambiguous-separator" not in [notice.code for notice in answer.warnings], (calculator, query)
