"""Power supplies: cells, rectifiers and stabilisers."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest
from hamcore.questions.way import Way
from hamcore.stages.found import Found


@pattern("supplies")
def solar_module(way: Way, U_cell: str, I_cell: str, n_series: str, n_parallel: str) -> Results:
    module = way.solve("cells", "symbols", U_cell=U_cell, I_cell=I_cell, n_series=n_series, n_parallel=n_parallel)
    return module["U"], module["I"]


def _secondary(way: Way, U_p: str, ratio: str) -> Found:
    return way.solve("transformer", U_p=U_p, ratio=ratio)["U_s"]


@pattern("supplies")
def unloaded_rectifier(way: Way, U_rms: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("sine-voltage", U_rms=U_rms)["U_peak"], offers)


@pattern("supplies")
def unloaded_mains_supply(way: Way, U_p: str, ratio: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("sine-voltage", U_rms=_secondary(way, U_p, ratio))["U_peak"], offers)


@pattern("supplies")
def capacitor_rating(way: Way, U_p: str, ratio: str, margin: str, ratings: tuple[str, ...]) -> Results:
    needed = way.solve("rectifier", circuit="half-wave", U_rms=_secondary(way, U_p, ratio), margin=margin)[
        "U_capacitor"
    ]
    offered = [way.quantity(rating, kinds.VOLTAGE) for rating in ratings]
    enough = [rating for rating in offered if rating.number >= needed.number]
    return way.conclude("U_rating", min(enough, key=lambda rating: rating.number), "rating")


@pattern("supplies")
def diode_rating(way: Way, U_p: str, ratio: str, margin: str) -> Results:
    return way.solve("rectifier", circuit="half-wave", U_rms=_secondary(way, U_p, ratio), margin=margin)["U_diode"]


@pattern("supplies")
def ripple_on_screen(way: Way, n_y: str, U_div: str, n_x: str, t_div: str) -> Results:
    screen = way.solve("scope-reading", "symbols", n_y=n_y, U_div=U_div, n_x=n_x, t_div=t_div)
    return screen["U_pp"], screen["f"]


@pattern("supplies")
def ripple_frequency(way: Way, f: str) -> Results:
    return way.solve("rectifier", circuit="bridge", f=f)["f_ripple"]


@pattern("supplies")
def zener_with_transistor(way: Way, n_y: str, U_div: str, U_Z: str, U_BE: str) -> Results:
    lowest = way.calculate("U_min = n_y*U_div", kinds.VOLTAGE, n_y=n_y, U_div=U_div)
    assert lowest.number > way.quantity(U_Z, kinds.VOLTAGE).number
    way.note("enough")
    return way.solve("zener-regulator", U_Z=U_Z, U_BE=U_BE)["U_out"]


@pattern("supplies")
def regulator_heat(way: Way, U_in: str, U_out: str, I: str) -> Results:
    return way.solve("linear-regulator", U_in=U_in, U_out=U_out, I=I)["P_loss"]


@pattern("supplies")
def regulator_with_resistor(way: Way, U_in: str, U_out: str, R: str) -> Results:
    current = way.solve("ohms-law", U=U_out, R=R)["I"]
    return way.solve("linear-regulator", U_in=U_in, U_out=U_out, I=current)["P_loss"]


@pattern("supplies")
def regulator_efficiency(way: Way, U_in: str, I_in: str, U_out: str, I_out: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("efficiency", U_in=U_in, I_in=I_in, U_out=U_out, I_out=I_out)["eta"], offers)


@pattern("supplies")
def zener_efficiency(way: Way, U_in: str, R_load: str, I_load: str, I_Z: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(
        way, way.solve("zener-regulator", U_in=U_in, R_load=R_load, I_load=I_load, I_Z=I_Z)["eta"], offers
    )


QUESTIONS = [
    solar_module("AD301", "strings", U_cell="0.6 V", I_cell="1 A", n_series="30", n_parallel="4"),
    unloaded_rectifier("AD302", "half-wave", U_rms="15 V", offers=("15 V", "21 V", "30 V", "42 V")),
    unloaded_mains_supply("AD306", "bridge", U_p="230 V", ratio="8", offers=("20 V", "29 V", "40 V", "58 V")),
    capacitor_rating(
        "AD303", "half-wave", U_p="230 V", ratio="20", margin="50 %", ratings=("10 V", "16 V", "25 V", "35 V")
    ),
    diode_rating("AD304", "half-wave", U_p="230 V", ratio="5", margin="20 %"),
    ripple_on_screen("AD309", "ripple", n_y="1", U_div="3 V", n_x="2", t_div="5 ms"),
    ripple_frequency("AD310", f="50 Hz"),
    zener_with_transistor("AD315", "follower", n_y="4", U_div="2 V", U_Z="5.6 V", U_BE="0.6 V"),
    regulator_with_resistor("AD318", "regulator", U_in="13.8 V", U_out="5 V", R="10 Ω"),
    regulator_heat("AD319", U_in="13.8 V", U_out="9 V", I="900 mA"),
    regulator_efficiency(
        "AD320", U_in="13.8 V", I_in="455 mA", U_out="5 V", I_out="450 mA", offers=("0.36", "0.56", "0.64", "0.99")
    ),
    zener_efficiency(
        "AD321",
        "zener",
        U_in="13.8 V",
        R_load="470 Ω",
        I_load="10 mA",
        I_Z="15 mA",
        offers=("0.14", "0.17", "0.21", "0.34"),
    ),
]
