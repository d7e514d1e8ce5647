"""The marking of an SMD resistor, in both directions."""

import math
import re

from hamcore.answer import Answer
from hamcore.calculator import Text, Variable
from hamcore.entries import Entries
from hamcore.messages import quoted
from hamcore.quantities.domains import NOT_NEGATIVE
from hamcore.quantities.kinds import RESISTANCE
from hamcore.quantities.numerals import tidy
from hamcore.quantities.showing import raised, rounded, show
from hamcore.tools.tool import Tool
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.preferred import E96, scaled, split

# The power of ten of each letter. Makers also write R for Y, S for X and H for B.
EIA_96_LETTERS = {"Z": -3, "Y": -2, "X": -1, "A": 0, "B": 1, "C": 2, "D": 3, "E": 4, "F": 5}
_EIA_96_ALL_LETTERS = EIA_96_LETTERS | {"R": -2, "S": -1, "H": 1}
_MARK_LETTERS = {"R": 0, "m": -3, "L": -3, "K": 3, "M": 6}


def _eia_96(code: str) -> tuple[int, int] | None:
    match = re.fullmatch("([0-9]{2})([A-Z])", code)
    if match and 1 <= int(match[1]) <= len(E96) and match[2] in _EIA_96_ALL_LETTERS:
        return E96[int(match[1]) - 1], _EIA_96_ALL_LETTERS[match[2]]
    return None


def _decode(code: str, messages: ToolMessages) -> float:
    def ohms(value: float) -> str:
        return show(value, RESISTANCE, messages.lang)

    if re.fullmatch("0{1,4}", code):
        messages.step("jumper", ohms(0))
        return 0.0
    if re.fullmatch("[0-9]{3,4}", code):
        digits, zeros = int(code[:-1]), int(code[-1])
        messages.step("digits", ohms(scaled(digits, zeros)), digits=digits, zeros=zeros, power=raised(zeros))
        if code[0] == "0":
            messages.warn("leading-zero", "code", value=ohms(scaled(int(code), -len(code))))
        elif zeros > 7:
            messages.warn("last-digit", "code", digit=zeros, value=ohms(scaled(digits, zeros - 10)))
        return scaled(digits, zeros)
    indexed = _eia_96(code)
    if 1 < len(code) < 6 and (match := re.fullmatch("([0-9]*)([RmLKM])([0-9]*)", code)):
        whole, letter, decimals = match.groups()
        value = float(f"0{whole}.{decimals}e{_MARK_LETTERS[letter]}")
        unit = ohms(scaled(1, _MARK_LETTERS[letter])).split()[-1]
        messages.step("letter", ohms(value), letter=letter, unit=unit)
        if indexed:
            messages.warn("also-eia-96", "code", value=ohms(scaled(*indexed)))
        if letter == "M":
            messages.warn("mega-or-milli", "code", value=ohms(value * 1e-9))
        return value
    if indexed:
        messages.step("index", str(indexed[0]), index=code[:2])
        messages.step("factor", ohms(scaled(*indexed)), letter=code[2], digits=indexed[0], power=raised(indexed[1]))
        return scaled(*indexed)
    raise messages.error("unknown-code", "code", text=quoted(code))


def _in_digits(value: float, count: int) -> str | None:
    """The code with `count` significant digits: 472 or 4701, 4R7 or 4R70."""
    parts = split(value, count)
    if parts is None or parts[1] > 7:
        return None
    if parts[1] >= 0:
        return f"{parts[0]}{parts[1]}"
    decimals = min(count, -parts[1])
    written = f"{value:.{decimals}f}"
    return written.lstrip("0").replace(".", "R") if math.isclose(float(written), value) else None


def _encode(value: float) -> dict[str, str]:
    """The value in each system that can say it."""
    if not value:
        return {"three": "000", "four": "0000"}
    codes = {"three": _in_digits(value, 2), "four": _in_digits(value, 3)}
    digits, exponent = split(value, 3) or (0, 0)
    letters = {power: letter for letter, power in EIA_96_LETTERS.items()}
    if digits in E96 and exponent in letters:
        codes["eia-96"] = f"{E96.index(digits) + 1:02}{letters[exponent]}"
    if value < 0.01 and (milli := _in_digits(value * 1000, 2)):
        codes["milli"] = milli.replace("R", "m")
    return {system: code for system, code in codes.items() if code}


def _run(entries: Entries, answer: Answer) -> None:
    messages, given = ToolMessages(answer), entries.numbers.get("R")
    if "code" in entries.texts:
        # Only m has a meaning of its own in lower case.
        code = "".join(each if each == "m" else each.upper() for each in tidy(entries.texts["code"]) if each != " ")
        value = _decode(code, messages)
        if given is not None and not math.isclose(given, value):
            raise messages.conflict(["code", "R"])
    elif given is not None:
        value, code = given, next(iter(_encode(given).values()), "")
        if not code:
            near = rounded(given, 3 if given >= 0.1 else 2)
            if not _encode(near):
                raise messages.error("no-code", "R")
            raise messages.error("too-many-digits", "R", value=show(near, RESISTANCE, answer.lang))
    else:
        return messages.need("code", "R")
    answer.values.update(code=code, R=value)
    for system, other in _encode(value).items():
        if other != code or "code" not in entries.texts:
            messages.step(f"systems.{system}", other)
    return None


TOOL: Tool[None] = Tool(
    "smd-code",
    fields={"code": Text(), "R": Variable(RESISTANCE, domain=NOT_NEGATIVE)},
    run=_run,
    example={"code": "473"},
    related=("ohms-law", "power", "colour-code", "e-series"),
    order=2,
)
