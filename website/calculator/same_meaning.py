"""Which keys of different calculators mean the same. A shared unit is not enough: a cable's loss is no return loss.

A key is `calculator.key`, with `*` and `[…]` as in file names. Within a line each key may go to every other; with a
`>`, only those before it go, and only to those after it.
"""

from fnmatch import fnmatchcase
from functools import cache

# Each of these kinds has only one meaning among our calculators.
PLAIN_KINDS = {"inductance", "capacitance", "angular-frequency", "turns", "magnetic-field", "data-rate", "bits"}

_VOLTAGE = "ohms-law.U power.U energy.U"
_CURRENT = "ohms-law.I power.I energy.I"
_RESISTANCE = "ohms-law.R power.R"
_POWER = "power.P energy.P power-level.P power-level.p_dB* level-converter.P level-converter.p_dBm"
_RESISTOR = (
    "resistors-*.R* *-divider.R[12] bridge.R[1-4]* series-resistor.R r[cl]-filter.R transistor-bias.R[12] "
    "*inverting-amplifier.R[12] voltmeter-range.R_v ammeter-range.R_p colour-code.R smd-code.R"
)
_ANY_RESISTOR = f"{_RESISTANCE} resistors-*.R* colour-code.R smd-code.R e-series.value"
_TRANSMITTER = (
    "erp-eirp.[Pp]_tx safety-distance.P_tx band-check.P_tx station.P_tx cable-loss.P_in "
    "peak-envelope-power.P path-loss.p_tx"
)
_STAGE_INPUT = "gain.P_in attenuation.P_in cable-loss.P_in signal-chain.P_in"
_STAGE_OUTPUT = "gain.P_out attenuation.P_out cable-loss.P_out signal-chain.P_out"
_FREQUENCY = (
    "period.f angular-frequency.f *-reactance.f wavelength.f antenna-length.f dish-gain.f field-strength.f "
    "safety-distance.f cable-loss.f line-input.f l-match.f band-check.f station.f harmonics.f path-loss.f"
)
_LINE_IMPEDANCE = (
    "line-impedance.Z coax-impedance.Z twin-lead-impedance.Z quarter-wave-transformer.Z swr-load.Z line-input.Z0"
)

_LINES = (
    # Voltages. Only a direct or an RMS value obeys Ohm's law together with a power.
    f"{_VOLTAGE} battery.U series-resistor.U_supply *-divider.U bridge.U transistor-bias.U_supply",
    f"{_VOLTAGE} sine-voltage.U_rms *-reactance.U voltage-level.U voltage-level.u_dB* level-converter.U "
    "level-converter.u_dB* s-meter.U",
    f"*.U_in *.U_out *.U_load *.U_open *-divider.U[12] > {_VOLTAGE}",
    f"{_VOLTAGE} > efficiency.U_in linear-regulator.U_in",
    "*.U_in",
    "*.U_out",
    "*.U_peak",
    "*.U_pp",
    "*-divider.U2",
    "battery.U internal-resistance.U_open",
    "linear-regulator.U_in series-resistor.U_supply",
    "linear-regulator.U_out series-resistor.U_load",
    "voltage-divider.U2 > internal-resistance.U_open",
    "sine-voltage.U_rms transformer.U_[ps]",
    "sine-voltage.U_rms transformer.U_s rectifier.U_rms",
    "transformer.U_p rectifier.U_p",
    "rectifier.U_peak > linear-regulator.U_in",
    "rectifier.U_capacitor > equal-capacitors.U_total",
    "cells.U voltages-sum.U_total > battery.U internal-resistance.U_open energy.U voltage-divider.U voltages-sum.U1",
    "zener-regulator.U_in series-resistor.U_supply",
    "zener-regulator.U_Z series-resistor.U_load",
    "gain-by-comparison.U voltage-level.U",
    "gain-by-comparison.U_ref > voltage-level.U_ref",
    "meter-sensitivity.U_i voltmeter-range.U_m",
    # Currents
    f"{_CURRENT} battery.I linear-regulator.I series-resistor.I sine-voltage.I_rms *-reactance.I",
    f"{_CURRENT} efficiency.I_*",
    "linear-regulator.I efficiency.I_*",
    "transformer.I_[ps] sine-voltage.I_rms winding-current.I",
    "currents-sum.I_total current-divider.I zener-regulator.I",
    "zener-regulator.I series-resistor.I",
    "transistor-*.I_B",
    "transistor-*.I_C",
    "meter-sensitivity.I_i *meter-range.I_m",
    "current-divider.I ammeter-range.I",
    # Resistances, reactances and impedances
    f"attenuator-pad.R_* > {_ANY_RESISTOR}",
    f"{_RESISTOR} > {_ANY_RESISTOR}",
    f"{_RESISTANCE} e-series.E*[0-9] network.total > {_RESISTOR} {_ANY_RESISTOR}",
    f"*.R_load *.R_i wire-resistance.R impedance.R sine-voltage.R > {_RESISTANCE}",
    f"{_RESISTANCE} sine-voltage.R peak-envelope-power.R level-converter.R wire-resistance.R",
    "*-divider.R1 bridge.R1 transistor-bias.R1",
    "*-divider.R2 bridge.R2 transistor-bias.R2",
    "r[cl]-filter.R time-constant.R",
    "zener-regulator.R series-resistor.R",
    "equal-resistors.R_total > resistors-*.R* power.R diode-detector.R",
    "resistors-*.R_total > equal-resistors.R_total",
    "meter-sensitivity.R_i *meter-range.R_m",
    "meter-sensitivity.R_i > loaded-divider.R_load",
    "*.X_L resonance.X",
    "*.X_C resonance.X",
    "impedance.X swr-load.X",
    f"{_LINE_IMPEDANCE} attenuator-pad.Z",
    "line-input.R_in > l-match.R swr-load.R",
    "line-input.X_in > l-match.X swr-load.X",
    "transformer.Z_p quarter-wave-transformer.Z_in",
    "transformer.Z_s quarter-wave-transformer.Z_out",
    "transformer.Z_p quarter-wave-transformer.Z_in > swr-load.R",
    "swr-load.R* > transformer.Z_s quarter-wave-transformer.Z_out",
    # Powers. A radiated power is no power in a cable.
    f"{_POWER} sine-voltage.P s-meter.p_dBm",
    f"*.P_in *.P_out *.P_loss series-resistor.P peak-envelope-power.P thermal-noise.P dbc.P_* > {_POWER}",
    f"{_POWER} > efficiency.P_in efficiency.P_out {_STAGE_INPUT} dbc.P_carrier",
    "diode-detector.P peak-envelope-power.P sine-voltage.P",
    "equal-resistors.P_total power.P",
    _STAGE_INPUT,
    f"{_STAGE_OUTPUT} efficiency.P_out",
    _TRANSMITTER,
    f"gain.P_out signal-chain.P_out band-check.P_tx_max band-check.max_power > {_POWER}",
    f"gain.P_out signal-chain.P_out band-check.P_tx_max > {_TRANSMITTER}",
    f"am-power.P_pep > {_TRANSMITTER}",
    "peak-envelope-power.P > am-power.P_pep",
    f"am-power.P_* path-loss.p_rx > {_POWER}",
    "cable-loss.P_out erp-eirp.P_ant field-strength.P",
    "signal-chain.P_out path-loss.p_rx > s-meter.p_dBm",
    "thermal-noise.P > path-loss.p_min",
    "s-meter.p_dBm > signal-chain.P_in",
    "cable-loss.P_in cable-loss.P_out > swr.P_fwd",
    "swr.P_fwd > cable-loss.P_in",
    "efficiency.P_loss linear-regulator.P_loss",
    "mains-transformer.P_p efficiency.P_in",
    "mains-transformer.P_s efficiency.P_out",
    "*.[Pp]_erp",
    "*.[Pp]_eirp",
    "snr.P_s sinad.P_s shannon-hartley.P_s",
    "snr.P_n sinad.P_n shannon-hartley.P_n thermal-noise.P",
    # Decibels. A gain is no loss, as its sign is the other one.
    "cable-loss.a swr-through-cable.a erp-eirp.a safety-distance.a band-check.a attenuation.a",
    "attenuation.a attenuator-pad.a",
    "cable-loss.a > path-loss.a_other",
    "decibel.g gain.g signal-chain.g power-level.p voltage-level.u s-meter.difference",
    "attenuation.a front-to-back.fb dbc.a_c noise-figure.a_F > decibel.g",
    "snr.snr noise-figure.snr_* shannon-hartley.snr",
    "*.g_i",
    "*.g_i > path-loss.g_[tr]x",
    "*.G_i",
    "*.G_d",
    "*.g_d",
    # Frequencies and bandwidths
    _FREQUENCY,
    f"*.f0 r[cl]-filter.f_c muf.muf muf.f_opt sideband.f_rf centre-frequency.f_* > {_FREQUENCY}",
    "*.f0 *-reactance.f wavelength.f",
    "r[cl]-filter.f_c *-reactance.f",
    "centre-frequency.f_* > *.f0",
    "*-resonant-circuit.B quality-factor.B centre-frequency.B",
    "period.f scope-reading.f phase-angle.f wavelength.f",
    "r[cl]-filter.f_c > octaves.f1",
    "*.f_rx",
    "*.f_if",
    "*.f_osc",
    "*.f_rx *.f_image > mixer.f1",
    "*.f_osc > mixer.f2",
    "mixer.f_sum mixer.f_diff > *.f_if",
    "harmonics.f harmonics.f_n > frequency-accuracy.f",
    "frequency-accuracy.f frequency-accuracy.f_m* > harmonics.f",
    "*.f_mod",
    "*.deviation",
    "*-bandwidth.B band-check.bandwidth",
    "thermal-noise.B noise-bandwidth.B[12] dbc.B shannon-hartley.B",
    # Lengths and areas. A wavelength may be that on a line, so it does not go on as one in free space.
    "antenna-length.wavelength dish-gain.wavelength > *.wavelength",
    "antenna-length.wavelength > velocity-factor.l_el",
    "field-strength.d power-density.d safety-distance.d",
    "cable-loss.a > station.a_cable",
    "wire-resistance.d winding-current.d",
    "wire-resistance.A winding-current.A",
    "*-inductance.A",
    "*.l_m",
    "plate-capacitor.d electric-field.d",
    # The rest. An antenna's shortening is not a line's velocity factor.
    "energy.t battery.t",
    "period.T scope-reading.T phase-angle.T",
    "transformer.ratio rectifier.ratio",
    "energy.W battery.W",
    "field-strength.E power-density.E safety-distance.E_limit",
    "efficiency.eta *-regulator.eta",
    "*.mu_r",
    "*.eps_r",
    "*.Q",
    "transistor-*.B",
    "wavelength.k_v velocity-factor.k_v",
    "swr.s swr-load.s swr-through-cable.s_*",
    "swr.r swr-through-cable.r_load",
    "am-depth.m am-power.m",
    "erp-eirp.D attenuation.D",
    "*meter-range.n",
    "*.power_ratio > decibel.power_ratio",
    "*.voltage_ratio > decibel.voltage_ratio",
)


def patterns() -> set[str]:
    return {pattern for line in _LINES for pattern in line.split()} - {">"}


@cache
def _lines_with(name: str, side: int) -> frozenset[str]:
    return frozenset(
        line for line in _LINES if any(fnmatchcase(name, pattern) for pattern in line.split(">")[side].split())
    )


def may_go(source: str, target: str) -> bool:
    """Both are `calculator.key`, and of one kind."""
    return not _lines_with(source, 0).isdisjoint(_lines_with(target, -1))
