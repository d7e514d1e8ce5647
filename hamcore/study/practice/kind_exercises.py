"""The tasks of an exam question's kind."""

from random import Random

from hamcore.questions.catalogue import questions
from hamcore.questions.worked import WorkedQuestion
from hamcore.study.classes import KIND_PREFIX
from hamcore.study.practice.exercise import Exercise
from hamcore.study.practice.options import Option


class KindExercise(Exercise):
    working: WorkedQuestion

    def __init__(self, name: str, seed: int, lang: str) -> None:
        rng = Random(seed)
        own = [question for question in questions().values() if question.pattern.work.__name__ == name]
        self.working = worked = WorkedQuestion(rng.choice(own), lang)
        self.item, self.lang, self.topic, self.title = KIND_PREFIX + name, lang, worked.pattern.topic, worked.title
        self.text = f"{worked.task} {worked.picture}".strip()
        self.identity, self.link = f"{self.item} {seed}", [("kind", name), ("seed", str(seed))]
        found = worked.results[0]
        self.answer = found.shown
        if found.variable and isinstance(found.value, float):
            wrong = [found.variable.show(found.value * factor, lang) for factor in (0.5, 2, 10)]
        else:
            wrong = [WorkedQuestion(question, lang).results[0].shown for question in own]
        texts = list(dict.fromkeys([found.shown, *wrong]))[:4]
        self.options = [Option(0, text, text == found.shown) for text in rng.sample(texts, len(texts))]
