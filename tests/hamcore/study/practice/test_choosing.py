from collections import Counter
from random import Random
from urllib.parse import parse_qsl

import pytest

from hamcore.study.classes import CLASSES
from hamcore.study.practice.choosing import next_exercise, pool
from hamcore.study.practice.link import TYPES, Scope
from hamcore.study.practice.progress import Progress
from website.practice.view import respond


def opened(query, lang="en", **request):
    pairs = parse_qsl(query) if isinstance(query, str) else query
    return respond({"lang": lang, "action": "open", "query": pairs, "seed": 1, **request})


@pytest.mark.parametrize("name", CLASSES)
def test_a_class_practises_all_of_its_items_and_no_others(name):
    assert set(pool(Scope(class_name=name))) == set(CLASSES[name].items)


def test_a_kind_weighs_as_much_as_its_questions():
    weights = Counter(pool(Scope(class_name="N")))
    # VD709 to VD722, and NB504.
    assert (weights["kind:band_edges"], weights["kind:voltage_by_ohms_law"]) == (14, 1)


@pytest.mark.parametrize("name", ["N", "A", "HB9", ""])
def test_a_beginner_gets_tasks_of_one_step(name):
    progress, rng, previous = Progress(None), Random(name), ""
    for _ in range(4):
        task = next_exercise(Scope(class_name=name), progress, rng, "de", previous)
        assert task.topic in ("numbers", "basics", "resistors", "alternating", "supplies", "antennas")
        assert task.typed
        assert task.item.startswith("kind:") or len(task.working.chain) == 1
        progress.record(task.item, task.identity, right=True)
        previous = task.item


@pytest.mark.parametrize("task_type", ["", *TYPES])
def test_the_address_of_a_task_brings_it_back_in_another_language(task_type):
    first = opened(f"class=E&type={task_type}")
    again = opened(first["query"], seed=2, shown_class="HB3")
    assert (again["regions"]["task"], again["query"]) == (first["regions"]["task"], first["query"])
    assert opened(first["task"]["link"], "fr", seed=3)["task"]["item"] == first["task"]["item"]
    answers = [
        respond({"lang": "de", "action": "answer", "query": first["task"]["link"], "option": n}) for n in range(4)
    ]
    assert sorted(answer["outcome"] for answer in answers) == ["right", "wrong", "wrong", "wrong"]
    assert first["task"]["item"] in answers[0]["progress"]


@pytest.mark.parametrize(("query", "name"), [("class=a", "A"), ("sheet=bakom", ""), ("topic=basics", "")])
def test_a_link_means_the_same_whatever_class_is_stored(query, name):
    assert opened(query, shown_class="N")["scope"]["class_name"] == name


@pytest.mark.parametrize("name", ["A", "HB9"])
def test_a_class_gets_new_items_in_learning_order(name):
    progress, rng, order = Progress(None), Random(1), CLASSES[name].items
    for number in range(16):
        task = next_exercise(Scope(class_name=name), progress, rng, "de")
        progress.record(task.item, task.identity, right=True, typed=True)
        # The first eight come from the beginner's list.
        assert number < 8 or task.item in order[: number + 3]


def test_one_kind_stays_chosen_and_is_not_named_before_the_hint():
    response = opened(opened("kind=resonant_frequency")["query"])
    assert (response["scope"]["kind"], response["task"]["item"]) == ("resonant_frequency", "kind:resonant_frequency")
    response = opened("formula=ohms-law")
    assert "Ohm" not in response["regions"]["task"] + response["only"]["label"]
    assert "Ohm" in response["regions"]["hint"]


@pytest.mark.parametrize(
    ("query", "reason"),
    [
        ("class=Z", "“Z”"),
        ("kind=<b>", "“&lt;b&gt;”"),
        ("type=essay", "“essay”"),
        ("question=NA104&seed=1", "“NA104”"),
        ("question=NB504", "number is missing"),
        ("question=NB504&seed=1e9", "number is missing"),
        ("quiz=doubling&seed=1", "names no formula"),
        ("formula=resistors-series&quiz=doubling&seed=1", "no task of the type “doubling”"),
        ("formula=power&quiz=guessing&seed=1", "no task of the type “guessing”"),
    ],
)
def test_a_bad_link_gets_a_message_and_a_new_task(query, reason):
    response = opened(query)
    assert reason in response["regions"]["problems"]
    assert response["task"]


@pytest.mark.parametrize("query", ["class=HB3&type=exam", "class=N&topic=noise", "formula=mixer&type=doubling"])
def test_an_empty_selection_says_so(query):
    response = opened(query)
    assert response["task"] is None
    assert "no task for this selection" in response["regions"]["problems"]
