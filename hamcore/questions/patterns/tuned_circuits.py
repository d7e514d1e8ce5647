"""Resonant circuits."""

from hamcore.questions.pattern import Results, pattern
from hamcore.questions.way import Way
from hamcore.stages.found import Found

_BY = {"rises": "up", "falls": "down"}
# The key that each measure changes, and which way.
_MEASURES = {
    "less-inductance": ("L", "falls"),
    "more-inductance": ("L", "rises"),
    "less-capacitance": ("C", "falls"),
    "more-capacitance": ("C", "rises"),
    "fewer-turns": ("N", "falls"),
    "more-turns": ("N", "rises"),
    "shorter-coil": ("l", "falls"),
    "longer-coil": ("l", "rises"),
    "ferrite-core": ("mu_r", "rises"),
}


@pattern("resonance")
def resonant_frequency(way: Way, L: str, C: str, R: str) -> Results:
    return way.solve("resonance", L=L, C=C)["f0"]


@pattern("resonance")
def resonance_with_three_capacitors(way: Way, L: str, C1: str, C2: str, C3: str) -> Results:
    C = way.solve("capacitors-parallel", C1=C1, C2=C2, C3=C3)["C_total"]
    return way.solve("resonance", L=L, C=C)["f0"]


@pattern("resonance")
def circuit_bandwidth(way: Way, circuit: str, L: str, C: str, R: str, unused: str) -> Results:
    return way.solve(f"{circuit}-resonant-circuit", L=L, C=C, R=R)["B"]


@pattern("resonance")
def circuit_quality(way: Way, circuit: str, L: str, C: str, R: str) -> Results:
    return way.solve(f"{circuit}-resonant-circuit", L=L, C=C, R=R)["Q"]


def _frequency_when(way: Way, part: str, moves: str) -> Found:
    return way.solve("what-if", formula="resonance", change=part, by=_BY[moves], watch="f0")["direction"]


def _follow(way: Way, measure: str) -> tuple[str, str, str]:
    """Whether it acts on L or C, which way that moves, and which way the frequency does."""
    part, moves = _MEASURES[measure]
    if part not in ("L", "C"):
        coil = way.solve("what-if", formula="solenoid-inductance", change=part, by=_BY[moves], watch="L")
        part, moves = "L", str(coil["direction"].value)
    return part, moves, str(_frequency_when(way, part, moves).value)


@pattern("resonance")
def retuning(way: Way, wanted: str, measures: tuple[str, ...]) -> Results:
    # All four are tried aside, and only the one that works is shown in full.
    effects = {measure: _follow(Way(way.words, {}, way.lang), measure) for measure in measures}
    (fitting,) = (measure for measure, (_, _, effect) in effects.items() if effect == wanted)
    way.note("try", measure=fitting)
    _follow(way, fitting)
    for measure, (part, moves, effect) in effects.items():
        if measure != fitting:
            way.note("other", measure=measure, part=part, moves=moves, effect=effect)
    return way.conclude("measure", fitting, "fits")


@pattern("resonance")
def oscillator_drift(way: Way, part: str, moves: str) -> Results:
    return _frequency_when(way, part, moves).named("direction", way.words["keys"]["direction"])


QUESTIONS = [
    resonant_frequency("AD208", "series", L="1.2 µH", C="6.8 pF", R="10 Ω"),
    resonant_frequency("AD209", "series", L="10 µH", C="1 nF", R="0.1 kΩ"),
    resonant_frequency("AD210", "series", L="100 µH", C="0.01 µF", R="100 Ω"),
    resonant_frequency("AD211", "parallel", L="2.2 µH", C="56 pF", R="10 kΩ"),
    resonance_with_three_capacitors("AD212", "tank", L="1.2 mH", C1="0.1 nF", C2="1.5 nF", C3="220 pF"),
    circuit_bandwidth("AD223", circuit="series", L="100 µH", C="0.01 µF", R="10 Ω", unused="capacitance"),
    circuit_bandwidth("AD224", circuit="parallel", L="2.2 µH", C="56 pF", R="1 kΩ", unused="inductance"),
    circuit_quality("AD225", circuit="series", L="100 µH", C="0.01 µF", R="10 Ω"),
    circuit_quality("AD226", circuit="parallel", L="2.2 µH", C="56 pF", R="1 kΩ"),
    retuning("AD213", wanted="rises", measures=("ferrite-core", "less-inductance", "more-turns", "shorter-coil")),
    retuning("AD214", wanted="rises", measures=("fewer-turns", "more-capacitance", "more-inductance", "shorter-coil")),
    retuning("AD215", wanted="falls", measures=("fewer-turns", "less-inductance", "longer-coil", "more-capacitance")),
    retuning("AD216", wanted="falls", measures=("less-capacitance", "less-inductance", "longer-coil", "shorter-coil")),
    retuning("AD217", wanted="falls", measures=("ferrite-core", "less-capacitance", "less-inductance", "longer-coil")),
    oscillator_drift("ED502", part="C", moves="rises"),
    oscillator_drift("ED503", part="C", moves="falls"),
    oscillator_drift("ED504", part="L", moves="rises"),
    oscillator_drift("ED505", part="L", moves="falls"),
]
