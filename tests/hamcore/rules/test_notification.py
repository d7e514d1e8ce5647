"""The German duty to notify a fixed station from 10 W EIRP (BEMFV § 9)."""

import pytest

import hamcore
from hamcore.words import LANGUAGES


def ask(question, lang="en"):
    f, licence, *more = question.split()
    return hamcore.solve("band-check", f=f, licence=licence, lang=lang, **dict(pair.split("=") for pair in more))


def mentions(answer):
    return [(each.state, each.code) for each in answer.details.findings if "BEMFV" in each.basis]


@pytest.mark.parametrize(
    ("question", "state", "code", "figure"),
    [
        # 10 W × 1.64, and 6.1 W × 1.64.
        ("28.5MHz N P_tx=10 g_d=0", "caution", "notify-station", "16.41 W EIRP"),
        ("145.5MHz N P_erp=6.1", "caution", "notify-station", "10.01 W EIRP"),
        ("145.5MHz N P_eirp=10 site=fixed", "caution", "notify-station", "With 10 W EIRP"),
        ("145.5MHz E P_tx=1 g_i=13 a=3", "caution", "notify-station", "With 10 W EIRP"),
        ("145.5MHz E P_tx=50 g_i=0 notified=false", "caution", "notify-station", "50 W EIRP"),
        ("145.5MHz E P_tx=50 g_i=0 notified=true", "met", "notify-station", "50 W EIRP"),
        ("14.2MHz A P_tx=100", "caution", "notify-by-gain", "−10 dBi"),
        ("14.2MHz A P_tx=1 a=2", "note", "notify-by-gain", "12 dBi"),
        ("14.2MHz A", "note", "notify-from", "10 W EIRP"),
        ("145.5MHz N", "note", "notify-from", "10 W EIRP"),
    ],
)
def test_the_duty_is_mentioned_and_the_answer_stays_yes(question, state, code, figure):
    answer = ask(question)
    assert (answer.values["allowed"], mentions(answer)) == (True, [(state, code)])
    assert figure in next(each.text for each in answer.details.findings if each.code == code)


@pytest.mark.parametrize(
    "question",
    [
        "145.5MHz E P_eirp=9.99",
        "145.5MHz N P_tx=5 g_d=0",
        "14.2MHz A P_tx=100 site=portable",
        "14.2MHz A P_tx=100 site=mobile",
        "14.2MHz HB9 P_tx=100 g_d=0",
        "475kHz A",
        "27.555MHz A P_eirp=100",
    ],
)
def test_it_is_not_mentioned_where_it_cannot_apply(question):
    assert mentions(ask(question)) == []


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_warning_names_the_threshold_and_the_ordinance(lang):
    (warning,) = ask("28.5MHz N P_tx=10 g_d=0", lang).warnings
    assert "10 W EIRP" in warning.message
    assert "§ 9 BEMFV" in warning.message
