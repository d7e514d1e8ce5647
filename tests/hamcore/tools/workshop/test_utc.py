import calendar
import random
import re
from datetime import datetime, timedelta

import pytest

from hamcore import InputError, solve
from website.calculator.view import respond


def test_both_directions_against_datetime():
    chance = random.Random(6)
    for _ in range(300):
        first = datetime(chance.choice([2000, 2024, 2027, 2100]), chance.randint(1, 12), 1)
        utc = first + timedelta(minutes=chance.randint(-200, 200))
        zone, hours = chance.choice([("cet", 1), ("cest", 2)])
        local = utc + timedelta(hours=hours)
        there = solve("utc", zone=zone, utc=f"{utc:%H%M}", date=f"{utc:%d.%m.%Y}").values
        back = solve("utc", zone=zone, time=f"{local:%H:%M}", date=f"{local:%Y-%m-%d}").values
        assert (there["time"], there["local_date"]) == (f"{local:%H:%M}", f"{local:%Y-%m-%d}")
        assert (back["utc"], back["utc_date"]) == (f"{utc:%H:%M}", f"{utc:%Y-%m-%d}")


@pytest.mark.parametrize(("month", "before", "after"), [(3, "cet", "cest"), (10, "cest", "cet")])
def test_the_clocks_change_at_one_on_the_last_sunday(month, before, after):
    for year in range(2020, 2032):
        date = f"{max(week[6] for week in calendar.monthcalendar(year, month))}.{month}.{year}"
        for time, right, wrong in (("00:59", before, after), ("01:00", after, before)):
            assert solve("utc", zone=right, utc=time, date=date).warnings == []
            assert solve("utc", zone=wrong, utc=time, date=date).warnings[0].code == f"{right}-in-force"


@pytest.mark.parametrize("time", ["17:05", "17.05 Uhr", "1705", "17 h 05", "5:05 pm", "17:05 MESZ"])
def test_ways_to_write_a_time(time):
    assert solve("utc", zone="MESZ", time=time).values["utc"] == "15:05"


@pytest.mark.parametrize("date", ["31. Juli", "July 31st", "31 juillet", "31.7.", "31/07", "31 jul"])
def test_ways_to_write_a_date(date):
    answer = solve("utc", zone="cest", utc="22:00z", date=date, lang="fr")
    assert (answer.values["local_date"], answer.show("local_date")) == ("--08-01", "1er août")


def test_the_end_of_february_needs_the_year():
    answer = solve("utc", zone="cet", time="0:30", date="1 March")
    assert (answer.values["utc"], answer.missing, "utc_date" in answer.values) == ("23:30", ["date"], False)


@pytest.mark.parametrize(
    ("key", "text"),
    [("time", "24:01"), ("time", "12:60"), ("time", "13 pm"), ("time", "12:00 UTC"), ("time", "12:00 MESZ"),
     ("time", "12.5"), ("date", "29.2.2027"), ("date", "3/4"), ("date", "1 jui"), ("utc", "12:00")],
)  # fmt: skip
def test_refusals(key, text):
    with pytest.raises(InputError) as caught:
        solve("utc", **{"zone": "cet", "time": "12:00", key: text})
    assert caught.value.field == key


def test_fuzz():
    chance, answered = random.Random(8), 0
    pieces = ["0", "1", "2", "24", "30", ":", ".", " ", "-", "h", "z", "pm", "mai", "2024", "<b>", "٣", "²"]
    for _ in range(200):
        entries = {"zone": "cet", "time": "0:10"}
        entries[chance.choice(["time", "utc", "date"])] = "".join(chance.choices(pieces, k=chance.randint(1, 4)))
        response = respond({"id": "utc", "lang": "de", "entries": list(entries.items())})
        assert not re.search("<b>|None", "".join(response["regions"].values())), entries
        answered += "derived" in response["states"].values()
    assert answered > 5
