import json
import math
import random
from pathlib import Path

import pytest

from hamcore.cli import main
from hamcore.station import record
from hamcore.station.sheet import Sheet
from hamcore.tools.rules.station import TOOL

FILE = Path(__file__).with_name("station-version-1.json")
# 100 W into 0 dBi on 2 m meet the limit for H, 0.073 A/m · 120π Ω, at this distance.
REACH = math.sqrt(3000) / 27.5204


def antenna(**given):
    return {"bands": ["2 m"], "P_tx": "100 W", "g_i": "0 dBi", "distance": "3 m"} | given


def sheet(*antennas, lang="en", **site):
    whole = {"format": "hamcore-station", "version": 1, "licence": "A", "antennas": list(antennas)} | site
    return Sheet(record.from_dict(whole), lang).to_dict()


def column(table, key):
    return [row["values"].get(key) for row in table["rows"]]


def verdicts(table):
    return [row["verdict"] for row in table["rows"]]


def test_antennas_that_pass_one_by_one_fail_together():
    assert verdicts(sheet(antenna(), antenna())) == ["kept", "kept"]
    table = sheet(antenna(), antenna(together=True))
    assert verdicts(table) == ["too-close-together"] * 2
    assert column(table, "d_keep") == pytest.approx([2 * REACH] * 2, rel=1e-4)
    assert column(table, "P_tx_max") == pytest.approx([100 * (3 / 2 / REACH) ** 2] * 2, rel=1e-4)


def test_antennas_on_one_transmitter_count_with_the_worst_of_them():
    table = sheet(antenna(distance="10 m"), antenna(distance="5 m"), antenna(distance="20 m", together=True))
    assert table["verdict"] == "kept"
    assert column(table, "load") == pytest.approx([2 * REACH / place for place in (10, 5, 5)], rel=1e-4)


def test_a_summed_distance_that_reaches_past_the_people_is_too_close():
    both = {"P_tx": "50 W", "g_i": "8 dBi", "mode": "fm", "together": True}
    table = sheet(antenna(distance="30 m", **both), antenna(bands=["70 cm"], distance="4 m", **both))
    # 97.28 V at one metre, against 27.52 V/m and 28.51 V/m, give 3.535 m and 3.412 m.
    assert column(table, "d_keep") == pytest.approx([6.947] * 2, abs=1e-3)
    assert column(table, "load") == pytest.approx([6.947 / 4] * 2, abs=1e-3)
    assert verdicts(table) == ["too-close-together"] * 2
    assert [row["worst"] for row in table["rows"]] == [False, True]


def test_verdict_distance_and_most_power_agree_however_antennas_are_combined():
    rng, passed = random.Random(15), 0
    for _ in range(60):
        antennas = [
            antenna(bands=[rng.choice(["2 m", "70 cm"])], P_tx=rng.uniform(20, 200), distance=rng.uniform(2, 20))
            | {"together": rng.random() < 0.6}
            for _ in range(rng.randint(2, 4))
        ]
        table = sheet(*antennas)
        for given, row in zip(antennas, table["rows"], strict=True):
            is_kept = row["verdict"] == "kept"
            assert is_kept == (row["values"]["load"] <= 1)
            assert not is_kept or row["values"]["d_keep"] <= given["distance"]
            passed += is_kept
        at_most = [
            each | {"P_tx": most * 0.9999} for each, most in zip(antennas, column(table, "P_tx_max"), strict=True)
        ]
        assert sheet(*at_most)["verdict"] == "kept"
    assert passed > 40


def test_a_lone_antenna_on_two_bands_at_once_is_told_what_to_do():
    table = sheet(antenna(bands=["2 m", "70 cm"], together=True))
    assert table["verdict"] == "open"
    assert any("enter it twice" in remark["message"] for remark in table["remarks"])


@pytest.mark.parametrize(
    ("antennas", "tone"),
    [([antenna(P_tx="9 W")], "good"), ([antenna(P_tx="10 W")], "warning"), ([antenna(P_tx="6 W")] * 2, "warning")],
)
def test_a_sheet_is_not_green_while_a_notification_is_or_may_be_due(antennas, tone):
    table = sheet(*antennas)
    assert (table["verdict"], table["tone"]) == ("kept", tone)


@pytest.mark.parametrize(
    "partners",
    [[], *([antenna(**{"distance": "50 m"} | fault)] for fault in (
        {"P_tx": ""}, {"P_tx": "x"}, {"bands": []}, {"distance": ""}, {"small": True}, {"g_i": "-9 dBi"},
        {"bands": ["80 m"], "distance": "13 m"},
    ))],
)  # fmt: skip
def test_an_unknown_partner_leaves_a_simultaneous_antenna_open(partners):
    table = sheet(antenna(distance="50 m", together=True), *partners)
    assert (verdicts(table)[0], column(table, "load")[0], column(table, "P_tx_max")[0]) == ("open", None, None)


@pytest.mark.parametrize(
    ("other", "due"),
    [({"P_tx": "3 W"}, False), ({"P_tx": "6 W"}, None), ({"P_tx": "6 W", "together": True}, True),
     ({"P_tx": "10 W"}, True), ({"P_tx": ""}, None)],
)  # fmt: skip
def test_the_ten_watts_are_counted_for_the_whole_site(other, due):
    assert column(sheet(antenna(P_tx="6 W"), antenna(**other)), "notify")[0] is due


@pytest.mark.parametrize("lang", ["de", "en"])
@pytest.mark.parametrize(
    "fault",
    [{"P_tx": "1.000 W"}, {"P_tx": "1,000"}, {"P_tx": "0"}, {"P_tx": "10 W ERP"}, {"g_i": "9 dB"}, {"g_i": ""},
     {"distance": "far"}, {"distance": "max. 9 m"}, {"a": "< 3 dB"},
     {"cable": "h155"}, {"bands": ["2"]}, {"bands": ["20M"]}, {"bands": ["11 m"]}, {"bands": []},
     {"bands": [f"{number} MHz" for number in range(1, 22)]}],
)  # fmt: skip
def test_an_unreadable_entry_leaves_no_figure_in_any_language(fault, lang):
    table = sheet(antenna(), antenna(**fault), lang=lang)
    assert (table["verdict"], table["rows"][1]["values"]) == ("incomplete", {})
    assert table["rows"][1]["remarks"]


@pytest.mark.parametrize(
    ("given", "verdict"),
    [({"distance": ""}, "open"), ({"antenna": "magnetic-loop"}, "open"), ({"bands": ["144 MHz"]}, "permission-open"),
     ({"bands": ["144 MHz"], "distance": ""}, "all-open"), ({"bands": ["6 m"]}, "allowed-in-part")],
)  # fmt: skip
def test_the_verdict_names_what_is_open(given, verdict):
    (row,) = sheet(antenna(**given))["rows"]
    assert row["verdict"] == verdict
    assert {remark["code"] for remark in row["remarks"]} & {"no-place", "on-edge", "small-antenna", "allowed-in-part"}


def test_austria_gets_the_powers_and_no_verdict():
    table = sheet(antenna(), country="at")
    assert {key for key, value in table["rows"][0]["values"].items() if value is not None} == {
        "P_ant",
        "P_erp",
        "P_eirp",
    }
    assert (table["verdict"], table["remarks"][0]["code"]) == ("all-open", "austria")


def test_the_worst_band_is_the_gravest_and_then_the_nearest_to_its_limit():
    def worst(*antennas):
        return [row["band"] for row in sheet(*antennas)["rows"] if row["worst"]]

    assert worst(antenna(bands=["70 cm", "2 m"])) == ["2 m"]
    assert worst(antenna(), antenna(bands=["4 m"], distance="90 m")) == ["4 m"]
    harmless = antenna(P_tx="20 W", distance="8 m", together=True)
    assert worst(harmless, antenna(bands=["20 m"], antenna="magnetic-loop", together=True)) == ["20 m"]
    assert worst(harmless, antenna(bands=["80 m"], distance="5 m", together=True)) == ["80 m"]
    assert worst(antenna(bands=["40 m", "80 m"], distance="6 m")) == ["80 m"]
    assert worst(harmless, antenna(P_tx="")) == []


def test_the_near_fields_of_an_antenna_are_told_once_and_only_for_their_bands():
    table = sheet(antenna(bands=["80 m", "40 m", "2 m"], distance="30 m"))
    told = [[each["message"] for each in row["remarks"] if each["code"] == "near-field"] for row in table["rows"]]
    assert (told[1], told[2]) == (told[0], [])
    # λ/2π at 3.5 MHz and at 7 MHz.
    assert "13.7 m (on 80 m) and 6.83 m (on 40 m)" in told[0][0]


def test_an_edit_recomputes_one_antenna(monkeypatch):
    antennas = [antenna(P_tx=f"{watts} W", bands=["2 m", "70 cm"]) for watts in range(1, 21)]
    sheet(*antennas)
    solved, solve = [], TOOL.solve
    monkeypatch.setattr(TOOL, "solve", lambda entries: solved.append(entries.numbers["P_tx"]) or solve(entries))
    sheet(*antennas[1:], antenna(P_tx="77 W", bands=["2 m", "70 cm"]))
    assert solved == [77, 77]


def test_the_command_gives_the_table_of_a_file(capsys):
    assert main(["station", str(FILE), "--json"]) == 0
    table = json.loads(capsys.readouterr().out)
    assert verdicts(table) == ["no-distance", "no-distance", "too-close"]
    # Exam question AK110 has 6.86 m by the limit for E.
    assert column(table, "d_keep") == [None, None, pytest.approx(6.86 * 28 / 27.52, rel=1e-3)]
    assert main(["station", str(FILE), "--lang=de"]) == 0
    text = capsys.readouterr().out
    for words in ("Müllerstraße", "6,99 m", "Kritischstes Band", "keine Anzeige", "August 2013", "Nahfeldberechnung"):
        assert words in text


def test_the_command_refuses_a_bad_file_and_prints_names_as_text(capsys, tmp_path):
    path = tmp_path / "a=b.json"
    path.write_text(FILE.read_text("utf-8").replace("Yagi", r"\u001b[2J\ud800"), "utf-8")
    assert main(["station", str(path)]) == 0
    assert "\x1b" not in capsys.readouterr().out
    path.write_text("{}")
    assert [main(["station", str(each)]) for each in (path, tmp_path, tmp_path / "none")] == [2, 2, 2]
    assert "not a hamcore station" in capsys.readouterr().err
