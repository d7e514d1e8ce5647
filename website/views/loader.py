"""Imports from the parts that the worker has downloaded, and tells it which one a request still lacks.

It is there before any part, so it travels with the standard library, under the name `loader`.
"""

import marshal
import sys
from collections.abc import Iterator
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# The modules' paths begin with it; no such folder exists.
_ROOT = "/bundle/"
_PYC_HEADER = 16


class _Missing(BaseException):
    """Names a part. It is no Exception, so that no view can take it for a fault of the input."""


class Loader:
    """`folder` has a file for each part that has arrived. After `handle` gave None, `missing` is the part to add."""

    def __init__(self, folder: str) -> None:
        self.missing = ""
        self._folder = folder
        self._opened: dict[str, dict[str, bytes]] = {}
        self._index: dict[str, str] = marshal.loads(self._files_of("core")["index"])
        self._imported: set[str] = set()
        sys.meta_path.insert(0, self)
        sys.path_hooks.insert(0, self._listing)

    def handle(self, message: str) -> str | None:
        try:
            response: str = import_module("website.views.bridge").handle(message)
        except _Missing as missing:
            self.missing = missing.args[0]
            # The request was cut off anywhere, perhaps in filling a table. The next one starts with fresh modules.
            for name in self._imported:
                if name.partition(".")[0] in ("hamcore", "website"):
                    sys.modules.pop(name, None)
            return None
        return response

    def warm_up(self) -> None:
        """Imports the core and each page's view, for a snapshot. It needs every part."""
        for file, part in self._index.items():
            if file.endswith(".pyc") and (part == "core" or (file.endswith("/view.pyc") and file.count("/") == 2)):
                import_module(file.removesuffix(".pyc").removesuffix("/__init__").replace("/", "."))
        import_module("website.views.bridge").warm_up()

    def _files_of(self, part: str) -> dict[str, bytes]:
        if part not in self._opened:
            try:
                with open(f"{self._folder}/{part}", "rb") as file:  # noqa: PTH123, as pathlib is slow to import
                    self._opened[part] = marshal.loads(file.read())
            except FileNotFoundError:
                raise _Missing(part) from None
        return self._opened[part]

    def get_data(self, path: str) -> bytes:
        name = path.removeprefix(_ROOT)
        if name not in self._index:
            raise FileNotFoundError(path)
        return self._files_of(self._index[name])[name]

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        stem = name.replace(".", "/")
        for file in (f"{stem}.pyc", f"{stem}/__init__.pyc"):
            if file in self._index:
                spec = ModuleSpec(name, self, origin=_ROOT + file)  # type: ignore[arg-type]
                spec.has_location = True
                spec.submodule_search_locations = None if file == f"{stem}.pyc" else [_ROOT + stem]
                return spec
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        self._imported.add(module.__name__)
        exec(marshal.loads(self.get_data(module.__file__ or "")[_PYC_HEADER:]), vars(module))

    def _listing(self, path: str) -> "_Listing":
        if not path.startswith(_ROOT):
            raise ImportError(path)
        folder = path.removeprefix(_ROOT) + "/"
        return _Listing([name.removeprefix(folder) for name in self._index if name.startswith(folder)])


def started(folder: str) -> Loader:
    """A new loader, or the one in the snapshot."""
    if "random" in sys.modules:
        # Every start from one snapshot would otherwise draw the same numbers.
        sys.modules["random"].seed()
    return next((finder for finder in sys.meta_path if isinstance(finder, Loader)), None) or Loader(folder)


class _Listing:
    """What `pkgutil.iter_modules` finds in a package, whether or not its parts have arrived."""

    def __init__(self, files: list[str]) -> None:
        self._files = sorted(files)

    def find_spec(self, name: str, target: object = None) -> None:
        return None

    def iter_modules(self, prefix: str = "") -> Iterator[tuple[str, bool]]:
        for file in self._files:
            name, _, rest = file.partition("/")
            if rest == "__init__.pyc" or (name.endswith(".pyc") and name != "__init__.pyc"):
                yield prefix + name.removesuffix(".pyc"), bool(rest)
