"""Where a result can be carried on to: the related calculators that take a value of its kind."""

from functools import cache

from hamcore import catalog
from hamcore.calculator import Calculator
from hamcore.solver.parts import PartsFormula

_MOST_TARGETS = 10
_MOST_ROLES = 2


@cache
def neighbours(calculator_id: str) -> list[Calculator]:
    """The calculators that it names as related, then those that name it."""
    naming = [other.id for other in catalog.calculators() if calculator_id in other.related]
    return [catalog.get(other) for other in dict.fromkeys([*catalog.get(calculator_id).related, *naming])]


def _roles(source: Calculator, key: str, target: Calculator) -> list[str]:
    variable = source.variables[key]

    def fits(role: str) -> bool:
        # Some tools take their kind from the value's unit.
        other = target.fitted_to({role: f"1 {variable.kind.unit}"}, "en").variables[role]
        # Plain numbers have too many meanings; only the same range makes it likely that they are the same thing.
        same_number = other.kind is variable.kind and variable.domain is not None and other.domain == variable.domain
        # What the source tells apart stays apart: an ERP is not offered as an EIRP.
        is_another = role != key and role in source.variables
        same_kind = same_number if variable.kind.name == "number" else other.kind.name == variable.kind.name
        return same_kind and not is_another and not other.result_only

    # Of several parts the first is enough.
    later_parts = target.parts[1:] if isinstance(target, PartsFormula) else []
    keys = [role for role in target.variables if role not in later_parts and fits(role)]
    # X_L most likely goes on as X_L or X, and R_total as R.
    alike = [role for role in keys if _letter(role) == _letter(key)]
    return [key] if key in keys else (alike or keys)[:_MOST_ROLES]


def _letter(key: str) -> str:
    return key.split("_")[0].rstrip("0123456789")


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
