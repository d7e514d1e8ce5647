"""Ohm's law, power and energy."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest
from hamcore.questions.way import Way


@pattern("basics")
def forms_of_ohms_law(way: Way, key: str) -> Results:
    return way.rearrange("ohms-law", key, tuple(other for other in "URI" if other != key))


@pattern("basics")
def voltage_by_ohms_law(way: Way, R: str, I: str) -> Results:
    return way.solve("ohms-law", R=R, I=I)["U"]


@pattern("basics")
def resistance_by_ohms_law(way: Way, U: str, I: str) -> Results:
    return way.solve("ohms-law", U=U, I=I)["R"]


@pattern("basics")
def power_from_voltage_and_current(way: Way, load: str, U: str, I: str) -> Results:
    return way.solve("power", U=U, I=I)["P"]


@pattern("basics")
def current_drawn(way: Way, load: str, U: str, P: str, offers: tuple[str, ...] = ()) -> Results:
    return note_nearest(way, way.solve("power", U=U, P=P)["I"], offers)


@pattern("basics")
def power_solved_for(way: Way, wanted: str) -> Results:
    return tuple(way.rearrange("power", key, ("P", "R")) for key in wanted.split("-"))


@pattern("basics")
def resistance_from_power(way: Way) -> Results:
    labels = way.words["keys"]
    return tuple(
        way.rearrange("power", "R", ("P", key)).named(f"R_from_{key}", labels[f"R_from_{key}"]) for key in "UI"
    )


@pattern("basics")
def power_from_voltage(way: Way, load: str, U: str, R: str) -> Results:
    return way.solve("power", U=U, R=R)["P"]


@pattern("basics")
def power_from_current(way: Way, load: str, I: str, R: str) -> Results:
    return way.solve("power", I=I, R=R)["P"]


@pattern("basics")
def highest_voltage_on_a_resistor(way: Way, R: str, P: str, U_max: str, offers: tuple[str, ...] = ()) -> Results:
    by_heat = way.solve("power", P=P, R=R)["U"]
    lower = min(by_heat, way.quantity(U_max, kinds.VOLTAGE), key=lambda limit: limit.number)
    return note_nearest(way, way.conclude("U", lower, "lower", heat=by_heat), offers)


@pattern("basics")
def highest_current_in_a_resistor(way: Way, R: str, P: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("power", P=P, R=R)["I"], offers)


@pattern("resistors")
def rating_of_parallel_resistors(way: Way, n: str, R: str, P: str, R_total: str) -> Results:
    return way.solve("equal-resistors", "symbols", n_series="1", n_parallel=n, P=P)["P_total"]


@pattern("basics")
def energy_from_the_mains(way: Way, U: str, I: str, t: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("energy", U=U, I=I, t=t)["W"], offers)


@pattern("basics")
def energy_in_a_resistor(way: Way, U: str, R: str, t: str) -> Results:
    W = way.solve("energy", P=way.solve("power", U=U, R=R)["P"], t=t)["W"]
    return W.shown_in("Wh"), way.conclude("W_joules", W.shown_in("J"), "joules")


QUESTIONS = [
    forms_of_ohms_law("NB501", key="U"),
    forms_of_ohms_law("NB502", key="I"),
    forms_of_ohms_law("NB503", key="R"),
    voltage_by_ohms_law("NB504", "loop", R="100 Ω", I="90 mA"),
    resistance_by_ohms_law("NB505", "loop", U="12 V", I="0.3 A"),
    power_from_voltage_and_current("NB601", load="radio", U="13.8 V", I="1.5 A"),
    power_from_voltage_and_current("NB602", load="resistor", U="50 V", I="50 mA"),
    power_from_voltage_and_current("NB603", load="resistor", U="3.2 V", I="20 mA"),
    current_drawn("NB604", load="radio", U="12 V", P="100 W", offers=("0.12 A", "8.33 A", "16.6 A", "1200 A")),
    current_drawn("NB605", load="lamp", U="12 V", P="3 W"),
    current_drawn("NB606", load="lamp", U="12 V", P="48 W"),
    power_solved_for("EB504", wanted="U"),
    power_solved_for("EB505", wanted="I-U"),
    resistance_from_power("EB506"),
    power_from_voltage("EB507", load="dummy-load", U="100 V", R="50 Ω"),
    power_from_voltage("EB509", load="resistor", U="10 V", R="100 Ω"),
    power_from_current("EB508", load="dummy-load", I="2 A", R="50 Ω"),
    power_from_current("AC523", load="mosfet", I="25 A", R="4 mΩ"),
    highest_voltage_on_a_resistor("EB510", R="10 kΩ", P="1 W", U_max="700 V"),
    highest_voltage_on_a_resistor(
        "EB511", R="100 kΩ", P="6 W", U_max="1000 V", offers=("0.07 kV", "100 V", "775 V", "1.00 kV")
    ),
    highest_current_in_a_resistor("EB512", R="120 Ω", P="23 W", offers=("43.7 mA", "192 mA", "438 mA", "2.28 A")),
    rating_of_parallel_resistors("EB514", n="11", R="560 Ω", P="5 W", R_total="50 Ω"),
    energy_from_the_mains(
        "AB502", U="230 V", I="0.63 A", t="7 h", offers=("0.14 kWh", "1.01 kWh", "2.56 kWh", "20.7 kWh")
    ),
    energy_in_a_resistor("AB503", "loop", U="10 V", R="100 Ω", t="1 h"),
]
