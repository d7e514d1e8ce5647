"""The meanings of the formulas for circuits."""

from hamcore.asking.meanings.meaning import COMMON, GENERAL, RARE, SPECIAL, Meaning

_IN, _OUT = "input before first supply", "output after second"
_ANY_VOLTAGE = "~drop ~open ~base ~collector ~emitter ~collector-emitter ~rating"
_ANY_CURRENT = "~base ~collector ~emitter ~full-scale ~rating"
_REAL_RESISTANCE = "~internal ~shunt ~dropping ~base ~collector ~emitter ~characteristic"
_ANY_POWER = "~dissipated ~loss ~rating ~pep ~real ~apparent"
_TOTAL = "total"
_PRIMARY, _SECONDARY = "primary input first before mains", "secondary output second after load lamp"
_TUNED = {"f0": "resonance centre", "B": "!bandwidth", "Q": "!quality", "X_L": "!reactance", "usually": "Q B R f0"}
_SETTLING = {
    "U": "supply before charging", "also": "series parallel", "idle": "voltage",
    "usually": "tau t R C L charged remaining U_charge U_discharge",
}  # fmt: skip
_MEASURES = {"U_peak": "!peak maximum", "U_pp": "!peak-to-peak"}
_AMPLIFIED = {
    "v_U": "!gain ratio voltage-ratio",
    "U_in": f"{_IN} ~peak ~peak-to-peak",
    "U_out": f"{_OUT} ~peak ~peak-to-peak",
}

MEANINGS = [
    Meaning(
        "ohms-law", GENERAL, U=_ANY_VOLTAGE, I=_ANY_CURRENT, R=f"{_REAL_RESISTANCE} ~reactance ~complex",
        also="short-circuit",
    ),
    Meaning(
        "power", GENERAL, U=_ANY_VOLTAGE, I=_ANY_CURRENT, R=_REAL_RESISTANCE, P=_ANY_POWER, idle="frequency reactance",
    ),
    Meaning("power", RARE, "transformer", gives="P", P=f"{_ANY_POWER} ~primary ~secondary", idle="voltage"),
    Meaning("energy", GENERAL, P=_ANY_POWER, gives="W t P", also="battery"),
    Meaning(
        "efficiency", SPECIAL, "efficiency dissipated+input dissipated+output", also="transformer regulator",
        eta="!efficiency ~share", P_in="input supply primary", P_out="output rf secondary transmitter ~pep",
        P_loss="!dissipated loss", U_in="input supply primary", I_in="input supply primary", U_out="output secondary",
        I_out="output secondary", idle="frequency",
    ),
    Meaning(
        "internal-resistance", SPECIAL, "internal open", also="short-circuit", U_open="open before supply battery",
        U_load="loaded after load", R_i="!internal", dU="!drop difference", R_load="load", dI="load loaded",
    ),
    Meaning("battery", COMMON, "battery", usable="!usable ~share", idle="voltage"),
    Meaning("linear-regulator", RARE, "regulator", U_in=_IN, U_out=_OUT, P_loss="dissipated loss", eta="!efficiency"),
    Meaning(
        "sine-voltage", GENERAL, U_rms="rms mains", I_rms="rms", I_peak="!peak maximum", P=f"{_ANY_POWER} ~average",
        R=_REAL_RESISTANCE, idle="frequency", also="oscilloscope", **_MEASURES,
    ),
    Meaning("peak-envelope-power", SPECIAL, "pep", P="pep", idle="frequency", also="oscilloscope", **_MEASURES),
    Meaning("period", 0.4, "time", T="period", idle="voltage", also="oscilloscope"),
    Meaning("angular-frequency", COMMON, "angular-frequency"),
    Meaning(
        "phase-angle", SPECIAL, "angle", t="shift difference", T="period", fraction="!wave-fraction cycles",
        wavelength="!wavelength", phi_reduced="-",
    ),
    Meaning(
        "impedance", COMMON, "impedance angle", R="ohmic", X="!reactance", Z="complex impedance ~absolute",
        X_C="!capacitive ~reactance", X_L="!inductive ~reactance", also="series", idle="frequency",
    ),
    Meaning(
        "wire-resistance", SPECIAL, "wire copper aluminium resistivity area", d="!diameter", r="!radius", also="cable",
    ),
    Meaning(
        "equal-resistors", RARE, "resistors+power", gives="P P_total", also="series parallel", idle="resistance",
        R="each", n_series="-", n_parallel="-", n="!count", R_total="-", P="each ~rating",
        P_total=f"total {_ANY_POWER}",
    ),
    Meaning(
        "voltage-divider", SPECIAL, "divider series", U="total input supply series", R1="first maximum",
        R2="second minimum", U2="second output result ~drop", U1="?first ~drop",
    ),
    Meaning("current-divider", RARE, "parallel", I=_TOTAL, R1="first", R2="second", I1="first", I2="second"),
    Meaning(
        "loaded-divider", RARE, "divider+load divider+loaded", U="total input supply", R1="first", R2="second",
        R_load="load third", U2="second output load", R_p="-",
    ),
    Meaning(
        "bridge", RARE, "bridge", R1="first", R2="second", R3="third", R4="fourth", R4_balance="unknown fourth",
        gives="R4_balance U_AB", U="supply input total", U_AB="bridge output",
    ),
    Meaning(
        "series-resistor", SPECIAL, "dropping lamp", U_supply="supply battery input total", U_load="lamp load ~rating",
        R="dropping", P=">dropping ~dissipated ~rating", also="series",
    ),
    Meaning(
        "capacitive-reactance", SPECIAL, "capacitance capacitor", X_C="?capacitive reactance impedance ~absolute",
        idle="voltage",
    ),
    Meaning(
        "inductive-reactance", SPECIAL, "inductance coil", X_L="?inductive reactance impedance ~absolute",
        idle="voltage",
    ),
    Meaning("plate-capacitor", COMMON, "plates", d="distance", eps_r="!permittivity"),
    Meaning("electric-field", COMMON, "plates", d="distance", E="~limit", U="~rating"),
    Meaning("toroid-inductance", SPECIAL, "core", mu_r="!permeability"),
    Meaning("solenoid-inductance", SPECIAL, "coil", d="!diameter", mu_r="!permeability"),
    Meaning("al-value", SPECIAL, "inductance-factor", A_L="!inductance-factor", N_whole="-", L_whole="-"),
    Meaning("magnetic-field-strength", COMMON, "magnetic-field", d_m="!diameter"),
    Meaning("flux-density", COMMON, mu_r="!permeability"),
    Meaning(
        "transformer", SPECIAL, "transformer primary secondary turns-ratio", also="matching", idle="frequency",
        ratio="!turns-ratio ratio ~changed", N_p=_PRIMARY, N_s=_SECONDARY, U_p=_PRIMARY, U_s=_SECONDARY, I_p=_PRIMARY,
        I_s=_SECONDARY, Z_p=f"{_PRIMARY} amplifier cable ~characteristic", Z_s=f"{_SECONDARY} antenna",
    ),
    Meaning("mains-transformer", RARE, "transformer+area", P_s=_SECONDARY, P_p="!primary"),
    Meaning("winding-current", SPECIAL, "current-density", d="!diameter", I="~rating", also="transformer"),
    Meaning("rc-filter", COMMON, "cutoff filter", f_c="cutoff", also="series parallel"),
    Meaning("rl-filter", COMMON, "cutoff filter", f_c="cutoff", also="series parallel"),
    Meaning(
        "time-constant", SPECIAL, "time-constant charging resistance+capacitance+time resistance+inductance+time",
        tau="time-constant", charged="charging ~share", remaining="-", U_charge="after output result", U_discharge="-",
        **_SETTLING,
    ),
    Meaning(
        "time-constant", SPECIAL, "remaining", tau="time-constant", charged="-", remaining="remaining ~share",
        U_charge="-", U_discharge="after output remaining", **_SETTLING,
    ),
    Meaning(
        "resonance", 0.3, "resonance", f0="resonance", X=">!reactance", idle="resistance",
        also="series parallel filter",
    ),
    Meaning(
        "series-resonant-circuit", SPECIAL, "series quality+ohmic quality+coil", also="resonance", idle="capacitance",
        **_TUNED,
    ),
    Meaning("parallel-resonant-circuit", SPECIAL, "parallel", also="resonance", idle="inductance", **_TUNED),
    Meaning(
        "quality-factor", COMMON, "quality", f0="resonance centre", B="!bandwidth", Q="!quality",
        also="resonance series parallel",
    ),
    Meaning(
        "centre-frequency", SPECIAL, "centre cutoff bandwidth+minimum bandwidth+to", f1="minimum before first ~cutoff",
        f2="maximum after second ~cutoff", f_arithmetic="!centre resonance", f_geometric="-", B="!bandwidth difference",
        also="resonance",
    ),
    Meaning("shape-factor", RARE, "shape-factor", B_6="~bandwidth", B_60="~bandwidth", shape="!shape-factor"),
    Meaning("octaves", RARE, "octaves decades", f1="before", f2="after", octaves="!octaves", decades="!decades"),
    Meaning(
        "cells", RARE, "cell battery+series battery+parallel", U_cell="each cell", Q_cell="each cell", U=_TOTAL,
        Q=_TOTAL, n_series="series count", n_parallel="!parallel ~count", n="-", I_cell="-", I="-",
    ),
    Meaning(
        "rectifier", RARE, "rectifier", also="transformer bridge", U_rms="rms secondary", margin="!margin ~share",
        U_peak="peak output open charging", usually="U_peak f_ripple", U_reverse="!reverse", U_diode="!reverse margin",
        U_capacitor="!rating", f_ripple="!ripple output", f="mains input", U_p="!primary", ratio="!turns-ratio ratio",
    ),
    Meaning(
        "zener-regulator", RARE, "zener", also="dropping regulator", U_in=_IN, U_Z="zener output after",
        I_Z="zener minimum", I_load="load output", R="dropping", I="!total dropping", R_load="!load", eta="!efficiency",
        P_R="dropping ~dissipated", P_Z="zener ~dissipated", U_BE="!base-emitter", U_out="-",
    ),
    Meaning(
        "transistor-dc", RARE, "transistor current-gain base+collector", I_B="base", I_C="collector", I_E="!emitter",
        B="!current-gain gain", idle="resistance voltage",
    ),
    Meaning(
        "transistor-ac", RARE, "transistor+difference", dI_B="base", dI_C="collector", dU_BE="base-emitter base input",
        dU_CE="collector-emitter collector output", v_I="!current-gain", v_U="!voltage-ratio ~gain",
        v_P="!power-ratio ~gain",
    ),
    Meaning(
        "transistor-bias", RARE, "transistor+base", U_supply="supply", I_C="collector", I_B="base", U_E="!emitter",
        B="!current-gain gain", U_BE="!base-emitter base", R1="base dropping first", also="dropping", R2="!second",
        n="!ratio",
    ),
    Meaning(
        "emitter-stage", RARE, "collector+emitter", R_C="collector", R_E="emitter", also="transistor", **_AMPLIFIED,
    ),
    Meaning("inverting-amplifier", RARE, "inverting op-amp", R1="first input", R2="second feedback", **_AMPLIFIED),
    Meaning(
        "non-inverting-amplifier", RARE, "non-inverting", R1="first input", R2="second feedback", also="op-amp",
        **_AMPLIFIED,
    ),
    Meaning(
        "meter-sensitivity", SPECIAL, "sensitivity meter", I_i="full-scale", U_i="range full-scale", R_i="internal",
    ),
    Meaning(
        "voltmeter-range", RARE, "meter", also="series", U="range after", I_m="full-scale meter", R_m="internal meter",
        R_v="dropping series", U_m="meter before full-scale", n="!ratio",
    ),
    Meaning(
        "ammeter-range", RARE, "shunt meter+parallel", I="range after total maximum", I_m="full-scale meter before",
        R_m="internal meter", R_p="shunt parallel", n="!ratio",
    ),
    Meaning(
        "scope-reading", RARE, "divisions", also="oscilloscope probe", n_y="!divisions", n_x="!divisions period",
        U_div="!per-division", t_div="!per-division", probe="!probe", T=">period", f=">", U_pp="peak-to-peak",
        U_peak="!peak", idle="per-division",
    ),
    Meaning(
        "meter-error", RARE, "accuracy-class meter+licence", accuracy_class="!accuracy-class licence",
        full_scale="full-scale range", reading="reading", error="error ~share",
    ),
    Meaning("diode-detector", RARE, "probe+rectifier", U_dc="output", U_F="!lamp forward", diodes="-", tap="-"),
    Meaning(
        "frequency-accuracy", SPECIAL, "error", tolerance="!error ~share", df="!error deviation difference",
        f_min="!minimum", f_max="!maximum", usually="df f_min f_max tolerance",
    ),
]  # fmt: skip
