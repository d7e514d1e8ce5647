"""The query of a worksheet. It names each task, so a change of the catalogue or of the mix leaves a sheet as it is."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from hamcore.messages import quoted
from hamcore.study.classes import class_named, topics_in_order
from hamcore.study.paper import Slip
from website.words import say

USUAL_COUNT, MOST_TASKS = 10, 40
_SLIP = re.compile(r"([\w:-]{1,80})\.([0-9]{1,9})\.([0-9a-f]{8})")


class Link(NamedTuple):
    """Without `slips`, a new sheet is to be drawn. `problems` are messages on what could not be used."""

    class_name: str
    topic: str
    size: int
    slips: list[Slip]
    problems: list[str]


def written(slips: Sequence[Slip]) -> str:
    return ",".join(f"{item}.{seed}.{check}" for item, seed, check in slips)


def read_link(pairs: Iterable[tuple[str, str]], lang: str) -> Link:
    query = {key: text.strip() for key, text in pairs}
    name, topic, count, tasks = (query.get(key, "") for key in ("class", "topic", "count", "tasks"))
    licence = class_named(name)
    understood = {
        "class": licence is not None,
        "topic": topic in topics_in_order(),
        "count": count in map(str, range(1, MOST_TASKS + 1)),
    }
    problems = [
        say(lang, "view.worksheet.unknown", key=key, text=quoted(query[key]))
        for key, is_known in understood.items()
        if query.get(key) and not is_known
    ]
    size = int(count) if understood["count"] else USUAL_COUNT
    found = [_SLIP.fullmatch(part) for part in tasks.split(",")] if tasks else []
    slips = [Slip(match[1], int(match[2]), match[3]) for match in found if match][:MOST_TASKS]
    # A mail program may cut a long link anywhere, also between two tasks.
    if len(slips) < len(found) or (slips and understood["count"] and len(slips) != size):
        problems.append(say(lang, "view.worksheet.incomplete" if slips else "view.worksheet.unreadable"))
    return Link(licence.name if licence else "", topic * understood["topic"], len(slips) or size, slips, problems)
