"""What the page of this tool shows besides its form."""

from hamcore.solver.parts import MAX_PARTS


def context(lang: str) -> dict[str, object]:
    return {"most_stages": MAX_PARTS}
