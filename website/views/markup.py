"""HTML built from parts. Whatever is not `Html` is escaped, so typed text can only ever be text."""

from collections.abc import Iterable
from typing import Union

_VOID = {"br", "hr", "img", "input", "wbr"}
_UNRESERVED = frozenset(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._,")


class Html(str):
    """Markup that is safe as it stands."""

    def __html__(self) -> str:
        return self


Content = Union[str, None, Iterable["Content"]]  # noqa: UP007 (a forward reference has no | operator)


def join(*content: Content) -> Html:
    return Html(_render(content))


def _render(content: Iterable[Content]) -> str:
    markup = ""
    for part in content:
        if isinstance(part, str):
            markup += part if hasattr(part, "__html__") else _escaped(part)
        elif part is not None:
            markup += _render(part)
    return markup


def _escaped(text: str) -> str:
    # Several times as fast as str.translate, and this runs hundreds of times for each keystroke.
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")


def tag(element: str, /, *content: Content, **attributes: object) -> Html:
    """`tag("p", text, class_="x", data_key=1)`. An attribute that is None or False is left out."""
    opening = element
    for name, value in attributes.items():
        if value is not None and value is not False:
            opening += f' {name.rstrip("_").replace("_", "-")}="{"" if value is True else _escaped(str(value))}"'
    return Html(f"<{opening}>" if element in _VOID else f"<{opening}>{_render(content)}</{element}>")


def address(path: str, query: Iterable[tuple[str, str]] = ()) -> str:
    """An `href` within the current language. The build and the page's script resolve its leading `~/`."""
    pairs = "&".join(f"{_encoded(key)}={_encoded(text)}" for key, text in query)
    return f"~/{path}?{pairs}" if pairs else f"~/{path}"


def _encoded(text: str) -> str:
    data = text.encode(errors="replace")
    return "".join(chr(byte) if byte in _UNRESERVED else "+" if byte == 32 else f"%{byte:02X}" for byte in data)
