"""A question with its whole way to the answer."""

import math
from typing import Any

from hamcore.messages import InputError, language_named, quoted
from hamcore.questions.catalogue import is_in_catalogue, number_in, questions
from hamcore.questions.pattern import Question
from hamcore.questions.way import Way
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BNETZA
from hamcore.stages.found import Found
from hamcore.words import listed, say


class WorkedQuestion:
    """
    task     what is given and asked
    picture  how the values are read from the question's drawing, if it has one
    why      why this is the way
    sheet    where the exam's aid sheets help
    stages   the way itself
    results  every part of the answer
    """

    def __init__(self, question: Question, lang: str, words: dict[str, Any] | None = None) -> None:
        self.number, self.pattern, self.lang = question.number, question.pattern, lang
        words = words or question.pattern.words(lang)
        way = Way(words, question.figures, lang)
        results = question.pattern.work(way, **question.figures)
        self.results = (results,) if isinstance(results, Found) else results
        self.stages = way.stages
        for stage in self.stages:
            stage.finish()
        self.title, self.task, self.why = (way.say(words[part]) for part in ("title", "task", "why"))
        self.picture = way.say(words["pictures"][question.picture]) if question.picture else ""
        self.sheet = way.say(words["sheet"]) if "sheet" in words else self._on_the_sheet()
        # How the answer relates to the options offered, or the slip that leads to a wrong one.
        self.remark = way.say(words["remark"]) if "remark" in words else ""

    @property
    def formulas(self) -> list[Formula]:
        used = [stage.answer.calculator for stage in self.stages if stage.given is not None]
        return list({form.id: form for form in used if isinstance(form, Formula)}.values())

    def _on_the_sheet(self) -> str:
        assert self.formulas, f"{self.pattern.id} uses no formula, so its words must say what the aid sheets have"
        sentences = []
        for path, is_there in (("exam.on-sheet", True), ("exam.not-on-sheet", False)):
            formulas = [formula for formula in self.formulas if (BNETZA in formula.sources) == is_there]
            titles = [say(self.lang, "exam.quoted", text=formula.words(self.lang)["title"]) for formula in formulas]
            sentences += [say(self.lang, path, names=listed(self.lang, titles))] * bool(titles)
        return " ".join(sentences)

    @property
    def explanation(self) -> str:
        return " ".join(filter(None, (self.task, self.picture, self.why, self.sheet, self.remark)))

    def to_dict(self) -> dict[str, Any]:
        steps: list[dict[str, Any]] = []
        for stage in self.stages:
            answer = stage.answer
            steps += [{"key": "", "text": stage.intro, "result": ""}] * bool(stage.intro)
            steps += answer.to_dict()["steps"] or [
                {"key": key, "text": answer.calculator.label(key, self.lang), "result": answer.show(key)}
                for key in stage.wanted
            ]
        return {
            "number": self.number,
            "title": self.title,
            "answer": {found.name: _json_ready(found) for found in self.results},
            "shown": {found.name: found.shown for found in self.results},
            "explanation": self.explanation,
            "steps": steps,
            "calculators": list(dict.fromkeys(s.answer.calculator.id for s in self.stages if s.given is not None)),
        }


def _json_ready(found: Found) -> object:
    if found.is_text:
        return found.shown
    return str(found.value) if isinstance(found.value, float) and math.isinf(found.value) else found.value


def work_out(text: object, lang: str) -> WorkedQuestion:
    lang, number = language_named(lang), number_in(str(text))
    if number is None:
        raise InputError.of(lang, "exam.errors.malformed-number", "number", text=quoted(str(text)))
    if number not in questions():
        code = "no-calculation" if is_in_catalogue(number) else "unknown-number"
        raise InputError.of(lang, f"exam.errors.{code}", "number", number=number)
    return WorkedQuestion(questions()[number], lang)
