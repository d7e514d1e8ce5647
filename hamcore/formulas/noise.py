"""Noise, and what it does to a signal."""

from hamcore.calculator import Variable
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import ANY, AT_LEAST_ONE, NOT_NEGATIVE, POSITIVE
from hamcore.solver.declaration import Condition
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, PRIMER

FORMULAS = [
    Formula(
        "thermal-noise",
        "P = k_B*T*B",
        "U = 2*sqrt(P*R)",
        fields={
            "B": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width"),
            "T": Variable(kinds.TEMPERATURE, "T_K", default=290),
            "P": Variable(kinds.POWER, "P_R", beside="dBm"),
            "R": Variable(kinds.RESISTANCE),
            "U": Variable(kinds.VOLTAGE, "U_R"),
        },
        example={"B": "2.4 kHz", "R": "50 Ω"},
        settings=("R",),
        sources=(BNETZA, BAKOM),
        related=("noise-bandwidth", "noise-figure", "snr", "power-level"),
        tables=("constants",),
    ),
    Formula(
        "noise-bandwidth",
        "dp = 10*lg(B1/B2)",
        fields={
            "B1": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width"),
            "B2": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width"),
            "dp": Variable(kinds.DECIBEL, "Δp_R"),
        },
        example={"B1": "2.4 kHz", "B2": "250 Hz"},
        sources=(BNETZA, BAKOM),
        related=("thermal-noise", "snr"),
    ),
    Formula(
        "snr",
        "snr = 10*lg(P_s/P_n)",
        "snr = 20*lg(U_s/U_n)",
        further=("snr_total = 10*lg(1 + 10**(snr/10))",),
        fields={
            "P_s": Variable(kinds.POWER, "P_S", beside="dBm"),
            "P_n": Variable(kinds.POWER, "P_N", beside="dBm"),
            "snr": Variable(kinds.DECIBEL, "SNR"),
            "snr_total": Variable(kinds.DECIBEL, "(S+N)/N", NOT_NEGATIVE),
            "U_s": Variable(kinds.VOLTAGE, "U_S"),
            "U_n": Variable(kinds.VOLTAGE, "U_N"),
        },
        example={"P_s": "-121 dBm", "P_n": "-127 dBm"},
        sources=(BNETZA, BAKOM, PRIMER),
        related=("sinad", "noise-figure", "shannon-hartley", "thermal-noise"),
    ),
    Formula(
        "sinad",
        "sinad = 10*lg((P_s + P_n + P_d)/(P_n + P_d))",
        fields={
            "P_s": Variable(kinds.POWER, "P_S"),
            "P_n": Variable(kinds.POWER, "P_N", NOT_NEGATIVE),
            "P_d": Variable(kinds.POWER, "P_D", NOT_NEGATIVE),
            "sinad": Variable(kinds.DECIBEL, "SINAD", POSITIVE),
        },
        example={"P_s": "50 mW", "P_n": "2.8 mW", "P_d": "0.6 mW"},
        sources=(PRIMER,),
        related=("snr", "noise-figure"),
    ),
    Formula(
        "noise-figure",
        "a_F = 10*lg(F)",
        "a_F = snr_in - snr_out",
        fields={
            "snr_in": Variable(kinds.DECIBEL, "SNR_E"),
            "snr_out": Variable(kinds.DECIBEL, "SNR_A"),
            "a_F": Variable(kinds.DECIBEL, domain=NOT_NEGATIVE),
            "F": Variable(kinds.POWER_RATIO, domain=AT_LEAST_ONE),
        },
        refuse=(Condition("better-at-output", "snr_out > snr_in", "snr_out"),),
        example={"snr_in": "20 dB", "snr_out": "18.5 dB"},
        sources=(BNETZA, BAKOM),
        related=("snr", "thermal-noise", "decibel"),
    ),
    Formula(
        "shannon-hartley",
        "C = B*log2(1 + power_ratio)",
        "snr = 10*lg(power_ratio)",
        further=("power_ratio = P_s/P_n",),
        fields={
            "B": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width"),
            "snr": Variable(kinds.DECIBEL, "SNR"),
            "C": Variable(kinds.DATA_RATE),
            "power_ratio": Variable(kinds.POWER_RATIO, "S/N"),
            "P_s": Variable(kinds.POWER, "P_S"),
            "P_n": Variable(kinds.POWER, "P_N"),
        },
        example={"B": "2.4 kHz", "snr": "20 dB"},
        sources=(BNETZA,),
        related=("snr", "symbol-rate", "binary-logarithm"),
    ),
    Formula(
        "binary-logarithm",
        "y = lg(x)/lg(2)",
        fields={"x": Variable(kinds.NUMBER), "y": Variable(kinds.NUMBER, domain=ANY)},
        example={"x": "64"},
        sources=(BNETZA,),
        related=("shannon-hartley", "quantisation", "symbol-rate"),
        tables=("powers-of-two",),
    ),
]
