"""The calculation on one formula."""

from hamcore.solver.formula import Formula
from hamcore.solver.parts import PartsFormula
from hamcore.study.practice.exercise import Exercise, Picture
from hamcore.study.practice.link import write_link
from hamcore.study.practice.marking import Verdict, expected_unit, mark
from hamcore.study.practice.options import options
from hamcore.study.practice.statement import phrase, sentence, situation
from hamcore.study.practice.task import Task

# The circuits that the exam draws, with the parts that are labelled. The values stay in the text.
_CIRCUITS = {
    "voltage-divider": ("divider", "U R1 R2 U2"),
    "loaded-divider": ("divider", "U R1 R2 R_load U2"),
    "bridge": ("bridge", "U R1 R2 R3 R4"),
    "zener-regulator": ("zener", "U_in U_Z R_load"),
    "emitter-stage": ("stage", "R1 R2 R_C R_E"),
    "transistor-bias": ("stage", "R1 R2 R_C R_E"),
}


def circuit(formula: Formula) -> Picture | None:
    if isinstance(formula, PartsFormula) and formula.letter in ("R", "L", "C"):
        return Picture("network", {"wiring": (" + " if formula.id.endswith("series") else " || ").join(formula.parts)})
    name, labelled = _CIRCUITS.get(formula.id, ("", ""))
    return Picture(name, dict.fromkeys(labelled.split(), "")) if name else None


class OnAFormula(Exercise):
    def __init__(self, formula: Formula, lang: str) -> None:
        self.item, self.lang, self.topic, self.title = formula.id, lang, formula.topic, formula.words(lang)["title"]
        self.formula, self.picture = formula, circuit(formula)


class Calculation(OnAFormula):
    working: Task

    def __init__(self, task: Task) -> None:
        super().__init__(task.formula, task.lang)
        self.working, self.identity, self.link = task, task.identity, write_link(task)
        unit = expected_unit(task)
        self.options, self.typed, self.unit = options(task), True, unit and unit.symbol
        plain = task.answer.show(task.unknown)
        self.answer = f"{task.answer.show(task.unknown, task.level.symbol)} = {plain}" if task.level else plain
        question = sentence(task.lang, "sought", what=phrase(task.formula, task.unknown, task.lang))
        self.text = f"{situation(task)} {question}"

    def mark(self, text: str) -> Verdict:
        return mark(self.working, text)
