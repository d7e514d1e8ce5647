"""The two lists that a verdict is told in: its values, and the remarks on them."""

from collections.abc import Iterable

from hamcore.answer import Answer
from website.calculator.fields import result
from website.views.markup import Content, Html, tag

_ICONS = {
    "broken": "icon icon-close-circle",
    "open": "icon icon-help-circle",
    "caution": "icon icon-alert",
    "met": "icon icon-check-circle",
    "note": "icon icon-information-outline",
}


def fact(answer: Answer, key: str, *more: Content) -> Html:
    """A derived value with its label, or nothing."""
    if not answer.is_derived(key):
        return Html()
    return tag("div", tag("dt", answer.calculator.label(key, answer.lang)), tag("dd", result(answer, key), more))


def facts(items: Iterable[Html]) -> Html:
    shown = [item for item in items if item]
    return tag("dl", shown, class_="facts") if shown else Html()


def remark(state: str, *content: Content, warning: str | None = None) -> Html:
    return tag("li", tag("span", content), class_=_ICONS[state], data_remark=state, data_warning=warning)


def remarks(items: Iterable[Html]) -> Html:
    shown = list(items)
    return tag("ul", shown, class_="remarks") if shown else Html()
