"""What a call sign tells, and what is put before and after it."""

from hamcore.questions.pattern import Results, pattern
from hamcore.questions.way import Way
from hamcore.rules import call_signs
from hamcore.rules.abroad import VISITOR_PREFIXES

_SAMPLE = "DL1ABC"
# Nos. 10 and 11 of the plan: as keyed, and as spoken.
_MARKS = {"training": ("T", "Trainee"), "remote": ("R", "Remote")}
_EVENT_SUFFIX = range(4, 8)


def _split(way: Way, call: str) -> str:
    way.note("split", whole=call, prefix=call[:2], digit=call[2], suffix=call[3:])
    return call[3:]


def _series_of(call: str) -> call_signs.Series:
    (series,) = (each for each in call_signs.STANDARD_SERIES if each.first <= call[:3] <= each.last)
    return series


def _row_of(way: Way, call: str) -> Results:
    row = way.look_up("callsign", "row", call=call)
    row["series"]
    return row["uses"], row["licence"]


@pattern("operating")
def kind_of_station(way: Way, call: str) -> Results:
    _split(way, call)
    return _row_of(way, call)


@pattern("operating")
def class_of_series(way: Way, series: str) -> Results:
    return _row_of(way, f"{series[:3]}ABC")


@pattern("operating")
def station_outside_the_country(way: Way, call: str) -> Results:
    _split(way, call)
    row = way.look_up("callsign", "row", call=call)
    row["series"]
    return row["licence"], way.conclude("site", "exterritorial" if _series_of(call).exterritorial else "home", "site")


@pattern("operating")
def fox_hunt_identifiers(way: Way) -> Results:
    return way.conclude("identifiers", ", ".join(call_signs.FOX_HUNT_IDENTIFIERS), "listed")


@pattern("operating")
def meaning_of_addition(way: Way, addition: str, call: str = _SAMPLE) -> Results:
    additions = way.look_up("callsign", "sample", call=call + addition)["additions"]
    assert isinstance(additions.value, list)
    return way.conclude("place", str(additions.value[0]), "means"), additions


@pattern("operating")
def foreign_call_with_addition(way: Way, call: str) -> Results:
    parts = way.look_up("callsign", "parts", call=call)
    country, additions = parts["country"], parts["additions"]
    assert isinstance(additions.value, list)
    return country, way.conclude("place", str(additions.value[0]), "means")


@pattern("operating")
def duty_to_add(way: Way, addition: str) -> Results:
    compulsory = call_signs.COMPULSORY_ADDITIONS
    duty = "compulsory" if addition.removeprefix("/") in compulsory else "optional"
    return way.conclude("duty", duty, "only", compulsory=[f"/{each}" for each in compulsory])


@pattern("operating")
def remote_mark(way: Way) -> Results:
    keyed, spoken = _MARKS["remote"]
    additions = way.look_up("callsign", "sample", call=f"{_SAMPLE}/{keyed}")["additions"]
    return additions, way.conclude("spoken", f"/{spoken}", "spoken")


@pattern("operating")
def trainee_call(way: Way, call: str, modes: tuple[str, ...]) -> Results:
    marks = dict(zip(("keyed", "spoken"), _MARKS["training"], strict=True))
    way.look_up("callsign", "allowed", call=call)["uses"]
    return tuple(way.conclude(mode, f"{call}/{marks[mode]}", mode, mark=marks[mode]) for mode in modes)


@pattern("operating")
def visitor_in_germany(way: Way, call: str) -> Results:
    prefix, home = call.split("/")
    licence = way.conclude("licence", call_signs.GUEST_PREFIXES[prefix], "parts", prefix=prefix)
    visitor = way.conclude("visitor", home, "stay")
    return visitor._replace(shown=way.say(way.words["steps"]["worded"], home=home)), licence


@pattern("rules")
def prefixes_for_visitors(way: Way) -> Results:
    return tuple(
        way.conclude(f"class_{licence}", f"{prefix}/", "before", licence=licence)
        for prefix, licence in call_signs.GUEST_PREFIXES.items()
    )


@pattern("operating")
def visiting_switzerland(way: Way, call: str) -> Results:
    licence = way.look_up("callsign", "class", call=call)["licence"]
    prefix = VISITOR_PREFIXES["switzerland"][str(licence.value)]
    return way.conclude("abroad", f"{prefix}/{call}", "before", prefix=prefix)


@pattern("rules")
def personal_call_shape(way: Way) -> Results:
    _split(way, _SAMPLE)
    # Every length of suffix is tried aside.
    aside = Way(way.words, {}, way.lang)
    uses = {n: aside.look_up("callsign", "", call=_SAMPLE[:3] + "A" * n)["uses"] for n in range(1, _EVENT_SUFFIX.stop)}
    lengths = [n for n, found in uses.items() if found.value == ["PZ"]]
    way.look_up("callsign", "row", call=_SAMPLE)["uses"]
    least, most = lengths[0], lengths[-1]
    worded = way.say(way.words["steps"]["worded"], least=least, most=most)
    return way.conclude("shape", worded, "shape", least=least, most=most)._replace(value=f"2 + 1 + {least}…{most}")


@pattern("rules")
def special_event_call(way: Way, call: str) -> Results:
    suffix = _split(way, call)
    way.note("suffix", count=len(suffix), last=suffix[-1], least=_EVENT_SUFFIX[0], most=_EVENT_SUFFIX[-1])
    return way.look_up("callsign", "", call=call)["kind"]


QUESTIONS = [
    kind_of_station("BD101", call="DA0ABC"),
    kind_of_station("BD102", call="DA5XX"),
    kind_of_station("BD103", call="DL0XK"),
    class_of_series("BD104", series="DL1–DL9"),
    class_of_series("BD105", series="DN9"),
    class_of_series("BD106", series="DO1–DO9"),
    station_outside_the_country("BD107", call="DP0GVN"),
    station_outside_the_country("BD108", call="DP0POL"),
    fox_hunt_identifiers("BD109"),
    meaning_of_addition("BD201", addition="/am"),
    foreign_call_with_addition("BD202", call="VE8ZZ/am"),
    meaning_of_addition("BD203", addition="/m"),
    meaning_of_addition("BD204", addition="/m"),
    meaning_of_addition("BD205", addition="/mm", call="DC4LW"),
    meaning_of_addition("BD206", addition="/p"),
    duty_to_add("BD207", addition="/p"),
    remote_mark("BD208"),
    trainee_call("BD209", call="DL1PZ", modes=("spoken",)),
    trainee_call("BD210", call="DL0MOL", modes=("keyed", "spoken")),
    trainee_call("BD211", call="DG2RON", modes=("keyed",)),
    visitor_in_germany("BD212", call="DL/G3MM"),
    visiting_switzerland("BD213", call="DO7PR"),
    visiting_switzerland("BD214", call="DL9MJ"),
    prefixes_for_visitors("VB110"),
    personal_call_shape("VD203"),
    special_event_call("VD204", call="DL250BTHVN"),
]
