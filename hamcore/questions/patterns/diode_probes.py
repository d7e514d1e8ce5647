"""RF power measured with a diode and a voltmeter."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest
from hamcore.questions.way import Way
from hamcore.stages.found import Found


@pattern("measuring")
def doubler_on_a_tap(way: Way, R: str, R_tap: str, U_F: str, U_dc: str, offers: tuple[str, ...]) -> Results:
    tap = way.calculate("k = R_1/R", kinds.NUMBER, "tap", R_1=R_tap, R=R)
    return note_nearest(
        way, way.solve("diode-detector", "symbols", U_dc=U_dc, U_F=U_F, diodes="2", tap=tap, R=R)["P"], offers
    )


@pattern("measuring")
def doubler_on_a_load(way: Way, R1: str, R2: str, U_F: str, U_dc: str, offers: tuple[str, ...]) -> Results:
    R = way.solve("resistors-parallel", R1=R1, R2=R2)["R_total"]
    return note_nearest(
        way, way.solve("diode-detector", "symbols", U_dc=U_dc, U_F=U_F, diodes="2", tap="1", R=R)["P"], offers
    )


def _load_and_tap(way: Way, loads: list[str], R_divider: str) -> tuple[Found, Found]:
    expression = " || ".join([*loads, f"({R_divider} + {R_divider})"])
    load = way.solve("network", "load", expression=expression)["total"]
    return load, way.calculate("k = R_b/(R_a + R_b)", kinds.NUMBER, "tap", R_a=R_divider, R_b=R_divider)


@pattern("measuring")
def probe_voltage(way: Way, P: str, R_load: str, R_divider: str, U_F: str, offers: tuple[str, ...]) -> Results:
    R, tap = _load_and_tap(way, [R_load, R_load], R_divider)
    return note_nearest(
        way, way.solve("diode-detector", "symbols", P=P, U_F=U_F, diodes="1", tap=tap, R=R)["U_dc"], offers
    )


@pattern("measuring")
def probe_power(
    way: Way, U_dc: str, R_load: str, P_rating: str, R_divider: str, U_F: str, offers: tuple[str, ...]
) -> Results:
    R, tap = _load_and_tap(way, [R_load], R_divider)
    return note_nearest(
        way, way.solve("diode-detector", "symbols", U_dc=U_dc, U_F=U_F, diodes="1", tap=tap, R=R)["P"], offers
    )


@pattern("measuring")
def protecting_a_probe(way: Way, P: str, f: str, n: str, P_each: str, l: str, a: str, P_pad: str) -> Results:
    limit = way.solve("equal-resistors", "limit", n_series="1", n_parallel=n, P=P_each)["P_total"]
    after_cable = way.solve("cable-loss", "cable", cable="rg213", f=f, l=l, P_in=P)["P_out"]
    pad = way.solve("attenuation", "pad", P_in=P, a=a)
    pad_survives = pad["P_loss"].number <= way.quantity(P_pad, kinds.POWER).number
    suits = {
        "cable": after_cable.number <= limit.number,
        "attenuator": pad["P_out"].number <= limit.number and pad_survives,
    }
    (protection,) = (name for name in suits if suits[name])
    return way.conclude("protection", protection, "fits", after_cable=after_cable, after_pad=pad["P_out"])


QUESTIONS = [
    doubler_on_a_tap(
        "AI606",
        "doubler",
        R="50 Ω",
        R_tap="5 Ω",
        U_F="0.23 V",
        U_dc="15.3 V",
        offers=("60 W", "240 W", "340 W", "480 W"),
    ),
    doubler_on_a_load(
        "AI607",
        "doubler",
        R1="56 Ω",
        R2="470 Ω",
        U_F="0.23 V",
        U_dc="15.3 V",
        offers=("600 mW", "1.2 W", "2.4 W", "4.7 W"),
    ),
    protecting_a_probe(
        "AI609", "rated", P="15 W", f="145 MHz", n="2", P_each="0.6 W", l="25 m", a="20 dB", P_pad="20 W"
    ),
    probe_voltage(
        "AI610",
        "divided",
        P="1 W",
        R_load="110 Ω",
        R_divider="330 Ω",
        U_F="0.23 V",
        offers=("3.3 V", "4.8 V", "7.1 V", "9.8 V"),
    ),
    probe_power(
        "AI611",
        "divided",
        U_dc="14.9 V",
        R_load="54.1 Ω",
        P_rating="200 W",
        R_divider="330 Ω",
        U_F="0.7 V",
        offers=("4.9 W", "9.7 W", "19.4 W", "37.8 W"),
    ),
]
