"""The entries that both sheets print alike."""

from website.reference.outline import Entry

# Names that only a sheet uses.
ANTENNA_SYMBOLS = {"gain_factor": "G", "wavelength": "λ"}
NOISE_FIGURE_SYMBOLS = {"P_s_in": "P_S,E", "P_n_in": "P_N,E", "P_s_out": "P_S,A", "P_n_out": "P_N,A"}

ENERGY = Entry("energy", "W = P*t")
INTERNAL_RESISTANCE = Entry("internal-resistance", "R_i = dU/dI")
WIRE = Entry("wire-resistance", "R = rho*l/A", "A = d**2*pi/4 = r**2*pi", legend="l A rho")
SINE = Entry("sine-voltage", "U_peak = U_rms*sqrt(2)", "U_pp = 2*U_peak", note="sine")
ANGULAR_FREQUENCY = Entry("angular-frequency", "omega = 2*pi*f")
INDUCTIVE_REACTANCE = Entry("inductive-reactance", "X_L = omega*L")
MAGNETIC_FIELD = Entry("magnetic-field-strength", "H = I*N/l_m", note="in-toroid")
FLUX_DENSITY = Entry("flux-density", "B = mu_r*mu0*H")
TRANSFORMER = Entry("transformer", "ratio = N_p/N_s = U_p/U_s = I_s/I_p = sqrt(Z_p/Z_s)")
WINDING_CURRENT = Entry("winding-current", "I = S*A with S ≈ 2.5[A/mm²]")
CAPACITIVE_REACTANCE = Entry("capacitive-reactance", "X_C = 1/(omega*C)")
PLATE_CAPACITOR = Entry("plate-capacitor", "C = eps0*eps_r*(A/d)", title="capacitance", legend="A d eps_r")
ELECTRIC_FIELD = Entry("electric-field", "E = U/d", title="electric-field")
RC_FILTER = Entry("rc-filter", "f_c = 1/(2*pi*R*C)", legend="f_c")
RL_FILTER = Entry("rl-filter", "f_c = R/(2*pi*L)")
TRANSISTOR_DC = Entry("transistor-dc", "B = I_C/I_B", "I_E = I_C + I_B", legend="B")
FIELD_STRENGTH = Entry(
    "field-strength",
    "E = sqrt(30[Ω]*P*G_i)/d = sqrt(30[Ω]*P_eirp)/d if d > wavelength/(2*pi)",
    note="free-space",
    legend="P",
    symbols=ANTENNA_SYMBOLS,
)
AM_DEPTH = Entry("am-depth", "m = U_mod/U_carrier")
AM_BANDWIDTH = Entry("am-bandwidth", "B = 2*f_mod")
FM_INDEX = Entry("fm-index", "m = deviation/f_mod", legend="deviation")
VELOCITY_FACTOR = Entry("velocity-factor", "k_v = l_mech/l_el = 1/sqrt(eps_r) = c/c0", legend="l_mech l_el")
LINE_IMPEDANCES = (
    Entry("line-impedance", "Z = sqrt(L_per_m/C_per_m)"),
    Entry("coax-impedance", "Z = 60[Ω]/sqrt(eps_r)*ln(D/d)", legend="D d"),
    Entry("twin-lead-impedance", "Z = 120[Ω]/sqrt(eps_r)*ln(2*a/d) if a/d > 2.5", legend="a d"),
    Entry("quarter-wave-transformer", "Z = sqrt(Z_in*Z_out)", legend="Z"),
)
METER_SENSITIVITY = Entry("meter-sensitivity", "sensitivity = R_i/U_i = 1/I_i", legend="sensitivity U_i I_i")
METER_ERROR = Entry(
    "meter-error",
    "error = ±(accuracy_class/100)*(full_scale/reading)",
    legend="error accuracy_class full_scale reading",
)
CONSTANTS = Entry(
    "power-density",
    "c0 = 3*10**8*m_per_s",
    "k_B = 1.38*10**(-23)*Ws_per_K",
    "Z_F0 = sqrt(mu0/eps0) = 120*pi*ohm",
    "eps0 = 1/(mu0*c0**2) = 0.885*10**(-11)*As_per_Vm",
    "mu0 = 4*pi/10**7*Vs_per_Am = 1.2566*10**(-6)*H_per_m",
    "e ≈ 2.718",
    title="constants",
    note="constants",
)
