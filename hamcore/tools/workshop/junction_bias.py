"""Whether a diode or a bipolar transistor conducts, from the voltages at its terminals."""

from dataclasses import replace

from hamcore.answer import Answer
from hamcore.calculator import Choice, Variable
from hamcore.entries import Entries
from hamcore.quantities.domains import ANY
from hamcore.quantities.kinds import VOLTAGE
from hamcore.quantities.plausible import Plausible
from hamcore.quantities.showing import show
from hamcore.tools.tool import Tool
from hamcore.tools.tool_messages import ToolMessages

TERMINALS = {"diode": ("U_A", "U_K"), "npn": ("U_B", "U_E", "U_C"), "pnp": ("U_B", "U_E", "U_C")}
_IN_VOLTS = replace(VOLTAGE, shown=("V",))
_SILICON = 0.6
# At room temperature the current changes about fiftyfold over this voltage.
_ONSET = 0.1
# A whole junction, even under load, holds its voltage to less than this above the threshold.
_MOST_ABOVE_THRESHOLD = 0.7
_SATURATED_BELOW = 0.3
_EMITTER_BREAKDOWN = 5


class _Bias:
    def __init__(self, entries: Entries, answer: Answer) -> None:
        self.answer, self.messages, self.numbers = answer, ToolMessages(answer), entries.numbers
        self.threshold = self.numbers.get("U_F", _SILICON)

    def volts(self, value: float) -> str:
        return show(value, VOLTAGE, self.answer.lang, 10, "V")

    def across(self, key: str, first: str, second: str) -> float:
        a, b = self.numbers[first], self.numbers[second]
        # Without the rounding, 2 − 1.4 may miss 0.6.
        self.answer.values[key] = value = round(a - b, 10) + 0.0
        subtracted = f"({self.volts(b)})" if b < 0 else self.volts(b)
        self.messages.step(f"across.{key}", self.volts(value), first=self.volts(a), second=subtracted)
        return value

    def junction(self, part: str, forward: float) -> str:
        """The state of the junction that decides, from its voltage in the forward direction."""
        field, slots = TERMINALS[part][0], {"size": self.volts(abs(forward)), "threshold": self.volts(self.threshold)}
        state = "forward" if forward >= self.threshold else "reverse" if forward < 0 else "below-threshold"
        self.messages.step(f"{part}.rule", **slots)
        self.messages.step(f"junction.{state}", **slots)
        if forward > self.threshold + _MOST_ABOVE_THRESHOLD:
            self.messages.warn("too-high", field, **slots)
        elif forward > 0 and 0 < round(self.threshold - forward, 10) <= _ONSET:
            self.messages.warn("onset", field)
        elif part != "diode" and forward < -_EMITTER_BREAKDOWN:
            self.messages.warn("breakdown", field)
        return state

    def transistor(self, part: str) -> str | None:
        polarity = 1 if part == "npn" else -1
        state = self.junction(part, polarity * self.across("U_BE", "U_B", "U_E"))
        if state != "forward":
            return state
        if "U_C" not in self.numbers:
            return None
        pull = polarity * self.across("U_CE", "U_C", "U_E")
        self.messages.step(f"{part}.collector-{'right' if pull > 0 else 'wrong'}")
        if pull == 0:
            self.messages.warn("no-collector-voltage", "U_C")
        return "collector-wrong" if pull <= 0 else "saturated" if pull < _SATURATED_BELOW else "active"


def _run(entries: Entries, answer: Answer) -> None:
    bias, part = _Bias(entries, answer), entries.choices.get("part")
    missing = [key for key in TERMINALS[part] if key not in bias.numbers] if part else ["part"]
    state = None
    if part and missing in ([], ["U_C"]):
        if "U_F" not in bias.numbers:
            answer.values["U_F"], answer.assumed = _SILICON, ["U_F"]
        state = bias.junction(part, bias.across("U_AK", "U_A", "U_K")) if part == "diode" else bias.transistor(part)
    if state is None:
        answer.needs, answer.missing = bias.messages.say(f"needs.{part or 'part'}"), missing
        return
    conducts = state in ("forward", "active", "saturated")
    answer.values = {"conducts": conducts, "state": state, **answer.values}
    answer.texts["state"] = bias.messages.say(f"states.{state}")
    verdict = f"verdicts.{'diode' if part == 'diode' else 'transistor'}-{'on' if conducts else 'off'}"
    bias.messages.step("conclusion", bias.messages.say(verdict))


_THRESHOLDS = {"silicon": "0.6 V", "germanium": "0.2 V", "schottky": "0.3 V", "led": "1.6 V"}

TOOL: Tool[None] = Tool(
    "junction-bias",
    fields={
        "part": Choice(tuple(TERMINALS)),
        **{key: Variable(VOLTAGE, domain=ANY) for key in ("U_A", "U_K", "U_B", "U_E", "U_C")},
        "U_F": Variable(
            VOLTAGE,
            default=_SILICON,
            plausible=Plausible(0.05, 5, units=("mV", "V")),
            presets=tuple((f"junction_bias.junction-bias.presets.{kind}", text) for kind, text in _THRESHOLDS.items()),
        ),
        **{key: Variable(_IN_VOLTS, domain=ANY, result_only=True) for key in ("U_AK", "U_BE", "U_CE")},
    },
    run=_run,
    example={"part": "npn", "U_B": "1.9 V", "U_E": "1.2 V", "U_C": "7.5 V"},
    settings=("part",),
    folded=("U_F",),
    related=("transistor-dc", "transistor-bias", "series-resistor"),
    order=22,
)
