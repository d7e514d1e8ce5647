"""Voltage dividers, with and without a load, and bridges."""

import math
import re

from hamcore.quantities import kinds
from hamcore.quantities.showing import show
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest, note_unit
from hamcore.questions.way import Way
from hamcore.stages.found import Found

_BY = {"rises": "up", "falls": "down"}


@pattern("resistors")
def voltage_shares(way: Way, R1: str, R2: str) -> Results:
    way.rearrange("voltage-divider", "U1", ("U2", "R1", "R2"))
    k = way.calculate("k = R1/R2", kinds.NUMBER, "ratio", R1=R1, R2=R2).number
    return way.conclude("relation", f"U1 = {k:g} · U2" if k >= 1 else f"U1 = U2 / {1 / k:g}", "so")


@pattern("resistors")
def divider_output(way: Way, U: str, R1: str, R2: str) -> Results:
    return way.solve("voltage-divider", U=U, R1=R1, R2=R2)["U2"]


@pattern("resistors")
def divider_under_load(way: Way, U: str, R1: str, R2: str, R_load: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("loaded-divider", U=U, R1=R1, R2=R2, R_load=R_load)["U2"], offers)


@pattern("resistors")
def loading_a_divider(way: Way) -> Results:
    def follow(intro: str, cause: object, **question: str) -> Found:
        return way.solve("what-if", intro, by=_BY[str(cause)], **question)["direction"]

    lower = follow("lower", "falls", formula="loaded-divider", change="R_load", watch="R_p")
    total = follow("total", lower.value, formula="resistors-series", change="R2", watch="R_total")
    current = follow("current", total.value, formula="power", change="R", watch="I", keep="U")
    heat = follow("heat", current.value, formula="power", change="I", watch="P", keep="R")
    return current.named("I1", way.words["keys"]["I1"]), heat.named("P1", way.words["keys"]["P1"])


@pattern("resistors")
def supply_from_branch_current(way: Way, R: str, I3: str) -> Results:
    U3 = way.solve("ohms-law", "pair", R=R, I=I3)["U"]
    I2 = way.solve("ohms-law", "other", U=U3, R=R)["I"]
    I1 = way.calculate("I1 = I2 + I3", kinds.CURRENT, "both", I2=I2, I3=I3)
    U1 = way.solve("ohms-law", "first", R=R, I=I1)["U"]
    return way.calculate("U = U1 + U3", kinds.VOLTAGE, U1=U1, U3=U3)


def _across_the_pair(way: Way, U: str, R: str) -> Found:
    pair = way.solve("resistors-parallel", "pair", R1=R, R2=R)["R_total"]
    return way.solve("voltage-divider", "divider", U=U, R1=R, R2=pair)["U2"]


@pattern("resistors")
def branch_current(way: Way, U: str, R: str) -> Results:
    return note_unit(way, way.solve("ohms-law", "branch", U=_across_the_pair(way, U, R), R=R)["I"], "mA")


@pattern("resistors")
def branch_power(way: Way, U: str, R: str) -> Results:
    return way.solve("power", "branch", U=_across_the_pair(way, U, R), R=R)["P"]


@pattern("resistors")
def bridge_voltage(way: Way, U: str, R1: str, R2: str, R3: str, R4: str) -> Results:
    U_A = way.solve("voltage-divider", "left", U=U, R1=R1, R2=R2)["U2"]
    U_B = way.solve("voltage-divider", "right", U=U, R1=R3, R2=R4)["U2"]
    way.calculate("U_AB = U_A - U_B", kinds.VOLTAGE, U_A=U_A, U_B=U_B)
    return way.look_up("bridge", "check", U=U, R1=R1, R2=R2, R3=R3, R4=R4)["U_AB"]


@pattern("resistors")
def bridge_balance(way: Way, R1: str, R2: str, R3: str, equations: tuple[str, ...]) -> Results:
    chosen = {"R1": R1, "R2": R2, "R3": R3}
    resistors = {key: way.quantity(value, kinds.RESISTANCE) for key, value in chosen.items()}
    resistors["R4"] = way.solve("bridge", "example", U_AB="0 V", **chosen)["R4"]
    holding = []
    for equation in equations:
        a, b, c, d = (resistors[key] for key in re.findall(r"R\d", equation))
        sides = a.number / b.number, c.number / d.number
        left, right = (show(side, kinds.NUMBER, way.lang) for side in sides)
        way.note("test", equation=equation, a=a, b=b, c=c, d=d, left=left, right=right)
        holding += [equation] * math.isclose(*sides)
    (condition,) = holding
    return way.conclude("condition", condition, "holds")


QUESTIONS = [
    voltage_shares("ED101", "chain", R1="5", R2="1"),
    voltage_shares("ED102", "chain", R1="1", R2="6"),
    divider_output("ED103", "chain", U="9 V", R1="10 kΩ", R2="20 kΩ"),
    divider_under_load(
        "AD114",
        "loaded",
        U="12 V",
        R1="10 kΩ",
        R2="2.2 kΩ",
        R_load="8.2 kΩ",
        offers=("1.8 V", "2.2 V", "5.4 V", "8.2 V"),
    ),
    loading_a_divider("AD115", "loaded"),
    supply_from_branch_current("AD106", "one-then-pair", R="10 kΩ", I3="1 mA"),
    branch_current("AD107", "one-then-pair", U="15 V", R="10 kΩ"),
    branch_power("AD108", "one-then-pair", U="15 V", R="10 kΩ"),
    bridge_voltage("AD112", "bridge", U="10 V", R1="50 Ω", R2="50 Ω", R3="50 Ω", R4="50 Ω"),
    bridge_voltage("AD113", "bridge", U="11 V", R1="1 kΩ", R2="10 kΩ", R3="10 kΩ", R4="1 kΩ"),
    bridge_balance(
        "AD111",
        "bridge",
        R1="1 kΩ",
        R2="2 kΩ",
        R3="3 kΩ",
        equations=("R1/R4 = R2/R3", "R1/R2 = R4/R3", "R1/R2 = R3/R4", "R2/R1 = R3/R4"),
    ),
]
