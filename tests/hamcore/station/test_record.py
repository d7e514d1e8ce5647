import json
from pathlib import Path
from urllib.parse import parse_qsl, urlencode

import pytest

from hamcore.json_files import Unreadable
from hamcore.station import link, record

TEXT = Path(__file__).with_name("station-version-1.json").read_text("utf-8")
STATION = record.from_text(TEXT)


def test_version_1_opens_whole():
    assert STATION.to_dict() == json.loads(TEXT)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_a_file_opens_as_editors_save_it(encoding):
    assert record.from_file(TEXT.replace("\n", "\r\n").encode(encoding)) == STATION


def test_a_file_may_be_written_by_hand():
    antenna = {"bands": "40 m; 20 m", "P_tx": 100, "l": 1.125, "cable": "RG-213/U", "mode": "SSB", "a": None}
    station = record.from_dict({"format": "hamcore-station", "version": 1, "licence": "hb9", "antennas": [antenna]})
    assert (station.country, station.licence) == ("ch", "HB9")
    expected = {"bands": ["40 m", "20 m"], "P_tx": "100 W", "l": "1.1250 m", "cable": "rg213-mp", "mode": "ssb"}
    assert station.antennas[0].to_dict() == expected


@pytest.mark.parametrize(
    ("old", "new", "code", "where"),
    [
        ("hamcore-station", "hamcore-practice", "foreign", ""),
        ('"version": 1', '"version": 2', "newer", ""),
        ('"version": 1', '"version": true', "damaged", "version"),
        ('"de"', '"fr"', "damaged", "country"),
        ('"name": "Yagi"', '"togehter": true', "damaged", "2.togehter"),
        ('"name": "Yagi"', '"together": "false"', "damaged", "2.together"),
        ('"name": "Yagi"', '"P_tx": "750 W"', "damaged", "P_tx"),
        ('"75 W"', "NaN", "damaged", "2.P_tx"),
        ("rg213-mp", "rope", "damaged", "1.cable"),
        ('"antennas": [', '"antennas": [' + "{}," * 19, "too-many", ""),
        ('"antennas": [', '"antennas": [7,', "damaged", "antennas 1."),
        ("]\n}", "", "damaged", "11"),
        ('"Yagi"', "[" * 5000, "damaged", ""),
        ("Yagi", "y" * 500_000, "too-large", ""),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_file_is_refused_with_the_place(old, new, code, where):
    with pytest.raises(Unreadable) as refusal:
        record.from_file(TEXT.replace(old, new).encode())
    assert (refusal.value.code, refusal.value.where) == (code, where)
    assert "{" not in record.refusal(refusal.value, "file", "fr")


def test_any_name_survives_file_and_link():
    name = '<b>&"\\ #?=1.name; 📻' + "[" * 30
    antenna = STATION.antennas[0]._replace(name=name, together=True)
    station = STATION._replace(name="true", long_hours=True, antennas=(antenna,) * 20)
    assert record.from_text(json.dumps(station.to_dict())) == station
    assert link.from_query(parse_qsl(urlencode(link.to_query(station)) + "&utm_source=x")) == station


def test_a_link_that_is_cut_anywhere_is_refused():
    query = urlencode(link.to_query(STATION._replace(antennas=STATION.antennas * 5)))
    for length in range(len(query)):
        with pytest.raises(Unreadable):
            link.from_query(parse_qsl(query[:length]))


@pytest.mark.parametrize(("data", "code"), [(b"\x89PNG\r\n\x1a\n", "foreign"), (b' {"name": "M\xfcller"}', "damaged")])
def test_only_a_text_is_told_to_change_its_encoding(data, code):
    with pytest.raises(Unreadable) as refused:
        record.from_file(data)
    assert (refused.value.code, refused.value.cause == "encoding") == (code, code == "damaged")
