"""The worker's entry point: JSON in, JSON out."""

import json
from importlib import import_module

from hamcore import catalog
from hamcore.words import LANGUAGES


def handle(message: str) -> str:
    """The request's `view` names a folder of the site whose view.py has a function `respond`."""
    request = json.loads(message)
    return json.dumps(import_module(f"website.{request['view']}.view").respond(request))


def warm_up() -> None:
    """Answers an example in each language, so that a snapshot holds what any first answer prepares."""
    formula = next(formula for formula in catalog.formulas() if formula.plot)
    request = {"view": "calculator", "id": formula.id, "topic": formula.topic, "entries": list(formula.example.items())}
    for lang in LANGUAGES:
        handle(json.dumps({**request, "lang": lang}))
