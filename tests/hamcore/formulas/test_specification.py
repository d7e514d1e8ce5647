"""The declarations against an independent list of each page's relations, keys and defaults."""

import json
import random
import re
from pathlib import Path

import pytest

from hamcore import catalog
from hamcore.solver.sources import sources_from
from tests.support.oracle import bare, consistent_values, holds

SPECIFICATION = json.loads((Path(__file__).parent / "specification.json").read_text("utf-8"))


@pytest.mark.parametrize("formula_id", SPECIFICATION)
def test_formula_is_as_specified(formula_id):
    wanted, formula = SPECIFICATION[formula_id], catalog.get(formula_id)
    assert formula.sources == sources_from(wanted["sources"])
    assert {k: v.default for k, v in formula.variables.items() if v.default is not None} == wanted["defaults"]
    assert all(formula.variables[key].kind.decibels for key in wanted["decibels"])
    # The first option of `side` is the upper one.
    values = consistent_values(bare(formula), random.Random(1)) | {"side": 1}
    for relation in wanted["relations"]:
        written_out = re.sub(
            r"sum\((\w)\)", r"\g<1>1 + \g<1>2", re.sub(r"recip\((\w)\)", r"1/\g<1>1 + 1/\g<1>2", relation)
        )
        assert holds(written_out, values), relation
