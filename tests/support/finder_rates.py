"""How often the finder has the right calculator among its first three. Run it as a module to print that."""

import json
from pathlib import Path
from typing import NamedTuple

from hamcore import InputError, catalog
from hamcore.study.finder import find
from website.calculator.summary import ranked

CASES = Path(__file__).parents[1] / "cases"


class Sample(NamedTuple):
    name: str
    calculator: str
    values: list[str]
    sought: str


def cases(file):
    return [json.loads(line) for line in (CASES / f"{file}.jsonl").read_text("utf-8").splitlines()]


def one_step_cases(file):
    """The typed values without their keys, and the kind of the first expected value."""
    formulas = {formula.id: formula for formula in catalog.formulas()}
    for case in cases(file):
        step, *further = case["steps"]
        if not further and step["calculator"] in formulas:
            sought = formulas[step["calculator"]].variables[next(iter(case["expect"]))].kind.name
            yield Sample(case["id"], step["calculator"], list(step["given"].values()), sought)


def own_examples():
    """Each formula's example, and the kind of the result that its page shows first."""
    for formula in catalog.formulas():
        sought = formula.variables[ranked(catalog.solve(formula.id, **formula.example))[0]].kind.name
        yield Sample(formula.id, formula.id, list(formula.example.values()), sought)


def place(sample):
    """Where the right calculator is listed, from 1. Routes take up places, but never count as right."""
    try:
        listed = [hit[0].calculators for hit in find(", ".join(sample.values), sample.sought, "de").hits]
    except InputError:
        return None
    return listed.index((sample.calculator,)) + 1 if (sample.calculator,) in listed else None


def misses(samples):
    return [sample.name for sample in samples if place(sample) not in (1, 2, 3)]


if __name__ == "__main__":
    exam = list(one_step_cases("exam"))
    for title, samples in {
        "exam": exam,
        "exam, values in reverse order": [sample._replace(values=sample.values[::-1]) for sample in exam],
        "exam, nothing sought": [sample._replace(sought="") for sample in exam],
        "primer": list(one_step_cases("primer")),
        "own examples": list(own_examples()),
    }.items():
        places = {sample.name: place(sample) for sample in samples}
        missed = [name for name in places if places[name] not in (1, 2, 3)]
        first = list(places.values()).count(1)
        print(f"{title}: {len(samples) - len(missed)} of {len(samples)} in the first three, {first} first; {missed}")
