"""The marking of a ceramic or film capacitor, in both directions."""

import math
import re

from hamcore.answer import Answer
from hamcore.calculator import Text, Variable
from hamcore.entries import Entries
from hamcore.messages import quoted
from hamcore.quantities.kinds import CAPACITANCE, SHARE, VOLTAGE
from hamcore.quantities.numerals import tidy
from hamcore.quantities.showing import raised, rounded, show
from hamcore.tools.tool import Tool
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.preferred import scaled, split

# The shares below and above the value. Up to 10 pF, some letters stand for picofarads instead.
TOLERANCES = {
    "B": (0.001, 0.001), "C": (0.0025, 0.0025), "D": (0.005, 0.005), "F": (0.01, 0.01), "G": (0.02, 0.02),
    "J": (0.05, 0.05), "K": (0.1, 0.1), "M": (0.2, 0.2), "Z": (0.2, 0.8),
}  # fmt: skip
PICOFARAD_TOLERANCES = {"B": 0.1, "C": 0.25, "D": 0.5, "F": 1, "G": 2}
# In a voltage code such as 2A, the letter gives the digits and the figure the power of ten.
VOLTAGE_LETTERS = {"A": 1, "C": 1.6, "D": 2, "E": 2.5, "V": 3.5, "G": 4, "W": 4.5, "H": 5, "J": 6.3, "K": 8}
_PREFIXES = {"P": -12, "R": -12, "N": -9, "U": -6}
_UNITS = {-12: "pF", -9: "nF", -6: "µF"}
_MARKING = re.compile(
    rf"(?:(?P<rating>[0-3][{''.join(VOLTAGE_LETTERS)}]) ?(?=[0-9]{{3}}(?![0-9])))?"
    r"(?P<value>(?:[0-9]{0,4}\.)?[0-9]{1,4} ?[PNU]F?(?![0-9])|[0-9]{0,3}[PNUR][0-9]{1,3}"
    r"|[0-9]{0,3}\.[0-9]{1,4}|[0-9]{1,4})"
    rf" ?(?P<letter>[{''.join(TOLERANCES)}])?(?:(?:(?<=[A-Z])|[ /])[ /]?(?P<volts>[1-9][0-9]{{1,3}}) ?(?:V|VDC|V-)?)?"
)


def _farads(value: float, lang: str, unit: str | None = None) -> str:
    return show(value, CAPACITANCE, lang, 8, unit)


def _decode(text: str, messages: ToolMessages) -> float:
    lang = messages.lang
    if match := re.fullmatch("([0-9.]*) ?([PNUR])F?([0-9]*)", text):
        exponent = _PREFIXES[match[2]]
        value = float(f"{match[1]}e{exponent}" if "." in text else f"0{match[1]}.{match[3]}e{exponent}")
        letter = {"U": "µ", "R": "R"}.get(match[2], match[2].lower())
        code = "letter-as-point" if match[3] else "letter"
        messages.step(code, _farads(value, lang, _UNITS[exponent]), letter=letter, unit=_UNITS[exponent])
        if coded := re.fullmatch("([1-9][0-9])([1-6])[PN]", text):
            messages.warn("or-tolerance", "code", value=_farads(scaled(int(coded[1]), int(coded[2]) - 12), lang))
    elif "." in text:
        exponent = -6 if float(text) < 1 else -12
        value = float(f"{text}e{exponent}")
        messages.step("microfarads" if exponent == -6 else "picofarads", _farads(value, lang, _UNITS[exponent]))
        if exponent == -12:
            messages.warn("or-microfarads", "code", value=_farads(value * 1e6, lang))
    elif len(text) == 3 and text[0] != "0":
        digits, last, exponent = int(text[:2]), int(text[2]), -12
        power = last - 10 if last > 7 else last
        value = scaled(digits, power - 12)
        slots = {"digits": digits, "last": last, "power": raised(power)}
        messages.step("small-digits" if last > 7 else "digits", _farads(value, lang, "pF"), **slots)
        if last == 0:
            messages.warn("or-plain", "code", value=_farads(scaled(int(text), -12), lang, "pF"))
    elif text[0] == "0" or (len(text) == 4 and text[-1] != "0"):
        return 0
    else:
        value, exponent = scaled(int(text), -12), -12
        messages.step("picofarads", _farads(value, lang, "pF"))
    if value and (written := _farads(value, lang, _UNITS[exponent])) != _farads(value, lang):
        messages.step("convert", _farads(value, lang), value=written)
    return value


def _tolerance(letter: str, value: float, messages: ToolMessages) -> None:
    lang, (below, above) = messages.lang, TOLERANCES[letter]
    if letter in PICOFARAD_TOLERANCES and value <= scaled(10, -12):
        spread = PICOFARAD_TOLERANCES[letter] * 1e-12
        below = above = spread / value
        shown = f"±{_farads(spread, lang, 'pF')}"
        if below >= 1:
            raise messages.error("tolerance-too-wide", "code", letter=letter, tolerance=shown)
        messages.step("small-tolerance", shown, letter=letter)
        ends = [f"{_farads(value, lang)} {sign} {shown[1:]}" for sign in "−+"]
    else:
        less, more = show(below, SHARE, lang), show(above, SHARE, lang)
        shown = f"±{less}" if below == above else f"−{less} / +{more}"
        messages.step("tolerance", shown, letter=letter)
        ends = [f"{_farads(value, lang)} · (100 % {sign} {share})" for sign, share in (("−", less), ("+", more))]
    # Z has no single tolerance.
    messages.answer.values.update(tolerance=above if below == above else None)
    messages.answer.values.update(C_min=value * (1 - below), C_max=value * (1 + above))
    messages.answer.texts["tolerance"] = shown
    for key, calculation in zip(("C_min", "C_max"), ends, strict=True):
        messages.step(key, messages.answer.show(key), calculation=calculation)


def _read(text: str, messages: ToolMessages) -> None:
    answer = messages.answer
    match = _MARKING.fullmatch(tidy(text).replace("µ", "u").replace(",", ".").upper())
    if not match or (match["rating"] and match["volts"]) or not (value := _decode(match["value"], messages)):
        raise messages.error("unknown-code", "code", text=quoted(text))
    answer.values["C"] = value
    if match["letter"]:
        _tolerance(match["letter"], value, messages)
    if rating := match["rating"]:
        answer.values["U_max"] = scaled(VOLTAGE_LETTERS[rating[1]], int(rating[0]))
        digits = show(VOLTAGE_LETTERS[rating[1]], VOLTAGE, answer.lang)
        messages.step("rating", answer.show("U_max"), code=rating, digits=digits, power=raised(int(rating[0])))
    elif match["volts"]:
        answer.values["U_max"] = float(match["volts"])
        messages.step("volts", answer.show("U_max"))


def _write(value: float, messages: ToolMessages) -> None:
    lang, parts = messages.lang, split(value, 2)
    if not scaled(1, -13) <= rounded(value, 2) < scaled(1, -3):
        raise messages.error("no-code", "C")
    if parts is None:
        raise messages.error("too-many-digits", "C", value=_farads(rounded(value, 2), lang))
    digits, zeros = parts[0], parts[1] + 12
    exponent = min(-6, max(-12, (parts[1] + 1) // 3 * 3))
    whole, _, decimals = f"{scaled(digits, parts[1] - exponent):g}".partition(".")
    lettered = whole.lstrip("0") + _UNITS[exponent][0] + decimals
    messages.answer.values["code"] = f"{digits}{zeros}" if zeros >= 0 else lettered
    if zeros >= 0:
        slots = {"value": _farads(value, lang), "digits": digits, "zeros": zeros, "power": raised(zeros)}
        messages.step("write-digits", f"{digits}{zeros}", **slots)
    messages.step("write-letter", lettered)


def _run(entries: Entries, answer: Answer) -> None:
    messages, given = ToolMessages(answer), entries.numbers.get("C")
    if "code" in entries.texts:
        _read(entries.texts["code"], messages)
        if given is not None and not math.isclose(given, answer.numbers["C"]):
            raise messages.conflict([key for key in entries.order if key in ("code", "C")])
    elif given is not None:
        _write(given, messages)
    else:
        messages.need("code", "C")


TOOL: Tool[None] = Tool(
    "capacitor-code",
    fields={
        "code": Text(),
        "C": Variable(CAPACITANCE),
        "C_min": Variable(CAPACITANCE, result_only=True),
        "C_max": Variable(CAPACITANCE, result_only=True),
        "U_max": Variable(VOLTAGE, result_only=True),
    },
    run=_run,
    example={"code": "223J"},
    related=("capacitive-reactance", "rc-filter", "resonance", "e-series", "smd-code", "prefixes"),
    order=2,
)
