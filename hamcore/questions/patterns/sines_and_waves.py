"""A sine's height, period, phase and wavelength, its harmonics, and noise."""

from fractions import Fraction

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest, note_unit
from hamcore.questions.way import Way

_PROPORTIONS = {1: "proportional", -1: "inverse"}


@pattern("antennas")
def free_space_wavelength(way: Way, f: str, offers: tuple[str, ...] = ()) -> Results:
    return note_nearest(way, way.solve("wavelength", f=f)["wavelength"], offers)


@pattern("antennas")
def frequency_of_a_wavelength(way: Way, wavelength: str, offers: tuple[str, ...] = ()) -> Results:
    return note_nearest(way, way.solve("wavelength", wavelength=wavelength)["f"], offers)


@pattern("alternating")
def measures_of_a_sine(way: Way, known: str, U: str, wanted: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("sine-voltage", **{known: U})[wanted], offers)


@pattern("alternating")
def equivalent_direct_voltage(way: Way, U_peak: str, offers: tuple[str, ...]) -> Results:
    U_rms = note_nearest(way, note_unit(way, way.solve("sine-voltage", U_peak=U_peak)["U_rms"], "V"), offers)
    opposite = way.quantity(-U_rms.number, kinds.VOLTAGE)._replace(shown=f"−{U_rms}")
    return U_rms, way.conclude("U_reversed", opposite, "reversed")


@pattern("alternating")
def current_from_peak_to_peak(way: Way, U_pp: str, R: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("sine-voltage", U_pp=U_pp, R=R)["I_rms"], offers)


@pattern("alternating")
def power_from_peak_current(way: Way, I_peak: str, R: str) -> Results:
    return way.solve("sine-voltage", I_peak=I_peak, R=R)["P"]


@pattern("alternating")
def height_of_a_trace(way: Way, n_y: str, U_div: str) -> Results:
    return way.solve("scope-reading", n_y=n_y, U_div=U_div)["U_pp"]


@pattern("alternating")
def frequency_of_a_trace(way: Way, n_x: str, t_div: str, offers: tuple[str, ...] = ()) -> Results:
    return note_nearest(way, way.solve("scope-reading", n_x=n_x, t_div=t_div)["f"], offers)


@pattern("alternating")
def frequency_of_a_period(way: Way, T: str) -> Results:
    return way.solve("period", T=T)["f"]


@pattern("alternating")
def phase_of_a_point(way: Way, n: str, n_T: str) -> Results:
    share = way.calculate("x = n/n_T", kinds.NUMBER, n=n, n_T=n_T)
    phi = way.solve("phase-angle", fraction=share)["phi"]
    times_pi = Fraction(2 * share.number).limit_denominator()
    above = "π" if times_pi.numerator == 1 else f"{times_pi.numerator}π"
    return phi, way.conclude("radians", f"{above}/{times_pi.denominator}".removesuffix("/1"), "radians", share=share)


@pattern("alternating")
def phase_between_sines(way: Way, n: str, n_T: str) -> Results:
    return way.solve("phase-angle", fraction=way.calculate("x = n/n_T", kinds.NUMBER, n=n, n_T=n_T))["phi"]


@pattern("mixing")
def counting_overtones(way: Way, k: str) -> Results:
    return way.calculate("n = k + 1", kinds.NUMBER, k=k)


@pattern("noise")
def noise_follows_bandwidth(way: Way) -> Results:
    exponent = way.solve("what-if", formula="thermal-noise", change="B", by="2", watch="P")["exponent"]
    return way.conclude("relation", _PROPORTIONS[round(exponent.number)], "relation")


@pattern("noise")
def noise_after_changing_filters(way: Way, B1: str, B2: str, offers: tuple[str, ...]) -> Results:
    dp = note_nearest(way, way.solve("noise-bandwidth", B1=B1, B2=B2)["dp"], offers)
    return dp, way.conclude("direction", "falls" if dp.number > 0 else "rises", "direction")


QUESTIONS = [
    free_space_wavelength("NB303", f="433.5 MHz", offers=("58.0 cm", "0.69 m", "198 cm", "2.06 m")),
    free_space_wavelength("EB311", f="1.84 MHz"),
    free_space_wavelength("EB312", f="21 MHz"),
    free_space_wavelength("EB313", f="28.5 MHz", offers=("9.49 cm", "9.49 m", "10.5 m", "15.0 m")),
    frequency_of_a_wavelength("NB302", wavelength="2.08 m", offers=("144 MHz", "149 MHz", "433 MHz", "437 MHz")),
    frequency_of_a_wavelength("EB314", wavelength="80 m"),
    frequency_of_a_wavelength("EB315", wavelength="30 mm"),
    frequency_of_a_wavelength("EB316", wavelength="10 cm"),
    measures_of_a_sine("EB401", known="U_rms", U="230 V", wanted="U_peak", offers=("163 V", "325 V", "460 V", "650 V")),
    measures_of_a_sine("EB402", known="U_rms", U="230 V", wanted="U_pp", offers=("163 V", "325 V", "460 V", "651 V")),
    measures_of_a_sine("EB403", known="U_rms", U="12 V", wanted="U_pp", offers=("8.5 V", "17 V", "24 V", "34 V")),
    measures_of_a_sine("EB404", known="U_peak", U="12 V", wanted="U_rms", offers=("6.0 V", "8.5 V", "17 V", "24 V")),
    equivalent_direct_voltage("EB405", "sine", U_peak="1 V", offers=("0 V", "0.5 V", "0.7 V", "1 V")),
    current_from_peak_to_peak("EB513", U_pp="25 V", R="1000 Ω", offers=("8.8 mA", "12.5 mA", "25 mA", "40 A")),
    power_from_peak_current("AB301", I_peak="0.5 A", R="20 Ω"),
    height_of_a_trace("EB406", "screen", n_y="4", U_div="3 V"),
    height_of_a_trace("EB407", "screen", n_y="4", U_div="10 V"),
    frequency_of_a_period("EB408", T="50 µs"),
    frequency_of_a_trace(
        "EB409", "screen", n_x="4", t_div="3 µs", offers=("83.3 kHz", "833 kHz", "8.33 MHz", "83.3 MHz")
    ),
    frequency_of_a_trace("EB410", "screen", n_x="4", t_div="5 ms"),
    frequency_of_a_trace(
        "EB411", "screen", n_x="4", t_div="0.03 µs", offers=("8.33 kHz", "833 kHz", "8.33 MHz", "83.3 MHz")
    ),
    phase_of_a_point("AB302", "marks", n="3", n_T="4"),
    phase_between_sines("AB303", "pair", n="1", n_T="8"),
    counting_overtones("AB402", k="3"),
    noise_follows_bandwidth("AB408"),
    noise_after_changing_filters("AB409", B1="2.5 kHz", B2="0.5 kHz", offers=("7 dB", "14 dB")),
]
