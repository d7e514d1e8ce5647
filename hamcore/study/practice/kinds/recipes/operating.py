"""Call signs, the band table and plans, reports and times: mostly look-ups, drawn among their like."""

from collections.abc import Callable
from math import floor, log10

from hamcore.rules import germany
from hamcore.rules.bands import PRIMARY
from hamcore.study.practice.kinds.recipe import KEEP, Changes, Figures, Outcomes, Recipe, figure, picture

# Without the letters of Q groups and distress signals, which no suffix may have.
_LETTERS = "ABCEFGHKLMNPRUWZ"
_CLASSES = ("A", "E", "N")
_PERSONAL = "DL1|DL7|DK4|DF3|DG8|DJ6|DO1|DO4|DO7"
_RANGES = {"range_name": ("MF", "HF", "VHF", "UHF")}
_POWERS = ("75 W PEP", "100 W PEP", "150 W PEP", "750 W PEP")
# Frequencies by what the plans keep them for.
_RESERVED = (
    ("144.075 MHz", "144.125 MHz", "432.040 MHz"),
    ("144.450 MHz", "432.450 MHz"),
    ("145.600 MHz", "439.200 MHz"),
    ("145.800 MHz", "435.500 MHz"),
)


def _call(series: str, after: str = "") -> Callable[[Figures], str]:
    return lambda d: d.pick(series) + "".join(d.rng.sample(_LETTERS, 3)) + (d.pick(after) if after else "")


def _trainee_calls(d: Figures) -> Outcomes:
    call = d["call"]
    return {
        "keyed": (f"T/{call}", f"{call}/R", f"{call}/A"),
        "spoken": (f"Trainee/{call}", f"{call}/Remote", f"{call}/Training"),
    }


def _near_edges(d: Figures) -> Outcomes:
    low, high = d.result("f_low") / 1e6, d.result("f_high") / 1e6
    step = 10 ** floor(log10((high - low) / 1.9))
    return {
        "f_low": [figure(low + step * d.rng.choice((-1, 1)) / 2, "MHz")],
        "f_high": [figure(high + step * d.rng.choice((-1, 1)), "MHz")],
    }


def _one_primary(d: Figures) -> tuple[str, ...]:
    rows = [row for row in germany.ROWS if row.span.high < 3e9]
    primary, others = ([row for row in rows if (row.status == PRIMARY) == wanted] for wanted in (True, False))
    return tuple(row.span.show("en") for row in (d.rng.choice(primary), *d.rng.sample(others, 3)))


def _other_uses(d: Figures) -> list[Changes]:
    return [{"f": group[0], "key": "iaru_modes"} for group in _RESERVED if d["f"] not in group]


def _wrong_reports(d: Figures) -> Outcomes:
    strength = int(d["strength"])
    if d["over"]:
        return {"report": ("59", f"95{d['over']}", f"599{d['over']}")}
    return {"report": (f"5{strength - 2}", f"5{strength}9", f"{strength}5" if strength != 5 else "35")}


def _hours_off(name: str) -> Callable[[Figures], list[Changes]]:
    return lambda d: [{name: f"{(int(d[name][:2]) + hours) % 24:02}{d[name][2:]}"} for hours in (-1, 1, 2, 3, 4)]


RECIPES = {
    "kind_of_station": Recipe({"call": _call("DA0|DL0|DK0|DA5|DL3|DO2|DN9|DO0")}, outcomes={"licence": _CLASSES}),
    "class_of_series": Recipe(
        {"series": "DL1–DL9|DK1–DK9|DG1–DG9|DO1–DO9|DN9|DL0|DO0"}, outcomes={"licence": _CLASSES}
    ),
    "station_outside_the_country": Recipe(
        {"call": _call("DP0|DP1")}, outcomes={"licence": _CLASSES, "site": ("home",)}
    ),
    "fox_hunt_identifiers": Recipe(
        outcomes={"identifiers": ("FA, FB, FC, FD, FE, FF", "DF1, DF2, DF3, DF4, DF5", "TX, TXE, TXI, TXS, TXH, TX5")}
    ),
    "meaning_of_addition": Recipe({"addition": "/am|/m|/mm|/p"}, ask=("place",), differ=()),
    "foreign_call_with_addition": Recipe({"call": _call("VE3|F5|OE3|PA3|SM5|JA1|EA4|OK1", "/am|/m|/mm|/p")}),
    "duty_to_add": Recipe({"addition": "/p|/m"}, outcomes={"duty": ("compulsory",)}),
    "remote_mark": Recipe(outcomes={"additions": ("/F",), "spoken": ("/Online",)}),
    "trainee_call": Recipe({"call": _call(f"{_PERSONAL}|DL0")}, outcomes=_trainee_calls),
    "visitor_in_germany": Recipe(
        {"call": _call("DL/G3|DL/G4|DO/G7")}, ask=("licence",), outcomes={"licence": _CLASSES}
    ),
    "prefixes_for_visitors": Recipe(outcomes={"class_A": ("/DL", "DA/"), "class_E": ("/DO", "DN/")}),
    "visiting_switzerland": Recipe(
        {"call": _call(_PERSONAL)},
        outcomes=lambda d: {
            "abroad": [each for p in ("HB3", "HB9") for each in (f"{p}/{d['call']}", f"{d['call']}/{p}")]
        },
    ),
    "special_event_call": Recipe({"call": _call("DL25|DL50|DL75|DL100|DK40|DF60")}),
    "band_edges": Recipe({"band": KEEP}, span=True, outcomes=_near_edges),
    "club_station_users": Recipe(
        {"band": "30 m|20 m|17 m|15 m|12 m|10 m|2 m|70 cm"}, outcomes={"classes": ("A", "A, E", "A, E, N", "E, N")}
    ),
    "ranges_of_class": Recipe(
        outcomes={
            "ranges": (
                "144–146 MHz; 430–440 MHz",
                "50–52 MHz; 144–146 MHz; 430–440 MHz",
                "28–29.7 MHz; 144–146 MHz; 1240–1300 MHz",
            )
        }
    ),
    "power_limit": Recipe({"band": KEEP}, differ=()),
    "power_limits_of_two_classes": Recipe(outcomes={"max_power_A": _POWERS[2:], "max_power_E": _POWERS[:2]}),
    "isotropic_limit": Recipe(ask=("max_eirp",)),
    "power_with_protected_range": Recipe(ask=("max_power", "max_eirp"), outcomes={"max_power": _POWERS}),
    "antenna_within_limit": Recipe(
        {
            "P": "2|3|4|5|6|8 W",
            "G": "1.5|1.8|2|2.5|3|4",
            "g": lambda d: f"{10 * log10(d.number('G')):.1f} dBi",
        },
        where=lambda d: abs(d.result("P_eirp") - 10) > 0.5,
        outcomes={"allowed": ("yes", "no")},
    ),
    "repeater_power": Recipe({"above": KEEP}, outcomes={"max_power": ("15 W ERP", "75 W PEP", "100 W ERP")}),
    "range_for_bandwidth": Recipe({"width": KEEP, "offers": KEEP}, ask=("ranges",), among="offers"),
    "primary_range": Recipe({"offers": _one_primary}, among="offers"),
    "range_of_band": Recipe({"band": "160 m|80 m|40 m|20 m|10 m|6 m|2 m|70 cm|23 cm"}, outcomes=_RANGES),
    "range_by_edges": Recipe({"low": KEEP, "high": KEEP}, outcomes=_RANGES),
    "meeting_frequency": Recipe({"band": KEEP}, differ=("usage",)),
    "frequency_for_mode": Recipe({"offers": KEEP}, among="offers"),
    "reserved_segment": Recipe({"f": KEEP}, slips=_other_uses, differ=()),
    "width_in_the_plan": Recipe(
        {"f": "145.225..145.55/0.025 MHz"}, outcomes={"iaru_bandwidth": ("2.7 kHz", "6 kHz", "25 kHz")}
    ),
    "room_at_band_edge": Recipe({"B": "10|11|12|12.5|16|20|25 kHz"}),
    "repeater_shift": Recipe({"band": KEEP}, outcomes={"shift": ("600 kHz", "7.6 MHz"), "input": ("below", "above")}),
    "signal_report": Recipe(
        {
            "strength": "4|5|6|7|8|9|9|9",
            "over": lambda d: d.rng.choice(("", "+20 dB", "+40 dB")) * (d["strength"] == "9"),
        },
        outcomes=_wrong_reports,
        picture=picture("s-meter"),
    ),
    "time_for_the_card": Recipe(
        {"time": lambda d: f"{d.rng.randint(6, 22):02}:{d.pick('05|15|20|30|45')}", "zone": "cet|cest"},
        slips=_hours_off("time"),
        differ=(),
    ),
    "appointment_in_utc": Recipe(
        {"utc": lambda d: f"{d.rng.randint(20, 23)}:{d.pick('00|15|30|45')}"}, slips=_hours_off("utc")
    ),
}
