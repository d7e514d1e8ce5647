"""What a user could correct a reading to."""

from hamcore.asking.meanings import meanings
from hamcore.asking.reading.stated import Stated
from hamcore.asking.readings import Placed, Reading
from hamcore.asking.reply import Reply
from hamcore.asking.solving.slots import Slot, slots_of
from hamcore.form import Form

_MOST_ROLES, _MOST_TARGETS = 3, 4


def _slots(form: Form) -> list[Slot]:
    return [slot for meaning in meanings() if meaning.id == form.id for slot in slots_of(meaning)]


def other_roles(reply: Reply, reading: Reading, value: Stated) -> list[Placed]:
    """The other fields of its sort in the reading's calculators, and those that it has in the other readings."""
    own = [each for each in reading.placed if each.value.index == value.index]
    value = own[0].value if own else value
    forms = [each.calculator for each in own] or [stage.answer.calculator for stage in reading.stages]
    beside = [
        Placed(value, form, slot.key)
        for form in forms
        for slot in _slots(form)
        if slot.sort == value.sort != "option" and slot.roles.is_input and slot.size_cost(value) < 1
    ]
    elsewhere = [each for other in reply.readings for each in other.placed if each.value.index == value.index]
    known = {each.calculator.label(each.key, reply.lang) for each in own if not each.key[1:].isdigit() and each.key}
    found: dict[str, Placed] = {}
    for each in (*beside, *elsewhere):
        is_field = each.key in each.calculator.variables and each.calculator.section == "formulas"
        is_new = is_field and each.calculator.label(each.key, reply.lang) not in known
        if is_new and each.name not in (placed.name for placed in own):
            found.setdefault(each.name, each)
    return list(found.values())[:_MOST_ROLES]


def other_targets(reply: Reply, reading: Reading) -> list[tuple[Form, str]]:
    """What else its last calculator gives from the same values, and what the other readings are after."""
    answer = reading.stages[-1].answer
    beside = [(answer.calculator, slot.key) for slot in _slots(answer.calculator) if answer.is_derived(slot.key)]
    elsewhere = [(other.calculator, other.key) for other in reply.readings if other.route.fact.move]
    found: dict[str, tuple[Form, str]] = {}
    for form, key in (*beside, *elsewhere):
        if key in form.variables and form.id not in ("power-level", "voltage-level", "antenna-gain", "what-if"):
            found.setdefault(form.label(key, reply.lang), (form, key))
    return [target for label, target in found.items() if label != reading.label][:_MOST_TARGETS]
