"""What a page does next about its offline copy, as a table."""

import json
import subprocess

import pytest

from tests.support.building import ROOT

MODULE = ROOT / "website/offline/next_step.js"
ABSENT, INTERRUPTED, FULL, OUTDATED = ({"state": state} for state in ("absent", "interrupted", "full", "outdated"))
READY = {"state": "ready", "release": "page", "tabs": 1}
OTHER = READY | {"release": "other"}
AUTHORS = OTHER | {"authoring": True}


def facts(workers="active", done="", **others):
    present = {name: name in workers.split() for name in ("active", "installing", "waiting")}
    usual = {"release": "page", "mayStore": True, "controlled": True, "registered": True}
    return usual | {"workers": present, "done": done.split()} | others


def both(active, waiting, **others):
    return facts("active waiting", active=active, waiting=waiting, **others)


def failed(show, retry):
    return {"show": show, "update": "withdraw", "retry": retry}


TABLE = {
    "a first visit waits for its answer": (facts("", registered=False, mayStore=False), {"show": ABSENT}),
    "and then registers": (facts("", registered=False), {"task": "register"}),
    "no registration is to be had": (facts("", "register", registered=False), {"show": {"state": "blocked"}}),
    "the first worker is installing": (facts("installing"), {"show": ABSENT}),
    "the active worker is asked first": (facts("active waiting"), {"task": "ask-active"}),
    "nothing is stored before the answer": (facts(active=ABSENT, mayStore=False), {"show": ABSENT, "retry": False}),
    "a lost reply before the answer": (facts(active=INTERRUPTED, mayStore=False), {"show": INTERRUPTED, "retry": True}),
    "a language is missing": (facts(active=ABSENT), {"task": "store-active"}),
    "there may be room by now": (facts(active=FULL), {"task": "store-active"}),
    "there is still no room": (facts(done="store-active", active=FULL), failed(FULL, False)),
    "the link broke": (facts(done="store-active", active=INTERRUPTED), failed(INTERRUPTED, True)),
    "the host has other files": (facts(done="store-active", active=OUTDATED), failed(INTERRUPTED, True)),
    "all is stored": (facts(active=READY), {"show": READY, "update": "withdraw"}),
    "the page is older than the store": (facts(active=OTHER), {"show": OTHER, "update": "offer"}),
    "the page came past the worker": (facts(active=OTHER, controlled=False), {"show": OTHER, "update": "withdraw"}),
    "its release is installing": (facts("active installing", active=OTHER), {"show": OTHER, "update": "withdraw"}),
    "ready is shown at once": (facts("active waiting", active=READY), {"task": "ask-waiting", "show": READY}),
    "other states are not": (facts("active waiting", active=OUTDATED), {"task": "ask-waiting"}),
    "an update is complete": (both(READY, OTHER), {"show": READY, "update": "offer"}),
    "no offer before the answer": (both(READY, OTHER, mayStore=False), {"show": READY, "retry": False}),
    "the successor lacks this language": (both(ABSENT, ABSENT), {"task": "store-waiting"}),
    "its reply is lost": (both(READY, INTERRUPTED), {"task": "store-waiting"}),
    "and lost again": (both(READY, INTERRUPTED, done="store-waiting"), {"show": READY, "retry": True}),
    "it has no room": (both(ABSENT, FULL, done="store-waiting"), {"show": FULL, "retry": False}),
    "the only tab is new": (both(ABSENT, READY), {"show": READY | {"state": "storing"}, "update": "take-over"}),
    "another tab would reload": (both(ABSENT, READY | {"tabs": 2}), {"show": OUTDATED, "update": "offer"}),
    "this tab would reload": (both(ABSENT, OTHER), {"show": OUTDATED, "update": "offer"}),
    "only pages have changed": (both(READY, READY), {"show": READY, "update": "offer"}),
    "an author's worker waits": (both(READY, AUTHORS, mayStore=False), {"show": ABSENT, "update": "displace"}),
    "an author's store may be stale": (facts(active=AUTHORS), {"task": "check-host"}),
    "and is": (facts("active installing", "check-host", active=AUTHORS), {"show": ABSENT}),
    "or is not": (facts(done="check-host", active=AUTHORS), {"show": AUTHORS, "update": "withdraw"}),
}


@pytest.fixture(scope="module")
def steps():
    script = f"""
        import {{ nextStep }} from {json.dumps(MODULE.as_uri())};
        console.log(JSON.stringify({json.dumps([given for given, _ in TABLE.values()])}.map(nextStep)));
    """
    printed = subprocess.run(["node", "--input-type=module"], input=script.encode(), stdout=subprocess.PIPE, check=True)
    return dict(zip(TABLE, json.loads(printed.stdout), strict=True))


@pytest.mark.parametrize("situation", TABLE)
def test_the_next_step(steps, situation):
    assert steps[situation] == TABLE[situation][1]
