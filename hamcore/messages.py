"""Errors and warnings, in the user's language. The last part of a message's path is its public code."""

from typing import NamedTuple, Self

from hamcore.words import LANGUAGES, say


class InputError(ValueError):
    """Input that cannot be answered. `field` is the key at fault, or None."""

    def __init__(self, message: str, field: str | None = None, code: str = "") -> None:
        super().__init__(message)
        self.field = field
        self.code = code

    @classmethod
    def of(cls, lang: str, path: str, field: str | None, /, **slots: object) -> Self:
        return cls(say(lang, path, **slots), field, path.rpartition(".")[2])


class Conflict(InputError):
    """More values than needed, and they disagree. On a page the oldest entry gives way."""


class Notice(NamedTuple):
    """A warning that comes with an answer. With `voids`, the value of `field` must not be relied on."""

    code: str
    message: str
    field: str | None = None
    voids: bool = False

    @classmethod
    def of(cls, lang: str, path: str, field: str | None = None, /, **slots: object) -> "Notice":
        return cls(path.rpartition(".")[2], say(lang, path, **slots), field)


def quoted(text: str) -> str:
    """Typed text made fit for a one-line message."""
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    return printable if len(printable) <= 40 else printable[:40] + "…"


def language_named(text: str) -> str:
    lang = text.strip().lower()
    if lang not in LANGUAGES:
        raise InputError.of("en", "core.errors.unknown-option", "lang", text=quoted(text), options=", ".join(LANGUAGES))
    return lang


def suggestion(lang: str, typed: str, known: list[str]) -> str:
    """` Did you mean …?` for a mistyped name, or nothing."""
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    wanted = typed[:60].lower()
    close = get_close_matches(wanted, by_lower_case, n=1) or [name for name in by_lower_case if wanted in name]
    return " " + say(lang, "core.errors.suggestion", name=by_lower_case[close[0]]) if close else ""
