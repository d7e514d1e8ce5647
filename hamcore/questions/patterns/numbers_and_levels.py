"""Everyday arithmetic, prefixes, binary numbers and decibels."""

import math

from hamcore.quantities import kinds
from hamcore.quantities.showing import raised
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.way import Way
from hamcore.stages.found import Found
from hamcore.stages.stage import Stage
from hamcore.tools.workshop.prefixes import EXPONENTS

_S_UNIT = "6 dB"


@pattern("numbers")
def wire_by_weight(way: Way, length: str, mass: str, piece: str) -> Results:
    share = way.calculate("k = m_2/m_1", kinds.NUMBER, m_2=piece, m_1=mass)
    found = way.calculate("l_2 = l_1*k", kinds.LENGTH, l_1=length, k=share)
    way.look_up("proportion", "check", a1=length, b1=mass, b2=piece)["a2"]
    return found.named("length")


@pattern("numbers")
def whole_pieces(way: Way, supply: str, each: str) -> Results:
    n = way.calculate("n = L/l", kinds.NUMBER, L=supply, l=each)
    return way.conclude("whole", way.quantity(math.floor(n.number), kinds.NUMBER), "down")


@pattern("numbers")
def wire_cut_in_two(way: Way, length: str, parts: str, of: str) -> Results:
    first = way.calculate(f"l_1 = l*{parts}/{of}", kinds.LENGTH, l=length)
    return first, way.calculate("l_2 = l - l_1", kinds.LENGTH, l=length, l_1=first)


def _power(exponent: int) -> str:
    return f"10{raised(exponent)}"


def _moved(way: Way, digits: str, old: int, new: int) -> Found:
    """The number that goes with the power `new`, if `digits` goes with `old`."""
    if digits.isdigit() and len(digits) > 4:
        # In groups of three, the places can be counted.
        way.figures["digits"] = f"{int(digits):,}".replace(",", "\u202f")
    text = f"{float(digits) * 10.0 ** (old - new):.12g}"
    moved = way.quantity(text, kinds.NUMBER)._replace(shown=way.shown(text))
    code = "right" if old > new else "left"
    return way.conclude("figure", moved, code, old=_power(old), new=_power(new), places=abs(old - new))


def _explain_prefix(way: Way, prefix: str, unit: str) -> None:
    way.note("prefix" if prefix else "bare", symbol=prefix + unit, power=_power(EXPONENTS[prefix]))


def _aside(way: Way, stated: str) -> Stage:
    """What the calculator makes of a value, without a stage in the way."""
    return Way(way.words, {}, way.lang).look_up("prefixes", "", value=stated)


def _with_prefix(way: Way, digits: str, old: int, new: str, unit: str, stated: str) -> Results:
    _explain_prefix(way, new, unit)
    figure = _moved(way, digits, old, EXPONENTS[new])
    value = way.conclude("value", _aside(way, stated)["value"]._replace(shown=f"{figure} {new}{unit}"), "result")
    way.look_up("prefixes", "check", value=stated)["power_of_ten"]
    return value, figure


@pattern("numbers")
def another_prefix(way: Way, digits: str, old: str, new: str, unit: str) -> Results:
    _explain_prefix(way, old, unit)
    return _with_prefix(way, digits, EXPONENTS[old], new, unit, f"{digits} {old}{unit}")


@pattern("numbers")
def periods_per_second(way: Way, digits: str, new: str, unit: str) -> Results:
    _explain_prefix(way, "", unit)
    return _with_prefix(way, digits, 0, new, unit, f"{digits} {unit}")


@pattern("numbers")
def power_of_ten_to_prefix(way: Way, digits: str, exponent: int, new: str, unit: str) -> Results:
    way.figures["stated"] = _power(exponent)
    return _with_prefix(way, digits, exponent, new, unit, f"{digits}e{exponent} {unit}")


@pattern("numbers")
def as_power_of_ten(way: Way, digits: str, old: str, unit: str) -> Results:
    stated = f"{digits} {old}{unit}"
    parts = _aside(way, stated)
    exponent = int(parts["exponent"].number)
    _explain_prefix(way, old, unit)
    way.note("aim", power=_power(exponent))
    _moved(way, digits, EXPONENTS[old], exponent)
    written = way.look_up("prefixes", "together", value=stated)["power_of_ten"]
    return parts["value"]._replace(label=written.label, shown=written.shown), parts["mantissa"], parts["exponent"]


@pattern("numbers")
def states_of_bits(way: Way, bits: str) -> Results:
    way.note("doubling", product=" · ".join("2" * int(bits)))
    return way.solve("number-bases", bits=bits)["states"]


@pattern("numbers")
def binary_to_decimal(way: Way, binary: str) -> Results:
    places = [2**place for place in reversed(range(len(binary)))]
    way.note("places", places=places)
    way.note("ones", sum=" + ".join(str(place) for place, bit in zip(places, binary, strict=True) if bit == "1"))
    return way.look_up("number-bases", "", binary=binary)["decimal"]


@pattern("decibels")
def power_factor_in_decibels(way: Way, factor: str) -> Results:
    return way.solve("decibel", power_ratio=factor)["g"]


@pattern("decibels")
def voltage_factor_in_decibels(way: Way, factor: str) -> Results:
    return way.solve("decibel", voltage_ratio=factor)["g"]


@pattern("decibels")
def driven_amplifier(way: Way, P_in: str, g: str, most: str) -> Results:
    return way.solve("gain", P_in=P_in, g=g)["P_out"]


@pattern("decibels")
def level_after_amplifier(way: Way, P_in: str, g: str, unit: str) -> Results:
    P = way.solve("gain", P_in=P_in, g=g)["P_out"]
    return way.solve("power-level", P=P)[f"p_{unit}"]


@pattern("decibels")
def watts_from_level(way: Way, level: str) -> Results:
    P = way.solve("power-level", p_dBW=level)["P"]
    way.note("power", power=_power(round(math.log10(P.number))))
    return P


@pattern("decibels")
def milliwatts_from_levels(way: Way, levels: tuple[str, ...]) -> Results:
    powers = [way.solve("power-level", "each", p_dBm=level)["P"] for level in levels]
    return tuple(
        P.named(f"P{n}", way.say(way.words["keys"]["P"], level=level))
        for n, (P, level) in enumerate(zip(powers, levels, strict=True), 1)
    )


@pattern("decibels")
def field_from_level(way: Way, level: str) -> Results:
    factor = way.solve("decibel", "factor", g=f"{level} dB")["voltage_ratio"]
    return way.calculate("E = v*E_0", kinds.ELECTRIC_FIELD, v=factor, E_0="1 µV/m")


def _between_s_units(way: Way, low: str, high: str) -> Found:
    n = way.calculate("n = S_2 - S_1", kinds.NUMBER, S_2=high, S_1=low)
    return way.calculate("a = n*a_S", kinds.DECIBEL, n=n, a_S=_S_UNIT)


@pattern("decibels")
def s_units_apart(way: Way, low: str, high: str) -> Results:
    _between_s_units(way, low, high)
    return way.look_up("s-meter", "check", band="hf", s=f"S{low}", s2=f"S{high}")["difference"]


@pattern("decibels")
def fading_signal(way: Way, over: str, low: str) -> Results:
    way.calculate("a_G = a + a_9", kinds.DECIBEL, a=_between_s_units(way, low, "9"), a_9=over)
    return way.look_up("s-meter", "check", band="hf", s=f"S9+{over}", s2=f"S{low}")["difference"]


@pattern("numbers")
def parts_per_million(way: Way, f: str, tolerance: str) -> Results:
    return way.solve("frequency-accuracy", f=f, tolerance=tolerance)["df"]


@pattern("numbers")
def true_frequency_limits(way: Way, f: str, tolerance: str) -> Results:
    limits = way.solve("frequency-accuracy", f=f, tolerance=tolerance)
    return limits["f_min"], limits["f_max"]


QUESTIONS = [
    wire_cut_in_two("NA101", length="20 m", parts="2", of="3"),
    whole_pieces("NA102", supply="250 m", each="18.5 m"),
    wire_by_weight("NA103", length="100 m", mass="210 g", piece="55 g"),
    another_prefix("NA208", digits="4.2", old="", new="m", unit="V"),
    another_prefix("NA209", digits="42", old="m", new="", unit="A"),
    another_prefix("NA210", digits="1", old="", new="m", unit="W"),
    another_prefix("NA211", digits="0.010", old="", new="m", unit="W"),
    another_prefix("NA212", digits="144000000", old="", new="M", unit="Hz"),
    another_prefix("EA115", digits="0.22", old="µ", new="n", unit="F"),
    another_prefix("EA116", digits="3750", old="k", new="M", unit="Hz"),
    periods_per_second("NA213", digits="145000000", new="M", unit="Hz"),
    as_power_of_ten("EA108", digits="0.00042", old="", unit="A"),
    as_power_of_ten("EA109", digits="0.042", old="", unit="A"),
    as_power_of_ten("EA110", digits="4200000", old="", unit="Hz"),
    as_power_of_ten("EA111", digits="0.01", old="m", unit="V"),
    as_power_of_ten("EA112", digits="0.002", old="M", unit="Ω"),
    power_of_ten_to_prefix("EA113", digits="2", exponent=-7, new="µ", unit="W"),
    power_of_ten_to_prefix("EA114", digits="5", exponent=-1, new="m", unit="W"),
    states_of_bits("EA202", bits="3"),
    states_of_bits("EA203", bits="4"),
    states_of_bits("EA204", bits="5"),
    binary_to_decimal("EA205", binary="01001110"),
    binary_to_decimal("EA206", binary="10001110"),
    binary_to_decimal("EA207", binary="10011100"),
    binary_to_decimal("EA208", binary="11111000"),
    power_factor_in_decibels("EA107", factor="2"),
    power_factor_in_decibels("AA105", factor="40"),
    driven_amplifier("AA106", P_in="1 W", g="16 dB", most="100 W"),
    level_after_amplifier("AA107", P_in="1 W", g="10 dB", unit="dBW"),
    level_after_amplifier("AA109", P_in="1 W", g="10 dB", unit="dBm"),
    watts_from_level("AA108", level="20 dBW"),
    milliwatts_from_levels("AA110", levels=("0 dBm", "3 dBm", "20 dBm")),
    voltage_factor_in_decibels("AA111", factor="15"),
    field_from_level("AA112", level="120"),
    s_units_apart("AA113", low="4", high="7"),
    fading_signal("AA114", over="20 dB", low="8"),
    parts_per_million("AA115", f="435 MHz", tolerance="1 ppm"),
    true_frequency_limits("AA116", f="14.2 MHz", tolerance="10 ppm"),
]
