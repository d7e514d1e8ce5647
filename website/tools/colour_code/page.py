"""What the page of this tool shows besides its form."""

from hamcore.tables.colours import COLOURS
from hamcore.tools.workshop.colour_code import MEANINGS, ROLES, show_meaning
from hamcore.tools.workshop.colour_names import colour_names


def context(lang: str) -> dict[str, object]:
    return {"palette": _palette(lang), "roles": ROLES}


def _palette(lang: str) -> list[dict[str, object]]:
    """The digits in order, then the multipliers below 1."""
    return [
        {
            "id": colour,
            "name": colour_names(lang)[colour],
            "paint": COLOURS[colour].paint,
            "meanings": {role: show_meaning(role, of[colour], lang) for role, of in MEANINGS.items() if colour in of},
        }
        for colour in (*MEANINGS["digit"], "gold", "silver", "pink")
    ]
