"""SWR against reflected power, and the loss of the eight cables."""

from functools import cache

from hamcore.quantities.kinds import SHARE
from hamcore.quantities.showing import show_number
from hamcore.tables.cables import CABLES, NAMED_CABLES
from website.plots import axes
from website.plots.model import Axis, Curve, Mark, Note, Plot, PlotInput, drop_lines

# The plot takes the first scale that holds the SWR: the end of the share reflected, and the SWR's ticks.
_SWR_SCALES = ((0.12, (1, 1.2, 1.4, 1.6, 1.8, 2)), (0.4, (1, 2, 3, 4)), (1.0, (1, 5, 10, 15, 20)))
_GENERAL_SWR = 3.0
# Where lines end close together, their numbers step aside.
_NUMBER_SIDES = {"rg213": "n", "foam-7.3": "ne"}


def swr(inputs: PlotInput) -> Plot:
    ratio, share = inputs.numbers.get("s"), inputs.numbers.get("reflected")
    scale = next((scale for scale in _SWR_SCALES if (ratio or _GENERAL_SWR) < scale[1][-1]), _SWR_SCALES[-1])
    general = _swr_curve(*scale, inputs.lang)
    if ratio is None or share is None:
        return general._replace(hint=inputs.hint)
    point = (share, min(ratio, general.y.high))
    beyond = ratio > general.y.high
    return general._replace(
        curves=general.curves if beyond else (drop_lines(general.x, general.y, point), *general.curves),
        marks=(Mark(*point, "beyond" if beyond else "valid"),),
        readings=inputs.readings("reflected", "s"),
    )


@cache
def _swr_curve(end: float, ticks: tuple[float, ...], lang: str) -> Plot:
    top = ticks[-1]
    y = Axis(1, top, axes.title("swr", lang), tuple((tick, show_number(tick, lang)) for tick in ticks))
    points = tuple((r * r, (1 + r) / (1 - r)) for r in axes.spaced(0, (top - 1) / (top + 1), 40))
    return Plot(axes.linear(0, end, "reflected", SHARE, lang), y, (Curve(points),))


def cable_loss(inputs: PlotInput) -> Plot:
    lang = inputs.lang
    chosen = inputs.answer.values.get("cable") if inputs.answer else None
    x = axes.logarithmic(1e6, 1e10, "frequency", "MHz", 1e6, lang)
    y = axes.logarithmic(0.4, 300, "loss", "dB/100 m", 1, lang, tall=True)
    names = inputs.formula.option_labels("cable", lang)
    curves, notes, key = [], [], []
    for number, (name, cable) in enumerate(CABLES.items(), 1):
        stress = "main" if name == chosen else "plain"
        points = tuple((megahertz * 1e6, loss) for megahertz, loss in cable.points)
        curves.append(Curve(points, f"{stress} pattern-{number}"))
        notes.append(Note(*points[-1], _NUMBER_SIDES.get(name, "e"), text=str(number), role=stress))
        key.append((curves[-1].role, f"{number}\u2002{names[name]}"))
    if named := NAMED_CABLES.get(str(chosen)):
        start = max(x.low, named.frequency_at(y.low) or 0)
        corners = [start, *(megahertz * 1e6 for megahertz, _ in named.points if megahertz * 1e6 > start)]
        curves.append(Curve(tuple((each, named.loss_at(each) or y.low) for each in corners), "main"))
        notes.append(Note(x.high, y.low, "nw", text=names[str(chosen)], role="main"))
    general = Plot(x, y, tuple(curves), tuple(notes), key=tuple(key), tall=True)
    frequency, loss = inputs.numbers.get("f"), inputs.numbers.get("a_100")
    if frequency is None or loss is None:
        return general._replace(hint=inputs.hint)
    if not (x.low <= frequency <= x.high and y.low <= loss <= y.high):
        return general._replace(hint=inputs.say("hints.extreme"))
    return general._replace(
        curves=(drop_lines(x, y, (frequency, loss)), *curves),
        marks=(Mark(frequency, loss),),
        readings=inputs.readings("f", "a_100"),
    )
