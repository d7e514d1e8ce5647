"""HTML built from parts. Whatever is not `Html` is escaped, so typed text can only ever be text."""

from collections.abc import Iterable
from typing import Union

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;"})
_VOID = {"br", "hr", "img", "input", "wbr"}
_UNRESERVED = frozenset(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._,")


class Html(str):
    """Markup that is safe as it stands."""

    def __html__(self) -> str:
        return self


Content = Union[str, None, Iterable["Content"]]  # noqa: UP007 (a forward reference has no | operator)


def join(*content: Content) -> Html:
    return Html("".join(map(_render, content)))


def _render(content: Content) -> str:
    if isinstance(content, str):
        return content if hasattr(content, "__html__") else content.translate(_ESCAPES)
    return "" if content is None else "".join(map(_render, content))


def tag(element: str, /, *content: Content, **attributes: object) -> Html:
    """`tag("p", text, class_="x", data_key=1)`. An attribute that is None or False is left out."""
    opening = element + "".join(
        f' {name.rstrip("_").replace("_", "-")}="{"" if value is True else str(value).translate(_ESCAPES)}"'
        for name, value in attributes.items()
        if value is not None and value is not False
    )
    return Html(f"<{opening}>" if element in _VOID else f"<{opening}>{join(content)}</{element}>")


def address(path: str, query: Iterable[tuple[str, str]] = ()) -> str:
    """An `href` within the current language. The build and the page's script resolve its leading `~/`."""
    pairs = "&".join(f"{_encoded(key)}={_encoded(text)}" for key, text in query)
    return f"~/{path}?{pairs}" if pairs else f"~/{path}"


def _encoded(text: str) -> str:
    data = text.encode(errors="replace")
    return "".join(chr(byte) if byte in _UNRESERVED else "+" if byte == 32 else f"%{byte:02X}" for byte in data)
