"""The duty to notify, which holds for the site as a whole."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from hamcore.station.rows import Assessed, Row
from hamcore.tools.rules.station.licence import is_due, radiated_key


class Duty(NamedTuple):
    """`code` says why, and `watts` is the radiated power that it rests on."""

    due: bool | None
    code: str
    watts: float


def _at_once(antennas: Sequence[Assessed], figure: Callable[[Row], float | None]) -> float:
    """Each antenna on its worst band: all that have a transmitter of their own, and the worst of the others."""
    worst = [(each.antenna.together, max(figure(row) or 0.0 for row in each.rows)) for each in antennas]
    return sum(value for own, value in worst if own) + max((value for own, value in worst if not own), default=0)


def is_whole(antennas: Sequence[Assessed]) -> bool:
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
    return Duty(False, "not-due", in_all) if is_whole(antennas) else Duty(None, "unknown", in_all)
