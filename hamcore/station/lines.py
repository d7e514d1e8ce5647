"""One row of the sheet in words, with what the site as a whole does to it."""

from functools import lru_cache, partial
from typing import NamedTuple

from hamcore.station.record import MOST_ANTENNAS
from hamcore.station.rows import MOST_BANDS, Row
from hamcore.station.together import Together
from hamcore.tools.rules.inquiry import BROKEN, CAUTION, NOTE, OPEN
from hamcore.tools.rules.station import TOOL
from hamcore.tools.rules.station.rounding import shown_safely
from hamcore.words import say

COLUMNS = ("P_ant", "P_erp", "P_eirp", "allowed", "notify", "d_keep", "load", "P_tx_max")
# A row's possible verdicts with their tones, the gravest first.
VERDICTS = {
    "too-close": "bad",
    "not-allowed": "bad",
    "too-close-together": "bad",
    "incomplete": "open",
    "all-open": "open",
    "open": "open",
    "permission-open": "open",
    "allowed-in-part": "open",
    "no-distance": "warning",
    "kept-with-remarks": "warning",
    "kept": "good",
}
_MERELY_TELLING = ("unit-assumed", "band-centre", "sign-dropped")


class Cell(NamedTuple):
    key: str
    value: float | bool | None
    text: str
    detail: str = ""
    tone: str = ""


class Remark(NamedTuple):
    """`state` is one of the band check's. One that serves some lines of an antenna, but not all, has their `bands`."""

    state: str
    code: str
    text: str
    bands: tuple[str, ...] = ()


class Line(NamedTuple):
    band: str
    verdict: str
    cells: tuple[Cell, ...]
    remarks: tuple[Remark, ...]

    @property
    def tone(self) -> str:
        return VERDICTS[self.verdict]

    def cell(self, key: str) -> Cell:
        return self.cells[COLUMNS.index(key)]


def column_title(key: str, method: str, lang: str) -> str:
    return say(lang, f"station.sheet.columns.{'calculate' if (key, method) == ('notify', 'ch') else key}")


def key_title(key: str, lang: str) -> str:
    return say(lang, "station.sheet.bands") if key == "bands" else TOOL.label(key, lang)


@lru_cache(maxsize=MOST_ANTENNAS * MOST_BANDS + 100)
def line_of(row: Row, due: bool | None, together: Together | None, lang: str) -> Line:
    if row.answer is None:
        told = [(key, key_title(key, lang) + say(lang, "core.colon") + text) for key, text in row.problems]
        return Line(row.band, "incomplete", (), tuple(Remark(OPEN, key, text) for key, text in told))
    cells = _Cells(row, together, lang)
    powers = [Cell(key, row.number(key), row.answer.show(key)) for key in COLUMNS[:3]]
    distance = cells.distance()
    remarks = [Remark(finding.state, finding.code, finding.sentence) for finding in row.findings]
    remarks += [
        Remark(CAUTION, notice.code, notice.message)
        for notice in row.answer.warnings
        if notice.message not in {each.text for each in remarks} and notice.code not in _MERELY_TELLING
    ]
    if row.reach and row.number("distance") is None:
        remarks.append(Remark(OPEN, "no-place", say(lang, "station.sheet.no-place")))
    return Line(
        row.band,
        _verdict(row, together, distance, remarks),
        (*powers, cells.allowed(), cells.duty(due), distance, cells.load(), cells.most_power()),
        tuple(sorted(remarks, key=lambda remark: (remark.state != BROKEN, remark.state == NOTE))),
    )


def _is_allowed(row: Row) -> bool | None:
    """Half of a signal on the very edge lies outside the band, so that is no yes."""
    is_on_edge = any(finding.code == "on-edge" for finding in row.findings)
    return None if is_on_edge and row.verdict("allowed") else row.verdict("allowed")


def _verdict(row: Row, together: Together | None, distance: Cell, remarks: list[Remark]) -> str:
    is_safe = row.verdict("complies") and (together is None or together.complies)
    is_unsettled = not _is_allowed(row) and not row.allowed_in
    applies = {
        "too-close": row.verdict("complies") is False,
        "not-allowed": _is_allowed(row) is False,
        "too-close-together": together and together.complies is False,
        "all-open": not is_safe and is_unsettled,
        "open": not is_safe,
        "permission-open": is_unsettled,
        "allowed-in-part": row.allowed_in,
        "no-distance": distance.value is None,
        "kept-with-remarks": any(remark.state != NOTE for remark in remarks),
    }
    return next((verdict for verdict, holds in applies.items() if holds), "kept")


class _Cells:
    def __init__(self, row: Row, together: Together | None, lang: str) -> None:
        assert row.answer
        self.row, self.answer, self.together, self.lang = row, row.answer, together, lang
        self.codes = {finding.code for finding in row.findings}
        self.shown = partial(shown_safely, lang=lang)

    def say(self, code: str, **slots: object) -> str:
        return say(self.lang, f"station.sheet.cells.{code}", **slots)

    def allowed(self) -> Cell:
        allowed = _is_allowed(self.row)
        if allowed is None and self.row.allowed_in:
            return Cell("allowed", None, self.say("in-part"), self.row.allowed_in, "open")
        if allowed is None:
            return Cell("allowed", None, self.say("open"), tone="open")
        if not allowed:
            return Cell("allowed", False, self.say("no"), self.answer.show("reasons"), "bad")
        limit = self.say("up-to", power=self.answer.show("P_licence")) if self.row.number("P_licence") else ""
        detail = self.say("unchecked") if self.codes & {"narrow-band", "bandwidth-unchecked"} else limit
        # Only the band check's findings have a place in an ordinance.
        has_terms = any(finding.state == CAUTION and finding.basis for finding in self.row.findings)
        if has_terms or self.codes & {"narrow-band", "sideband-at-edge"}:
            return Cell("allowed", True, self.say("yes-if"), detail, "warning")
        return Cell("allowed", True, self.say("yes"), detail, "good")

    def duty(self, due: bool | None) -> Cell:
        detail = self.say("for-the-site") if due is not False and self.row.verdict("notify") is False else ""
        word, tone = {True: ("due", "warning"), None: ("open", "open"), False: ("not-due", "")}[due]
        return Cell("notify", due, self.say(word), detail, tone)

    def distance(self) -> Cell:
        own, together = self.row.number("d_keep"), self.together
        distance = together.distance if together else own
        if distance is None:
            reason = next((code for code in ("small-antenna", "perhaps-small", "near-field") if code in self.codes), "")
            detail = self.say(reason or "together") if reason or together else ""
            return Cell("d_keep", None, self.say("no-figure"), detail, "open")
        details = [self.say("together")] if together else []
        if own and own != self.row.number("d") and not together:
            code = "by-method" if "governs-magnetic" in self.codes else "by-mean"
            details.append(self.say(code, distance=self.answer.show("d")))
        is_near = distance <= self.answer.numbers["d_near"]
        is_rough = together.is_rough if together else is_near or self.row.is_in_doubt
        if is_rough:
            details.append(self.say("not-assured"))
        return Cell("d_keep", distance, self.shown("d_keep", distance), ", ".join(details), "warning" * is_rough)

    def load(self) -> Cell:
        load, together = self.row.number("load"), self.together
        complies = together.complies if together else self.row.verdict("complies")
        tone = {True: "good", None: "open", False: "bad"}[complies]
        if together and together.is_certain:
            detail = self.say("together-at", number=together.tightest.nearest.number)
            return Cell("load", together.load, self.shown("load", together.load), detail, tone)
        if load is None or together:
            return Cell("load", None, self.say("exceeded" if complies is False else "no-figure"), tone=tone)
        # The field that the share is made of.
        field = "E_peak" if "E_peak" in self.answer.values else "E"
        return Cell("load", load, self.answer.show("load"), self.say(field, value=self.answer.show(field)), tone)

    def most_power(self) -> Cell:
        most, licence, together = self.row.number("P_tx_max"), self.row.number("P_licence"), self.together
        if licence is None and self.row.verdict("allowed") is False:
            return Cell("P_tx_max", None, self.say("no-power"), tone="bad")
        if most is None or licence is None or (together and not together.is_certain):
            return Cell("P_tx_max", None, self.say("no-figure"), tone="open")
        power = self.answer.numbers["P_tx"]
        if together:
            # Each power is scaled by the worst sum that it is part of, so that all of them may be used at once.
            most = min(licence, power / together.load**2)
        if most == licence < power and self.row.allowed_in:
            return Cell("P_tx_max", most, self.shown("P_tx_max", most), self.say("by-strictest-part"), "warning")
        detail = self.say("by-licence" if most == licence else "together" if together else "by-exposure")
        return Cell("P_tx_max", most, self.shown("P_tx_max", most), detail, "bad" if most < power * (1 - 1e-9) else "")
