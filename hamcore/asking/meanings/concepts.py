"""What the concepts of the vocabulary are to a question.

A sort is the name of a kind; decibels are one sort whatever they refer to. A role is a concept that tells values of
one sort apart.
"""


def names(text: str) -> frozenset[str]:
    return frozenset(text.split())


# These say no more than their sort.
_PLAIN = names(
    "magnetic-field voltage current resistance conductance power frequency angular-frequency inductance length area "
    "time energy charge temperature angle turns resistivity current-density flux-density power-density speed "
    "data-rate symbol-rate bits"
)
_BY_SORTS = {
    "resistance": "impedance reactance",
    "conductance": "slope",
    "capacitance charge": "capacitance",
    "capacitance": "capacitor",
    "inductance": "coil inductance-factor",
    "frequency": "bandwidth deviation shift",
    "length": "long wavelength diameter radius distance",
    "time": "period time-constant",
    "length time": "duration-or-length",
    "voltage current": "measure",
    "power decibel voltage": "level",
    "electric-field magnetic-field": "field-strength",
    "ohms-per-volt voltage": "sensitivity",
    "voltage bits": "resolution",
    "frequency number voltage": "error",
    "decibel number": "gain front-to-back snr noise-figure",
    "decibel power cable-loss number": "loss",
    "decibel frequency": "difference",
    "number decibel": "ratio",
    "decibel": "return-loss",
    "cable-loss": "loss-per-length",
    "number turns": "count",
    "number": "current-gain turns-ratio efficiency swr reflection-factor quality velocity-factor power-factor "
    "modulation-index modulation-depth distortion selectivity shape-factor permittivity permeability states share duty "
    "accuracy-class octaves decades s-units cycles time-constants divisions words-a-minute",
}
SORTS: dict[str, tuple[str, ...]] = {name: (name,) for name in _PLAIN}
SORTS |= {name: tuple(sorts.split()) for sorts, nouns in _BY_SORTS.items() for name in nouns.split()}
NO_ROLES = {*_PLAIN, "capacitance", "capacitor", "coil", "long", "duration-or-length", "measure", "field-strength"}
GRAMMAR = names(
    "ask how-many link preposition open-end condition and with from to in equals example across beside unchanged "
    "common negation and-a-half"
)
# A part is named for what it is at least as often as for its value.
PARTS = {"capacitor", "coil", "long", "count", "difference", "states"}
