"""What an antenna's part of the form shows besides the entries: how each was read, and what is wrong with it."""

from typing import TypedDict

from hamcore.quantities import kinds
from hamcore.quantities.showing import show
from hamcore.station.lines import VERDICTS
from hamcore.station.sheet import Section, Sheet
from hamcore.tables.usual_antennas import usual_gain
from hamcore.tools.rules.station import TOOL
from hamcore.tools.rules.station.exposure import USUAL_SHARE
from website.calculator.fields import as_taken


class FieldState(TypedDict, total=False):
    state: str
    status: str
    message: str
    placeholder: str


class FormState(TypedDict):
    title: str
    brief: str
    tone: str
    fields: dict[str, FieldState]


def form_state(sheet: Sheet, section: Section) -> FormState:
    lang, entries, rows = sheet.lang, section.assessed.entries, section.assessed.rows
    fields: dict[str, FieldState] = {"g_i": {"placeholder": "dBi"}, "share": {"placeholder": "%"}}
    if gain := usual_gain(entries.choices.get("antenna", "")):
        fields["g_i"]["placeholder"] = show(gain, kinds.DBI, lang)
    if share := USUAL_SHARE.get(sheet.station.method):
        fields["share"]["placeholder"] = show(share, kinds.SHARE, lang)
    for key, reading in entries.readings.items():
        state = fields.setdefault(key, {})
        state["status"] = f"= {as_taken(reading, TOOL.variables[key], lang)}"
        state["message"] = " ".join(notice.message for notice in reading.notices if notice.code != "unit-assumed")
    if "distance" not in entries.readings and sheet.station.method:
        fields["distance"] = {"state": "needed"}
    for row in rows:
        for key, text in row.problems:
            is_empty = text in (sheet.say("missing"), sheet.say("no-bands"))
            told = f"{row.band}: {text}" if key == "bands" and row.band else text
            fields.setdefault(key, {}).update(
                {"state": "needed" if is_empty else "error", "status": "", "message": told}
            )
    brief = ", ".join(line.band for line in section.lines if line.band)
    return {
        "title": section.title,
        "brief": " · ".join(filter(None, [brief, sheet.verdict_text(section.verdict)])),
        "tone": VERDICTS[section.verdict],
        "fields": fields,
    }
