"""The resistor colour code, in both directions."""

import math
from typing import NamedTuple

from hamcore.answer import Answer, Step
from hamcore.calculator import Text, Variable
from hamcore.entries import Entries
from hamcore.messages import Notice
from hamcore.quantities.domains import Domain
from hamcore.quantities.kinds import RESISTANCE, SHARE, Kind
from hamcore.quantities.showing import rounded, show, show_number
from hamcore.tables.colours import COLOURS, OTHER_GREY_TOLERANCE, RARE, TOLERANCE_WITHOUT_BAND
from hamcore.tables.e_series import SERIES
from hamcore.tools.tool import Tool
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.colour_names import colour_names, read_colours
from hamcore.tools.workshop.preferred import E96, scaled, split
from hamcore.words import listed

# What each band stands for, by the number of bands.
ROLES = {
    3: ("digit", "digit", "multiplier"),
    4: ("digit", "digit", "multiplier", "tolerance"),
    5: ("digit", "digit", "digit", "multiplier", "tolerance"),
    6: ("digit", "digit", "digit", "multiplier", "tolerance", "tempco"),
}
# For each role, the colours that it can have and what they mean. The sixth band, in ppm/K, is from IEC 60062.
MEANINGS: dict[str, dict[str, float]] = {
    "digit": {name: colour.digit for name, colour in COLOURS.items() if colour.digit is not None},
    "multiplier": {name: colour.exponent for name, colour in COLOURS.items()},
    "tolerance": {name: colour.tolerance for name, colour in COLOURS.items() if colour.tolerance},
    "tempco": {
        "black": 250, "brown": 100, "red": 50, "orange": 15, "yellow": 25, "green": 20, "blue": 10, "violet": 5,
        "grey": 1,
    },
}  # fmt: skip
_TEMPCO = Kind("number", "ppm/K", "ppm/K", aliases={"ppm": "ppm/K", "ppm/°C": "ppm/K"})
_STANDARD_DIGITS = {*E96, *(round(100 * value) for value in SERIES["E24"].values)}

# Hardly any resistor above this is made to ±0,05 % or better.
_HIGHEST_PRECISE_OHMS = 10e6


class Resistor(NamedTuple):
    R: float
    tolerance: float
    tempco: float | None = None


def show_meaning(role: str, number: float, lang: str) -> str:
    if role == "multiplier":
        ohms = scaled(1, int(number))
        return "×" + (show_number(ohms, lang) if ohms < 1000 else show(ohms, RESISTANCE, lang).removesuffix("Ω"))
    if role == "tolerance":
        return "±" + show(number, SHARE, lang)
    return show(number, _TEMPCO, lang) if role == "tempco" else show_number(number, lang)


def _misplaced(bands: list[str]) -> int | None:
    """The position of the first band whose colour means nothing there."""
    return next((place for place, role in enumerate(ROLES[len(bands)]) if bands[place] not in MEANINGS[role]), None)


def _decode(bands: list[str]) -> Resistor:
    roles = ROLES[len(bands)]
    numbers = [MEANINGS[role][colour] for role, colour in zip(roles, bands, strict=True)]
    count, by_role = roles.count("digit"), dict(zip(roles, numbers, strict=True))
    ohms = scaled(int("".join(map(str, numbers[:count]))), int(by_role["multiplier"]))
    return Resistor(ohms, by_role.get("tolerance", TOLERANCE_WITHOUT_BAND), by_role.get("tempco"))


def _colour_for(role: str, number: float | None) -> str:
    fitting = (colour for colour, meaning in MEANINGS[role].items() if math.isclose(meaning, number or 0))
    return next(fitting, "")


def encode(resistor: Resistor, count: int) -> list[str] | None:
    """The resistor in `count` bands, if they can say it."""
    parts = split(resistor.R, ROLES[count].count("digit")) if resistor.R else None
    if parts is None:
        return None
    numbers = [*map(int, str(parts[0])), parts[1], resistor.tolerance, resistor.tempco]
    bands = [_colour_for(role, number) for role, number in zip(ROLES[count], numbers, strict=False)]
    return bands if all(bands) else None


def _is_standard(resistor: Resistor) -> bool:
    parts = split(resistor.R, 3)
    return parts is not None and parts[0] in _STANDARD_DIGITS


def _stated(resistor: Resistor, lang: str) -> str:
    return f"{show(resistor.R, RESISTANCE, lang)} {show_meaning('tolerance', resistor.tolerance, lang)}"


def _named(bands: list[str], lang: str) -> str:
    return ", ".join(colour_names(lang)[colour] for colour in bands)


def _rare_roles(bands: list[str]) -> list[str]:
    """The roles in which a colour has a meaning that the exam sheets lack."""
    return [role for role, colour in zip(ROLES[len(bands)], bands, strict=True) if colour in RARE.get(role, ())]


def _is_far_fetched(bands: list[str]) -> bool:
    return "tolerance" in _rare_roles(bands) and _decode(bands).R > _HIGHEST_PRECISE_OHMS


def _from_other_end(bands: list[str]) -> list[str] | None:
    # Three bands that begin with gold are more likely four bands half typed.
    turned = bands[::-1]
    is_code = len(bands) > 3 and _misplaced(turned) is None and turned[0] != "black"
    return turned if is_code and not _is_far_fetched(turned) else None


def _in_reading_order(bands: list[str], messages: ToolMessages) -> list[str]:
    """From whichever end they were given."""
    lang = messages.lang
    if len(bands) not in ROLES:
        raise messages.error("band-count", "bands", count=len(bands))
    place, turned = _misplaced(bands), _from_other_end(bands)
    if turned and (place is not None or bands[0] == "black"):
        messages.warn("reversed", "bands", bands=_named(turned, lang))
        return turned
    if place is not None:
        role = messages.say(f"roles.{ROLES[len(bands)][place]}")
        raise messages.error(
            "misplaced-colour", "bands", number=place + 1, role=role, colour=_named([bands[place]], lang)
        )
    if bands[0] == "black":
        messages.warn("leading-black", "bands")
    elif turned and turned != bands and not _rare_roles(turned) and _is_standard(_decode(turned)):
        return _likelier_end(bands, turned, messages)
    return bands


def _likelier_end(bands: list[str], turned: list[str], messages: ToolMessages) -> list[str]:
    """Both ends give a code, and `turned` is an everyday resistor."""
    as_given, other = (_stated(_decode(each), messages.lang) for each in (bands, turned))
    if _is_far_fetched(bands):
        message = messages.say("far-fetched", value=as_given, bands=_named(turned, messages.lang))
        messages.answer.warnings.append(Notice("reversed", message, "bands"))
        return turned
    if not _is_standard(_decode(bands)):
        messages.warn("perhaps-reversed", "bands", value=other)
    elif "tolerance" in _rare_roles(bands):
        messages.warn("either-end", "bands", value=other)
    return bands


def _choose_bands(numbers: dict[str, float], messages: ToolMessages) -> list[str]:
    ohms, tempco, lang = numbers["R"], numbers.get("tempco"), messages.lang
    if not 0.01 <= ohms <= 999e9:
        raise messages.error("no-multiplier", "R")
    digits = 3 if ohms >= 0.1 else 2
    if not split(ohms, digits):
        raise messages.error("too-many-digits", "R", digits=digits, value=show(rounded(ohms, digits), RESISTANCE, lang))
    tolerance = numbers.get("tolerance", 0.05 if split(ohms, 2) and not tempco else 0.01)
    unmarked = math.isclose(tolerance, TOLERANCE_WITHOUT_BAND)
    for role, number in (("tolerance", None if unmarked else tolerance), ("tempco", tempco)):
        if number and not _colour_for(role, number):
            known = sorted([*MEANINGS[role].values(), *([TOLERANCE_WITHOUT_BAND] if role == "tolerance" else [])])
            raise messages.error(
                "no-colour", role, options=listed(lang, [show_meaning(role, n, lang) for n in known], "or")
            )
    # Resistors of 1 % and better are sold with three digits.
    counts = (6,) if tempco else (3,) if unmarked else (5, 4) if tolerance < 0.015 else (4, 5)
    if codes := [bands for count in counts if (bands := encode(Resistor(ohms, tolerance, tempco), count))]:
        return min(codes, key=lambda bands: "pink" in bands)
    raise messages.error("no-code", "tempco" if tempco else "tolerance")


def _warn_of_grey(messages: ToolMessages) -> None:
    ours, other = MEANINGS["tolerance"]["grey"], OTHER_GREY_TOLERANCE
    shown = [show_meaning("tolerance", each, messages.lang) for each in (ours, other)]
    messages.warn("grey-tolerance", "tolerance", value=shown[0], other=shown[1])


def _explain(bands: list[str], resistor: Resistor, messages: ToolMessages) -> None:
    lang, answer = messages.lang, messages.answer
    for number, (role, colour) in enumerate(zip(ROLES[len(bands)], bands, strict=True), 1):
        meaning = show_meaning(role, MEANINGS[role][colour], lang)
        messages.step("band", meaning, number=number, colour=_named([colour], lang), role=messages.say(f"roles.{role}"))
        if (role, colour) == ("tolerance", "grey"):
            _warn_of_grey(messages)
    if len(bands) == 3:
        messages.step("no-fourth-band", answer.show("tolerance"))
    messages.step("range", f"{answer.show('R_min')} … {answer.show('R_max')}", value=_stated(resistor, lang))
    if "bands" in answer.given:
        if (turned := _from_other_end(bands)) and turned != bands:
            messages.step("other-end", _stated(_decode(turned), lang))
    elif len(bands) in (4, 5) and (other := encode(resistor, 9 - len(bands))) and "pink" not in other:
        messages.step("other-count", _named(other, lang), count=len(other))


def _one_colour(colour: str, numbers: dict[str, float], messages: ToolMessages) -> None:
    """What it means in each place of a code."""
    answer, lang = messages.answer, messages.lang
    meanings = {role: float(table[colour]) for role, table in MEANINGS.items() if colour in table}
    for key, number in numbers.items():
        if not math.isclose(number, meanings.get(key, 0)):
            raise messages.conflict(["bands", key])
    answer.values["bands"], answer.texts["bands"] = [colour], _named([colour], lang)
    answer.values |= meanings | {"multiplier": scaled(1, int(meanings["multiplier"]))}
    answer.texts["multiplier"] = "×" + show_number(answer.numbers["multiplier"], lang)
    for role in meanings:
        text = messages.say("alone", colour=answer.texts["bands"], role=messages.say(f"roles.{role}"))
        answer.steps.append(Step(role, answer.show(role), text=text))
    if colour == "black":
        messages.step("link")
    if colour == "grey":
        _warn_of_grey(messages)


def _run(entries: Entries, answer: Answer) -> tuple[list[str], Resistor] | None:
    messages, numbers = ToolMessages(answer), entries.numbers
    if "bands" in entries.texts:
        colours = read_colours(entries.texts["bands"], messages)
        if len(colours) == 1:
            _one_colour(colours[0], numbers, messages)
            return None
        bands = _in_reading_order(colours, messages)
    elif "R" in numbers:
        bands = _choose_bands(numbers, messages)
        answer.assumed += [] if "tolerance" in numbers else ["tolerance"]
    else:
        messages.need("bands", "R")
        return None
    resistor = _decode(bands)
    for key, number in resistor._asdict().items():
        # Neighbouring codes are less than 1 % apart, so these must agree exactly.
        if key in numbers and not math.isclose(numbers[key], number or 0):
            raise messages.conflict(["bands", key])
    answer.values["bands"], answer.texts["bands"] = bands, _named(bands, answer.lang)
    answer.values.update({key: float(number) for key, number in resistor._asdict().items() if number is not None})
    answer.values["R_min"] = rounded(resistor.R * (1 - resistor.tolerance), 12)
    answer.values["R_max"] = rounded(resistor.R * (1 + resistor.tolerance), 12)
    _explain(bands, resistor, messages)
    return bands, resistor


TOOL = Tool(
    "colour-code",
    fields={
        "bands": Text(),
        "R": Variable(RESISTANCE),
        "tolerance": Variable(SHARE, "δ", Domain(0, 1), plus_minus=True),
        "tempco": Variable(_TEMPCO, "α"),
        "R_min": Variable(RESISTANCE, exact=True, result_only=True),
        "R_max": Variable(RESISTANCE, exact=True, result_only=True),
    },
    run=_run,
    example={"R": "4.7 kΩ", "tolerance": "5 %"},
    related=("ohms-law", "power", "resistors-series", "e-series", "smd-code"),
    tables=("colour-code",),
    order=1,
)
