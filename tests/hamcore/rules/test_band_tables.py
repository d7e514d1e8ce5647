"""Both edges of every row of every band table and band plan, against the transcriptions."""

import re

import pytest

import hamcore
from hamcore.rules import band_plans, call_signs, germany, switzerland
from hamcore.words import LANGUAGES
from tests.support.transcriptions import hertz, power, table
from website.words import say

GERMAN = table("germany")[:-1]
SWISS = {"HB9": table("hb9"), "HB3": table("hb3")}
STATUS = {"P": "primary", "S": "secondary", "primär": "primary", "sekundär": "secondary"}


def check(f, licence, **given):
    return hamcore.solve("band-check", f=f, licence=licence, **given).values


def assert_edges_close_the_band(span, licence, open_spans):
    """An edge is inside. Beyond it, and for a signal across it, only an adjoining row can help."""
    for edge, outwards in zip(hertz(span), (-1, 1), strict=True):
        continues = any(low <= edge + outwards <= high for low, high in map(hertz, open_spans))
        assert check(edge, licence)["allowed"] is True
        assert check(edge + outwards, licence)["allowed"] is continues
        assert check(edge - 50 * outwards, licence, bandwidth=100)["allowed"] is True
        assert check(edge - 49 * outwards, licence, bandwidth=100)["allowed"] is continues


def test_the_tables_have_no_further_rows():
    assert len(germany.ROWS) == len(table("germany")) == 45
    for licence, rows in SWISS.items():
        assert [list(row.span) for row in switzerland.ROWS if licence in row.limits] == [hertz(r[0]) for r in rows]


@pytest.mark.parametrize("row", GERMAN, ids=lambda row: row[0])
def test_german_row(row):
    number, span, status, *limits, conditions = row
    low, high = hertz(span)
    assert germany.ROWS[int(number) - 1].number == int(number)
    for column, (licence, limit) in enumerate(zip("AEN", limits, strict=True), 3):
        for f in (low + 1, high - 1):
            values = check(f, licence)
            assert values["allowed"] is bool(limit)
            if limit:
                expected = (3.05, "ERP") if 1247e6 < f < 1263e6 else power(limit)
                assert (values["max_power"], values["power_kind"]) == expected
                assert (values["status"], values["conditions"]) == (STATUS[status], conditions.split())
                assert germany.ROWS[int(number) - 1].limits[licence] == power(limit)
            else:
                assert values["reasons"] == ["not-for-class"]
                assert "max_power" not in values
        if limit:
            assert_edges_close_the_band(span, licence, [other[1] for other in GERMAN if other[column]])


@pytest.mark.parametrize(("licence", "row"), [(each, row) for each in SWISS for row in SWISS[each]], ids=str)
def test_swiss_row(licence, row):
    span, terrestrial, satellites, limit = (cell.partition("^")[0] for cell in row)
    footnotes = sorted(set(re.findall("[a-g]", "".join(cell.partition("^")[2] for cell in row))))
    low, high = hertz(span)
    for f in (low + 1, high - 1):
        values = check(f, licence)
        assert (values["allowed"], values["max_power"], values["power_kind"]) == (True, *power(limit))
        assert (values["status"], values["conditions"]) == (STATUS[terrestrial], footnotes)
        uplink, downlink = (check(f, licence, satellite=direction) for direction in ("uplink", "downlink"))
        assert uplink["allowed"] is (satellites in STATUS)
        assert downlink["allowed"] is (satellites in STATUS and "d" not in footnotes)
        assert uplink["status"] == STATUS.get(satellites, STATUS[terrestrial])
    assert_edges_close_the_band(span, licence, [other[0] for other in SWISS[licence]])


@pytest.mark.parametrize("span", [row[0] for row in SWISS["HB9"]])
def test_a_band_edge_typed_with_its_unit_is_inside(span):
    low, _, high, unit = span.split()
    assert [check(f"{edge} {unit}", "HB9", lang="de")["allowed"] for edge in (low, high)] == [True, True]


@pytest.mark.parametrize("row", table("band_plans"), ids=lambda row: row[0])
def test_band_plan_segment(row):
    span, bandwidth, usages = row
    # The one place where we depart from the source.
    low, high = hertz(span.replace("432,191–432,193", "432,491–432,493"))
    for f in (low + 1, high - 1):
        values = check(f, "A")
        assert values["iaru_segment"] == [low, high]
        assert values.get("iaru_bandwidth") == (None if bandwidth == "none" else hertz(bandwidth)[0])
    listed = [hertz(f"{usage} MHz") for usage in usages.split()]
    segment = band_plans.plan_at(low).segment_at(low + 1)
    assert [sorted(set(usage.span)) for usage in segment.usages] == listed
    assert all(check(f, "A")["iaru_usage"] for usage in listed for f in usage)


def test_the_plans_have_no_further_segments():
    assert sum(len(plan.segments) for plan in band_plans.PLANS) == len(table("band_plans")) == 28


@pytest.mark.parametrize(
    ("rules", "path"),
    [
        (germany, "band_check.as-of.germany"),
        (switzerland, "band_check.as-of.switzerland"),
        (band_plans, "site.rules.plans.as-of"),
        (call_signs, "site.rules.calls.as-of"),
        (call_signs, "callsign.notes.not-a-register"),
    ],
)
def test_the_pages_name_the_year_of_the_data(rules, path):
    assert all(rules.SOURCE.date[:4] in say(lang, path) for lang in LANGUAGES)
