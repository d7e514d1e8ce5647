"""Frequency multipliers, harmonics and other unwanted emissions."""

from itertools import accumulate
from operator import mul

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.way import Way
from hamcore.stages.found import Found
from hamcore.tables.harmonics import broadcast_band_holding, harmonics_of

# Two rows of the Bundesnetzagentur's Verfügung 33/2007: the range in Hz, the power in W that is always accepted,
# and the suppression in dB above it.
_GUIDE_VALUES = ((1.7e6, 35e6, 0.25e-6, 40.0), (50e6, 1000e6, 0.25e-6, 60.0))


def _overall_factor(way: Way, factors: tuple[str, ...]) -> Found:
    stages = {f"n{place}": factor for place, factor in enumerate(factors, 1)}
    return way.calculate(f"n = {'*'.join(stages)}", kinds.NUMBER, **stages)


@pattern("mixing")
def chain_input(way: Way, f_n: str, factors: tuple[str, ...]) -> Results:
    return way.solve("harmonics", f_n=f_n, n=_overall_factor(way, factors))["f"]


@pattern("mixing")
def chain_output(way: Way, f: str, factors: tuple[str, ...]) -> Results:
    return way.solve("harmonics", f=f, n=_overall_factor(way, factors))["f_n"]


@pattern("mixing")
def leaking_stage(way: Way, f: str, f_n: str, orders: tuple[tuple[int, ...], ...], output: str) -> Results:
    n = way.solve("harmonics", f=f, f_n=f_n)["n"]
    chains = {" · ".join(map(str, order)): list(accumulate(order, mul)) for order in orders}
    for order, reached in chains.items():
        way.note("chain", order=order, reached=reached)
    (leaking,) = (order for order, reached in chains.items() if round(n.number, 6) in reached)
    return way.conclude("order", leaking, "found")


@pattern("mixing")
def harmonic(way: Way, f: str, n: str) -> Results:
    return way.solve("harmonics", f=f, n=n)["f_n"]


@pattern("mixing")
def overtone(way: Way, f: str, overtone: str) -> Results:
    return way.solve("harmonics", f=f, overtone=overtone)["f_n"]


@pattern("mixing")
def odd_harmonic(way: Way, f: str, k: str) -> Results:
    return way.solve("harmonics", f=f, n=way.calculate("n = 2*k - 1", kinds.NUMBER, k=k))["f_n"]


@pattern("mixing")
def harmonic_in_broadcasting(way: Way, f: str, n: str) -> Results:
    band = broadcast_band_holding(way.solve("harmonics", f=f, n=n)["f_n"].number)
    assert band
    start, end = (way.quantity(edge, kinds.FREQUENCY) for edge in (band.low, band.high))
    return way.conclude("service", band.service, "service", start=start, end=end)


@pattern("mixing")
def harmonics_in_amateur_bands(way: Way, f: str) -> Results:
    higher = harmonics_of(way.quantity(f, kinds.FREQUENCY).number)[1:]
    way.note("all", multiples=[way.quantity(each.frequency, kinds.FREQUENCY).shown_in("MHz") for each in higher])
    return tuple(
        way.solve("harmonics", "hit", f=f, n=str(each.n))["f_n"].shown_in("MHz").named(f"f_{each.n}", each.amateur.name)
        for each in higher
        if each.amateur
    )


@pattern("rules")
def unwanted_emissions(way: Way, low: str, high: str) -> Results:
    start, end = (way.quantity(edge, kinds.FREQUENCY).number for edge in (low, high))
    ((power, suppression),) = (row[2:] for row in _GUIDE_VALUES if row[0] <= round(start) and round(end) <= row[1])
    return (
        way.conclude("P_spur", way.quantity(power, kinds.POWER).shown_in("µW"), "floor"),
        way.conclude("a_c", way.quantity(suppression, kinds.DECIBEL), "suppression"),
    )


QUESTIONS = [
    chain_input("EF301", "row", f_n="145.2 MHz", factors=("2", "3", "2")),
    chain_input("EF302", "branches", f_n="21.36 MHz", factors=("2", "3")),
    chain_output("EF303", "branches", f="3.51 MHz", factors=("2", "2")),
    leaking_stage(
        "AF314",
        f="12 MHz",
        f_n="144 MHz",
        output="432 MHz",
        orders=((2, 2, 3, 3), (2, 3, 3, 2), (3, 2, 3, 2), (3, 3, 2, 2)),
    ),
    harmonic("AJ201", f="3.73 MHz", n="2"),
    harmonic("AJ202", f="7.05 MHz", n="3"),
    overtone("AJ203", f="7.2 MHz", overtone="3"),
    harmonic_in_broadcasting("AJ204", f="29.5 MHz", n="3"),
    odd_harmonic("AJ205", f="144.69 MHz", k="2"),
    harmonics_in_amateur_bands("AJ206", f="144.3 MHz"),
    unwanted_emissions("AJ224", low="1.7 MHz", high="35 MHz"),
    unwanted_emissions("AJ225", low="50 MHz", high="1000 MHz"),
]
