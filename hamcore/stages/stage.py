"""One part of a worked answer: a calculator, a relation of the question's own, or a sentence."""

from collections.abc import Mapping
from typing import Any

from hamcore.answer import Answer
from hamcore.fields import Field
from hamcore.solver.formula import Formula
from hamcore.stages.found import Found


class Stage:
    """`stage[key]` is a value of its answer, and makes that value part of the way.

    intro   a sentence that leads into it
    given   the text for each key, as a link to its calculator needs it; None if it has no page
    stated  each given value as the question or an earlier stage has it
    wanted  the keys that the way goes on with
    """

    def __init__(self, answer: Answer, intro: str, given: Mapping[str, str] | None, shows_steps: bool = True) -> None:
        self.answer, self.intro, self.given, self._shows_steps = answer, intro, given, shows_steps
        self.stated: dict[str, str] = {}
        self.wanted: list[str] = []

    def __getitem__(self, key: str) -> Found:
        answer, form = self.answer, self.answer.calculator
        if key not in answer.values:
            raise KeyError(f"{form.id} does not give {key} from {', '.join(answer.given)}")
        self.wanted += [key] * (key not in self.wanted)
        label, shown = form.label(key, answer.lang), answer.show(key)
        return Found(key, label, answer.values[key], shown, answer.lang, form.variables.get(key))

    def finish(self) -> None:
        """Drops the steps that the way does not rest on."""
        if not self._shows_steps:
            self.answer.steps = []
        elif self.wanted:
            self.answer.steps = self.answer.steps_to(self.wanted)


class OwnFormula(Formula):
    """Plain arithmetic or geometry that a question needs and that deserves no page."""

    def __init__(self, *relations: str, fields: Mapping[str, Field], labels: Mapping[str, str]) -> None:
        super().__init__("", *relations, fields=fields, example={}, sources=())
        self._labels = labels

    def words(self, lang: str) -> dict[str, Any]:
        return {"keys": self._labels}
