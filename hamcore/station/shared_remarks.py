"""What several lines of an antenna have to say is said once."""

from collections.abc import Sequence

from hamcore.station.lines import Line, Remark
from hamcore.station.rows import Row
from hamcore.tools.rules.inquiry import NOTE
from hamcore.words import listed, say

# These differ from band to band only in how far the near field reaches.
_OF_THE_NEAR_FIELD = ("near-field", "place-in-near-field")


def gathered(lines: Sequence[Line], rows: Sequence[Row], method: str, lang: str) -> tuple[list[Line], list[Remark]]:
    """The lines with what is theirs alone, and the remarks of the antenna."""
    groups: dict[Remark | str, list[tuple[Remark, Row]]] = {}
    for line, row in zip(lines, rows, strict=True):
        for remark in line.remarks:
            groups.setdefault(remark.code if remark.code in _OF_THE_NEAR_FIELD else remark, []).append((remark, row))
    shared, moved = [], set()
    for group in groups.values():
        remark, bands = group[0][0], tuple(row.band for _, row in group)
        if _is_general(remark) or (len(group) == len(lines) > 1 and remark.code not in _OF_THE_NEAR_FIELD):
            shared.append(remark)
        elif len(group) == 1:
            continue
        elif remark.code in _OF_THE_NEAR_FIELD:
            code = "near-field-ch" if (remark.code, method) == ("near-field", "ch") else remark.code
            edges = [
                say(lang, "station.sheet.on-band", value=row.answer.show("d_near"), band=row.band)
                for _, row in group
                if row.answer
            ]
            text = say(lang, f"station.station.messages.{code}", d_near=listed(lang, edges))
            shared.append(remark._replace(text=text, bands=bands))
        else:
            where = say(lang, "station.sheet.on-bands", bands=listed(lang, list(bands)))
            shared.append(remark._replace(text=where + remark.text, bands=bands))
        moved |= {each for each, _ in group}
    return [line._replace(remarks=tuple(each for each in line.remarks if each not in moved)) for line in lines], shared


def _is_general(remark: Remark) -> bool:
    """Which limit governs differs from band to band; where a gain or a loss comes from does not."""
    return remark.state == NOTE and not remark.code.startswith("governs-")
