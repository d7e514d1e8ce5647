"""The impedance and length of a line, and how lines and baluns transform a load."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import conclude_nearest
from hamcore.questions.way import Way
from hamcore.stages.found import Found


def _whole_winding(way: Way, N: str) -> Found:
    return way.calculate("N_S = 2*N", kinds.TURNS, N=N)


@pattern("lines")
def twin_lead(way: Way, a: str, d: str) -> Results:
    return way.solve("twin-lead-impedance", a=a, d=d)["Z"]


@pattern("lines")
def coax(way: Way, D: str, d: str, dielectric: str, offered: tuple[str, ...]) -> Results:
    return conclude_nearest(way, way.solve("coax-impedance", D=D, d=d, dielectric=dielectric)["Z"], offered)


@pattern("lines")
def velocity_of_a_dielectric(way: Way, dielectric: str) -> Results:
    return way.solve("velocity-factor", dielectric=dielectric)["k_v"]


@pattern("lines")
def full_wave_cable(way: Way, f: str, k_v: str) -> Results:
    return way.solve("wavelength", f=f, k_v=k_v)["wavelength"]


@pattern("lines")
def quarter_wave_cable(way: Way, f: str) -> Results:
    wavelength = way.solve("wavelength", f=f)["wavelength"]
    quarter = way.calculate("l_E = λ/4", kinds.LENGTH, "", **{"λ": wavelength})
    return way.solve("velocity-factor", dielectric="solid-pe", l_el=quarter)["l_mech"].named("l")


@pattern("lines")
def phase_along_a_line(way: Way, fraction: str) -> Results:
    line = way.solve("phase-angle", fraction=fraction)
    angle = line["phi"]
    return angle if angle.number < 360 else line["phi_reduced"].named("phi")


@pattern("lines")
def quarter_wave_stub(way: Way, end: str, Z0: str) -> Results:
    return way.look_up("line-input", "line", Z0=Z0, end=end, fraction="0.25")["Z_in"]


@pattern("lines")
def half_wave_line(way: Way, R: str, Z0: str) -> Results:
    return way.look_up("line-input", "line", Z0=Z0, R=R, fraction="0.5")["Z_in"]


@pattern("lines")
def tuned_feeder(way: Way, R: str, Z0: str, fraction: str, dipole: str) -> Results:
    def level(impedance: Found) -> str:
        return "high" if impedance.number > way.quantity(Z0, kinds.RESISTANCE).number else "low"

    antenna = way.conclude("Z1", level(way.quantity(R, kinds.RESISTANCE)), "antenna")
    if fraction == "0.25":
        seen = way.solve("quarter-wave-transformer", "quarter", Z=Z0, Z_out=R)["Z_in"]
    else:
        seen = way.look_up("line-input", "half", Z0=Z0, R=R, fraction=fraction)["Z_in"]
    return antenna, way.conclude("Z2", level(seen), "input")


@pattern("lines")
def matching_section(way: Way, Z_in: str, Z_out: str) -> Results:
    return way.solve("quarter-wave-transformer", Z_in=Z_in, Z_out=Z_out)["Z"]


@pattern("lines")
def balun_antenna_side(way: Way, N: str, Z_p: str) -> Results:
    return way.solve("transformer", N_p=N, N_s=_whole_winding(way, N), Z_p=Z_p)["Z_s"]


@pattern("lines")
def balun_cable_side(way: Way, N: str, Z_s: str) -> Results:
    return way.solve("transformer", N_p=N, N_s=_whole_winding(way, N), Z_s=Z_s)["Z_p"]


QUESTIONS = [
    twin_lead("AG305", a="20 cm", d="2 mm"),
    coax("AG306", D="5 mm", d="1 mm", dielectric="air", offered=("50 Ω", "60 Ω", "97 Ω", "123 Ω")),
    coax("AG307", D="4.4 mm", d="0.7 mm", dielectric="solid-pe", offered=("20 Ω", "50 Ω", "75 Ω", "95 Ω")),
    velocity_of_a_dielectric("AG313", dielectric="air"),
    velocity_of_a_dielectric("AG315", dielectric="solid-pe"),
    full_wave_cable("AG316", f="145 MHz", k_v="0.66"),
    quarter_wave_cable("AG317", f="145 MHz"),
    phase_along_a_line("AG407", "line", fraction="0.25"),
    phase_along_a_line("AG408", "line", fraction="1"),
    quarter_wave_stub("AG409", "short", end="short", Z0="50 Ω"),
    quarter_wave_stub("AG410", "open", end="open", Z0="50 Ω"),
    quarter_wave_stub("AG411", end="open", Z0="50 Ω"),
    half_wave_line("AG412", R="50 Ω", Z0="300 Ω"),
    tuned_feeder("AG413", "feeder", dipole="half-wave", R="70 Ω", Z0="450 Ω", fraction="0.5"),
    tuned_feeder("AG414", "feeder", dipole="full-wave", R="3 kΩ", Z0="450 Ω", fraction="0.5"),
    tuned_feeder("AG415", "feeder", dipole="full-wave", R="3 kΩ", Z0="450 Ω", fraction="0.25"),
    half_wave_line("AG416", R="70 Ω", Z0="300 Ω"),
    matching_section("AG417", Z_in="240 Ω", Z_out="60 Ω"),
    matching_section("AG418", Z_in="600 Ω", Z_out="240 Ω"),
    balun_antenna_side("AG421", "balun", N="8", Z_p="50 Ω"),
    balun_cable_side("AG422", "balun", N="8", Z_s="200 Ω"),
]
