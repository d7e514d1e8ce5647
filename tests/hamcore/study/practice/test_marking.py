"""Typed answers. The expected numbers were worked out from the sheets' formulas."""

import pytest

from hamcore import InputError, catalog
from hamcore.study.practice.marking import mark
from hamcore.study.practice.mistakes import CODES
from hamcore.study.practice.task import Task
from website.words import entry


def task(formula_id, unknown, lang="de", **given):
    return Task(catalog.get(formula_id), given, unknown, lang)


RESONANCE = task("resonance", "f0", L="2,2 µH", C="56 pF")  # 14,339 MHz
VOLTAGE_GAIN = task("gain", "g", U_in="1 V", U_out="4 V")  # 12,04 dB
AMPLIFIED = task("gain", "P_out", P_in="1 W", g="24 dB")  # 251,2 W
SIDEBAND = task("sideband", "f_rf", f_carrier="14,074 MHz", f_mod="1,5 kHz", side="usb")
EFFICIENCY = task("efficiency", "eta", P_in="230 W", P_out="100 W")  # 43,48 %
TURNS = task("al-value", "N", A_L="7 nH", L="1,5 µH")  # 14,64
NOISE = task("snr", "P_n", P_s="-121 dBm", snr="8 dB")
SERIES = task("resistors-series", "R_total", R1="22 kΩ", R2="330 Ω")
EIRP = task("erp-eirp", "P_eirp", P_tx="10 W", a="0 dB", g_d="10 dBd")  # 164,1 W
PEP = task("peak-envelope-power", "P", U_peak="100 V", R="50 Ω")


@pytest.mark.parametrize(
    ("asked", "right", "wrong"),
    [
        (RESONANCE, ["14,34 MHz", "14.3 mhz", "14 MHz", "14M3", "14339 kHz", "14,3e6"], ["15 MHz", "13,9 MHz", "15"]),
        (VOLTAGE_GAIN, ["12", "12 dB", "12,04"], ["12,3", "-12", "13 dB"]),
        (AMPLIFIED, ["256 W", "250", "54 dBm", "0,25 kW"], ["240 W", "300 W"]),
        (task("decibel", "power_ratio", g="-1 dB"), ["0,8", "0,79", "80 %"], ["0,9"]),
        (task("decibel", "voltage_ratio", g="-3 dB"), ["0,7", "0,71"], ["0,5"]),
        (SIDEBAND, ["14,0755 MHz", "14075,5 kHz"], ["14,074 MHz", "14,0725 MHz", "14,08 MHz", "14 MHz"]),
        (EFFICIENCY, ["43 %", "43,5", "0,435"], ["40 %", "4,35"]),
        (TURNS, ["15", "14,6 Windungen"], ["14", "16"]),
        (NOISE, ["-129", "−129 dBm", "0,126 fW"], ["129", "-128", "1e9"]),
        (SERIES, ["22,33k", "22,3 kΩ"], ["22 kΩ"]),
        (EIRP, ["164 W", "160"], ["170 W", "0", "inf"]),
    ],
)
def test_ordinary_rounding_is_right_and_more_is_not(asked, right, wrong):
    assert [text for text in right + wrong if mark(asked, text).right] == right


@pytest.mark.parametrize(
    ("asked", "text", "code"),
    [
        (RESONANCE, "90,1 MHz", "two-pi"),
        (RESONANCE, "90", "two-pi"),
        (RESONANCE, "14,3 kHz", "prefix"),
        (RESONANCE, "1,29e15 Hz", "square-root"),
        (RESONANCE, "143 MHz", "power-of-ten"),
        (VOLTAGE_GAIN, "6 dB", "ten-for-twenty"),
        (VOLTAGE_GAIN, "-12 dB", "inverted"),
        (VOLTAGE_GAIN, "27,7 dB", "natural-log"),
        (AMPLIFIED, "15,8 W", "twenty-for-ten"),
        (AMPLIFIED, "24 W", "decibels-as-factor"),
        (EIRP, "100 W", "dipole"),
        (PEP, "200 W", "peak-rms"),
        (PEP, "1 W", "square"),
        (SIDEBAND, "14,0725 MHz", "sign"),
        (SERIES, "325 Ω", "series-parallel"),
        (task("sine-voltage", "U_peak", U_rms="230 V"), "163 V", "peak-rms"),
        (task("sine-voltage", "U_peak", U_pp="12 V"), "12 V", "peak-to-peak"),
        (task("antenna-gain", "g_i", g_d="5 dBd"), "2,85 dBi", "dipole"),
        (task("resistors-parallel", "R_total", R1="150 Ω", R2="75 Ω"), "0,02 Ω", "reciprocal"),
        (task("muf", "muf", f_c="7 MHz", alpha="45°"), "8,23 MHz", "radians"),
        (task("harmonics", "f_n", f="7,1 MHz", n="3"), "28,4 MHz", "off-by-one"),
        (task("battery", "I", Q="12 Ah", t="8 h", usable="100 %"), "5400 A", "unconverted"),
        (RESONANCE, "17 MHz", None),
    ],
)
def test_a_known_mistake_is_named(asked, text, code):
    verdict = mark(asked, text)
    assert (verdict.right, verdict.mistake and verdict.mistake.code) == (False, code)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (" ", "empty"),
        ("vierzehn", "not-a-number"),
        ("14,3 V", "wrong-unit"),
        ("14,3", "unit-missing"),
        ("14.339 kHz", "ambiguous-separator"),
        ("1" * 201, "too-long"),
    ],
)
def test_what_cannot_be_read_is_no_answer(text, code):
    with pytest.raises(InputError) as refusal:
        mark(RESONANCE, text)
    assert refusal.value.code == code


def test_every_mistake_has_its_words():
    assert set(entry("en", "view.practice.mistakes")) == set(CODES)
