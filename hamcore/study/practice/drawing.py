"""What can be practised, and a task for each such item. Practice, the trial test and worksheets all draw here.

An item is a formula, by its id, or a kind of exam question, as `kind:` and the name of its pattern's function. These
ids are stored in a learner's progress.

    for item in items("N"):                    # in learning order, each with its weight in the catalogue
        task = draw(item.id, 7, "de", "N")     # an Exercise; see exercise.py
        task.text, task.picture, task.options, task.answer, task.working, task.link
        task.choose(2).right                   # marks the option at a position
        task.typed and task.mark("4,7 kΩ")     # marks typed text, or raises InputError if that is no answer yet

The same item, seed and class give the same figures, and the right option at the same position, in every language.
website/practice/exercise.py turns an Exercise into HTML.
"""

from random import Random
from typing import NamedTuple

from hamcore import catalog
from hamcore.questions.catalogue import questions
from hamcore.solver.formula import Formula
from hamcore.study.classes import CLASSES, KIND_PREFIX
from hamcore.study.practice.exercise import Exercise
from hamcore.study.practice.formula_exercises import Calculation
from hamcore.study.practice.generate import generate
from hamcore.study.practice.kinds.exercise import KindExercise

ENTRY_CLASSES = ("N", "HB3")
_TRIES_FOR_ONE_STEP = 6


class Item(NamedTuple):
    """`weight` is the number of the class's exam questions that it stands for. The weights add up to all of them.

    So a formula has none where there is a catalogue. In a Swiss class, which has only formulas, each has 1.
    """

    id: str
    topic: str
    weight: int


def items(class_name: str = "", topic: str = "") -> list[Item]:
    """In learning order. Without a class, every formula and kind."""
    licence = CLASSES[class_name or "A"]
    known = {each.id: Item(each.id, each.topic, int(not licence.has_catalogue)) for each in catalog.formulas()}
    known |= {kind.item: Item(kind.item, kind.topic, kind.questions) for kind in licence.kinds}
    ids = licence.items if class_name else dict.fromkeys([*licence.items, *known])
    return [known[each] for each in ids if topic in ("", known[each].topic)]


def draw(item_id: str, seed: int, lang: str, class_name: str = "") -> Exercise:
    """A calculation. With a class, it follows that class's questions and tables. Raises KeyError for an unknown id."""
    if item_id.startswith(KIND_PREFIX):
        every, own = ({kind.item: kind for kind in CLASSES[name].kinds} for name in ("A", class_name or "A"))
        number = Random(seed).choice((own.get(item_id) or every[item_id]).numbers)
        return KindExercise(questions()[number], seed, lang)
    formulas: dict[str, Formula] = {formula.id: formula for formula in catalog.formulas()}
    sheet = CLASSES[class_name].sheet if class_name else ""
    return calculation(formulas[item_id], Random(seed), lang, sheet, easy=class_name in ENTRY_CLASSES)


def calculation(formula: Formula, rng: Random, lang: str, sheet: str, *, easy: bool) -> Calculation:
    """An `easy` one takes a single step, if the formula has such a task."""
    for _ in range(_TRIES_FOR_ONE_STEP):
        task = generate(formula, rng, lang, sheet)
        if not easy or len(task.chain) == 1:
            break
    return Calculation(task)
