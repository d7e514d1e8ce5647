"""What prose and data sheets put around a value, in all three languages: ca., Ø, DC, PEP, crête, ± 5 %."""

import re
from functools import cache
from typing import Literal

from hamcore.quantities import kinds
from hamcore.quantities.kinds import Kind

# What the surroundings say about the value. Those that say nothing have the empty name.
Mark = Literal[
    "", "rms", "peak", "peak-to-peak", "cc", "erp", "eirp", "diameter", "radius", "reactance", "loss", "gain",
    "plus-minus", "at-least", "mode", "sideband",
]  # fmt: skip
_Pattern = tuple[Mark, tuple[str, ...], str]

_ANY: tuple[str, ...] = ()
_ELECTRIC = (kinds.VOLTAGE.name, kinds.CURRENT.name, kinds.ELECTRIC_FIELD.name, kinds.METER_VALUE.name)
_POWER = (kinds.POWER.name,)
_FREQUENCY = (kinds.FREQUENCY.name,)
_SIZE = (kinds.LENGTH.name, kinds.AREA.name)
_RESISTANCE = (kinds.RESISTANCE.name,)
_DECIBELS = (kinds.DECIBEL.name, kinds.DECIBEL_PER_100_M.name, kinds.DBI.name)

_ROUGHLY = (
    r"ca|[cz]irca|etwa|ungef(?:ä|ae?)hr|rund|approx(?:imately|imativement)?|about|around|roughly|env(?:iron)?"
    r"|typ(?:ical(?:ly)?|isch|ique)?|nom(?:inale?|inell)?|max(?:imal|imum|i)?"
)
_DIAMETER = r"[Øø⌀∅]|dia(?:m(?:eter|[eè]tre)?)?|durchmesser"
_LOSS = r"d(?:ä|ae?)mpfung|verluste?|loss|attenuation|pertes?|att[ée]nuation|affaiblissement"
_DIRECT_OR_ALTERNATING = (
    r"[da]\.?c|(?:gleich|wechsel)(?:spannung|strom)|continu[es]?|alternati(?:fs?|ves?)|[hrn]f|[~=⎓]"
)
_RADIATED: tuple[_Pattern, ...] = (
    ("eirp", _POWER, r"e\.?i\.?r\.?p|p\.?i\.?r\.?e"),
    ("erp", _POWER, r"e\.?r\.?p|p\.?a\.?r"),
)

_BEFORE: tuple[_Pattern, ...] = (
    ("", _ANY, rf"{_ROUGHLY}|bis zu|up to|jusqu'[àa]|h[öo]chstens|at most|au plus|[~≈≃≅=≤]|<=?"),
    ("at-least", _ANY, r"min(?:d(?:estens)?|imum|imal)?|at least|au moins|≥|>=?"),
    ("plus-minus", _ANY, r"±|\+ ?/? ?-|plus[ /-]?minus"),
    ("", (kinds.NUMBER.name,), r"v?swr|swv|ros|tos"),
    ("", _ELECTRIC, _DIRECT_OR_ALTERNATING),
    ("diameter", _SIZE, _DIAMETER),
    ("radius", _SIZE, r"radius|rayon"),
    ("loss", _DECIBELS, rf"(?:{_LOSS})(?: (?:de|von|of))?"),
    *_RADIATED,
)
# A lone letter counts only directly behind the unit's symbol, or 100p would be 100 V peak.
_AFTER: tuple[_Pattern, ...] = (
    ("peak-to-peak", _ELECTRIC, r"ss|p-?p|pk-?pk|c-c|c[àa]c|spitze[ -]+(?:zu[ -])?spitze|peak[ -]+(?:to[ -])?peak"),
    ("peak-to-peak", _ELECTRIC, r"cr[êe]te[ -]+(?:[àa][ -])?cr[êe]te"),
    # French for both crête à crête and courant continu.
    ("cc", _ELECTRIC, r"cc"),
    ("peak", _ELECTRIC, r"pk|peak|spitze(?:n(?:wert|spannung|strom))?|scheitel(?:wert)?|(?:de )?cr[êe]te|amplitude"),
    # Û, in French.
    ("peak", (kinds.VOLTAGE.name, kinds.CURRENT.name), r"max"),
    ("rms", _ELECTRIC, r"eff(?:ektiv(?:wert)?|ective|icaces?)?|r\.?m\.?s"),
    ("", _ELECTRIC, rf"{_DIRECT_OR_ALTERNATING}|spannung|strom|tension"),
    ("peak", _ELECTRIC, r"(?<=[VA])[ _]?[psc]"),
    *_RADIATED,
    ("sideband", _FREQUENCY, r"[lu]sb|ssb|blu"),
    ("mode", _FREQUENCY, r"(?<![0-9])(?:n?fm|am|cw|ft8)"),
    ("", _FREQUENCY, r"(?:bei |at |à |@ ?)?-(?:3|6|60) ?db"),
    ("", (kinds.CAPACITANCE.name,), r"np0|c0g|x[57]r"),
    ("", _POWER, r"qrp"),
    ("", _POWER, r"p\.?e\.?p|peak|(?:de )?cr[êe]te|spitze|eff|rms|[hr]f|dc|out(?:put)?|(?:sende|ausgangs)?leistung"),
    ("diameter", _SIZE, rf"(?:de |in |im )?(?:{_DIAMETER})"),
    ("radius", _SIZE, r"radius|(?:de )?rayon"),
    ("", _SIZE, r"lang|l(?:ä|ae)nge|(?:de )?long(?:ueur)?|querschnitt|kabel|draht|cul|wire|(?:de )?c[âa]ble"),
    ("loss", _DECIBELS, rf"(?:de |d'|of )?(?:{_LOSS})"),
    ("gain", _DECIBELS, r"(?:de |of )?gain|gewinn|verst(?:ä|ae?)rkung"),
    ("", _RESISTANCE, r"last|load|widerstand|resistor|impedanz|imp[ée]dance"),
    ("", _ANY, rf"{_ROUGHLY}|(?<!\.)[.,;!?=]"),
)
_IMAGINARY = re.compile(r"([-+]?) ?(?:j ?[*·]? ?([0-9.,].*)|([0-9.,]+) ?j( .*|Ω)?)")
_ENCLOSED = re.compile(r'[„“"«] ?(.*[^0-9 ]) ?[“"»]')


# Only on demand, since most entries never get here.
@cache
def _compiled(patterns: tuple[_Pattern, ...], frame: str, kind_name: str) -> list[tuple[Mark, re.Pattern[str]]]:
    fitting = [(mark, pattern) for mark, names, pattern in patterns if not names or kind_name in names]
    return [(mark, re.compile(frame.format(pattern), re.IGNORECASE)) for mark, pattern in fitting]


def peel(typed: str, kind: Kind) -> tuple[str, Mark] | None:
    """The tidied text without one more word or sign from around its value, and what that said."""
    if enclosed := _ENCLOSED.fullmatch(typed):
        return enclosed[1], ""
    if kind.name in _RESISTANCE and (imaginary := _IMAGINARY.fullmatch(typed)):
        return "".join(filter(None, imaginary.groups())), "reactance"
    if not typed[:1].isdigit():
        for mark, pattern in _compiled(_BEFORE, r"(?:{})(?:(?![^\W\d_])|(?<![a-z]))\.?:? ?(?=.)", kind.name):
            if found := pattern.match(typed):
                return typed[found.end() :], mark
    for mark, pattern in _compiled(_AFTER, r"(?<=.)(?:[ _,(]*?|(?<=\D)-)(?:{})\.?\)?$", kind.name):
        if found := pattern.search(typed):
            return typed[: found.start()].rstrip(), mark
    return None
