"""Meters and their accuracy."""

from collections.abc import Iterator

from hamcore.answer import Answer
from hamcore.calculator import Variable
from hamcore.entries import Entries
from hamcore.formulas.sidelines import SidelineFormula
from hamcore.messages import InputError, Notice
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import AT_LEAST_ONE, NOT_NEGATIVE, UP_TO_ONE, Domain
from hamcore.quantities.kinds import Kind
from hamcore.quantities.showing import show
from hamcore.solver.declaration import Condition, Known
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, EXAM

_DIVISION = ("div", "divs", "division", "divisions", "Teil", "Teile", "Skt", "Kästchen", "carreau", "carreaux")
_PER_DIVISION = tuple(f"/{word}" for word in _DIVISION)
_DIVISIONS = Variable(kinds.NUMBER, suffixes=_DIVISION, plausible=plausible.Plausible(0.05, 20))


def _presets(*texts: str) -> tuple[tuple[str, str], ...]:
    return tuple(("", text) for text in texts)


def _odd_diodes(known: Known) -> Iterator[Notice]:
    if round(known.numbers.get("diodes", 1), 2) not in (1, 2):
        yield Notice.of(known.lang, "measuring.diode-detector.messages.one-or-two", "diodes")


class _ScopeFormula(SidelineFormula):
    sideline = frozenset({"n_x", "t_div", "T", "f"})


class _MeterFormula(Formula):
    """Its two readings may be in any unit, but in the same one."""

    def solve(self, entries: Entries) -> Answer:
        readings = {key: entries.readings[key] for key in ("full_scale", "reading") if key in entries.readings}
        units = {reading.shown[-1] for reading in readings.values() if reading.shown[-1] in "VAWΩ"}
        if len(units) > 1:
            raise InputError.of(entries.lang, self.message_path("different-units"), "reading")
        answer = super().solve(entries)
        for key in {"full_scale", "reading"} & set(answer.derived) if units else ():
            answer.texts[key] = show(answer.numbers[key], Kind("", min(units), "", "µmk"), entries.lang)
        return answer


FORMULAS = [
    Formula(
        "meter-sensitivity",
        "sensitivity = R_i/U_i",
        "sensitivity = 1/I_i",
        fields={
            "I_i": Variable(kinds.CURRENT, plausible=plausible.TINY_CURRENT),
            "U_i": Variable(kinds.VOLTAGE),
            "sensitivity": Variable(kinds.OHMS_PER_VOLT, "E_MESS"),
            "R_i": Variable(kinds.RESISTANCE),
        },
        example={"I_i": "50 µA", "U_i": "15 V"},
        sources=(BNETZA, BAKOM),
        related=("voltmeter-range", "loaded-divider", "meter-error"),
    ),
    Formula(
        "voltmeter-range",
        "R_v = (U - U_m)/I_m",
        "R_v = R_m*(n - 1)",
        further=("n = U/U_m", "U_m = R_m*I_m"),
        fields={
            "U": Variable(kinds.VOLTAGE),
            "I_m": Variable(kinds.CURRENT, "I_M", plausible=plausible.TINY_CURRENT),
            "R_m": Variable(kinds.RESISTANCE, "R_M"),
            "R_v": Variable(kinds.RESISTANCE, "R_V"),
            "U_m": Variable(kinds.VOLTAGE, "U_M"),
            "n": Variable(kinds.NUMBER, domain=Domain(1)),
        },
        refuse=(Condition("range-not-larger", "U <= U_m", "U"),),
        example={"U": "15 V", "I_m": "100 µA", "R_m": "1.2 kΩ"},
        sources=(BAKOM,),
        related=("ammeter-range", "meter-sensitivity", "voltage-divider"),
        diagram="voltmeter",
    ),
    Formula(
        "ammeter-range",
        "R_p = R_m*I_m/(I - I_m)",
        "R_p = R_m/(n - 1)",
        further=("n = I/I_m",),
        fields={
            "I": Variable(kinds.CURRENT),
            "I_m": Variable(kinds.CURRENT, "I_M", plausible=plausible.TINY_CURRENT),
            "R_m": Variable(kinds.RESISTANCE, "R_M"),
            "R_p": Variable(kinds.RESISTANCE, "R_P"),
            "n": Variable(kinds.NUMBER, domain=Domain(1)),
        },
        refuse=(Condition("range-not-larger", "I <= I_m", "I"),),
        example={"I": "25 A", "I_m": "1 mA", "R_m": "100 Ω"},
        sources=(BAKOM,),
        related=("voltmeter-range", "current-divider"),
        diagram="ammeter",
    ),
    _MeterFormula(
        "meter-error",
        "error = accuracy_class/100*full_scale/reading",
        fields={
            "accuracy_class": Variable(kinds.ACCURACY_CLASS, "G"),
            "full_scale": Variable(kinds.METER_VALUE, "W_E"),
            "reading": Variable(kinds.METER_VALUE, "W_M"),
            "error": Variable(kinds.SHARE, "F_W", plus_minus=True),
        },
        refuse=(Condition("beyond-full-scale", "reading > full_scale", "reading"),),
        example={"accuracy_class": "2.5", "full_scale": "50 V", "reading": "13.8 V"},
        settings=("accuracy_class",),
        sources=(BNETZA, BAKOM),
        related=("meter-sensitivity", "frequency-accuracy"),
    ),
    _ScopeFormula(
        "scope-reading",
        "U_pp = n_y*U_div*probe",
        "U_peak = U_pp/2",
        "T = n_x*t_div",
        "f = 1/T",
        fields={
            "n_y": _DIVISIONS,
            "U_div": Variable(kinds.VOLTAGE, presets=_presets("0.5 V", "1 V", "2 V", "5 V"), suffixes=_PER_DIVISION),
            "probe": Variable(
                kinds.NUMBER, "k", default=1, presets=_presets("1", "10"), plausible=plausible.Plausible(0, 1e4)
            ),
            "U_pp": Variable(kinds.VOLTAGE, "U_SS", measure="peak-to-peak"),
            "U_peak": Variable(kinds.VOLTAGE, "Û", measure="peak"),
            "n_x": _DIVISIONS,
            "t_div": Variable(kinds.TIME, presets=_presets("2 µs", "50 µs", "0.2 ms", "5 ms"), suffixes=_PER_DIVISION),
            "T": Variable(kinds.TIME),
            "f": Variable(kinds.FREQUENCY),
        },
        refuse=(Condition("probe-divides", "probe < 1", "probe"),),
        example={"n_y": "4.5", "U_div": "2 V", "n_x": "5", "t_div": "0.2 ms"},
        sources=(EXAM,),
        related=("sine-voltage", "peak-envelope-power", "period", "phase-angle", "meter-error"),
        plot="scope",
    ),
    Formula(
        "diode-detector",
        "U_dc = diodes*(tap*U_peak - U_F)",
        "P = U_peak**2/(2*R)",
        goal="P",
        fields={
            "U_dc": Variable(kinds.VOLTAGE, "U_A"),
            "U_F": Variable(
                kinds.VOLTAGE,
                domain=NOT_NEGATIVE,
                presets=_presets("0.25 V", "0.4 V", "0.7 V"),
                plausible=plausible.Plausible(0.01, 3, units=("mV", "V")),
            ),
            "diodes": Variable(kinds.NUMBER, "n", AT_LEAST_ONE, default=1, exact=True),
            "tap": Variable(kinds.NUMBER, "k", UP_TO_ONE, default=1),
            "R": Variable(kinds.RESISTANCE, default=50),
            "U_peak": Variable(kinds.VOLTAGE, "Û", measure="peak"),
            "P": Variable(kinds.POWER),
        },
        refuse=(Condition("below-threshold", "tap*U_peak <= U_F", "U_peak"),),
        warn=(Condition("near-threshold", "U_dc < diodes*U_F", "U_dc"),),
        remarks=(_odd_diodes,),
        example={"U_dc": "22 V", "U_F": "0.4 V"},
        settings=("U_F",),
        sources=(EXAM,),
        related=("peak-envelope-power", "sine-voltage", "voltage-divider", "equal-resistors", "meter-error"),
        diagram="diode-detector",
    ),
    Formula(
        "frequency-accuracy",
        "df = f*tolerance",
        further=("f_min = f - df", "f_max = f + df"),
        fields={
            "f": Variable(kinds.FREQUENCY, exact=True, plausible=plausible.TUNED_FREQUENCY),
            "tolerance": Variable(kinds.TOLERANCE, "δ", Domain(0, 1, with_low=True)),
            "df": Variable(kinds.FREQUENCY, "Δf", NOT_NEGATIVE, plus_minus=True, plausible=plausible.FREQUENCY_SHIFT),
            "f_min": Variable(kinds.FREQUENCY, exact=True, plausible=plausible.TUNED_FREQUENCY),
            "f_max": Variable(kinds.FREQUENCY, exact=True, plausible=plausible.TUNED_FREQUENCY),
        },
        refuse=(Condition("edges-swapped", "f_min > f_max", "f_min"),),
        warn=(Condition("large-tolerance", "tolerance > 0.05", "tolerance"),),
        example={"f": "432.2 MHz", "tolerance": "2.5 ppm"},
        settings=("tolerance",),
        sources=(EXAM,),
        related=("harmonics", "meter-error"),
    ),
]
