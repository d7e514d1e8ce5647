import pytest

from website.search.view import respond


@pytest.mark.parametrize(
    ("word", "values", "path", "queries"),
    [
        ("Dipol", "40m", "formulas/antenna-length/", [{"f": "40m"}, {"l_leg": "40 m"}]),
        ("Dipol", "10,5 m", "formulas/antenna-length/", [{"l_leg": "10,5 m"}]),
        ("RG58", "20 m", "formulas/cable-loss/", [{"cable": "rg58", "l": "20 m"}]),
        ("Thomson", "12 V", "formulas/resonance/", []),
        ("Farbcode", "4k7", "tools/colour-code/", [{"R": "4k7"}]),
        ("Farbcode", "5 µH", "tools/colour-code/", []),
    ],
)
def test_a_calculator_gets_all_the_values_or_is_left_out(word, values, path, queries):
    hits = respond({"lang": "de", "question": "", "text": f"{word} {values}", "values": values, "paths": [path]})[
        "hits"
    ]
    assert [dict(hit["query"]) for hit in hits] == queries
