"""What a load looks like through a line without loss."""

import math
from typing import NamedTuple

from hamcore.answer import Answer
from hamcore.calculator import Choice, Variable
from hamcore.entries import Entries
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import ANY, NOT_NEGATIVE, UP_TO_ONE, ZERO_TO_INFINITY
from hamcore.quantities.plausible import Plausible
from hamcore.tables.constants import constant_values
from hamcore.tools.calculation import Calculation
from hamcore.tools.tool import Tool

LINE_IMPEDANCE = Plausible(5, 2000, units=("Ω",))
# Whether each end has a high or a low impedance. Of a dipole nothing more is known.
_LEVELS = {"open": "high", "short": "low", "half-wave-dipole": "low", "full-wave-dipole": "high"}
_MOST_WAVELENGTHS = 10_000
_AGREEMENT = 0.01


class Journey(NamedTuple):
    """The way on the Smith chart: from the load's reflection factor, clockwise, once round for each half wave."""

    reflection: complex
    wavelengths: float


def _length(work: Calculation, entries: Entries) -> float | None:
    """In wavelengths on the line. Any two of `fraction`, `l` and `f` give the third."""
    known = work.known
    given = [key for key in entries.order if key in ("fraction", "l", "f")]
    if len(given) < 2:
        return known.get("fraction")
    known["c0"] = constant_values(entries.choices["constants"])["c0"]
    if "k_v" not in known:
        work.assume("k_v")
        work.warn("air-assumed", "k_v")
    if "f" not in known:
        work.interim("wavelength = l/fraction")
        work.result("f = k_v*c0/wavelength")
        return known["fraction"]
    wavelength = work.interim("wavelength = k_v*c0/f")
    if "l" not in known:
        work.result("l = fraction*wavelength")
    elif "fraction" not in known:
        work.result("fraction = l/wavelength")
    elif not math.isclose(known["fraction"], known["l"] / wavelength, rel_tol=_AGREEMENT):
        raise work.conflict(given)
    return known["fraction"]


def _end(work: Calculation, entries: Entries) -> str | None:
    """The load's name, if it has one, whether it was chosen or given in ohms."""
    known, chosen = work.known, entries.choices.get("end")
    in_ohms = None
    if known.get("R") == math.inf:
        in_ohms = "open"
    elif known.get("R") == 0 and not known.get("X"):
        in_ohms = "short"
    if chosen and chosen != in_ohms and ("R" in known or known.get("X")):
        raise work.conflict([key for key in entries.order if key in ("end", "R", "X")])
    return chosen or in_ohms


def _quarters(wavelengths: float) -> int | None:
    """The number of quarter waves, if it is whole."""
    whole = round(4 * wavelengths)
    return whole if math.isclose(4 * wavelengths, whole, rel_tol=1e-12) else None


def _looks_like(work: Calculation, end: str) -> None:
    work.known["R_in"] = work.answer.values["R_in"] = math.inf if end == "open" else 0.0
    work.known["X_in"] = work.answer.values["X_in"] = 0.0
    work.argue("Z_in", work.known["R_in"], f"looks.{end}")


def _named_end(work: Calculation, end: str, quarters: int) -> None:
    answer, level = work.answer, _LEVELS[end]
    other = "low" if level == "high" else "high"
    at_input = other if quarters % 2 else level
    for key, found in (("level_load", level), ("level_in", at_input)):
        answer.values[key], answer.texts[key] = found, work.say(f"levels.{found}")
    work.step(f"ends.{end}", answer.texts["level_load"])
    work.step("inverts" if quarters % 2 else "repeats", answer.texts["level_in"], count=_count(quarters))
    if end in ("open", "short"):
        _looks_like(work, "open" if at_input == "high" else "short")


def _count(quarters: int) -> str:
    count, part = (quarters, "λ/4") if quarters % 2 else (quarters // 2, "λ/2")
    return part if count == 1 else f"{count} · {part}"


def _stub(work: Calculation, end: str) -> None:
    work.interim("phi = 360[°]*fraction")
    work.argue("R_in", 0.0, "takes-no-power")
    work.result("X_in = Z0*tan(phi)" if end == "short" else "X_in = -Z0/tan(phi)")


def _half_wave(work: Calculation, quarters: int) -> None:
    work.step("repeats", count=_count(quarters))
    work.result("R_in = R")
    work.result("X_in = X")


def _quarter_wave(work: Calculation, quarters: int) -> None:
    work.step("inverts", count=_count(quarters))
    if work.known["X"]:
        work.result("R_in = Z0**2*R/(R**2 + X**2)")
        work.result("X_in = -Z0**2*X/(R**2 + X**2)")
    else:
        work.result("R_in = Z0**2/R")
        work.argue("X_in", 0.0, "stays-real")


def _any_length(work: Calculation) -> None:
    work.interim("phi = 360[°]*fraction")
    work.interim("t = tan(phi)")
    work.interim("R_n = R/Z0")
    work.interim("X_n = X/Z0")
    if not work.interim("N = (1 - X_n*t)**2 + (R_n*t)**2"):
        _looks_like(work, "open")
        return
    work.result("R_in = Z0*R_n*(1 + t**2)/N")
    work.interim("M = (X_n + t)*(1 - X_n*t) - R_n**2*t")
    work.result("X_in = Z0*M/N")


def _describe(work: Calculation) -> None:
    answer, resistance, reactance = work.answer, work.known["R_in"], work.known["X_in"]
    if "Z_in" not in work.known:
        work.result("Z_in = sqrt(R_in**2 + X_in**2)")
    if reactance:
        character = "inductive" if reactance > 0 else "capacitive"
    else:
        character = {0: "short", math.inf: "open"}.get(resistance, "resistive")
    answer.values["character"], answer.texts["character"] = character, work.say(f"characters.{character}")


def _reflection(work: Calculation, end: str | None) -> complex | None:
    if end:
        return {"open": 1, "short": -1}.get(end)
    if "Z0" not in work.known:
        return None
    work.interim("r = sqrt(((R - Z0)**2 + X**2)/((R + Z0)**2 + X**2))")
    work.result("s = (1 + r)/(1 - r)")
    load = complex(work.known["R"], work.known["X"])
    return (load - work.known["Z0"]) / (load + work.known["Z0"])


def _ask(work: Calculation, code: str, *keys: str) -> None:
    work.answer.needs, work.answer.missing = work.say(f"needs.{code}"), list(keys)


def _run(entries: Entries, answer: Answer) -> Journey | None:
    work = Calculation(answer)
    known = work.known
    end, wavelengths = _end(work, entries), _length(work, entries)
    if not end and "R" not in known:
        _ask(work, "load", "R", "end")
        return None
    if wavelengths is None:
        _ask(work, "length", *(["f"] if "l" in known else ["l"] if "f" in known else []), "fraction")
        return None
    if wavelengths > _MOST_WAVELENGTHS:
        raise work.error("too-long", "fraction" if "fraction" in answer.given else "l")
    quarters = _quarters(wavelengths)
    if not end:
        work.assume("X")
    if end and quarters:
        _named_end(work, end, quarters)
    elif end and end.endswith("dipole"):
        _ask(work, "ohms", "R")
    elif quarters and quarters % 2 == 0:
        _half_wave(work, quarters)
    elif "Z0" not in known:
        _ask(work, "line", "Z0")
    elif end:
        _stub(work, end)
    elif quarters:
        _quarter_wave(work, quarters)
    else:
        _any_length(work)
    if "R_in" not in known:
        return None
    _describe(work)
    reflection = _reflection(work, end)
    return None if reflection is None else Journey(reflection, wavelengths)


def _interim(kind: kinds.Kind, symbol: str = "") -> Variable:
    return Variable(kind, symbol, ANY, result_only=True)


TOOL = Tool(
    "line-input",
    fields={
        "Z0": Variable(
            kinds.RESISTANCE,
            presets=tuple(("", f"{ohms} Ω") for ohms in (50, 75, 300, 450, 600)),
            plausible=LINE_IMPEDANCE,
        ),
        "R": Variable(kinds.RESISTANCE, domain=ZERO_TO_INFINITY, imaginary="X"),
        "X": Variable(kinds.RESISTANCE, domain=ANY, default=0, measure="reactance"),
        "end": Choice(tuple(_LEVELS)),
        "fraction": Variable(
            kinds.WAVELENGTHS,
            "n",
            presets=(("", "1/8"), ("", "1/4"), ("", "1/2")),
            plausible=Plausible(1e-4, 1000),
        ),
        "l": Variable(kinds.LENGTH, plausible=plausible.LINE_LENGTH),
        "f": Variable(kinds.FREQUENCY, plausible=plausible.ANTENNA_FREQUENCY),
        "k_v": Variable(kinds.NUMBER, domain=UP_TO_ONE, default=1, plausible=plausible.VELOCITY_FACTOR),
        "R_in": Variable(kinds.RESISTANCE, "R_E", ZERO_TO_INFINITY, result_only=True),
        "X_in": Variable(kinds.RESISTANCE, "X_E", ANY, result_only=True),
        "Z_in": Variable(kinds.RESISTANCE, "Z_E", ZERO_TO_INFINITY, result_only=True),
        "s": Variable(kinds.NUMBER, domain=NOT_NEGATIVE, result_only=True),
        "wavelength": _interim(kinds.LENGTH, "λ"),
        "phi": _interim(kinds.ANGLE, "φ"),
        "R_n": _interim(kinds.NUMBER, "R′"),
        "X_n": _interim(kinds.NUMBER, "X′"),
        **{key: _interim(kinds.NUMBER) for key in ("t", "N", "M", "r")},
    },
    run=_run,
    example={"Z0": "50 Ω", "R": "25 Ω", "X": "20 Ω", "l": "2 m", "f": "14.2 MHz", "k_v": "0.66"},
    settings=("Z0",),
    related=("l-match", "swr-load", "quarter-wave-transformer", "velocity-factor", "impedance", "cable-loss"),
    order=10,
)
