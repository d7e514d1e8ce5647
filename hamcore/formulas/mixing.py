"""Mixers, receivers and multiples of a frequency."""

import math
from collections.abc import Iterator

from hamcore.calculator import Choice, Field, Variable
from hamcore.messages import Notice
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import NOT_NEGATIVE
from hamcore.solver.declaration import Condition, Known
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, EXAM

_RECEIVER_FIELDS: dict[str, Field] = {
    "f_rx": Variable(kinds.FREQUENCY, "f_E", exact=True, plausible=plausible.RADIO_FREQUENCY),
    "f_if": Variable(kinds.FREQUENCY, "f_ZF", NOT_NEGATIVE, exact=True, plausible=plausible.INTERMEDIATE_FREQUENCY),
    "side": Choice(("above", "below"), labels="core.options.oscillator"),
    "f_osc": Variable(kinds.FREQUENCY, "f_OSZ", exact=True, plausible=plausible.RADIO_FREQUENCY),
}
_OSCILLATOR_SIDES = {"above": ("f_if = f_osc - f_rx",), "below": ("f_if = f_rx - f_osc",)}


def _fractional_multiple(known: Known) -> Iterator[Notice]:
    n = known.numbers.get("n", 0)
    if n != 0 and not math.isclose(n, round(n)):
        yield Notice.of(known.lang, "mixing.harmonics.messages.not-a-harmonic", "n")


FORMULAS = [
    Formula(
        "mixer",
        "f_sum = f1 + f2",
        "f_diff = abs(f1 - f2)",
        fields={
            "f1": Variable(kinds.FREQUENCY, exact=True, plausible=plausible.TUNED_FREQUENCY),
            "f2": Variable(kinds.FREQUENCY, exact=True, plausible=plausible.TUNED_FREQUENCY),
            "f_sum": Variable(kinds.FREQUENCY, "f_+", exact=True, plausible=plausible.TUNED_FREQUENCY),
            "f_diff": Variable(kinds.FREQUENCY, "f_−", NOT_NEGATIVE, exact=True),
        },
        refuse=(Condition("difference-exceeds-sum", "f_diff >= f_sum", "f_diff"),),
        example={"f1": "116 MHz", "f2": "28.3 MHz"},
        sources=(BAKOM, EXAM),
        related=("intermediate-frequency", "image-frequency", "harmonics"),
        diagram="mixer",
    ),
    Formula(
        "intermediate-frequency",
        "f_if = abs(f_osc - f_rx)",
        cases={"side": {**_OSCILLATOR_SIDES, "sum": ("f_if = f_rx + f_osc",)}},
        variants=("sum",),
        fields={**_RECEIVER_FIELDS, "side": Choice(("above", "below", "sum"), labels="core.options.oscillator")},
        example={"f_rx": "145.5 MHz", "f_osc": "134.8 MHz"},
        sources=(BNETZA, BAKOM),
        related=("image-frequency", "mixer"),
        diagram="superhet",
    ),
    Formula(
        "image-frequency",
        "f_image = 2*f_osc - f_rx",
        cases={"side": _OSCILLATOR_SIDES},
        fields={
            **_RECEIVER_FIELDS,
            "f_image": Variable(
                kinds.FREQUENCY, "f_S", NOT_NEGATIVE, exact=True, folds=True, plausible=plausible.RADIO_FREQUENCY
            ),
        },
        example={"f_rx": "14.2 MHz", "f_if": "9 MHz", "side": "above"},
        sources=(BNETZA, BAKOM),
        related=("intermediate-frequency", "mixer"),
        diagram="superhet",
        plot="spectrum",
    ),
    Formula(
        "harmonics",
        "f_n = n*f",
        fields={
            "f": Variable(kinds.FREQUENCY, exact=True),
            "n": Variable(kinds.NUMBER, exact=True),
            "f_n": Variable(kinds.FREQUENCY, exact=True),
        },
        remarks=(_fractional_multiple,),
        example={"f": "144.3 MHz", "n": "3"},
        settings=("n",),
        sources=(EXAM,),
        related=("mixer", "dbc", "frequency-accuracy"),
    ),
    Formula(
        "sideband",
        "f_mod = abs(f_rf - f_carrier)",
        goal="f_rf",
        cases={"side": {"usb": ("f_rf = f_carrier + f_mod",), "lsb": ("f_rf = f_carrier - f_mod",)}},
        fields={
            "f_carrier": Variable(kinds.FREQUENCY, "f_T", exact=True, plausible=plausible.RADIO_FREQUENCY),
            "f_mod": Variable(kinds.FREQUENCY, exact=True, plausible=plausible.AUDIO_FREQUENCY),
            "side": Choice(("usb", "lsb")),
            "f_rf": Variable(kinds.FREQUENCY, "f_HF", exact=True, plausible=plausible.RADIO_FREQUENCY),
        },
        example={"f_carrier": "14.074 MHz", "f_mod": "1.5 kHz", "side": "usb"},
        sources=(EXAM,),
        related=("am-bandwidth", "mixer"),
        diagram="sidebands",
    ),
]
