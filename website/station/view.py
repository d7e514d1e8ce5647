"""The page `station/`: opens a stored record, a file or a link, and answers each edit with the sheet."""

from typing import Any

from hamcore.json_files import Unreadable
from hamcore.station import link, record
from hamcore.station.sheet import Sheet
from website.station import markup
from website.station.form import form_state


def respond(request: dict[str, Any]) -> dict[str, Any]:
    """
    open    names the source, which is a key too: `stored` text, the bytes of a `file`, or the pairs of a `link`
    record  else the station to show; `opened` may name the antenna, line and figure whose working is wanted
    """
    lang = request["lang"]
    if source := request.get("open"):
        try:
            return {"record": _opened(source, request[source]).to_dict()}
        except Unreadable as error:
            return {"refused": record.refusal(error, source, lang)}
    sheet = Sheet(record.from_dict(request["record"]), lang)
    index, *figure = request.get("opened") or [None]
    return {
        "regions": {"summary": markup.summary(sheet), "head": markup.head(sheet), "method": markup.method(sheet)},
        "sections": [
            markup.section(sheet, each, figure if each == index else []) for each in range(len(sheet.sections))
        ],
        "forms": [form_state(sheet, section) for section in sheet.sections],
        "title": sheet.title,
        "query": link.to_query(sheet.station),
        "spoken": ". ".join([sheet.verdict_text(sheet.verdict), *sheet.details]) if sheet.sections else "",
    }


def _opened(source: str, content: Any) -> record.Station:
    if source == "link":
        return link.from_query(content)
    return record.from_file(bytes(content)) if source == "file" else record.from_text(content)
