"""One value of a formula changes: what becomes of another?"""

from collections.abc import Mapping
from typing import NamedTuple

from hamcore.answer import Answer
from hamcore.calculator import Calculator, Field, Text, Variable
from hamcore.entries import Entries
from hamcore.messages import quoted
from hamcore.quantities.domains import ANY
from hamcore.quantities.kinds import DECIBEL, NUMBER, SHARE
from hamcore.tools.tool import Tool
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.what_if.change import read_change
from hamcore.tools.workshop.what_if.lines import Lines
from hamcore.tools.workshop.what_if.outcome import Outcome
from hamcore.tools.workshop.what_if.question import BeforeChange, formula_named, key_named, keys_named, solved_before
from hamcore.tools.workshop.what_if.ways import Way


class Followed(NamedTuple):
    """The outcome, and the other ways that could have been taken."""

    outcome: Outcome
    ways: list[Way]


def follow(answer: Answer, start: BeforeChange, changed: tuple[str, ...], by: str, way: Way) -> Outcome:
    """Fills in the answer."""
    messages, kinds = ToolMessages(answer), [start.formula.variables[key].kind for key in changed]
    change = read_change(by, kinds[0], messages)
    unheard = ToolMessages(Answer(Entries(answer.calculator, answer.lang)))
    if any(read_change(by, kind, unheard) != change for kind in kinds[1:]):
        raise messages.error("unlike-keys", "by")
    outcome = Outcome(answer, start.formula, way, changed, change, start.known, start.choices)
    outcome.work_out()
    return outcome


def _along_the_wished_way(
    answer: Answer, start: BeforeChange, changed: tuple[str, ...], watched: str, texts: Mapping[str, str]
) -> Followed:
    messages = ToolMessages(answer)
    naming = Lines(start.formula, messages)
    slots = {"change": naming.symbols(changed), "watch": naming.symbols([watched])}
    if watched in changed:
        raise messages.error("same-key", "watch")
    if not (ways := start.ways(changed, watched)):
        raise messages.error("not-joined", "watch", **slots)
    kept = keys_named(texts["keep"], start.formula, "keep", messages) if "keep" in texts else ()
    if (way := start.keeping(kept, ways)) is None:
        raise messages.error("cannot-keep", "keep", keys=naming.symbols(kept), **slots)
    return Followed(follow(answer, start, changed, texts["by"], way), ways)


def _run(entries: Entries, answer: Answer) -> Followed | None:
    messages, texts = ToolMessages(answer), entries.texts
    formula = formula_named(texts, answer.lang)
    if formula is None and "formula" in texts:
        raise messages.error("unknown-formula", "formula", text=quoted(texts["formula"]))
    keys = {
        key: keys_named(texts[key], formula, key, messages) for key in ("change", "watch") if formula and key in texts
    }
    missing = [key for key in ("formula", "change", "by", "watch") if key not in texts]
    if formula is None or missing:
        answer.needs, answer.missing = messages.say(f"needs.{missing[0]}"), missing
        return None
    (watched,) = keys["watch"]
    start = solved_before(formula, watched, entries, messages)
    for notice in start.warnings:
        if notice.voids:
            raise messages.error("refused-before", "values" if "values" in texts else "before", reason=notice.message)
    followed = _along_the_wished_way(answer, BeforeChange.of(start), keys["change"], watched, texts)
    if "after" in answer.values:
        answer.values.setdefault("before", start.numbers.get(watched))
    return followed


class WhatIf(Tool[Followed]):
    def fitted_to(self, given: Mapping[str, object], lang: str) -> Calculator:
        formula = formula_named(given, lang)
        watched = formula and key_named(str(given.get("watch") or ""), formula)
        return self.watching(formula.variables[watched]) if formula and watched else self

    def watching(self, variable: Variable) -> "WhatIf":
        """`before` and `after` are values of the watched key."""
        before = variable._replace(symbol="x_1", default=None, presets=(), result_only=False)
        return self.with_fields(
            {**self.fields, "before": before, "after": before._replace(symbol="x_2", result_only=True)}
        )


_FIELDS: dict[str, Field] = {
    "formula": Text(),
    "change": Text(),
    "by": Text(),
    "watch": Text(),
    "keep": Text(),
    # Text until the watched key gives it a kind.
    "before": Text(),
    "values": Text(),
    "factor": Variable(NUMBER, "k", ANY, result_only=True),
    "after": Variable(NUMBER, "x_2", ANY, result_only=True),
    "difference": Variable(DECIBEL, "Δx", result_only=True),
    "percent": Variable(SHARE, "p", ANY, result_only=True),
    "exponent": Variable(NUMBER, "n", ANY, result_only=True),
}

TOOL = WhatIf(
    "what-if",
    fields=_FIELDS,
    run=_run,
    example={"formula": "solenoid-inductance", "change": "N", "by": "3", "watch": "L", "before": "2 µH"},
    settings=("formula", "change", "by", "watch"),
    related=("proportion", "decibel", "resonance", "solenoid-inductance", "field-strength"),
    order=20,
)
