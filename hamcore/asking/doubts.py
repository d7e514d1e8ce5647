"""Why a question's first reading is not sure, or why it has none. With no doubt, it is sure."""

from collections.abc import Iterator

from hamcore.asking.matching import are_comparable
from hamcore.asking.reading.parts import COUNTED_AS
from hamcore.asking.reading.question import Question
from hamcore.asking.reading.sought import PLAINLY_ASKED
from hamcore.asking.readings import Reading
from hamcore.messages import Notice, quoted
from hamcore.quantities.showing import show, show_in
from hamcore.words import listed

# How much dearer the second reading must be.
_MARGIN, _MARGIN_A_STEP, _MARGIN_OF_A_SWAP = 1.0, 0.5, 0.4
_MOST_STRAIN, _FORCED, _DEAREST_STEP = 0.7, 2.4, 2.4
# In tokens.
_FEW_WORDS, _PROSE = 3, 7
_HARMLESS_WARNINGS = {"frequency-missing", "band-centre"}


def tests_knowledge(question: Question) -> bool:
    """A sentence that asks for no quantity, and states one value at most."""
    stated = [value for value in question.values if not value.is_implied]
    is_asking = bool("ask" in question.concepts or question.options) and len(question.passage.tokens) > _PROSE
    has_target = bool(question.sought[0].sorts) or "equals" in question.concepts
    has_code = any(value.text and value.sort not in ("frequency", "option") for value in stated)
    return is_asking and not has_target and not has_code and sum(value.weight > 1 for value in stated) < 2


def why_none(question: Question, lang: str) -> Notice:
    has_values = any(value.weight > 1 and not value.is_implied and not value.is_bare for value in question.values)
    is_asked = question.sought[0].sorts and question.sought[0].cost <= PLAINLY_ASKED
    if "picture" in question.concepts:
        return _doubt(lang, "in-picture")
    if has_values and not tests_knowledge(question):
        return _doubt(lang, "too-few" if is_asked else "no-way")
    return _doubt(lang, "no-values" if is_asked and are_comparable(question.options) else "no-calculation")


def doubts_about(question: Question, readings: list[Reading], *, is_corrected: bool) -> Iterator[Notice]:
    """`is_corrected`: the user has said what is sought."""
    best, *others = readings
    route, lang, is_look_up = best.route, best.lang, _is_look_up(question, best)
    is_asked = is_corrected or (bool(route.sought.sorts) and route.sought.cost <= PLAINLY_ASKED)
    is_restating = not route.fact.move and route.strain <= 0
    is_prose = len(question.passage.tokens) > _PROSE and "picture" not in question.concepts
    if is_prose and (route.strain > _FORCED or (not is_asked and route.unused)):
        yield _doubt(lang, "perhaps-no-calculation")
    elif not (is_asked or is_restating or is_look_up):
        yield _doubt(lang, "not-asked")
    yield from _about_the_words(question, best)
    yield from _about_the_values(question, best, is_look_up)
    if question.options and not best.option:
        yield _doubt(lang, "no-option")
    margin = _MARGIN + _MARGIN_A_STEP * max(0, route.fact.steps - 1)
    # Nothing is as easily misread as which of two values is which.
    margin += _MARGIN_OF_A_SWAP * (bool(others) and others[0].calculators == best.calculators)
    is_close = others and others[0].cost < best.cost + margin and not is_look_up
    if is_close or route.strain > _MOST_STRAIN or route.fact.cost > _DEAREST_STEP * route.fact.steps + 1:
        yield _doubt(lang, "roles")
    elif best.is_void or ({notice.code for notice in best.warnings} - _HARMLESS_WARNINGS and best.value is not False):
        yield _doubt(lang, "warned")


def _doubt(lang: str, code: str, /, **slots: object) -> Notice:
    return Notice.of(lang, f"ask.doubts.{code}", **slots)


def _is_look_up(question: Question, best: Reading) -> bool:
    """A call sign, a locator, or a frequency and a class, with hardly a word beside it."""
    in_values = sum(value.last - value.first + 1 for value in question.values if not value.is_implied)
    most = 2 * _PROSE if best.key == "allowed" and "permitted" in question.concepts else _FEW_WORDS
    is_of_codes = best.calculator.section == "tools" and any(each.value.text for each in best.placed)
    return is_of_codes and len(question.passage.tokens) - in_values <= most and not best.route.sought.sorts


def _about_the_words(question: Question, best: Reading) -> Iterator[Notice]:
    passage, route, lang = question.passage, best.route, best.lang
    parts = sum(each.value.sort in COUNTED_AS for each in best.placed) + (route.fact.sort in COUNTED_AS)
    if "picture" in passage.concepts:
        yield _doubt(lang, "picture")
    elif len(names := question.parts_named) > max(1, parts):
        yield _doubt(lang, "circuit", names=listed(lang, names[:4]))
    missed = route.unexplained | route.unheeded | {"negation"}
    if words := [quoted(passage.written(cue.first, cue.last)) for cue in passage.cues if cue.concept in missed]:
        yield _doubt(lang, "unexplained", words=listed(lang, list(dict.fromkeys(words))[:6]))


def _about_the_values(question: Question, best: Reading, is_look_up: bool) -> Iterator[Notice]:
    written, lang = question.passage.written, best.lang
    if best.route.unused or question.is_cut:
        unused = [quoted(written(*value.span)) for value in best.route.unused] + ["…"] * question.is_cut
        yield _doubt(lang, "unused", values=listed(lang, unused))
    for value in dict.fromkeys(each.value for each in best.placed):
        if value.doubt and not (value.doubt == "band" and is_look_up):
            as_written = show_in(value.number, value.unit.symbol, lang, 7)
            taken = show(value.value, value.kind, lang, 6) if value.text else as_written
            yield _doubt(lang, value.doubt, text=quoted(written(*value.span)), value=taken)
