"""Reads the JSON that users bring back: a stored record, or an exported file that an editor may have saved again."""

import codecs
import json
import re
from itertools import accumulate

_DEEPEST = 20
_STRING_OR_BRACKET = re.compile(r'"(?:[^"\\]|\\.)*"?|[\[\]{}]')


class Unreadable(ValueError):
    """`code` is too-large, damaged, foreign or newer, or one that the format adds.

    `where` may name the place of the damage, and `cause` says what that is: a key, a line or the encoding.
    """

    def __init__(self, code: str, where: str = "", cause: str = "key") -> None:
        super().__init__(code)
        self.code, self.where, self.cause = code, where, cause


def decoded(data: bytes, most_bytes: int) -> str:
    """As editors save it: UTF-8 or UTF-16, with or without a byte-order mark."""
    if len(data) > most_bytes:
        raise Unreadable("too-large")
    try:
        if data.startswith(codecs.BOM_UTF16_BE) or data[:1] == b"\0":
            return codecs.utf_16_be_decode(data, "strict", True)[0]
        if data.startswith(codecs.BOM_UTF16_LE) or data[1:2] == b"\0":
            return codecs.utf_16_le_decode(data, "strict", True)[0]
        return data.decode()
    except UnicodeDecodeError:
        # A picture is not mended by another encoding.
        if not data.lstrip(b"\xef\xbb\xbf\xfe\xff\0 \t\r\n").startswith(b"{"):
            raise Unreadable("foreign") from None
        raise Unreadable("damaged", "UTF-8", "encoding") from None


def parsed(text: str) -> object:
    # Deep nesting would exhaust the browser's stack before Python could refuse it.
    brackets = [token for token in _STRING_OR_BRACKET.findall(text) if token[0] != '"']
    if max(accumulate(1 if bracket in "[{" else -1 for bracket in brackets), default=0) > _DEEPEST:
        raise Unreadable("damaged")
    try:
        return json.loads(text.strip("\ufeff\x1a\0"), object_pairs_hook=_without_repeats)
    except Unreadable:
        raise
    except json.JSONDecodeError as error:
        raise Unreadable("damaged", str(error.lineno), "line") from None
    except ValueError:
        raise Unreadable("damaged") from None


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    table: dict[str, object] = {}
    for key, value in pairs:
        if key in table:
            raise Unreadable("damaged", key)
        table[key] = value
    return table
