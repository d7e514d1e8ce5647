"""Waveforms, drawn from calculated points."""

import math
from collections.abc import Callable

from website.diagrams.canvas import Canvas, coordinates, drawing

_LEFT, _ZERO = 20, 84


def _axis(canvas: Canvas, name: str, y: float = _ZERO) -> None:
    canvas.arrow((_LEFT - 8, y), (324, y), "faint")
    canvas.word(name, 324, y + 13, "end")


def _sine(canvas: Canvas, period: float, right: float, amplitude: float) -> None:
    canvas.graph(lambda x: _ZERO - amplitude * math.sin(math.tau * (x - _LEFT) / period), _LEFT, right, 4, "bold")


def _level(canvas: Canvas, left: float, right: float, height: float) -> None:
    canvas.line((left, _ZERO - height), (right, _ZERO - height), style="faint dashed")


def _modulated(canvas: Canvas, envelope: Callable[[float], float], right: int) -> None:
    """The carrier as one S-curve from each crest to the next, which takes far fewer bytes than points."""
    crests = [(x, _ZERO - envelope(x) * (-1) ** index) for index, x in enumerate(range(_LEFT, right + 1, 5))]
    curves = (f"S{coordinates((x - 1.8, y), (x, y))}" for x, y in crests[1:])
    canvas.path(f"M{coordinates(crests[0])}{''.join(curves)}", "faint")
    canvas.graph(lambda x: _ZERO - envelope(x), _LEFT, right, 5)
    canvas.graph(lambda x: _ZERO + envelope(x), _LEFT, right, 5)


def _peak_to_peak(canvas: Canvas, x: float, peak: float) -> None:
    canvas.span((x, _ZERO - peak), (x, _ZERO + peak))
    canvas.beside("U_pp", x, _ZERO - peak / 2, 6, "accent")


@drawing("sine", 168)
def sine(canvas: Canvas) -> None:
    peak, rms = 72, 72 / math.sqrt(2)
    _axis(canvas, "time")
    _sine(canvas, 224, 244, peak)
    _level(canvas, 76, 274, peak)
    _level(canvas, 188, 274, -peak)
    _level(canvas, 48, 178, rms)
    canvas.height("U_peak", 76, _ZERO - peak, _ZERO)
    canvas.height("U_rms", 170, _ZERO - rms, _ZERO)
    _peak_to_peak(canvas, 266, peak)


@drawing("envelope", 168)
def envelope(canvas: Canvas) -> None:
    _axis(canvas, "time")
    _modulated(canvas, lambda x: 72 * abs(math.sin(math.pi * (x - _LEFT) / 100)), 220)
    _level(canvas, 70, 282, 72)
    _level(canvas, 70, 282, -72)
    canvas.height("U_peak", 232, _ZERO - 72, _ZERO)
    _peak_to_peak(canvas, 274, 72)


@drawing("am", 168)
def amplitude_modulation(canvas: Canvas) -> None:
    carrier, swing = 46, 30
    _axis(canvas, "time")
    _modulated(canvas, lambda x: carrier + swing * math.sin(math.tau * (x - _LEFT) / 120), 200)
    _level(canvas, _LEFT, 222, carrier)
    _level(canvas, 170, 284, carrier + swing)
    _level(canvas, 110, 222, swing - carrier)
    canvas.height("U_carrier", 214, _ZERO - carrier, _ZERO)
    canvas.height("U_mod", 214, _ZERO - carrier - swing, _ZERO - carrier)
    canvas.height("U_min", 214, _ZERO, _ZERO + carrier - swing)
    canvas.height("U_max", 276, _ZERO - carrier - swing, _ZERO)


def _one_cycle(canvas: Canvas, key: str, axis: str) -> None:
    _axis(canvas, axis)
    _sine(canvas, 160, 260, 42)
    for x in (60, 220):
        canvas.line((x, 20), (x, 40), style="faint")
    canvas.width(key, 60, 220, 26)


@drawing("period", 134)
def period(canvas: Canvas) -> None:
    _one_cycle(canvas, "T", "time")


@drawing("wave", 134)
def wave(canvas: Canvas) -> None:
    _one_cycle(canvas, "wavelength", "distance")


@drawing("standing-wave", 184)
def standing_wave(canvas: Canvas) -> None:
    forward, reflected, floor = 72, 32, 160

    def voltage(x: float) -> float:
        phase = math.tau * (x - 70) / 130
        return math.hypot(forward + reflected * math.cos(phase), reflected * math.sin(phase))

    _axis(canvas, "along-line", floor)
    canvas.graph(lambda x: floor - voltage(x), _LEFT, 308, 4, "bold")
    canvas.span((70, floor - forward - reflected), (70, floor))
    canvas.beside("U_max", 70, floor - (forward - reflected) / 2, 6, "accent")
    canvas.height("U_min", 135, floor - forward + reflected, floor)
    canvas.arrow((44, 34), (134, 34))
    canvas.label("U_fwd", 88, 18, style="accent")
    canvas.arrow((264, 34), (224, 34))
    canvas.label("U_ref", 246, 18, style="accent")


@drawing("phase-angle", 184)
def phase_angle(canvas: Canvas) -> None:
    period, shift, peak = 200, 40, 50
    _axis(canvas, "time")
    _sine(canvas, period, 272, peak)
    canvas.graph(lambda x: _ZERO - peak * math.sin(math.tau * (x - _LEFT - shift) / period), _LEFT, 272, 6, "dashed")
    first, trough = _LEFT + period / 4, _ZERO + peak + 22
    for x in (first, first + shift):
        canvas.line((x, 20), (x, _ZERO - peak), style="faint")
    canvas.width("t", first, first + shift, 24)
    for x in (_LEFT, _LEFT + period):
        canvas.line((x, _ZERO), (x, trough + 4), style="faint")
    canvas.width("T", _LEFT, _LEFT + period, trough, 13)
