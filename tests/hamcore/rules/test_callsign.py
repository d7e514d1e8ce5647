"""Every series of the call-sign plan against its transcription, and the plan's other numbers."""

import json
import random
import re
from string import ascii_uppercase, digits

import pytest

import hamcore
from hamcore.cli import main
from hamcore.words import LANGUAGES
from tests.support.transcriptions import table
from website.calculator.view import respond

ALL_SERIES = [f"D{letter}{digit}" for letter in ascii_uppercase for digit in digits]


def look_up(call):
    return hamcore.solve("callsign", call=call).values


def listed_series(name):
    found = {}
    for names, use, licence in table(name):
        ends = [ALL_SERIES.index(end) for end in names.replace("Ø", "0").split(" – ")]
        found |= dict.fromkeys(ALL_SERIES[ends[0] : ends[-1] + 1], (use, licence))
    return found


@pytest.mark.parametrize(
    ("name", "suffixes"),
    [("standard_series", ["AA", "ZZ", "AAA", "ZZZ"]), ("club_series", ["A", "Z", "000A", "AAAA", "999999Z"])],
)
def test_every_series_from_its_first_suffix_to_its_last(name, suffixes):
    plan = listed_series(name)
    for series in ALL_SERIES:
        for suffix in suffixes:
            values = look_up(series + suffix)
            assert values["valid"] is (series in plan), series + suffix
            if series not in plan:
                continue
            use, licence = plan[series]
            current, _, remark = use.partition("(")
            uses, ending = re.findall("[A-Z]{2,}", current), re.findall("[A-Z]{2,}", remark)
            assert (values["licence"], values["uses"]) == (licence, uses)
            assert values.get("phasing_out") == ((ending or uses) if "auslaufend" in remark else None)


def test_extraterritorial_series():
    def says_so(call):
        return any("extraterritorial" in step.text for step in hamcore.solve("callsign", call=call).steps)

    for series, (use, _) in listed_series("club_series").items():
        assert says_so(f"{series}A") is ("exterritorial" in use)
    assert [each for each in listed_series("standard_series") if says_so(f"{each}AB")] == ["DP0", "DP1", "DP2", "DP8"]


@pytest.mark.parametrize(
    ("call", "kind", "licence", "time_limit"),
    [
        ("DL1ABC", "standard", "A", None),
        ("DL0ABC", "standard", "A", None),
        ("DB0ABC", "standard", "A", "5-years"),
        ("DA4AB", "standard", "E", "5-years"),
        ("DP0GVN", "standard", "A", "5-years-unless-club"),
        ("DN7AB", "standard", "E", "2028-12-31"),
        ("DA8X", "short-club", "N", "5-years"),
        ("DL100FUNK", "special-event", "A", "1-year"),
        ("DL/HB9ABC", "guest", "A", "3-months"),
        ("do/oe5xyz/p", "guest", "E", "3-months"),
        ("DL/K1A", "guest", "A", "3-months"),
        ("DL/9A1AA", "guest", "A", "3-months"),
        *((fox, "fox-hunt", None, None) for fox in ("MO", "moe", "MOI", "MOS", "MOH", "MO5")),
    ],
)
def test_kind_and_time_limit(call, kind, licence, time_limit):
    values = look_up(call)
    assert (values["valid"], values["kind"], values["licence"]) == (True, kind, licence)
    assert values.get("time_limit") == time_limit


REFUSED = {
    "forbidden-group": "DL1SOS DL1XXX DL1TTT DL1YYY DL1DDD DL1JJJ DL1PAN DL0MAYDAY DL1QOA DL1QUZ DL1QRZ DL50SOSA",
    "unused-prefix": "DE1ABC DI2AB DI0A",
    "unused-series": "DA3ABC DP3AB DQ1AB DR0AB DR7AB DN1A DN9ABCD",
    "suffix": "DL1ABCDEFGH DL12 DL12A DL1A2B DL1ABC1",
    "foreign": "HB9ABC OE5XYZ/p K1A 9A1AA 3DA0RU DS1ABC D4C E73M F/HB9ABC W1AW/4 GB100RSGB",
    "guest-prefix": "DK/HB9ABC DN/OE1AB",
    "guest-home-call": "DL/DO1ABC DL/ABC DO/p",
    "addition-order": "DL1ABC/RT DL1ABC/pT DL1ABC/p/T DL1ABC/R/T",
    "o-and-zero": "D01ABC DLOABC",
    "characters": "DL1ÄB DL1Aß DL1A.B <b>",
    "malformed": "DL DL1 DLABC 1234 MOX MO/p DL1ABC/ /DL1ABC DL1ABC//p Q1ABC",
}


@pytest.mark.parametrize(("call", "reason"), [(call, why) for why, calls in REFUSED.items() for call in calls.split()])
def test_the_reason_is_given(call, reason):
    for lang in LANGUAGES:
        answer = hamcore.solve("callsign", call=call, lang=lang)
        told_abroad = {"country", "additions"} if reason == "foreign" else set()
        values = {key: value for key, value in answer.values.items() if key not in told_abroad}
        assert values == {"call": call, "valid": False, "reason": reason}
        assert [notice.code for notice in answer.warnings] == [reason]


@pytest.mark.parametrize("call", ["DL1QNZ", "DL1QVA", "DL1QO", "DD1DD", "DL1SO/S"])
def test_the_neighbours_of_forbidden_groups_are_valid(call):
    assert look_up(call)["valid"] is True


@pytest.mark.parametrize(
    ("typed", "written", "additions", "warnings"),
    [
        (" dlØabc/p ", "DL0ABC/p", ["p"], []),
        ("dl ø abc / M", "DL0ABC/m", ["m"], []),
        ("DL1ABC/MM", "DL1ABC/mm", ["mm"], []),
        ("DL1ABC/am", "DL1ABC/am", ["am"], []),
        ("DL1ABC/tp", "DL1ABC/Tp", ["T", "p"], []),
        ("DL1ABC/T/R", "DL1ABC/TR", ["T", "R"], []),
        ("DL1ABC/Tmm", "DL1ABC/Tmm", ["T", "mm"], []),
        ("DL1ABC/Trainee", "DL1ABC/T", ["T"], []),
        ("DL1AB portabel", "DL1AB/p", ["p"], []),
        ("DL1AB p", "DL1AB/p", ["p"], []),
        ("DL1ABC maritim mobil", "DL1ABC/mm", ["mm"], []),
        ("DL1ABC-7", "DL1ABC-7", ["7"], []),
        ("DL1ABC/p/QRP", "DL1ABC/p/QRP", ["p", "QRP"], []),
        ("DL1ABC/m/m", "DL1ABC/m/m", ["m", "m"], ["additions-contradict"]),
        ("DM0ABC/T", "DM0ABC/T", ["T"], ["personal-or-club-only"]),
        ("DO1ABC/T", "DO1ABC/T", ["T"], []),
        ("DN9ABC/p", "DN9ABC/p", ["p"], []),
        ("DN9ABC/T", "DN9ABC/T", ["T"], ["training-class"]),
        ("dn9abc trainee", "DN9ABC/T", ["T"], ["training-class"]),
        ("DA8AB/tp", "DA8AB/Tp", ["T", "p"], ["training-class"]),
        ("DP8A/T", "DP8A/T", ["T"], ["training-class"]),
        ("DR3ABC/TR", "DR3ABC/TR", ["T", "R"], ["training-class", "remote-class-a"]),
        ("DO1ABC/R", "DO1ABC/R", ["R"], ["remote-class-a"]),
        ("HB9/DL1ABC/p", "HB9/DL1ABC/p", ["p"], ["abroad"]),
        ("VP2E/DL1ABC", "VP2E/DL1ABC", [], ["abroad"]),
        ("DN1ABC", "DN1ABC", [], ["phasing-out"]),
    ],
)
def test_spellings_and_additions(typed, written, additions, warnings):
    answer = hamcore.solve("callsign", call=typed)
    assert [answer.values[key] for key in ("valid", "written", "additions")] == [True, written, additions]
    assert [notice.code for notice in answer.warnings] == warnings


def test_any_text_gets_an_answer_or_an_input_error():
    chance = random.Random(61)
    pieces = [
        *"//--  019ØøTRpmAQß²٣İ<&{}\0\n\ud800",
        "DL",
        "DO",
        "DA0",
        "DL1AB",
        "HB9X",
        "MO",
        "/T",
        "/p",
        "mobil",
        "SOS",
    ]
    verdicts = []
    for _ in range(1500):
        start = chance.choice(["", "DL1", "DB0AB", "DL/"])
        call = start + "".join(chance.choices(pieces, k=chance.choice([1, 2, 3, 5, 150])))
        lang = chance.choice(LANGUAGES)
        page = "".join(respond({"id": "callsign", "lang": lang, "entries": [("call", call)]})["regions"].values())
        assert "<&" not in page
        try:
            answer = hamcore.solve("callsign", call=call, lang=lang)
        except hamcore.InputError as refusal:
            assert refusal.field == "call"
            continue
        json.dumps(answer.to_dict())
        assert all(f'data-result="{key}"' in page for key in answer.derived), call
        verdicts.append(answer.values.get("valid"))
        if verdicts[-1]:
            again = look_up(answer.values["written"])
            assert again | {"call": ""} == answer.values | {"call": ""}, call
    assert min(verdicts.count(True), verdicts.count(False)) > 100


def test_the_command_line_says_that_it_is_no_register(capsys):
    assert main(["callsign", "call=dn9abc/p"]) == 0
    report = capsys.readouterr().out
    for text in ("valid = yes", "licence = N", "Personal (PZ)", "not whether the call sign has been issued"):
        assert text in report
