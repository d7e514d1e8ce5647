"""Conductors, cells and the sources made of them."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest
from hamcore.questions.way import Way
from hamcore.tables.materials import RESISTIVITY


@pattern("resistors")
def ranking_metals(
    way: Way, wanted: str, metals: tuple[str, ...], unlisted: tuple[tuple[str, str], ...] = ()
) -> Results:
    rho = {metal: way.quantity(RESISTIVITY["bnetza"][metal], kinds.RESISTIVITY) for metal in metals}
    rho |= {metal: way.quantity(figure, kinds.RESISTIVITY) for metal, figure in unlisted}
    for metal, value in rho.items():
        way.note("listed" if metal in metals else "unlisted", metal=metal, rho=value)
    ranked = sorted(rho, key=lambda metal: rho[metal].number)
    return way.conclude("metal", ranked[0 if wanted == "best" else -1], wanted)


@pattern("resistors")
def resistance_of_a_wire(way: Way, l: str, d: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("wire-resistance", material="copper", l=l, d=d)["R"], offers)


@pattern("resistors")
def length_of_a_wire(way: Way, A: str, R: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("wire-resistance", material="copper", A=A, R=R)["l"], offers)


@pattern("supplies")
def chain_of_cells(way: Way, U_cell: str, n: str) -> Results:
    return way.solve("cells", U_cell=U_cell, n_series=n, n_parallel="1")["U"]


@pattern("supplies")
def pack_of_cells(way: Way, U_cell: str, Q_cell: str, n: str) -> Results:
    pack = way.solve("cells", U_cell=U_cell, Q_cell=Q_cell, n_series=n, n_parallel="1")
    return pack["U"], pack["Q"]


@pattern("basics")
def two_cells(way: Way, U1: str, U2: str) -> Results:
    return way.solve("voltages-sum", U1=U1, U2=U2)["U_total"]


@pattern("basics")
def source_with_known_current(
    way: Way, U_open: str, U_load: str, I: str, unit: str, offers: tuple[str, ...] = ()
) -> Results:
    R_i = way.solve("internal-resistance", U_open=U_open, U_load=U_load, dI=I)["R_i"]
    return note_nearest(way, R_i.shown_in(unit), offers)


@pattern("basics")
def source_with_known_load(way: Way, U_open: str, U_load: str, R_load: str) -> Results:
    I = way.solve("ohms-law", U=U_load, R=R_load)["I"]
    return way.solve("internal-resistance", U_open=U_open, U_load=U_load, dI=I)["R_i"].shown_in("Ω")


@pattern("basics")
def battery_running_time(way: Way, Q: str, I: str, rest: str) -> Results:
    usable = way.calculate("k = 1 - r", kinds.SHARE, r=rest)
    t = way.solve("battery", Q=Q, I=I, usable=usable)["t"]
    hours, minutes = divmod(round(t.number / 60), 60)
    way.note("minutes", hours=hours, part=minutes / 60, minutes=minutes)
    return t


@pattern("basics")
def battery_energy(way: Way, U: str, Q: str) -> Results:
    return way.solve("battery", U=U, Q=Q)["W"]


@pattern("basics")
def converter_efficiency(way: Way, U_in: str, I_in: str, U_out: str, I_out: str) -> Results:
    return way.solve("efficiency", U_in=U_in, I_in=I_in, U_out=U_out, I_out=I_out)["eta"]


QUESTIONS = [
    ranking_metals(
        "NB101",
        wanted="best",
        metals=("aluminium", "copper"),
        unlisted=(("tungsten", "0.055 Ω·mm²/m"), ("zinc", "0.06 Ω·mm²/m")),
    ),
    ranking_metals("NB102", wanted="best", metals=("copper", "gold", "silver", "tin")),
    ranking_metals("NB103", wanted="worst", metals=("aluminium", "copper", "gold", "tin")),
    resistance_of_a_wire("AB101", l="1.8 m", d="0.2 mm", offers=("0.16 Ω", "0.26 Ω", "1.02 Ω", "56.0 Ω")),
    length_of_a_wire("AB102", A="0.5 mm²", R="1.5 Ω", offers=("3.0 m", "4.2 m", "16.5 m", "41.7 m")),
    chain_of_cells("NB204", "chain", U_cell="1.5 V", n="6"),
    pack_of_cells("AB209", "chain", U_cell="2 V", Q_cell="10 Ah", n="6"),
    two_cells("NB205", "aiding", U1="1.5 V", U2="1.5 V"),
    two_cells("NB206", "opposing", U1="1.5 V", U2="-1.5 V"),
    source_with_known_load("AB205", U_open="5 V", U_load="4.8 V", R_load="1.2 Ω"),
    source_with_known_current(
        "AB206", U_open="13.5 V", U_load="12.4 V", I="0.9 A", unit="Ω", offers=("0.82 Ω", "0.99 Ω", "1.22 Ω", "15.0 Ω")
    ),
    source_with_known_current("AB207", U_open="13.5 V", U_load="13 V", I="2 A", unit="Ω"),
    source_with_known_current("AB208", U_open="13.8 V", U_load="13.6 V", I="20 A", unit="mΩ"),
    battery_running_time("AB211", Q="60 Ah", I="0.8 A", rest="10 %"),
    battery_energy("AB501", U="12 V", Q="5 Ah"),
    converter_efficiency("AB213", U_in="12 V", I_in="2 A", U_out="5 V", I_out="3 A"),
    converter_efficiency("AB214", U_in="5 V", I_in="3 A", U_out="12 V", I_out="1 A"),
]
