"""Questions in which one value changes: the turns are doubled, or the distance goes from 10 m to 40 m."""

from collections.abc import Iterator, Mapping
from itertools import permutations
from typing import NamedTuple

from hamcore.asking.meanings import formula_of
from hamcore.asking.meanings.meaning import Meaning
from hamcore.asking.meanings.plain import RELATIONS
from hamcore.asking.reading.question import Question
from hamcore.asking.reading.sought import Sought
from hamcore.asking.solving.facts import STEP, Fact, Move
from hamcore.asking.solving.slots import slots_of
from hamcore.fields import Variable

_MOST_FORMULAS = 3
# What stays as it is unless the question says otherwise: the part, then the source.
_KEPT = ("R", "U")


class _Change(NamedTuple):
    """`by` is a factor, or the values after and before."""

    sorts: tuple[str, ...]
    roles: Mapping[str, float]
    by: tuple[Fact, ...]
    cost: float


def changed(question: Question, facts: list[Fact], costs: Mapping[Meaning, float]) -> Iterator[Fact]:
    asked = question.sought[0]
    # "By what factor does the power rise?" asks for a number, but watches the power.
    wants_share = asked.roles.get("share", 0) > 0.6
    nouns = [
        noun for noun in question.nouns if noun not in question.links and asked.span and noun.first > asked.span[1]
    ]
    is_factor = asked.sorts[:1] == ("number",) and (wants_share or "ratio" in asked.roles) and nouns
    sought = Sought(nouns[0].sorts, nouns[0].roles, nouns[0].span, noun=nouns[0]) if is_factor else asked
    watched = [
        fact
        for fact in facts
        if not is_factor and sought.sorts[:1] == (fact.sort,) and fact.sort not in ("decibel", "number")
    ]
    if len(watched) > 1 or not sought.sorts:
        return
    for change in _changes(question, sought, facts, watched):
        ways = sorted(_ways(sought, change, costs), key=lambda way: way[0])
        for cost, meaning, key, watch in ways[:_MOST_FORMULAS]:
            formula = formula_of(meaning.id)
            kept = [each for each in _KEPT if each in formula.variables and each not in (key, watch)][:1]
            written = {"formula": meaning.id, "change": key, "watch": watch}
            written |= {"keep": kept[0]} if kept and meaning.id == "power" else {}
            if (by := change.by[0].stated) and by.unit.symbol == "%":
                written["by"] = f"{'-' if by.roles.get('fall', 0) > by.roles.get('rise', 0) else '+'}{by.number:g} %"
            inputs = (*(("by", each) for each in change.by), *(("before", each) for each in watched))
            result = "after" if watched else "percent" if wants_share else "factor"
            move = Move("what-if", result, inputs, tuple(written.items()))
            fact = Fact(asked.sorts[0], asked.roles, STEP + change.cost + cost, move)
            fact.strain += change.cost
            fact.subjects |= meaning.subjects
            fact.idle |= meaning.idle | set(change.sorts[:1])
            yield fact


def _changes(question: Question, sought: Sought, facts: list[Fact], watched: list[Fact]) -> Iterator[_Change]:
    passage = question.passage
    for fact in facts:
        value = fact.stated
        is_percentage = (
            value and value.unit.symbol == "%" and value.has("rise", "fall") and "to" not in passage.at(value.first - 1)
        )
        if value and (
            value.has("changed") or is_percentage or (value.is_bare and value.roles.get("ratio", 0) > 0.5 and watched)
        ):
            nouns = [noun for noun in question.nouns if noun is not sought.noun and noun.sorts[0] != "number"]
            nouns = [
                noun for noun in nouns if "unchanged" not in passage.at(noun.first - 1) | passage.at(noun.last + 1)
            ]
            nouns.sort(key=lambda noun: passage.between(noun.span, value.span) + 4 * noun.is_part)
            others = [noun for noun in nouns if noun.sorts[0] != sought.sorts[0]]
            for rank, noun in enumerate(others[:2]):
                yield _Change(
                    noun.sorts, noun.roles, (fact,), 1.5 * rank + 1.0 * (not value.has("changed") and not is_percentage)
                )
    values = {fact: fact.stated for fact in facts if fact.stated and fact.sort not in ("decibel", "number")}
    for known in (values[fact] for fact in watched if fact in values):
        for (before, old), (after, new) in permutations(values.items(), 2):
            if old.sort == new.sort != known.sort and old.index != new.index:
                is_said = old.has("before") or "asked-for" in new.roles
                is_denied = new.has("before") or "asked-for" in old.roles
                is_nearer = passage.between(old.span, known.span) <= passage.between(new.span, known.span)
                cost = 0.7 if is_said else 2.2 if is_denied else 1.5 if is_nearer else 3.0
                yield _Change((old.sort,), old.roles, (after, before), cost)


def _ways(sought: Sought, change: _Change, costs: Mapping[Meaning, float]) -> Iterator[tuple[float, Meaning, str, str]]:
    for meaning, cost in costs.items():
        slots = [slot for slot in slots_of(meaning) if isinstance(slot.field, Variable)]
        for slot, watch in permutations(slots, 2) if meaning.id not in RELATIONS else ():
            if slot.sort == change.sorts[0] and watch.sort == sought.sorts[0]:
                plain = {role: weight for role, weight in change.roles.items() if role not in ("before", "after")}
                is_goal = formula_of(meaning.id).goal in (slot.key, watch.key)
                fit = slot.fit(plain)[0] + watch.fit(sought.roles)[0] + 0.03 * len(slots) + 0.5 * (not is_goal)
                yield min(1.5 * cost, 2.5) + fit, meaning, slot.key, watch.key
