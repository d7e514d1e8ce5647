"""Meters, oscilloscopes and frequency counters, and their errors."""

from hamcore.fields import Variable
from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_unit
from hamcore.questions.way import Way


@pattern("measuring")
def pointer_reading(way: Way, U_range: str, full: str, reading: str) -> Results:
    share = way.calculate("k = n/n_max", kinds.NUMBER, n=reading, n_max=full)
    return way.calculate("U = k*U_max", kinds.VOLTAGE, k=share, U_max=U_range)


@pattern("measuring")
def errors_in_a_product(way: Way, U: str, I: str, error: str) -> Results:
    return way.solve("what-if", formula="power", change="U, I", by=error, watch="P")["percent"]


@pattern("measuring")
def current_through_voltmeter(way: Way, U: str, R: str, resolution: str) -> Results:
    return way.solve("ohms-law", U=U, R=R)["I"]


@pattern("measuring")
def period_on_screen(way: Way, n_x: str, t_div: str) -> Results:
    return way.solve("scope-reading", n_x=n_x, t_div=t_div)["T"]


@pattern("measuring")
def frequency_on_screen(way: Way, n_x: str, t_div: str) -> Results:
    return way.solve("scope-reading", n_x=n_x, t_div=t_div)["f"]


@pattern("measuring")
def pulse_on_screen(way: Way, n1: str, n2: str, t_div: str) -> Results:
    width = way.calculate("n = n2 - n1", kinds.NUMBER, n1=n1, n2=n2)
    return way.calculate("t = n*t_div", kinds.TIME, n=width, t_div=t_div)


@pattern("measuring")
def pep_on_screen(way: Way, n_y: str, U_div: str, probe: str, R: str) -> Results:
    peak = way.solve("scope-reading", "symbols", n_y=n_y, U_div=U_div, probe=probe)["U_peak"]
    return way.solve("peak-envelope-power", U_peak=peak, R=R)["P"]


@pattern("lines")
def swr_of_test_load(way: Way, R: str, Z: str) -> Results:
    way.calculate("s = R/Z", kinds.NUMBER, R=R, Z=Z)
    return way.look_up("swr-load", "check", R=R, Z=Z)["s"]


@pattern("measuring")
def place_of_a_digit(way: Way, f_1: str, n: str) -> Results:
    return way.calculate("f = f_1/10**n", kinds.FREQUENCY, f_1=f_1, n=n)


@pattern("measuring")
def counter_with_prescaler(way: Way, f: str, n: str) -> Results:
    reading = way.quantity(f, kinds.FREQUENCY)
    return way.calculate("f_n = n*f", Variable(kinds.FREQUENCY, exact=True), n=n, f=reading)


@pattern("measuring")
def frequency_error(way: Way, f: str, tolerance: str) -> Results:
    return note_unit(way, way.solve("frequency-accuracy", f=f, tolerance=tolerance)["df"], "Hz")


@pattern("measuring")
def range_of_a_reading(way: Way, f: str, tolerance: str) -> Results:
    reading = way.solve("frequency-accuracy", f=f, tolerance=tolerance)
    return reading["f_min"], reading["f_max"]


@pattern("measuring")
def distance_from_an_edge(way: Way, f: str, tolerance: str, f_lowest: str, f_mod: str) -> Results:
    error = way.solve("frequency-accuracy", f=f, tolerance=tolerance)["df"]
    return way.calculate("d = f_mod + f_err", kinds.FREQUENCY, f_mod=f_mod, f_err=error).named("offset")


QUESTIONS = [
    pointer_reading("EI103", "scales", U_range="10 V", full="100", reading="29"),
    pointer_reading("EI104", "scales", U_range="300 V", full="30", reading="8.8"),
    errors_in_a_product("AI103", U="10 V", I="10 A", error="-5 %"),
    current_through_voltmeter("AI104", U="0.5 V", R="10 MΩ", resolution="100 µV"),
    period_on_screen("EI301", "sine", n_x="8", t_div="0.5 ms"),
    frequency_on_screen("EI302", "sine", n_x="8", t_div="0.5 ms"),
    pulse_on_screen("EI303", "pulse", n1="1.5", n2="5.5", t_div="50 µs"),
    pep_on_screen("AI305", "two-tone", n_y="4", U_div="50 V", probe="1", R="50 Ω"),
    pep_on_screen("AI306", "two-tone", n_y="4", U_div="3 V", probe="10", R="50 Ω"),
    swr_of_test_load("AI403", R="150 Ω", Z="50 Ω"),
    place_of_a_digit("EI502", "display", f_1="1 MHz", n="3"),
    place_of_a_digit("EI503", "display", f_1="1 MHz", n="5"),
    counter_with_prescaler("EI504", f="14.5625 MHz", n="10"),
    frequency_error("AI506", f="29 MHz", tolerance="0.01 %"),
    frequency_error("AI507", f="14100 kHz", tolerance="0.00001 %"),
    frequency_error("AI508", f="100 MHz", tolerance="1 ppm"),
    range_of_a_reading("AI509", f="145 MHz", tolerance="10 ppm"),
    distance_from_an_edge("AI510", f="144.400 MHz", tolerance="1 ppm", f_lowest="300 Hz", f_mod="2.7 kHz"),
]
