"""What each formula means to a question. A formula that is not listed here brings its own words."""

from collections.abc import Iterator
from functools import cache

from hamcore import catalog
from hamcore.asking.meanings import circuits, plain, radio
from hamcore.asking.meanings.meaning import SPECIAL, Meaning
from hamcore.solver.formula import Formula

_LISTED = [*circuits.MEANINGS, *radio.MEANINGS, *plain.MEANINGS]


@cache
def _unlisted() -> list[Formula]:
    listed = {meaning.id for meaning in _LISTED} | radio.UNUSED
    return [formula for formula in catalog.formulas() if formula.id not in listed]


@cache
def meanings() -> list[Meaning]:
    return [*_LISTED, *map(_own_meaning, _unlisted())]


def _own_meaning(formula: Formula) -> Meaning:
    roles = {key: f"{formula.id}.{key}" for key in formula.variables}
    return Meaning(formula.id, SPECIAL, f"{formula.id} {roles[formula.goal]}", **roles)


@cache
def formula_of(formula_id: str) -> Formula:
    return plain.RELATIONS.get(formula_id) or next(each for each in catalog.formulas() if each.id == formula_id)


@cache
def own_vocabulary(lang: str) -> dict[str, str]:
    """The title and labels of each unlisted formula, and what its table `cues` adds to them."""
    return dict(row for formula in _unlisted() for row in _own_words(formula, lang))


def _own_words(formula: Formula, lang: str) -> Iterator[tuple[str, str]]:
    words = formula.words(lang)
    cues = words.get("cues", {})
    yield formula.id, f"{words['title']}, {cues.get('about', '')}"
    for key in formula.variables:
        yield f"{formula.id}.{key}", f"{formula.label(key, lang).partition(',')[0]}, {cues.get(key, '')}"


@cache
def own_nouns() -> dict[str, tuple[str, ...]]:
    return {
        f"{formula.id}.{key}": (variable.kind.name,)
        for formula in _unlisted()
        for key, variable in formula.variables.items()
    }
