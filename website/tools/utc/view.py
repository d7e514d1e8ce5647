"""The hours of UTC and of local time, one above the other."""

from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.utc import TOOL, Clock
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools import plain
from website.tools.headline import echo_readings, headline
from website.tools.sketch import path, sketch, text
from website.views.markup import Html, join

_LEFT, _HOUR, _HOURS_EACH_WAY = 48, 40, 3


def _ruler(name: str, clock: Clock, top: int) -> Html:
    """Where a new day begins, its hours are shaded."""
    cells, has_midnight = [], not _HOURS_EACH_WAY <= clock.hours % 24 < 24 - _HOURS_EACH_WAY
    for step in range(2 * _HOURS_EACH_WAY + 1):
        hour, left = clock.hours % 24 + step - _HOURS_EACH_WAY, _LEFT + step * _HOUR
        cells.append(
            path(f"M{left} {top}h{_HOUR}v24H{left}z", "faint shaded" if has_midnight and hour % 24 < 12 else "faint")
        )
        cells.append(text(f"{hour % 24:02}", left + 3, top + 12, "start"))
    return join(text(name, _LEFT - 6, top + 12, "end"), cells)


def extend(response: Response, attempt: Attempt) -> None:
    plain.extend(response, attempt)
    answer, clocks = attempt.answer, TOOL.details(attempt.answer)
    if answer is None or clocks is None:
        return
    utc, local = clocks
    zone = ToolMessages(answer).say(f"zones.{answer.values['zone']}")
    told = [f"{local} {zone}", f"{utc} UTC"]
    x = _LEFT + (_HOURS_EACH_WAY + utc.minutes / 60) * _HOUR
    response["regions"]["picture"] = sketch(
        " = ".join(told),
        100,
        _ruler(zone, local, 24),
        _ruler("UTC", utc, 52),
        path(f"M{x:.1f} 18v10M{x:.1f} 44v12M{x:.1f} 72v10", "accent bold"),
        text(str(local), x, 8, style="sketch__value"),
        text(str(utc), x, 92, style="sketch__value"),
    )
    echo_readings(response, answer, "time", "utc", "date")
    dates = [answer.show(key) for key in ("utc_date", "local_date") if key in answer.values]
    # A warning takes the place of the details, and another day must not go with them.
    other_day = f", {answer.show('days')}" if answer.warnings and answer.values.get("days") else ""
    headline(
        response,
        answer,
        told["time" in answer.given] + other_day,
        *filter(None, [answer.needs] if answer.needs else [answer.show("days"), *dates]),
    )
