"""Mixers, superhets and converters."""

import math

from hamcore.quantities import kinds
from hamcore.quantities.band_names import band_holding
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.way import Way
from hamcore.stages.found import Found


def _oscillator(way: Way, f_rx: str, f_if: str, side: str, intro: str) -> Found:
    return way.solve("intermediate-frequency", intro, f_rx=f_rx, f_if=f_if, side=side)["f_osc"]


def _named(way: Way, found: Found, name: str) -> Found:
    return found.named(name, way.words["keys"][name])


def _band_and_device(way: Way, frequency: float, paths: tuple[str, ...]) -> Results:
    band = band_holding(frequency)
    assert band
    start, end = (way.quantity(edge, kinds.FREQUENCY) for edge in (band.low, band.high))
    return (
        way.conclude("band", band.name, "band", start=start, end=end),
        way.conclude("device", "transverter" if len(paths) == 2 else "converter", "device"),
    )


@pattern("mixing")
def mixer_products(way: Way, f1: str, f2: str) -> Results:
    mixer = way.solve("mixer", f1=f1, f2=f2)
    return mixer["f_diff"], mixer["f_sum"]


@pattern("mixing")
def image_from_oscillator(way: Way, f_rx: str, f_osc: str) -> Results:
    return way.solve("image-frequency", f_rx=f_rx, f_osc=f_osc)["f_image"]


@pattern("mixing")
def image_from_intermediate(way: Way, f_rx: str, f_if: str) -> Results:
    return way.solve("image-frequency", f_rx=f_rx, f_if=f_if, side="above")["f_image"]


@pattern("mixing")
def image_spacing(way: Way) -> Results:
    way.note("twice")
    return way.rearrange("image-frequency", "spacing", ("f_if",))


@pattern("mixing")
def double_conversion(way: Way, f_rx: str, first: str, second: str, vfo: str, co: str) -> Results:
    return (
        _oscillator(way, f_rx, first, vfo, "first").named("f_vfo", "VFO"),
        _oscillator(way, first, second, co, "second").named("f_co", "CO"),
    )


@pattern("mixing")
def triple_conversion(
    way: Way, signal: str, first: str, second: str, third: str, offered: tuple[tuple[str, str, str], ...]
) -> Results:
    mixers = ((signal, first, "sum"), (first, second, "below"), (second, third, "below"))
    possible = [
        [_oscillator(way, source, target, side, side).number for side in (lower, "above")]
        for source, target, lower in mixers
    ]
    (fitting,) = (
        values
        for values in ([way.quantity(text, kinds.FREQUENCY) for text in option] for option in offered)
        if all(any(math.isclose(value.number, f) for f in pair) for value, pair in zip(values, possible, strict=True))
    )
    way.note("one-set")
    return tuple(
        way.conclude(name, value, "fits", oscillator=way.words["keys"][name])
        for name, value in zip(("f_vfo", "f_co1", "f_co2"), fitting, strict=True)
    )


@pattern("mixing")
def tuning_range(way: Way, low: str, high: str, f_if: str) -> Results:
    ends = (("sum", high, "low"), ("sum", low, "high"), ("above", low, "low"), ("above", high, "high"))
    return tuple(_named(way, _oscillator(way, f_rx, f_if, side, side), f"f_{side}_{end}") for side, f_rx, end in ends)


@pattern("mixing")
def mixing_up(way: Way, f1: str, f_sum: str) -> Results:
    return way.solve("mixer", f1=f1, f_sum=f_sum)["f2"]


@pattern("mixing")
def upper_sideband_carrier(way: Way, f_filter: str, f_LSB: str) -> Results:
    tone = way.solve("sideband", "lsb", f_rf=f_filter, f_carrier=f_LSB, side="lsb")["f_mod"]
    return way.solve("sideband", "usb", f_rf=f_filter, f_mod=tone, side="usb")["f_carrier"]


@pattern("mixing")
def converter_crystals(way: Way, low: str, high: str, if_low: str, if_high: str, n: str) -> Results:
    def crystal(f_rx: str, f_if: str, name: str) -> Found:
        injected = _oscillator(way, f_rx, f_if, "below", "edge")
        return _named(way, way.solve("harmonics", "crystal", f_n=injected, n=n)["f"], name)

    return crystal(low, if_low, "f_low"), crystal(high, if_high, "f_high")


@pattern("mixing")
def transverter(way: Way, low: str, high: str, crystal: str, n: str, paths: tuple[str, ...]) -> Results:
    injected = way.solve("harmonics", f=crystal, n=n)["f_n"]
    edges = [way.solve("mixer", "edge", f1=edge, f2=injected)["f_sum"].number for edge in (low, high)]
    return _band_and_device(way, sum(edges) / 2, paths)


@pattern("mixing")
def transmit_converter(way: Way, f1: str, f2: str, paths: tuple[str, ...]) -> Results:
    return _band_and_device(way, way.solve("mixer", f1=f1, f2=f2)["f_sum"].number, paths)


QUESTIONS = [
    mixer_products("EF201", "mixer", f1="31.7 MHz", f2="21 MHz"),
    mixer_products("EF202", f1="38.7 MHz", f2="28 MHz"),
    mixer_products("EF203", f1="39 MHz", f2="30 MHz"),
    mixer_products("EF204", f1="145 MHz", f2="136 MHz"),
    mixer_products("EF205", f1="145 MHz", f2="136 MHz"),
    image_from_oscillator("AF107", "receiver", f_rx="14.24 MHz", f_osc="24.94 MHz"),
    image_from_oscillator("AF202", "mixer", f_rx="145.6 MHz", f_osc="134.9 MHz"),
    image_from_oscillator("AF203", f_rx="28.3 MHz", f_osc="39 MHz"),
    image_from_intermediate("AF108", "receiver", f_rx="28.5 MHz", f_if="10.7 MHz"),
    image_spacing("AF106"),
    image_spacing("AF201", "mixer"),
    double_conversion("AF118", "receiver", f_rx="21.1 MHz", first="9 MHz", second="460 kHz", vfo="above", co="below"),
    double_conversion("AF119", "receiver", f_rx="28 MHz", first="10.7 MHz", second="460 kHz", vfo="above", co="above"),
    triple_conversion(
        "AF120",
        "receiver",
        signal="3.65 MHz",
        first="50 MHz",
        second="9 MHz",
        third="455 kHz",
        offered=(
            ("23.65 MHz", "59 MHz", "8.545 MHz"),
            ("46.35 MHz", "40.545 MHz", "9.455 MHz"),
            ("46.35 MHz", "41 MHz", "9.455 MHz"),
            ("46.35 MHz", "41 MHz", "9.545 MHz"),
        ),
    ),
    tuning_range("AF210", "receiver", low="3 MHz", high="30 MHz", f_if="50 MHz"),
    mixing_up("AF301", f1="5.3 MHz", f_sum="14.3 MHz"),
    upper_sideband_carrier("AF307", "exciter", f_filter="9 MHz", f_LSB="9.0015 MHz"),
    converter_crystals("AF501", "converter", low="436 MHz", high="440 MHz", if_low="28 MHz", if_high="30 MHz", n="9"),
    converter_crystals("AF502", "converter", low="430 MHz", high="434 MHz", if_low="28 MHz", if_high="30 MHz", n="9"),
    transverter(
        "EF503", "unit", low="28 MHz", high="30 MHz", crystal="38.666 MHz", n="3", paths=("transmit", "receive")
    ),
    transmit_converter("EF504", "unit", f1="144 MHz", f2="2.256 GHz", paths=("transmit",)),
]
