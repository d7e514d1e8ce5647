"""A tool's arithmetic, written as relations, so that its steps are shown as a formula's are."""

from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.parse import parse_relation
from hamcore.algebra.tree import names
from hamcore.answer import Answer, Step, Working
from hamcore.tools.tool_messages import ToolMessages


class Calculation(ToolMessages):
    """`known` has the given and the calculated numbers. Each key is one of the tool's variables, or a constant."""

    def __init__(self, answer: Answer) -> None:
        super().__init__(answer)
        self.known = answer.numbers

    def assume(self, key: str) -> None:
        """The key takes its default, unless it is known."""
        default = self.answer.calculator.variables[key].default
        if key not in self.known and default is not None:
            self.known[key] = self.answer.values[key] = float(default)
            self.answer.assumed.append(key)

    def interim(self, text: str) -> float:
        """Works out the left side for later steps only."""
        relation = parse_relation(text)
        key, solution = relation.left.name, relation.right
        numbers = {name: self.known[name] for name in names(solution) if name != "pi"}
        value = self.known[key] = evaluate(solution, numbers) + 0.0
        self.answer.steps.append(Step(key, self.show(key), Working((relation,), solution, numbers)))
        return value

    def result(self, text: str) -> float:
        """Works out the left side as a value of the answer."""
        value = self.answer.values[parse_relation(text).left.name] = self.interim(text)
        return value

    def argue(self, key: str, value: float, code: str, /, **slots: object) -> None:
        """A value of the answer that follows from a sentence."""
        self.known[key] = self.answer.values[key] = value
        self.answer.steps.append(Step(key, self.answer.show(key), text=self.say(code, **slots)))

    def show(self, key: str) -> str:
        return self.answer.calculator.variables[key].show(self.known[key], self.lang)
