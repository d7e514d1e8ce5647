"""The kinds of quantity: which units a field takes, and which it is shown in."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from hamcore.quantities.units import PREFIXES, Unit, spelling

DIPOLE_GAIN_DBI = 2.15


@dataclass(frozen=True, eq=False)
class Kind:
    """`name` finds its words under `core.kinds` and `core.examples`; kinds that measure the same thing share it."""

    name: str
    unit: str
    pint: str
    # The prefixes that are likely here. They are used for showing, and they settle `mhz` and `PF`.
    prefixes: str = ""
    prefixable: tuple[Unit, ...] = ()
    others: tuple[Unit, ...] = ()
    aliases: dict[str, str] = field(default_factory=dict)
    # Where prefixes alone do not do: the units to show a value in, and those for a second form beside it.
    shown: tuple[str, ...] = ()
    beside: tuple[str, ...] = ()
    decibels: bool = False
    per: "Per | None" = None

    @cached_property
    def stems(self) -> dict[str, Unit]:
        """The units that take a prefix, by spelling."""
        return self._by_spelling(self.prefixable or ((Unit(self.unit),) if self.prefixes else ()))

    @cached_property
    def whole_units(self) -> dict[str, Unit]:
        """The units as they stand, by spelling."""
        return self._by_spelling((Unit(self.unit), *self.prefixable, *self.others))

    @cached_property
    def by_symbol(self) -> dict[str, Unit]:
        prefixed = [stem.prefixed(prefix) for stem in self.stems.values() for prefix in PREFIXES]
        return {unit.symbol: unit for unit in (*prefixed, *self.whole_units.values())}

    @cached_property
    def ladder(self) -> list[Unit]:
        """The units that a value is shown in, smallest first."""
        symbols = self.shown or (self.unit, *(() if self.decibels else (p + self.unit for p in self.prefixes)))
        return sorted((self.by_symbol[symbol] for symbol in symbols), key=lambda unit: unit.factor)

    @cached_property
    def offered(self) -> list[str]:
        """The units that a user may choose for a result."""
        symbols = [*(unit.symbol for unit in self.ladder), self.unit, *self.beside]
        # A plain number such as an SWR reads a percentage, but is never wanted as one.
        symbols += [unit.symbol for unit in self.others if self.unit or self.shown or unit.scale == "level"]
        return [symbol for symbol in dict.fromkeys(symbols) if symbol]

    def _by_spelling(self, units: tuple[Unit, ...]) -> dict[str, Unit]:
        table = {spelling(unit.symbol): unit for unit in units}
        aliases = {spelling(alias): table.get(spelling(symbol)) for alias, symbol in self.aliases.items()}
        return table | {alias: unit for alias, unit in aliases.items() if unit}


class Per(NamedTuple):
    """How a data sheet's `dB/10 m` or `µH/100 turns` is converted: scale · above / below ** power."""

    above: Kind
    below: Kind
    power: int = 1
    scale: float = 1


def _levels(per_decade: int, references: dict[str, float]) -> tuple[Unit, ...]:
    return tuple(Unit(symbol, value, scale="level", per_decade=per_decade) for symbol, value in references.items())


def _units(factors: dict[str, float]) -> tuple[Unit, ...]:
    return tuple(Unit(symbol, factor) for symbol, factor in factors.items())


def _level_of(kind: Kind, symbol: str) -> Kind:
    """A key in dBm or the like. It also takes the other levels of its quantity, and the quantity itself."""
    own = kind.by_symbol[symbol]
    levels = tuple(
        Unit(unit.symbol, offset=round(own.from_base(unit.factor), 12)) for unit in kind.others if unit.scale == "level"
    )
    linear = Unit(kind.unit, 1 / own.factor, scale="linear-of-level", per_decade=own.per_decade)
    return Kind(kind.name, symbol, "", kind.prefixes, (linear,), levels, kind.aliases, decibels=True)


_SHARES = _units({"%": 1e-2, "‰": 1e-3, "ppm": 1e-6, "ppb": 1e-9})
_DIPOLE_FACTOR = math.pow(10, DIPOLE_GAIN_DBI / 10)

VOLTAGE = Kind(
    "voltage", "V", "V", "nµmk",
    others=_levels(20, {"dBV": 1, "dBmV": 1e-3, "dBµV": 1e-6, "dBu": 0.775}), aliases={"dBµ": "dBµV"},
)  # fmt: skip
CURRENT = Kind("current", "A", "A", "pnµmk")
RESISTANCE = Kind("resistance", "Ω", "ohm", "mkMG", aliases={"R": "Ω"})
POWER = Kind(
    "power", "W", "W", "fpnµmkM", others=_levels(10, {"dBm": 1e-3, "dBW": 1}), aliases={"dBmW": "dBm", "VA": "W"}
)
FREQUENCY = Kind("frequency", "Hz", "Hz", "kMGT", aliases={"1/s": "Hz", "/s": "Hz"})
SAMPLE_RATE = replace(FREQUENCY, aliases={"S/s": "Hz", "Sa/s": "Hz", "sps": "Hz", "/s": "Hz"})
ANGULAR_FREQUENCY = Kind(
    "angular-frequency", "rad/s", "rad/s", "kMG", aliases={"1/s": "rad/s", "/s": "rad/s", "s-1": "rad/s"},
    shown=("rad/s",),
)  # fmt: skip
INDUCTANCE = Kind("inductance", "H", "H", "pnµm")
TURNS = Kind("turns", "", "", aliases={"turns": ""})
INDUCTANCE_FACTOR = replace(
    INDUCTANCE, name="inductance-factor", shown=("nH",), aliases={"H/N²": "H", "H/Wdg²": "H", "H/t²": "H"},
    per=Per(INDUCTANCE, replace(TURNS, unit="N", aliases={"t": "N", "turns": "N"}), power=2),
)  # fmt: skip
CAPACITANCE = Kind("capacitance", "F", "F", "pnµm")
LENGTH = Kind(
    "length", "m", "m", "nµmk", others=_units({"cm": 1e-2, "dm": 0.1, "ft": 0.3048, "in": 0.0254, "yd": 0.9144}),
    aliases={'"': "in", "'": "ft"}, shown=("mm", "cm", "m", "km"),
)  # fmt: skip
AREA = Kind("area", "m²", "m**2", others=_units({"mm²": 1e-6, "cm²": 1e-4, "dm²": 1e-2}), shown=("mm²", "cm²", "m²"))
TIME = Kind("time", "s", "s", "pnµm", others=_units({"min": 60, "h": 3600, "d": 86400}))
DURATION = replace(TIME, shown=("µs", "ms", "s", "min", "h"), beside=("h",))
ENERGY = Kind(
    "energy", "J", "J", "µmkMG", prefixable=_units({"J": 1, "Ws": 1, "Wh": 3600}),
    aliases={"VAh": "Wh"}, shown=("mWh", "Wh", "kWh", "MWh"), beside=("µJ", "mJ", "J", "kJ", "MJ", "GJ"),
)  # fmt: skip
CHARGE = Kind("charge", "C", "C", "µmk", prefixable=_units({"C": 1, "As": 1, "Ah": 3600}), shown=("mAh", "Ah"))
TEMPERATURE = Kind(
    "temperature", "K", "K", others=(Unit("°C", offset=273.15),), aliases={"C": "°C", "°K": "K"}, beside=("°C",)
)
ANGLE = Kind("angle", "°", "degree", others=_units({"rad": 180 / math.pi}))
RESISTIVITY = Kind(
    "resistivity", "Ω·m", "ohm*m", "nµm", prefixable=_units({"Ω·m": 1, "Ω·cm": 1e-2}),
    others=_units({"Ω·mm²/m": 1e-6}), shown=("Ω·mm²/m",),
)  # fmt: skip
CURRENT_DENSITY = Kind(
    "current-density", "A/m²", "A/m**2", "mkM", prefixable=_units({"A/m²": 1, "A/cm²": 1e4, "A/mm²": 1e6}),
    shown=("A/mm²",),
)  # fmt: skip
ELECTRIC_FIELD = Kind(
    "electric-field", "V/m", "V/m", "µmkM", prefixable=_units({"V/m": 1, "V/cm": 1e2, "V/mm": 1e3}),
    others=_levels(20, {"dB(V/m)": 1, "dB(mV/m)": 1e-3, "dB(µV/m)": 1e-6}),
)  # fmt: skip
MAGNETIC_FIELD = Kind(
    "magnetic-field", "A/m", "A/m", "µmk", prefixable=_units({"A/m": 1, "A/cm": 1e2}),
    others=_levels(20, {"dB(A/m)": 1, "dB(µA/m)": 1e-6}),
)  # fmt: skip
POWER_DENSITY = Kind(
    "power-density", "W/m²", "W/m**2", "pnµmk", prefixable=_units({"W/m²": 1, "W/cm²": 1e4}),
    others=_levels(10, {"dB(W/m²)": 1, "dB(mW/m²)": 1e-3}), aliases={"dBm/m²": "dB(mW/m²)"},
)  # fmt: skip
FLUX_DENSITY = Kind("flux-density", "T", "T", "nµm", aliases={"Vs/m²": "T"})
INDUCTANCE_PER_LENGTH = Kind(
    "inductance-per-length", "H/m", "H/m", "nµm", _units({"H/m": 1, "H/km": 1e-3}), per=Per(INDUCTANCE, LENGTH)
)
CAPACITANCE_PER_LENGTH = Kind(
    "capacitance-per-length", "F/m", "F/m", "pnµ", _units({"F/m": 1, "F/km": 1e-3}), per=Per(CAPACITANCE, LENGTH)
)
MASS = Kind("mass", "kg", "kg", "µmk", _units({"g": 1e-3}), shown=("mg", "g", "kg"))
OHMS_PER_VOLT = Kind("ohms-per-volt", "Ω/V", "ohm/V", "kM")
TURNS_PER_VOLT = Kind("turns-per-volt", "/V", "1/V", aliases={"turns/V": "/V"})
SPEED = Kind("speed", "m/s", "m/s", "k", shown=("km/s",))
DATA_RATE = Kind("data-rate", "bit/s", "1/s", "kMG", aliases={"b/s": "bit/s"})
SYMBOL_RATE = Kind("symbol-rate", "Bd", "1/s", "kMG", aliases={"symbols/s": "Bd", "Sym/s": "Bd"})

NUMBER = Kind("number", "", "", others=_SHARES, aliases={"x": ""})
SHARE = replace(NUMBER, shown=("%",))
TOLERANCE = replace(NUMBER, shown=("ppm", "%"))
BITS = Kind("bits", "bit", "", aliases={"bit/symbol": "bit", "bit/sample": "bit"})
WAVELENGTHS = replace(NUMBER, aliases={"λ": ""})
# An accuracy class is already a percentage: class 1,5 and "1,5 %" are the same.
ACCURACY_CLASS = Kind("number", "", "", aliases={"%": ""})
# A meter's scale may be in any of these; only the ratio of two readings matters.
METER_VALUE = Kind("meter-value", "", "", "µmk", _units(dict.fromkeys(["", "V", "A", "W", "Ω"], 1)), shown=("",))
POWER_RATIO = replace(NUMBER, others=_SHARES[:1] + _levels(10, {"dB": 1}) + _SHARES[2:3])
VOLTAGE_RATIO = replace(NUMBER, others=_SHARES[:1] + _levels(20, {"dB": 1}) + _SHARES[2:3])
FACTOR_OVER_ISOTROPIC = replace(NUMBER, others=_levels(10, {"dBi": 1, "dBd": _DIPOLE_FACTOR}))
FACTOR_OVER_DIPOLE = replace(NUMBER, others=_levels(10, {"dBd": 1, "dBi": 1 / _DIPOLE_FACTOR}))

DECIBEL = Kind("decibel", "dB", "", decibels=True)
DBC = replace(DECIBEL, unit="dBc", aliases={"dB": "dBc"})
DBC_PER_HERTZ = Kind("decibel-per-hertz", "dBc/Hz", "", decibels=True)
DECIBEL_PER_100_M = Kind(
    "cable-loss", "dB/100 m", "", others=_units({"dB/m": 100, "dB/km": 0.1, "dB/100 ft": 1 / 0.3048}),
    aliases={"dB": "dB/100 m"}, decibels=True, per=Per(DECIBEL, LENGTH, scale=100),
)  # fmt: skip
DBI = Kind("antenna-gain", "dBi", "", others=(Unit("dBd", 1, DIPOLE_GAIN_DBI),), aliases={"dB": "dBi"}, decibels=True)
DBD = Kind("antenna-gain", "dBd", "", others=(Unit("dBi", 1, -DIPOLE_GAIN_DBI),), aliases={"dB": "dBd"}, decibels=True)
DBM = _level_of(POWER, "dBm")
DBW = _level_of(POWER, "dBW")
DBV = _level_of(VOLTAGE, "dBV")
DBMV = _level_of(VOLTAGE, "dBmV")
DBUV = _level_of(VOLTAGE, "dBµV")
DBU = _level_of(VOLTAGE, "dBu")
