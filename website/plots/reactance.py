"""Reactance over frequency, on linear axes: a straight line for a coil, a hyperbola for a capacitor."""

from hamcore.quantities.kinds import FREQUENCY, RESISTANCE
from website.plots import axes
from website.plots.model import Curve, Mark, Note, Plot, PlotInput, drop_lines

_ENDS = (1, 1.5, 2, 3, 4, 5, 6, 8, 10)


def inductive_reactance(inputs: PlotInput) -> Plot:
    return _reactances(inputs, "f", "X_L", coil="main")


def capacitive_reactance(inputs: PlotInput) -> Plot:
    return _reactances(inputs, "f", "X_C", capacitor="main")


def resonance(inputs: PlotInput) -> Plot:
    return _reactances(inputs, "f0", "X", coil="main", capacitor="second")


def _reactances(inputs: PlotInput, frequency_key: str, reactance_key: str, coil: str = "", capacitor: str = "") -> Plot:
    """`coil` and `capacitor` are the roles of the curves to draw."""
    lang, hertz, ohms = inputs.lang, inputs.positive(frequency_key), inputs.positive(reactance_key)
    frequency, reactance = (hertz, ohms) if hertz and ohms else (1.0, 1.0)
    x = axes.linear(0, axes.round_up(2.2 * frequency, _ENDS), "frequency", FREQUENCY, lang)
    y = axes.linear(0, axes.round_up(2.2 * reactance, _ENDS), "reactance", RESISTANCE, lang, upright=True)
    curves, notes = [], []
    if coil:
        end = min(x.high, frequency * y.high / reactance)
        curves.append(Curve(((0, 0), (end, reactance * end / frequency)), coil))
        notes.append(Note(0.85 * end, 0.85 * reactance * end / frequency, "se", "X_L", role=coil))
    if capacitor:
        product = frequency * reactance
        curves.append(Curve(tuple((f, product / f) for f in axes.log_spaced(product / y.high, x.high, 24)), capacitor))
        notes.append(Note(x.high, product / x.high * 1.15, "nw", "X_C", role=capacitor))
    if not (hertz and ohms):
        x, y = axes.bare(x, "frequency", lang), axes.bare(y, "reactance", lang)
        return Plot(x, y, tuple(curves), tuple(notes), hint=inputs.hint)
    return Plot(
        x,
        y,
        (drop_lines(x, y, (hertz, ohms)), *curves),
        tuple(notes),
        marks=(Mark(hertz, ohms),),
        readings=inputs.readings(frequency_key, reactance_key),
    )
