"""Tables."""

from hamview.markup import Html


def table(name: str, lang: str) -> Html:
    return Html()
