"""Relations that other exams ask for and that have no page. Their words are in `ask.toml`."""

from collections.abc import Mapping
from typing import Any

from hamcore.asking.meanings.meaning import COMMON, GENERAL, RARE, SPECIAL, Meaning
from hamcore.fields import Variable
from hamcore.quantities import kinds
from hamcore.quantities.domains import ANY, NOT_NEGATIVE, UP_TO_ONE, Domain
from hamcore.quantities.kinds import Kind
from hamcore.quantities.plausible import ANY_SIZE
from hamcore.solver.formula import Formula
from hamcore.words import entry


class PlainRelation(Formula):
    def __init__(self, relation_id: str, relations: str, fields: Mapping[str, Variable]) -> None:
        super().__init__(relation_id, *relations.split("; "), fields=fields, example={}, sources=())

    def words(self, lang: str) -> dict[str, Any]:
        words: dict[str, Any] = entry(lang, f"ask.relations.{self.id}")
        return words

    def label(self, key: str, lang: str) -> str:
        labels = self.words(lang)["keys"]
        return str(labels.get(key) or f"{labels['part']} {key[1:]}")


_U, _I, _R, _P, _F = kinds.VOLTAGE, kinds.CURRENT, kinds.RESISTANCE, kinds.POWER, kinds.FREQUENCY
_N, _T, _L, _C, _M = kinds.NUMBER, kinds.TIME, kinds.INDUCTANCE, kinds.CAPACITANCE, kinds.LENGTH
CONDUCTANCE = Kind("conductance", "S", "S", "µm", aliases={"siemens": "S", "mho": "S"})
_COULOMBS = Variable(Kind("charge", "C", "C", "pnµm", prefixable=kinds.CHARGE.prefixable), plausible=ANY_SIZE)
_JOULES = Variable(Kind("energy", "J", "J", "nµmk", prefixable=kinds.ENERGY.prefixable), plausible=ANY_SIZE)
_SHARE = Variable(kinds.SHARE, domain=UP_TO_ONE)
_ANGLE = Variable(kinds.ANGLE, "φ", Domain(-90, 90, with_low=True, with_high=True))
_DB = Variable(kinds.DECIBEL, unsigned=True)
_IN, _OUT = "input before first", "output after second"
RELATIONS: dict[str, PlainRelation] = {}
MEANINGS: list[Meaning] = []


def _none(kind: Kind) -> Variable:
    """For a part that the circuit may lack."""
    return Variable(kind, domain=NOT_NEGATIVE, default=0)


def _declare(
    relation_id: str,
    relations: str,
    rarity: float,
    about: str = "",
    *,
    idle: str = "",
    also: str = "",
    gives: str = "",
    **keys: tuple[Kind | Variable, str],
) -> None:
    fields = {key: each if isinstance(each, Variable) else Variable(each) for key, (each, _) in keys.items()}
    RELATIONS[relation_id] = PlainRelation(relation_id, relations, fields)
    roles = {key: roles for key, (_, roles) in keys.items()}
    MEANINGS.append(Meaning(relation_id, rarity, about, idle=idle, also=also, gives=gives, **roles))


# fmt: off
_declare(
    "capacitor-charge", "Q = C*U; W = C*U**2/2; W = Q*U/2", GENERAL, also="charging", Q=(_COULOMBS, ""), C=(_C, ""),
    U=(_U, ""), W=(_JOULES, ""),
)
_declare("charge-flow", "Q = I*t", 0.5, Q=(_COULOMBS, ""), I=(_I, ""), t=(_T, ""))
_declare("coil-energy", "W = L*I**2/2", GENERAL, W=(_JOULES, ""), L=(_L, ""), I=(_I, ""))
_declare("induction", "U = L*I/t", SPECIAL, "induced", U=(_U, "induced"), L=(_L, ""), I=(_I, ""), t=(_T, ""))
_declare("conductance", "G = 1/R", GENERAL, G=(CONDUCTANCE, ""), R=(_R, "~reactance"))
_declare(
    "real-power", "P = S*k; S = U*I; k = cos(phi); Q = S*sin(phi)", RARE, "power-factor real reactive angle+power",
    also="apparent", P=(_P, "real ~dissipated"), S=(_P, "!apparent"), Q=(_P, "!reactive"), U=(_U, ""), I=(_I, ""),
    k=(Variable(_N, domain=UP_TO_ONE), "!power-factor"), phi=(_ANGLE, ""), idle="frequency",
)
_declare(
    "sine-values", "U_m = 2*U_peak/pi; u = U_peak*sin(phi)", RARE, "average instant", idle="frequency",
    U_m=(_U, "!average"), U_peak=(Variable(_U, "Û"), "!peak maximum"), u=(Variable(_U, domain=ANY), "!instant"),
    phi=(Variable(kinds.ANGLE, "φ"), ""),
)
_declare(
    "parallel-impedance", "Z = R*X/sqrt(R**2 + X**2)", RARE, "parallel+impedance", idle="frequency",
    Z=(_R, "!impedance"), R=(_R, "ohmic"), X=(_R, "!reactance capacitive inductive"),
)
_declare(
    "parallel-resonance", "Z = L/(R*C)", RARE, "parallel+resonance+inductance+capacitance",
    Z=(_R, "!impedance resonance"), L=(_L, ""), R=(_R, ""), C=(_C, ""),
)
_declare(
    "series-resonance", "Z = R", RARE, "series+impedance+resonance", idle="inductance capacitance frequency",
    Z=(_R, "!impedance resonance"), R=(_R, ""),
)
_declare(
    "voltage-factor", "v = U2/U1", SPECIAL, "gain ratio", also="op-amp", v=(_N, "!voltage-ratio gain ratio"),
    U1=(_U, f"{_IN} ~peak ~peak-to-peak"), U2=(_U, f"{_OUT} ~peak ~peak-to-peak"),
)
_declare(
    "power-multiple", "v = P2/P1", SPECIAL, "gain ratio", v=(_N, "!power-ratio gain ratio"), P1=(_P, _IN),
    P2=(_P, _OUT),
)
_declare(
    "op-amp-magnitude", "v = R2/R1; v = U2/U1", RARE, "op-amp+absolute op-amp+feedback+gain+en op-amp+peak",
    also="inverting", U1=(_U, f"{_IN} ~peak"), U2=(_U, f"{_OUT} ~peak"), v=(_N, "!gain voltage-ratio ratio"),
    R1=(_R, "first input"), R2=(_R, "second feedback"),
)
_declare(
    "mean-power", "P_m = k*P; k = t/T", RARE, "duty average", t=(_T, ""), T=(_T, "period total"), P_m=(_P, "average"),
    k=(_SHARE, "duty share"), P=(_P, "pep peak transmitter"),
)
_declare(
    "resistor-tolerance", "R_max = R*(1 + k); R_min = R*(1 - k)", RARE, "error", gives="R_max R_min", R=(_R, "~rating"),
    k=(_SHARE, "error share"), R_max=(_R, "maximum"), R_min=(_R, "minimum"),
)
_declare(
    "cycles", "t = n*T; T = 1/f", RARE, "cycles", also="oscilloscope", t=(_T, ""), n=(_N, "!cycles"), T=(_T, "!period"),
    f=(_F, ""),
)
_declare(
    "time-constants", "t = n*tau", RARE, "time-constants", also="charging remaining", t=(_T, ""),
    n=(_N, "!time-constants"), tau=(Variable(_T, "τ"), "!time-constant"),
)
_declare(
    "travel-time", "d = k_v*c0*t", SPECIAL, "travel time+distance time+velocity-factor", d=(_M, "distance"), t=(_T, ""),
    k_v=(Variable(_N, domain=UP_TO_ONE, default=1), "!velocity-factor"),
)
_declare(
    "echo-time", "2*d = k_v*c0*t", RARE, "round-trip", also="travel",
    k_v=(Variable(_N, domain=UP_TO_ONE, default=1), "!velocity-factor"), d=(_M, "distance"), t=(_T, ""),
)
_declare(
    "s-units", "g = 6[dB]*n", RARE, "s-units", also="s-meter", g=(kinds.DECIBEL, "~gain ~loss ~difference"),
    n=(Variable(_N, domain=ANY), "!s-units"),
)
_declare(
    "loss-by-length", "a2 = a1*l2/l1", RARE, "cable+loss", idle="frequency", gives="a2", a2=(_DB, "loss"),
    a1=(_DB, "loss"), l1=(_M, "before"), l2=(_M, "after asked-for"),
)
_declare("loop-side", "l_s = l/4", RARE, "quad+side", l_s=(_M, "!side"), l=(_M, "total"))
_declare("delta-side", "l_s = l/3", RARE, "delta+side", l_s=(_M, "!side"), l=(_M, "total"))
_declare(
    "antenna-efficiency", "eta = R_S/(R_S + R_V)", RARE, "radiation+efficiency", idle="wave-fraction",
    eta=(_SHARE._replace(symbol="η"), "!efficiency"), R_S=(_R, "radiation"), R_V=(_R, "ohmic loss"),
)
_declare(
    "multiplied-deviation", "df2 = df1*f2/f1", RARE, "deviation+oscillator", also="fm harmonic",
    df2=(Variable(_F, "Δf_2"), "!deviation transmitter output"), df1=(Variable(_F, "Δf_1"), "!deviation oscillator"),
    f1=(_F, "oscillator"), f2=(_F, "transmitter output"),
)
_declare(
    "deviation-factor", "df2 = n*df1", RARE, "deviation+harmonic deviation+changed", also="fm", idle="frequency",
    df2=(Variable(_F, "Δf_2"), "!deviation transmitter output"), df1=(Variable(_F, "Δf_1"), "!deviation oscillator"),
    n=(_N, "!harmonic ratio"),
)
_declare(
    "fsk-bandwidth", "B = 1.2*df + R_S*1[Hz]/1[Bd]", RARE, "shift+bandwidth", B=(_F, "!bandwidth"),
    df=(Variable(_F, "Δf"), "shift"), R_S=(kinds.SYMBOL_RATE, ""),
)
_declare("morse-bandwidth", "B = 4[Hz]*v", RARE, "morse+bandwidth", B=(_F, "!bandwidth"), v=(_N, "!words-a-minute"))
_declare(
    "distortion", "k = U_n/U1", RARE, "distortion", idle="frequency number", also="harmonic", k=(_SHARE, "!distortion"),
    U_n=(_U, "harmonic overtone"), U1=(_U, "fundamental"),
)
_declare(
    "selectivity", "k = B1/B2", RARE, "selectivity", idle="decibel", k=(_SHARE, "!selectivity"), B1=(_F, "~bandwidth"),
    B2=(_F, "~bandwidth"),
)
_declare("odd-harmonic", "n = 2*k - 1", RARE, "odd", n=(_N, "harmonic"), k=(_N, "!odd ~ordinal ~harmonic"))
_declare(
    "quadrature-range", "f_max = f_s/2", COMMON + RARE, "quadrature", also="sampling", f_max=(_F, "maximum ~bandwidth"),
    f_s=(_F, "!sampling"),
)
_declare("usable-share", "k = 1 - k_r", RARE, "battery+remaining", k=(_SHARE, "usable"), k_r=(_SHARE, "!remaining"))
_declare(
    "voltage-drop", "dU = U1 - U2", 1.5,
    "drop regulator collector-emitter base-emitter supply+collector battery+output",
    dU=(Variable(_U, "ΔU"), "?drop difference base-emitter"), U1=(_U, f"{_IN} supply total"),
    U2=(_U, f"{_OUT} load collector-emitter"), gives="dU U2",
)
_declare("both-conductors", "l_G = 2*l", RARE, "pair", gives="l_G", l_G=(_M, "total"), l=(_M, ""))
_declare(
    "shortening", "k_v = 1 - k", RARE, "velocity-factor", gives="k_v", k_v=(_N, "velocity-factor"),
    k=(Variable(kinds.SHARE, domain=Domain(0, 0.2)), "!velocity-factor"),
)
_declare(
    "after-time-constants", "k2 = exp(-n); k1 = 1 - k2; U1 = U*k1; U2 = U*k2", RARE, "time-constants",
    also="charging remaining series", gives="k1 k2 U1 U2", idle="resistance capacitance", n=(_N, "!time-constants"),
    k1=(_SHARE, "charging"), k2=(_SHARE, "remaining output"), U=(_U, "supply before ~charging ~remaining"),
    U1=(_U, ">charging"), U2=(_U, ">remaining output"),
)
_declare(
    "voltages-at-right-angles", "U = sqrt(U_R**2 + (U_L - U_C)**2)", RARE,
    "series+coil series+capacitor series+capacitive series+inductive series+filter", idle="frequency", also="resonance",
    U=(_U, "total supply input"), U_R=(_U, "ohmic"), U_L=(_none(_U), "inductive"), U_C=(_none(_U), "capacitive"),
    gives="U U_R",
)
_declare(
    "currents-at-right-angles", "I = sqrt(I_R**2 + (I_L - I_C)**2)", RARE,
    "parallel+coil parallel+capacitor parallel+capacitive parallel+inductive", idle="frequency", also="resonance",
    I=(_I, "total supply input"), I_R=(_I, "ohmic"), I_L=(_none(_I), "inductive"), I_C=(_none(_I), "capacitive"),
    gives="I I_R",
)
_declare(
    "quality-from-edges", "Q = (f1 + f2)/(2*(f2 - f1))", RARE, "quality+cutoff quality+minimum", gives="Q",
    also="resonance series parallel", Q=(_N, "!quality"), f1=(_F, "cutoff minimum"), f2=(_F, "cutoff maximum"),
)
_declare("share-lost", "k = 1 - 10**(-a/10)", RARE, "loss+share", k=(_SHARE, "!loss dissipated"), a=(_DB, "!loss"))
_declare(
    "matched-power", "P = U_0**2/(4*R_i)", RARE, "internal+maximum internal+matching", P=(_P, "!maximum matching"),
    U_0=(_U, "open"), R_i=(_R, "!internal"),
)
_declare(
    "capacitive-divider", "U1 = U*C2/(C1 + C2); U2 = U*C1/(C1 + C2)", RARE, "series+capacitance divider+capacitance",
    gives="U1 U2", U=(_U, "total"), C1=(_C, "first"), C2=(_C, "second"), U1=(_U, ">first"), U2=(_U, ">second"),
)
_declare(
    "slope", "S = dI/dU", RARE, "slope", S=(CONDUCTANCE, "slope"), dI=(Variable(_I, "ΔI"), ""),
    dU=(Variable(_U, "ΔU"), ""),
)
_declare(
    "balun", "Z1 = n*Z2", RARE, "balun", also="transformer", idle="wave-fraction frequency",
    Z1=(_R, "antenna dipole load"), Z2=(_R, "cable coax input transmitter"), n=(_N, "!balun ratio"),
)
_declare(
    "step-up", "N = N_s/N_p; N = U_s/U_p; N = I_p/I_s", RARE, "secondary-to-primary", also="transformer",
    N=(_N, "!turns-ratio ratio"), N_p=(kinds.TURNS, "primary"), N_s=(kinds.TURNS, "secondary"),
    U_p=(_U, "primary input"), U_s=(_U, "secondary output"), I_p=(_I, "primary input"), I_s=(_I, "secondary output"),
)
_declare(
    "current-swing", "I_pp = 2*I_peak", RARE, "peak-to-peak", I_pp=(Variable(_I, "I_SS"), "!peak-to-peak"),
    I_peak=(Variable(_I, "Î"), "!peak maximum"),
)
_declare(
    "resonant-rise", "U_X = Q*U; I_X = Q*I", RARE, "quality+resonance", also="series parallel", gives="U_X I_X",
    Q=(_N, "!quality"), U=(_U, "input supply"), I=(_I, "input supply"), U_X=(_U, ">"), I_X=(_I, ">"),
)
_declare(
    "half-wave-line", "Z_E = Z_A", RARE, "half-wave+cable+input", gives="Z_E",
    idle="resistance wave-fraction frequency", Z_E=(_R, "!input"), Z_A=(_R, "antenna dipole load output"),
)
_declare(
    "two-loads", "R_i = (U1 - U2)/(I2 - I1)", RARE, "internal", gives="R_i", R_i=(_R, "!internal"), U1=(_U, ""),
    U2=(_U, ""), I1=(_I, ""), I2=(_I, ""),
)
_declare(
    "stacked-antennas", "g = g1 + 10*lg(n)", RARE, "antennas", gives="g", g=(kinds.DBI, "antenna-gain gain total"),
    g1=(kinds.DBI, "!antenna-gain gain"), n=(_N, "!antennas ~count"),
)
# fmt: on
