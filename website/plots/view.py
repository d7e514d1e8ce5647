"""Live plots: a caption, the user's values, the drawing and its key. The figure's size never depends on the values."""

from functools import lru_cache

from hamcore.answer import Answer
from hamcore.solver.formula import Formula
from website.plots import plot
from website.plots.drawing import classes, drawing
from website.plots.model import Reading
from website.views.markup import Html, tag
from website.views.maths import symbol
from website.words import say


def draw(formula: Formula, answer: Answer | None, lang: str) -> Html:
    made = plot(formula, answer, lang)
    stated = [say(lang, "view.plots.reading", meaning=each.meaning, value=each.value) for each in made.readings]
    alternative = " ".join([say(lang, f"view.plots.{formula.plot}.alt"), *stated, made.hint]).strip()
    hint = tag("span", made.hint, class_="plot__hint") if made.hint else None
    void = any(reading.void for reading in made.readings)
    return tag(
        "figure",
        _caption(formula.plot, lang),
        # The drawing's text alternative says the same in words.
        tag("p", map(_reading, made.readings), hint, class_="plot__readings", data_void=void, aria_hidden="true"),
        drawing(made, alternative),
        _key(made.key) if made.key else None,
        class_="plot",
        data_plot=formula.plot,
    )


@lru_cache(8)
def _caption(name: str, lang: str) -> Html:
    return tag("figcaption", say(lang, f"view.plots.{name}.caption"))


@lru_cache(8)
def _reading(reading: Reading) -> Html:
    return tag("span", symbol(reading.symbol), " = ", tag("s", reading.value) if reading.void else reading.value)


@lru_cache(16)
def _key(entries: tuple[tuple[str, str], ...]) -> Html:
    def sample(role: str) -> Html:
        return tag("svg", tag("path", d="M0 4h30", class_=classes(role)), viewBox="0 0 30 8", aria_hidden="true")

    items = (tag("span", sample(role), name, data_role=role.split()[0]) for role, name in entries)
    return tag("p", items, class_="plot__key")
