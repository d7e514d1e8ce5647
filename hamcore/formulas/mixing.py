"""Mixers, receivers and multiples of a frequency."""

import math
from collections.abc import Iterator

from hamcore.calculator import Choice, Field, Variable
from hamcore.messages import Notice
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import NOT_NEGATIVE, Domain
from hamcore.solver.declaration import Condition, Known
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, EXAM

_INTERMEDIATE = Variable(kinds.FREQUENCY, "f_ZF", NOT_NEGATIVE, exact=True, plausible=plausible.INTERMEDIATE_FREQUENCY)
_RECEIVER_FIELDS: dict[str, Field] = {
    "f_rx": Variable(kinds.FREQUENCY, "f_E", exact=True, plausible=plausible.RADIO_FREQUENCY),
    "f_if": _INTERMEDIATE,
    "side": Choice(("above", "below"), labels="core.options.oscillator"),
    "f_osc": Variable(kinds.FREQUENCY, "f_OSZ", exact=True, plausible=plausible.RADIO_FREQUENCY),
}
_TONE = Variable(kinds.FREQUENCY, exact=True, plausible=plausible.TUNED_FREQUENCY)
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
        further=("spacing = 2*f_if",),
        cases={"side": _OSCILLATOR_SIDES},
        fields={
            **_RECEIVER_FIELDS,
            "f_image": Variable(
                kinds.FREQUENCY, "f_S", NOT_NEGATIVE, exact=True, folds=True, plausible=plausible.RADIO_FREQUENCY
            ),
            # An image that is folded at 0 Hz lies nearer than that.
            "spacing": _INTERMEDIATE._replace(symbol="Δf", omit_if="f_image < 0"),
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
        further=("n = overtone + 1",),
        fields={
            "f": Variable(kinds.FREQUENCY, exact=True),
            "n": Variable(kinds.NUMBER, exact=True),
            "f_n": Variable(kinds.FREQUENCY, exact=True),
            # A divider has a factor below one, and no overtone.
            "overtone": Variable(kinds.NUMBER, "k", Domain(-1, with_low=True), exact=True, omit_if="n < 2"),
        },
        remarks=(_fractional_multiple,),
        example={"f": "144.3 MHz", "n": "3"},
        settings=("n",),
        sources=(EXAM,),
        related=("mixer", "intermodulation", "dbc", "frequency-accuracy"),
    ),
    Formula(
        "intermodulation",
        "f_low = 2*f1 - f2",
        "f_high = 2*f2 - f1",
        fields={
            "f1": _TONE,
            "f2": _TONE,
            "f_low": _TONE._replace(symbol="f_−", domain=NOT_NEGATIVE, folds=True),
            "f_high": _TONE._replace(symbol="f_+", domain=NOT_NEGATIVE, folds=True),
        },
        warn=(Condition("swapped", "f1 > f2", "f1"),),
        example={"f1": "14.2 MHz", "f2": "14.22 MHz"},
        sources=(),
        related=("mixer", "harmonics", "dbc", "attenuator-pad"),
        diagram="intermodulation",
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
