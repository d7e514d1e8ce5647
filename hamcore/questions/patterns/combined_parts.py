"""Resistors, capacitors and coils in series and in parallel."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_unit
from hamcore.questions.way import Way
from hamcore.stages.found import Found

_CHAIN_BESIDE_ONE = "({0} + {1}) || {2}"
_ONE_THEN_PAIR = "{0} + ({1} || {2})"


@pattern("resistors")
def parallel_pair(way: Way, R1: str, R2: str) -> Results:
    return way.solve("resistors-parallel", R1=R1, R2=R2)["R_total"]


@pattern("resistors")
def one_of_equal_resistors(way: Way, n: str, R_total: str) -> Results:
    return way.solve("equal-resistors", "symbols", n_series="1", n_parallel=n, R_total=R_total)["R"]


@pattern("resistors")
def shared_dissipation(way: Way, n: str, P: str) -> Results:
    parallel = way.solve("equal-resistors", "parallel", n_series="1", n_parallel=n, P=P)["P_total"]
    series = way.solve("equal-resistors", "series", n_series=n, n_parallel="1", P=P)["P_total"]
    labels = way.words["keys"]
    return parallel.named("P_parallel", labels["P_parallel"]), series.named("P_series", labels["P_series"])


@pattern("resistors")
def resistor_dummy_load(way: Way, R: str, P: str, n_series: str, R_total: str) -> Results:
    load = way.solve("equal-resistors", "symbols", R=R, P=P, n_series=n_series, R_total=R_total)
    return load["n"], load["P_total"]


@pattern("capacitors")
def parallel_capacitors(way: Way, C1: str, C2: str, C3: str, unit: str) -> Results:
    return note_unit(way, way.solve("capacitors-parallel", C1=C1, C2=C2, C3=C3)["C_total"], unit)


@pattern("capacitors")
def capacitors_across_coil(way: Way, C1: str, C2: str, C3: str, C4: str) -> Results:
    return note_unit(way, way.solve("capacitors-parallel", C1=C1, C2=C2, C3=C3, C4=C4)["C_total"], "pF")


@pattern("capacitors")
def series_capacitors(way: Way, C1: str, C2: str, C3: str, unit: str) -> Results:
    return note_unit(way, way.solve("capacitors-series", C1=C1, C2=C2, C3=C3)["C_total"], unit)


@pattern("inductors")
def series_coils(way: Way, L1: str, L2: str, L3: str) -> Results:
    return way.solve("inductors-series", L1=L1, L2=L2, L3=L3)["L_total"]


def _reduced(way: Way, wiring: str, values: tuple[str, ...], kind: kinds.Kind) -> Found:
    """The network's steps choose their own prefixes, so a value that they write differently is converted first."""
    for stated in dict.fromkeys(values):
        plain = way.quantity(way.quantity(stated, kind).number, kind)
        if plain.shown.split()[-1] != stated.split()[-1]:
            way.note("prefix", stated=stated, plain=plain)
    return way.solve("network", expression=wiring.format(*values))["total"]


@pattern("resistors")
def resistor_network(way: Way, wiring: str, values: tuple[str, ...], unit: str = "") -> Results:
    total = _reduced(way, wiring, values, kinds.RESISTANCE)
    return note_unit(way, total, unit) if unit else total


@pattern("resistors")
def two_bypassed_resistors(way: Way, middle: str, bypass: str, back: str) -> Results:
    group = f"(({bypass} + {bypass}) || {middle})"
    return way.solve("network", expression=f"{middle} + {group} + {group} + {back}")["total"]


@pattern("capacitors")
def capacitor_network(way: Way, wiring: str, values: tuple[str, ...]) -> Results:
    return _reduced(way, wiring, values, kinds.CAPACITANCE)


@pattern("resistors")
def adjustable_network(way: Way, left: str, shunt: str, right: str, low: str, high: str) -> Results:
    def at(stop: str, R: str, name: str) -> Found:
        total = way.solve("network", stop, expression=f"{left} + ({shunt} || ({right} + {R}))")["total"]
        return total.named(name, way.words["keys"][name])

    return at("low", low, "R_min"), at("high", high, "R_max")


QUESTIONS = [
    parallel_pair("ED104", R1="100 Ω", R2="400 Ω"),
    parallel_pair("ED105", R1="50 Ω", R2="200 Ω"),
    one_of_equal_resistors("ED106", n="3", R_total="1.7 kΩ"),
    shared_dissipation("ED107", n="3", P="1 W"),
    resistor_dummy_load("AI601", "strings", R="150 Ω", P="1 W", n_series="4", R_total="50 Ω"),
    parallel_capacitors("ED117", C1="0.1 µF", C2="150 nF", C3="50000 pF", unit="µF"),
    parallel_capacitors("ED118", C1="22 nF", C2="0.033 µF", C3="15000 pF", unit="µF"),
    capacitors_across_coil("AD103", "tank", C1="0.1 nF", C2="1.5 nF", C3="220 pF", C4="1 pF"),
    series_capacitors("ED119", C1="0.33 µF", C2="0.33 µF", C3="0.33 µF", unit="µF"),
    series_capacitors("ED120", C1="100 µF", C2="200000 nF", C3="200 µF", unit="µF"),
    series_capacitors("AD101", C1="0.10 nF", C2="47 pF", C3="22 pF", unit="pF"),
    series_coils("AD102", L1="2200 nH", L2="0.033 mH", L3="150 µH"),
    resistor_network("ED108", "chain-beside-one", wiring=_CHAIN_BESIDE_ONE, values=("500 Ω", "500 Ω", "1 kΩ")),
    resistor_network("ED109", "chain-beside-one", wiring=_CHAIN_BESIDE_ONE, values=("500 Ω", "1.5 kΩ", "2 kΩ")),
    resistor_network("ED110", "one-then-pair", wiring=_ONE_THEN_PAIR, values=("500 Ω", "1000 Ω", "1 kΩ")),
    resistor_network("ED111", "one-then-pair", wiring=_ONE_THEN_PAIR, values=("1 kΩ", "2000 Ω", "2 kΩ")),
    resistor_network("ED112", "one-then-pair", wiring=_ONE_THEN_PAIR, values=("1 kΩ", "3 kΩ", "1500 Ω")),
    resistor_network(
        "ED113", "three-then-one", wiring="({0} || {1} || {2}) + {3}", values=("10 kΩ", "2.5 kΩ", "500 Ω", "600 Ω")
    ),
    two_bypassed_resistors("ED114", "two-loops", middle="100 Ω", bypass="50 Ω", back="50 Ω"),
    two_bypassed_resistors("ED115", "two-loops", middle="200 Ω", bypass="100 Ω", back="150 Ω"),
    two_bypassed_resistors("ED116", "two-loops", middle="400 Ω", bypass="200 Ω", back="150 Ω"),
    resistor_network(
        "AD110",
        "shorted-bridge",
        wiring="({0} || {2}) + ({1} || {3})",
        values=("2.2 kΩ", "220 Ω", "2.2 kΩ", "220 Ω"),
        unit="Ω",
    ),
    capacitor_network("ED121", "chain-beside-one", wiring=_CHAIN_BESIDE_ONE, values=("10 nF", "10 nF", "5 nF")),
    capacitor_network("ED122", "one-then-pair", wiring=_ONE_THEN_PAIR, values=("2 µF", "1 µF", "1 µF")),
    capacitor_network("ED123", "one-then-pair", wiring=_ONE_THEN_PAIR, values=("8 nF", "4 nF", "4 nF")),
    capacitor_network("ED124", "one-then-pair", wiring=_ONE_THEN_PAIR, values=("200 nF", "100 nF", "100000 pF")),
    adjustable_network("AD109", "tee", left="200 Ω", shunt="100 Ω", right="200 Ω", low="0 Ω", high="1 kΩ"),
]
