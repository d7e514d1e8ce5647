import re

from website.find.view import respond
from website.search.first_answer import first_answer

QUESTION = "Ein <i x> Trafo hat primär 920 und sekundär 60 Windungen. Welche Spannung liefert er an 230 V?"


def regions(**request):
    return respond({"lang": "de", "text": QUESTION, **request})["regions"]


def value(answer):
    return float(re.search(r'data-value="(.*?)"', answer)[1])


def test_the_values_are_marked_in_the_text_which_stays_text():
    shown = regions()
    assert re.findall(r'<mark data-use="(\w+)">([^<]*)', shown["understanding"]) == [
        ("used", "920"),
        ("used", "60 Windungen"),
        ("sought", "Spannung"),
        ("used", "230 V"),
    ]
    assert "&lt;i x&gt;" in shown["understanding"]
    assert "~/formulas/transformer/?N_p=920&amp;N_s=60&amp;U_p=230+V" in shown["working"]


def test_every_correction_that_is_offered_gives_an_answer_or_a_reason_and_can_be_undone():
    offered = re.findall(r'data-(role|want)="(.*?)"', regions()["understanding"])
    assert {("role", "0:transformer.N_s"), ("role", "2:transformer.U_s"), ("want", "transformer.ratio")} <= set(offered)
    for name, correction in offered:
        shown = regions(**{"roles" if name == "role" else "want": correction})
        assert re.search("data-found|data-doubt", shown["answer"])
        assert "data-reset" in shown["understanding"]
    assert round(value(regions(roles="0:transformer.N_s")["answer"])) == round(230 * 920 / 60)


def test_a_link_with_nonsense_for_corrections():
    assert value(regions(roles="x 99:a.b 1: <b>", reading="77")["answer"]) == 15
    assert "data-doubt" in regions(want="no.such")["answer"]
    assert respond({"lang": "de", "text": QUESTION, "sought": "colour"})["invalid"] == "sought"
    assert respond({"lang": "de", "text": "1" * 2001})["invalid"] == "text"


def test_readings_do_not_pass_for_an_answer():
    answer = regions(text="12 V 2 A")["answer"]
    assert 'data-answer="readings"' in answer
    assert 'data-answer="sure"' not in answer


def test_a_link_with_given_lists_every_calculator():
    answer = respond({"lang": "de", "given": "100 W und 4 W", "sought": ""})["regions"]["answer"]
    assert {"swr", "gain", "efficiency"} <= set(re.findall(r'data-hit="(.*?)"', answer))


def test_the_search_opens_a_calculator_for_values_and_the_question_for_a_sentence():
    assert first_answer("100 W in dBm", "de")["address"] == "formulas/power-level/?P=100+W"
    assert first_answer(QUESTION, "de")["address"].startswith("find/?text=Ein+")
    assert not first_answer("Wozu dient eigentlich ein Balun an meiner Antenne im Garten?", "de")["found"]
