"""Signal chain and S-meter. The tables and the chain are those of the decibel primer."""

import re

import pytest

from hamcore import InputError, catalog, solve
from hamcore.messages import Conflict
from website.calculator.attempt import Attempt
from website.tools.s_meter.table import s_meter_table
from website.tools.s_meter.view import extend

READINGS = ["S9 + 20 dB", "S9 + 10 dB", *(f"S{units}" for units in range(9, 0, -1))]
PRINTED = {
    "hf": (
        [-53, -63, -73, -79, -85, -91, -97, -103, -109, -115, -121],
        [501, 158, 50, 25, 13, 6.3, 3.2, 1.6, 0.79, 0.4, 0.2],
    ),
    "vhf": (
        [-73, -83, -93, -99, -105, -111, -117, -123, -129, -135, -141],
        [50.1, 15.8, 5, 2.5, 1.3, 0.63, 0.32, 0.16, 0.08, 0.04, 0.02],
    ),
}


@pytest.mark.parametrize("band", PRINTED)
def test_the_primers_tables(band):
    table = s_meter_table("en").split("<table")[1 + list(PRINTED).index(band)].replace("−", "-")
    for reading, dbm, microvolts in zip(READINGS, *PRINTED[band], strict=True):
        values = solve("s-meter", band=band, s=reading).values
        assert (values["p_dBm"], values["U"]) == (dbm, pytest.approx(microvolts * 1e-6, rel=0.04))
        assert solve("s-meter", band=band, p_dBm=dbm).show("s") == reading
        assert re.search(f">{re.escape(reading)}</th><td>{dbm}</td><td>{dbm + 107}</td>", table)


@pytest.mark.parametrize(
    ("text", "dbm"),
    [
        *((text, -53) for text in ("S9+20", "s9 + 20 dB", "9+20", "S 9 plus 20db", "20 dB über S9", "20 over 9")),
        *((text, -82) for text in ("S7,5", "7.5", 7.5, "S7+3", "S8 − 3 dB")),
        ("S0", -127),
        ("S1-10", -131),
    ],
)
def test_readings(text, dbm):
    answer = solve("s-meter", s=text)
    assert answer.values["p_dBm"] == dbm
    assert [notice.code for notice in answer.warnings] == ["below-s1"] * (dbm < -121)


@pytest.mark.parametrize(
    ("given", "reading"),
    [({"U": "50 µV"}, "S9"), ({"U": "54 dBµV"}, "S9+20"), ({"p_dBm": "-82"}, "S7.5"), ({"p_dBm": "-133 dBm"}, "S1-12")],
)
def test_a_level_gets_its_reading(given, reading):
    assert solve("s-meter", **given).values["s"] == reading


def test_two_readings():
    values = solve("s-meter", s="S9+20", s2="S8").values
    assert (values["difference"], values["power_ratio"]) == (-26, pytest.approx(1 / 398.1, rel=1e-4))
    assert solve("s-meter", s2="S8").missing == ["s", "p_dBm", "U"]


@pytest.mark.parametrize(
    ("given", "first", "second", "dbm"),
    [
        ({"s": "S8", "difference": "10 dB"}, "S8", "S9+4", -79),
        ({"s": "S9+10", "difference": "-22"}, "S9+10", "S7", -63),
        ({"s": "S5", "difference": 0}, "S5", "S5", -97),
        ({"s2": "S9+4", "difference": "+10 dB"}, "S8", "S9+4", -79),
        ({"s2": "S7", "difference": "−3 dB", "band": "vhf"}, "S7.5", "S7", -102),
        ({"p_dBm": "-97 dBm", "difference": 6}, "S5", "S6", -97),
        ({"U": "50 µV", "difference": 20}, "S9", "S9+20", -73),
        ({"s": "S4", "s2": "S7", "difference": 18}, "S4", "S7", -103),
    ],
)
def test_a_difference_gives_the_missing_reading(given, first, second, dbm):
    answer = solve("s-meter", **given)
    assert (answer.values["s"], answer.values["s2"], answer.warnings) == (first, second, [])
    assert answer.values["p_dBm"] == pytest.approx(dbm, abs=0.02)


def test_a_difference_alone_gives_its_ratios():
    values = solve("s-meter", difference="-20 dB").values
    assert [values[key] for key in ("power_ratio", "voltage_ratio", "s_units")] == pytest.approx([0.01, 0.1, -10 / 3])


def test_a_difference_may_lead_off_the_scale_but_not_contradict_the_readings():
    answer = solve("s-meter", s="S2", difference=-10)
    assert (answer.values["s2"], [(each.code, each.field) for each in answer.warnings]) == (
        "S1-4",
        [("below-s1", "s2")],
    )
    with pytest.raises(Conflict):
        solve("s-meter", s="S4", s2="S7", difference=-18)


@pytest.mark.parametrize(
    ("given", "lead"),
    [
        ({"s": "S8", "difference": "10"}, "S9 + 4 dB"),
        ({"s2": "S9+4", "difference": "10"}, "S8"),
        ({"s": "S8", "s2": "S9+4"}, "10 dB"),
        ({"difference": "10"}, "× 10"),
    ],
)
def test_the_summary_leads_with_what_was_not_given(given, lead):
    response = {"regions": {}}
    extend(response, Attempt(catalog.get("s-meter"), given.items(), "en"))
    assert re.search(">([^<]+)<", response["regions"]["summary"])[1] == lead


def test_levels_must_agree():
    assert solve("s-meter", s="S9", U="50 µV").values["p_dBm"] == -73
    with pytest.raises(Conflict):
        solve("s-meter", s="S9", U="5 µV")


@pytest.mark.parametrize("text", ["S10", "59", "S9+", "S9,5", "loud", "S9+2 0", "S9+999", "S5-7"])
def test_what_is_no_reading(text):
    with pytest.raises(InputError) as refusal:
        solve("s-meter", s="S1", s2=text)
    assert refusal.value.field == "s2"


@pytest.mark.parametrize(
    ("stages", "ratio"),
    [
        ("7,55; 0,62; 19,3; 18 %", 7.55 * 0.62 * 19.3 * 0.18),
        ("10db;−20 dB;", 0.1),
        ("x4; ×2; 5x; 2-fach; 1/8", 10),
        ("PA: 20 dB\nKabel 2 = 50 %; ; 2:1", 100),
        ("10 dBd", 10),
        (2, 2),
    ],
)
def test_chains(stages, ratio):
    values = solve("signal-chain", stages=stages, P_in="30 dBm").values
    assert values["power_ratio"] == values["P_out"] == pytest.approx(ratio)
    assert 10 ** (values["g"] / 10) == pytest.approx(10 ** (values["s_units"] * 0.6)) == ratio


def test_the_level_after_each_stage():
    steps = solve("signal-chain", stages="20 dB; 10 %", P_in="1 W").steps
    assert [step.result for step in steps] == ["+20 dB, 50 dBm = 100 W", "+10 dB, 40 dBm = 10 W"]


@pytest.mark.parametrize(
    ("stage", "code"),
    [
        *((text, "signed-factor") for text in ("-3", "+3", "0", "-38 %")),
        *((text, "not-a-stage") for text in ("3 W", "3 dB, 4 dB", "cable", "inf", "inf dB")),
        ("10 dBm", "level-is-no-stage"),
        ("500 dB", "out-of-range"),
    ],
)
def test_a_refusal_names_its_stage(stage, code):
    with pytest.raises(InputError, match=r"^Stage 2: ") as refusal:
        solve("signal-chain", stages=f"3 dB; {stage}")
    assert (refusal.value.field, refusal.value.code) == ("stages", code)
