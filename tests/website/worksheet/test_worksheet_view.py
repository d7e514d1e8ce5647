"""A worksheet from its link."""

import re
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from hamcore.study.classes import CLASSES, topics_in_order
from hamcore.study.practice.drawing import draw, items
from website.worksheet.view import respond


def sheet(query, lang="en", seed=1, options=False):
    """As the page asks for it."""
    plan = respond({"lang": lang, "action": "plan", "query": parse_qsl(query), "seed": seed})
    common, drawn = {"lang": lang, "class": plan["settings"]["class"], "options": options}, []
    for slip in plan["slips"]:
        drawn.append(respond(common | {"action": "task", "slip": slip, "others": [each["check"] for each in drawn]}))
    slips, checks = ([each[key] for each in drawn] for key in ("slip", "check"))
    return plan | {"drawn": drawn} | respond(common | {"action": "name", "slips": slips, "checks": checks})


def test_a_link_gives_the_same_sheet_in_another_language():
    first = sheet("class=e&count=12")
    again = sheet(f"class=E&count=12&tasks={first['tasks']}", "fr", seed=2)
    assert (len(again["drawn"]), again["problems"], again["tasks"]) == (12, [], first["tasks"])
    assert [each["check"] for each in again["drawn"]] == [each["check"] for each in first["drawn"]]
    assert again["code"][-4:] == first["code"][-4:] != sheet("class=E&count=12", seed=2)["code"][-4:]


@pytest.mark.parametrize(
    "query", Path(__file__).with_name("published-links.txt").read_text("utf-8").splitlines()[1:], ids=lambda q: q[:9]
)
def test_a_published_link_still_gives_its_tasks(query):
    found = sheet(query)
    assert found["problems"] == []
    changed = [(each["slip"], each["check"]) for each in found["drawn"] if each["check"] != each["slip"].check]
    assert changed == [], "Printed worksheets would no longer match their links: see docs/manual/teaching.md."


def test_a_topic_gives_only_its_own_tasks():
    for name in ("", *CLASSES):
        for topic in topics_in_order():
            own = {item.id for item in items(name, topic)}
            plan = respond({"lang": "en", "action": "plan", "query": [("class", name), ("topic", topic)], "seed": 1})
            assert {slip.item for slip in plan["slips"]} <= own
            assert (len(plan["slips"]), len(plan["problems"])) == ((10, 0) if own else (0, 1))


def test_the_solution_names_the_letter_of_the_right_option():
    for each in sheet("class=HB9&count=4", options=True)["drawn"]:
        exercise = draw(*each["slip"][:2], "en", "HB9")
        letter = re.search("<b>(.)</b>", each["solution"])[1]
        assert f"<b>{letter}</b> <span>{exercise.options[exercise.right_position].text}</span>" in each["task"]
        assert ('class="steps"' in each["task"], 'class="steps"' in each["solution"]) == (False, True)


def test_a_task_that_is_not_the_links_own_says_so_on_both_sheets():
    found = sheet("tasks=ohms-law.1.00000000,no-such-formula.1.00000000")
    changed, gone = found["drawn"]
    assert all("another version" in changed[part] and "does not have" in gone[part] for part in ("task", "solution"))
    # The link stays as it is, or a reload would hide the difference.
    assert found["tasks"].startswith("ohms-law.1.00000000,")


@pytest.mark.parametrize(
    ("query", "size", "message"),
    [
        ("class=X", 10, "“X” for “class”"),
        ("topic=<b>", 10, "“<b>” for “topic”"),
        *((f"count={count}", 10, "for “count”") for count in ("0", "41", "-1", "2.5", "²", "9" * 5000)),
        ("count=2&tasks=ohms-law.1.00000000", 1, "incomplete"),
        ("tasks=ohms-law.1.00000000,power.2.00", 1, "incomplete"),
        ("tasks=" + ",".join(["ohms-law.1.00000000"] * 41), 40, "incomplete"),
        ("count=3&tasks=ohms", 3, "new sheet"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_damaged_link_gets_a_message_and_a_sheet(query, size, message):
    plan = respond({"lang": "en", "action": "plan", "query": parse_qsl(query), "seed": 1})
    (problem,) = plan["problems"]
    assert (len(plan["slips"]), message in problem) == (size, True)
