"""Reads printed lines and key sequences as their reader would. Python parses and Pint carries the units."""

import math
import re
from functools import cache

import pint

UNITS = pint.UnitRegistry()
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
NUMBER = r"(?<![\w.])(∞|\d[\d\u202f]*(?:\.\d+)?)(?:·10([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+))?"
QUANTITY = NUMBER + r"(°(?!C)| (?:dB/100 \w+|dB\(\S+?\)|/?[A-Za-zµΩ%‰°][\wµΩ²·/]*))?"
# Names that Pint lacks or reads otherwise. Levels, bits and degrees are plain numbers in a formula.
PINT_NAMES = {"°": "", "bit": "", "bit/s": "1/s", "Bd": "1/s", "/V": "1/V", "%": "percent", "‰": "permille"}
PLAIN_FACTORS = {"ppb": 1e-9, "rad": 180 / math.pi}
FUNCTIONS = {
    "pi": math.pi,
    "e": math.e,
    "inf": math.inf,
    "sqrt": lambda x: x**0.5,
    "lg": lambda x: math.log10(float(x)),
    "ln": lambda x: math.log(float(x)),
    "log2": lambda x: math.log2(float(x)),
    "exp": lambda x: math.exp(float(x)),
    "sin": lambda x: math.sin(math.radians(float(x))),
    "cos": lambda x: math.cos(math.radians(float(x))),
    "tan": lambda x: math.tan(math.radians(float(x))),
    "arcsin": lambda x: math.degrees(math.asin(float(x))),
    "arccos": lambda x: math.degrees(math.acos(float(x))),
    "arctan": lambda x: math.degrees(math.atan(float(x))),
}
KEYS = {
    "×": "*", "÷": "/", "−": "-", "+": "+", "(−)": "-", "(": "(", ")": ")", "x²": "**2", "xʸ": "**", "10ˣ": "10**",
    "eˣ": "exp", "√": "sqrt", "π": "pi", "log": "lg", "ln": "ln", "sin": "sin", "cos": "cos", "tan": "tan",
    "sin⁻¹": "arcsin", "cos⁻¹": "arccos", "tan⁻¹": "arctan", "EXP": "e",
}  # fmt: skip


@cache
def unit(symbol):
    if symbol in PLAIN_FACTORS:
        return UNITS.Quantity(PLAIN_FACTORS[symbol])
    name = PINT_NAMES.get(symbol, "" if symbol.startswith("dB") else symbol)
    return UNITS.Quantity(1, re.sub(r"(?<=[AW])([hs])$", r"*\1", name).replace("Bd", "Hz").replace("bit/s", "Hz"))


def read(text, *, units=True, symbols=None):
    """The value of a printed expression: with Pint's units, or of the bare numbers as someone would type them."""
    values = []

    def kept(value):
        values.append(value)
        return f"_[{len(values) - 1}]"

    def quantity(match):
        digits, exponent, symbol, letter = match.groups()
        if letter:
            return kept(symbols[letter])
        value = (
            math.inf if digits == "∞" else float(f"{digits}e{exponent or 0}".replace("\u202f", "").translate(RAISED))
        )
        if symbol and symbols is not None:
            return kept(value * unit(symbol.strip()).to_base_units().magnitude)
        return kept(value * unit(symbol.strip()) if symbol and units else value)

    names = "|".join(map(re.escape, sorted(symbols or [], key=len, reverse=True))) or "(?!)"
    text = re.sub(rf"{QUANTITY}|(?<!\w)({names})(?![^\W²]|\()", quantity, text)
    text = re.sub(r"\|(.*?)\|", r"abs(\1)", text)
    for old, new in {"·": "*", "−": "-", "√": "sqrt", "π": "pi", "^": "**", "²": "**2"}.items():
        text = text.replace(old, new)
    return eval(text, {**FUNCTIONS, "_": values})


def press(keys):
    """What the display shows after the keys."""
    assert keys[-1] == "="
    return eval("".join(key if re.fullmatch(r"[\d.]+", key) else KEYS[key] for key in keys[:-1]), dict(FUNCTIONS))


def last_digit(text):
    """What a printed number's rounding leaves open, as a share of it. Zeros at the end are not printed."""
    digits = re.sub(r"\D", "", re.search(NUMBER, text)[1]).strip("0").ljust(4, "0")
    return 0.501 / int(digits) if int(digits) else 0
