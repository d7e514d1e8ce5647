"""The structure of a network's expression: + is series, || is parallel and binds more tightly."""

import re
from typing import NamedTuple

from hamcore.messages import quoted
from hamcore.quantities.numerals import tidy
from hamcore.solver.parts import MAX_PARTS
from hamcore.tools.tool_messages import ToolMessages

MAX_DEPTH = 20
SERIES, PARALLEL = "+", "||"
_CLOSING = {"(": ")", "[": "]", "{": "}"}
# The + of 1e+3 belongs to its number.
_SIGNS = re.compile(r"(\|\||[()\[\]{}]|(?<![0-9.,][eE])(?<!\^)\+)")


class Group(NamedTuple):
    """Two or more members joined by one sign. A member is a group, or the position of a part among all parts."""

    sign: str
    members: tuple["Group | int", ...]


def tokens(text: str) -> list[str]:
    uniform = re.sub(r"[|¦] ?[|¦]|/ ?/|[|¦∥‖]", PARALLEL, tidy(text).removesuffix("="))
    return [token.strip() for token in _SIGNS.split(uniform) if token.strip()]


def parts(text: str) -> list[str]:
    return [token for token in tokens(text) if not _SIGNS.fullmatch(token)]


class Parser:
    def __init__(self, text: str, messages: ToolMessages) -> None:
        self._rest, self._messages, self._count = tokens(text), messages, 0

    def parse(self) -> Group | int:
        tree = self._joined(SERIES, 0)
        self._close("")
        return tree

    def _joined(self, sign: str, depth: int) -> Group | int:
        members = []
        while True:
            members.append(self._joined(PARALLEL, depth) if sign == SERIES else self._member(depth))
            if self._rest[:1] != [sign]:
                return Group(sign, tuple(members)) if len(members) > 1 else members[0]
            self._rest.pop(0)

    def _member(self, depth: int) -> Group | int:
        token = self._rest.pop(0) if self._rest else ""
        if token in _CLOSING:
            if depth == MAX_DEPTH:
                raise self._messages.error("too-deep", "expression", limit=MAX_DEPTH)
            inner = self._joined(SERIES, depth + 1)
            self._close(_CLOSING[token])
            return inner
        if not token:
            raise self._messages.error("unfinished", "expression")
        if _SIGNS.fullmatch(token):
            raise self._messages.error("missing-part", "expression", sign=token)
        self._count += 1
        if self._count > MAX_PARTS:
            raise self._messages.error("too-many-parts", "expression", limit=MAX_PARTS)
        return self._count - 1

    def _close(self, wanted: str) -> None:
        token = self._rest.pop(0) if self._rest else ""
        if token == wanted:
            return
        if not token or token in _CLOSING.values():
            raise self._messages.error("brackets", "expression")
        raise self._messages.error("missing-sign", "expression", text=quoted(token))
