import random
import re

from hamcore import catalog
from website.calculator.view import respond
from website.views.markup import address, tag


def response(formula, lang="en", /, **entries):
    return respond({"id": formula, "lang": lang, "entries": list(entries.items())})


def test_as_many_old_entries_give_way_as_must():
    states = response("power", U="12", I="1", P="100", R="4")["states"]
    assert states == {"U": "superseded", "I": "superseded", "P": "given", "R": "given"}


def test_a_material_gives_way_to_a_typed_resistivity():
    states = response("wire-resistance", material="copper", sheet="bakom", l="1", rho="1e-7")["states"]
    assert [states[key] for key in ("material", "sheet", "l")] == ["superseded", "given", "given"]


def test_a_default_is_not_pushed_out_of_its_range_by_an_old_entry():
    assert response("wavelength", f="14 MHz", wavelength="40 m")["states"]["f"] == "superseded"


def test_the_impossible_is_an_error_and_does_not_give_way():
    assert response("swr", P_fwd="3", P_ref="100")["states"]["P_ref"] == "error"


def test_every_bad_field_is_marked_at_once():
    assert response("ohms-law", U="x", R="-1", I="1")["states"] == {"U": "error", "R": "error", "I": "given"}


def test_the_link_has_explicit_units_and_only_options_that_differ():
    query = response("wire-resistance", "de", sheet="bnetza", l="3", d="0.2mm", R="")["query"]
    assert query == [("l", "3 m"), ("d", "0,2 mm")]
    assert response("antenna-length", fraction="5/8", constants="exact")["query"] == [
        ("fraction", "5/8"),
        ("constants", "exact"),
    ]


def test_markup_escapes_text_and_attributes():
    assert tag("a", "<b>", title='"x', href=address("p/", [("L", "2,2 µH&")])) == (
        '<a title="&quot;x" href="~/p/?L=2,2+%C2%B5H%26">&lt;b&gt;</a>'
    )


def test_no_entry_breaks_a_page_or_reaches_it_as_markup():
    rng = random.Random(5)
    texts = [
        "",
        "",
        "0",
        "1",
        "2",
        "-1",
        "0,5",
        "50",
        "1k",
        "3m",
        "14M",
        "∞",
        "1e39",
        "1e-39",
        "3 dB",
        "<xss>",
        '"<xss',
    ]
    for calculator in catalog.calculators():
        for _ in range(25):
            entries = dict(calculator.example) if rng.random() < 0.5 else {}
            for key in rng.sample(list(calculator.fields), rng.randint(1, min(4, len(calculator.fields)))):
                entries[key] = rng.choice(getattr(calculator.fields[key], "options", texts))
            markup = "".join(response(calculator.id, **entries)["regions"].values())
            assert not re.search(r"<xss|\bnan\b|\{\w+}", markup, re.IGNORECASE), (calculator.id, entries)
