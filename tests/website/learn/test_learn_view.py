import re
from pathlib import Path

import pytest

from hamcore.study.classes import CLASSES
from hamcore.words import LANGUAGES
from website.answers import view as answers_view
from website.learn.view import CHAPTERS, respond
from website.practice.progress import item_title

TODAY = 20807


def after(items, right=True, progress=None, today=TODAY):
    answers = [{"item": item, "task": f"{right} {n}", "right": right, "typed": True} for n, item in enumerate(items)]
    return answers_view.respond({"lang": "de", "progress": progress, "today": today, "answers": answers})["progress"]


def regions(progress, name="N", today=TODAY, lang="de"):
    return respond({"lang": lang, "shown_class": name, "progress": progress, "today": today})["regions"]


def next_step(progress, **options):
    return re.search(r'href="~/(.*?)".*data-next-step="(.*?)"', regions(progress, **options)["next"]).groups()


def test_there_is_one_next_thing_to_do():
    assert next_step(None) == ("practice/?class=N", "start")
    assert next_step(after(["resonance"])) == ("practice/?class=N", "start")
    assert next_step(after(["power"])) == ("practice/?class=N", "continue")
    assert next_step(after(["power"]), today=TODAY + 1) == ("practice/?class=N", "repeat")
    assert next_step(after(CLASSES["N"].items)) == ("trial/?class=N", "trial")
    stuck = after(["kind:current_drawn", "power"], right=False)
    assert next_step(stuck) == ("first-steps/ohm/", "chapter")
    assert next_step(after(["power"], progress=stuck)) == ("practice/?class=N", "repeat")


def test_the_figure_rises_on_the_fourth_day():
    progress, figures = None, []
    for day in range(4):
        progress = after(["kind:band_edges"], progress=progress, today=TODAY + day)
        figures += re.findall(r'data-readiness="(\d+)"', regions(progress, today=TODAY + day)["readiness"])
    # VD709 to VD722 are 14 of 140.
    assert figures == ["0", "0", "0", "10"]


def test_a_suggestion_that_must_wait_says_until_when():
    assert regions(after(CLASSES["N"].items))["gains"].count("ab morgen") == 3


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_class_and_item_has_its_words(lang):
    assert all(regions(None, name, lang=lang)["gains"].count("<a ") == 3 for name in CLASSES)
    assert all(re.fullmatch(r"[^{}]+", item_title(item, lang)) for item in CLASSES["A"].items)
    docs = Path(__file__).parents[3] / "docs" / lang
    assert all((docs / f"{path.rstrip('/')}.md").exists() for path in CHAPTERS.values())


def test_unreadable_progress_is_named_and_left_alone():
    response = respond({"lang": "de", "shown_class": "N", "progress": "{broken", "today": TODAY})
    assert "nicht lesbar" in response["regions"]["notice"] and "progress" not in response
