"""What a quantity means in one particular field: band names, ±, Vss, Ø, a loss with a minus, and what is plausible."""

import math
import re

from hamcore.form import Form
from hamcore.messages import InputError, Notice, quoted
from hamcore.quantities import kinds
from hamcore.quantities.band_names import band_holding, band_named
from hamcore.quantities.numerals import decimal_mark, read_numeral, tidy
from hamcore.quantities.plausible import is_doubtful, other_units, the_one_that_fits
from hamcore.quantities.reading import Quantity, read_marked_quantity
from hamcore.quantities.readings import Reading, check_length, check_size
from hamcore.quantities.showing import show_in
from hamcore.words import listed, say

# Marks that contradict each other: an entry with one does not belong into a field that measures another.
_EXCLUSIVE = (("rms", "peak", "peak-to-peak"), ("conducted", "erp", "eirp"))
_NAMED = re.compile(r"([^\W\d]\w*) ?[=:] ?(.+)")
_STRANDS = re.compile(r"([3-9]|[1-9][0-9]{1,2}) ?[x×*·] ?(?!10)")
_SEVERAL_ALIKE = re.compile(r"([2-9]) ?[xX×] ?[0-9.,]+ ?[A-Za-z][^0-9]*2?")
# How far a voice signal reaches from the frequency on the dial.
_SIDEBAND_HERTZ = 2700
_ONE_TO_N = re.compile(r"1 ?(?:[:/]|zu|to|à|sur) ?(?=[0-9])(?!1$)", re.IGNORECASE)


class EntryReader:
    """Reads the entries of one key."""

    def __init__(self, form: Form, key: str, lang: str) -> None:
        self.form, self.key, self.lang, self.variable = form, key, lang, form.variables[key]
        self.kind, self.plausible = self.variable.kind, self.variable.likely

    def number(self, value: float) -> Reading:
        """A number in the key's unit."""
        if value != math.inf:
            check_size(value, self.kind, self.lang, self.key)
        return self._judged(self._within_domain(self._unsigned(Reading.of(value, self.kind, self.lang))))

    def text(self, text: str, is_typed: bool = False) -> Reading:
        """`is_typed`: into a page, where a bare number may take another unit than the key's."""
        check_length(text, self.lang, self.key)
        typed = self._without_own_words(tidy(text))
        if reading := self._band(typed):
            return self._judged(reading)
        reading = self._unsigned(self._as_measured(self._quantity(typed), typed))
        reading = self._with_band_in_mind(reading, typed)
        if is_typed and self._is_a_thousand_times_less(reading):
            reading = reading._replace(unsettled=True)
        if is_typed and reading.bare and not self.variable.bounds.admits(reading.value) and self._rivals(reading):
            return self._unit_supplied(reading, typed, self._rivals(reading), may_stand=False)
        return self._judged(self._within_domain(reading), typed if is_typed else "")

    def _notice(self, code: str, **slots: object) -> Notice:
        return Notice.of(self.lang, f"core.warnings.{code}", self.key, **slots)

    def _without_own_words(self, typed: str) -> str:
        named, own_names = _NAMED.fullmatch(typed), (self.key, self.form.symbols[self.key])
        if named and named[1].replace("_", "").lower() in (name.replace("_", "").lower() for name in own_names):
            typed = named[2]
        if self.variable.suffixes:
            return re.sub(rf"(?<=.)[ _(]*(?:{'|'.join(self.variable.suffixes)})[.) ]*$", "", typed, flags=re.IGNORECASE)
        return typed

    def _band(self, typed: str) -> Reading | None:
        band = band_named(typed) if self.plausible.on_air else None
        if band is None:
            return None
        name = band.name.replace(".", decimal_mark(self.lang))
        centre = Reading.of(band.centre, self.kind, self.lang)
        centre = centre._replace(portable=name, band=band)
        centre = centre.noting(self._notice("band-centre", band=name, value=centre.shown))
        if not typed.endswith("M") or not (numeral := read_numeral(typed, self.lang)) or numeral.rest != "M":
            return centre
        # 7M is 7 MHz, so 20M stays 20 MHz.
        megahertz = Reading.of(numeral.value * 1e6, self.kind, self.lang)
        doubt = self._notice("two-readings", text=quoted(typed), value=megahertz.shown)
        return megahertz._replace(rivals=(centre._replace(shown=name),), unsettled=True).noting(doubt)

    def _quantity(self, typed: str) -> Quantity:
        # An SWR cannot be below one, so 1:1,5 is 1,5.
        if self.variable.bounds.low == 1 and not self.kind.unit:
            typed = re.sub(f"(?<![0-9.,]){_ONE_TO_N.pattern}", "", typed, count=1, flags=re.IGNORECASE)
        try:
            return read_marked_quantity(typed, self.kind, self.lang, self.key)
        except InputError as error:
            if self.kind is kinds.AREA and (area := self._area_of_a_circle(typed)):
                return area
            if self.variable.across_ohms and (level := self._level_of_a_voltage(typed)):
                return level
            if self.plausible.on_air and error.code == "wrong-unit" and re.fullmatch("[0-9., ]+c?m", typed):
                raise InputError.of(self.lang, "core.errors.unknown-band", self.key, text=quoted(typed)) from None
            raise

    def _area_of_a_circle(self, typed: str) -> Quantity | None:
        try:
            length, marks = read_marked_quantity(typed, kinds.LENGTH, self.lang, self.key)
        except InputError:
            return None
        if not marks & {"diameter", "radius"} or not 0 < length.value < 1e10:
            return None
        radius = length.value / 2 if "diameter" in marks else length.value
        area = Reading.of(math.pi * radius**2, self.kind, self.lang)
        return Quantity(area.noting(*length.notices, self._notice("converted", text=quoted(typed), value=area.shown)))

    def _level_of_a_voltage(self, typed: str) -> Quantity | None:
        try:
            voltage, marks = read_marked_quantity(typed, kinds.VOLTAGE, self.lang, self.key)
        except InputError:
            return None
        if voltage.bare or voltage.notices or marks - {"rms"} or not 0 < voltage.value < 1e10:
            return None
        ohms = self.variable.across_ohms
        level = Reading.of(self.kind.by_symbol["W"].to_base(voltage.value**2 / ohms), self.kind, self.lang)
        across = show_in(ohms, "Ω", self.lang)
        return Quantity(level.noting(self._notice("voltage-as-level", text=quoted(typed), R=across, value=level.shown)))

    def _as_measured(self, quantity: Quantity, typed: str) -> Reading:
        reading, measure = quantity.reading, self.variable.measure
        marks: set[str] = set(quantity.marks)
        if "cc" in marks and measure:
            marks.add("peak-to-peak")
        if "awg" in typed.lower() and self.kind is kinds.LENGTH:
            marks.add("diameter")
        self._refuse_another_measure(marks, typed)
        factor = 1.0
        if measure in ("diameter", "radius") and marks & {"diameter", "radius"} - {measure}:
            factor = 2 if measure == "diameter" else 0.5
        if "plus-minus" in marks and measure in ("width", "peak-to-peak"):
            factor = 2
        # A capacitor's reactance is given as its magnitude, and an analyser prints it as -j25.
        if "reactance" in marks and reading.value < 0 and self.key.endswith("_C"):
            factor = -1
        if "loss" in marks and reading.value > 0 and not self.variable.unsigned and self.variable.bounds.low < 0:
            factor = -1
        if factor != 1:
            reading = reading.times(factor, self.kind, self.lang)._replace(bare=reading.bare)
            return reading.noting(self._notice("converted", text=quoted(typed), value=reading.shown))
        if measure == "diameter" and (strands := _STRANDS.match(typed)):
            # 7 × 0,2 mm may be a stranded wire, which has the cross-section of one with √7 times that diameter.
            return self._or_times(reading, 1 / math.sqrt(int(strands[1])), typed)
        if (measure == "rms" or self.kind is kinds.AREA) and (alike := _SEVERAL_ALIKE.fullmatch(typed)):
            # 2 × 12 V may name a transformer's windings, and 3 × 1,5 mm² a cable's cores.
            return self._or_times(reading, 1 / int(alike[1]), typed)
        if "sideband" in marks:
            reading = reading._replace(spread=max(reading.spread, _SIDEBAND_HERTZ))
        if self._is_passed_over(marks):
            reading = reading.noting(self._notice("taken-as-it-stands", text=quoted(typed), value=reading.shown))
        return reading._replace(spread=reading.spread or abs(reading.value) / 100) if "at-least" in marks else reading

    def _or_times(self, product: Reading, factor: float, typed: str) -> Reading:
        rival = product.times(factor, self.kind, self.lang)
        doubt = self._notice("two-readings", text=quoted(typed), value=rival.shown)
        return product._replace(rivals=(rival,), unsettled=True).noting(doubt)

    def _is_passed_over(self, marks: set[str]) -> bool:
        """Whether the text says something of the value that the calculation does not take into account."""
        measure = self.variable.measure
        swings_anyway = measure in ("peak", "excursion") or self.variable.plus_minus or not self.kind.unit
        unplaced = not measure and marks & {"peak", "peak-to-peak", "erp", "eirp"}
        return bool(
            unplaced or marks & {"at-least", "mode", "sideband"} or ("plus-minus" in marks and not swings_anyway)
        )

    def _refuse_another_measure(self, marks: set[str], typed: str) -> None:
        measure = self.variable.measure
        foreign = {mark for group in _EXCLUSIVE if measure in group for mark in marks & set(group) - {measure}}
        if measure != "reactance":
            foreign |= marks & {"reactance"}
        if measure not in ("diameter", "radius"):
            foreign |= marks & {"diameter", "radius"}
        if self.variable.unsigned:
            foreign |= marks & {"gain"}
        if not foreign:
            return
        homes = [
            self.form.label(key, self.lang) for key, each in self.form.variables.items() if each.measure in foreign
        ]
        path = "core.errors.other-field" if homes else "core.errors.other-measure"
        slots = {"text": quoted(typed), "name": self.form.label(self.key, self.lang), "home": "".join(homes[:1])}
        raise InputError(say(self.lang, path, **slots), self.key, "wrong-unit")

    def _unsigned(self, reading: Reading) -> Reading:
        if not self.variable.unsigned or reading.value >= 0:
            return reading
        size = reading.times(-1, self.kind, self.lang)
        return size.noting(self._notice("sign-dropped", value=size.shown))

    def _with_band_in_mind(self, reading: Reading, typed: str) -> Reading:
        """The bands settle a doubt about the decimal mark: 145.500 MHz is on 2 m, and 14.200 kHz on 20 m."""
        if not self.plausible.on_air or [notice.code for notice in reading.notices] != ["ambiguous-separator"]:
            return reading
        if band_holding(reading.value):
            return reading._replace(rivals=())
        grouped = next((rival for rival in reading.rivals if band_holding(rival.value)), None)
        if grouped is None or self.plausible.is_usual(reading.value):
            return reading
        note = Notice("ambiguous-separator", say(self.lang, "core.warnings.grouped", text=typed, value=grouped.shown))
        return grouped.noting(note._replace(field=self.key))

    def _is_a_thousand_times_less(self, reading: Reading) -> bool:
        """Whether a transmitter's 1.000 W would be taken for one watt, and give a safety distance to match."""
        in_doubt = any(notice.code == "ambiguous-separator" for notice in reading.notices)
        is_power = self.variable.measure in ("conducted", "erp", "eirp")
        return in_doubt and is_power and any(map(self._could_be, reading.rivals))

    def _within_domain(self, reading: Reading) -> Reading:
        bounds, kind, lang = self.variable.bounds, self.kind, self.lang
        if bounds.admits(reading.value):
            return reading._replace(rivals=tuple(rival for rival in reading.rivals if self._could_be(rival)))
        name = self.form.label(self.key, lang)
        message = say(lang, "core.errors.outside-domain", name=name, bounds=bounds.describe(kind, lang))
        if "%" in self.plausible.units and 1 <= reading.value <= 100 and "%" not in reading.shown:
            message += " " + say(lang, "core.errors.percent-hint", value=reading.shown)
        raise InputError(message, self.key, "outside-domain")

    def _could_be(self, reading: Reading) -> bool:
        return self.variable.bounds.admits(reading.value) and self.plausible.admits(reading.value)

    def _rivals(self, reading: Reading) -> tuple[Reading, ...]:
        """What else a doubtful value could be, each value once."""
        found = [*other_units(reading, self.plausible, self.kind, self.lang), *reading.rivals]
        if reading.bare and self.kind is kinds.CAPACITANCE and re.fullmatch("[1-9][0-9][1-6] F", reading.shown):
            found.append(read_marked_quantity(reading.shown[:3] + "K", self.kind, self.lang).reading)
        fitting = {each.value: Reading(*each[:3]) for each in reversed(found) if self._could_be(each)}
        return tuple(reversed(fitting.values()))

    def _judged(self, reading: Reading, typed: str = "") -> Reading:
        """`typed` is the text, if it was typed into a page."""
        if not is_doubtful(reading, self.plausible, self.kind, self.lang):
            return reading
        rivals = self._rivals(reading)
        if typed and reading.bare and rivals:
            return self._unit_supplied(reading, typed, rivals, may_stand=self.plausible.admits(reading.value))
        message = say(self.lang, "core.warnings.implausible", value=reading.shown)
        if rivals:
            meant = listed(self.lang, [rival.shown for rival in rivals], "or")
            message += " " + say(self.lang, "core.errors.suggestion", name=meant)
        return reading._replace(rivals=rivals).noting(Notice("implausible", message, self.key))

    def _unit_supplied(self, reading: Reading, typed: str, rivals: tuple[Reading, ...], may_stand: bool) -> Reading:
        """A doubtful bare number takes the one unit that fits, or else waits for one."""
        text = show_in(reading.value, "", self.lang, 12)
        if may_stand:
            rivals = (*rivals, Reading(*reading[:3]))
        chosen = the_one_that_fits(reading.value, rivals[: -1 if may_stand else None], self.plausible)
        if chosen is None:
            return reading._replace(rivals=rivals, unsettled=True, notices=(self._notice("which-unit", text=text),))
        if reading.rivals and not self.plausible.on_air:
            # 1.500 leaves its decimal mark open as well.
            chosen = chosen.noting(self._notice("ambiguous-separator", text=typed, value=chosen.shown))
        return chosen.noting(self._notice("unit-assumed", text=text, value=chosen.shown))
