"""A Markdown file as MkDocs has read and rendered it."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any


class WritingError(ValueError):
    """A mistake in a written page, told to its author."""


@dataclass(frozen=True)
class Document:
    """`file` is its path below docs/, `meta` its front matter, and `title` the one that MkDocs gives it."""

    file: str
    meta: Mapping[str, Any]
    markdown: str
    html: str
    title: str

    @property
    def lang(self) -> str:
        return self.file.partition("/")[0]

    @property
    def path(self) -> str:
        """Its address below the language's root."""
        name = PurePosixPath(self.file.partition("/")[2])
        folders = name.parent.parts if name.stem in ("index", "README") else name.with_suffix("").parts
        return "".join(f"{folder}/" for folder in folders)

    def error(self, message: object) -> WritingError:
        return WritingError(f"docs/{self.file}: {message}")
