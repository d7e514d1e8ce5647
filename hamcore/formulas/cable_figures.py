"""The choice of a cable and its loss per 100 m, with the words that say where the figure comes from."""

from collections.abc import Iterator

from hamcore.calculator import Choice
from hamcore.messages import InputError, Notice
from hamcore.quantities import kinds
from hamcore.quantities.showing import show
from hamcore.solver.declaration import Known, Lookup
from hamcore.tables.cables import ALL_CABLES, CABLES, NAMED_CABLES
from hamcore.words import entry, say

_MESSAGES = "lines.cable-loss.messages"
_COAX = r"(?:[ck]oax(?:ial)?)?(?:kabel|cable)?"
# RG-213/U, RG 58 C/U, Koaxkabel RG174A/U. Without a maker, a type is the chart's.
_SPELLINGS = (
    *((cable, rf"{_COAX}{cable}[a-d]?/?u?(?:mil)?{_COAX}") for cable in CABLES if cable.startswith("rg")),
    ("h2000-flex", "h2000"),
)
CABLE = Choice(tuple(ALL_CABLES), labels="core.options.cable", spellings=_SPELLINGS, beyond_exam=tuple(NAMED_CABLES))


def origin_of(name: str, lang: str) -> str:
    """Of a named cable's figures: the maker, the date and how sure they are."""
    cable = NAMED_CABLES[name]
    return say(
        lang,
        f"{_MESSAGES}.{'origin-confirmed' if cable.confirmed else 'origin-single'}",
        maker=cable.maker,
        year=cable.year or say(lang, f"{_MESSAGES}.undated"),
    )


def _hertz(megahertz: float, lang: str) -> str:
    return show(megahertz * 1e6, kinds.FREQUENCY, lang)


def _loss(known: Known) -> float:
    name = known.choices["cable"]
    loss = ALL_CABLES[name].loss_at(known.numbers["f"])
    if loss is None:
        low, high = (_hertz(ALL_CABLES[name].points[end][0], known.lang) for end in (0, -1))
        code = "off-the-chart" if name in CABLES else "above-the-data"
        raise InputError.of(known.lang, f"{_MESSAGES}.{code}", "f", low=low, high=high)
    return loss


def _frequency(known: Known) -> float:
    name = known.choices["cable"]
    frequency = ALL_CABLES[name].frequency_at(known.numbers["a_100"])
    if frequency is None:
        code = "loss-off-the-chart" if name in CABLES else "loss-above-the-data"
        raise InputError.of(known.lang, f"{_MESSAGES}.{code}", "cable")
    return frequency


def _makers_figure(known: Known) -> str | None:
    name, lang = known.choices["cable"], known.lang
    if name in CABLES:
        return None
    return say(lang, f"{_MESSAGES}.from-maker", cable=entry(lang, CABLE.labels)[name], origin=origin_of(name, lang))


def extrapolated_loss(known: Known) -> Iterator[Notice]:
    cable = NAMED_CABLES.get(known.choices.get("cable", ""))
    if cable and "f" in known.numbers and cable.is_extrapolated(known.numbers["f"]):
        yield Notice.of(known.lang, f"{_MESSAGES}.extrapolated", "a_100", low=_hertz(cable.points[0][0], known.lang))


CABLE_LOOKUPS = (
    Lookup("a_100", ("cable", "f"), _loss, "from-chart", other_source=_makers_figure),
    Lookup("f", ("cable", "a_100"), _frequency, "frequency-from-chart", overridable=True, other_source=_makers_figure),
)
