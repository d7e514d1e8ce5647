"""Which part holds a module or words, and which parts a request is likely to need.

A wrong guess costs only time: the worker's loader asks for any part that turns out to be missing.
"""

import re
from collections.abc import Iterable, Mapping

from website.assets.import_graph import Module, below, reached

CORE = "core"
_UNCLAIMED = "other"
# With all that they import, these answer a formula's page.
_CORE_ROOTS = ("website.views.bridge", "website.calculator.view", "hamcore.formulas", "website.plots")


def _reads_other_languages(module: Module) -> bool:
    return "LANGUAGES" in module.names or "en" in module.texts


class Division:
    """Beside the core, a part is what remains of one folder of hamcore/ and the folder of that name in website/."""

    def __init__(self, modules: Mapping[str, Module], subjects: Iterable[str]) -> None:
        self.modules = modules
        self._graph = {name: set(module.imports) for name, module in modules.items()}
        self.core = reached((name for root in _CORE_ROOTS for name in below(root, modules)), self._graph)
        # Such a module imports whatever it finds in its package.
        self._listed = {
            name: below(module.path.rpartition("/")[0].replace("/", "."), modules)
            for name, module in modules.items()
            if "iter_modules" in module.names
        }
        for name in self._listed.keys() - self.core:
            self._graph[name] |= self._listed[name]
        self._readers = {subject: self._readers_of(subject) for subject in subjects}

    def _readers_of(self, subject: str) -> list[str]:
        """The modules that are named as the words are, or have the beginning of a path to them."""
        stem = "." + re.split("[./]", subject)[-1].replace("-", "_")
        folder = subject.rpartition("/")[0]
        return [
            name
            for name, module in self.modules.items()
            if (name.endswith(stem) and folder in name)
            or (subject.startswith("view.") and subject in module.texts)
            or any(text.startswith(f"{subject}.") for text in module.texts)
        ]

    def part_of_module(self, name: str) -> str:
        return CORE if name in self.core else name.split(".")[1]

    def part_of_data(self, path: str) -> str:
        folders = path.split("/")[1:-1]
        return folders[0] if folders else _UNCLAIMED

    def part_of_words(self, subject: str) -> str:
        parts = {self.part_of_module(name) for name in self._readers[subject]}
        folder = subject.rpartition("/")[0].partition("/")[0]
        return CORE if CORE in parts else folder or min(parts, default=_UNCLAIMED)

    def imported_by(self, names: Iterable[str]) -> set[str]:
        """With the names from outside our packages."""
        return reached(names, self._graph)

    def needs(self, names: Iterable[str]) -> tuple[set[str], bool]:
        """The parts for importing these modules and reading their words, and whether they read every language."""
        own = (self.imported_by(names) & self.modules.keys()) - self.core
        parts = {self.part_of_module(name) for name in own}
        parts |= {self.part_of_words(subject) for subject, readers in self._readers.items() if own & set(readers)}
        return parts | {CORE}, any(_reads_other_languages(self.modules[name]) for name in own)

    def entrances(self) -> dict[str, set[str]]:
        """The modules that a request imports by name, by its `view`, or by its `id` if that is a tool's."""
        found: dict[str, set[str]] = {}
        for name in self.modules:
            if view := re.fullmatch(r"website\.(\w+)\.view", name):
                # A view that imports one tool is likely to look through them all.
                own = self.imported_by([name]) - self.core
                found[f"view {view[1]}"] = {name}.union(*(listed for listed in self._listed.values() if listed & own))
            elif tool := re.fullmatch(r"hamcore\.tools\.\w+\.(\w+)|website\.tools\.(\w+)\.view", name):
                tool_id = (tool[1] or tool[2]).replace("_", "-")
                found.setdefault(f"id {tool_id}", {"website.tools.view"}).add(name)
        return found
