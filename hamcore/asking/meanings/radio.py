"""The meanings of the formulas for signals, lines and antennas."""

from hamcore.asking.meanings.meaning import COMMON, GENERAL, RARE, SPECIAL, Meaning

_IN, _OUT = "input before first transmitter", "output after second antenna load"
_RATIOS = {"power_ratio": "!power-ratio ratio gain loss", "voltage_ratio": "!voltage-ratio ~ratio ~gain ~loss"}
_STAGE = {"P_in": f"{_IN} ~pep", "P_out": f"{_OUT} ~pep", "U_in": _IN, "U_out": _OUT}
_GAIN = "!antenna-gain gain"
_TRANSMITTER = "transmitter output input ~pep ~peak"
_RECEIVER = {"f_rx": "received signal input", "f_if": "!intermediate", "f_osc": "oscillator"}
_STATION = "frequency band-name wave-fraction"

MEANINGS = [
    Meaning("decibel", GENERAL, g="~gain ~loss ~difference ~snr", **_RATIOS),
    Meaning(
        "gain", 0.2, g="gain rise difference amplifier", s_units="!s-units", idle="frequency",
        usually="g P_out U_out s_units", **_STAGE,
    ),
    Meaning(
        "attenuation", 0.3, a="loss fall cable", P_loss="!dissipated loss", D="!output remaining changed ~share",
        power_ratio="-", voltage_ratio="-", usually="a P_out U_out P_loss D", idle="frequency", **_STAGE,
    ),
    Meaning("attenuator-pad", RARE, a="loss", voltage_ratio="-"),
    Meaning("dbc", RARE, "spurious", P_carrier="carrier transmitter", P_spur="spurious", a_hz="-", B="-"),
    Meaning("wavelength", GENERAL, wavelength="?wavelength", k_v="!velocity-factor", f="~resonance ~carrier ~harmonic"),
    Meaning(
        "antenna-length", SPECIAL, "wave-fraction antenna dipole quad", fraction="!wave-fraction", also="resonance",
        k_v="!velocity-factor ~customary", l="total physical", l_leg="!leg each", wavelength="!wavelength",
        idle="resistance",
    ),
    Meaning(
        "antenna-gain", SPECIAL, "antenna-gain", g_d="-", g_i="!antenna-gain ~gain", G_i="!ratio power-ratio ~gain",
        G_d="-",
    ),
    Meaning(
        "erp-eirp", SPECIAL, "erp eirp radiated antenna-gain", P_tx=_TRANSMITTER, a="!loss cable", g_d=_GAIN, g_i=_GAIN,
        P_erp="!erp radiated", P_eirp="!eirp radiated", P_loss="!loss", D="-", P_ant="-", G_d="-", G_i="-",
        idle=_STATION,
    ),
    Meaning(
        "front-to-back", RARE, "front-to-back backwards", fb="!front-to-back", P_front="forward ~erp ~eirp",
        P_back="backwards reflected ~erp ~eirp", E_front="forward", E_back="backwards",
    ),
    Meaning("dish-gain", RARE, "dish", d="diameter", eta="!efficiency share", g_i=_GAIN, wavelength="!wavelength"),
    Meaning(
        "field-strength", COMMON, "field-strength near-field", P=_TRANSMITTER, g_i=_GAIN, d="distance", E="~limit",
        P_eirp="!eirp radiated", P_erp="!erp", d_near="!near-field", idle=f"{_STATION} above",
    ),
    Meaning(
        "power-density", SPECIAL, "power-density magnetic-field", P_eirp="eirp radiated", d="distance", idle=_STATION,
    ),
    Meaning(
        "safety-distance", RARE, "safety limit", P_tx=_TRANSMITTER, g_i=_GAIN, a="!loss cable", duty="!duty ~share",
        d="distance safety", E_limit="limit", P_eirp="!eirp", d_near="-", idle=_STATION,
    ),
    Meaning("path-loss", RARE, "free-space", d="distance", a="loss free-space", g_tx="-", g_rx="-", margin="-"),
    Meaning("muf", RARE, "muf critical", f_c="critical", muf="muf maximum", f_opt="!optimum"),
    Meaning(
        "swr", SPECIAL, "swr reflected reflection-factor return-loss", P_fwd="forward transmitter output",
        P_ref="reflected", s="!swr", r="!reflection-factor", reflected="!reflected ~share",
        P_load="!output antenna load", delivered="!output antenna ~share", return_loss="!return-loss",
        mismatch_loss="!mismatch loss", U_fwd="forward", U_ref="reflected", U_max="?maximum", U_min="?minimum",
        idle="frequency resistance",
    ),
    Meaning(
        "swr-load", SPECIAL, "swr reflection-factor", R="load antenna dipole", Z="characteristic cable transmitter",
        X="!reactance", s="!swr", gamma="!reflection-factor", R_high="load antenna maximum", R_low="!minimum",
        usually="s gamma", idle="frequency power",
    ),
    Meaning(
        "swr-through-cable", RARE, "swr+loss", s_load="swr antenna load output", s_in="swr input transmitter",
        a="!loss", r_load="-",
    ),
    Meaning(
        "velocity-factor", SPECIAL, "velocity-factor electrical permittivity", l_el="electrical", l_mech="physical",
        k_v="!velocity-factor", eps_r="!permittivity",
    ),
    Meaning("line-impedance", GENERAL, Z="characteristic"),
    Meaning(
        "coax-impedance", RARE, "coax", D="outer ~diameter", d="internal ~diameter", Z="characteristic",
        eps_r="!permittivity",
    ),
    Meaning(
        "twin-lead-impedance", RARE, "twin-lead", a="distance", d="diameter", Z="characteristic", eps_r="!permittivity",
    ),
    Meaning(
        "quarter-wave-transformer", RARE, "quarter-wave+matching quarter-wave+cable quarter-wave+transformer",
        Z="characteristic quarter-wave", Z_in="input matching ~characteristic", usually="Z",
        Z_out="antenna load dipole output", idle="wave-fraction frequency",
    ),
    Meaning(
        "cable-loss", SPECIAL, "cable loss-per-length", a="loss", a_100="loss-per-length ~loss", P_in=_IN, P_out=_OUT,
        idle="diameter band-name frequency", usually="a P_out a_100 l",
    ),
    Meaning("thermal-noise", RARE, "noise+temperature noise+bandwidth", B="bandwidth", P="noise", U="noise"),
    Meaning(
        "noise-bandwidth", RARE, "noise+bandwidth", B1="before ~bandwidth", B2="after ~bandwidth",
        dp="difference noise ~snr",
    ),
    Meaning("snr", RARE, "snr", P_s="signal", P_n="noise", U_s="signal", U_n="noise", snr="snr", snr_total="-"),
    Meaning(
        "noise-figure", RARE, "noise-figure", snr_in="input ~snr", snr_out="output ~snr", a_F="!noise-figure",
        F="!noise-figure",
    ),
    Meaning("sinad", RARE, "distortion+noise", P_s="signal", P_n="noise", P_d="distortion"),
    Meaning("shannon-hartley", SPECIAL, "snr", B="bandwidth", snr="snr", power_ratio="!snr", P_s="signal", P_n="noise"),
    Meaning(
        "mixer", SPECIAL, "mixer", f1="~oscillator", f2="~oscillator", f_sum="total maximum output ~intermediate",
        f_diff="difference minimum output ~intermediate",
    ),
    Meaning("intermediate-frequency", RARE, "intermediate", also="mixer", **_RECEIVER),
    Meaning("image-frequency", RARE, "image", f_image="!image", spacing="!distance difference ~image", **_RECEIVER),
    Meaning(
        "harmonics", RARE, "harmonic overtone prescaler oscillator+changed frequency+ratio",
        f="fundamental oscillator input reading", n="!harmonic prescaler ratio ~ordinal ~changed",
        usually="f_n n overtone", overtone="!overtone ~ordinal", f_n="harmonic overtone output",
    ),
    Meaning("intermodulation", RARE, "intermodulation", f_low="minimum", f_high="maximum"),
    Meaning(
        "sideband", RARE, "usb lsb sideband", also="ssb am", f_carrier="carrier reading received",
        f_mod="modulating ~bandwidth", f_rf="rf sideband output usb lsb",
    ),
    Meaning(
        "am-depth", RARE, "modulation-depth am", m="!modulation-depth modulation-index ~share",
        U_mod="modulating ~peak", U_carrier="carrier ~peak", U_max="maximum ~peak", U_min="minimum",
    ),
    Meaning(
        "am-power", RARE, "am sideband+carrier", P_carrier="carrier", m="!modulation-depth share", P_pep="!pep",
        P_mean="!average total", P_sideband="!sideband",
    ),
    Meaning("am-bandwidth", RARE, "am", f_mod="modulating maximum", B="!bandwidth", idle="carrier minimum before"),
    Meaning(
        "fm-index", RARE, "modulation-index", deviation="deviation", f_mod="modulating", m="!modulation-index",
        also="fm", idle="frequency",
    ),
    Meaning(
        "carson-bandwidth", RARE, "fm deviation", deviation="deviation", f_mod="modulating", B="!bandwidth",
        idle="carrier",
    ),
    Meaning(
        "sampling-theorem", RARE, "sampling", f_max="maximum signal ~bandwidth", f_min="-", f_sample="sampling",
        f_iq="-",
    ),
    Meaning("symbol-rate", GENERAL, idle="frequency number"),
    Meaning(
        "quantisation", COMMON, "converter states", U_range="range after maximum", levels="!states count",
        step="resolution", bits="~resolution", U_low="-", U_high="-", U_peak="-", U_clip="-", steps_used="-",
    ),
]  # fmt: skip
# These only convert a unit, or take values that the groups and look-ups put together.
UNUSED = {
    "power-level", "voltage-level", "level-converter", "binary-logarithm", "gain-by-comparison", "equal-capacitors",
    "voltages-sum", "currents-sum", "resistors-series", "resistors-parallel", "capacitors-series",
    "capacitors-parallel", "inductors-series", "inductors-parallel",
}  # fmt: skip
