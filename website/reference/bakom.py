"""BAKOM, "Formelsammlung für die Prüfung zur Zulassung Amateurfunk (HB9)" (2023): the formulas in its order.

The sheet is one long list; the sections are ours.
"""

from website.reference import common
from website.reference.outline import Entry, Sheet, parts_entry

# fmt: off
SHEET = Sheet("bakom", writes_log10=False, sections={
    "codes": (Entry("decibel", table="decibels-short"), Entry("", table="colour-code"), Entry("", table="prefixes")),
    "direct": (
        Entry("ohms-law", "U = I*R"),
        Entry("power", "P = U*I = U**2/R = I**2*R"),
        common.ENERGY,
        common.WIRE,
        parts_entry("resistors-series", "R", "n"),
        Entry("voltage-divider", "U1/U2 = R1/R2", "U = U1 + U2", title="two-in-series"),
        parts_entry("resistors-parallel", "R", "n", reciprocal=True),
        Entry(
            "current-divider", "R_total = R1*R2/(R1 + R2)", "I2/I1 = R1/R2", "I = I1 + I2",
            title="two-in-parallel", symbols={"R_total": "R_G"},
        ),
        common.INTERNAL_RESISTANCE,
    ),
    "alternating": (common.SINE, Entry("period", "T = 1/f"), common.ANGULAR_FREQUENCY),
    "inductors": (
        common.INDUCTIVE_REACTANCE,
        parts_entry("inductors-series", "L", "n"),
        parts_entry("inductors-parallel", "L", "n", reciprocal=True),
        Entry("toroid-inductance solenoid-inductance", "L = mu0*mu_r*N**2*A/l_m", note="solenoid"),
        Entry("al-value", "L = N**2*A_L", title="pot-core", note="multilayer"),
        common.MAGNETIC_FIELD,
        common.FLUX_DENSITY,
    ),
    "transformer": (
        common.TRANSFORMER,
        Entry(
            "mains-transformer", "P_p ≈ 1.2*P_s", "A_Fe ≈ sqrt(P_p)*cm2_per_root_W", "N_V ≈ 42/A_Fe*cm2_per_V",
            legend="P_p P_s",
        ),
        common.WINDING_CURRENT,
    ),
    "capacitors": (
        common.CAPACITIVE_REACTANCE,
        parts_entry("capacitors-series", "C", "n", reciprocal=True),
        parts_entry("capacitors-parallel", "C", "n"),
        common.PLATE_CAPACITOR,
        common.ELECTRIC_FIELD,
    ),
    "filters-and-resonance": (
        common.RC_FILTER,
        common.RL_FILTER,
        Entry("resonance", "f0 = 1/(2*pi*sqrt(L*C))"),
        Entry("quality-factor parallel-resonant-circuit series-resonant-circuit", "Q = f0/B = R_p/X_L = X_L/R_s"),
    ),
    "amplifiers": (
        common.TRANSISTOR_DC,
        Entry("transistor-ac", "v_I = beta = dI_C/dI_B", "v_U = dU_CE/dU_BE", "v_P = v_U*v_I", symbols={"beta": "β"}),
        Entry("inverting-amplifier", "v_U = U_out/U_in = -R2/R1", note="signs"),
        Entry("non-inverting-amplifier", "v_U = U_out/U_in = 1 + R2/R1"),
    ),
    "levels": (
        Entry("voltage-level", "u = 20*lg(U/U_ref)", note="relative-level"),
        Entry("power-level", "p = 10*lg(P/P_ref)", note="absolute-level"),
        Entry("attenuation", "a = 20*lg(U_in/U_out)", "a = 10*lg(P_in/P_out)", legend="U_in U_out P_in P_out"),
        Entry("gain", "g = 20*lg(U_out/U_in)", "g = 10*lg(P_out/P_in)"),
        Entry(
            "efficiency", "eta = P_out/P_in", "percentage = P_out/P_in*100[%]", "P_out = P_in - P_loss",
            symbols={"percentage": "η_%"},
        ),
    ),
    "superhet": (
        Entry("intermediate-frequency mixer", "f_if = f_rx ± f_osc", note="magnitude"),
        Entry(
            "image-frequency", "f_image = f_rx + 2*f_if if f_osc > f_rx", "f_image = f_rx - 2*f_if if f_osc < f_rx"
        ),
    ),
    "noise": (
        Entry("thermal-noise noise-bandwidth", "P = k_B*T*B", "dp = 10*lg(B1/B2)", "U = 2*sqrt(P*R)", legend="P dp"),
        Entry(
            "snr", "snr = 10*lg(P_s/P_n) = 20*lg(U_s/U_n)",
            note="signal-plus-noise", legend="P_s P_n U_s U_n", symbols={"snr": "S/N"},
        ),
        Entry(
            "noise-figure", "F = (P_s_in/P_n_in)/(P_s_out/P_n_out)", "a_F = 10*lg(F)", "a_F = snr_in - snr_out",
            note="in-and-out", symbols={**common.NOISE_FIGURE_SYMBOLS, "snr_in": "(S/N)_E", "snr_out": "(S/N)_A"},
        ),
    ),
    "antennas": (
        Entry(
            "erp-eirp",
            "p_erp = p_tx - a + g_d",
            "P_erp = P_tx*10**((g_d - a)/10)",
            "p_eirp = p_erp + 2.15[dB]",
            "P_eirp = P_tx*10**((g_d - a + 2.15[dB])/10)",
            legend="g_d a",
        ),
        Entry(
            "antenna-gain", "G_i = G_d*1.64", "g_i = g_d + 2.15[dB]", "gain_factor = 10**(g/10)",
            symbols=common.ANTENNA_SYMBOLS,
        ),
        Entry("antenna-gain", "G_i = 1.64", "g_i = 2.15[dBi]", title="dipole"),
        Entry("antenna-gain", "G_i = 3.28", "g_i = 5.15[dBi]", title="vertical"),
        common.FIELD_STRENGTH,
    ),
    "am": (common.AM_DEPTH, common.AM_BANDWIDTH),
    "fm": (common.FM_INDEX, Entry("carson-bandwidth", "B = 2*(deviation + f_mod)", note="carson")),
    "waves": (Entry("wavelength", "c = f*wavelength", title="phase-velocity"), common.VELOCITY_FACTOR),
    "reflection": (
        Entry(
            "swr",
            "s = U_max/U_min = (U_fwd + U_ref)/(U_fwd - U_ref)",
            "s = (1 + abs(r))/(1 - abs(r))",
            legend="U_fwd U_ref",
        ),
        Entry("swr-load", "gamma = (R - Z)/(R + Z)", "s = R/Z if R > Z", "s = Z/R if R < Z", legend="R Z"),
        Entry(
            "swr", "abs(r) = (s - 1)/(s + 1) = U_ref/U_fwd = sqrt(P_ref/P_fwd)",
            title="reflection", legend="P_fwd P_ref",
        ),
        Entry("swr", "P_ref = P_fwd*r**2 with P_ref ≠ P_fwd", title="reflected"),
        Entry("swr", "P_load = P_fwd*(1 - r**2)", title="delivered"),
        Entry("swr", "mismatch_loss = -10*lg(1 - r**2)", title="mismatch"),
    ),
    "lines": common.LINE_IMPEDANCES,
    "further": (
        Entry("muf", "muf = f_c/sin(alpha)", "f_opt = muf*0.85"),
        common.METER_SENSITIVITY,
        Entry("voltmeter-range", "R_v = (U - U_m)/I_m = U_m/I_m*(n - 1) = R_m*(n - 1)", legend="n U U_m R_v"),
        Entry("ammeter-range", "R_p = R_m*I_m/(I - I_m) = R_m/(n - 1)", legend="I I_m R_p"),
        common.METER_ERROR,
        Entry("cable-loss", note="no-chart"),
    ),
    "appendix": (
        common.CONSTANTS,
        Entry("wire-resistance", table="resistivity", note="twenty-degrees"),
        Entry("plate-capacitor", table="permittivity"),
    ),
})
# fmt: on
