"""Formulas solved for a key without numbers, and the steps that a result rests on."""

import pytest

from hamcore import catalog, solve
from hamcore.solver.rearranging import rearranged


@pytest.mark.parametrize(
    ("formula", "key", "known", "solved"),
    [
        ("ohms-law", "R", (), "R = U / I"),
        ("power", "R", ("P", "I"), "R = P / I²"),
        ("power", "U", ("P", "R"), "U = √(P · R)"),
        ("wavelength", "f", ("wavelength",), "f = c0 · k_v / λ"),
    ],
)
def test_the_known_keys_choose_the_relation(formula, key, known, solved):
    assert rearranged(catalog.get(formula), key, known).result == solved


def test_a_key_that_does_not_follow_is_refused():
    with pytest.raises(ValueError, match="gives R from P"):
        rearranged(catalog.get("power"), "R", ["P"])


def test_only_the_steps_that_a_key_rests_on():
    answer = solve("inductive-reactance", L="1 µH", f="7 MHz", I="1 A")
    assert [step.key for step in answer.steps_to(["X_L"])] == ["omega", "X_L"]
