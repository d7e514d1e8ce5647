"""The impedance at the input as an analyser prints it, and its Smith chart."""

from hamcore.answer import Answer
from hamcore.quantities.kinds import RESISTANCE
from hamcore.quantities.showing import show
from hamcore.tools.workshop.line_input import TOOL
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.calculator.summary import sentence
from website.tools.facts import fact, facts
from website.tools.headline import headline
from website.tools.line_input.smith_chart import smith_chart
from website.words import say


def _impedance(answer: Answer) -> str:
    reactance = answer.numbers["X_in"]
    imaginary = f" {'+' if reactance > 0 else '−'} j{show(abs(reactance), RESISTANCE, answer.lang)}"
    return answer.show("R_in") + (imaginary if reactance else "")


def extend(response: Response, attempt: Attempt) -> None:
    answer, lang, regions = attempt.answer, attempt.lang, response["regions"]
    if answer is None:
        return
    if answer.needs:
        regions["summary"] = sentence(answer.needs)
        return
    regions["facts"] = facts(fact(answer, key) for key in ("level_load", "level_in", "character"))
    main = _impedance(answer) if "R_in" in answer.values else answer.show("level_in")
    headline(response, answer, main, say(lang, "view.line-input.at-input"))
    if journey := TOOL.details(answer):
        regions["drawing"] = smith_chart(journey, lang, say(lang, "view.line-input.chart", impedance=main))
