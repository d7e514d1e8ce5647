import pytest

from hamcore.calculator import Variable
from hamcore.quantities.kinds import LENGTH
from hamcore.solver.formula import Formula
from hamcore.tools.tool import Tool


@pytest.mark.parametrize("key", ["h", "q", "embed"])
def test_neither_a_formula_nor_a_tool_may_have_a_key_of_the_site(key):
    fields = dict.fromkeys((key, "d"), Variable(LENGTH))
    with pytest.raises(ValueError, match="mast: h, q and embed cannot be keys"):
        Formula("mast", f"{key} = 2*d", fields=fields, example={}, sources=())
    with pytest.raises(ValueError, match="mast: h, q and embed cannot be keys"):
        Tool("mast", fields=fields, run=print, example={})
