"""Gain and efficiency of amplifiers, and attenuators."""

from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest
from hamcore.questions.way import Way


@pattern("amplifiers")
def gain_without_bypass(way: Way, R_C: str, R_E: str) -> Results:
    return way.solve("emitter-stage", R_C=R_C, R_E=R_E)["v_U"]


@pattern("amplifiers")
def output_of_a_class(way: Way, operation: str, U_in: str, I_in: str, eta: str) -> Results:
    return way.solve("efficiency", U_in=U_in, I_in=I_in, eta=eta)["P_out"]


@pattern("decibels")
def output_from_gain(way: Way, P_in: str, g: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("gain", P_in=P_in, g=g)["P_out"], offers)


@pattern("decibels")
def gain_from_voltages(way: Way, U_in: str, U_out: str) -> Results:
    return way.solve("gain", U_in=U_in, U_out=U_out)["g"]


@pattern("decibels")
def gain_from_powers(way: Way, P_in: str, P_out: str) -> Results:
    return way.solve("gain", P_in=P_in, P_out=P_out)["g"]


@pattern("amplifiers")
def driver_efficiency(way: Way, P_in: str, P_out: str, P_drive: str) -> Results:
    return way.solve("efficiency", P_in=P_in, P_out=P_out)["eta"]


@pattern("amplifiers")
def efficiency_from_supply(way: Way, U_in: str, I_in: str, P_out: str) -> Results:
    return way.solve("efficiency", U_in=U_in, I_in=I_in, P_out=P_out)["eta"]


@pattern("decibels")
def pad_ratio(way: Way, g: str, offers: tuple[str, ...] = ()) -> Results:
    return note_nearest(way, way.solve("decibel", g=g)["power_ratio"], offers)


@pattern("decibels")
def pad_heat(way: Way, P_in: str, a: str) -> Results:
    return way.solve("attenuation", P_in=P_in, a=a)["P_loss"]


QUESTIONS = [
    gain_without_bypass("AD415", "stage", R_C="22 kΩ", R_E="2.2 kΩ"),
    output_of_a_class("AD424", operation="A", U_in="50 V", I_in="2 A", eta="40 %"),
    output_of_a_class("AD425", operation="C", U_in="50 V", I_in="2 A", eta="85 %"),
    output_from_gain("AD426", P_in="1 W", g="16 dB", offers=("16 W", "20 W", "40 W", "80 W")),
    gain_from_voltages("AD427", U_in="1 mV", U_out="4 mV"),
    gain_from_powers("AD428", P_in="2.5 W", P_out="38 W"),
    driver_efficiency("AD429", P_in="25 W", P_out="10 W", P_drive="1 W"),
    efficiency_from_supply("AD430", U_in="12.5 V", I_in="16 A", P_out="90 W"),
    pad_ratio("AD803", "pad", g="20 dB"),
    pad_ratio("AD804", "pad", g="6 dB", offers=("2", "3", "4", "6")),
    pad_heat("AD806", "pad", P_in="100 W", a="20 dB"),
]
