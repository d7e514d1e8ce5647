"""What else a formula needs when too few values are given."""

from hamcore.algebra.tree import name
from hamcore.algebra.typeset import PlainText
from hamcore.solver.branch import Branch
from hamcore.solver.moves import keys_of
from hamcore.words import listed, say


def needs(branch: Branch) -> tuple[list[str], str]:
    """The keys that would help and a sentence that asks for them; nothing once the goal is reached."""
    formula, lang = branch.formula, branch.lang
    has_result = any(step.working for step in branch.steps)
    if has_result and formula.goal in branch.numbers:
        return [], ""
    open_cases = [next(iter(cases.values())) for key, cases in formula.cases.items() if key not in branch.choices]
    relations = [keys_of(text) for text in sum(open_cases, ()) + branch.relations]
    unfinished = [keys for keys in relations if sum(key not in branch.numbers for key in keys) > 1]
    if has_result or not branch.entries.readings:
        relevant = [keys for keys in unfinished if formula.goal in keys][:1]
    else:
        relevant = [keys for keys in unfinished if any(key in branch.numbers for key in keys)]
    gaps = [[key for key in keys if key not in branch.numbers] for keys in relevant or unfinished]
    if not gaps:
        return [], ""
    smallest = min(gaps, key=len)
    # Where one more value completes any of several relations, all their keys help.
    helpful = {key for gap in gaps if len(gap) == 2 for key in gap} or set(smallest)
    if len(helpful - {formula.goal}) == len(smallest) - 1 and has_result:
        helpful.discard(formula.goal)
    keys = [key for key, variable in branch.variables.items() if key in helpful and not variable.result_only]
    letters = PlainText(lang, formula.symbols)
    symbols = [letters.expression(name(key)) for key in keys]
    count = len(smallest) - 1
    if count >= len(keys):
        return keys, say(
            lang, "core.needs.all", goal=letters.expression(name(formula.goal)), names=listed(lang, symbols)
        )
    if count == 1:
        return keys, say(lang, "core.needs.one", names=listed(lang, symbols, "or"))
    return keys, say(lang, "core.needs.several", count=count, names=listed(lang, symbols))
