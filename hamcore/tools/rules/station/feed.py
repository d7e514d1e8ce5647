"""From the transmitter to the radiated power, at the frequency where the cable loses least."""

from hamcore.answer import Step
from hamcore.formulas import formulas_of
from hamcore.formulas.cable_figures import CABLE, origin_of
from hamcore.quantities.kinds import DIPOLE_GAIN_DBI
from hamcore.tables.cables import ALL_CABLES, NAMED_CABLES
from hamcore.tables.usual_antennas import USUAL_ANTENNAS
from hamcore.tools.rules.inquiry import NOTE, Finding
from hamcore.tools.rules.station.case import Case
from hamcore.words import entry

_ERP = formulas_of("antennas")["erp-eirp"]
_CABLE_LOSS = formulas_of("lines")["cable-loss"]
_SAME_GAIN_DB = 0.05
# The exam chart shows more loss than these have, which would make a distance too short.
MAKERS_FIGURE_FOR = {"rg213": "rg213-mp"}


def derive_radiated_power(case: Case) -> None:
    if case.band:
        case.take("f_low", case.span.low, "lower-edge")
    case.known["f_low"] = case.span.low
    _gain(case)
    _cable(case)
    case.assume("a")
    case.interim("a_total = a_cable + a")
    case.interim("P_ant = P_tx*10**(-a_total/10)")
    case.borrow(_ERP, {"P_tx": "P_tx", "a": "a_total", "g_d": "g_d"}, {"P_erp": "P_erp", "P_eirp": "P_eirp"})
    case.publish("P_ant", "P_erp", "P_eirp")


def _gain(case: Case) -> None:
    known = case.known
    if "g_i" in known and "g_d" in known:
        if abs(known["g_i"] - known["g_d"] - DIPOLE_GAIN_DBI) > _SAME_GAIN_DB:
            raise case.conflict([key for key in case.entries.order if key in ("g_i", "g_d")])
        known["g_i"] = max(known["g_i"], known["g_d"] + DIPOLE_GAIN_DBI)
        known["g_d"] = known["g_i"] - DIPOLE_GAIN_DBI
    elif "g_d" in known:
        case.result("g_i = g_d + 2.15[dB]")
    else:
        if "g_i" not in known:
            usual = USUAL_ANTENNAS[case.choices["antenna"]]
            assert usual.gain_dbi is not None
            case.argue("g_i", usual.gain_dbi, f"gain-of-{usual.source}")
            case.note("usual-gain")
        case.result("g_d = g_i - 2.15[dB]")


def _cable(case: Case) -> None:
    known = case.known
    if "cable" not in case.choices or "l" not in known:
        if "a_cable" not in known:
            case.argue("a_cable", 0.0, "no-cable")
        return
    typed = known.get("a_cable")
    _named_cable(case)
    if typed is not None:
        case.take("a_cable", min(typed, known["a_cable"]), "lesser-loss")
        case.caution("two-losses", "a_cable", value=case.show("a_cable"))
    else:
        case.publish("a_cable")


def _named_cable(case: Case) -> None:
    name = MAKERS_FIGURE_FOR.get(case.choices["cable"], case.choices["cable"])
    cable, label, f = ALL_CABLES[name], entry(case.lang, CABLE.labels)[name], case.span.low
    if name in NAMED_CABLES:
        source = case.say("cable-by-maker", cable=label, origin=origin_of(name, case.lang))
        case.add(Finding(NOTE, "cable-by-maker", source, ""))
        if NAMED_CABLES[name].is_extrapolated(f):
            case.note("cable-extrapolated")
    else:
        source = case.say("cable-by-chart", cable=label)
        case.caution("cable-by-chart", "cable", cable=label)
    loss = cable.loss_at(f)
    if loss is None:
        case.caution("cable-unknown", "cable")
        case.take("a_cable", 0.0, "cable-unknown")
        return
    case.known["a_100"] = loss
    case.answer.steps.append(Step("a_100", case.show("a_100"), text=source))
    case.borrow(_CABLE_LOSS, {"a_100": "a_100", "l": "l"}, {"a": "a_cable"})
