"""A set of tasks, for a trial test or a worksheet, in a form that can be stored or put into a link."""

from collections.abc import Collection, Iterator, Sequence
from itertools import accumulate
from random import Random
from typing import NamedTuple
from zlib import crc32

from hamcore.questions.worked import WorkedQuestion
from hamcore.study.practice.drawing import Item, draw
from hamcore.study.practice.exercise import Exercise
from hamcore.study.practice.task import Task

SEEDS = 10**6
_FIGURES_DIGITS, _OPTIONS_DIGITS = 5, 3
# Some kinds have only a few tasks, so a repeat cannot always be avoided.
_TRIES = 8


class Slip(NamedTuple):
    """Names one task. `check` tells whether a later release still draws the same one; it is empty until it is drawn."""

    item: str
    seed: int
    check: str = ""

    def redrawn(self, lang: str, class_name: str) -> Exercise | None:
        """None if this release does not have the item."""
        try:
            return draw(self.item, self.seed, lang, class_name)
        except KeyError:
            return None


def mix(pool: Sequence[Item], count: int, rng: Random) -> list[Slip]:
    """Each topic and each item gets its share by weight, rounded up or down. They keep the order of the pool."""
    topics = list(dict.fromkeys(item.topic for item in pool))
    rng.shuffle(topics)
    shuffled = sorted(rng.sample(pool, len(pool)), key=lambda item: topics.index(item.topic))
    # Evenly spaced marks on the weights, laid end to end; in whole numbers, so that none falls off the end.
    ends = list(accumulate(item.weight * count for item in shuffled))
    spacing = ends[-1] // count
    marks = range(rng.randrange(spacing), ends[-1], spacing)
    chosen = [next(item for item, end in zip(shuffled, ends, strict=True) if mark < end) for mark in marks]
    return [Slip(item.id, rng.randrange(SEEDS)) for item in sorted(chosen, key=pool.index)]


def settle(slip: Slip, others: Collection[str], lang: str, class_name: str) -> tuple[Slip, Exercise] | None:
    """Draws a slip for the first time, if possible with figures unlike those of the checks in `others`."""
    taken = {check[:_FIGURES_DIGITS] for check in others}
    for step in range(_TRIES):
        tried = Slip(slip.item, (slip.seed + step) % SEEDS)
        if not (exercise := tried.redrawn(lang, class_name)):
            return None
        tried = tried._replace(check=check_of(exercise))
        if tried.check[:_FIGURES_DIGITS] not in taken:
            break
    assert exercise
    return tried, exercise


def drawn(slip: Slip, others: Collection[str], lang: str, class_name: str) -> tuple[Slip, Exercise | None]:
    """Again if it has a check, and else for the first time."""
    if slip.check:
        return slip, slip.redrawn(lang, class_name)
    return settle(slip, others, lang, class_name) or (slip, None)


def check_of(exercise: Exercise) -> str:
    """A digest of the figures, then one of the options. Neither depends on the language or the wording."""
    options = [(option.value, option.right) for option in exercise.options]
    figures = digest(list(_figures(exercise)), _FIGURES_DIGITS)
    return figures + digest([part for option in options for part in option], _OPTIONS_DIGITS)


def _figures(exercise: Exercise) -> Iterator[object]:
    """What is given and what comes out. The way between them may be improved without changing the task."""
    working = exercise.working
    yield exercise.identity
    if isinstance(working, Task):
        yield working.value
    elif isinstance(working, WorkedQuestion):
        yield from (found.value for found in working.results)


def digest(parts: Sequence[object], digits: int) -> str:
    # The last digits of a float may differ from one processor to another.
    texts = (f"{part:.7g}" if isinstance(part, float) else str(part).replace(",", ".") for part in parts)
    return f"{crc32(' '.join(texts).encode()):08x}"[:digits]
