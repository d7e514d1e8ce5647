"""Where a result can be carried on to: the related calculators that take a value of its kind."""

from functools import cache

from hamcore import catalog
from hamcore.calculator import Calculator, Variable

_MOST_TARGETS = 8
_MOST_ROLES = 2


@cache
def neighbours(calculator_id: str) -> list[Calculator]:
    """The calculators that it names as related, then those that name it."""
    naming = [other.id for other in catalog.calculators() if calculator_id in other.related]
    return [catalog.get(other) for other in dict.fromkeys([*catalog.get(calculator_id).related, *naming])]


def _roles(key: str, variable: Variable, target: Calculator) -> list[str]:
    def fits(other: Variable) -> bool:
        # Plain numbers have too many meanings; only the same range makes it likely that they are the same thing.
        same_meaning = variable.kind.name != "number" or (variable.domain and other.domain == variable.domain)
        return other.kind.name == variable.kind.name and bool(same_meaning) and not other.result_only

    keys = [other for other, field in target.variables.items() if fits(field)]
    # X_L most likely goes on as X_L or X, and R_total as R.
    stem = key.split("_")[0]
    alike = [other for other in keys if other.split("_")[0].rstrip("0123456789") == stem.rstrip("0123456789")]
    return [key] if key in keys else (alike or keys)[:_MOST_ROLES]


def carry_targets(calculator: Calculator, lang: str) -> dict[str, list[tuple[str, str, str, str]]]:
    """For each key: the path, key, title and label of the fields that take its value."""
    return {
        key: [
            (f"{target.section}/{target.id}/", role, target.words(lang)["title"], target.label(role, lang))
            for target in neighbours(calculator.id)
            for role in _roles(key, variable, target)
        ][:_MOST_TARGETS]
        for key, variable in calculator.variables.items()
    }
