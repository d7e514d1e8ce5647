"""The worked examples, each declared once for all languages."""

from typing import NamedTuple


class Example(NamedTuple):
    """`given` is text as typed, with a decimal point; `shows` are the derived keys that the card states."""

    calculator: str
    given: dict[str, str]
    shows: tuple[str, ...]


def _example(calculator: str, shows: str, **given: str) -> Example:
    return Example(calculator, given, tuple(shows.split()))


_BEAM = {"P_tx": "100 W", "g_i": "6.5 dBi", "f": "28.5 MHz", "a": "1 dB"}

EXAMPLES = {
    # ratios
    "radio-path": _example("attenuation", "a", P_in="100 W", P_out="0.01 pW"),
    "amplifier": _example("gain", "g", P_in="4 W", P_out="60 W"),
    "preamplifier": _example("gain", "g", U_in="20 mV", U_out="300 mV"),
    "factors": _example("decibel", "power_ratio voltage_ratio", g="14 dB"),
    "feeder": _example("attenuation", "P_out", P_in="50 W", a="1.8 dB"),
    # arithmetic
    "transmit-chain": _example("signal-chain", "g P_out", stages="−3 dB; +17 dB; +10 dB; −1 dB", P_in="200 mW"),
    "receive-chain": _example("signal-chain", "g power_ratio s_units", stages="×12; 80 %; +15 dB; −4 dB"),
    # levels
    "portable": _example("power-level", "p_dBm p_dBW", P="8 W"),
    "antenna-voltage": _example("voltage-level", "u_dBuV u_dBV", U="350 µV"),
    "milliwatt": _example("level-converter", "U u_dBuV", P="1 mW", R="50 Ω"),
    "generator": _example("level-converter", "U p_dBm", U_emf="0.8 µV", R="50 Ω"),
    # meters
    "harmonic": _example("dbc", "a_c", P_carrier="25 W", P_spur="0.4 mW"),
    "phase-noise": _example("dbc", "a_hz", a_c="85 dBc", B="500 Hz"),
    "report": _example("s-meter", "U difference power_ratio", band="hf", s="S5", s2="S7"),
    # filters-and-noise
    "preselector": _example("quality-factor", "Q", f0="3.65 MHz", B="25 kHz"),
    "speech": _example("centre-frequency", "f_arithmetic f_geometric", f1="200 Hz", f2="2.8 kHz"),
    "cw-filter": _example("shape-factor", "shape", B_6="500 Hz", B_60="1.1 kHz"),
    "narrowing": _example("noise-bandwidth", "dp", B1="2.7 kHz", B2="300 Hz"),
    "weak-signal": _example("snr", "snr snr_total", U_s="0.6 µV", U_n="0.4 µV"),
    "sensitivity": _example("sinad", "sinad", P_s="100 mW", P_n="5 mW", P_d="1.7 mW"),
    # swr
    "wattmeter": _example("swr", "s return_loss", P_fwd="80 W", P_ref="5 W"),
    "mismatch": _example("swr", "reflected mismatch_loss", s="2"),
    "two-loads": _example("swr-load", "R_high R_low", s="1.6", Z="50 Ω"),
    "long-cable": _example("swr-through-cable", "s_in", s_load="4", a="3 dB"),
    # antennas
    "brochure": _example("antenna-gain", "g_d G_d", g_i="11 dBi"),
    "comparison": _example("gain-by-comparison", "g_i", g_ref="6 dBi", U_ref="40 µV", U="90 µV"),
    "station": _example("erp-eirp", "P_erp P_eirp", P_tx="25 W", a="2 dB", g_d="7 dBd"),
    "power-limit": _example("erp-eirp", "P_tx", P_eirp="10 W", a="1 dB", g_d="3 dBd"),
    # field-strength
    "neighbour": _example("field-strength", "E", P="75 W", g_i="6 dBi", d="15 m", f="28.5 MHz"),
    "density": _example("power-density", "S H", E="5 V/m"),
    "yagi": _example("safety-distance", "d", P_tx="35 W", g_i="13 dBi", f="435 MHz", a="1.5 dB"),
    "low-dipole": _example("safety-distance", "d", P_tx="100 W", g_i="2.15 dBi", f="3.65 MHz"),
    # rf-exposure
    "threshold": _example("erp-eirp", "P_erp P_eirp", P_tx="10 W", a="1 dB", g_d="0 dBd"),
    "german-method": _example("safety-distance", "d", **_BEAM),
    "swiss-method": _example("safety-distance", "d", **_BEAM, duty="10 %", ground="uska"),
}
