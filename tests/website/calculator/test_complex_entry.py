import pytest

from hamcore.words import LANGUAGES
from website.calculator.view import respond


def typed(lang, *entries):
    return respond({"id": "swr-load", "lang": lang, "entries": entries, "by_hand": [key for key, _ in entries]})


@pytest.mark.parametrize("text", ["35-j20", "(1,2 + j0,5) kΩ", "12,3456-j1e-5", "35 + j1.500"])
def test_the_link_keeps_both_parts_in_every_language(text):
    first = typed("de", ("R", text), ("X", ""))
    assert (first["states"]["R"], first["states"]["X"]) == ("given", "derived")
    assert "j" in first["regions"]["status:R"]
    for lang in LANGUAGES:
        again = typed(lang, *first["query"])
        assert again["carry"]["s"].replace(".", ",") == first["carry"]["s"]
        assert not again["regions"]["message:R"]


def test_the_reactance_gives_way_with_the_entry_that_it_came_from():
    states = typed("en", ("R", "35-j20"), ("Z", "50"), ("s", "3"))["states"]
    assert (states["R"], states["X"]) == ("superseded", "assumed")
