"""Which item comes next: what is due today, or else something new."""

from collections.abc import Iterable, Sequence
from random import Random

from hamcore.study.practice.progress import STEP, Progress

# Not always, so that an item that is skipped, or a heap of weak ones, does not keep out all the others.
_CHANCE_OF_DUE = 0.75
# In learning order, something new is one of the first few, so that skipping a task leads on.
_NEW_TO_CHOOSE_FROM = 3


def due_items(items: Iterable[str], progress: Progress) -> list[str]:
    """Those that have been answered before and can rise today, the weakest and longest due first."""
    standings = {item: standing for item in items if (standing := progress.standing(item))}
    due = [item for item in standings if progress.can_rise(item)]
    return sorted(due, key=lambda item: (standings[item].level, standings[item].day, standings[item].due))


def next_item(
    items: Sequence[str], progress: Progress, rng: Random, previous: str = "", *, in_order: bool = False
) -> str:
    """An item that is listed twice has twice the chance. With `in_order`, new items are taken from the front."""
    others = [item for item in items if item != previous] or items
    due = due_items(others, progress)
    rested = [item for item in due if _has_rested(item, progress)]
    if rested and rng.random() < _CHANCE_OF_DUE:
        return rested[0]
    if new := [item for item in others if not progress.standing(item)]:
        front = list(dict.fromkeys(new))[:_NEW_TO_CHOOSE_FROM]
        return rng.choice([item for item in new if item in front] if in_order else new)
    candidates = due or others
    return rng.choices(candidates, [0.5 ** (progress.level(item) / STEP) for item in candidates])[0]


def _has_rested(item: str, progress: Progress) -> bool:
    standing = progress.standing(item)
    return standing is not None and (standing.day < progress.today or standing.due <= progress.answers)
