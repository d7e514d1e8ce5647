import math

import pytest

from hamcore import solve
from hamcore.quantities import kinds as k
from hamcore.quantities.showing import show, show_beside


@pytest.mark.parametrize(
    ("value", "kind", "lang", "text"),
    [
        (14_338_869, k.FREQUENCY, "de", "14,34 MHz"),
        (14_338_869, k.FREQUENCY, "fr", "14,34 MHz"),
        (14_338_869, k.FREQUENCY, "en", "14.34 MHz"),
        (999.96, k.RESISTANCE, "de", "1 kΩ"),
        (1.0005, k.VOLTAGE, "en", "1.001 V"),
        (-0.0025, k.CURRENT, "de", "−2,5 mA"),
        (0, k.POWER, "de", "0 W"),
        (9.6e-18, k.POWER, "de", "9,6·10⁻¹⁸ W"),
        (0.69, k.LENGTH, "de", "69 cm"),
        (0.0002, k.LENGTH, "de", "0,2 mm"),
        (1.5e-6, k.AREA, "de", "1,5 mm²"),
        (65536, k.NUMBER, "de", "65\u202f536"),
        (0.625, k.SHARE, "de", "62,5 %"),
        (1e-5, k.TOLERANCE, "de", "10 ppm"),
        (math.inf, k.NUMBER, "de", "∞"),
        (29.913, k.ANGLE, "en", "29.91°"),
    ],
)
def test_show(value, kind, lang, text):
    assert show(value, kind, lang) == text


def test_a_chosen_unit():
    assert show(5, k.POWER, "de", unit="dBm") == "36,99 dBm"
    assert show(14_338_869, k.FREQUENCY, "de", unit="kHz") == "14\u202f339 kHz"
    assert show(-5, k.VOLTAGE, "de", unit="dBV") == "−5 V"


def test_second_forms():
    assert show_beside(243_000, k.DURATION, "de") == "67 h 30 min"
    assert show_beside(216_000, k.ENERGY, "de") == "216 kJ"


def test_a_frequency_keeps_the_digits_that_it_needs():
    assert solve("frequency-accuracy", f="14200 kHz", tolerance="10 ppm", lang="de").show("f_min") == "14,199858 MHz"
    assert solve("sideband", f_carrier="10368,1 MHz", f_mod="1,5k", side="usb").show("f_rf") == "10.3681015 GHz"
