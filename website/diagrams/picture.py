"""The `diagram` block: a formula's own diagram, or one that is drawn for written pages."""

from hamcore import catalog
from website.diagrams import diagram
from website.views.markup import Html, tag


def picture(name: str, given: dict[str, str], lang: str, caption: str = "") -> Html:
    # Only here, because schemdraw is slow to load.
    from website.diagrams.lessons import LESSONS, SCREEN, lesson

    below = tag("figcaption", caption) if caption else Html()
    if name in (*LESSONS, SCREEN):
        return tag("figure", lesson(name, given, lang), below, class_="diagram")
    drawn = {formula.id: formula for formula in catalog.formulas() if formula.diagram}
    if name not in drawn:
        raise ValueError(f"'{name}' is no formula with a diagram, and none of {', '.join(LESSONS)}, {SCREEN}")
    return Html(diagram(drawn[name], lang).replace("</figure>", f"{below}</figure>"))
