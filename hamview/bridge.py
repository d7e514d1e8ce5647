"""The worker's one entry point: JSON in, JSON out."""

import json
from importlib import import_module


def handle(message: str) -> str:
    """The request's `view` names a module of this package with a function `respond`."""
    request = json.loads(message)
    return json.dumps(import_module(f"hamview.{request['view']}").respond(request))
