"""The calculators that are no formula. A tool is a module of a group's package, named as its id with _ for -."""

import pkgutil
import re
from functools import cache, lru_cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from hamcore.tools.tool import Tool

# In the order of the menu.
TOOL_GROUPS = ("rules", "workshop")


def _tool_in(module: str) -> Tool[Any] | None:
    tool: Tool[Any] | None = getattr(import_module(module), "TOOL", None)
    return tool if tool and module.endswith(f".{tool.words_file}") else None


@cache
def tools_of(group: str) -> list[Tool[Any]]:
    package = import_module(f"{__name__}.{group}")
    found = (_tool_in(f"{package.__name__}.{module.name}") for module in pkgutil.iter_modules(package.__path__))
    return sorted(filter(None, found), key=lambda tool: (tool.order, tool.id))


@lru_cache(maxsize=256)
def tool_with_id(tool_id: str) -> Tool[Any] | None:
    """Imports no other tool."""
    if not re.fullmatch("[a-z][a-z0-9-]{0,40}", tool_id):
        return None
    modules = (f"{__name__}.{group}.{tool_id.replace('-', '_')}" for group in TOOL_GROUPS)
    return next((_tool_in(module) for module in modules if find_spec(module)), None)
