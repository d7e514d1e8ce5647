"""A calculator's keys and words: all that reading its entries and showing its answer need to know of it."""

from collections.abc import Mapping
from copy import copy
from functools import cached_property
from typing import Any, Self

from hamcore.algebra.typeset import default_symbol
from hamcore.fields import OPTIONS, Choice, Field, Variable
from hamcore.words import entry


class Form:
    """
    section   the first part of its address
    settings  the keys of the example that stay when a value is typed over it; its choices always do
    tables    the reference tables on its page
    folded    the keys that a page keeps out of the way until they are wanted
    """

    id: str
    section: str
    fields: Mapping[str, Field]
    example: Mapping[str, str]
    related: tuple[str, ...]
    settings: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()
    folded: tuple[str, ...] = ()

    def __init__(self, form_id: str, fields: Mapping[str, Field]) -> None:
        if fields.keys() & {"h", "q", "embed"}:
            raise ValueError(f"{form_id}: h, q and embed cannot be keys, as links keep them for the site")
        self.id = form_id

    @property
    def words_file(self) -> str:
        return self.id.replace("-", "_")

    def words(self, lang: str) -> dict[str, Any]:
        words: dict[str, Any] = entry(lang, f"{self.words_file}.{self.id}")
        return words

    def message_path(self, code: str) -> str:
        return f"{self.words_file}.{self.id}.messages.{code}"

    def label(self, key: str, lang: str) -> str:
        """What the key means."""
        label: str = entry(lang, f"core.keys.{key}") if key in OPTIONS else self.words(lang)["keys"][key]
        return label

    def option_labels(self, key: str, lang: str) -> dict[str, str]:
        choice = self.fields.get(key) or OPTIONS[key]
        assert isinstance(choice, Choice)
        labels = entry(lang, choice.labels or f"{self.words_file}.{self.id}.options.{key}")
        return {option: labels[option] for option in choice.options}

    @cached_property
    def variables(self) -> dict[str, Variable]:
        return {key: field for key, field in self.fields.items() if isinstance(field, Variable)}

    @cached_property
    def symbols(self) -> dict[str, str]:
        return {key: variable.symbol or default_symbol(key) for key, variable in self.variables.items()}

    def with_fields(self, fields: Mapping[str, Field]) -> Self:
        twin = copy(self)
        twin.fields = fields
        for derived in ("variables", "symbols"):
            vars(twin).pop(derived, None)
        return twin
