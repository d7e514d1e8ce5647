"""What a transformer's turns do to voltage, current and impedance."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest
from hamcore.questions.way import Way


@pattern("inductors")
def stepped_down_voltage(way: Way, U_p: str, ratio: str, offers: tuple[str, ...] = ()) -> Results:
    return note_nearest(way, way.solve("transformer", U_p=U_p, ratio=ratio)["U_s"], offers)


@pattern("inductors")
def secondary_turns(way: Way, N_p: str, U_p: str, U_s: str) -> Results:
    return way.solve("transformer", N_p=N_p, U_p=U_p, U_s=U_s)["N_s"]


@pattern("inductors")
def primary_current(way: Way, U_p: str, U_s: str, I_s: str) -> Results:
    return way.solve("transformer", U_p=U_p, U_s=U_s, I_s=I_s)["I_p"]


@pattern("inductors")
def transformed_load(way: Way, N_p: str, N_s: str, R: str) -> Results:
    return way.solve("transformer", N_p=N_p, N_s=N_s, Z_s=R)["Z_p"].shown_in("kΩ")


@pattern("inductors")
def turns_for_matching(way: Way, Z_p: str, Z_s: str, primary: str, secondary: str) -> Results:
    ratio = way.solve("transformer", Z_p=Z_p, Z_s=Z_s)["ratio"]
    if ratio.number >= 1:
        return ratio, way.conclude("turns", f"{round(ratio.number)}:1", "turns")
    inverse = way.calculate("n = 1/x", kinds.NUMBER, "invert", x=ratio)
    return ratio, way.conclude("turns", f"1:{round(inverse.number)}", "turns")


@pattern("inductors")
def current_in_a_winding(way: Way, d: str, S: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("winding-current", d=d, S=S)["I"].shown_in("A"), offers)


QUESTIONS = [
    stepped_down_voltage("EC401", "mains", U_p="230 V", ratio="15", offers=("1 V", "11 V", "15 V", "22 V")),
    stepped_down_voltage("EC402", U_p="230 V", ratio="5"),
    secondary_turns("EC403", N_p="600", U_p="230 V", U_s="11.5 V"),
    secondary_turns("EC404", N_p="150", U_p="45 V", U_s="180 V"),
    primary_current("AC302", U_p="230 V", U_s="6 V", I_s="1.15 A"),
    transformed_load("AC303", "load", N_p="1", N_s="4", R="16 kΩ"),
    transformed_load("AC304", "load", N_p="1", N_s="4", R="6.4 kΩ"),
    turns_for_matching("AC305", Z_p="450 Ω", Z_s="50 Ω", primary="antenna", secondary="cable"),
    turns_for_matching("AC306", Z_p="50 Ω", Z_s="2.5 kΩ", primary="cable", secondary="antenna"),
    current_in_a_winding("AC307", d="0.5 mm", S="2.5 A/mm²", offers=("0.19 A", "0.49 A", "1.25 A", "1.96 A")),
]
