from urllib.parse import parse_qsl

import pytest

from hamcore.study.practice.link import Scope, read_link, write_link
from website.practice.view import respond


def pairs(query):
    return parse_qsl(query, keep_blank_values=True)


@pytest.mark.parametrize(
    ("query", "value"),
    [
        ("formula=resonance&find=f0&L=2,2+µH&C=56+pF&fbclid=x", 14.3389e6),
        ("formula=resistors-parallel&find=R2&R1=150+Ω&R3=150+Ω&R_total=25+Ω", 37.5),
        ("formula=wire-resistance&find=R&material=iron&l=10+m&A=1+mm²&sheet=bakom", 1.7),
        ("formula=sideband&find=f_rf&f_carrier=3,7+MHz&f_mod=2+kHz&side=lsb&repeat=1", 3.698e6),
    ],
)
def test_links_as_the_first_release_wrote_them(query, value):
    link = read_link(pairs(query), "fr")
    assert (link.problems, link.task.value) == ([], pytest.approx(value, rel=1e-5))
    again = read_link(write_link(link.task, link.scope), "en")
    assert (again.scope, again.task.identity) == (link.scope, link.task.identity)


@pytest.mark.parametrize(
    ("query", "reason"),
    [
        ("formula=resonanse", "Did you mean resonance?"),
        ("find=f0&L=1m&C=1n", "names no formula"),
        ("formula=resonance&L=1m&C=1n", "what is sought"),
        ("formula=resonance&find=<b>&L=1m&C=1n", "no “&lt;b&gt;”"),
        ("formula=resonance&find=f0&L=1m", "exactly one"),
        ("formula=resonance&find=L&L=1m&C=1n", "exactly one"),
        ("formula=resonance&find=f0&L=1m&C=1n&L=2m", "more than once"),
        ("formula=resonance&find=f0&L=1m&C=blue", "not a readable number"),
        ("formula=resonance&find=f0&L=1m&C=1n&Z=3", "has no “Z”"),
        ("formula=sideband&find=f_rf&f_carrier=7M&f_mod=1k", "exactly one"),
        ("formula=swr&find=s&r=1", "exactly one"),
        ("formula=field-strength&find=E&P_eirp=100&d=1&f=3,6M", "exactly one"),
        ("formula=resistors-series&find=R99&R1=1&R_total=5", "At most 50"),
        ("topic=cooking", "“cooking”"),
    ],
)
def test_a_bad_link_gets_a_message_and_a_new_task(query, reason):
    response = respond({"lang": "en", "action": "open", "query": pairs(query), "seed": 1})
    assert reason in response["regions"]["problems"]
    assert response["regions"]["options"].count("<button") == 4


def test_a_default_that_a_link_leaves_out_is_stated():
    response = respond({"lang": "en", "action": "open", "query": pairs("formula=peak-envelope-power&find=P&U_pp=200")})
    assert "50\u00a0Ω" in response["regions"]["task"]


def test_scopes():
    def ids(**scope):
        return {formula.id for formula in Scope(**scope).formulas}

    assert ids(topic="amplifiers", sheet="bnetza") == {"transistor-dc", "transistor-ac"}
    assert ids(topic="amplifiers", sheet="bakom") >= {"inverting-amplifier", "transistor-dc"}
    assert ids(topic="amplifiers", formula="swr") == {"swr"}
    assert read_link(pairs("formula=swr"), "de") == (Scope(formula="swr"), None, [])
