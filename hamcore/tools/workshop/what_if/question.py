"""Which formula, keys and values a what-if is about."""

import math
import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.tree import names
from hamcore.answer import Answer
from hamcore.entries import Entries
from hamcore.fields import OPTIONS, Choice
from hamcore.formulas import TOPICS, formulas_of
from hamcore.messages import InputError, quoted
from hamcore.solver.branch import Branch
from hamcore.solver.formula import Formula
from hamcore.solver.parts import PartsFormula
from hamcore.tables.constants import constant_values
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.what_if.ways import Way, fixed_by, ways
from hamcore.words import LANGUAGES


class BeforeChange(NamedTuple):
    """A formula before the change: the values that are certain, its options, and the relations that then hold."""

    formula: Formula
    known: dict[str, float]
    choices: dict[str, str]
    relations: tuple[str, ...]

    @classmethod
    def of(cls, start: Answer) -> "BeforeChange":
        formula = start.calculator
        assert isinstance(formula, Formula)
        doubtful = {*start.alternatives, *start.void}
        known = {key: value for key, value in start.numbers.items() if key not in doubtful and math.isfinite(value)}
        chosen = [key for key in start.values if isinstance(formula.fields[key], Choice) and key not in doubtful]
        entries = Entries(formula, start.lang, {key: start.values[key] for key in chosen})
        relations = formula.all_relations
        if (exchange := formula.exchange) and any(notice.code == exchange.code for notice in start.warnings):
            relations = tuple(exchange.new if text == exchange.old else text for text in relations)
        return cls(formula, known, entries.choices, Branch(formula, entries, relations).relations)

    def ways(self, changed: tuple[str, ...], watched: str) -> list[Way]:
        """One for each set of keys that can be kept."""
        signed = frozenset(key for key, variable in self.formula.variables.items() if variable.bounds.low < 0)
        found: dict[frozenset[str], Way] = {}
        for way in filter(self._fits, ways(self.relations, changed, watched, signed)):
            found.setdefault(frozenset(way.kept), way)
        return list(found.values())

    def _fits(self, way: Way) -> bool:
        """A table's value cannot stay while what it is looked up by moves. Of two solutions, the present one fits."""
        moving = {key for link in way.links for key in names(*link.relation[:2])} - set(way.kept)
        if any(lookup.key in way.kept and moving & set(lookup.needs) for lookup in self.formula.lookups):
            return False
        numbers = constant_values(self.choices["constants"]) | self.known
        try:
            twins = [(evaluate(link.solution, numbers), numbers[link.key]) for link in way.links if link.has_twin]
        except KeyError:
            return True
        except ValueError:
            return False
        return all(math.isclose(*pair, rel_tol=1e-6) for pair in twins)

    def keeping(self, keys: Iterable[str], among: list[Way]) -> Way | None:
        wanted = set(keys)
        direct = (way for way in among if wanted <= set(way.kept))
        indirect = (way for way in among if wanted <= fixed_by(set(way.kept), self.relations))
        exact = (way for way in among if wanted and wanted == set(way.kept))
        return next(exact, None) or next(direct, None) or next(indirect, None)


def formula_named(texts: Mapping[str, object], lang: str) -> Formula | None:
    """With as many parts as the other texts mention."""
    wanted = str(texts.get("formula") or "").strip().lower()
    formula = next((formulas_of(topic)[wanted] for topic in TOPICS if wanted in formulas_of(topic)), None)
    if not isinstance(formula, PartsFormula):
        return formula
    mentioned = " ".join(str(texts.get(key) or "")[:200] for key in ("change", "watch", "keep", "values"))
    parts = re.findall(rf"\b{formula.letter}(?:[1-4][0-9]|50|[1-9])\b", mentioned)
    return formula.fitted_to(dict.fromkeys(parts, "1"), lang)


def key_named(text: str, formula: Formula) -> str | None:
    """By its key, its symbol or its label. Case is forgiven where that leaves no doubt."""
    wanted = text.strip().replace("_", "")
    spellings = {
        key: [each.replace("_", "") for each in (key, symbol, *(formula.label(key, lang) for lang in LANGUAGES))]
        for key, symbol in formula.symbols.items()
    }
    by_key = [key for key in spellings if wanted == spellings[key][0]]
    exact = [key for key in spellings if wanted in spellings[key]]
    loose = [key for key in spellings if wanted.lower() in map(str.lower, spellings[key])]
    return next((found[0] for found in (by_key, exact, loose) if len(found) == 1), None)


def keys_named(text: str, formula: Formula, field: str, messages: ToolMessages) -> tuple[str, ...]:
    keys = []
    for word in [text] if key_named(text, formula) or field == "watch" else re.findall(r"[^\s,;]+", text) or [text]:
        if (key := key_named(word, formula)) is None:
            raise messages.error("not-in-formula", field, text=quoted(word), keys=", ".join(formula.variables))
        keys.append(key)
    return tuple(dict.fromkeys(keys))


def solved_before(formula: Formula, watched: str, entries: Entries, messages: ToolMessages) -> Answer:
    """The formula with `values` and `before` put in."""
    start = Entries(formula, entries.lang, {key: entries.choices[key] for key in OPTIONS if key in entries.order})
    try:
        for item in filter(str.strip, entries.texts.get("values", "").split(";")):
            word, equals, text = item.partition("=")
            key = key_named(word, formula) or word.strip()
            if not equals or key in start.order:
                raise messages.error("unreadable-values", "values", text=quoted(item.strip()))
            start.add(key, text)
        messages.answer.warnings += [notice._replace(field="values") for notice in start.notices]
        if "before" in entries.readings:
            if watched in start.order:
                raise messages.error("before-twice", "values")
            start.readings[watched] = entries.readings["before"]
            start.order.append(watched)
        return formula.solve(start)
    except InputError as error:
        raise InputError(str(error), "values" if "values" in entries.texts else "before", error.code) from None
