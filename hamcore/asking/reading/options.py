"""The options that were pasted along with a question."""

import re
from typing import NamedTuple

_LONGEST = 140
_END_OF_QUESTION = r"(?:(?<=[?:.\n_])|(?<=\n))\s*"


class Option(NamedTuple):
    label: str
    text: str


def split_options(text: str) -> tuple[str, list[Option]]:
    return _labelled(text) or _on_lines(text) or _after_the_question(text) or (text, [])


def _labelled(text: str) -> tuple[str, list[Option]] | None:
    for labels in ("ABCD", "abcd", "1234", "ABC", "abc"):
        marked = r"\(?({})(?:[):]|\.(?!\d)| -)\s*"
        forms = [(r"(?<!\S)" + marked, r"\s+" + marked)]
        if labels == "ABCD":
            # Without a sign after it, A could be an ampere, so only the end of the question may come before it.
            forms.insert(0, (_END_OF_QUESTION + marked, r"\s+" + marked))
            forms.append((_END_OF_QUESTION + r"({})\s+(?!=)", r"\s+({})\s+(?!=)"))
        for first, later in forms:
            option = rf"(\S.{{0,{_LONGEST}}}?)"
            pattern = first.format(labels[0]) + option + "".join(later.format(each) + option for each in labels[1:])
            if all(each in text for each in labels) and (found := re.search(pattern + r"[\s~]*$", text, re.DOTALL)):
                parts = found.groups()
                options = [Option(parts[at], " ".join(parts[at + 1].split())) for at in range(0, len(parts), 2)]
                if question := text[: found.start()].strip():
                    return question, options
    return None


def _on_lines(text: str) -> tuple[str, list[Option]] | None:
    """Lines such as R1 = 10 Ω are data, not options."""
    lines = [re.sub(r"^[•*○◯□☐-] +", "", line) for line in text.split("\n")]
    for count in (4, 5, 3):
        question, last = "\n".join(lines[:-count]), lines[-count:]
        are_values = all(
            len(line) < 40 and re.match(r"(?:[^\W\d]+\.? ){0,2}[-+±~]?\.?\d[^=?]*$", line) for line in last
        )
        if question and are_values and (question[-1] in "?:._" or count == 4) and not lines[-count - 1][0].isdigit():
            return (question, _lettered(last)) if "?" in question or _are_alike(last) else None
    return None


def _after_the_question(text: str) -> tuple[str, list[Option]] | None:
    question, mark, rest = text.rpartition("?")
    parts = [part for part in re.split(r"[;|\n]|, | / |(?<=[^\d\s+-]) (?=-?\d)", rest) if part.strip()]
    if mark and 3 <= len(parts) <= 5 and all(re.match(r" ?-?\d", part) for part in parts) and _are_alike(parts):
        return question + mark, _lettered([part.strip() for part in parts])
    return None


def _are_alike(values: list[str]) -> bool:
    return len({re.sub(r"[\d\W]", "", value).lower().rstrip("s")[-1:] for value in values}) == 1


def _lettered(texts: list[str]) -> list[Option]:
    return [Option(label, text) for label, text in zip("ABCDE", texts, strict=False)]
