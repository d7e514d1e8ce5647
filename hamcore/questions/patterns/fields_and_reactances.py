"""Single capacitors and coils: their fields, their size and their reactance."""

from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest, note_unit
from hamcore.questions.way import Way


def _the_one_that(way: Way, wanted: str, formula: str, watch: str, measures: dict[str, tuple[str, str]]) -> Results:
    """Each measure is a key and the way it moves. All are tried aside, and the one that works is shown in full."""

    def effect(on: Way, measure: str) -> str:
        key, by = measures[measure]
        return str(on.solve("what-if", formula=formula, change=key, by=by, watch=watch)["direction"].value)

    effects = {measure: effect(Way(way.words, {}, way.lang), measure) for measure in measures}
    (fitting,) = (measure for measure in measures if effects[measure] == wanted)
    effect(way, fitting)
    for measure in measures:
        if measure != fitting:
            way.note("other", measure=measure, effect=effects[measure])
    return way.conclude("measure", fitting, "fits")


@pattern("capacitors")
def field_between_plates(way: Way, U: str, d: str, unit: str) -> Results:
    return note_unit(way, way.solve("electric-field", U=U, d=d)["E"], unit)


@pattern("capacitors")
def breakdown_voltage(way: Way, E: str, d: str) -> Results:
    return way.solve("electric-field", E=E, d=d)["U"]


@pattern("capacitors")
def lowering_a_capacitance(way: Way) -> Results:
    measures = {"wider-gap": ("d", "up"), "larger-plates": ("A", "up"), "higher-permittivity": ("eps_r", "up")}
    return _the_one_that(way, "falls", "plate-capacitor", "C", measures)


@pattern("capacitors")
def capacitor_at_rising_frequency(way: Way) -> Results:
    return way.solve("what-if", formula="capacitive-reactance", change="f", by="up", watch="X_C")["direction"]


@pattern("capacitors")
def reactance_of_a_capacitor(way: Way, C: str, f: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("capacitive-reactance", C=C, f=f)["X_C"], offers)


@pattern("capacitors")
def capacitance_from_current(way: Way, U: str, I: str, f: str, offers: tuple[str, ...]) -> Results:
    return note_nearest(way, way.solve("capacitive-reactance", U=U, I=I, f=f)["C"], offers)


@pattern("inductors")
def field_in_a_toroid(way: Way, I: str, N: str, d_m: str) -> Results:
    return way.solve("magnetic-field-strength", I=I, N=N, d_m=d_m)["H"]


@pattern("inductors")
def coil_at_rising_frequency(way: Way) -> Results:
    return way.solve("what-if", formula="inductive-reactance", change="f", by="up", watch="X_L")["direction"]


@pattern("inductors")
def raising_an_inductance(way: Way) -> Results:
    return _the_one_that(way, "rises", "solenoid-inductance", "L", {"squeeze": ("l", "down"), "stretch": ("l", "up")})


@pattern("inductors")
def rewinding_a_coil(way: Way, L: str, change: str, kept: str, by: str) -> Results:
    after = way.solve("what-if", formula="solenoid-inductance", change=change, by=by, watch="L", before=L)["after"]
    return after.named("L", way.words["keys"]["L"])


@pattern("inductors")
def reactance_of_a_coil(way: Way, L: str, f: str) -> Results:
    return note_unit(way, way.solve("inductive-reactance", L=L, f=f)["X_L"], "Ω")


@pattern("inductors")
def inductance_on_a_core(way: Way, N: str, A_L: str, unit: str) -> Results:
    return note_unit(way, way.solve("al-value", N=N, A_L=A_L)["L"], unit)


@pattern("inductors")
def turns_on_a_core(way: Way, L: str, A_L: str) -> Results:
    N = way.solve("al-value", L=L, A_L=A_L)["N"]
    way.note("whole", whole=round(N.number))
    return N


QUESTIONS = [
    field_between_plates("EB102", U="9 V", d="0.6 cm", unit="V/m"),
    field_between_plates("EB103", "roll", U="300 V", d="0.15 mm", unit="kV/m"),
    breakdown_voltage("EB104", E="400 kV/cm", d="0.15 mm"),
    capacitor_at_rising_frequency("EC202"),
    lowering_a_capacitance("EC203"),
    lowering_a_capacitance("EC204"),
    reactance_of_a_capacitor("AC104", C="10 pF", f="100 MHz", offers=("31.8 Ω", "159 Ω", "318 Ω", "1.59 kΩ")),
    reactance_of_a_capacitor("AC105", C="50 pF", f="145 MHz", offers=("0.045 Ω", "22 Ω", "69 Ω", "18.2 kΩ")),
    reactance_of_a_capacitor("AC106", C="100 pF", f="100 MHz", offers=("3.2 Ω", "15.9 Ω", "31.8 Ω", "159 Ω")),
    reactance_of_a_capacitor("AC107", C="100 pF", f="435 MHz", offers=("0.27 Ω", "3.7 Ω", "11.5 Ω", "27.3 kΩ")),
    capacitance_from_current(
        "AC108", U="16 V", I="32 mA", f="50 Hz", offers=("0.45 µF", "0.637 µF", "4.5 µF", "6.37 µF")
    ),
    field_in_a_toroid("EB203", "ring", I="2.5 A", N="6", d_m="2.6 cm"),
    coil_at_rising_frequency("EC303"),
    raising_an_inductance("EC305"),
    rewinding_a_coil("EC306", "two", L="12 µH", change="l", kept="N", by="2"),
    rewinding_a_coil("EC307", "one", L="12 µH", change="N", kept="l", by="2"),
    reactance_of_a_coil("AC204", L="3 µH", f="100 MHz"),
    inductance_on_a_core("AC205", N="14", A_L="1.5 nH", unit="µH"),
    inductance_on_a_core("AC206", N="300", A_L="1250 nH", unit="mH"),
    turns_on_a_core("AC207", L="2 mH", A_L="250 nH"),
    turns_on_a_core("AC208", L="12 µH", A_L="30 nH"),
]
