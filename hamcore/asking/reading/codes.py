"""What a question states without a number: colour bands, call signs, locators, a licence class, a printed code."""

import re
from collections.abc import Iterator

from hamcore.asking.reading.passage import Passage
from hamcore.asking.reading.stated import BARE, NEEDED, Stated
from hamcore.quantities.units import plain_letters
from hamcore.tools.workshop.colour_names import colours_by_name

_LOCATOR = re.compile(r"(?!RG)[A-R]{2}\d\d(?:[A-X]{2})?", re.IGNORECASE)
_CALL_SIGN = re.compile(
    r"(?:[A-Z\d]{1,4}/)?(?:[A-Z]{1,2}\d|D[A-R]\d{2,4})[A-Z]{1,7}(?:/[A-Z\d]{1,4})*\b", re.IGNORECASE
)
_CLOCK = re.compile(r"(\d\d?:\d\d) ?(?:Uhr |h )?(?:(MESZ|CEST|HAEC)|MEZ|CET|HNEC)\b", re.IGNORECASE)
_CLASSES = ("A", "E", "N", "HB9", "HB3")
_FEW_TOKENS = 12


def codes_in(passage: Passage) -> list[Stated]:
    return [*_colours(passage), *_names(passage), *_clock_times(passage), *_printed(passage), *_in_other_bases(passage)]


def _colours(passage: Passage) -> Iterator[Stated]:
    run: list[tuple[int, str]] = []
    for place in range(len(passage.tokens) + 1):
        written = plain_letters(passage.written(place)) if place < len(passage.tokens) else ""
        if colour := colours_by_name().get(written):
            run.append((place, colour))
        elif not (written in (",", "/") or "and" in passage.at(place)):
            if 3 <= len(run) <= 6:
                text = " ".join(passage.written(at) for at, _ in run)
                yield Stated(run[0][0], run[-1][0], "colours", text=text)
            run = []


def _names(passage: Passage) -> Iterator[Stated]:
    # In a long question a call sign only says who is on the air.
    weight, taken = NEEDED if len(passage.tokens) < _FEW_TOKENS else 0.0, -1
    for place, token in enumerate(passage.tokens):
        written = passage.written(place)
        if not token.word or token.start < taken or (passage.at(place) and len(written) > 1):
            continue
        if (
            written.upper() in _CLASSES
            and ("licence" in passage.at(place - 1) or len(written) > 1)
            and passage.word(place + 1) != "/"
        ):
            if "amplifier" not in passage.concepts:
                yield Stated(place, place, "licence", text=written.upper(), weight=BARE)
        elif _LOCATOR.fullmatch(written):
            yield Stated(place, place, "locator", text=written, weight=weight)
        elif (call := _CALL_SIGN.match(passage.text, token.start)) and len(call[0]) > 3:
            last = max(at for at, each in enumerate(passage.tokens) if each.start < call.end())
            taken = call.end()
            yield Stated(place, last, "call-sign", text=call[0], weight=weight)


def _clock_times(passage: Passage) -> Iterator[Stated]:
    for place, token in enumerate(passage.tokens):
        if token.number and (clock := _CLOCK.match(passage.text, token.start)):
            last = max(at for at, each in enumerate(passage.tokens) if each.start < clock.end())
            yield Stated(place, last, "summer-time" if clock[2] else "winter-time", text=clock[1])


def _printed(passage: Passage) -> Iterator[Stated]:
    """473 on a resistor, 104K on a capacitor."""
    if "printed" in passage.concepts and (
        len(passage.tokens) < 4 or passage.concepts & {"resistance", "capacitor", "capacitance"}
    ):
        for place in range(len(passage.tokens)):
            if re.fullmatch(r"\d{3,4}[JKM]?", passage.written(place)):
                yield Stated(place, place, "printed-code", text=passage.written(place))


def _in_other_bases(passage: Passage) -> Iterator[Stated]:
    if not passage.concepts & {"binary", "hexadecimal"}:
        return
    for place, token in enumerate(passage.tokens):
        written = passage.written(place)
        if token.number and not token.number.unit and written.isdigit():
            is_binary = re.fullmatch("[01]{2,}", written) and "decimal" not in passage.at(place - 1)
            yield Stated(place, place, "binary" if is_binary else "decimal", text=written)
