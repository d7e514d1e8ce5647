"""The S-meter, and the gain, noise and bias of amplifier stages."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.way import Way
from hamcore.stages.found import Found
from hamcore.tools.workshop.s_readings import plain_s, show_s


@pattern("decibels")
def s_units_from_power(way: Way, P_in: str, P_out: str) -> Results:
    return way.solve("gain", P_in=P_in, P_out=P_out)["s_units"]


@pattern("decibels")
def reading_after_more_power(way: Way, P_in: str, P_out: str, S: str) -> Results:
    rise = way.solve("gain", P_in=P_in, P_out=P_out)["g"]
    over = way.calculate("g_9 = g - (9 - S)*6[dB]", kinds.DECIBEL, "rest", g=rise, S=S).number
    return way.conclude("s", Found("", "", plain_s(over), show_s(over, way.lang), way.lang), "reading")


@pattern("decibels")
def power_from_readings(way: Way, S: str, over: str) -> Results:
    rise = way.calculate("g = (9 - S)*6[dB] + g_9", kinds.DECIBEL, S=S, g_9=over)
    return way.solve("decibel", g=rise)["power_ratio"]


@pattern("decibels")
def voltage_after_fading(way: Way, before: str, after: str, U: str) -> Results:
    drop = way.calculate("a = (S1 - S2)*6[dB]", kinds.DECIBEL, S1=before, S2=after)
    return way.solve("attenuation", U_in=U, a=drop)["U_out"].named("U_out", way.words["keys"]["U_out"])


@pattern("noise")
def noise_factor(way: Way, F: str) -> Results:
    return way.solve("noise-figure", F=F)["a_F"]


@pattern("amplifiers")
def gate_bias(way: Way, U: str, upper: str, trimmer: str, lower: str, load: str) -> Results:
    branch = way.solve("resistors-series", "lower", R1=trimmer, R2=lower)["R_total"]
    return way.solve("loaded-divider", "divider", U=U, R1=upper, R2=branch, R_load=load)["U2"].named(
        "U2", way.words["keys"]["U2"]
    )


@pattern("amplifiers")
def mmic_resistor(way: Way, U_supply: str, U_load: str, I: str) -> Results:
    return way.solve("series-resistor", U_supply=U_supply, U_load=U_load, I=I)["R"]


@pattern("amplifiers")
def mmic_standard_resistor(way: Way, U_supply: str, U_load: str, I: str) -> Results:
    exact = way.solve("series-resistor", U_supply=U_supply, U_load=U_load, I=I)["R"]
    return way.look_up("e-series", "standard", value=exact)["E12"]


@pattern("amplifiers")
def mmic_heat(way: Way, U_supply: str, U_load: str, R: str) -> Results:
    current = way.solve("series-resistor", U_supply=U_supply, U_load=U_load, R=R)["I"]
    return way.solve("power", "heat", U=U_load, I=current)["P"]


@pattern("decibels")
def gain_from_levels(way: Way, p_in: str, p_out: str) -> Results:
    first, last = (way.quantity(level, kinds.DBM) for level in (p_in, p_out))
    return way.calculate("g = p2 - p1", kinds.DECIBEL, p1=first, p2=last)


QUESTIONS = [
    s_units_from_power("AF101", P_in="25 W", P_out="100 W"),
    s_units_from_power("AF102", P_in="100 W", P_out="400 W"),
    reading_after_more_power("AF103", P_in="10 W", P_out="100 W", S="8"),
    power_from_readings("AF104", S="7", over="8 dB"),
    voltage_after_fading("AF105", before="9", after="8", U="50 µV"),
    noise_factor("AF229", F="2"),
    gate_bias("AF421", "amplifier", U="6.2 V", upper="270 Ω", trimmer="220 Ω", lower="150 Ω", load="6.8 kΩ"),
    mmic_resistor("AF425", "mmic", U_supply="13.5 V", U_load="4 V", I="10 mA"),
    mmic_standard_resistor("AF426", "mmic", U_supply="13.8 V", U_load="4 V", I="15 mA"),
    mmic_heat("AF427", "mmic", U_supply="9 V", U_load="4 V", R="470 Ω"),
    gain_from_levels("AF428", "station", p_in="-5 dBm", p_out="43 dBm"),
]
