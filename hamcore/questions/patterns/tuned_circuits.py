"""Resonant circuits."""

from hamcore.questions.pattern import Results, pattern
from hamcore.questions.way import Way


@pattern("resonance")
def resonant_frequency(way: Way, L: str, C: str) -> Results:
    return way.solve("resonance", L=L, C=C)["f0"]


QUESTIONS = [
    resonant_frequency("AD211", L="2.2 µH", C="56 pF"),
]
