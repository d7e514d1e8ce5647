"""The name of a stage in a signal chain, and whether it says that the stage loses power."""

import re
from typing import Literal

from hamcore.quantities.units import plain_letters

_WITH_COLON = re.compile(r"([^:=]*[^\W\d_][^:=]*?) ?[:=] ?(.+)")
_VALUE = r"[-+]?[0-9.,]+ ?(?i:db[cid]?|%)"
_NAME_FIRST = re.compile(rf"((?:[^\W\d]{{2}}|[0-9]+ ?m )[^:=()]*?) ({_VALUE})")
_NAME_LAST = re.compile(rf"({_VALUE}) \(?([^\W\d]{{2}}[^:=()]*)\)?")
# Over lower-case text without accents, in all three languages; German joins these into compounds.
_ACTIVE = re.compile(
    r"verstae?rk|gewinn|endstufe|\baktiv|\bactiv|\bactif|gain|ampli|\b(?:pre)?amp\b|\b(?:pa|lna)\b|boost"
)
_LOSS = re.compile(r"dae?mpf|verlust|abschwae?ch|loss|att?enu|perte|affaibl|\b(?:att|pad)\b")
_PASSIVE = re.compile(
    r"[ck]ab(?:el|le)|[ck]oax|leitung|\b(?:feed)?line\b|feeder|\bligne|\brg ?-?[0-9]|aircell|ecoflex|\blmr|hyperflex"
    r"|stecker|buchse|connect|adapt|filt(?:er|re)|(?:tief|hoch|band|low|high)-?pass|weiche|[di][ui]plex|splitter"
    r"|teiler|repartiteur|tuner|koppler|coupl|balun|unun|relais|relay|schalter|switch|commutateur"
)


def split_name(stage: str) -> tuple[str, str]:
    """`Kabel: 2 dB`, `Kabel 2 dB` and `2 dB Kabel` all give the name and the value."""
    if named := _WITH_COLON.fullmatch(stage) or _NAME_FIRST.fullmatch(stage):
        return named[1], named[2]
    named = _NAME_LAST.fullmatch(stage)
    return (named[2], named[1]) if named else ("", stage)


def what_it_names(name: str) -> Literal["", "loss", "passive"]:
    """A loss as such, or a part that cannot amplify."""
    letters = plain_letters(name)
    if _LOSS.search(re.sub(r"low-? ?loss|verlustarm|faibles? pertes?", "", letters)):
        return "loss"
    return "passive" if _PASSIVE.search(letters) and not _ACTIVE.search(letters) else ""
