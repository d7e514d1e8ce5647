"""The formulas to choose from."""

from hamcore.catalog import TOPICS, formulas_of


def context(lang: str) -> dict[str, object]:
    titles = {topic: {each.id: each.words(lang)["title"] for each in formulas_of(topic).values()} for topic in TOPICS}
    return {"topics": titles}
