"""ERP and EIRP, the field strength that follows from them, and the safety distance."""

from hamcore.fields import Variable
from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.way import Way
from hamcore.rules.germany import NOTIFY_FROM
from hamcore.stages.found import Found

_DIPOLE = f"{kinds.DIPOLE_GAIN_DBI} dBi"


def _in_dbi(way: Way, g_d: str) -> Found:
    return way.solve("antenna-gain", "to-dbi", g_d=g_d)["g_i"]


def _gain_factor(way: Way, g_i: str) -> Found:
    return way.solve("antenna-gain", "factor", g_i=g_i)["G_i"]


def _eirp(way: Way, P_tx: str, a: str | None, g_i: str) -> Found:
    """By factors, since the calculator erp-eirp would go round by dBd and the ERP."""
    arriving = way.solve("attenuation", "arrives", P_in=P_tx, a=a)["P_out"] if a else P_tx
    return way.calculate("P_eirp = P_A*G_i", Variable(kinds.POWER, "P_EIRP"), P_A=arriving, G_i=_gain_factor(way, g_i))


def _near_field(way: Way, wavelength: str | Found) -> Found:
    return way.calculate("d_near = λ/(2*pi)", Variable(kinds.LENGTH, "d_N"), "", **{"λ": wavelength})


@pattern("antennas")
def eirp_without_loss(way: Way, P_tx: str, g_i: str) -> Results:
    return _eirp(way, P_tx, None, g_i).shown_in("W")


@pattern("antennas")
def eirp_from_dbi(way: Way, P_tx: str, a: str, g_i: str) -> Results:
    return _eirp(way, P_tx, a, g_i).shown_in("W")


@pattern("antennas")
def eirp_from_dbd(way: Way, P_tx: str, a: str, g_d: str) -> Results:
    return way.solve("erp-eirp", P_tx=P_tx, a=a, g_d=g_d)["P_eirp"]


@pattern("antennas")
def eirp_of_a_dipole(way: Way, P_tx: str, a: str, g_i: str) -> Results:
    return _eirp(way, P_tx, a, g_i).shown_in("W")


@pattern("antennas")
def erp_of_a_lossy_antenna(way: Way, P_tx: str, g_d: str) -> Results:
    return way.solve("erp-eirp", P_tx=P_tx, g_d=g_d)["P_erp"].shown_in("W")


@pattern("antennas")
def power_for_an_eirp(way: Way, P_eirp: str, g_i: str) -> Results:
    return way.calculate("P_tx = P_EIRP/G_i", Variable(kinds.POWER, "P_S"), P_EIRP=P_eirp, G_i=_gain_factor(way, g_i))


@pattern("antennas")
def radiated_power_formula(way: Way, name: str, reference: str) -> Results:
    gain = "G_d" if reference == "dipole" else "G_i"
    return (
        way.rearrange("erp-eirp", "P_ant", ("P_tx", "P_loss"), "arrives"),
        way.rearrange("erp-eirp", f"P_{name.lower()}", ("P_ant", gain), "radiated"),
    )


@pattern("antennas")
def power_at_the_antenna(way: Way) -> Results:
    way.rearrange("erp-eirp", "D", ("a",), "factor")
    return way.rearrange("erp-eirp", "P_ant", ("D", "P_tx"))


@pattern("antennas")
def duty_to_prove(way: Way, P_tx: str, g_d: str) -> Results:
    eirp = way.solve("erp-eirp", P_tx=P_tx, g_d=g_d)["P_eirp"]
    threshold = way.quantity(float(NOTIFY_FROM.watts), kinds.POWER)
    outcome = "required" if eirp.number >= threshold.number else "not-required"
    return way.conclude("proof", outcome, "proof", threshold=threshold)


@pattern("antennas")
def distance_of_a_beam(way: Way, P_tx: str, a: str, g_d: str, E_limit: str, band: str) -> Results:
    return way.solve("safety-distance", P_tx=P_tx, a=a, g_i=_in_dbi(way, g_d), E_limit=E_limit, f=band)["d"]


@pattern("antennas")
def distance_of_a_dipole(way: Way, P_tx: str, a: str, g_i: str, E_limit: str, band: str) -> Results:
    return way.solve("safety-distance", P_tx=P_tx, a=a, g_i=g_i, E_limit=E_limit, f=band)["d"]


@pattern("antennas")
def power_for_a_distance(way: Way, d: str, g_d: str, E_limit: str, band: str) -> Results:
    return way.solve("safety-distance", d=d, g_i=_in_dbi(way, g_d), E_limit=E_limit, f=band)["P_tx"]


@pattern("antennas")
def field_of_an_antenna(way: Way, P: str, g_i: str, d: str, antenna: str, band: str) -> Results:
    return way.solve("field-strength", P=P, g_i=g_i, d=d)["E"]


@pattern("antennas")
def field_from_erp(way: Way, P_erp: str, d: str) -> Results:
    return way.solve("field-strength", P_erp=P_erp, d=d)["E"].shown_in("V/m")


@pattern("antennas")
def distance_off_the_beam(way: Way, d: str, change: str) -> Results:
    weaker = way.solve("what-if", formula="field-strength", change="P_eirp", by=change, watch="d", before=d)
    return weaker["after"].named("d", way.words["keys"]["d"])


@pattern("antennas")
def far_field_condition(way: Way) -> Results:
    return way.rearrange("safety-distance", "d_near", ("f",), "bound")


@pattern("antennas")
def near_field_of_bands(way: Way, first: str, second: str) -> Results:
    bounds = {"d_near": first, "d_near_second": second}
    label = way.words["keys"]["d_near"]
    return tuple(_near_field(way, band).named(name, f"{label} ({band})") for name, band in bounds.items())


@pattern("antennas")
def distance_in_the_near_field(way: Way, d: str, high: str, low: str) -> Results:
    bound = _near_field(way, way.solve("wavelength", f=high)["wavelength"])
    return way.conclude(
        "distance", "valid" if way.quantity(d, kinds.LENGTH).number > bound.number else "invalid", "verdict"
    )


QUESTIONS = [
    radiated_power_formula("EG502", name="EIRP", reference="isotropic"),
    eirp_without_loss("EG503", P_tx="250 mW", g_i="26 dBi"),
    eirp_without_loss("EG504", P_tx="5 W", g_i="36 dBi"),
    eirp_from_dbi("EG505", P_tx="100 W", a="1 dB", g_i="11 dBi"),
    eirp_of_a_dipole("EG506", P_tx="75 W", a="2.15 dB", g_i=_DIPOLE),
    eirp_of_a_dipole("EG507", P_tx="100 W", a="10 dB", g_i=_DIPOLE),
    eirp_from_dbd("EG508", P_tx="5 W", a="2 dB", g_d="5 dBd"),
    eirp_from_dbd("EG509", P_tx="0.6 W", a="1 dB", g_d="11 dBd"),
    eirp_from_dbd("EG510", P_tx="8.5 W", a="1.5 dB", g_d="0 dBd"),
    power_for_an_eirp("EG511", P_eirp="10 W", g_i="5.15 dBi"),
    radiated_power_formula("AG502", name="ERP", reference="dipole"),
    erp_of_a_lossy_antenna("AG503", P_tx="50 W", g_d="-20 dBd"),
    duty_to_prove("EK104", P_tx="6 W", g_d="13 dBd"),
    distance_in_the_near_field("EK105", d="3.65 m", low="3.5 MHz", high="3.8 MHz"),
    near_field_of_bands("EK106", first="160 m", second="80 m"),
    distance_of_a_beam("EK108", P_tx="100 W", a="1.5 dB", g_d="7.5 dBd", E_limit="28 V/m", band="10 m"),
    far_field_condition("AK103"),
    power_at_the_antenna("AK104"),
    distance_off_the_beam("AK105", d="20 m", change="-6 dB"),
    distance_of_a_dipole("AK106", P_tx="100 W", a="0 dB", g_i=_DIPOLE, E_limit="28 V/m", band="10 m"),
    power_for_a_distance("AK107", d="5 m", g_d="6 dBd", E_limit="28 V/m", band="2 m"),
    distance_of_a_dipole("AK108", P_tx="300 W", a="0.5 dB", g_i=_DIPOLE, E_limit="28 V/m", band="20 m"),
    distance_of_a_dipole("AK109", P_tx="700 W", a="0.5 dB", g_i=_DIPOLE, E_limit="28 V/m", band="20 m"),
    distance_of_a_beam("AK110", P_tx="75 W", a="1.5 dB", g_d="11.5 dBd", E_limit="28 V/m", band="2 m"),
    distance_of_a_beam("AK111", P_tx="100 W", a="1.5 dB", g_d="10.5 dBd", E_limit="28 V/m", band="2 m"),
    distance_of_a_beam("AK112", P_tx="40 W", a="2 dB", g_d="18 dBd", E_limit="61 V/m", band="13 cm"),
    field_of_an_antenna("AK113", antenna="yagi", P="250 W", g_i="12.15 dBi", d="30 m", band="2 m"),
    field_of_an_antenna("AK114", antenna="dipole", P="10 W", g_i=_DIPOLE, d="10 m", band="70 cm"),
    field_from_erp("AK115", P_erp="100 W", d="100 m"),
]
