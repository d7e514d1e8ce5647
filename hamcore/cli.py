"""The command line: `hamcore ohms-law U=12V R=4k7`."""

import io
import json
import os
import sys
from pathlib import Path

from hamcore import catalog
from hamcore.asking.reply import Reply
from hamcore.json_files import Unreadable
from hamcore.messages import InputError, language_named, quoted, suggestion
from hamcore.questions.worked import work_out
from hamcore.reports import answer_report, columns, help_on, question_report, reply_report
from hamcore.station import record
from hamcore.station.report import report as station_report
from hamcore.station.sheet import Sheet
from hamcore.words import say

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
        return _as_json(titles) if "--json" in flags else columns(list(titles.items()))
    if words[0] == "exam":
        if wants_help or len(words) == 1:
            return say(lang, "cli.usage").strip()
        worked = work_out(" ".join(words[1:]), lang)
        return _as_json(worked.to_dict()) if "--json" in flags else question_report(worked, "--keys" in flags)
    if (
        words[0] == "station"
        and len(words) == 2
        and not wants_help
        and ("=" not in words[1] or Path(words[1]).is_file())
    ):
        sheet = Sheet(_station_in(words[1], lang), lang)
        return _as_json(sheet.to_dict()) if "--json" in flags else station_report(sheet)
    if words[0] == "ask":
        if wants_help or len(words) == 1:
            return say(lang, "cli.usage").strip()
        reply = Reply(sys.stdin.read() if words[1:] == ["-"] else " ".join(words[1:]), lang)
        return _as_json(reply.to_dict()) if "--json" in flags else reply_report(reply, "--keys" in flags)
    calculator = catalog.get(words[0], lang)
    if wants_help or (len(words) == 1 and "--json" not in flags):
        return help_on(calculator, lang)
    answer = catalog.solve(calculator.id, **_assignments(words[1:], lang), lang=lang)
    return _as_json(answer.to_dict()) if "--json" in flags else answer_report(answer, "--keys" in flags)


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
