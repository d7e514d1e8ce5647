import json
import random
import re

import pytest

import hamcore
from hamcore.asking.reply import Corrections, Reply
from hamcore.asking.solving import working
from tests.hamcore.asking.test_answers import FIRST, SURE


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Welcher Strom fließt bei 12 V durch 4 Ω, wenn es 80 cm weiter regnet?", "unused"),
        ("12 V 4 Ω", "not-asked"),
        ("Welcher Strom fließt in der abgebildeten Schaltung bei 12 V und 4 Ω?", "picture"),
        ("R1, R2 und R3 haben je 1 kΩ. Welcher Strom fließt bei 9 V?", "circuit"),
        ("Welcher Strom fließt bei 12 V durch 4 Ω?\nA) 1 A\nB) 2 A\nC) 5 A\nD) 48 A", "no-option"),
        ("Welche Spiegelfrequenz gehört zu 7,1 MHz Empfangsfrequenz bei einer ZF von 455 kHz?", "roles"),
        ("Welcher Strom fließt bei 12 V durch 1.500 Ω?", "ambiguous-separator"),
        ("How long should I cut a dipole for 10.12 MHz?", "customary"),
        ("Welche Wellenlänge hat das 40-m-Band?", "band"),
        ("Welche Ausgangsleistung hat meine Endstufe bei 48 V und 10 A?", "unexplained"),
        ("Sicherheitsabstand für 100 W an 0 dBd auf 3,6 MHz?", "warned"),
    ],
)
def test_a_reading_in_doubt_is_not_sure_and_says_why(text, code):
    reply = hamcore.ask(text, lang="de").to_dict()
    assert reply["answers"]
    assert not any(answer["sure"] for answer in reply["answers"])
    assert code in [doubt["code"] for doubt in reply["doubts"]]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("", "no-calculation"),
        ("Wozu dient ein Balun?", "no-calculation"),
        ("Which greeting do most of us use on 3.65 MHz in the evening?", "no-calculation"),
        ("Quelle est la tension dans le montage ci-dessous ?", "in-picture"),
        ("Wie groß ist die Spannung?\nA) 1 V\nB) 2 V\nC) 3 V\nD) 4 V", "no-values"),
        ("Welche Induktivität gehört zu 12 V?", "too-few"),
    ],
)
def test_no_reading_and_the_reason(text, code):
    reply = hamcore.ask(text, lang="en").to_dict()
    assert (reply["answers"], [doubt["code"] for doubt in reply["doubts"]]) == ([], [code])


def test_only_a_text_that_is_too_long_is_refused():
    assert hamcore.ask("x" * 2000).readings == []
    with pytest.raises(hamcore.InputError, match="2000") as refusal:
        hamcore.ask("x" * 2001)
    assert refusal.value.field == "text"


def test_the_user_corrects_a_role_what_is_sought_or_what_matters():
    text = "Ein Trafo hat primär 920 und sekundär 60 Windungen. Welche Spannung hat er bei 230 V und 80 cm?"

    def value(roles, sought=""):
        return Reply(text, "de", Corrections(roles, sought)).readings[0].value

    assert value({}) == pytest.approx(15)
    assert value({2: "transformer.U_s"}) == pytest.approx(230 * 920 / 60)
    assert value({}, "transformer.ratio") == pytest.approx(920 / 60)
    assert Reply(text, "de", Corrections({2: "transformer.U_p", 3: "-"})).readings[0].sure


ODD = [
    "0",
    "1e99",
    "0 Ω",
    "-5 V",
    "∞",
    "1/0",
    "λ/0",
    "9999 dBm",
    "S9+99",
    "?",
    "=",
    "(",
    "\n",
    "j0",
    "0:0",
    "$",
    "\ud800",
]
ODD += ["\\frac{1}{", "100 %", "divided by 0", "50 Widerstände", "25:99 MEZ", "٣", "²", "1,2,3", "10^99", "İ", "____"]


def test_mangled_questions_never_fail():
    chance, texts = random.Random(13), [text for text, _ in SURE + FIRST]
    words = " ".join(texts).split()
    for _ in range(120):
        mangled = chance.choice(texts).split(" ")
        for _ in range(chance.randint(1, 4)):
            place = chance.randint(0, len(mangled))
            mangled[place : place + chance.randint(0, 2)] = [chance.choice(chance.choice([ODD, words]))]
        reply = hamcore.ask(" ".join(mangled), lang=chance.choice(["de", "fr", "en"])).to_dict()
        assert not re.search(r"\bnan\b", json.dumps(reply, allow_nan=False))
        assert bool(reply["doubts"]) != any(answer["sure"] for answer in reply["answers"])


@pytest.mark.parametrize("units", ["Ω", "V A Ω W MHz µH pF dB m %"])
def test_the_work_is_bounded_whatever_the_number_of_values(units, monkeypatch):
    solved, solve = [], working.Workbench._solved
    monkeypatch.setattr(working.Workbench, "_solved", lambda *given: solved.append(1) or solve(*given))
    chance = random.Random(1)
    values = " ".join(f"{chance.randint(1, 999)} {chance.choice(units.split())}" for _ in range(400))
    reply = hamcore.ask(values[:1900] + " in Reihe oder parallel. Welche Leistung?", lang="de")
    assert len(reply.question.values) < 20
    assert len(solved) < 400
    assert not any(reading.sure for reading in reply.readings)
