"""What the modules of our packages import and name, read from their source."""

import ast
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import NamedTuple


class Module(NamedTuple):
    """
    imports  the dotted names that importing it imports, its own packages included; not each is a module
    later    those that it imports inside functions
    texts    its string constants, with the fixed pieces of f-strings
    names    the variables, functions and attributes that it uses
    """

    path: str
    source: bytes
    imports: frozenset[str]
    later: frozenset[str]
    texts: frozenset[str]
    names: frozenset[str]


def module_name(path: str) -> str:
    return ".".join(PurePosixPath(path).with_suffix("").parts).removesuffix(".__init__")


def _with_packages(names: Iterable[str]) -> frozenset[str]:
    return frozenset(name.rsplit(".", cut)[0] for name in names for cut in range(name.count(".") + 1))


def _imports(node: ast.AST, package: str, later: bool = False) -> Iterator[tuple[str, bool]]:
    if isinstance(node, ast.Import):
        yield from ((alias.name, later) for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        start = package.rsplit(".", node.level - 1)[0] if node.level else None
        origin = ".".join(filter(None, (start, node.module)))
        yield from ((f"{origin}.{alias.name}", later) for alias in node.names)
    elif not isinstance(node, ast.expr):
        for_types = isinstance(node, ast.If) and ast.unparse(node.test).endswith("TYPE_CHECKING")
        for child in node.orelse if isinstance(node, ast.If) and for_types else ast.iter_child_nodes(node):
            yield from _imports(child, package, later or isinstance(node, ast.FunctionDef))


def read_module(root: Path, path: str) -> Module:
    source = (root / path).read_bytes()
    tree = ast.parse(source)
    imports = list(_imports(tree, ".".join(PurePosixPath(path).parent.parts)))
    nodes = list(ast.walk(tree))
    return Module(
        path,
        source,
        _with_packages([module_name(path), *(name for name, later in imports if not later)]),
        _with_packages(name for name, later in imports if later),
        frozenset(node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)),
        frozenset(node.id for node in nodes if isinstance(node, ast.Name))
        | {node.attr for node in nodes if isinstance(node, ast.Attribute)},
    )


def below(package: str, names: Iterable[str]) -> set[str]:
    return {name for name in names if f"{name}.".startswith(f"{package}.")}


def reached(start: Iterable[str], graph: Mapping[str, Iterable[str]]) -> set[str]:
    """Names that the graph does not have lead no further."""
    waiting, found = list(start), set()
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += graph.get(name, ())
    return found
