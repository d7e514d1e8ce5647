"""The sheet of a station, in words. The page and the command line only lay it out."""

import math
from typing import Any, NamedTuple

from hamcore.quantities import kinds
from hamcore.quantities.showing import show
from hamcore.station import site
from hamcore.station.lines import VERDICTS, Line, Remark, line_of
from hamcore.station.record import Station
from hamcore.station.rows import Assessed, Row, assess
from hamcore.station.shared_remarks import gathered
from hamcore.station.together import together
from hamcore.tables.usual_antennas import usual_gain
from hamcore.tools.rules.inquiry import BROKEN, CAUTION, MET, NOTE, OPEN
from hamcore.tools.rules.station import TOOL
from hamcore.tools.rules.station.rounding import shown_safely
from hamcore.words import entry, say

# Between these, the figures say which band is worse.
_AS_GRAVE_AS = {"all-open": "open", "kept": "kept-with-remarks"}


class Section(NamedTuple):
    """One antenna. `facts` are its entries as they were read; `remarks` are those that its lines share."""

    title: str
    facts: tuple[str, ...]
    lines: tuple[Line, ...]
    remarks: tuple[Remark, ...]
    assessed: Assessed

    @property
    def verdict(self) -> str:
        return min((line.verdict for line in self.lines), key=list(VERDICTS).index)


class Sheet:
    """`worst` is the place of the worst band, as antenna and line; `remarks` concern the whole site."""

    def __init__(self, station: Station, lang: str) -> None:
        self.station, self.lang = station, lang
        antennas, method = [assess(station, each, lang) for each in station.antennas], station.method
        self.duty = site.duty(antennas, method) if method and antennas else None
        self.together = together(antennas, method) if method else []
        self.sections = [self._section(number, each) for number, each in enumerate(antennas, 1)]
        self.verdict = min((each.verdict for each in self.sections), key=list(VERDICTS).index, default="incomplete")
        self.worst = self._worst()
        self.remarks = self._site_remarks()

    def say(self, code: str, **slots: object) -> str:
        return say(self.lang, f"station.sheet.{code}", **slots)

    @property
    def title(self) -> str:
        return self.station.name.strip() or self.say("title")

    @property
    def subtitle(self) -> str:
        station = self.station
        parts = [
            station.country and self.say(f"countries.{station.country}"),
            station.licence and self.say("class", licence=station.licence),
            station.method == "ch" and self.say("long-hours" if station.long_hours else "short-hours"),
        ]
        return " · ".join(part for part in parts if part)

    @property
    def method(self) -> list[str]:
        """The method, its sources and their dates."""
        texts = entry(self.lang, "station.sheet.method")
        return [*texts[self.station.method].values(), *texts["both"].values()] if self.station.method else []

    @property
    def tone(self) -> str:
        """A sheet is not green while something is due."""
        tone = VERDICTS[self.verdict]
        return "warning" if tone == "good" and self._due else tone

    @property
    def _due(self) -> str:
        if not self.duty or self.duty.code in ("not-due", "unknown"):
            return ""
        return self.say(f"duty.{self.station.method}.{'briefly' if self.duty.due else 'perhaps'}")

    @property
    def details(self) -> list[str]:
        """What stands beneath the verdict, the more pressing first."""
        worst = ""
        if self.worst:
            index, position = self.worst
            worst = self.say("worst-is", band=self.sections[index].lines[position].band, number=index + 1)
        return list(filter(None, [self._due, worst] if self.verdict.startswith("kept") else [worst, self._due]))

    def verdict_text(self, verdict: str) -> str:
        return self.say(f"verdicts.{verdict}")

    def _section(self, number: int, assessed: Assessed) -> Section:
        due = self.duty.due if self.duty else None
        lines = [
            line_of(row, due, self.together[number - 1][position] if self.together else None, self.lang)
            for position, row in enumerate(assessed.rows)
        ]
        lines, shared = gathered(lines, assessed.rows, self.station.method, self.lang)
        given = dict(assessed.antenna.entries)
        kind = TOOL.option_labels("antenna", self.lang).get(given.get("antenna", ""), self.say("antenna"))
        return Section(
            f"{number} · {assessed.antenna.name.strip() or kind}",
            tuple(self._facts(assessed, kind)),
            tuple(lines),
            tuple(shared),
            assessed,
        )

    def _facts(self, assessed: Assessed, kind: str) -> list[str]:
        """Whatever acts on the figures, so that the printed sheet can be checked."""
        entries, antenna, lang = assessed.entries, assessed.antenna, self.lang
        numbers, choices = entries.numbers, entries.choices
        if gain := usual_gain(choices.get("antenna", "")):
            numbers.setdefault("g_i", gain)
        if (share := next((row.number("share") for row in assessed.rows if row.answer), None)) is not None:
            numbers.setdefault("share", share)
        facts = [kind] if "antenna" in choices and antenna.name.strip() else []
        for key in ("P_tx", "mode", "share", "g_i", "cable", "l", "a_cable", "a", "a_angle", "a_building", "distance"):
            if key in numbers:
                facts.append(self.say(f"facts.{key}", value=TOOL.variables[key].show(numbers[key], lang)))
            elif key in choices:
                facts.append(TOOL.option_labels(key, lang)[choices[key]])
            elif key == "mode":
                facts.append(self.say("facts.no-mode"))
        return facts + [self.say(f"facts.{key}") for key in ("small", "together") if getattr(antenna, key)]

    def _worst(self) -> tuple[int, int] | None:
        """The gravest verdict, and among equals the band that is worst by itself. An incomplete one may be worse."""
        ranks = {
            (index, position): (-list(VERDICTS).index(_AS_GRAVE_AS.get(line.verdict, line.verdict)), *_pressure(row))
            for index, section in enumerate(self.sections)
            for position, (line, row) in enumerate(zip(section.lines, section.assessed.rows, strict=True))
        }
        is_known = len(ranks) > 1 and self.station.method and self.verdict != "incomplete"
        return max(ranks, key=ranks.__getitem__) if is_known else None

    def _sum_remark(self) -> Remark:
        if len(self.sections) == 1:
            return Remark(OPEN, "together", self.say("together.alone"))
        worst = max((each for rows in self.together for each in rows), key=lambda each: each.load)
        code = {True: "kept", None: "open", False: "exceeded"}[worst.complies]
        parts = [self.say(f"together.{code}")]
        if worst.is_certain and (worst.distance or not worst.complies):
            summed = worst.tightest
            distance = shown_safely("d_keep", summed.distance, self.lang)
            place = show(summed.nearest.place, kinds.LENGTH, self.lang)
            parts.append(self.say("together.sum", distance=distance, number=summed.nearest.number, place=place))
        text = " ".join([*parts, self.say(f"together.{self.station.method}")])
        return Remark({True: MET, None: OPEN, False: BROKEN}[worst.complies], "together", text)

    def _site_remarks(self) -> list[Remark]:
        if not self.station.method:
            code = "austria" if self.station.country else "no-country"
            return [Remark(OPEN, code, self.say(code))]
        remarks = []
        if self.duty:
            due, code, watts = self.duty
            text = self.say(f"duty.{self.station.method}.{code}", power=show(watts, kinds.POWER, self.lang))
            remarks.append(Remark({True: CAUTION, None: OPEN, False: NOTE}[due], "notify", text))
        if self.together:
            remarks.append(self._sum_remark())
        elif sum(len(section.lines) for section in self.sections) > 1:
            remarks.append(Remark(NOTE, "one-at-a-time", self.say("one-at-a-time")))
        if any(len(section.lines) > 1 for section in self.sections):
            remarks.append(Remark(NOTE, "one-figure", self.say("one-figure")))
        return remarks

    def to_dict(self) -> dict[str, Any]:
        def told(remarks: tuple[Remark, ...] | list[Remark]) -> list[dict[str, str]]:
            return [{"code": remark.code, "message": remark.text} for remark in remarks]

        rows = [
            {
                "antenna": section.title,
                "band": line.band,
                "verdict": line.verdict,
                "worst": (index, position) == self.worst,
                "values": {cell.key: cell.value for cell in line.cells},
                "remarks": told(
                    [*line.remarks, *(each for each in section.remarks if line.band in (each.bands or [line.band]))]
                ),
            }
            for index, section in enumerate(self.sections)
            for position, line in enumerate(section.lines)
        ]
        method = [self.say("no-filing"), *self.method]
        return {
            "name": self.station.name,
            "verdict": self.verdict,
            "tone": self.tone,
            "rows": rows,
            "remarks": told(self.remarks),
            "method": method,
        }


def _pressure(row: Row) -> tuple[int, float, float]:
    """Too close comes before unknown, and that before kept; then how far the distance or the near field reaches."""
    complies, place = row.verdict("complies"), row.number("distance")
    reach = row.reach or 0.0
    if complies is None:
        reach = math.inf if row.is_small else max(reach, row.number("d_near") or 0.0)
    return [True, None, False].index(complies), reach / place if place else math.inf, reach
