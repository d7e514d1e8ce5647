"""Derives the rows of hamcore/study/kind_rows.py. `python -m hamcore.study.kind_table` rewrites that file."""

from pathlib import Path

from hamcore.questions.catalogue import questions
from hamcore.questions.worked import WorkedQuestion
from hamcore.study import kind_rows


def derived_rows() -> str:
    numbers: dict[tuple[str, str, str], list[str]] = {}
    for number, question in questions().items():
        worked = WorkedQuestion(question, "en")
        used = dict.fromkeys(stage.answer.calculator.id for stage in worked.stages if stage.given is not None)
        is_plain = len(worked.stages) == len(worked.formulas) == 1 and not question.picture
        way = "=" * is_plain + (",".join(used) or "-")
        numbers.setdefault((question.pattern.work.__name__, question.pattern.topic, way), []).append(number)
    return "".join(f"{' '.join(row)} {' '.join(own)}\n" for row, own in numbers.items())


if __name__ == "__main__":
    file = Path(kind_rows.__file__)
    head = file.read_text("utf-8").partition("ROWS = ")[0]
    file.write_text(f'{head}ROWS = """\\\n{derived_rows()}"""\n', "utf-8")
