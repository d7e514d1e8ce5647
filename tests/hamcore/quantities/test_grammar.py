"""Calculations, notations and the words around a value. Each expected value is worked out here or by hand."""

import math
import random

import pytest

from hamcore import InputError
from hamcore.quantities import kinds as k
from hamcore.quantities.band_names import BANDS
from hamcore.quantities.reading import read_quantity
from hamcore.rules import germany, switzerland
from hamcore.words import LANGUAGES

INCH, FOOT = 0.0254, 0.3048
READ = {
    k.VOLTAGE: {
        "12-0,7": 11.3, "12 V - 0,7 V": 11.3, "(12-0,7) V": 11.3, "(5-12) V": -7, "2*(3+4)": 14, "-(3+4)": -7,
        "230*√2": 230 * 2**0.5, "230 V/sqrt(2)": 230 / 2**0.5, "12 V : 2": 6, "12 V/4/2": 1.5, "100 V + 10 %": 110,
        "2 A * 50 Ω": 100, "4 div × 5 V/div": 20, "5 mv + 3 mv": 8e-3, "12 VDC": 12, "230 V AC": 230, "230 V~": 230,
        "DC 12 V": 12, "12 V (DC)": 12, "ca. 12 V": 12, "environ 12 volts": 12, "13,8 V +/- 15%": 13.8,
        "(12 ± 1) V": 12, "230 V / 50 Hz": 230, "12-volt": 12, "12 V.": 12, "12 V continu": 12,
    },
    k.RESISTANCE: {
        "12 V / 20 mA": 600, "470 + 1k": 1470, "4k7+470": 5170, "1k2 + 2k2": 3400, "1e3+1e2": 1100, "2x100": 200,
        "4R7K": 4.7, "4r7k": 4.7, "4k7J": 4700, "470RJ": 470, "R47M": 0.47, "10K": 1e4, "472K": 472e3, "4k7 5%": 4700,
        "1 kΩ 0,25 W": 1e3, "4.7-kilohm": 4700, "100 ohms ±5%": 100, "-j25 Ω": -25, "25j": 25, "4,7·103 Ω": 4700,
        "50-Ω-Widerstand": 50,
    },
    k.CAPACITANCE: {
        "104M": 1e-7, "104m": 1e-7, "473J": 47e-9, "2n2J": 2.2e-9, "100nK": 1e-7, "2n2F": 2.2e-9, "4R7": 4.7e-12,
        "100 nF/50 V": 1e-7, "100 nF +80/-20 %": 1e-7, "100+47 pF": 147e-12, "0.1 mfd": 1e-7, "100 pF NP0": 1e-10,
    },
    k.INDUCTANCE: {"4R7M": 4.7e-6, "101K": 1e-4, "R47": 0.47e-6, "100m": 0.1},
    k.FREQUENCY: {
        "27.555.000 MHz": 27.555e6, "14.200.00": 14.2e6, "14.074.00 MHz": 14.074e6, "14,200,000 MHz": 14.2e6,
        "1.296.200.000 MHz": 1296.2e6, "1296.200.00": 1296.2e6, "14.200.00 kHz": 14.2e6, "10.368.100 GHz": 10368.1e6,
        "7.074.000 Hz": 7.074e6, "10.368.000 kHz": 10.368e9, "145,6 MHz - 600 kHz": 145e6, "145,6 - 0,6 MHz": 145e6,
        "1/(20 ms)": 50, "3 × 144 MHz": 432e6, "455 kc/s": 455e3, "2,4 kHz (-6 dB)": 2400, "145,5 MHz FM": 145.5e6,
    },
    k.TIME: {"4 × 5 ms": 0.02, "1/50 s": 0.02, "1/50 Hz": 0.02, "2 min 30 s": 150},
    k.LENGTH: {
        "60 ft 1 in": 60 * FOOT + INCH, "5'6\"": 66 * INCH, "5'-6\"": 66 * INCH, "33 ft 4 1/2 in": 400.5 * INCH,
        "60 feet, 1 inch": 721 * INCH, "1 m 50 cm": 1.5, "1'500 m": 1500, "2x10m": 20, "20 m - 5 %": 19, "Ø 2 mm": 2e-3,
        "300000 km/s / 15 MHz": 20, "AWG 36": 0.005 * INCH, "16-1/2 ft": 16.5 * FOOT, "10 m 50": 10.5,
    },
    k.CURRENT: {"1-1/2 A": 1.5, "2·10-3 A": 2e-3, "20 x 10-3 A": 0.02},
    k.WAVELENGTHS: {"1-1/4": 1.25, "Halbwelle": 0.5, "quarter wave": 0.25, "demi-onde": 0.5},
    k.AREA: {"2 x 0,75 mm²": 1.5e-6, "2 mm × 3 mm": 6e-6},
    k.POWER: {"100 W (PEP)": 100, "100 W crête": 100, "27 dBm + 3 dB": 1, "100 W - 10 dB": 10, "13,8 V × 2 A": 27.6},
    k.DBM: {"-73 + 6": -67, "-73 dBm - 10 dB": -83, "1 W + 3 dB": 33},
    k.DBI: {"5 dBd + 2 dB": 9.15, "3 dB + 3 dB": 6, "6 dBd Gewinn": 8.15},
    k.DECIBEL: {"2 dB + 2 × 0,1 dB": 2.2, "20 m × 0,05 dB/m": 1, "-3 dB - 2 dB": -5},
    k.DECIBEL_PER_100_M: {
        "0,5 dB/10m": 5, "0,05 dB per foot": 5 / FOOT, "5 dB aux 100 m": 5, "4,9 dB/100 m bei 144 MHz": 4.9,
    },
    k.INDUCTANCE_FACTOR: {"57 uH/100 turns": 5.7e-9, "523 mH/1000 Wdg.": 523e-9, "4,9 nH/t²": 4.9e-9},
    k.CAPACITANCE_PER_LENGTH: {"30.8 pF/ft": 30.8e-12 / FOOT},
    k.DATA_RATE: {"9,6 kb/s": 9600, "1 kB/s": 8000},
    k.SAMPLE_RATE: {"48 kS/s": 48e3, "8000 échantillons par seconde": 8000},
}  # fmt: skip
REFUSED = {
    "range-or-difference": {k.FREQUENCY: ["3500-3800 kHz", "300 Hz – 2,7 kHz"], k.VOLTAGE: ["5-12 V", "5-12"]},
    "several-values": {k.VOLTAGE: ["230V/400V", "230/400/690 V", "12-0-12 V", "12 bis 14 V", "12…14 V", "de 3 à 5 V"]},
    "units-mismatch": {k.POWER: ["10 dBm + 10 dBm", "2 × 10 dBm", "5 W + 2 V"], k.DBI: ["3 dBi + 3 dBi"]},
    "complex-value": {k.RESISTANCE: ["50+j25", "35 - 20j"]},
    "too-deep": {k.VOLTAGE: ["(" * 21 + "1+1" + ")" * 21]},
    "out-of-range": {k.VOLTAGE: ["1/(2-2)", "99^999", "√(1-2)"]},
}


@pytest.mark.parametrize("kind", READ, ids=lambda kind: kind.name)
def test_is_read_in_every_language(kind):
    for lang in LANGUAGES:
        values = {text: read_quantity(text, kind, lang).value for text in READ[kind]}
        assert values == pytest.approx(READ[kind], rel=1e-11, abs=0)


def test_wire_gauges_agree_with_the_published_table():
    # ASTM B258: gauge 14 is 0.0641 in and 2.08 mm², gauge 24 is 0.0201 in.
    assert read_quantity("14 AWG", k.LENGTH, "en").value == pytest.approx(0.0641 * INCH, rel=1e-3)
    assert read_quantity("#24", k.LENGTH, "en").value == pytest.approx(0.0201 * INCH, rel=1e-3)
    assert read_quantity("AWG14", k.AREA, "en").value == pytest.approx(2.08e-6, rel=1e-3)


@pytest.mark.parametrize("code", REFUSED)
def test_is_refused_with_its_cause(code):
    for kind, texts in REFUSED[code].items():
        for text in texts:
            with pytest.raises(InputError) as refusal:
                read_quantity(text, kind, "de", "x")
            assert (text, refusal.value.field, refusal.value.code) == (text, "x", code)


@pytest.mark.parametrize(
    ("text", "kind", "rivals"),
    [
        ("230/400 V", k.VOLTAGE, [230, 400]),
        ("24/12", k.VOLTAGE, [24, 12]),
        ("5/50 W", k.POWER, [5, 50]),
        ("1.296.200 MHz", k.FREQUENCY, [1296.2e6]),
        ("2·10-3 A", k.CURRENT, [17]),
        ("3/4 dBi", k.DBI, [3, 4]),
        ("1/4 W", k.POWER, []),
        ("13,8/2 V", k.VOLTAGE, []),
        ("230/400", k.NUMBER, []),
    ],
)
def test_a_pair_is_never_divided_silently(text, kind, rivals):
    reading = read_quantity(text, kind, "de")
    assert [rival.value for rival in reading.rivals] == rivals
    assert bool(reading.notices) == reading.unsettled == bool(rivals)


def test_band_names_have_the_edges_of_the_band_tables():
    for band in BANDS:
        table = switzerland.ROWS if band.name == "4 m" else germany.ROWS
        spans = [row.span for row in table if row.band == band.name]
        assert (band.low, band.high) == (spans[0].low, spans[-1].high)


def random_calculation(rng, depth):
    """Text for a number of volts, and its value."""
    number = rng.choice([2, 3, 7, 12, 0.5, 13.8, 230])
    if depth == 0:
        unit, factor = rng.choice([("V", 1), ("mV", 1e-3), ("kV", 1e3), ("Volt", 1)])
        return f"{number}{rng.choice(['', ' '])}{unit}", number * factor
    (text, value), (other, other_value) = (random_calculation(rng, rng.randrange(depth)) for _ in range(2))
    return rng.choice(
        [
            (f"({text} + {other})", value + other_value),
            (f"({text} - {other})", value - other_value),
            (f"{number} {rng.choice('x×*·')} {text}", number * value),
            (f"({text}) / {number}", value / number),
        ]
    )


def test_any_calculation_gives_what_python_gives():
    rng = random.Random(3)
    for _ in range(300):
        text, value = random_calculation(rng, 3)
        typed = text.replace(".", rng.choice(".,"))
        assert read_quantity(typed, k.VOLTAGE, "de").value == pytest.approx(value, rel=1e-9, abs=1e-9), typed


def test_fuzz_gives_a_number_that_its_link_repeats_or_an_input_error():
    rng = random.Random(5)
    kinds = [kind for kind in vars(k).values() if isinstance(kind, k.Kind)]
    numbers = ["0", "1", "2", "14", "104", "400", "0,7", "1.500", "14.200.00", "4k7", "4R7", "1e30", "10^", "½"]
    signs = [*"+-*/×x:^()±√π'\"~=<>@#jØ%.,", " ", " ", " - ", " bis ", "+/-"]
    words = ["V", "mA", "MHz", "m", "dB", "dBm", "dBi", "°C", "ft", "in", "K", "M", "AWG", "ca.", "DC", "PEP", "ss"]
    outcomes = {"read": 0, "refused": 0}
    for _ in range(3000):
        kind = rng.choice(kinds)
        pieces = (rng.choice(rng.choice([numbers, numbers, signs, words, [kind.unit]])) for _ in range(60))
        text = "".join(next(pieces) for _ in range(rng.choice([2, 3, 3, 4, 5, 7, 50])))
        try:
            reading = read_quantity(text, kind, rng.choice(LANGUAGES))
        except InputError:
            outcomes["refused"] += 1
        else:
            assert not any(math.isnan(each.value) for each in (reading, *reading.rivals)), text
            linked = read_quantity(reading.portable, kind, rng.choice(LANGUAGES))
            assert linked.value == pytest.approx(reading.value, rel=1e-9, abs=1e-9), text
            outcomes["read"] += 1
    assert min(outcomes.values()) > 200
