"""How much of a class's calculations a learner has shown to be secure, and what would raise that most."""

from collections import Counter
from typing import NamedTuple

from hamcore.study.classes import KIND_PREFIX, LicenceClass
from hamcore.study.practice.progress import SECURE_LEVEL, Progress
from hamcore.study.practice.schedule import due_items


class Goal(NamedTuple):
    """A question of the catalogue, or for a Swiss class a formula of the sheet. Any one of `items` can secure it."""

    items: tuple[str, ...]
    calculators: tuple[str, ...]
    level: int


class Gain(NamedTuple):
    """How many more goals would be secure if the item were."""

    item: str
    goals: int


class Readiness:
    """A question is as secure as its kind, or as its formula if that one formula is the whole way."""

    def __init__(self, licence: LicenceClass, progress: Progress) -> None:
        self.licence, self.progress = licence, progress
        ways: list[tuple[tuple[str, ...], tuple[str, ...]]]
        if licence.has_catalogue:
            ways = [((KIND_PREFIX + n.kind, *filter(None, [n.formula])), n.calculators) for n in licence.needs]
        else:
            ways = [((formula,), (formula,)) for formula in licence.formulas]
        self.goals = [Goal(items, calculators, max(map(progress.level, items))) for items, calculators in ways]
        self.total = len(self.goals)
        self.secure = sum(goal.level >= SECURE_LEVEL for goal in self.goals)
        self.begun = sum(0 < goal.level < SECURE_LEVEL for goal in self.goals)
        self.due = due_items(licence.items, progress)
        self.new = [item for item in licence.items if not progress.standing(item)]

    @property
    def percent(self) -> int:
        """Rounded down, so that 100 means all."""
        return 100 * self.secure // self.total

    @property
    def way_gone(self) -> float:
        """From 0 to 1. Unlike `percent`, it moves with the first right answer."""
        return sum(min(goal.level, SECURE_LEVEL) for goal in self.goals) / (SECURE_LEVEL * self.total)

    def greatest_gains(self, count: int = 3) -> list[Gain]:
        """No goal is promised twice. What can rise today comes first, since practice would not move the rest."""
        progress, gains = self.progress, list[Gain]()
        left = [goal for goal in self.goals if goal.level < SECURE_LEVEL]
        while left and len(gains) < count:
            goals = Counter(item for goal in left for item in goal.items)
            open_today = {item for goal in left if self._can_rise(goal) for item in goal.items}
            best = max(
                (item for item in self.licence.items if item in goals),
                key=lambda item: (item in open_today and progress.can_rise(item), goals[item], progress.level(item)),
            )
            gains.append(Gain(best, goals[best]))
            left = [goal for goal in left if best not in goal.items]
        return gains

    def _can_rise(self, goal: Goal) -> bool:
        """Who has taken today's step by a formula gains nothing by taking it again by a kind."""
        return any(self.progress.can_rise(item) for item in goal.items if self.progress.level(item) == goal.level)

    def items_of(self, calculator_id: str) -> list[str]:
        """The formula itself, and the class's kinds that use it."""
        return [calculator_id, *(kind.item for kind in self.licence.kinds if calculator_id in kind.calculators)]

    def state_of(self, calculator_id: str) -> str:
        """new, begun, due or secure. It is secure by its own tasks, or when all its questions are."""
        levels = [goal.level for goal in self.goals if calculator_id in goal.calculators]
        if max(self.progress.level(calculator_id), min(levels, default=0)) >= SECURE_LEVEL:
            return "secure"
        answered = [item for item in self.items_of(calculator_id) if self.progress.standing(item)]
        return "due" if any(map(self.progress.can_rise, answered)) else "begun" if answered else "new"

    def is_stuck_on(self, formula_id: str) -> bool:
        """Whether its tasks have been missed twice or more, with nothing to show for the formula yet."""
        standings = filter(None, map(self.progress.standing, self.items_of(formula_id)))
        return not self.progress.level(formula_id) and sum(each.wrong for each in standings if not each.level) >= 2
