"""When diodes and transistors conduct, and the resistors that set their current."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest, note_unit
from hamcore.questions.way import Way
from hamcore.stages.stage import Stage


def _diode(way: Way, U_A: str, U_K: str) -> Stage:
    return way.solve("junction-bias", part="diode", U_A=U_A, U_K=U_K)


@pattern("amplifiers")
def drawn_diode(way: Way, U_A: str, U_K: str) -> Results:
    diode = _diode(way, U_A, U_K)
    return diode["U_AK"], diode["conducts"]


@pattern("amplifiers")
def choosing_diode_voltages(way: Way, pairs: tuple[tuple[str, str], ...]) -> Results:
    aside = {pair: _diode(Way(way.words, {}, way.lang), *pair) for pair in pairs}
    (fitting,) = (pair for pair in pairs if aside[pair]["conducts"].value)
    for pair in pairs:
        if pair != fitting:
            way.note("blocks", anode=pair[0], cathode=pair[1], difference=aside[pair]["U_AK"])
    diode = _diode(way, *fitting)
    return diode["U_A"], diode["U_K"]


@pattern("amplifiers")
def drawn_transistor(way: Way, part: str, U_B: str, U_E: str, U_C: str) -> Results:
    transistor = way.solve("junction-bias", part=part, U_B=U_B, U_E=U_E, U_C=U_C)
    return transistor["U_BE"], transistor["conducts"]


@pattern("resistors")
def led_resistor(way: Way, U: str, U_F: str, I: str) -> Results:
    return way.solve("series-resistor", U_supply=U, U_load=U_F, I=I)["R"]


@pattern("resistors")
def led_resistor_with_rating(way: Way, U: str, U_F: str, I: str, ratings: tuple[str, ...]) -> Results:
    resistor = way.solve("series-resistor", U_supply=U, U_load=U_F, I=I)
    R, heat = resistor["R"], note_unit(way, resistor["P"], "W")
    offered = (way.quantity(rating, kinds.POWER) for rating in ratings)
    enough = min((rating for rating in offered if rating.number >= heat.number), key=lambda rating: rating.number)
    return R, way.conclude("P_rating", enough.shown_in("W"), "rating")


@pattern("supplies")
def unloaded_zener(way: Way, U_in: str, U_Z: str, I_Z: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("zener-regulator", U_in=U_in, U_Z=U_Z, I_Z=I_Z, I_load="0 mA")["R"], offers)


@pattern("supplies")
def loaded_zener(way: Way, U_in: str, U_Z: str, I_Z: str, I_load: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("zener-regulator", U_in=U_in, U_Z=U_Z, I_Z=I_Z, I_load=I_load)["R"], offers)


@pattern("amplifiers")
def single_base_resistor(way: Way, U: str, I_C: str, B: str, U_BE: str, offers: tuple[str, ...]) -> Results:
    I_B = way.solve("transistor-bias", U_supply=U, I_C=I_C, B=B, U_BE=U_BE)["I_B"]
    U1 = way.calculate("U1 = U - U_BE", kinds.VOLTAGE, "across", U=U, U_BE=U_BE)
    return note_nearest(way, way.calculate("R1 = U1/I_B", kinds.RESISTANCE, "ohm", U1=U1, I_B=I_B), offers)


@pattern("amplifiers")
def upper_base_resistor(
    way: Way, U: str, I_C: str, B: str, n: str, U_BE: str, U_E: str, offers: tuple[str, ...]
) -> Results:
    I_B = way.solve("transistor-bias", U_supply=U, I_C=I_C, B=B, n=n, U_BE=U_BE, U_E=U_E)["I_B"]
    I1 = way.calculate("I1 = n*I_B + I_B", kinds.CURRENT, "through", n=n, I_B=I_B)
    U1 = way.calculate("U1 = U - U_BE - U_E", kinds.VOLTAGE, "across", U=U, U_BE=U_BE, U_E=U_E)
    return note_nearest(way, way.calculate("R1 = U1/I1", kinds.RESISTANCE, "ohm", U1=U1, I1=I1), offers)


@pattern("amplifiers")
def voltage_at_a_gate(way: Way, U: str, R1: str, R2: str, R3: str) -> Results:
    return way.solve("voltage-divider", U=U, R1=R1, R2=R2)["U2"]


@pattern("amplifiers")
def resistor_below_a_gate(way: Way, U: str, U2: str, R1: str, R3: str, offers: tuple[str, ...]) -> Results:
    U1 = way.solve("voltage-divider", U=U, U2=U2)["U1"]
    return note_nearest(way, way.solve("voltage-divider", U1=U1, U2=U2, R1=R1)["R2"], offers)


QUESTIONS = [
    drawn_diode("EC509", "options", U_A="1.3 V", U_K="0.6 V"),
    drawn_diode("EC510", "options", U_A="0.3 V", U_K="-0.4 V"),
    drawn_diode("EC511", "options", U_A="-1.3 V", U_K="-2 V"),
    drawn_diode("EC512", "options", U_A="-3 V", U_K="-3.7 V"),
    choosing_diode_voltages("EC513", pairs=(("5 V", "5.1 V"), ("5 V", "5.7 V"), ("5.7 V", "5 V"), ("5.7 V", "6.4 V"))),
    led_resistor("EC515", U="5 V", U_F="1.4 V", I="20 mA"),
    led_resistor_with_rating("EC516", "series", U="5.5 V", U_F="1.75 V", I="25 mA", ratings=("0.06 W", "0.1 W")),
    unloaded_zener(
        "EC521", "open", U_in="13.8 V", U_Z="5 V", I_Z="30 mA", offers=("3.41 mΩ", "167 Ω", "293 Ω", "460 Ω")
    ),
    loaded_zener(
        "EC522",
        "load",
        U_in="13.8 V",
        U_Z="4.7 V",
        I_Z="25 mA",
        I_load="20 mA",
        offers=("188 Ω", "202 Ω", "235 Ω", "364 Ω"),
    ),
    drawn_transistor("EC612", "options", part="npn", U_B="2 V", U_E="1.4 V", U_C="5.6 V"),
    drawn_transistor("EC613", "options", part="npn", U_B="-5.6 V", U_E="-6.2 V", U_C="0 V"),
    drawn_transistor("EC614", "options", part="pnp", U_B="-2 V", U_E="-1.4 V", U_C="-5.6 V"),
    drawn_transistor("EC615", "options", part="pnp", U_B="5.6 V", U_E="6.2 V", U_C="0 V"),
    single_base_resistor(
        "AC515", "stage", U="12 V", I_C="5 mA", B="298", U_BE="0.6 V", offers=("2.3 kΩ", "68 kΩ", "680 kΩ", "715 kΩ")
    ),
    upper_base_resistor(
        "AC517",
        "raised",
        U="10 V",
        I_C="2 mA",
        B="200",
        n="10",
        U_BE="0.6 V",
        U_E="1 V",
        offers=("76.4 kΩ", "85.5 kΩ", "540 kΩ", "940 kΩ"),
    ),
    upper_base_resistor(
        "AC518",
        "grounded",
        U="10 V",
        I_C="2 mA",
        B="200",
        n="10",
        U_BE="0.6 V",
        U_E="0 V",
        offers=("76.4 kΩ", "85.5 kΩ", "540 kΩ", "940 kΩ"),
    ),
    voltage_at_a_gate("AC521", "divider", U="44 V", R1="10 kΩ", R2="1 kΩ", R3="2.2 kΩ"),
    resistor_below_a_gate(
        "AC522", "divider", U="44 V", U2="2.8 V", R1="10 kΩ", R3="2.2 kΩ", offers=("68 Ω", "680 Ω", "820 Ω", "1405 Ω")
    ),
]
