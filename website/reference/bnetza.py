"""Bundesnetzagentur, "Amateurfunkprüfungen, Hilfsmittel" (2024): the formulas in its order."""

from website.reference import common
from website.reference.outline import Entry, Sheet, parts_entry

_BETA = {"beta": "β"}
_GAMMA = {"gamma": "Γ"}

# fmt: off
SHEET = Sheet("bnetza", writes_log10=True, sections={
    "powers": (Entry("", table="prefixes"), Entry("", table="powers-of-two")),
    "resistors": (
        Entry("ohms-law", "U = R*I", "R = U/I", "I = U/R"),
        common.INTERNAL_RESISTANCE,
        common.WIRE,
        Entry("", table="colour-code"),
        parts_entry("resistors-series", "R", "N", "R_total = R1 + R2", note="two-resistors"),
        Entry("voltage-divider", "U = U1 + U2", "U1/U2 = R1/R2", "U2/U = R2/(R1 + R2)", note="unloaded"),
        parts_entry("resistors-parallel", "R", "N", "R_total = R1*R2/(R1 + R2)", reciprocal=True, note="two-resistors"),
        Entry("current-divider", "I = I1 + I2", "I2/I1 = R1/R2"),
        Entry("", table="e-series"),
    ),
    "power": (
        Entry("power", "P = U*I = U**2/R = I**2*R", "U = P/I = sqrt(P*R)", "I = P/U = sqrt(P/R)"),
        common.ENERGY,
        Entry("efficiency", "eta = P_out/P_in = P_out/P_in*100[%]", "P_out = P_in - P_loss"),
    ),
    "alternating": (
        common.SINE,
        common.ANGULAR_FREQUENCY,
        Entry("period", "T = 1/f", "f = 1/T"),
        Entry("impedance", "Z = sqrt(R**2 + X**2)", legend="Z X"),
    ),
    "inductors": (
        common.INDUCTIVE_REACTANCE,
        parts_entry("inductors-series", "L", "N"),
        parts_entry("inductors-parallel", "L", "N", reciprocal=True),
        Entry("toroid-inductance", "L = mu0*mu_r*N**2*A/l_m"),
        Entry("solenoid-inductance", "L = mu0*mu_r*N**2*A/l"),
        Entry("al-value", "L = N**2*A_L", title="ring-core", note="multilayer"),
        common.MAGNETIC_FIELD,
        common.FLUX_DENSITY,
    ),
    "transformer": (common.TRANSFORMER, common.WINDING_CURRENT),
    "capacitors": (
        common.CAPACITIVE_REACTANCE,
        parts_entry("capacitors-series", "C", "N", reciprocal=True),
        parts_entry("capacitors-parallel", "C", "N"),
        common.ELECTRIC_FIELD,
        common.PLATE_CAPACITOR,
    ),
    "filters": (common.RC_FILTER, common.RL_FILTER),
    "resonance": (
        Entry("resonance", "f0 = 1/(2*pi*sqrt(L*C))", "X_C = X_L", note="at-resonance"),
        Entry("series-resonant-circuit quality-factor", "B = R/(2*pi*L)", "Q = f0/B = X_L/R"),
        Entry("parallel-resonant-circuit", "B = 1/(2*pi*R*C)", "Q = f0/B = R/X_L"),
    ),
    "transistor": (
        common.TRANSISTOR_DC,
        Entry(
            "transistor-ac", "v_I = beta = dI_C/dI_B", "v_U = beta = dU_CE/dU_BE", "v_P = beta**2 = v_U*v_I",
            note="beta", symbols=_BETA,
        ),
    ),
    "superhet": (
        Entry(
            "intermediate-frequency",
            "f_if = abs(f_rx - f_osc)",
            "f_if = f_osc - f_rx if f_rx < f_osc",
            "f_if = f_rx - f_osc if f_rx > f_osc",
            note="no-sum", legend="f_if f_rx f_osc",
        ),
        Entry(
            "image-frequency",
            "f_image = 2*f_osc - f_rx",
            "f_image = f_osc + f_if = f_rx + 2*f_if if f_rx < f_osc",
            "f_image = f_osc - f_if = f_rx - 2*f_if if f_rx > f_osc",
        ),
    ),
    "levels": (
        Entry(
            "power-level", "p_dBm = 10*lg(P/1[mW])*dBm", "p_dBW = 10*lg(P/1[W])*dBW",
            symbols={"p_dBm": "p", "p_dBW": "p"},
        ),
        Entry("voltage-level", "u_dBu = 20*lg(U/0.775[V])*dBu", symbols={"u_dBu": "u"}),
        Entry("gain", "g = 10*lg(P_out/P_in)*dB", "g = 20*lg(U_out/U_in)*dB"),
        Entry("attenuation", "a = 10*lg(P_in/P_out)*dB", "a = 20*lg(U_in/U_out)*dB", legend="P_in P_out U_in U_out"),
        Entry("decibel", table="decibels-short"),
    ),
    "antennas": (
        Entry("erp-eirp", "p_erp = p_tx - a + g_d", "P_erp = P_tx*10**((g_d - a)/10[dB])", title="erp"),
        common.FIELD_STRENGTH,
        Entry(
            "antenna-gain", "G_i = G_d*1.64", "g_i = g_d + 2.15[dB]", "gain_factor = 10**(g/10[dB])",
            symbols=common.ANTENNA_SYMBOLS,
        ),
        Entry(
            "erp-eirp", "p_eirp = p_erp + 2.15[dB]", "P_eirp = P_erp*1.64 = P_tx*10**((g_d - a + 2.15[dB])/10[dB])",
            title="eirp",
        ),
        Entry("antenna-gain", "G_i = 1.64", "g_i = 2.15[dB]", title="dipole"),
        Entry("antenna-gain", "G_i = 3.28", "g_i = 5.15[dB]", title="vertical", note="ground"),
        Entry("dish-gain", "g_i = 10*lg((pi*d/wavelength)**2*eta)*dB", note="corrected"),
    ),
    "noise": (
        Entry(
            "thermal-noise noise-bandwidth", "P = k_B*T*B", "dp = 10*lg(B1/B2)*dB", "U = 2*sqrt(P*R)", legend="P dp"
        ),
        Entry("snr", "snr = 10*lg(P_s/P_n)*dB = 20*lg(U_s/U_n)*dB", legend="P_s P_n U_s U_n"),
        Entry("shannon-hartley", "C = B/1[Hz]*log2(1 + P_s/P_n)*bit_per_s", note="awgn", legend="C B"),
        Entry(
            "noise-figure", "F = (P_s_in/P_n_in)/(P_s_out/P_n_out)", "a_F = 10*lg(F)", "a_F = snr_in - snr_out",
            note="in-and-out", symbols=common.NOISE_FIGURE_SYMBOLS,
        ),
        Entry("binary-logarithm", "log2(x) = lg(x)/lg(2)"),
    ),
    "am": (common.AM_DEPTH, common.AM_BANDWIDTH),
    "fm": (common.FM_INDEX, Entry("carson-bandwidth", "B ≈ 2*(deviation + f_mod)", note="carson")),
    "waves": (
        Entry("wavelength", "c = f*wavelength", "f = c/wavelength", "wavelength = c/f", title="light"),
        Entry(
            "wavelength", "c = c0 ≈ 3*10**8*m_per_s", "f_MHz ≈ 300/metres", "metres ≈ 300/f_MHz",
            title="free-space", symbols={"f_MHz": "f_[MHz]", "metres": "λ_[m]"},
        ),
        common.VELOCITY_FACTOR,
    ),
    "reflection": (
        Entry(
            "swr",
            "s = U_max/U_min = (U_fwd + U_ref)/(U_fwd - U_ref)"
            " = (sqrt(P_fwd) + sqrt(P_ref))/(sqrt(P_fwd) - sqrt(P_ref)) = (1 + abs(gamma))/(1 - abs(gamma))",
            note="corrected", legend="U_fwd U_ref P_fwd P_ref", symbols=_GAMMA,
        ),
        Entry("swr-load", "s = R/Z if R > Z", "s = Z/R if R < Z", legend="R Z"),
        Entry(
            "swr swr-load",
            "abs(gamma) = (s - 1)/(s + 1) = abs((R - Z)/(R + Z)) = abs(U_ref)/abs(U_fwd) = sqrt(P_ref/P_fwd)",
            title="reflection", note="gamma", symbols=_GAMMA,
        ),
        Entry("swr", "P_ref = P_fwd*abs(gamma)**2", title="reflected", symbols=_GAMMA),
        Entry("swr", "P_load = P_fwd*(1 - abs(gamma)**2)", title="delivered", symbols=_GAMMA),
    ),
    "lines": common.LINE_IMPEDANCES,
    "further": (
        Entry("muf", "muf ≈ f_c/sin(alpha)", "f_opt = muf*0.85", legend="f_opt"),
        common.METER_SENSITIVITY,
        common.METER_ERROR,
        Entry(
            "sampling-theorem",
            "f_sample > 2*f_max",
            "f_sample > 2*(f_max - f_min) if f_sample < f_min or f_sample > f_max",
            note="band-pass",
        ),
        Entry("symbol-rate", "C = R_s*n", legend="C R_s n"),
    ),
    "appendix": (
        common.CONSTANTS,
        Entry("wire-resistance", table="resistivity", note="tin"),
        Entry("plate-capacitor", table="permittivity"),
        Entry("cable-loss", table="cables", note="chart"),
    ),
})
# fmt: on
