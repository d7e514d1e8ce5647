"""Sampling, and the resolution of converters."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.way import Way

# A step shows in a drawing from about this share of the peak value.
_VISIBLE_STEP = 0.01


@pattern("modulation")
def converter_levels(way: Way, bits: str) -> Results:
    return way.solve("quantisation", bits=bits)["levels"]


@pattern("modulation")
def converter_step(way: Way, bits: str, U_range: str) -> Results:
    return way.solve("quantisation", bits=bits, U_range=U_range)["step"].shown_in("mV")


@pattern("modulation")
def sine_through_converters(way: Way, U_peak: str, bits: str, U_low: str, U_high: str) -> Results:
    step = way.solve("quantisation", bits=bits, U_low=U_low, U_high=U_high, U_peak=U_peak)["step"]
    peak, limit = (way.quantity(voltage, kinds.VOLTAGE).number for voltage in (U_peak, U_high))
    return (
        way.conclude("curve", "stepped" if step.number >= _VISIBLE_STEP * peak else "smooth", "steps"),
        way.conclude("peaks", "clipped" if peak > limit else "whole", "peaks"),
    )


@pattern("modulation")
def sampling_rule(way: Way) -> Results:
    per_hertz = way.solve("sampling-theorem", "ratio", f_max="1 Hz")["f_sample"].number
    return way.conclude("f_sample", f"> {per_hertz:g} · f_max", "above")


@pattern("modulation")
def lowest_sample_rate(way: Way, f_max: str, offered: tuple[str, ...]) -> Results:
    bound = way.solve("sampling-theorem", f_max=f_max)["f_sample"].number
    rates = [way.quantity(rate, kinds.FREQUENCY).shown_in("Hz") for rate in offered]
    lowest = min((rate for rate in rates if rate.number > bound), key=lambda rate: rate.number)
    return way.conclude("f_sample", lowest, "pick")


@pattern("modulation")
def converter_filter(way: Way, f_sample: str, place: str) -> Results:
    return way.solve("sampling-theorem", f_sample=f_sample)["f_max"]


@pattern("modulation")
def iq_range(way: Way, f_sample: str) -> Results:
    return way.solve("sampling-theorem", f_sample=f_sample)["f_iq"].named("f_max")


QUESTIONS = [
    converter_levels("AF608", bits="8 bit"),
    converter_levels("AF609", bits="10 bit"),
    converter_step("AF610", bits="8 bit", U_range="1 V"),
    converter_step("AF611", bits="10 bit", U_range="1 V"),
    sine_through_converters("AF612", U_peak="1.5 V", bits="4 bit", U_low="-2 V", U_high="2 V"),
    sine_through_converters("AF613", U_peak="1.5 V", bits="12 bit", U_low="-2 V", U_high="2 V"),
    sine_through_converters("AF614", U_peak="1.5 V", bits="12 bit", U_low="-1 V", U_high="1 V"),
    sampling_rule("AF618"),
    lowest_sample_rate("AF619", f_max="4 kHz", offered=("2400 Hz", "4000 Hz", "4800 Hz", "9600 Hz")),
    converter_filter("AF623", f_sample="8000 Hz", place="before"),
    converter_filter("AF625", f_sample="8000 Hz", place="after"),
    iq_range("AF634", f_sample="48 kHz"),
    iq_range("AF635", f_sample="96 kHz"),
    iq_range("AF636", f_sample="10 MHz"),
]
