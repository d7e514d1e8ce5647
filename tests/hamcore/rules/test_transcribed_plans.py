"""The plans for HF, 6 m and 23 cm, today's 70 cm plan, and the changes to know of."""

from itertools import pairwise

import pytest

from hamcore import solve
from hamcore.rules import germany
from hamcore.rules.bands import joined
from hamcore.rules.transcribed_plans import TRANSCRIBED_PLANS
from hamcore.words import LANGUAGES, entry
from website.band_plans.page import pages
from website.calculator.view import respond

# In kHz, the edges that both transcriptions have.
EDGES = {
    "160 m": "1810 1838 1840 1843 2000",
    "80 m": "3500 3510 3560 3570 3580 3590 3600 3620 3775 3800",
    "60 m": "5351.5 5354 5366 5366.5",
    "40 m": "7000 7040 7047 7053 7060 7175 7200",
    "30 m": "10100 10130 10150",
    "20 m": "14000 14060 14070 14089 14099 14101 14112 14125 14300 14350",
    "17 m": "18068 18095 18105 18109 18111 18120 18168",
    "15 m": "21000 21070 21090 21120 21149 21151 21450",
    "12 m": "24890 24915 24925 24929 24931 24940 24990",
    "10 m": "28000 28070 28120 28150 28190 28225 28300 28320 29000 29100 29200 29300 29510 29520 29590",
    "6 m": "50000 50030 50100 50130 50200 50300 50400 50500 50700 50900 51200 51400",
    "23 cm": "1240000 1241000 1243250 1260000 1270000 1272000 1290994",
}


def told(f, **given):
    """What the library says in its steps, and the page below the verdict."""
    steps = " ".join(step.text for step in solve("band-check", f=f, **given).steps)
    page = respond({"id": "band-check", "lang": "en", "entries": [("f", f), *given.items()]})["regions"]["rules:plan"]
    return steps, page


@pytest.mark.parametrize("band", EDGES)
def test_segments_end_where_both_transcriptions_have_it(band):
    for low, high in pairwise(float(edge) * 1e3 for edge in EDGES[band].split()):
        assert solve("band-check", f=(low + high) / 2).values["iaru_segment"] == [low, high]


@pytest.mark.parametrize("plan", TRANSCRIBED_PLANS, ids=lambda plan: plan.band)
def test_a_plan_covers_its_band_in_order_and_has_its_words(plan):
    assert (plan.band, plan.span) in joined(germany.ROWS)
    assert all(lower.span.high <= upper.span.low for lower, upper in pairwise(plan.segments))
    for segment in plan.segments:
        assert all(segment.span.holds(usage.span) for usage in segment.usages)
        for lang in LANGUAGES:
            assert segment.modes in entry(lang, "band_plans.modes")
            assert {usage.name for usage in segment.usages} <= entry(lang, "band_plans.usages").keys()


@pytest.mark.parametrize(
    ("f", "modes", "usage", "bandwidth"),
    [
        ("3575 kHz", "narrow-digimodes", None, 200),
        ("3760 kHz", "all", ["emergency"], None),
        ("7030 kHz", "cw", ["cw-qrp"], None),
        ("14100 kHz", "beacons-only", ["ibp"], None),
        ("29.6 MHz", "fm", ["fm-calling"], None),
        ("29.617 MHz", None, None, None),
        ("51.51 MHz", "voice", ["fm-calling"], None),
        ("1297.5 MHz", "voice", ["fm-centre"], 20e3),
    ],
)
def test_the_plan_advises_and_never_forbids(f, modes, usage, bandwidth):
    values = solve("band-check", f=f, licence="A", bandwidth="2.7 kHz").values
    found = [values.get(key) for key in ("allowed", "iaru_modes", "iaru_usage", "iaru_bandwidth")]
    assert found == [True, modes, usage, bandwidth]


@pytest.mark.parametrize(
    ("f", "given", "words"),
    [
        ("7.1 MHz", {}, "16 October 2020, from two transcriptions"),
        ("50.2 MHz", {}, "February 2026, from two transcriptions"),
        ("432.05 MHz", {}, "one segment of 2.7"),
        ("439.5 MHz", {}, "By one transcription"),
        ("50.2 MHz", {"licence": "E"}, "31 December 2025"),
        ("70.2 MHz", {"licence": "A"}, "a single secondary source"),
        ("1296.2 MHz", {"licence": "HB9"}, "ECC/DEC/(25)01"),
        ("23 cm", {}, "ECC/DEC/(25)01"),
    ],
)
def test_dates_differences_and_changes_are_told(f, given, words):
    assert all(words in text.replace("\u00a0", " ") for text in told(f, **given))


@pytest.mark.parametrize(("f", "licence"), [("70.2 MHz", "HB9"), ("50.2 MHz", "A"), ("433.5 MHz", "A")])
def test_what_concerns_others_is_not_told(f, licence):
    assert not any("2025" in text or "plan of February" in text for text in told(f, licence=licence))


def test_the_exams_70_cm_plan_still_gives_the_values():
    assert solve("band-check", f="432.05 MHz").values["iaru_bandwidth"] == 500


def test_the_page_calls_no_unconfirmed_bandwidth_unlimited():
    [page] = pages("en")
    unlimited = [section for section in page.body.split("<section>") if "<td>any</td>" in section]
    assert ['id="plan-70cm"' in section for section in unlimited] == [True]


@pytest.mark.parametrize(("f", "words"), [("3.7 MHz", "Most of its bandwidth"), ("14.2 MHz", "Its bandwidth limits")])
def test_a_plan_says_whether_most_or_all_of_its_bandwidths_are_missing(f, words):
    assert any(words in step.text for step in solve("band-check", f=f).steps)
