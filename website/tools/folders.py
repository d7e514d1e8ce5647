"""Finds what a tool's own folder has."""

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from hamcore.form import Form


def module_of(tool: Form, name: str) -> ModuleType | None:
    package = f"{__package__}.{tool.words_file}"
    return import_module(f"{package}.{name}") if find_spec(package) and find_spec(f"{package}.{name}") else None
