import pytest

from hamcore.algebra.tree import figure
from hamcore.algebra.typeset import written_form


@pytest.mark.parametrize("unit", ["kHz", "pF", "mAh", "kWh", "cm", "%", "ppm", "fW", "THz", "µV/m", "kbit/s", "mm²"])
def test_no_power_of_ten_stands_beside_a_prefix(unit):
    assert written_form(figure(47_000, unit)) == (47_000, 0)


@pytest.mark.parametrize("unit", ["", "Hz", "m", "H", "T", "Wh", "min", "ft", "m²", "m/s", "dB"])
def test_a_plain_unit_gets_its_power_of_ten(unit):
    assert written_form(figure(47_000, unit)) == (47, 3)
