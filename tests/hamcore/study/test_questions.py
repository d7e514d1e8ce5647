"""The exam questions, against the official answers, and the links that the build makes of them."""

from urllib.parse import parse_qsl, urlsplit

import pytest

import hamcore
from hamcore.study.questions import Question, questions, read_questions, work_out
from hamcore.words import LANGUAGES
from tests.support.finder_rates import cases
from website.calculator.question_links import questions_on

OFFICIAL = {case["id"]: case for case in cases("exam")}


def assert_official(number, values):
    case = OFFICIAL[number]
    for key, wanted in case["expect"].items():
        numeric = type(wanted) in (int, float)
        assert values[key] == (pytest.approx(wanted, rel=case["rel"], abs=0) if numeric else wanted), number


def test_each_question_asks_for_its_official_answer_and_reaches_it():
    checked = questions().keys() & OFFICIAL.keys()
    assert checked == OFFICIAL.keys()
    for number in checked:
        last = work_out(questions()[number])[-1]
        assert set(last.asked) == OFFICIAL[number]["expect"].keys()
        assert_official(number, last.answer.values)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_last_link_of_each_question_gives_the_official_answer(lang):
    trips = questions_on("resonance", lang).trips
    assert trips.keys() == questions().keys()
    for number, stops in trips.items():
        link = urlsplit(stops[-1].link)
        answer = hamcore.solve(link.path.split("/")[2], lang=lang, **dict(parse_qsl(link.query)))
        assert "ambiguous-separator" not in [notice.code for notice in answer.warnings], number
        if number in OFFICIAL:
            assert_official(number, answer.values)


def test_a_question_in_two_steps_is_listed_on_both_pages():
    marks = {
        page: [stop.mark for stop in questions_on(page, "de").groups["A"] if stop.number == "AD105"]
        for page in ("inductive-reactance", "impedance")
    }
    assert marks == {"inductive-reactance": ["AD105"], "impedance": ["AD105-2"]}
    assert work_out(questions()["AD105"])[0].asked == ("X_L",)


def test_the_classes_come_in_the_order_in_which_they_are_taken():
    assert list(questions_on("power", "de").groups) == ["N", "E", "A"]


def test_a_faulty_line_is_refused():
    line = '{"id": "%s", "steps": [], "asked": []}\n'
    for lines in (line % "AD21", line % "XD211", line % "AD211" * 2):
        with pytest.raises(ValueError, match="malformed or repeated"):
            read_questions(lines)
    with pytest.raises(ValueError, match="does not give f0"):
        work_out(Question("AD211", (("resonance", {"L": "1 µH"}),), ("f0",)))
