import json
from pathlib import Path

import pytest

import hamcore

CASES = [
    json.loads(line)
    for path in sorted((Path(__file__).parent / "cases").glob("*.jsonl"))
    for line in path.read_text("utf-8").splitlines()
]


def run(case):
    answer = {"values": {}}
    for step in case["steps"]:
        given = {k: answer["values"][v[1:]] if v.startswith("$") else v for k, v in step["given"].items()}
        answer = hamcore.solve(step["calculator"], **given).to_dict()
    return json.loads(json.dumps(answer, allow_nan=False))


@pytest.mark.parametrize("case", [case for case in CASES if "error" not in case], ids=lambda case: case["id"])
def test_answer(case):
    answer = run(case)
    for key, wanted in case["expect"].items():
        if type(wanted) in (int, float):
            assert answer["values"][key] == pytest.approx(wanted, rel=case["rel"], abs=0 if wanted else 1e-9)
        else:
            assert answer["values"][key] == wanted
    if "warning" in case:
        assert case["warning"] in [warning["code"] for warning in answer["warnings"]]


@pytest.mark.parametrize("case", [case for case in CASES if "error" in case], ids=lambda case: case["id"])
def test_refusal(case):
    with pytest.raises(hamcore.InputError) as refusal:
        run(case)
    assert refusal.value.code != "unknown-calculator"
    assert case["error"] in (True, refusal.value.field)
