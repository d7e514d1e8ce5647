"""What a calculator's page sends to Python, and what it gets back."""

from collections.abc import Mapping, Sequence
from typing import NotRequired, TypedDict

Json = None | bool | float | str | Sequence["Json"] | Mapping[str, "Json"]


class Request(TypedDict):
    """
    entries  each key with its text, oldest first
    topic    a formula's, which spares importing the others
    units    by key, those that results are wanted in
    asked    the key that an exam question asks for
    by_hand  the keys that were typed into; `kept` those that still hold a setting of the example
    """

    id: str
    lang: str
    entries: Sequence[tuple[str, str]]
    topic: NotRequired[str]
    units: NotRequired[dict[str, str]]
    asked: NotRequired[str]
    by_hand: NotRequired[list[str]]
    kept: NotRequired[list[str]]


class Response(TypedDict):
    """
    states   each field's state
    regions  the markup for each `[data-region]`
    query    the link that restores the inputs
    carry    each result as text for another calculator's link
    spoken   the sentence for a screen reader
    control  whatever a tool's own script needs in order to draw its control
    """

    states: dict[str, str]
    regions: dict[str, str]
    query: list[tuple[str, str]]
    carry: dict[str, str]
    spoken: str
    control: Mapping[str, Json]
