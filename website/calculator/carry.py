"""Where a result can be carried on to: the related calculators that take a value of its meaning."""

from functools import cache

from hamcore import catalog
from hamcore.calculator import Calculator
from hamcore.solver.parts import PartsFormula
from website.calculator.same_meaning import PLAIN_KINDS, may_go

_MOST_TARGETS = 10
_MOST_ROLES = 2
_TAKES_ANY_UNIT = "prefixes"


@cache
def neighbours(calculator_id: str) -> list[Calculator]:
    """The calculators that it names as related, then those that name it."""
    naming = [other.id for other in catalog.calculators() if calculator_id in other.related]
    return [catalog.get(other) for other in dict.fromkeys([*catalog.get(calculator_id).related, *naming])]


def _roles(source: Calculator, key: str, target: Calculator) -> list[str]:
    kind = source.variables[key].kind

    def fits(role: str) -> bool:
        # Some tools take their kind from the value's unit.
        other = target.fitted_to({role: f"1 {kind.unit}"}, "en").variables[role]
        if other.result_only or other.kind.name != kind.name:
            return False
        if target.id == _TAKES_ANY_UNIT:
            return kind.name != "number"
        return kind.name in PLAIN_KINDS or may_go(f"{source.id}.{key}", f"{target.id}.{role}")

    if isinstance(target, PartsFormula):
        return [role for role in (target.parts[0], target.total) if fits(role)]
    keys = [role for role in target.variables if fits(role)]
    # A field for watts takes dBm too, so its twin for levels would only repeat the offer.
    plain = [role for role in keys if not target.variables[role].kind.decibels]
    return [key] if key in keys else (plain or keys)[:_MOST_ROLES]


def carry_targets(calculator: Calculator, lang: str) -> dict[str, list[tuple[str, str, str, str]]]:
    """For each key: the path, key, title and label of the fields that take its value."""
    return {
        key: [
            (f"{target.section}/{target.id}/", role, target.words(lang)["title"], target.label(role, lang))
            for target in neighbours(calculator.id)
            for role in _roles(calculator, key, target)
        ][:_MOST_TARGETS]
        for key in calculator.variables
    }
