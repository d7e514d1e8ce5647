"""Cuts a typed call sign into the prefix of a host country, the call sign itself and its additions."""

import re
from typing import NamedTuple

from hamcore.rules.call_signs import ADDITIONS, GUEST_PREFIXES, PLACE_ADDITIONS

_LOOK_ALIKES = str.maketrans(dict.fromkeys("Øø∅⌀", "0") | dict.fromkeys("⁄∕／", "/") | dict.fromkeys("‐‑–—−", "-"))
_SPOKEN = {
    "MARITIME? ?MOBILE?": "MM",
    "AERONAUTI(?:SCH|CAL|QUE) ?MOBILE?": "AM",
    "MOBILE?": "M",
    "PORTAB(?:EL|LE)": "P",
    "TRAINEE": "T",
    "REMOTE": "R",
}
_KNOWN = {addition.upper(): addition for addition in ADDITIONS}
_ONE_ADDITION = "MM|AM|[MPTR]"
# The shape that the Radio Regulations give a call sign, with room for the long ones of special events.
_ANY_CALL = re.compile(r"(?!Q)(?:[A-Z]{1,2}|[1-9][A-Z]{1,2}|[A-Z][0-9])[0-9][A-Z0-9]{0,9}[A-Z]")


class Parts(NamedTuple):
    """An addition of the plan is spelt as in `ADDITIONS`; any other keeps its separator: `-7`, `/QRP`."""

    host: str
    call: str
    additions: tuple[str, ...]

    @property
    def written(self) -> str:
        """Additions of the plan share one stroke, as in its examples `/Tp` and `/TR`."""
        text = f"{self.host}/{self.call}" if self.host else self.call
        shared: list[str] = []
        for addition in self.additions:
            if addition not in ADDITIONS:
                text, shared = text + addition, []
            elif shared and not contradict([*shared, addition]):
                text, shared = text + addition, [*shared, addition]
            else:
                text, shared = f"{text}/{addition}", [addition]
        return text


def tidied(text: str) -> str:
    """Capitals without spaces. Only ASCII is raised, so that ß cannot pass as SS."""
    text = "".join(letter.upper() if letter.isascii() else letter for letter in text.translate(_LOOK_ALIKES))
    text = " ".join(re.sub("[\u200b-\u200f\u2060\ufeff]", "", text).split())
    for spoken, addition in _SPOKEN.items():
        text = re.sub(rf"(?<=[A-Z]) ?[ /] ?{spoken}\b", f"/{addition}", text)
    # A lone P after a whole call sign is an addition, not one more letter of the suffix.
    text = re.sub(r"^(\S*[0-9][A-Z]{2,}) (P|M|MM|AM)$", r"\1/\2", text)
    return text.replace(" ", "")


def is_german(text: str) -> bool:
    return bool(re.match("D[A-R]", text))


def looks_like_a_call(text: str) -> bool:
    return bool(_ANY_CALL.fullmatch(text))


def parts_of(text: str) -> Parts | None:
    """None unless the tidied text is letters and digits, with single strokes or hyphens between them."""
    if not re.fullmatch(r"[A-Z0-9]+(?:[/-][A-Z0-9]+)*", text):
        return None
    call, *rest = re.findall(r"[/-]?[A-Z0-9]+", text)
    host = ""
    if rest and rest[0][0] == "/" and _is_host(call, rest[0][1:]):
        host, call = call, rest.pop(0)[1:]
    return Parts(host, call, tuple(addition for piece in rest for addition in _split(piece)))


def _is_host(first: str, second: str) -> bool:
    """A host's prefix may itself look like a call sign, as VP2E does; then it is the shorter of the two."""
    if first in GUEST_PREFIXES:
        return True
    may_be_prefix = not looks_like_a_call(first) or (len(first) <= len(second) and not is_german(first))
    return len(first) <= 4 and may_be_prefix and looks_like_a_call(second)


def _split(piece: str) -> list[str]:
    """`/TP` is two additions of the plan; `/PM`, which would name two places, is some other addition."""
    if not re.fullmatch(f"/(?:{_ONE_ADDITION}){{1,3}}", piece):
        return [piece]
    additions = [_KNOWN[found] for found in re.findall(_ONE_ADDITION, piece)]
    return [piece] if contradict(additions) else additions


def contradict(additions: list[str]) -> bool:
    """Whether one of the plan's additions comes twice, or two of them name a place."""
    roles = ["place" if addition in PLACE_ADDITIONS else addition for addition in additions if addition in ADDITIONS]
    return len(set(roles)) < len(roles)
