"""Analogue modulation and digital signals."""

import math
from collections.abc import Iterator

from hamcore.calculator import Variable
from hamcore.messages import Notice
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import ANY, NOT_NEGATIVE, ZERO_TO_ONE, Domain
from hamcore.quantities.showing import show
from hamcore.solver.declaration import Condition, Known
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, EXAM

_MODULATION = Variable(kinds.FREQUENCY, "f_mod max", plausible=plausible.AUDIO_FREQUENCY)
# A deviation is a peak value by definition.
_PEAK = ("peak", "pk", "spitze(?:nhub)?", "(?:de )?cr[êe]te")
_DEVIATION = Variable(kinds.FREQUENCY, "Δf_T", plausible=plausible.BANDWIDTH, measure="excursion", suffixes=_PEAK)
_POWER = Variable(kinds.POWER, plausible=plausible.TRANSMITTER_POWER)
_LISTED_RANGES = 4


def _alias_free_rates(known: Known) -> Iterator[Notice]:
    """A band is free of aliases for rates from 2·f_max/n to 2·f_min/(n − 1), n up to f_max over its width."""
    low, high, lang = known.numbers.get("f_min"), known.numbers.get("f_max"), known.lang
    if not low or not high:
        return

    def hertz(rate: float) -> str:
        return show(rate, kinds.FREQUENCY, lang, digits=7)

    zones = math.floor(high / (high - low) + 1e-9)
    lowest = range(zones, max(1, zones - _LISTED_RANGES), -1)
    ranges = [" … ".join(dict.fromkeys([hertz(2 * high / n), hertz(2 * low / (n - 1))])) for n in lowest]
    path = "modulation.sampling-theorem.messages.band-pass"
    yield Notice.of(lang, path, "f_sample", rates="; ".join([*ranges, f"> {hertz(2 * high)}"]))


def _fractional_bits(known: Known) -> Iterator[Notice]:
    bits = known.numbers.get("bits", 0)
    if not math.isclose(bits, round(bits)):
        yield Notice.of(known.lang, "modulation.quantisation.messages.whole-bits", "bits", whole=math.ceil(bits))


FORMULAS = [
    Formula(
        "am-depth",
        "m = U_mod/U_carrier",
        "m = (U_max - U_min)/(U_max + U_min)",
        further=("U_max = U_carrier + U_mod", "U_min = U_carrier - U_mod"),
        fields={
            "U_mod": Variable(kinds.VOLTAGE, "Û_mod", NOT_NEGATIVE, measure="peak"),
            "U_carrier": Variable(kinds.VOLTAGE, "Û_T", measure="peak"),
            "m": Variable(kinds.SHARE, domain=NOT_NEGATIVE),
            "U_max": Variable(kinds.VOLTAGE, "Û_max", measure="peak"),
            # An overmodulated envelope stops at zero, where the difference goes on below it.
            "U_min": Variable(kinds.VOLTAGE, "Û_min", ANY, unsigned=True, omit_if="m > 1", measure="peak"),
        },
        refuse=(Condition("minimum-above-maximum", "U_min > U_max", "U_min"),),
        warn=(Condition("overmodulation", "m > 1", "m"),),
        example={"U_mod": "40 V", "U_carrier": "50 V"},
        sources=(BNETZA, BAKOM),
        related=("am-power", "am-bandwidth", "peak-envelope-power"),
        diagram="am",
    ),
    Formula(
        "am-power",
        "P_pep = P_carrier*(1 + m)**2",
        "P_mean = P_carrier*(1 + m**2/2)",
        "P_sideband = P_carrier*m**2/4",
        further=(
            "P_mean = P_carrier + 2*P_sideband",
            "sqrt(P_pep) = sqrt(P_carrier) + 2*sqrt(P_sideband)",
            "3*sqrt(P_carrier) = sqrt(P_pep) + sqrt(6*P_mean - 2*P_pep)",
        ),
        fields={
            "P_carrier": _POWER._replace(symbol="P_T"),
            "m": Variable(kinds.SHARE, domain=ZERO_TO_ONE, presets=(("", "100 %"),)),
            "P_pep": _POWER._replace(symbol="P_PEP"),
            "P_mean": _POWER._replace(symbol="P_m"),
            "P_sideband": _POWER._replace(symbol="P_SB", domain=NOT_NEGATIVE),
        },
        refuse=(
            Condition("peak-too-low", "P_pep < P_carrier", "P_pep"),
            Condition("peak-too-low", "P_pep < P_mean", "P_pep"),
            Condition("overmodulation", "P_pep > 4*P_carrier", "P_pep"),
        ),
        example={"P_carrier": "25 W", "m": "80 %"},
        settings=("m",),
        sources=(),
        related=("am-depth", "peak-envelope-power", "am-bandwidth"),
        diagram="am-power",
    ),
    Formula(
        "am-bandwidth",
        "B = 2*f_mod",
        fields={"f_mod": _MODULATION, "B": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width")},
        example={"f_mod": "2.7 kHz"},
        sources=(BNETZA, BAKOM),
        related=("am-depth", "sideband", "carson-bandwidth"),
        diagram="am-spectrum",
    ),
    Formula(
        "fm-index",
        "m = deviation/f_mod",
        fields={
            "deviation": _DEVIATION,
            "f_mod": Variable(kinds.FREQUENCY, plausible=plausible.AUDIO_FREQUENCY),
            "m": Variable(kinds.NUMBER),
        },
        example={"deviation": "2.5 kHz", "f_mod": "1750 Hz"},
        sources=(BNETZA, BAKOM),
        related=("carson-bandwidth", "am-depth"),
    ),
    Formula(
        "carson-bandwidth",
        "B = 2*(deviation + f_mod)",
        fields={
            "deviation": _DEVIATION,
            "f_mod": _MODULATION,
            "B": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width"),
        },
        refuse=(Condition("too-narrow", "B <= 2*f_mod", "B"), Condition("too-narrow", "B <= 2*deviation", "B")),
        example={"deviation": "2.5 kHz", "f_mod": "3 kHz"},
        sources=(BNETZA, BAKOM),
        related=("fm-index", "am-bandwidth"),
    ),
    Formula(
        "sampling-theorem",
        "f_sample = 2*(f_max - f_min)",
        further=("f_iq = f_sample/2",),
        fields={
            "f_max": Variable(kinds.FREQUENCY, exact=True),
            "f_min": Variable(kinds.FREQUENCY, domain=NOT_NEGATIVE, default=0, exact=True),
            "f_sample": Variable(kinds.SAMPLE_RATE, "f_abtast", exact=True),
            "f_iq": Variable(kinds.FREQUENCY, "f_IQ", exact=True, plus_minus=True, plausible=plausible.BANDWIDTH),
        },
        refuse=(Condition("edges-swapped", "f_min >= f_max", "f_min"),),
        remarks=(_alias_free_rates,),
        example={"f_max": "30 MHz"},
        sources=(BNETZA,),
        related=("quantisation", "symbol-rate"),
    ),
    Formula(
        "symbol-rate",
        "C = R_s*n",
        fields={"R_s": Variable(kinds.SYMBOL_RATE, "R_S"), "n": Variable(kinds.BITS), "C": Variable(kinds.DATA_RATE)},
        example={"R_s": "4800 Bd", "n": "2 bit"},
        settings=("n",),
        sources=(BNETZA,),
        related=("shannon-hartley", "binary-logarithm", "quantisation"),
        tables=("powers-of-two",),
    ),
    Formula(
        "quantisation",
        "levels = 2**bits",
        "step = U_range/(levels - 1)",
        further=("U_range = U_high - U_low", "U_clip = U_range/2", "steps_used = 2*U_peak/step"),
        goal="step",
        fields={
            "bits": Variable(kinds.BITS, "n", Domain(0, 128, with_high=True)),
            "U_range": Variable(kinds.VOLTAGE, "U", measure="peak-to-peak"),
            "levels": Variable(kinds.NUMBER, "N", Domain(1), exact=True),
            "step": Variable(kinds.VOLTAGE, "ΔU"),
            "U_low": Variable(kinds.VOLTAGE, "U_−", ANY),
            "U_high": Variable(kinds.VOLTAGE, "U_+", ANY),
            "U_peak": Variable(kinds.VOLTAGE, "Û", measure="peak"),
            "U_clip": Variable(kinds.VOLTAGE, "Û_max", measure="peak"),
            "steps_used": Variable(kinds.NUMBER, "N_sin", omit_if="U_peak > U_clip", result_only=True),
        },
        refuse=(Condition("ends-swapped", "U_low >= U_high", "U_low"),),
        warn=(Condition("clipping", "U_peak > U_clip", "U_peak"),),
        remarks=(_fractional_bits,),
        example={"bits": "12 bit", "U_range": "3.3 V", "U_peak": "1.2 V"},
        settings=("bits",),
        sources=(EXAM,),
        related=("sampling-theorem", "binary-logarithm"),
        tables=("powers-of-two",),
        plot="staircase",
    ),
]
