"""What a feed line loses, and what is reflected on it."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.way import Way
from hamcore.stages.found import Found
from hamcore.tables.cables import CABLES

# An antenna that sends back this share of the power radiates next to nothing.
_NEARLY_ALL = 0.95


def _reflection(way: Way, s: str) -> Found:
    """As the formula sheet has it; the calculator would first rearrange the formula for the SWR."""
    return way.calculate("r = (s - 1)/(s + 1)", kinds.NUMBER, s=s)


@pattern("lines")
def sum_of_losses(way: Way, a1: str, a2: str) -> Results:
    return way.calculate("a = a1 + a2", kinds.DECIBEL, a1=a1, a2=a2)


@pattern("lines")
def loss_from_powers(way: Way, P_in: str, P_out: str) -> Results:
    return way.solve("attenuation", P_in=P_in, P_out=P_out)["a"]


@pattern("lines")
def loss_from_a_share(way: Way, power_ratio: str) -> Results:
    return way.solve("attenuation", power_ratio=power_ratio)["a"]


@pattern("lines")
def loss_of_a_shorter_piece(way: Way, a_100: str, l: str) -> Results:
    return way.solve("cable-loss", a_100=a_100, l=l)["a"]


@pattern("lines")
def loss_from_the_chart(way: Way, cable: str, f: str, l: str) -> Results:
    return way.solve("cable-loss", cable=cable, f=f, l=l)["a"]


@pattern("lines")
def choosing_a_cable(way: Way, l: str, f: str, a: str, cables: tuple[str, ...]) -> Results:
    allowed = way.solve("cable-loss", a=a, l=l)["a_100"].number
    frequency, fitting = way.quantity(f, kinds.FREQUENCY).number, []
    for name in cables:
        loss = CABLES[name].loss_at(frequency)
        assert loss
        fitting += [name] * (loss <= allowed)
        # A chart is not read to more than three digits.
        read = way.quantity(float(f"{loss:.3g}"), kinds.DECIBEL_PER_100_M)
        way.note("fits" if loss <= allowed else "fails", name=name, loss=read)
    return way.conclude("cable", min(fitting, key=lambda name: CABLES[name].diameter_mm), "thinnest")


@pattern("lines")
def reflected_power(way: Way, s: str, P_fwd: str) -> Results:
    return way.solve("swr", r=_reflection(way, s), P_fwd=P_fwd)["P_ref"]


@pattern("lines")
def reflected_share(way: Way, s: str) -> Results:
    return way.solve("swr", r=_reflection(way, s))["reflected"]


@pattern("lines")
def delivered_share(way: Way, s: str) -> Results:
    return way.solve("swr", r=_reflection(way, s))["delivered"]


@pattern("lines")
def reflected_at_the_end(way: Way, P_in: str, a: str) -> Results:
    return way.solve("attenuation", P_in=P_in, a=a)["P_out"].named("P_out", way.words["keys"]["P_out"])


@pattern("lines")
def antenna_behind_a_lossy_line(way: Way, P: str, a: str, s: str) -> Results:
    arriving = way.solve("attenuation", "out", P_in=P, a=a)["P_out"]
    measured = way.solve("swr", "measured", r=_reflection(way, s), P_fwd=P)["P_ref"]
    returned = way.solve("attenuation", "back", P_out=measured, a=a)["P_in"]
    state = "faulty" if returned.number >= _NEARLY_ALL * arriving.number else "radiating"
    return way.conclude("antenna", state, "verdict", arriving=arriving, returned=returned)


@pattern("lines")
def open_lossy_line(way: Way, P: str, a: str) -> Results:
    arriving = way.solve("attenuation", "out", P_in=P, a=a)["P_out"]
    returned = way.solve("attenuation", "back", P_in=arriving, a=a)["P_out"]
    return way.solve("swr", "meter", P_fwd=P, P_ref=returned)["s"].named("s_in")


@pattern("lines")
def folded_dipole_on_coax(way: Way, Z: str, low: str, high: str) -> Results:
    return tuple(
        way.calculate("s = R/Z", kinds.NUMBER, R=load, Z=Z).named(name, way.words["keys"][name])
        for name, load in (("s_low", low), ("s_high", high))
    )


QUESTIONS = [
    sum_of_losses("EG307", "station", a1="2 dB", a2="3 dB"),
    loss_from_powers("EG308", P_in="100 W", P_out="50 W"),
    loss_from_a_share("EG309", power_ratio="4"),
    loss_from_a_share("EG310", power_ratio="10"),
    loss_of_a_shorter_piece("EG311", a_100="20 dB/100 m", l="20 m"),
    loss_from_the_chart("EG312", cable="rg58", f="145 MHz", l="100 m"),
    loss_from_the_chart("EG313", cable="rg58", f="145 MHz", l="15 m"),
    loss_from_the_chart("EG314", cable="rg174", f="145 MHz", l="50 m"),
    loss_from_the_chart("EG315", cable="foam-12.7", f="435 MHz", l="40 m"),
    loss_from_the_chart("EG316", cable="foam-10.3", f="1296 MHz", l="40 m"),
    choosing_a_cable("AG308", l="60 m", f="29 MHz", a="2 dB", cables=("rg58", "rg213", "foam-7.3", "foam-10.3")),
    choosing_a_cable("AG309", l="20 m", f="2.35 GHz", a="4 dB", cables=("rg213", "foam-7.3", "foam-10.3", "foam-12.7")),
    choosing_a_cable(
        "AG310", l="8 m", f="5.7 GHz", a="3 dB", cables=("foam-7.3", "foam-10.3", "foam-12.7", "foam-16.4")
    ),
    reflected_power("EG401", s="3", P_fwd="100 W"),
    reflected_share("EG402", s="3"),
    delivered_share("EG403", s="3"),
    reflected_at_the_end("AG402", P_in="100 W", a="3 dB"),
    antenna_behind_a_lossy_line("AG403", P="10 W", a="3 dB", s="3"),
    open_lossy_line("AG404", P="10 W", a="5 dB"),
    folded_dipole_on_coax("AG405", Z="75 Ω", low="240 Ω", high="300 Ω"),
]
