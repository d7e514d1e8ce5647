"""A what-if's outcome as a headline, bars and typeset steps. The tool's page and the formulas' section share these."""

from hamcore.algebra.typeset import MathML
from hamcore.quantities.showing import show_number
from hamcore.tools.workshop.what_if.lines import SYMBOL, Line
from hamcore.tools.workshop.what_if.outcome import Outcome
from website.plots.lettering import lettering
from website.tools.sketch import BarPair, bars
from website.views.markup import Html, join, tag
from website.views.maths import side, symbol
from website.words import say


def verdict(outcome: Outcome) -> Html:
    """Such as `L rises`."""
    answer = outcome.answer
    verb = outcome.messages.say(f"directions.{answer.values['direction']}")
    return join(symbol(outcome.formula.symbols[outcome.watched]), " ", verb)


def sizes(outcome: Outcome) -> list[str]:
    """How much, in each way that is known."""
    answer = outcome.answer
    if answer.void:
        return [say(answer.lang, "core.void")]
    told = [f"× {answer.show('factor')}"] if "factor" in answer.values else []
    told += [answer.show(key) for key in ("percent", "difference") if key in answer.values]
    if "after" in answer.values:
        told.append(say(answer.lang, "view.what-if.then", value=answer.show("after")))
    return told


def picture(outcome: Outcome) -> Html:
    factors: dict[str, float | None] = dict.fromkeys(outcome.changed[:2], outcome.change.factor)
    factors[outcome.watched] = outcome.answer.numbers.get("factor")
    symbols, pairs = outcome.formula.symbols, []
    for key, factor in factors.items():
        if not factor or factor < 0 or outcome.answer.void:
            return Html()
        texts = (say(outcome.lang, "view.what-if.before"), f"× {show_number(factor, outcome.lang)}")
        pairs.append(BarPair((lettering(symbols[key]), None), (1, factor), texts))
    return bars(pairs)


def steps(outcome: Outcome) -> Html:
    setter = MathML(outcome.lang, outcome.formula.symbols)
    return tag("ol", (_step(line, setter) for line in outcome.lines.written), class_="steps")


def _with_symbols(text: str) -> Html:
    return join(symbol(piece) if position % 2 else piece for position, piece in enumerate(SYMBOL.split(text)))


def _step(line: Line, setter: MathML) -> Html:
    sentence = _with_symbols(line.text)
    result = tag("strong", _with_symbols(line.result), class_="step__result") if line.result else None
    if not line.sides:
        return tag("li", tag("p", sentence, [" → ", result] if result else None, class_="step__text"))
    sides = [side(setter, node, "=" if position else "") for position, node in enumerate(line.sides)]
    ending = tag("span", "= ", result, class_="step__outcome") if result else None
    return tag("li", tag("p", sentence, class_="step__text"), tag("div", tag("span", sides, ending, class_="equation")))
