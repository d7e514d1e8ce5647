"""What holds for the site as a whole: the duty to notify, and antennas that transmit at the same time."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from hamcore.station.rows import Assessed, Row
from hamcore.tools.rules.station.licence import is_due, radiated_key


class Duty(NamedTuple):
    """`code` says why, and `watts` is the radiated power that it rests on."""

    due: bool | None
    code: str
    watts: float


class Together(NamedTuple):
    """
    load        the sum of the shares of the limits, as far as they are known
    is_certain  whether all of them are known and can be relied on
    complies    None unless that is so, or the known ones are already too much
    distance    to be kept from every antenna; None where the method gives none
    is_rough    whether that distance lies in a near field, or rests on what may be a small antenna
    """

    load: float
    is_certain: bool
    complies: bool | None
    distance: float | None
    is_rough: bool


def _at_once(antennas: Sequence[Assessed], figure: Callable[[Row], float | None]) -> float:
    """Each antenna on its worst band: all that have a transmitter of their own, and the worst of the others."""
    worst = [(each.antenna.together, max(figure(row) or 0.0 for row in each.rows)) for each in antennas]
    return sum(value for own, value in worst if own) + max((value for own, value in worst if not own), default=0)


def _is_whole(antennas: Sequence[Assessed]) -> bool:
    """A lone antenna that transmits together with another has a partner that is not on the sheet."""
    lacks_partner = len(antennas) == 1 and antennas[0].antenna.together
    return not lacks_partner and all(row.answer for each in antennas for row in each.rows)


def duty(antennas: Sequence[Assessed], method: str) -> Duty:
    """We do not know whether antennas that take turns add up for the threshold, so their sum leaves it open."""
    key = radiated_key(method)
    at_once = _at_once(antennas, lambda row: row.number(key))
    in_all = sum(max(row.number(key) or 0.0 for row in each.rows) for each in antennas)
    if is_due(method, at_once):
        return Duty(True, "due", at_once)
    if is_due(method, in_all):
        return Duty(None, "due-by-sum", in_all)
    return Duty(False, "not-due", in_all) if _is_whole(antennas) else Duty(None, "unknown", in_all)


def together(antennas: Sequence[Assessed], method: str) -> Together | None:
    """The fields are added in phase, as if all nearest places were one. No rule of summation gives more than that."""
    if not any(each.antenna.together for each in antennas):
        return None
    rows = [row for each in antennas for row in each.rows]
    load, distance = _at_once(antennas, lambda row: row.number("load")), _at_once(antennas, lambda row: row.reach)
    is_whole = _is_whole(antennas)
    is_certain = is_whole and all(row.is_assured for row in rows)
    is_exceeded = load > 1 or any(row.verdict("complies") is False for row in rows)
    is_near = distance <= max(row.number("d_near") or 0.0 for row in rows)
    has_distance = is_whole and all(row.reach for row in rows) and not (is_near and method == "de")
    is_rough = is_near or any(finding.code == "perhaps-small" for row in rows for finding in row.findings)
    complies = False if is_exceeded else is_certain or None
    return Together(load, is_certain, complies, distance if has_distance else None, is_rough)
