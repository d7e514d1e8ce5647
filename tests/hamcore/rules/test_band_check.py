"""The band check's conditions, powers and edges. Expected values are those of the ordinances."""

import json
import random

import pytest

import hamcore
from hamcore import catalog
from hamcore.calculator import Choice
from hamcore.cli import main
from hamcore.rules import germany, switzerland
from hamcore.words import LANGUAGES
from tests.support.transcriptions import hertz, table
from website.calculator.view import respond


def ask(question):
    """`145MHz A P_tx=5`: frequency, class and further keys."""
    f, licence, *more = question.split()
    return hamcore.solve("band-check", f=f, licence=licence, **dict(pair.split("=") for pair in more))


def warnings(answer):
    return [notice.code for notice in answer.warnings]


# Conditions 1, 3, 4, 6, 7, 8, 9 and 16.
@pytest.mark.parametrize(
    ("question", "widest"),
    [
        ("136.7kHz A", 800),
        ("475kHz A", 800),
        ("10.12MHz A", 800),
        ("3650kHz E", 2700),
        ("28.5MHz N", 7e3),
        ("29.3MHz N", 40e3),
        ("51MHz A", 12e3),
        ("145MHz A", 40e3),
        ("145MHz A emission=am-tv", 40e3),
        ("435MHz A", 2e6),
        ("435MHz A emission=am-tv", 7e6),
        ("435MHz A emission=digital-tv", 2e6),
        ("435MHz A emission=fm-tv", 2e6),
        ("1280MHz A", 2e6),
        ("1280MHz A emission=am-tv", 7e6),
        ("1280MHz A emission=digital-tv", 7e6),
        ("1280MHz A emission=fm-tv", 18e6),
        ("2360MHz A", 10e6),
        ("2360MHz A emission=am-tv", 20e6),
        ("2360MHz A emission=fm-tv", 20e6),
        ("2360MHz A emission=digital-tv", 20e6),
    ],
)
def test_bandwidth_limit(question, widest):
    assert ask(question).values["max_bandwidth"] == widest
    assert ask(f"{question} bandwidth={widest}").values["allowed"] is True
    assert ask(f"{question} bandwidth={widest + 1}").values["reasons"] == ["too-wide"]


@pytest.mark.parametrize("question", ["24.02GHz A", "47.1GHz A", "245GHz E", "145MHz HB9"])
def test_no_bandwidth_limit_is_invented(question):
    assert ask(question).values["max_bandwidth"] is None


@pytest.mark.parametrize(
    ("question", "reasons"),
    [
        ("137kHz A notified=true", []),
        ("137kHz A notified=false", ["notify-site"]),
        ("475kHz A notified=false", []),
        ("29.006MHz A bandwidth=12k", []),
        ("29.005MHz A bandwidth=12k", ["too-wide"]),
        ("50.2MHz A polarisation=horizontal site=fixed", []),
        ("50.2MHz A polarisation=vertical", ["horizontal-only"]),
        ("51MHz A polarisation=circular site=mobile", ["horizontal-only", "fixed-only"]),
        ("51MHz A site=portable", ["fixed-only"]),
        ("145MHz A polarisation=vertical site=mobile contest=true", []),
        ("50.2MHz HB9 polarisation=vertical site=mobile", []),
        ("137kHz A contest=true", ["no-contest"]),
        ("10.12MHz A contest=true weekend=true", ["no-contest"]),
        ("1870kHz A contest=true", ["contest-at-weekends"]),
        ("1900kHz E contest=true weekend=true", []),
        ("1830kHz E contest=true", []),
        ("10.12MHz A station=repeater", ["no-remote-control"]),
        ("1900kHz A station=repeater weekend=true", ["no-remote-control"]),
        ("10.12MHz A station=remote", []),
        ("10.12MHz A station=automatic", []),
        ("145MHz E station=remote", ["remote-class-a"]),
        *((f"1255MHz A station={kind}", ["attended-only"]) for kind in ("remote", "repeater", "automatic", "link")),
        ("1246MHz A station=repeater bandwidth=2M", []),
        ("1246.1MHz A station=repeater bandwidth=2M", ["attended-only"]),
        ("7.099MHz A satellite=uplink bandwidth=2.7k", ["no-satellites"]),
        ("136GHz A satellite=uplink bandwidth=1M", []),
        ("1250MHz HB9 notified=false", ["notify-use"]),
        ("1250MHz HB9 notified=true", []),
        ("2350MHz HB9 P_tx=20 notified=false", []),
        ("2350MHz HB9 P_tx=21 notified=false", ["too-much-power"]),
        ("2350MHz HB9 P_tx=100 notified=true", []),
        ("435MHz HB3 satellite=uplink bandwidth=3k", ["no-satellites"]),
        ("145.999MHz A bandwidth=50k P_tx=751", ["too-wide", "too-much-power", "over-edge"]),
        ("70.03MHz HB9 bandwidth=200k", ["over-edge"]),
    ],
)
def test_condition(question, reasons):
    answer = ask(question)
    assert answer.values["allowed"] is (not reasons)
    assert answer.values.get("reasons", []) == reasons
    assert set(reasons) <= set(warnings(answer))


@pytest.mark.parametrize(
    ("question", "reminders"),
    [
        ("137kHz A", ["notify-site"]),
        ("50.2MHz A", ["horizontal-only", "fixed-only"]),
        ("145.6MHz A station=repeater", ["assigned-frequency"]),
        ("1280MHz A station=link", ["assigned-frequency", "link-on-application"]),
        ("450GHz A", ["terms-in-gazette"]),
        ("1250MHz HB9", ["notify-use"]),
        ("2350MHz HB9 P_tx=21", ["notify-high-power"]),
        ("2350MHz HB9 P_tx=20", []),
        ("145.6MHz HB9 station=repeater", ["station-not-covered"]),
        ("146MHz A", ["on-edge"]),
        ("14349kHz A", ["near-edge"]),
        ("14345kHz A", []),
        ("144.05MHz A bandwidth=2.7k", ["wider-than-plan"]),
        ("432.492MHz A", ["segment-corrected"]),
    ],
)
def test_what_is_allowed_may_come_with_a_reminder(question, reminders):
    answer = ask(question)
    assert (answer.values["allowed"], warnings(answer)) == (True, reminders)


@pytest.mark.parametrize(
    ("question", "watts", "kind"),
    [
        # Condition 15.
        ("1870kHz A", 75, "PEP"),
        ("1870kHz A weekend=true", 750, "PEP"),
        ("1900kHz E weekend=true", 100, "PEP"),
        ("51MHz A weekend=true", 25, "PEP"),
        # Condition 11.
        ("1246.999MHz A", 750, "PEP"),
        ("1247MHz A", 3.05, "ERP"),
        ("1263MHz E", 3.05, "ERP"),
        ("1263.001MHz E", 75, "PEP"),
        ("1264MHz A bandwidth=2M", 750, "PEP"),
        ("1265MHz A bandwidth=7M emission=am-tv", 3.05, "ERP"),
        # Paragraph 1, and conditions 12 and 17.
        ("1870kHz A station=automatic", 50, "ERP"),
        ("10.14MHz A station=automatic", 50, "ERP"),
        ("28.2MHz A station=automatic", 750, "PEP"),
        ("145.6MHz A station=repeater", 50, "ERP"),
        ("145.6MHz N station=repeater", 6.1, "ERP"),
        ("145.6MHz A station=remote", 750, "PEP"),
        ("145.9MHz A station=automatic satellite=downlink", 750, "PEP"),
        ("439.9MHz A station=link", 50, "ERP"),
        ("5700MHz A station=link", 1000, "ERP"),
        ("5700MHz A station=repeater", 50, "ERP"),
        # Between two rows the stricter limit holds.
        ("1850kHz A", 75, "PEP"),
        ("1849kHz A bandwidth=2k", 750, "PEP"),
        ("1849kHz A bandwidth=2.7k", 75, "PEP"),
        ("1889kHz A bandwidth=2.7k", 10, "PEP"),
        ("50.399MHz A bandwidth=12k", 25, "PEP"),
        ("2350MHz HB9 notified=false", 20, "PEP"),
    ],
)
def test_power_limit(question, watts, kind):
    values = ask(question).values
    assert (values["allowed"], values["max_power"], values["power_kind"]) == (True, watts, kind)


def test_a_signal_across_two_rows_takes_the_stricter_status_and_bandwidth():
    assert ask("1850kHz A bandwidth=1k").values["status"] == "secondary"
    assert ask("24.05GHz A bandwidth=1M").values["max_bandwidth"] == 10e6
    assert ask("29MHz A").values["max_bandwidth"] == 7e3


SATELLITES = {
    "primary": "7 000 – 7 100 kHz; 14 000 – 14 250 kHz; 18 068 – 18 168 kHz; 21 000 – 21 450 kHz; 24 890 – 24 990 kHz; "
    "28 – 29,7 MHz; 144 – 146 MHz; 24 – 24,05 GHz; 47 – 47,2 GHz; 134 – 136 GHz; 248 – 250 GHz",
    "secondary": "435 – 438 MHz; 1 260 – 1 270 MHz; 2 400 – 2 450 MHz; 5 650 – 5 670 MHz; 5 830 – 5 850 MHz; "
    "10,45 – 10,50 GHz; 76 – 81 GHz; 136 – 141 GHz; 241 – 248 GHz",
}
ONE_WAY = {1260e6: "uplink", 5650e6: "uplink", 5830e6: "downlink"}


def test_condition_13_at_every_edge():
    ranges = [(*hertz(span), status) for status, spans in SATELLITES.items() for span in spans.split("; ")]
    edges = {edge for row in table("germany")[:-1] for edge in hertz(row[1])} | {e for r in ranges for e in r[:2]}
    for f in (edge + step for edge in edges for step in (-1, 1)):
        low, status = next(((low, status) for low, high, status in ranges if low < f < high), (None, None))
        for direction in ("uplink", "downlink"):
            values = ask(f"{f} A satellite={direction}").values
            assert values["allowed"] is (status is not None and ONE_WAY.get(low, direction) == direction), f
            assert status is None or values["status"] == status


@pytest.mark.parametrize(("low", "high"), [(444, 453), (510, 546), (711, 730), (909, 926), (945, 951), (956, None)])
def test_condition_14(low, high):
    for edge, outwards in [(low, -1), (high, 1)] if high else [(low, -1)]:
        values = ask(f"{edge}GHz E").values
        assert (values["allowed"], values["max_power"], values["status"]) == (True, None, None)
        assert ask(f"{edge * 10**9 + outwards} A").values["reasons"] == ["outside-bands"]
        assert ask(f"{edge}GHz N").values["allowed"] is ask(f"{edge}GHz HB9").values["allowed"] is False
    assert ask(f"{low + 1}GHz A P_tx=1mW").values["allowed"] is None


@pytest.mark.parametrize(
    ("question", "allowed"),
    [
        ("145MHz N P_erp=6.1", True),
        ("145MHz N P_eirp=10", True),
        ("145MHz N P_tx=10 g_i=0", True),
        ("145MHz N P_tx=6.1 g_d=0", True),
        ("145MHz N P_erp=6.11", False),
        ("145MHz N P_eirp=10.02", False),
        ("1255MHz A P_erp=3.05", True),
        ("1255MHz A P_eirp=5", True),
        ("1255MHz A P_erp=3.06", False),
        ("5360kHz A P_eirp=15", True),
        ("475kHz HB9 P_erp=3.05", True),
        ("475kHz HB9 P_eirp=5.01", False),
        # 5 W and 2 dB net gain over a dipole are 7,9 W ERP; with none, 5 W.
        ("145MHz N P_tx=5 g_d=3 a=1", False),
        ("145MHz N P_tx=5 g_d=3 a=3", True),
        # A PEP limit ignores the antenna.
        ("145MHz E P_tx=75 g_d=20", True),
        ("145MHz E P_tx=76 g_d=-20 a=10", False),
        ("145MHz E P_erp=500 g_d=10", True),
        # Both limits hold at once.
        ("1255MHz E P_tx=100 g_d=-20", False),
        ("1255MHz E P_tx=100", False),
        # Unlike cannot be compared with unlike.
        ("145MHz N P_tx=1mW", None),
        ("145MHz N P_tx=100 a=3", None),
        ("1255MHz A P_tx=1", None),
        ("145MHz E P_erp=1", None),
    ],
)
def test_like_is_compared_with_like(question, allowed):
    answer = ask(question)
    assert answer.values["allowed"] is allowed
    assert bool(set(warnings(answer)) - {"notify-station"}) is not bool(allowed)


def test_limits_are_told_both_ways():
    for question, text in [("145MHz N", "6.1 W ERP (10 W EIRP)"), ("1255MHz A", "3.05 W ERP (5 W EIRP)")]:
        assert any(text in step.text for step in ask(question).steps)


def test_the_advice_on_power_and_gain_keeps_the_limit():
    answer = ask("145MHz N g_d=9 a=2")
    assert answer.values["P_tx_max"] == pytest.approx(6.1 / 10**0.7)
    for gain in range(-5, 20):
        shown = ask(f"145MHz N g_d={gain}").show("P_tx_max").replace(" ", "")
        assert ask(f"145MHz N g_d={gain} P_tx={shown}").values["allowed"] is True
    # 10·lg(6,1 / 5) = 0,864 dB, and the cable takes 1 dB.
    assert "at most 1.86 dBd" in ask("145MHz N P_tx=5 a=1").warnings[0].message


@pytest.mark.parametrize(
    ("question", "band"),
    [
        ("27.185MHz A", "10 m"),
        ("7.3MHz N", "40 m"),
        ("7.1MHz E", "80 m"),
        ("70.2MHz A", "6 m"),
        ("70.07MHz HB9", "4 m"),
    ],
)
def test_the_nearest_band_is_named(question, band):
    answer = ask(question)
    assert (answer.values["allowed"], answer.values["nearest_band"]) == (False, band)


def test_a_number_without_a_unit_is_not_guessed_but_queried():
    for text, meant in [("145,5", "145.5 MHz"), ("7100", "7100 kHz")]:
        answer = ask(f"{text} A")
        assert answer.values["allowed"] is False
        assert meant in next(each.message for each in answer.warnings if each.code == "doubtful-unit")


@pytest.mark.parametrize(
    ("f", "modes", "usage"),
    [
        ("145.5MHz", "voice", ["fm-calling"]),
        ("144.1MHz", "cw", ["random-ms"]),
        ("144.5MHz", "all", ["image-centre"]),
        ("144.155MHz", "ssb", ["eme"]),
        ("432.192MHz", "ssb", None),
        ("431.7MHz", "all", ["input-7600", "input-1600"]),
        ("145.57MHz", None, None),
        ("28.5MHz", "all", None),
    ],
)
def test_band_plan_advice(f, modes, usage):
    values = ask(f"{f} HB3").values
    assert (values["allowed"], values.get("iaru_modes"), values.get("iaru_usage")) == (True, modes, usage)


def test_too_few_values_and_bad_ones():
    assert hamcore.solve("band-check", f="145 MHz").missing == ["licence"]
    assert hamcore.solve("band-check", f=1.9e6, licence="a", weekend=True).values["max_power"] == 750
    for key, text in [("f", "-1"), ("licence", "OE"), ("bandwidth", "0"), ("a", "3 dB gain"), ("max_power", "5")]:
        with pytest.raises(hamcore.InputError) as refusal:
            hamcore.solve("band-check", **{"f": "145 MHz", "licence": "A", key: text})
        assert refusal.value.field == key


def test_on_a_page_an_older_gain_gives_way_and_the_frequency_stays():
    entries = [("f", "145 MHz"), ("licence", "N"), ("g_d", "9"), ("P_tx", "5"), ("g_i", "0")]
    states = respond({"id": "band-check", "lang": "en", "entries": entries})["states"]
    assert (states["f"], states["licence"], states["g_d"]) == ("given", "given", "superseded")


def test_any_question_gets_a_verdict_with_every_derived_value_on_the_page():
    chance = random.Random(4)
    choices = {key: field for key, field in catalog.get("band-check").fields.items() if isinstance(field, Choice)}
    watts, gains = ["1e-40", "1", "30", "900", "1e40"], ["-390", "0", "12", "390"]
    numbers = {"bandwidth": ["1e-9", "500", "3k", "8M", "1e40"], "a": ["0", "3", "400"]}
    numbers |= {"P_tx": watts, "P_erp": watts, "P_eirp": watts, "g_d": gains, "g_i": gains}
    edges = [edge for row in (*germany.USABLE_ROWS[:-1], *switzerland.ROWS) for edge in row.span]
    for _ in range(200):
        given = {key: chance.choice(field.options) for key, field in choices.items() if chance.random() < 0.5}
        given |= {key: chance.choice(texts) for key, texts in numbers.items() if chance.random() < 0.2}
        f = chance.choice([*edges, 1e-40, 145.5, 1e40]) + chance.choice([0, 0, 900, 2e6])
        given |= {"f": repr(f), "licence": chance.choice(choices["licence"].options)}
        lang = chance.choice(LANGUAGES)
        regions = respond({"id": "band-check", "lang": lang, "entries": list(given.items())})["regions"]
        try:
            answer = hamcore.solve("band-check", **given, lang=lang)
        except hamcore.InputError:
            continue
        json.dumps(answer.to_dict(), allow_nan=False)
        page = "".join(regions.values())
        assert all(f'data-result="{key}"' in page for key in answer.derived), given
        assert ('data-tone="good"' in regions["summary"]) <= (answer.values["allowed"] is True)


def test_the_command_line_gives_verdict_reason_and_date(capsys):
    assert main(["band-check", "f=145,5MHz", "licence=N", "P_tx=10W", "g_d=0"]) == 0
    report = capsys.readouterr().out
    assert report.startswith("allowed = no")
    for text in ("10 W ERP is more than the permitted 6.1 W ERP (10 W EIRP)", "FM calling", "June 2024"):
        assert text in report
