"""What the page of this tool shows besides its form."""

from hamcore.rules import call_signs
from hamcore.words import listed
from website.words import entry

_SAMPLE_CALLS = ("DN9ABC", "DB0ABC", "DA0A", "DL100FUNK", "DL/HB9ABC", "MO5")


def context(lang: str) -> dict[str, object]:
    return {"plan": call_signs, "samples": _SAMPLE_CALLS, "special_cases": _special_cases(lang)}


def _special_cases(lang: str) -> list[str]:
    groups = [group for group in call_signs.FORBIDDEN_GROUPS if group.isalpha()]
    slots = {"foxes": listed(lang, list(call_signs.FOX_HUNT_IDENTIFIERS), "or"), "groups": ", ".join(groups)}
    return [text.format(**slots) for text in entry(lang, "site.rules.special").values()]
