"""A resistor with one reactance, and filter curves."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest
from hamcore.questions.way import Way


@pattern("alternating")
def resistor_with_capacitor(way: Way, R: str, C: str, f: str) -> Results:
    return way.solve("impedance", R=R, X=way.solve("capacitive-reactance", C=C, f=f)["X_C"])["Z"]


@pattern("alternating")
def resistor_with_coil(way: Way, R: str, L: str, f: str) -> Results:
    return way.solve("impedance", R=R, X=way.solve("inductive-reactance", L=L, f=f)["X_L"])["Z"]


@pattern("resonance")
def rc_cut_off(way: Way, R: str, C: str) -> Results:
    return way.solve("rc-filter", R=R, C=C)["f_c"]


@pattern("resonance")
def filter_before_amplifier(
    way: Way, R: str, C: str, C_supply: str, f_chip: str, R_chip: str, offers: tuple[str, ...]
) -> Results:
    return note_nearest(way, way.solve("rc-filter", R=R, C=C)["f_c"], offers)


@pattern("resonance")
def width_of_a_curve(way: Way, a: str, a_div: str, n_x: str, f_div: str) -> Results:
    way.calculate("n_y = a/a_div", kinds.NUMBER, a=a, a_div=a_div)
    return way.calculate("B = n_x*f_div", kinds.FREQUENCY, "across", n_x=n_x, f_div=f_div)


QUESTIONS = [
    resistor_with_capacitor("AD104", R="100 Ω", C="1 nF", f="1 MHz"),
    resistor_with_coil("AD105", R="100 Ω", L="100 µH", f="1 MHz"),
    rc_cut_off("AD201", "high-pass", R="4.7 kΩ", C="2.2 nF"),
    rc_cut_off("AD202", "low-pass", R="10 kΩ", C="47 nF"),
    filter_before_amplifier(
        "AD203",
        "input",
        R="4.7 kΩ",
        C="6.8 nF",
        C_supply="47 nF",
        f_chip="1 MHz",
        R_chip="1 MΩ",
        offers=("294 Hz", "720 Hz", "2.7 kHz", "5 kHz"),
    ),
    width_of_a_curve("AD219", "grid", a="60 dB", a_div="10 dB", n_x="4", f_div="1 kHz"),
]
