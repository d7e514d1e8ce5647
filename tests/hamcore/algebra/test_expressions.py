import pytest

from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.isolate import isolate
from hamcore.algebra.parse import parse_expression, parse_relation
from hamcore.algebra.typeset import PlainText


@pytest.mark.parametrize(
    ("text", "value"),
    [("10**-2*x", 0.04), ("8/-2*x", -16), ("-x**2", -16), ("2**3**2", 512), ("9 - x - 1", 4), ("x/2[mW]", 2000)],
)
def test_operators_bind_as_in_python(text, value):
    assert evaluate(parse_expression(text), {"x": 4}) == pytest.approx(value)


@pytest.mark.parametrize("text", ["a +", "(a", "a b", "a $ b"])
def test_a_slip_in_a_declaration_is_an_error(text):
    with pytest.raises(SyntaxError):
        parse_expression(text)


@pytest.mark.parametrize(
    ("relation", "key", "written"),
    [
        ("s = (1 + r)/(1 - r)", "r", ["(s − 1) / (s + 1)"]),
        ("U2/U = R2/(R1 + R2)", "R2", ["R1 · U2 / (U − U2)"]),
        ("1/R = 1/R1 + 1/R2 + 1/R3", "R2", ["1 / (1 / R − 1 / R3 − 1 / R1)"]),
        ("a = -20*lg(r)", "r", ["10^(−a / 20)"]),
        ("d = abs(a - b)", "b", ["a − d", "a + d"]),
    ],
)
def test_rearranges_as_a_teacher_would(relation, key, written):
    assert [PlainText("en").expression(found.expression) for found in isolate(parse_relation(relation), key)] == written
