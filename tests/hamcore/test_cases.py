import json
import math
from pathlib import Path

import pytest

import hamcore

CASES = [
    json.loads(line)
    for path in sorted((Path(__file__).parents[1] / "cases").glob("*.jsonl"))
    for line in path.read_text("utf-8").splitlines()
]


def run(case):
    answer = {"values": {}}
    for step in case["steps"]:
        given = {k: answer["values"][v[1:]] if v.startswith("$") else v for k, v in step["given"].items()}
        answer = hamcore.solve(step["calculator"], **given).to_dict()
    return json.loads(json.dumps(answer, allow_nan=False))


@pytest.mark.parametrize(
    "case", [case for case in CASES if not {"error", "doubt"} & set(case)], ids=lambda case: case["id"]
)
def test_answer(case):
    answer = run(case)
    assert wrong_values(answer, case) == {}
    codes = [warning["code"] for warning in answer["warnings"]]
    assert "implausible" not in codes
    assert "warning" not in case or case["warning"] in codes


def agrees(found, wanted, rel):
    if type(wanted) not in (int, float):
        return found == wanted
    return type(found) in (int, float) and math.isclose(found, wanted, rel_tol=rel, abs_tol=0 if wanted else 1e-9)


def wrong_values(answer, case):
    values = answer["values"]
    return {
        key: (values.get(key), wanted)
        for key, wanted in case["expect"].items()
        if key not in values or not agrees(values[key], wanted, case.get("rel"))
    }


@pytest.mark.parametrize("case", [case for case in CASES if "doubt" in case], ids=lambda case: case["id"])
def test_what_is_easy_to_misread_is_right_or_refused_or_in_doubt(case):
    try:
        answer = run(case)
    except hamcore.InputError as error:
        assert error.field in case["steps"][-1]["given"]
        return
    is_right = "expect" in case and not wrong_values(answer, case)
    assert is_right or (answer["warnings"] and answer["values"].get("allowed") is not True)


@pytest.mark.parametrize("case", [case for case in CASES if "error" in case], ids=lambda case: case["id"])
def test_refusal(case):
    with pytest.raises(hamcore.InputError) as refusal:
        run(case)
    assert refusal.value.code != "unknown-calculator"
    assert case["error"] in (True, refusal.value.field)
