"""The command line: `hamcore ohms-law U=12V R=4k7`."""

import io
import json
import os
import sys
import textwrap
from pathlib import Path

from hamcore import catalog
from hamcore.algebra.parse import parse_chain
from hamcore.algebra.typeset import PlainText
from hamcore.answer import Answer
from hamcore.calculator import Calculator, Choice, Variable
from hamcore.json_files import Unreadable
from hamcore.messages import InputError, language_named, quoted, suggestion
from hamcore.questions.worked import WorkedQuestion, work_out
from hamcore.solver.formula import Formula
from hamcore.solver.parts import PartsFormula
from hamcore.station import record
from hamcore.station.report import report as station_report
from hamcore.station.sheet import Sheet
from hamcore.words import say
from hamcore.working.plain import step_as_lines

_LINE_WIDTH = 100
_FLAGS = ["--json", "--help", "--lang", "--keys"]


def main(arguments: list[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A legacy code page has no Ω.
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        print(_run(sys.argv[1:] if arguments is None else arguments), flush=True)
    except InputError as error:
        print(f"hamcore: {f'{quoted(error.field)}: ' if error.field else ''}{error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _run(arguments: list[str]) -> str:
    lang, arguments = _take_language(arguments)
    flags = [word for word in arguments if word.startswith("--") or word == "-h"]
    words = [word for word in arguments if word not in flags]
    for flag in flags:
        if flag not in (*_FLAGS, "-h"):
            raise InputError(say(lang, "cli.unknown-flag", flag=quoted(flag)) + suggestion(lang, flag, _FLAGS))
    wants_help = "--help" in flags or "-h" in flags or words[:1] == ["help"]
    words = words[1:] if words[:1] == ["help"] else words
    if not words:
        return say(lang, "cli.usage").strip()
    if words[0] == "list":
        titles = {calculator.id: calculator.words(lang)["title"] for calculator in catalog.calculators()}
        return _as_json(titles) if "--json" in flags else _columns(list(titles.items()))
    if words[0] == "exam":
        if wants_help or len(words) == 1:
            return say(lang, "cli.usage").strip()
        worked = work_out(" ".join(words[1:]), lang)
        return _as_json(worked.to_dict()) if "--json" in flags else _question_report(worked, "--keys" in flags)
    if (
        words[0] == "station"
        and len(words) == 2
        and not wants_help
        and ("=" not in words[1] or Path(words[1]).is_file())
    ):
        sheet = Sheet(_station_in(words[1], lang), lang)
        return _as_json(sheet.to_dict()) if "--json" in flags else station_report(sheet)
    calculator = catalog.get(words[0], lang)
    if wants_help or (len(words) == 1 and "--json" not in flags):
        return _help(calculator, lang)
    answer = catalog.solve(calculator.id, **_assignments(words[1:], lang), lang=lang)
    return _as_json(answer.to_dict()) if "--json" in flags else _report(answer, "--keys" in flags)


def _station_in(path: str, lang: str) -> record.Station:
    try:
        with Path(path).open("rb") as file:
            return record.from_file(file.read(record.MOST_BYTES + 1))
    except OSError:
        raise InputError.of(lang, "cli.unopened", None, path=quoted(path)) from None
    except Unreadable as error:
        raise InputError(record.refusal(error, "file", lang), None, error.code) from None


def _take_language(arguments: list[str]) -> tuple[str, list[str]]:
    lang, rest, words = "en", [], iter(arguments)
    for word in words:
        if word == "--lang":
            lang = next(words, "")
        elif word.startswith(("--lang=", "lang=")):
            lang = word.partition("=")[2]
        else:
            rest.append(word)
    return language_named(lang), rest


def _assignments(words: list[str], lang: str) -> dict[str, str]:
    given: dict[str, str] = {}
    for word in words:
        key, equals, text = word.partition("=")
        if equals and key in given:
            raise InputError.of(lang, "cli.repeated-key", key)
        if equals:
            given[key] = text
        elif given:
            # The shell has split U=12 V in two.
            given[next(reversed(given))] += f" {word}"
        else:
            raise InputError.of(lang, "cli.no-assignment", None, text=quoted(word))
    return given


def _as_json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False)


def _columns(rows: list[tuple[str, str]]) -> str:
    width = max((len(left) for left, _ in rows), default=0)
    return "\n".join(f"{left:<{width}}  {right}".rstrip() for left, right in rows)


def _report(answer: Answer, keys_to_press: bool = False) -> str:
    lang, rows = answer.lang, []
    for key in answer.derived + answer.assumed:
        remark = f" ({say(lang, 'core.assumed')})" if key in answer.assumed else ""
        if key in answer.void:
            remark = f" ({say(lang, 'core.void')})"
        rows.append((f"{key} = {answer.show(key)}{remark}", answer.calculator.label(key, lang)))
    keys = _columns([(f"  {key}=…", answer.calculator.label(key, lang)) for key in answer.missing])
    needs = f"{answer.needs}\n{keys}".strip()
    blocks = [_columns(rows), *(f"! {notice.message}" for notice in answer.warnings), needs]
    return "\n\n".join(filter(None, [*blocks, *_numbered(_steps_as_lines(answer, keys_to_press))]))


def _steps_as_lines(answer: Answer, keys_to_press: bool) -> list[list[str]]:
    form, units = answer.calculator, answer.stated_units
    return [step_as_lines(step, form, units, answer.lang, keys=keys_to_press) for step in answer.steps]


def _numbered(steps: list[list[str]]) -> list[str]:
    return [f"{position:>2}. " + "\n    ".join(lines) for position, lines in enumerate(steps, 1)]


def _question_report(worked: WorkedQuestion, keys_to_press: bool) -> str:
    steps: list[list[str]] = []
    for stage in worked.stages:
        answer = stage.answer
        taken = [[f"{answer.calculator.label(key, worked.lang)} → {answer.show(key)}"] for key in stage.wanted]
        steps += [[stage.intro]] * bool(stage.intro) + (_steps_as_lines(answer, keys_to_press) or taken)
    results = _columns(
        [(each.shown if " = " in each.shown else f"{each.name} = {each.shown}", each.label) for each in worked.results]
    )
    heading = worked.number + say(worked.lang, "core.colon") + worked.title
    return "\n\n".join([heading, results, textwrap.fill(worked.explanation, _LINE_WIDTH), *_numbered(steps)])


def _help(calculator: Calculator, lang: str) -> str:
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
    blocks = [f"{words['title']}\n{words['purpose']}", "\n".join(equations), _columns(rows)]
    return "\n\n".join([*filter(None, blocks), f"hamcore {calculator.id} {example}"])
