"""The values that occur in radio work, and what a value outside them may have meant."""

import math
from typing import NamedTuple

from hamcore.quantities import kinds
from hamcore.quantities.band_names import band_holding
from hamcore.quantities.kinds import Kind
from hamcore.quantities.literal import find_literal
from hamcore.quantities.numerals import read_numeral
from hamcore.quantities.readings import Reading
from hamcore.quantities.showing import portable, show_in

# As frequencies in hertz these are as common as the bands that they would be in megahertz.
_EVERYDAY_HERTZ = (2, 50, 440)
_MAINS_HERTZ = (50, 60)


class Plausible(NamedTuple):
    """Sizes in the key's unit; the sign does not count, except for decibels.

    low, high  any value beyond these is implausible
    usual      a bare number beyond these is too, if another unit would bring it within them
    units      the likely ones: a page offers them with one tap
    on_air     whether the amateur bands say something about the value
    """

    low: float = 0
    high: float = math.inf
    usual: tuple[float, float] | None = None
    units: tuple[str, ...] = ()
    on_air: bool = False

    def admits(self, value: float) -> bool:
        return _within(value, self.low, self.high)

    def is_usual(self, value: float) -> bool:
        return _within(value, *(self.usual or (self.low, self.high)))


def _within(value: float, low: float, high: float) -> bool:
    return not value or math.isinf(value) or low <= (value if low < 0 else abs(value)) <= high


ANY_SIZE = Plausible(-math.inf)
_POWER = Plausible(1e-27, 2e6, units=("mW", "W", "dBm"))
_LENGTH = Plausible(1e-7, 1e13, units=("mm", "cm", "m"))
_FREQUENCY = Plausible(1e-3, 3e12, units=("Hz", "kHz", "MHz"), on_air=True)
_OF_KIND = {
    kinds.VOLTAGE: Plausible(1e-12, 1e6, units=("µV", "mV", "V")),
    kinds.CURRENT: Plausible(1e-13, 1e4, (1e-6, 200), ("µA", "mA", "A")),
    kinds.RESISTANCE: Plausible(1e-6, 1e12, units=("Ω", "kΩ", "MΩ")),
    kinds.POWER: _POWER,
    kinds.FREQUENCY: _FREQUENCY,
    kinds.SAMPLE_RATE: Plausible(1, 1e12, (200, 1e10), _FREQUENCY.units),
    kinds.ANGULAR_FREQUENCY: Plausible(1e-3, 2e13),
    kinds.INDUCTANCE: Plausible(1e-12, 1e3, (1e-9, 0.1), ("nH", "µH", "mH")),
    kinds.INDUCTANCE_FACTOR: Plausible(1e-11, 3e-5, (1e-10, 2e-5), ("nH", "µH/100 N")),
    kinds.CAPACITANCE: Plausible(1e-15, 10, (1e-13, 0.01), ("pF", "nF", "µF")),
    kinds.LENGTH: _LENGTH,
    kinds.AREA: Plausible(1e-12, 100, (1e-9, 0.1), ("mm²", "cm²", "m²")),
    kinds.TIME: Plausible(1e-13, 1e6, (1e-9, 1), ("µs", "ms", "s")),
    kinds.DURATION: Plausible(1e-9, 1e10, (60, 1e8), ("s", "min", "h")),
    kinds.ENERGY: Plausible(1e-12, 1e12, (3600, 4e7), ("J", "Wh", "kWh")),
    kinds.CHARGE: Plausible(3.6, 4e7, (360, 2e6), ("mAh", "Ah")),
    kinds.TEMPERATURE: Plausible(1, 1e9, (60, 1e6), ("K", "°C")),
    kinds.RESISTIVITY: Plausible(1e-9, 1e-3, units=("Ω·mm²/m",)),
    kinds.CURRENT_DENSITY: Plausible(1e4, 1e9, units=("A/mm²",)),
    kinds.ELECTRIC_FIELD: Plausible(1e-10, 1e9, units=("mV/m", "V/m")),
    kinds.MAGNETIC_FIELD: Plausible(1e-13, 1e7, units=("mA/m", "A/m")),
    kinds.POWER_DENSITY: Plausible(1e-24, 1e6, units=("mW/m²", "W/m²")),
    kinds.FLUX_DENSITY: Plausible(1e-15, 20, (1e-5, 2.5), ("µT", "mT", "T")),
    kinds.INDUCTANCE_PER_LENGTH: Plausible(1e-8, 1e-4, units=("nH/m", "µH/m")),
    kinds.CAPACITANCE_PER_LENGTH: Plausible(1e-12, 1e-8, units=("pF/m", "pF/ft")),
    kinds.OHMS_PER_VOLT: Plausible(10, 1e9, (200, 1e6), ("Ω/V", "kΩ/V")),
    kinds.SPEED: Plausible(1e6, 3.1e8, units=("km/s",)),
    kinds.DATA_RATE: Plausible(1e-3, 1e13, units=("bit/s", "kbit/s")),
    kinds.SYMBOL_RATE: Plausible(1e-3, 1e12, units=("Bd", "kBd")),
    kinds.TURNS: Plausible(0.1, 1e6),
    kinds.SHARE: Plausible(0, 10, (0, 2), ("%",)),
    kinds.TOLERANCE: Plausible(1e-16, 1, (1e-10, 0.2), ("ppm", "%")),
    kinds.DECIBEL: Plausible(-320, 320),
    kinds.DECIBEL_PER_100_M: Plausible(0.01, 400),
    kinds.DBI: Plausible(-70, 90, units=("dBi", "dBd")),
    kinds.DBD: Plausible(-70, 90, units=("dBd", "dBi")),
    kinds.DBM: Plausible(-240, 94, units=("dBm", "mW", "W")),
    kinds.DBW: Plausible(-270, 64, units=("dBW", "W")),
}

# For the declarations whose kind is too wide.
RADIO_FREQUENCY = Plausible(3e3, 3e12, (1e6, 3e9), ("kHz", "MHz", "GHz"), on_air=True)
ANTENNA_FREQUENCY = RADIO_FREQUENCY._replace(low=5e4, high=3e11)
MICROWAVE_FREQUENCY = ANTENNA_FREQUENCY._replace(low=3e7, usual=(4e8, 3e11), units=("MHz", "GHz"))
SHORT_WAVE = Plausible(1e5, 5e8, (1e6, 1e8), ("kHz", "MHz"), on_air=True)
INTERMEDIATE_FREQUENCY = Plausible(100, 1e11, (5e4, 2e8), ("kHz", "MHz"), on_air=True)
TUNED_FREQUENCY = _FREQUENCY._replace(usual=(2e4, 3e9))
BANDWIDTH = Plausible(1e-3, 1e11, (30, 1e6), _FREQUENCY.units)
AUDIO_FREQUENCY = Plausible(1, 1e8, (30, 1e5), ("Hz", "kHz"))
FREQUENCY_SHIFT = _FREQUENCY._replace(low=1e-6, on_air=False)
TRANSMITTER_POWER = _POWER._replace(low=1e-9, high=9e5)
TUNING_CAPACITANCE = _OF_KIND[kinds.CAPACITANCE]._replace(high=0.1)
TINY_CURRENT = Plausible(1e-10, 20, (1e-6, 0.9), ("µA", "mA", "A"))
SMALL_CURRENT = Plausible(1e-10, 1e3, (1e-4, 3), ("mA", "A"))
SUPPLY_CURRENT = SMALL_CURRENT._replace(usual=(1e-3, 40))
WIRE_DIAMETER = Plausible(1e-6, 0.1, (5e-5, 0.02), ("mm", "AWG"))
WIRE_AREA = Plausible(1e-12, 0.01, (1e-9, 1e-4), ("mm²", "AWG"))
PART_SIZE = Plausible(1e-7, 2, (1e-4, 0.3), ("mm", "cm", "m"))
CABLE_DIAMETER = Plausible(1e-4, 0.4, (5e-4, 0.06), ("mm", "cm", "in"))
PLATE_SPACING = Plausible(1e-10, 1, (1e-5, 0.02), ("µm", "mm", "cm"))
CORE_AREA = Plausible(1e-8, 3, (1e-6, 0.01), ("mm²", "cm²"))
WAVELENGTH = Plausible(1e-4, 1e5, units=("mm", "cm", "m"))
ANTENNA_SIZE = Plausible(1e-4, 5e3, units=("cm", "m", "ft"))
DISH_SIZE = Plausible(0.02, 600, (0.2, 15), ("cm", "m"))
LINE_LENGTH = Plausible(1e-3, 1e5, units=("cm", "m", "ft"))
DISTANCE = Plausible(1e-2, 1e13, units=("m", "km"))
VELOCITY_FACTOR = Plausible(0.1, 1.5, units=("%",))
PART_OF_A_WAVE = Plausible(0.005, 50)
REFLECTED_SHARE = Plausible(0, 1, (0, 0.99), ("%",))
STATION_LOSS = Plausible(0, 100)


def plausible_for(kind: Kind) -> Plausible:
    return _OF_KIND.get(kind, ANY_SIZE)


def is_doubtful(reading: Reading, plausible: Plausible, kind: Kind, lang: str) -> bool:
    value = reading.value
    if not plausible.admits(value):
        return reading.bare or not (plausible.on_air and value in _MAINS_HERTZ)
    if not reading.bare or not value or math.isinf(value) or (plausible.on_air and band_holding(value)):
        return False
    if plausible.on_air and value not in _EVERYDAY_HERTZ and 1.8 < value < 440 and band_holding(value * 1e6):
        return True
    # Nobody gives a battery's charge in coulombs.
    unit_is_unheard_of = kind.unit and kind.shown and kind.unit not in kind.shown
    if plausible.is_usual(value) and not unit_is_unheard_of:
        return False
    return any(plausible.is_usual(each.value) for each in other_units(reading, plausible, kind, lang))


def other_units(reading: Reading, plausible: Plausible, kind: Kind, lang: str) -> list[Reading]:
    """The same number with each likely unit that makes it plausible, the usual values first."""
    numeral = read_numeral(reading.portable, lang)
    number = reading.value if reading.bare or not numeral else numeral.value
    found: dict[float, Reading] = {}
    for symbol in plausible.units:
        # A level or a gauge is never what a number was typed for by mistake.
        if symbol != "AWG" and not symbol.startswith("dB") and (one := find_literal(f"1 {symbol}", kind, lang)):
            unit = one.amount.unit
            if unit.scale == "linear" and plausible.admits(value := unit.to_base(number)) and value != reading.value:
                found[value] = Reading(value, show_in(number, symbol, lang, 12), portable(number, symbol, lang))
    return sorted(found.values(), key=lambda each: not plausible.is_usual(each.value))


def the_one_that_fits(number: float, rivals: tuple[Reading, ...], plausible: Plausible) -> Reading | None:
    """The only likely reading of a doubtful bare number, if there is just one."""
    usual = [rival for rival in rivals if plausible.is_usual(rival.value)]
    if plausible.on_air and (in_bands := [rival for rival in rivals if band_holding(rival.value)]):
        # 50 may well be hertz where hertz occur at all.
        if plausible.admits(number) and number % 1 == 0:
            return None
        usual = [rival for rival in in_bands if rival in usual]
    likely = usual or (list(rivals) if not plausible.on_air and not plausible.admits(number) else [])
    return likely[0] if len(likely) == 1 else None
