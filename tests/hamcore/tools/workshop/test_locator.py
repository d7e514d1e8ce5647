import math
import random
import re

import pytest
from pytest import approx

from hamcore import InputError, solve


def vector(latitude, longitude):
    lat, lon = math.radians(latitude), math.radians(longitude)
    return math.cos(lat) * math.cos(lon), math.cos(lat) * math.sin(lon), math.sin(lat)


def test_setting_off_on_either_bearing_arrives():
    chance = random.Random(1)
    for _ in range(200):
        start, goal = ((round(chance.uniform(-89, 89), 3), round(chance.uniform(-180, 180), 3)) for _ in range(2))
        values = solve("locator", locator1="{} {}".format(*start), locator2="{}, {}".format(*goal)).values
        up, north, east = vector(*start), vector(start[0] + 90, start[1]), vector(0, start[1] + 90)
        assert values["d"] < values["d_long"]
        for distance, bearing in ((values["d"], values["bearing"]), (values["d_long"], values["bearing_long"])):
            arc, angle = distance / 6371e3, math.radians(bearing)
            ahead = [n * math.cos(angle) + e * math.sin(angle) for n, e in zip(north, east, strict=True)]
            reached = [u * math.cos(arc) + a * math.sin(arc) for u, a in zip(up, ahead, strict=True)]
            assert 0 <= bearing < 360 and reached == approx(vector(*goal), abs=1e-9)


@pytest.mark.parametrize(
    ("text", "latitude", "longitude"),
    [
        ("JJ00", 0.5, 1),
        ("aa00aa", -90 + 1.25 / 60, -180 + 2.5 / 60),
        ("RR99XX99", 90 - 7.5 / 3600, 180 - 15 / 3600),
        ("JO 4Ø", 50.5, 9),
        ("48,5 11,25", 48.5, 11.25),
        ("48,5, -11,25", 48.5, -11.25),
        ("48.5,11.25", 48.5, 11.25),
        ("48.5N11.25E", 48.5, 11.25),
        ("S 33,5 W 70", -33.5, -70),
        ("11° Ost; 48° Nord", 48, 11),
        ("48°30′36″N 2°15'Ouest", 48.51, -2.25),
    ],
)
def test_places(text, latitude, longitude):
    values = solve("locator", locator1=text).values
    assert (values["lat1"], values["lon1"]) == approx((latitude, longitude))


@pytest.mark.parametrize(
    ("place", "square"),
    [("48.14666 11.60833", "JN58td"), ("-34.91 -56.21166", "GF15vc"), ("0 0", "JJ00aa"), ("90 180", "AR09ax")],
)
def test_coordinates_give_their_locator(place, square):
    assert solve("locator", locator1=place).values["square1"] == square


def test_the_sum_for_a_centre_is_true_as_printed():
    for locator in ("JN58", "FN31pr", "QF56od07"):
        for step in solve("locator", locator1=locator).steps[1:]:
            printed = step.text.rpartition(": ")[2].translate(str.maketrans("−·", "-*", "°"))
            assert re.fullmatch(r"[-+*/(). 0-9]+", printed)
            assert eval(printed) == approx(float(step.result.replace("−", "-").rstrip("°")), abs=5e-6)


@pytest.mark.parametrize(("short", "long"), [("40°", 220), ("300", 120), ("0", 180), ("180°", 0), ("360°", 180)])
def test_a_bearing_alone(short, long):
    answer = solve("locator", bearing=short)
    assert (answer.values["bearing_long"], answer.needs) == (long, "")


@pytest.mark.parametrize(
    ("start", "goal", "bearing", "warnings"),
    [
        ("0 0", "0 90", 90, []),
        ("0 0", "0 -90", 270, []),
        ("JN58", "JF58", 180, []),
        ("JN58", "JN59", 0, ["coarse"]),
        ("JN58td", "jn58TD", None, ["same-place"]),
        ("10 20", "-10 -160", None, ["no-direction"]),
        ("90 0", "JN58", None, ["no-direction"]),
    ],
)
def test_special_directions(start, goal, bearing, warnings):
    answer = solve("locator", locator1=start, locator2=goal)
    assert (answer.values.get("bearing"), [each.code for each in answer.warnings]) == (bearing, warnings)


REFUSED = {
    "malformed-locator": ["JN5", "JS58", "JN58ty", "JN58t", "J058"],
    "unreadable-place": ["48,5", "48,5,11", "48N 11N", "48°70'N 11°E", "-48S 11E", "48 N 11", "<b>"],
    "east-or-west": ["48 N 11 O"],
    "off-the-globe": ["91 0", "0 181"],
}


@pytest.mark.parametrize(("text", "code"), [(text, code) for code, texts in REFUSED.items() for text in texts])
def test_refusals(text, code):
    with pytest.raises(InputError) as refusal:
        solve("locator", locator2=text)
    assert (refusal.value.field, refusal.value.code) == ("locator2", code)


def test_a_bearing_must_agree_with_the_places():
    assert solve("locator", locator1="0 0", locator2="0 50", bearing=90).values["bearing_long"] == 270
    with pytest.raises(InputError):
        solve("locator", locator1="0 0", locator2="0 50", bearing=80)
