"""A step as plain text: for `Answer.to_dict` and the command line."""

from collections.abc import Mapping
from typing import Any

from hamcore.algebra.tree import Node, name
from hamcore.algebra.typeset import PlainText
from hamcore.algebra.unfold import unfold
from hamcore.form import Form
from hamcore.quantities.units import Unit
from hamcore.words import say
from hamcore.working.figures import figures
from hamcore.working.keystrokes import keystrokes
from hamcore.working.step import Step


def step_as_dict(step: Step, form: Form, stated: Mapping[str, Unit], lang: str) -> dict[str, Any]:
    if step.working is None:
        return {"key": step.key, "text": step.text, "result": step.result}
    relations, solution, _, general = step.working
    setter = PlainText(lang, form.symbols)

    def chain(*nodes: Node) -> str:
        return " = ".join(map(setter.expression, nodes))

    written: dict[str, Any] = {
        "key": step.key,
        "relation": "; ".join(chain(left, right) for left, right, _ in relations),
        "operations": [
            {
                "operation": say(lang, f"working.operations.{does}", operand=setter.term(by) if by else ""),
                "equation": chain(left, right),
            }
            for does, by, left, right in unfold(relations, step.key, solution)
        ],
        "rearranged": chain(name(step.key), solution),
    }
    if not general:
        conversions, substituted, calculated, _ = figures(step, form.variables, stated)
        written["conversions"] = [chain(*conversion) for conversion in conversions]
        written["substituted"] = chain(name(step.key), substituted)
        if calculated:
            written |= {"calculated": chain(calculated), "keystrokes": keystrokes(substituted, lang)}
    return written | {"result": step.result}


def step_as_lines(step: Step, form: Form, stated: Mapping[str, Unit], lang: str, *, keys: bool = False) -> list[str]:
    """With `keys`, the keys to press come last."""
    if step.working is None:
        return [step.text + (f" → {step.result}" if step.result else "")]
    written = step_as_dict(step, form, stated, lang)
    width = max((len(line["equation"]) for line in written["operations"]), default=0)
    lines = [written["relation"] or written["rearranged"]]
    lines += [f"{line['equation']:<{width}}  ({line['operation']})" for line in written["operations"]]
    if step.working.general:
        return lines
    sign = figures(step, form.variables, stated).sign
    calculated = f" = {written['calculated']}" if sign and "calculated" in written else ""
    lines += [*written["conversions"], f"{written['substituted']}{calculated} {sign or '='} {step.result}"]
    if keys and "keystrokes" in written:
        lines.append(say(lang, "working.keys.title") + say(lang, "core.colon") + " ".join(written["keystrokes"]))
    return lines
