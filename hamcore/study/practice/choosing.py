"""The next task for a learner: which item it is on, and of which type."""

from contextlib import suppress
from random import Random

from hamcore.messages import InputError, quoted
from hamcore.questions.catalogue import questions
from hamcore.questions.pattern import OTHER_TOPICS
from hamcore.study.classes import CLASSES, KIND_PREFIX
from hamcore.study.practice.drawing import ENTRY_CLASSES, calculation, draw
from hamcore.study.practice.exercise import Exercise
from hamcore.study.practice.formula_exercises import Calculation
from hamcore.study.practice.kinds.exercise import KindExercise
from hamcore.study.practice.link import QUIZ_TYPES, Scope, Seeded
from hamcore.study.practice.progress import Progress
from hamcore.study.practice.quizzes import QUIZZES, NoQuiz
from hamcore.study.practice.schedule import next_item
from hamcore.study.practice.task import Task

_SEEDS = 10**6
# One step each, and nothing to look up. A Swiss class has only the formulas among them.
_FIRST_ITEMS = (
    *("kind:voltage_by_ohms_law", "kind:power_from_voltage_and_current", "kind:another_prefix"),
    *("kind:chain_of_cells", "kind:resistance_by_ohms_law", "kind:free_space_wavelength", "kind:current_drawn"),
    *("ohms-law", "power", "resistors-series", "period", "wavelength"),
)
_ANSWERS_OF_A_BEGINNER = 8
_CHANCE_OF_A_QUIZ = 0.4
# A formula is drawn once for every so many questions that need it, beside the kinds of those questions.
_QUESTIONS_PER_FORMULA_TASK = 3


def pool(scope: Scope) -> list[str]:
    """The items, each as often as its weight."""
    if scope.kind:
        return [KIND_PREFIX + scope.kind]
    if scope.formula:
        return [scope.formula]
    licence = CLASSES.get(scope.class_name)
    needed = {lesson.id: lesson.questions for lesson in licence.lessons} if licence else {}
    weights = {each.id: max(1, needed.get(each.id, 0) // _QUESTIONS_PER_FORMULA_TASK) for each in scope.formulas}
    formulas = [item for item, weight in weights.items() for _ in range(weight)]
    if scope.type not in ("", "exam"):
        return formulas
    # Without a class the German catalogue is drawn from only on request, since the learner may not be sitting it.
    is_wanted = licence or scope.type or scope.topic in OTHER_TOPICS
    kinds = (licence or CLASSES["A"]).kinds if is_wanted and scope.sheet != "bakom" else []
    on_topic = [kind.item for kind in kinds if scope.topic in ("", kind.topic) for _ in kind.numbers]
    return on_topic if scope.type else on_topic + formulas


def next_exercise(scope: Scope, progress: Progress, rng: Random, lang: str, previous: str = "") -> Exercise | None:
    """None if the scope has no task."""
    items, licence = pool(scope), CLASSES.get(scope.class_name)
    if licence and len(items) > 1:
        items.sort(key=licence.items.index)
    while items:
        first = [item for item in _FIRST_ITEMS if item in items]
        is_beginner = progress.answers < _ANSWERS_OF_A_BEGINNER and not scope.topic
        if is_beginner and any(item != previous and not progress.standing(item) for item in first):
            item = next_item(first, progress, rng, previous, in_order=True)
        else:
            item = next_item(items, progress, rng, previous, in_order=bool(licence))
        try:
            return _exercise(item, scope, rng, lang, is_new=not progress.standing(item))
        except NoQuiz:
            items = [other for other in items if other != item]
    return None


def _exercise(item: str, scope: Scope, rng: Random, lang: str, *, is_new: bool) -> Exercise:
    seed = rng.randrange(_SEEDS)
    if item.startswith(KIND_PREFIX):
        return draw(item, seed, lang, scope.class_name)
    (formula,) = Scope(formula=item).formulas
    if scope.type in QUIZ_TYPES:
        return QUIZZES[scope.type](formula, seed, lang)
    if not scope.type and not is_new and rng.random() < _CHANCE_OF_A_QUIZ:
        with suppress(NoQuiz):
            return QUIZZES[rng.choice(QUIZ_TYPES)](formula, seed, lang)
    sheet = scope.sheet or (CLASSES[scope.class_name].sheet if scope.class_name else "")
    return calculation(formula, rng, lang, sheet, easy=is_new or scope.class_name in ENTRY_CLASSES)


def linked_exercise(task: Task | Seeded, lang: str) -> Exercise:
    """Raises InputError for a quiz that the formula does not have."""
    if isinstance(task, Task):
        return Calculation(task)
    if task.formula is None:
        return KindExercise(questions()[task.question], task.seed, lang)
    if task.quiz in QUIZZES:
        with suppress(NoQuiz):
            return QUIZZES[task.quiz](task.formula, task.seed, lang)
    raise InputError.of(lang, "practice.link.no-quiz", None, text=quoted(task.quiz))
