import re

from hamcore import catalog
from website.what_if.view import respond


def section(formula, entries, **chosen):
    request = {"id": formula, "topic": "", "lang": "en", "entries": list(entries.items())}
    return respond(request | {"change": "", "watch": "", "keep": "", "by": ""} | chosen)


def test_every_page_opens_with_an_answer_from_its_example():
    for formula in catalog.formulas():
        response = section(formula.id, formula.example)
        assert (response["error"], "what-if__verdict" in response["verdict"]) == ("", True), formula.id
        assert not re.search(r"\bnan\b|\{\w+}", response["working"]), formula.id


def test_it_keeps_the_other_entries_of_the_form():
    assert "then 8 W" in section("power", {"R": "50 Ω", "U": "10 V"})["verdict"]
    assert "then 40 W" in section("power", {"U": "10 V", "I": "2 A"})["verdict"]
    assert "then 80 W" in section("power", {"U": "10 V", "I": "2 A"}, change="U", watch="P", keep="R")["verdict"]


def test_an_empty_form_still_gives_the_factor():
    assert "× 0.5" in section("resonance", {}, change="C", watch="f0", by="4")["verdict"]


def test_bad_input_gives_a_message_and_no_result():
    response = section("ohms-law", {"U": "1", "R": "2"}, by="<b>")
    assert ("&lt;b&gt;" in response["error"], response["working"]) == (True, "")
    assert section("ohms-law", {"U": "x"})["working"] == ""
