import re

import pytest

from hamcore.words import LANGUAGES
from website.calculator.view import respond


def table(formula_id, lang="en", **entries):
    return respond({"id": formula_id, "lang": lang, "entries": list(entries.items())})["regions"]["live-table"]


def marked(markup):
    rows = re.findall(r'<tr class="marked">(.*?)</tr>', markup)
    return [[" ".join(cell.split()) for cell in re.findall(r">([^<]+)<", row)] for row in rows]


def test_the_harmonic_that_was_asked_for_is_marked_with_its_band():
    assert marked(table("harmonics", "de", f="29,5 MHz", n="3")) == [["3", "2", "88,5 MHz", "UKW-Rundfunk"]]


def test_the_chosen_cable_is_marked_or_else_the_thinnest_that_will_do():
    assert marked(table("cable-loss", cable="rg58", f="1 MHz", l="200 m")) == [["RG-58", "1.5 dB", "3 dB", "50.1 %"]]
    assert "10.3" in marked(table("cable-loss", f="29 MHz", l="60 m", a="2 dB"))[0][0]
    assert marked(table("cable-loss", f="29 MHz", l="60 m", a="0.1 dB")) == []


def test_a_named_cable_has_its_origin_and_a_star_where_it_is_extrapolated():
    markup = table("cable-loss", cable="hyperflex-13", f="2.5 MHz", l="200 m")
    assert marked(markup) == [["Hyperflex 13", "0.5 dB*", "1 dB", "79.4 %"]]
    assert "Paoloni, 2023; one transcription only" in markup


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    ("formula_id", "rows", "more"), [("harmonics", 10, {}), ("cable-loss", 8 + 11, {"l": "1e30 m"})]
)
def test_a_table_keeps_its_rows_whatever_is_typed(formula_id, rows, more, lang):
    for text in ("", "<b>", "1e-30", "1e39", "145 MHz", "100 kHz", "3 MHz"):
        markup = table(formula_id, lang, f=text, **more)
        assert markup.count('scope="row"') == rows
        assert not re.search(r"\bnan|\binf\b|None|[{}]|<b>", markup)
