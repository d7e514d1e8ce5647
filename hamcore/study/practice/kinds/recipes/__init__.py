"""The recipes, by the name of their pattern. A kind that has none follows the general rules alone."""

from hamcore.study.practice.kinds.recipe import Recipe
from hamcore.study.practice.kinds.recipes import antennas, circuits, numbers, operating, radios, semiconductors, signals

RECIPES = {
    name: recipe
    for module in (antennas, circuits, numbers, operating, radios, semiconductors, signals)
    for name, recipe in module.RECIPES.items()
}


def recipe_of(name: str) -> Recipe:
    return RECIPES.get(name) or Recipe()
