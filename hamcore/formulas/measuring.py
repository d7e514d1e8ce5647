"""Meters and their accuracy."""

from hamcore.answer import Answer
from hamcore.calculator import Variable
from hamcore.entries import Entries
from hamcore.messages import InputError
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import NOT_NEGATIVE, Domain
from hamcore.quantities.kinds import Kind
from hamcore.quantities.showing import show
from hamcore.solver.declaration import Condition
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, EXAM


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
