"""The worker's one entry point: JSON in, JSON out."""

import json
from importlib import import_module


def handle(message: str) -> str:
    """The request's `view` names a folder of the site whose view.py has a function `respond`."""
    request = json.loads(message)
    return json.dumps(import_module(f"website.{request['view']}.view").respond(request))
