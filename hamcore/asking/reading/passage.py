"""A question's tokens with the concepts that they stand for, and how far apart two of them are."""

from itertools import accumulate

from hamcore.asking.reading.tokens import Token, tokens_of, words_of
from hamcore.asking.reading.vocabulary import Cue, cues_in, languages_of

_SENTENCE, _CLAUSE, _NUMBER, _WORD, _FILLER = 10.0, 2.5, 2.0, 1.0, 0.5
_SIGN_CUES = {"//": "parallel", "±": "error", "+/-": "error", "ø": "diameter"}


class Passage:
    """
    languages  the text's language, or all that it could be in
    concepts   all that its words stand for
    sentence   for each token, the number of its sentence; `clause` likewise
    """

    def __init__(self, text: str, usual_language: str) -> None:
        self.text = text
        self.languages = languages_of(words_of(text), usual_language)
        self.tokens: list[Token] = tokens_of(text, self.languages)
        words = [token.word for token in self.tokens]
        self.cues = cues_in(words, self.languages)
        self.cues += [Cue(_SIGN_CUES[word], place, place) for place, word in enumerate(words) if word in _SIGN_CUES]
        self.concepts = {cue.concept for cue in self.cues}
        self._at: list[set[str]] = [set() for _ in words]
        for cue in self.cues:
            for place in range(cue.first, cue.last + 1):
                self._at[place].add(cue.concept)
        widths = [self._width(place) for place in range(len(words))]
        self._ends = [0.0, *accumulate(widths)]
        self.sentence = [0, *accumulate(int(width == _SENTENCE) for width in widths)]
        self.clause = [0, *accumulate(int(width >= _CLAUSE) for width in widths)]

    def at(self, place: int) -> set[str]:
        return self._at[place] if 0 <= place < len(self._at) else set()

    def word(self, place: int) -> str:
        """Empty for a number; "." beyond the ends."""
        return self.tokens[place].word if 0 <= place < len(self.tokens) else "."

    def written(self, first: int, last: int | None = None) -> str:
        return self.text[self.tokens[first].start : self.tokens[first if last is None else last].end]

    def between(self, one: tuple[int, int], other: tuple[int, int]) -> float:
        """What lies between two runs of tokens, in words; the end of a clause or a sentence counts as several."""
        (_, last), (first, _) = sorted((one, other))
        return max(0.0, self._ends[first] - self._ends[last + 1])

    def _width(self, place: int) -> float:
        word, concepts = self.word(place), self.at(place)
        if word in ("?", "!") or (word == "." and self._ends_sentence(place)):
            return _SENTENCE
        follows_break = "\n" in self.text[self.tokens[place].end : self.tokens[place].end + 2]
        if word in (",", ";") or concepts & {"and", "condition"} or (follows_break and self._starts_item(place + 1)):
            return _CLAUSE
        if not word:
            return _NUMBER
        return _FILLER if concepts & {"common", "link"} or not word[0].isalpha() else _WORD

    def _ends_sentence(self, place: int) -> bool:
        """Not after z. B. or ca."""
        before = self.word(place - 1)
        return not (before in ("z", "ca", "max", "min", "bzw", "approx", "env", "e") or self.word(place - 3) == "z")

    def _starts_item(self, place: int) -> bool:
        return "=" in (self.word(place + 1), self.word(place + 2)) or "ask" in self.at(place)
