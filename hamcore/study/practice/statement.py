"""A formula's task in sentences. They are made from the labels of its keys, and do not name the formula."""

import re

from hamcore.calculator import OPTIONS
from hamcore.quantities.showing import show
from hamcore.solver.formula import Formula
from hamcore.study.practice.task import Task
from hamcore.words import entry, listed, say

_ALL_DIGITS = 12
_MOST_IN_A_SENTENCE = 3
_NUMBERED_PART = re.compile(r"[RLC]\d")


def sentence(lang: str, name: str, /, **slots: object) -> str:
    return say(lang, f"statement.sentences.{name}", **slots)


def scene(formula: Formula, lang: str) -> str:
    text: str = entry(lang, "statement.scenes").get(formula.id, "")
    return text


def phrase(formula: Formula, key: str, lang: str) -> str:
    """The key's label as a sentence's subject: `der mittlere Strom` for `Mittlerer Strom`."""
    own: str | None = entry(lang, "statement.phrases").get(formula.id, {}).get(key)
    label = formula.label(key, lang)
    if own:
        return own
    is_numbered = re.fullmatch(r"\w+ \d+", label) or ("," in label and _NUMBERED_PART.fullmatch(key))
    if is_numbered:
        return key
    words = label.split(" ")
    for place, word in enumerate(words):
        if article := _article(word, lang):
            return _with_article(article, words[:place], words[place:], lang)
    return sentence(lang, "unknown-noun", label=_lowered(label, lang))


def _article(word: str, lang: str) -> str:
    articles: list[list[str]] = entry(lang, "statement.articles")
    fitting = [(len(end), each) for each, ends in articles for end in ends.split() if word.lower().endswith(end)]
    return max(fitting, default=(0, ""))[1]


def _with_article(article: str, adjectives: list[str], rest: list[str], lang: str) -> str:
    if lang == "de":
        return " ".join([article, *(re.sub("e[rs]$", "e", word.lower()) for word in adjectives), *rest])
    text = _lowered(" ".join(adjectives + rest), lang)
    return f"l’{text}" if text[0] in "aeéiou" else f"{article} {text}"


def _lowered(text: str, lang: str) -> str:
    """Not a German noun, nor an abbreviation."""
    return text[0].lower() + text[1:] if lang != "de" and text[1:2].islower() else text


def stated(task: Task, key: str) -> str:
    """With every digit that the answer is calculated from."""
    if key not in task.formula.variables:
        return task.formula.option_labels(key, task.lang)[task.entries.choices[key]]
    reading, kind = task.entries.readings.get(key), task.formula.variables[key].kind
    if reading and not kind.unit and any(divider in reading.portable for divider in "/:"):
        return reading.portable
    unit = task.unit_of(key) if reading else None
    return show(task.answer.numbers[key], kind, task.lang, _ALL_DIGITS, unit.symbol if unit else None)


def stated_keys(task: Task) -> list[str]:
    """Those that are given, and the defaults that are used."""
    given = [key for key in task.given if key not in OPTIONS or key in task.used]
    return given + [key for key in task.answer.assumed if key in task.used]


def situation(task: Task) -> str:
    """All but the question."""
    formula, lang, keys = task.formula, task.lang, stated_keys(task)
    numbers = [key for key in keys if key in formula.variables]
    half = (len(numbers) + 1) // 2 if len(numbers) > _MOST_IN_A_SENTENCE else len(numbers)
    sentences = [
        scene(formula, lang),
        *(choice(formula, key, task.entries.choices[key], lang) for key in keys if key not in (*numbers, *OPTIONS)),
        *(_values(task, group) for group in (numbers[:half], numbers[half:]) if group),
        *(
            sentence(lang, "from-table", what=phrase(formula, key, lang), value=stated(task, key))
            for key in task.looked_up
            if key in task.inputs
        ),
    ]
    return " ".join(filter(None, sentences))


def choice(formula: Formula, key: str, option: str, lang: str) -> str:
    label, wording = formula.option_labels(key, lang)[option], entry(lang, "statement.choices").get(key, {})
    text: str | None = wording if isinstance(wording, str) else wording.get(option)
    if text is None:
        return f"{formula.label(key, lang)}{say(lang, 'core.colon')}{label}."
    return text.format(option=_lowered(label, lang))


def _values(task: Task, keys: list[str]) -> str:
    clauses: list[str] = []
    for key in keys:
        # The value brings its own unit.
        what = re.sub(r" (in|en) dB\S*$", "", phrase(task.formula, key, task.lang))
        # The verb is said once, except where a figure would run into the value.
        form = "further" if clauses and not re.search(r"\d", what) else "first"
        clauses.append(sentence(task.lang, form, what=what, value=stated(task, key)))
    text = listed(task.lang, clauses)
    return f"{text[0].upper()}{text[1:]}."
