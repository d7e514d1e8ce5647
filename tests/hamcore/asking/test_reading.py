import pytest

from hamcore.asking.meanings import formula_of, meanings
from hamcore.asking.meanings.concepts import SORTS, names
from hamcore.asking.meanings.plain import RELATIONS
from hamcore.asking.reading.nouns import SUBSCRIPT_ROLES
from hamcore.asking.reading.question import Question
from hamcore.words import LANGUAGES, entry


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("Die Spannung beträgt zweihundertdreißig Volt", [("voltage", 230)]),
        ("une puissance de quatre-vingts watts et de vingt et un volts", [("power", 80), ("voltage", 21)]),
        ("the two fifty-ohm resistors and the half-watt one", [("number", 2), ("resistance", 50), ("power", 0.5)]),
        ("Es sind $3 \\cdot 10^{-4}$ A und 2·10⁶ Hz", [("current", 3e-4), ("frequency", 2e6)]),
        ("it reads 146 520 000 Hz at 1,250 ohms", [("frequency", 146.52e6), ("resistance", 1250)]),
        ("Der Sender ist auf 14.250 MHz und auf 7.050 kHz", [("frequency", 14.25e6), ("frequency", 7.05e6)]),
        ("UN COURANT DE 5 MA DE 10 A 20 MHZ ET 3 A",
         [("current", 5e-3), ("frequency", 1e7), ("frequency", 2e7), ("current", 3)]),
        ("Die Werte sind 4k7, 2n2 und 6 und 13 µH",
         [("resistance", 4700), ("capacitance", 2.2e-9), ("inductance", 6e-6), ("inductance", 13e-6)]),
        ("Nach 2 h und 7 Stunden hat die Spule 2 H", [("time", 7200), ("time", 25200), ("inductance", 2)]),
        ("Das Kabel hat 0,3 dB\npro Meter und 4 dB auf 100 m", [("cable-loss", 30), ("cable-loss", 4)]),
        ("B-001-002-003 Put 3 in series with a meter", [("number", 3)]),
        ("12. Ein Typ RG58 an R1 mit 5 V", [("voltage", 5)]),
        ("3.5 MHz ist die Frequenz", [("frequency", 3.5e6)]),
    ],
)  # fmt: skip
def test_values_in_prose(text, values):
    found = [
        (value.sort, value.value) for value in Question(text, "de").values if not value.is_implied and not value.text
    ]
    assert found == [(sort, pytest.approx(value)) for sort, value in values]


# Roles and subjects that follow from a unit, a notation or a value's place, and so have no words.
WORDLESS = names(
    "antennas antenna-gain asked-for after before band-name changed complex customary mismatch ordinal "
    "per-division resistors secondary-to-primary wave-fraction en"
)


def test_the_meanings_use_only_keys_that_exist_and_concepts_that_a_text_can_have():
    worded = {name for table in entry("en", "vocabulary.cues").values() for key in table for name in key.split()}
    known = worded | WORDLESS | {role for roles in SUBSCRIPT_ROLES.values() for role in roles}
    for meaning in meanings():
        assert meaning.keys.keys() | meaning.gives <= formula_of(meaning.id).fields.keys(), meaning.id
        roles = {role for each in meaning.keys.values() if each for role in each.tolerated}
        assert roles | meaning.subjects | meaning.idle <= known | {"number", "decibel"}, meaning.id
    assert SORTS.keys() <= worded


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_relation_without_a_page_has_its_words(lang):
    assert entry(lang, "ask.relations").keys() == {*RELATIONS, "total-loss"}
    for relation in RELATIONS.values():
        assert relation.words(lang)["keys"].keys() == relation.variables.keys()
