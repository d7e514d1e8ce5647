"""The steps behind one figure of the sheet."""

from copy import copy

from hamcore.station.lines import column_title
from hamcore.station.rows import Row
from hamcore.station.sheet import Sheet
from website.calculator.steps import steps
from website.views.markup import Html, address, tag
from website.words import say

# A step in words does not name the values that it rests on, so these do.
_POWER = ("f_low", "a_100", "a_cable", "g_i")
_FIELD = (*_POWER, "E_limit", "d_near", "complies")
_RESTS_ON = {
    "P_ant": ("f_low", "a_100", "P_ant"),
    "P_erp": ("f_low", "P_erp"),
    "P_eirp": ("f_low", "P_eirp"),
    "allowed": ("allowed", "P_licence"),
    "notify": ("P_eirp", "notify"),
    "d_keep": (*_FIELD, "d", "d_keep"),
    "load": (*_FIELD, "E", "load"),
    "P_tx_max": (*_FIELD, "P_licence", "P_exposure", "P_tx_max"),
}
_OF_THE_SITE = {"notify": "notify", "d_keep": "together", "load": "together", "P_tx_max": "together"}


def working(sheet: Sheet, row: Row, key: str) -> Html:
    assert row.answer
    lang, shortened = sheet.lang, copy(row.answer)
    shortened.steps = row.answer.steps_to(_RESTS_ON[key])
    is_assessed = sheet.station.method or key in ("P_ant", "P_erp", "P_eirp")
    told = [each.text for each in sheet.remarks if not is_assessed or each.code == _OF_THE_SITE.get(key)]
    if sheet.together and key in ("d_keep", "P_tx_max"):
        told.append(say(lang, f"view.station.together.{key}"))
    return tag(
        "div",
        tag("h5", column_title(key, sheet.station.method, lang)),
        steps(shortened) if is_assessed else None,
        (tag("p", text) for text in told),
        tag("a", say(lang, "view.station.in-calculator"), href=address("tools/station/", row.given), class_="button"),
        class_="band-line__working",
    )
