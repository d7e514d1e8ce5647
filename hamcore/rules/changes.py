"""Past and coming changes that the band tables do not show. They are from secondary sources and decide nothing."""

from typing import NamedTuple

from hamcore.rules import germany
from hamcore.rules.bands import Span, mhz


class Change(NamedTuple):
    """`name` finds its words under `band_plans.changes`. Without `licences` it concerns every class."""

    name: str
    span: Span
    licences: tuple[str, ...] = ()


CHANGES = (
    Change("class-e-on-6-m", mhz(50, 52), ("E",)),
    Change("toleration-on-4-m", mhz(70, 70.5), tuple(germany.CLASSES)),
    Change("limits-on-23-cm", mhz(1240, 1300)),
)


def changes_at(f: float, licence: object = None) -> list[Change]:
    here = [change for change in CHANGES if change.span.distance(f) == 0]
    return [change for change in here if licence is None or not change.licences or licence in change.licences]
