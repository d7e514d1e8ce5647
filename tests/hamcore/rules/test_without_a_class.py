"""What the band check and the call-sign tool tell beside their verdicts."""

import pytest

from hamcore import InputError, solve
from website.calculator.view import respond


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"f": "160 m"}, {"f_low": 1810e3, "f_high": 2000e3, "range_name": "MF"}),
        ({"f": "10 m"}, {"f_low": 28e6, "f_high": 29.7e6, "range_name": "HF", "repeater_shift": None}),
        ({"f": "13 cm"}, {"f_low": 2320e6, "f_high": 2450e6, "range_name": "UHF"}),
        ({"f": "4 m"}, {"band": "4 m", "range_name": "VHF"}),
        ({"f": "27.5 MHz"}, {"band": None, "nearest_band": "10 m", "range_name": "HF"}),
        ({"f": "30 MHz"}, {"range_name": "HF", "range_low": 3e6, "range_high": 30e6}),
        ({"range_low": "30 MHz", "range_high": "300 MHz"}, {"range_name": "VHF"}),
        ({"f": "2 m"}, {"repeater_shift": 600e3, "repeater_input": "below", "f_output": None}),
        ({"f": "70 cm"}, {"repeater_shift": 7.6e6}),
        ({"f": "145.6375 MHz"}, {"f_input": 145.0375e6, "iaru_modes": "repeater-output"}),
        ({"f": "431.3 MHz"}, {"f_output": 438.9e6}),
        ({"f": "434.7 MHz"}, {"repeater_shift": None}),
        ({"bandwidth": "12 kHz"}, {"edge_distance": 6e3}),
        ({"P_tx": "5 W", "g_d": "1 dBd"}, {"must_notify": True}),
        ({"P_tx": "5 W", "g_d": "0 dBd"}, {"must_notify": False}),
        ({"P_eirp": "10 W"}, {"must_notify": True}),
        ({"P_eirp": "50 W", "site": "mobile"}, {"must_notify": False}),
        ({"P_eirp": "50 W", "licence": "HB9"}, {"must_notify": None}),
    ],
)
def test_band_facts(given, expected):
    values = solve("band-check", **given).values
    assert {key: values.get(key) for key in expected} == expected
    assert "allowed" not in values


@pytest.mark.parametrize(
    "given",
    [{"range_low": 3e6, "range_high": 50e6}, {"range_low": 9e6, "range_high": 5e6}, {"f": 145e6, "range_low": 3e6}],
)
def test_ends_must_lie_in_one_range(given):
    with pytest.raises(InputError):
        solve("band-check", **given)


def page(**typed):
    request = {"id": "band-check", "lang": "de", "entries": list(typed.items()), "by_hand": list(typed)}
    return respond(request)["regions"]


def test_the_page_shows_edges_and_plan_without_a_class():
    regions = page(f="145,5 MHz")
    assert 'data-result="f_high" data-value="146000000"' in regions["rules:facts"]
    assert 'data-result="iaru_usage"' in regions["rules:plan"]


@pytest.mark.parametrize(
    ("typed", "key", "words"),
    [
        ({"f": "7,199 MHz ± 3 kHz"}, "f", ["7,202 MHz", "Kein Amateurband", "Bandbreite"]),
        ({"f": "7,1 MHz", "P_tx": "750 W ± 10 %"}, "P_tx", ["825 W", "genauen Wert"]),
    ],
)
def test_an_undecided_verdict_has_its_reason_and_remedy_beside_the_field(typed, key, words):
    message = page(**typed, licence="A")[f"message:{key}"]
    assert [word for word in words if word not in message] == []


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"call": "VE3ABC/mm"}, {"valid": False, "country": "canada", "additions": ["mm"]}),
        ({"call": "HB0ABC"}, {"country": None}),
        ({"call": "FK8AB"}, {"country": None}),
        ({"call": "DL1ABC/p", "visiting": "Schweiz"}, {"call_abroad": "HB9/DL1ABC/p"}),
        ({"call": "DO1ABC", "visiting": "switzerland"}, {"call_abroad": "HB3/DO1ABC"}),
        ({"call": "DN9ABC", "visiting": "switzerland"}, {"call_abroad": None}),
        ({"call": "DL0ABC", "visiting": "switzerland"}, {"call_abroad": None}),
        ({"call": "DL/OE1AB", "visiting": "switzerland"}, {"call_abroad": None}),
        ({"addition": "/p"}, {"compulsory": False}),
        ({"addition": "T"}, {"compulsory": True}),
    ],
)
def test_call_signs_abroad_and_additions(given, expected):
    answer = solve("callsign", **given)
    assert {key: answer.values.get(key) for key in expected} == expected
    assert not answer.needs
