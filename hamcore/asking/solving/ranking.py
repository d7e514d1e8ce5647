"""Deepens the search one step at a time, and works out the chains that end in what is sought."""

import math
from collections.abc import Iterable
from contextlib import suppress

from hamcore.asking.reading.question import Question
from hamcore.asking.solving.changes import changed
from hamcore.asking.solving.facts import MOST_STEPS, Fact
from hamcore.asking.solving.groups import grouped, with_further_losses
from hamcore.asking.solving.judging import IGNORED, Corrections, Judge, Route
from hamcore.asking.solving.search import ONWARD, Expansion
from hamcore.asking.solving.tools import looked_up
from hamcore.asking.solving.working import Workbench, Worked
from hamcore.messages import InputError

# How many results go on to the next step, by depth, and how many endings are worked out at each.
_BEAM = {1: 28, 2: 16, 3: 8}
_TRIED = 24
# A formula that costs more, its subject being absent, answers in one step or not at all.
_DEAREST_LINK = 2.0
_MOST_STRAIN = 2.4


class Ranking:
    def __init__(self, question: Question, corrections: Corrections, lang: str) -> None:
        self._question, self._pins = question, corrections.roles
        self._judge, self._bench = Judge(question, corrections), Workbench(lang)

    def routes(self) -> list[Route]:
        """Worked out, the likeliest first."""
        question, judge = self._question, self._judge
        kept = [value for value in question.readings if self._pins.get(value.index) != IGNORED]
        fresh = stated = [Fact(value.sort, value.roles, value.cost, value) for value in kept]
        expansion = Expansion(question.concepts, self._pins)
        made = [*grouped(question, stated), *looked_up(question, stated), *changed(question, stated, expansion.costs)]
        found = self._worked_out([*judge.endings((fact, None) for fact in made), *judge.restatings(stated)])
        sorts = {sort for each in judge.sought for sort in each.sorts} or None
        # With nothing asked, long chains only add results that nobody wants.
        deepest = MOST_STEPS if sorts or self._pins or judge.sought is not question.sought else 2
        for depth in range(1, deepest + 1):
            taking, new = expansion.add(fresh, math.inf if depth == 1 else _DEAREST_LINK), set(fresh)
            ends = [each for meaning in taking for each in expansion.derived(meaning, new, sorts)]
            found = sorted(found + self._worked_out(judge.endings(ends)), key=lambda route: route.cost)
            # A group's result has not yet had its turn as an input.
            is_waiting = depth == 1 and made and found and found[0].fact not in made
            if depth == deepest or (found and found[0].is_complete and not is_waiting):
                break
            linking = [meaning for meaning in taking if expansion.costs[meaning] <= _DEAREST_LINK]
            onward = [fact for meaning in linking for fact, _ in expansion.derived(meaning, new, ONWARD)]
            # A further step only adds to the cost, so what is dearer than the best answer so far leads nowhere.
            dearest = found[0].cost + 0.5 if found else math.inf
            fresh = self._promising(
                [fact for fact in onward + made * (depth == 1) if fact.cost < dearest], _BEAM[depth]
            )
            fresh += with_further_losses(fresh, stated)
        return found

    def _promising(self, facts: list[Fact], most: int) -> list[Fact]:
        """The facts to go on with, no two of them alike."""
        fit = (fact for fact in facts if fact.steps < MOST_STEPS and fact.strain < _MOST_STRAIN)
        kept: dict[object, Fact] = {}
        for fact in sorted(fit, key=self._judge.promise)[: 2 * most]:
            if len(kept) == most:
                break
            for worked in self._bench.results(fact)[:1]:
                if isinstance(worked.value, float) and math.isfinite(worked.value):
                    fact.cost += self._judge.oddness(fact, worked)
                    kept.setdefault((fact.sort, fact.used, f"{worked.value:.6g}", next(iter(fact.roles), "")), fact)
        return list(kept.values())

    def _worked_out(self, routes: Iterable[Route]) -> list[Route]:
        done: list[Route] = []
        for route in sorted(routes, key=lambda route: route.cost)[:_TRIED]:
            if len(done) > 3 and route.cost > done[0].cost + 6:
                break
            for rank, worked in enumerate(self._bench.results(route.fact)):
                cost = route.cost + 0.1 * rank + self._judge.oddness(route.fact, worked)
                for place, unit in enumerate(self._units_for(route, worked)):
                    with suppress(InputError):
                        done.append(route._replace(cost=cost + 0.4 * place, worked=self._bench.as_answer(worked, unit)))
        return sorted(done, key=lambda route: route.cost)

    def _units_for(self, route: Route, worked: Worked) -> list[str]:
        """The units that the answer may be wanted in, the likeliest first; "" is the quantity's own."""
        sought, fact = route.sought, route.fact
        if sought.unit:
            return [sought.unit]
        if "level" in sought.roles and fact.sort in ("power", "voltage"):
            return ["dBm", "dBW", ""] if fact.sort == "power" else ["dBµV", ""]
        if worked.unit in ("dBi", "dBd") and (not fact.move or "over-dipole" in sought.roles):
            return ["dBi" if worked.unit == "dBd" and not fact.move else "dBd"]
        if sought.sorts or fact.move:
            return [""] if sought.sorts else [worked.unit]
        if worked.unit.endswith("W") and worked.unit != "dBW":
            return ["", "dBm"] if "equals" in self._question.concepts else ["dBm", ""]
        return [""]
