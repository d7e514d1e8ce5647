import re

import pytest

from hamcore import catalog
from tests.support.docs import written_pages
from website.reference.page import pages
from website.tables import TABLES, table


def rows(name, **options):
    """The English table's rows as plain text, with ^ before an exponent."""
    markup = table(name, "en", **options).replace("<sup>", "^").replace("\u202f", "")
    cells = [re.findall(r"<t[hd]\b[^>]*>(.*?)</t[hd]>", row) for row in re.findall(r"<tr.*?</tr>", markup, re.S)]
    return [[re.sub(r"<[^>]+>", "", cell).strip() for cell in row] for row in cells[1:]]


def test_the_short_decibel_table_is_the_one_on_each_sheet():
    power = ["0.01", "0.1", "0.25", "0.5", "0.79", "1", "1.26", "2", "4", "10", "100"]
    voltage = ["0.1", "0.32", "0.5", "0.71", "0.89", "1", "1.12", "1.41", "2", "3.16", "10"]
    assert [row[1:] for row in rows("decibels-short")] == [list(pair) for pair in zip(power, voltage, strict=True)]
    assert [row[1] for row in rows("decibels-short", sheet="bakom")] == [*power[:4], "0.8", *power[5:]]


@pytest.mark.parametrize(
    ("name", "row"),
    [
        ("prefixes", ["10^−12", "p", "pico", "0.000000000001"]),
        ("prefixes", ["10^1", "da", "deca", "10"]),
        ("powers-of-two", ["2^12", "4096", "12"]),
        ("decibels-long", ["2", "1.58", "0.631", "1.26", "0.794"]),
        ("decibels-long", ["0.5", "1.122", "0.891", "1.059", "0.944"]),
        ("decibels-long", ["70", "10^7", "10^−7", "3162", "3.16·10^−4"]),
        ("colour-code", ["Green", "5", "10^5", "±0.5 %"]),
        ("colour-code", ["None", "–", "–", "±20 %"]),
        ("e-series", ["E6 ±20 %", "1 1.5 2.2 3.3 4.7 6.8"]),
        ("resistivity", ["Copper", "0.018", "0.0178"]),
        ("resistivity", ["Tin", "0.11", "–"]),
        ("permittivity", ["Solid PE (polyethylene)", "2.29", "0.66"]),
        ("typical-q", ["Caesium atomic clock", "10^13"]),
        ("constants", ["0.885·10^−11 F/m", "8.8541878188·10^−12 F/m"]),
        ("constants", ["120π Ω ≈ 377 Ω", "376.730313412 Ω"]),
        ("constants", ["0 K = −273.15 °C", "−273.15 °C"]),
        ("antenna-gains", ["λ/4 vertical", "5.15", "3", "3.28"]),
        ("exposure-limits", ["1 … 10", "87/√f", "0.73/f"]),
        # 3.5 dB at 1 MHz and 100 dB at 1 GHz make 3.5·f^0.4853, and 140 dB at 2 GHz continues that line.
        ("cables", ["RG-174 2.8 mm", "6.5", "13", "18", "39", "67", "113"]),
    ],
)
def test_a_table_has_the_figures_of_its_source(name, row):
    assert row in rows(name)


def test_a_cable_has_no_loss_where_its_curve_ends():
    assert rows("cables")[-1][1] == "–"


def test_the_swiss_sheet_gets_only_its_own_rows():
    assert [row[0] for row in rows("resistivity", sheet="bakom")] == ["Copper", "Aluminium", "Iron"]
    assert [row[1] for row in rows("prefixes", sheet="bakom")] == [*"pnµm–kMG"]


def test_a_sheet_shows_only_the_colours_that_it_prints():
    tolerances = {row[0]: row[3] for row in rows("colour-code", sheet="bnetza")}
    assert [tolerances.get(name) for name in ("Pink", "Orange", "Yellow", "Grey")] == [None, "–", "–", "–"]
    assert ["Pink", "–", "10^−3", "–"] in rows("colour-code")
    assert ["Orange", "3", "10^3", "±0.05 %"] in rows("colour-code")


def test_only_the_long_table_is_folded_and_not_under_its_own_heading():
    assert [name for name in TABLES if "<details" in table(name, "de")] == ["decibels-long"]
    assert "<details" not in table("decibels-long", "de", titled=True)


def test_an_unknown_table_is_refused():
    with pytest.raises(ValueError, match="no table 'colours'"):
        table("colours", "en")


def test_the_collection_links_each_table_to_its_users_and_credits_the_cables():
    body = next(page.body for page in pages("fr", list(written_pages("fr"))) if page.path == "tables/")
    sections = dict(re.findall(r'<h2 id="([^"]+)">(.*?)</section>', body, re.S))
    assert list(sections) == list(TABLES)
    assert all('class="chip"' in section for section in sections.values())
    assert "~/tools/colour-code/" in sections["colour-code"]
    assert "~/guide/rf-exposure/" in sections["exposure-limits"]
    assert "CC BY 4.0" in sections["cables"]
    for formula in catalog.formulas():
        assert {name for name in sections if f"~/formulas/{formula.id}/" in sections[name]} == set(formula.tables)
