import re

import pytest

from tests.support.docs import read_docs
from website.diagrams.lessons import lesson
from website.written.document import WritingError
from website.written_tasks.view import respond

OHM = ["ohms-law", {"U": "9,4 V", "I": "2 mA"}, "R"]
TO_MEGAHERTZ = ["prefixes", {"value": "28400 kHz"}, "MHz"]
BLOCK = "/// task | ohms-law\n    given: {U: 4.5 V, R: 9 Ω}\n    find: I\nAt {U} and {R}?\n///"


def answer(task, **request):
    return respond({"lang": "en", "task": task, **request})


def body_of(folder, **texts):
    for lang, text in texts.items():
        (folder / lang).mkdir()
        (folder / lang / "club.md").write_text(f"---\ntranslated: {len(texts) > 1}\n---\n\n{text}\n", "utf-8")
    return read_docs(folder).pages[0].body


@pytest.mark.parametrize(
    ("task", "text", "outcome", "said"),
    [
        (OHM, "4k7", "right", "4.7 kΩ"),
        (OHM, "4700", "right", "4.7 kΩ"),
        (OHM, "4.7 Ω", "wrong", 'data-mistake="prefix"'),
        (OHM, "0.0188 Ω", "wrong", 'data-mistake="multiplied"'),
        (OHM, "4.7", "unread", "unit is missing"),
        (OHM, "<b>", "unread", "&lt;b&gt;"),
        (TO_MEGAHERTZ, "28,4", "right", ": 28.4 MHz<"),
        (TO_MEGAHERTZ, "28.4 MHz", "right", ": 28.4 MHz<"),
        (TO_MEGAHERTZ, "28.41", "wrong", "28.41 MHz"),
        (TO_MEGAHERTZ, "28400000", "wrong", 'data-mistake="prefix"'),
        (TO_MEGAHERTZ, "2.84", "wrong", 'data-mistake="power-of-ten"'),
        (TO_MEGAHERTZ, "28400 kHz", "unread", "in MHz"),
    ],
)
def test_a_typed_answer_is_marked_and_only_a_right_one_shows_the_working(task, text, outcome, said):
    response = answer(task, text=text)
    assert response["outcome"] == outcome
    assert said in response["regions"]["feedback"]
    assert response["finished"] == ("working" in response["regions"]) == (outcome == "right")


def test_the_working_of_a_change_of_prefix():
    working = answer(["prefixes", {"value": "470 nF"}, "µF"])["regions"]["working"]
    assert re.sub("<[^>]*>", "", working) == "The point moves 3 places to the left.470 nF = 470 · 10⁻³ µF = 0.47 µF"


def test_one_option_is_right_and_any_ends_the_task():
    responses = [answer(OHM, option=position, choice=True) for position in range(4)]
    assert sorted(response["outcome"] for response in responses) == ["right", "wrong", "wrong", "wrong"]
    assert all(response["finished"] and 'data-mark="right"' in response["regions"]["options"] for response in responses)


def test_only_an_answer_to_a_formula_counts_and_as_helped():
    assert answer(OHM, text="4k7")["answer"].items() >= {"item": "ohms-law", "right": True, "helped": True}.items()
    assert answer(OHM, text="1k")["answer"]["right"] is False
    for response in (answer(OHM), answer(OHM, text="?"), answer(TO_MEGAHERTZ, text="28.4")):
        assert "answer" not in response


def test_the_values_in_the_text_are_filled_in(tmp_path):
    body = body_of(tmp_path, de=BLOCK.replace("?\n", "?\n\n---\n\n{I:A} or {I}\n"))
    assert re.findall('__value">([^<]*)', body) == ["4,5 V", "9 Ω", "0,5", "500 mA"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("    find: I\n", "", "needs 'given', 'find'"),
        ("find: I", "find: X", "X"),
        ("find: I", "find: U", "task | ohms-law"),
        ("find: I", "find: [I, U]", "one word"),
        ("find: I", "find: I\n    answer: 0.5 A", "typed or choice"),
        ("find: I", "find: I\n    picture: teapot", "teapot"),
        ("find: I", "find: I\n    picture: screen", "drawn from n_y"),
        ("4.5 V", "4.5 GV", "GV"),
        ("ohms-law", "locator", "is a tool"),
        (" and {R}", "", "must state {R}"),
        ("?", " is {I}?", "{I} is none of R, U"),
        ("?", "?\n\n---\n\n{I:V}", "V is no unit of I"),
    ],
)
def test_a_mistake_in_a_task_names_the_file(tmp_path, old, new, message):
    with pytest.raises(WritingError, match=f"docs/de/club.md: .*{re.escape(message)}"):
        body_of(tmp_path, de=BLOCK.replace(old, new))


def test_translations_state_the_same_task(tmp_path):
    with pytest.raises(WritingError, match=r"docs/fr/club\.md: it has a different"):
        body_of(tmp_path, de=BLOCK, en=BLOCK, fr=BLOCK.replace("9 Ω", "8 Ω"))


def test_the_screen_draws_the_stated_divisions():
    svg = lesson("screen", {"n_y": "6", "U_div": "0.5 V", "n_x": "4", "t_div": "5 ms"}, "de")
    grid, trace = (re.search(f'd="([^"]*)" class="{style}', svg)[1] for style in ("faint", "bold"))
    first, second = (float(x) for x in re.findall(r"M(\d+)", grid)[:2])
    numbers = [float(each) for each in trace[1:].split()]
    across, down = numbers[::2], numbers[1::2]
    crests = [x for x, y in zip(across, down, strict=True) if y == min(down)]
    assert ((max(down) - min(down)) / (second - first), (crests[1] - crests[0]) / (second - first)) == (6, 4)
    assert "500 mV/div" in svg
