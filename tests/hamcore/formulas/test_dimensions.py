"""Pint checks that both sides of every relation, and every term of a sum, have the same dimension."""

import pint
import pytest

from hamcore import catalog
from hamcore.algebra.parse import parse_relation
from hamcore.tables.constants import CONSTANTS

UNITS = pint.UnitRegistry()
ONE = UNITS.dimensionless.dimensionality


def dimension(node, known):
    if node.op == "name":
        return known[node.name]
    if node.op == "number":
        return ONE if node.name in ("", "dB") else UNITS.Unit(node.name).dimensionality
    first, *rest = (dimension(arg, known) for arg in node.args)
    if node.op in ("+", "-"):
        assert first == rest[0]
    if node.op in ("+", "-", "neg", "abs"):
        return first
    if node.op in ("*", "/"):
        return first * rest[0] if node.op == "*" else first / rest[0]
    if node.op == "sqrt":
        return first**0.5
    if node.op == "^" and node.args[1].op == "number":
        return first ** node.args[1].value
    assert all(each == ONE for each in (first, *rest))
    return ONE


@pytest.mark.parametrize("formula", list(catalog.formulas()), ids=lambda formula: formula.id)
def test_relations_are_dimensionally_sound(formula):
    units = {key: variable.kind.pint for key, variable in formula.variables.items()}
    units |= {key: constant.unit for key, constant in CONSTANTS.items()} | {"pi": ""}
    known = {key: UNITS.Unit(unit).dimensionality for key, unit in units.items()}
    relations = [*formula.all_relations, *([formula.exchange.new] if formula.exchange else [])]
    relations += [text for cases in formula.cases.values() for texts in cases.values() for text in texts]
    for text in relations:
        left, right, _ = parse_relation(text)
        assert dimension(left, known) == dimension(right, known), text


def test_a_wrong_relation_would_be_noticed():
    known = {"U": UNITS.volt.dimensionality, "R": UNITS.ohm.dimensionality, "I": UNITS.ampere.dimensionality}
    left, right, _ = parse_relation("U = R/I")
    assert dimension(left, known) != dimension(right, known)
