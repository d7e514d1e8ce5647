"""The harmonics and the cables side by side. Their rows stay while values are missing, so the page does not jump."""

from collections.abc import Callable, Iterable, Sequence

from hamcore.answer import Answer
from hamcore.formulas.cable_figures import origin_of
from hamcore.quantities import kinds
from hamcore.quantities.numerals import decimal_mark
from hamcore.quantities.showing import exact_digits, show, show_in
from hamcore.tables.cables import CABLES, NAMED_CABLES, CableRun, compare_cables, thinnest_within
from hamcore.tables.harmonics import LISTED, Harmonic, harmonics_of
from website.views.markup import Content, Html, join, tag
from website.words import entry, say

_NOTHING = "–"
_NO_BREAK = "\u00a0"
_DIGITS_OFF_A_CHART = 3


def _row(cells: Sequence[Content], align: str, marked: bool = False) -> Html:
    """`align` has a letter for each column: l for left, r for right."""
    first, *others = cells
    data = (
        tag("td", cell, class_="right" if side == "r" else None) for cell, side in zip(others, align[1:], strict=True)
    )
    return tag("tr", tag("th", first, scope="row"), data, class_="marked" if marked else None)


def _table(name: str, lang: str, align: str, rows: Iterable[Html], note: str) -> Html:
    words = entry(lang, f"view.live-tables.{name}")
    head = (
        tag("th", title, scope="col", class_="right" if side == "r" else None)
        for title, side in zip(words["columns"].values(), align, strict=True)
    )
    parts = tag("caption", words["title"]), tag("thead", tag("tr", head)), tag("tbody", rows)
    notes = tag("div", tag("p", note), class_="reference-table__notes")
    return join(tag("table", parts, class_="data", data_live_table=name), notes)


def _bands_hit(harmonic: Harmonic, lang: str) -> str:
    names = []
    if harmonic.amateur:
        band = harmonic.amateur.name.replace(".", decimal_mark(lang)).replace(" ", _NO_BREAK)
        names.append(say(lang, "mixing.harmonics.bands.amateur", band=band))
    if harmonic.broadcast:
        names.append(say(lang, f"mixing.harmonics.bands.{harmonic.broadcast.service}"))
    return ", ".join(names) or _NOTHING


def harmonics(answer: Answer | None, lang: str) -> Html:
    numbers, align = answer.numbers if answer else {}, "llrl"
    if "f" not in numbers:
        blank = (_row([str(n), str(n - 1 or _NOTHING), _NOTHING, _NOTHING], align) for n in range(1, LISTED + 1))
        return _table("harmonics", lang, align, blank, say(lang, "view.live-tables.harmonics.needs"))

    def row(harmonic: Harmonic) -> Html:
        frequency = show(harmonic.frequency, kinds.FREQUENCY, lang, exact_digits(harmonic.frequency, 9))
        cells = [str(harmonic.n), str(harmonic.overtone or _NOTHING), frequency, _bands_hit(harmonic, lang)]
        return _row(cells, align, marked=harmonic.n == round(numbers.get("n", 0), 9))

    note = say(lang, "view.live-tables.harmonics.note")
    return _table("harmonics", lang, align, map(row, harmonics_of(numbers["f"])), note)


def cables(answer: Answer | None, lang: str) -> Html:
    """Where a loss is given and no cable, it is taken as the most that is allowed."""
    numbers, align = answer.numbers if answer else {}, "lrrr"
    names = {name: label.replace(" mm", f"{_NO_BREAK}mm") for name, label in entry(lang, "core.options.cable").items()}

    def cable_row(name: str, cells: Sequence[str], marked: bool = False) -> Html:
        figures = _row([names[name], *cells], align, marked)
        if name not in NAMED_CABLES:
            return figures
        return join(figures, tag("tr", tag("td", origin_of(name, lang), colspan=len(align)), class_="cable-origin"))

    if answer is None or not numbers.keys() >= {"f", "l"}:
        needs = say(lang, "view.live-tables.cables.needs")
        return join(
            *(
                _table(table, lang, align, (cable_row(name, [_NOTHING] * 3) for name in listed), needs)
                for table, listed in (("cables", CABLES), ("named-cables", NAMED_CABLES))
            )
        )
    marked, note = answer.values.get("cable"), "note"
    slots = {"f": answer.show("f"), "l": answer.show("l")}
    if marked is None and "a" in numbers:
        thinnest = thinnest_within(numbers["a"], numbers["f"], numbers["l"])
        marked, note = (thinnest.name, "thinnest") if thinnest else (None, "none-within")
        slots |= {"a": answer.show("a"), "cable": names.get(marked, "")}

    def row(run: CableRun) -> Html:
        percent = None if run.delivered is None else round(100 * run.delivered, 1)
        cells = [
            _NOTHING if value is None else show_in(value, unit, lang, _DIGITS_OFF_A_CHART)
            for value, unit in ((run.loss_per_100_m, "dB"), (run.loss, "dB"), (percent, "%"))
        ]
        if run.name in NAMED_CABLES and NAMED_CABLES[run.name].is_extrapolated(numbers["f"]):
            cells[0] += "*"
        return cable_row(run.name, cells, marked=run.name == marked)

    chart, named = (map(row, compare_cables(numbers["f"], numbers["l"], each)) for each in (CABLES, NAMED_CABLES))
    return join(
        _table("cables", lang, align, chart, say(lang, f"view.live-tables.cables.{note}", **slots)),
        _table("named-cables", lang, align, named, say(lang, "view.live-tables.named-cables.note")),
    )


LIVE_TABLES: dict[str, Callable[[Answer | None, str], Html]] = {"harmonics": harmonics, "cable-loss": cables}
