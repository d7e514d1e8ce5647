"""A question as it was understood: its values with their roles, what it asks for, and its options."""

import re

from hamcore.asking.reading.binding import give_roles, link_closely, link_loosely
from hamcore.asking.reading.choosing import chosen, narrowed_by_options, takes_role_of
from hamcore.asking.reading.cleaning import cleaned
from hamcore.asking.reading.codes import codes_in
from hamcore.asking.reading.implied import implied_in
from hamcore.asking.reading.nouns import nouns_in
from hamcore.asking.reading.options import split_options
from hamcore.asking.reading.parts import COUNTED_AS, assign_to_parts, weigh_counts, without_references
from hamcore.asking.reading.passage import Passage
from hamcore.asking.reading.second_look import other_readings, settle_decibels, tell_apart
from hamcore.asking.reading.sought import Sought, is_asked_outright
from hamcore.asking.reading.stated import Stated, stated_in
from hamcore.tables.cables import CABLES

# More than any one calculation takes. It bounds the work.
MOST_VALUES = 14
_TOKENS_OF_A_VALUE = 7


class Question:
    """
    values    one reading of each stated or implied value, at its `index`; `readings` has the other readings too
    sought    what it may ask for, the likeliest first
    options   each pasted option with the value that it is, if it is one
    concepts  all that it speaks of, by a word, a symbol or a unit
    is_cut    whether values were left out, there being too many
    """

    def __init__(self, pasted: str, lang: str) -> None:
        text, options = split_options(cleaned(pasted))
        self.passage = passage = Passage(text, lang)
        self.options = [(option, _only_value(option.text, passage.languages[0])) for option in options]
        codes = codes_in(passage)
        in_codes = {place for code in codes for place in range(code.first, code.last + 1)}
        numbers = [value for value in stated_in(passage) if value.first not in in_codes]
        stated, references = without_references(passage, sorted(numbers + codes, key=lambda value: value.first))
        self.is_cut, stated = len(stated) > MOST_VALUES, stated[:MOST_VALUES]
        self.nouns = [noun for noun in nouns_in(passage) if noun.first not in in_codes]
        self._bind(stated)
        sought = self.sought[0]
        tell_apart(passage, stated, sought)
        weigh_counts(stated, sought)
        assign_to_parts(passage, stated, references, [noun for noun in self.nouns if noun.is_symbol], sought)
        self.values = [*stated, *implied_in(passage, stated)]
        for index, value in enumerate(self.values):
            value.index = index
        for value in stated:
            settle_decibels(passage, value, stated, sought)
        self.readings = [*self.values, *(other for value in stated for other in other_readings(passage, value, stated))]
        self.concepts = self._concepts()

    def _bind(self, stated: list[Stated]) -> None:
        """The nouns that plainly name a value come first, as what is sought is among the others."""
        passage = self.passage
        asked = next((noun for noun in self.nouns if is_asked_outright(passage, noun) and not noun.is_part), None)
        # German puts "deviate" at the end, after whatever value comes last.
        verbs = [noun for noun in self.nouns if "error" in noun.roles and passage.word(noun.last + 1) == "?"]
        self.links = link_closely(passage, [noun for noun in self.nouns if noun not in (asked, *verbs)], stated)
        found = chosen(passage, self.nouns, self.links, stated)
        sought, *others = narrowed_by_options(found, [value for _, value in self.options if value]) or [Sought()]
        free = [noun for noun in self.nouns if noun not in self.links and noun is not sought.noun]
        free = [noun for noun in free if not takes_role_of(passage, sought, noun)]
        link_loosely(passage, free, stated, self.links)
        self.sought = [sought, *(each for each in others if each.noun in (None, *free) and each.noun not in self.links)]
        give_roles(passage, stated, self.links, sought)

    def _concepts(self) -> set[str]:
        passage, sought = self.passage, self.sought[0]
        concepts = {*passage.concepts, *sought.sorts[:1], passage.languages[0], *(value.sort for value in self.values)}
        for roles in (sought.roles, *(value.roles for value in self.values if not value.is_implied)):
            concepts |= {role for role, weight in roles.items() if weight > 0.9 or role in ("capacitive", "inductive")}
        concepts |= {role for value in self.values if value.is_implied and value.weight > 0.5 for role in value.roles}
        # A source's internal resistance is in series with its load.
        concepts |= {"series"} if {"internal", "load"} <= concepts and "meter" not in concepts else set()
        concepts |= {"cable" for value in self.values if value.text in CABLES}
        has_ratio = "turns-ratio" in concepts or any(
            "turns-ratio" in each.roles for each in self.values if each.is_bare
        )
        # French exams give a transformer's ratio the other way round, and then as a decimal.
        if "fr" in concepts and has_ratio and not re.search(r"\d ?[:/] ?\d", passage.text):
            concepts.add("secondary-to-primary")
        return concepts

    @property
    def parts_named(self) -> list[str]:
        """R1, R2 and the like."""
        symbols = [noun for noun in self.nouns if noun.is_symbol and noun.sorts[0] in COUNTED_AS]
        names = [self.passage.written(noun.first).replace("_", "") for noun in symbols]
        return list(dict.fromkeys(name for name in names if name[1:].isdigit()))


def _only_value(text: str, lang: str) -> Stated | None:
    """A sentence that merely has a number in it is no value."""
    passage = Passage(text, lang)
    values = stated_in(passage)
    return values[0] if len(values) == 1 and len(passage.tokens) <= _TOKENS_OF_A_VALUE else None
