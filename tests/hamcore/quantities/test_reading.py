import math
import random

import pint
import pytest

from hamcore import InputError
from hamcore.quantities import kinds as k
from hamcore.quantities.reading import read_quantity
from hamcore.quantities.showing import portable_value, show
from hamcore.words import LANGUAGES

ALL_KINDS = [kind for kind in vars(k).values() if isinstance(kind, k.Kind)]

TYPED = {
    k.RESISTANCE: {
        "4k7": 4700, "4k7Ω": 4700, "4R7 Ohm": 4.7, "470R": 470, "0R22": 0.22, "2M2": 2.2e6, "1 Megohm": 1e6,
        "4,7 Kiloohm": 4700, "10 KOHM": 1e4, "1 mégohm": 1e6, "5 mohm": 5e-3, "5 MOhm": 5e6, "1meg": 1e6,
        "50\u2126": 50, "50\u00a0ohms": 50, "1’500": 1500, "1 500,5": 1500.5, "10^3": 1e3, "10³ Ω": 1e3, "5.": 5,
        "2,2*10**3": 2200, "1E3": 1e3, "= 50": 50, "５０": 50, "\ufeff50\u200b": 50, "4,7 k Ω": 4700, "0,000 1": 1e-4,
    },
    k.VOLTAGE: {
        "3V3": 3.3, "12 volts": 12, "–5 V": -5, "— 5v": -5, "50uv": 5e-5, "50 Mikrovolt": 5e-5, "0 dBu": 0.775,
        "60 dBuV": 1e-3, "60 dBµ": 1e-3, "60 dB(μV)": 1e-3, "0 DBMV": 1e-3, "2 KV": 2e3, "4,7·10⁻³": 4.7e-3,
    },
    k.CURRENT: {"20m": 0.02, "20 MA": 0.02, "1A5": 1.5, "2 ampères": 2, "20 milliampere": 0.02, "3 amps": 3},
    k.POWER: {"1 KW": 1e3, "5 Mw": 5e-3, "¼ W": 0.25, "1½ W": 1.5, "1/8W": 0.125, "30dbm": 1, "1 Kilowatt": 1e3},
    k.FREQUENCY: {
        "145,5 mhz": 145.5e6, "7M1": 7.1e6, "7M": 7e6, "10 ghz": 1e10, "145.500.000": 145.5e6, "2 Megahertz": 2e6,
        "455 k": 455e3, "3,5 mégahertz": 3.5e6,
    },
    k.CAPACITANCE: {"100 PF": 1e-10, "n47": 0.47e-9, "2u2": 2.2e-6, "10 UF": 1e-5, "1 F": 1, "22p": 22e-12},
    k.INDUCTANCE: {"2µ2": 2.2e-6, "2,2 uh": 2.2e-6, "1 henry": 1, "10 mh": 0.01, "100 Nanohenry": 1e-7},
    k.LENGTH: {"20m": 20, "20 M": 20, "1m50": 1.5, "5 MM": 5e-3, "3 Zentimeter": 0.03, "2 mètres": 2, '2"': 0.0508},
    k.AREA: {"1,5 mm²": 1.5e-6, "1,5mm2": 1.5e-6, "1,5 qmm": 1.5e-6, "2m2": 2, "2 cm^2": 2e-4},
    k.DURATION: {"1h30": 5400, "1 h 30 min": 5400, "1:30 h": 5400, "2 heures": 7200, "90 Minuten": 5400, "1.5h": 5400},
    k.ENERGY: {"1 kwh": 3.6e6, "2 Wattstunden": 7200, "3 kJ": 3e3, "1 Kilowattstunde": 3.6e6},
    k.CHARGE: {"2200 mah": 7920, "7 Amperestunden": 25200, "1 ampère-heure": 3600},
    k.ELECTRIC_FIELD: {"28 Volt pro Meter": 28, "1 kV/mm": 1e6, "120 dBuV/m": 1, "5 mv/m": 5e-3},
    k.POWER_DENSITY: {"1 mW/cm²": 10, "2 W/m2": 2},
    k.RESISTIVITY: {"0,018 Ohm*mm^2/m": 1.8e-8, "1,8 µΩ cm": 1.8e-8, "1,8e-8": 1.8e-8},
    k.TEMPERATURE: {"-10 °C": 263.15, "20 Grad Celsius": 293.15, "290k": 290, "20℃": 293.15},
    k.ANGLE: {"30°": 30, "30 Grad": 30, "30 degrés": 30},
    k.NUMBER: {"15:1": 15, "1 : 4": 0.25, "4 zu 1": 4, "66 %": 0.66, "10 ppm": 1e-5, "2-fach": 2, "1,5:1": 1.5},
    k.WAVELENGTHS: {"λ/4": 0.25, "5/8 λ": 0.625, "5λ/8": 0.625, "lambda/2": 0.5},
    k.DBM: {"-73": -73, "1 W": 30, "100mW": 20, "0 dBW": 30},
    k.DBUV: {"1 mV": 60, "0 dBV": 120},
    k.DBI: {"0 dBd": 2.15, "3 db": 3, "−2 DBI": -2},
    k.POWER_RATIO: {"20 dB": 100},
    k.VOLTAGE_RATIO: {"20 dB": 10},
}  # fmt: skip

REFUSED = {
    k.RESISTANCE: ["1 2", "1,2,3", "12 34", "5 f", "k", "1e", "1/0", "--5", "3:1", "1e-999", "5 +", "3*R"],
    k.FREQUENCY: ["40m", "7 MHz 5", "5 W"],
    k.DURATION: ["5m", "1:30"],
    k.ENERGY: ["5k"],
    k.POWER: ["3 dB", "3 dBµV", "9999 dBm", "-9999 dBm"],
    k.DBM: ["3 dB", "0 W", "-1 W", "1e9"],
    k.DECIBEL: ["3 dBm", "3k", "50 %"],
}


def pairs(table):
    return [pytest.param(kind, text, id=f"{kind.name} {text}") for kind, texts in table.items() for text in texts]


@pytest.mark.parametrize(("kind", "text"), pairs(TYPED))
def test_is_read_in_every_language(kind, text):
    for lang in LANGUAGES:
        assert read_quantity(text, kind, lang).value == pytest.approx(TYPED[kind][text], rel=1e-12, abs=0)


@pytest.mark.parametrize(("kind", "text"), pairs(REFUSED))
def test_is_refused_with_its_field(kind, text):
    with pytest.raises(InputError) as refusal:
        read_quantity(text, kind, "de", "x")
    assert refusal.value.field == "x"


@pytest.mark.parametrize(
    ("text", "lang", "codes"),
    [
        ("1.500", "de", ["ambiguous-separator"]),
        ("1.500", "fr", ["ambiguous-separator"]),
        ("1,500", "en", ["ambiguous-separator"]),
        ("1,500", "de", []),
        ("0.500", "de", []),
        ("1.50", "de", []),
        ("1234.500", "de", []),
        ("7 mHz", "de", ["prefix-case"]),
        ("7 mhz", "de", []),
    ],
)
def test_warns_only_where_another_reading_is_plausible(text, lang, codes):
    assert [notice.code for notice in read_quantity(text, k.FREQUENCY, lang).notices] == codes


def test_unit_table_agrees_with_pint():
    units, compared = pint.UnitRegistry(), 0
    units.define("Ws = W * s")
    units.define("As = A * s")
    for kind in ALL_KINDS:
        for symbol, unit in kind.by_symbol.items():
            if kind.pint and unit.scale == "linear" and "Bd" not in symbol and "bit" not in symbol:
                name = {"°": "degree", "°C": "degC", "/V": "1/V"}.get(symbol, symbol.replace("ft", "foot"))
                assert unit.to_base(2) == pytest.approx(
                    units.Quantity(2, name).to(kind.pint).magnitude, rel=1e-12, abs=0
                ), symbol
                compared += 1
    assert compared > 300


def test_what_is_shown_or_linked_is_read_back():
    rng = random.Random(7)
    for kind in ALL_KINDS:
        for _ in range(40):
            value = rng.uniform(-150, 150) if kind.decibels else 10 ** rng.uniform(-14, 12)
            lang, other = rng.choice(LANGUAGES), rng.choice(LANGUAGES)
            assert read_quantity(show(value, kind, lang), kind, lang).value == pytest.approx(value, rel=6e-4, abs=0)
            linked = read_quantity(portable_value(value, kind, lang, 6), kind, other)
            assert linked.value == pytest.approx(value, rel=1e-5, abs=0)
            assert linked.notices == ()


def test_fuzz_gives_a_number_or_an_input_error():
    rng = random.Random(11)
    pieces = [
        *"0123456789" * 3,
        *".,' -+eE^*/:·³⁻½kmMµRΩVWhλ%°()∞<\0\ud800ßİ٣",
        "10^",
        "dB",
        "dBm",
        "Hz",
        "kilo",
        "999",
    ]
    outcomes = {"read": 0, "refused": 0}
    for _ in range(6000):
        text = "".join(rng.choices(pieces, k=rng.choice([1, 2, 3, 4, 6, 9, 60])))
        try:
            value = read_quantity(text, rng.choice(ALL_KINDS), rng.choice(LANGUAGES)).value
        except InputError:
            outcomes["refused"] += 1
        else:
            assert not math.isnan(value), text
            outcomes["read"] += 1
    assert min(outcomes.values()) > 300
