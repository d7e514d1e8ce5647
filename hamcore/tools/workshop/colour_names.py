"""Colours as people name them, in any of the languages."""

import re
from functools import cache

from hamcore.messages import quoted, suggestion
from hamcore.quantities.units import plain_letters
from hamcore.tools.tool_messages import ToolMessages
from hamcore.words import LANGUAGES, entry

_OTHER_NAMES = {
    "pink": "rosarot",
    "silver": "silbern argente argentee",
    "gold": "golden dore doree",
    "black": "noire",
    "brown": "marron brune",
    "green": "gruen verte",
    "blue": "bleue",
    "violet": "purple lila purpur pourpre mauve violette",
    "grey": "gray grise",
    "white": "blanche",
}
_JOINERS = {"and", "und", "et"}
_NO_BAND = {"none", "kein", "keine", "ohne", "aucun", "aucune", "sans"}


def colour_names(lang: str) -> dict[str, str]:
    names: dict[str, str] = entry(lang, "core.options.colour")
    return names


@cache
def colours_by_name() -> dict[str, str]:
    """Longest first, so that orange is not taken for the French or."""
    names = {plain_letters(name): colour for lang in LANGUAGES for colour, name in colour_names(lang).items()}
    names |= {name: colour for colour, others in _OTHER_NAMES.items() for name in others.split()}
    return dict(sorted(names.items(), key=lambda item: -len(item[0])))


def read_colours(text: str, messages: ToolMessages) -> list[str]:
    words = [word for word in re.findall(r"[^\W_]+", plain_letters(text)) if word not in _JOINERS]
    if len(words) == 4 and words[-1] in _NO_BAND:
        words.pop()
    names, colours = colours_by_name(), []
    for word in words:
        # Names may be written without anything between them.
        found = re.findall("|".join(names), word)
        if "".join(found) != word:
            hint = suggestion(messages.lang, word, list(colour_names(messages.lang).values()))
            raise messages.error("unknown-colour", "bands", text=quoted(word), hint=hint)
        colours += [names[name] for name in found]
    return colours
