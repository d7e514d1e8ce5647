"""Answers as plain text, for the command line."""

import textwrap
from collections.abc import Iterable

from hamcore.algebra.parse import parse_chain
from hamcore.algebra.typeset import PlainText
from hamcore.answer import Answer
from hamcore.asking.reply import Reply
from hamcore.calculator import Calculator, Choice, Variable
from hamcore.questions.worked import WorkedQuestion
from hamcore.solver.formula import Formula
from hamcore.solver.parts import PartsFormula
from hamcore.stages.stage import Stage
from hamcore.words import say
from hamcore.working.plain import step_as_lines

_LINE_WIDTH = 100


def columns(rows: list[tuple[str, str]]) -> str:
    width = max((len(left) for left, _ in rows), default=0)
    return "\n".join(f"{left:<{width}}  {right}".rstrip() for left, right in rows)


def answer_report(answer: Answer, keys_to_press: bool = False) -> str:
    lang, rows = answer.lang, []
    for key in answer.derived + answer.assumed:
        remark = f" ({say(lang, 'core.assumed')})" if key in answer.assumed else ""
        if key in answer.void:
            remark = f" ({say(lang, 'core.void')})"
        rows.append((f"{key} = {answer.show(key)}{remark}", answer.calculator.label(key, lang)))
    keys = columns([(f"  {key}=…", answer.calculator.label(key, lang)) for key in answer.missing])
    needs = f"{answer.needs}\n{keys}".strip()
    blocks = [columns(rows), *(f"! {notice.message}" for notice in answer.warnings), needs]
    return "\n\n".join(filter(None, [*blocks, *_numbered(_steps_as_lines(answer, keys_to_press))]))


def _steps_as_lines(answer: Answer, keys_to_press: bool) -> list[list[str]]:
    form, units = answer.calculator, answer.stated_units
    return [step_as_lines(step, form, units, answer.lang, keys=keys_to_press) for step in answer.steps]


def _numbered(steps: list[list[str]]) -> list[str]:
    return [f"{position:>2}. " + "\n    ".join(lines) for position, lines in enumerate(steps, 1)]


def _stages_as_lines(stages: Iterable[Stage], keys_to_press: bool) -> list[list[str]]:
    steps: list[list[str]] = []
    for stage in stages:
        answer = stage.answer
        taken = [[f"{answer.calculator.label(key, answer.lang)} → {answer.show(key)}"] for key in stage.wanted]
        steps += [[stage.intro]] * bool(stage.intro) + (_steps_as_lines(answer, keys_to_press) or taken)
    return steps


def reply_report(reply: Reply, keys_to_press: bool) -> str:
    lang, doubts = reply.lang, "\n".join(f"! {doubt.message}" for doubt in reply.doubts)
    if not reply.readings:
        return doubts
    first, written = reply.readings[0], reply.question.passage.written
    rows = [
        (
            each.shown
            + f" ({say(lang, 'core.void')})" * each.is_void
            + (f" [{each.option.label}]" if each.option else ""),
            each.label,
        )
        for each in (reply.readings[:1] if first.sure else reply.readings)
    ]
    roles = [
        (f"  {written(*each.value.span)}", each.calculator.label(each.key, lang)) for each in first.placed if each.key
    ]
    blocks = [
        "" if first.sure else say(lang, "cli.not-sure"),
        columns(rows + [(shown, label) for label, shown in first.beside if first.sure]),
        doubts,
        *(f"! {notice.message}" for notice in first.warnings),
        columns(roles),
    ]
    return "\n\n".join(filter(None, [*blocks, *_numbered(_stages_as_lines(first.stages, keys_to_press))]))


def question_report(worked: WorkedQuestion, keys_to_press: bool) -> str:
    steps = _stages_as_lines(worked.stages, keys_to_press)
    results = columns(
        [(each.shown if " = " in each.shown else f"{each.name} = {each.shown}", each.label) for each in worked.results]
    )
    heading = worked.number + say(worked.lang, "core.colon") + worked.title
    return "\n\n".join([heading, results, textwrap.fill(worked.explanation, _LINE_WIDTH), *_numbered(steps)])


def help_on(calculator: Calculator, lang: str) -> str:
    words, letters = calculator.words(lang), PlainText(lang)
    relations: tuple[str, ...] = ()
    if isinstance(calculator, Formula):
        relations = (calculator.general_form,) if isinstance(calculator, PartsFormula) else calculator.all_relations
    equations = [" = ".join(map(letters.expression, parse_chain(text)[0])) for text in relations]
    rows = []
    for key, field in calculator.fields.items():
        if isinstance(field, Variable) and field.result_only:
            continue
        detail = (
            field.kind.unit
            if isinstance(field, Variable)
            else ", ".join(field.options)
            if isinstance(field, Choice)
            else ""
        )
        rows.append((key, calculator.label(key, lang) + (f" [{detail}]" if detail else "")))
    example = " ".join(f'{key}="{text}"' for key, text in calculator.example.items())
    blocks = [f"{words['title']}\n{words['purpose']}", "\n".join(equations), columns(rows)]
    return "\n\n".join([*filter(None, blocks), f"hamcore {calculator.id} {example}"])
