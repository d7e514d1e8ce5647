"""What a piece of typed text was understood to be, and the limits that all readers share."""

from typing import NamedTuple

from hamcore.messages import InputError, Notice
from hamcore.quantities.band_names import NamedBand
from hamcore.quantities.kinds import Kind
from hamcore.quantities.showing import exact_digits, portable_value, show

MAX_CHARACTERS, MAX_DEPTH = 200, 20
# Far beyond any real value, and near enough that products of a few values stay finite.
LARGEST, SMALLEST, LARGEST_DECIBELS = 1e40, 1e-40, 400


class Reading(NamedTuple):
    """
    shown     how the text was understood
    portable  text that means the same in every language
    rivals    what else the text may have meant; a verdict must hold for these too
    unsettled whether a rival is so likely that a page gives no result before the user has picked one
    bare      whether the text had no unit
    spread    the ± tolerance that stood behind the value
    band      the band whose name stood for its centre
    """

    value: float
    shown: str
    portable: str
    notices: tuple[Notice, ...] = ()
    rivals: tuple["Reading", ...] = ()
    unsettled: bool = False
    bare: bool = False
    spread: float = 0
    band: NamedBand | None = None

    @classmethod
    def of(cls, value: float, kind: Kind, lang: str) -> "Reading":
        """A value that was worked out, in the unit that suits it."""
        return cls(value, show(value, kind, lang, exact_digits(value, 6)), portable_value(value, kind, lang))

    def noting(self, *notices: Notice) -> "Reading":
        return self._replace(notices=(*self.notices, *notices))

    def times(self, factor: float, kind: Kind, lang: str) -> "Reading":
        """Another value, with the same remarks and doubts."""
        value, shown, portable, *_ = Reading.of(self.value * factor, kind, lang)
        rivals = tuple(rival.times(factor, kind, lang) for rival in self.rivals)
        return self._replace(value=value, shown=shown, portable=portable, rivals=rivals)


def check_length(text: str, lang: str, field: str | None) -> None:
    if len(text) > MAX_CHARACTERS:
        raise InputError.of(lang, "core.errors.too-long", field, limit=MAX_CHARACTERS)


def is_sized(value: float, kind: Kind) -> bool:
    return abs(value) <= LARGEST_DECIBELS if kind.decibels else value == 0 or SMALLEST <= abs(value) <= LARGEST


def check_size(value: float, kind: Kind, lang: str, field: str | None) -> None:
    if not is_sized(value, kind):
        raise InputError.of(lang, "core.errors.out-of-range", field)
