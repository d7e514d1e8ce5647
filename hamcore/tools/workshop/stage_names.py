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
    r"|antenn|yagi|dipol|treiber|driver"
)
_LOSS = re.compile(r"dae?mpf|verlust|abschwae?ch|loss|att?enu|perte|affaibl|\b(?:att|pad|il)\b|freiraum|free ?space")
_PASSIVE = re.compile(
    r"[ck]ab(?:el|le)|[ck]oax|leitung|\b(?:feed)?line\b|feeder|\bligne|\brg ?-?[0-9]|aircell|ecoflex|\blmr|hyperflex"
    r"|stecker|buchse|connect|adapt|filt(?:er|re)|(?:tief|hoch|band|low|high)-?pass|weiche|[di][ui]plex|splitter"
    r"|teiler|repartiteur|tuner|koppler|coupl|balun|unun|relais|relay|schalter|switch|commutateur"
    r"|aircom|\bh ?(?:155|2000)|leiter\b|blitzschutz|arrest|parafoudre|[cz]ir[ck]ulat|sperre|drossel|choke|\bchoc"
)
_PREPOSITION = re.compile(
    r" (?:zu[mr]?|vo[mnr]|nach|hinter|mit|to|from|after|before|with|for|vers|de|du|d'|apres|avec)\b"
)


def split_name(stage: str) -> tuple[str, str]:
    """`Kabel: 2 dB`, `Kabel 2 dB` and `2 dB Kabel` all give the name and the value."""
    if named := _WITH_COLON.fullmatch(stage) or _NAME_FIRST.fullmatch(stage):
        return named[1], named[2]
    named = _NAME_LAST.fullmatch(stage)
    return (named[2], named[1]) if named else ("", stage)


def what_it_names(name: str) -> Literal["", "loss", "passive", "active"]:
    """A loss as such, a part that cannot amplify, or one that does; nothing for a name that does not tell."""
    letters = plain_letters(name)
    if _LOSS.search(re.sub(r"low-? ?loss|verlustarm|faibles? pertes?", "", letters)):
        return "loss"
    # Of a cable to the amplifier the first noun counts, and of an amplifier cable the last.
    head = _PREPOSITION.split(letters)[0]
    passive, active = (max((word.end() for word in words.finditer(head)), default=0) for words in (_PASSIVE, _ACTIVE))
    return "passive" if passive > active else "active" if active else ""
