"""What an entry means in one particular field."""

import math
import random

import pytest

from hamcore import InputError, catalog, solve
from hamcore.entries import Entries


def reading(calculator, key, text, typed=False):
    entries = Entries(catalog.get(calculator), "de")
    entries.add(key, text, typed)
    return entries.readings[key]


def codes(answer):
    return [notice.code for notice in answer.warnings]


@pytest.mark.parametrize(
    ("calculator", "key", "text", "value", "notices"),
    [
        ("swr", "s", "1 : 2", 2, []),
        ("swr", "s", "SWR 1:1,5", 1.5, []),
        ("swr", "s", "11:1", 11, []),
        ("swr", "P_ref", "4 W reflected", 4, []),
        ("transformer", "ratio", "1:4", 0.25, []),
        ("ohms-law", "U", "U = 12 V", 12, []),
        ("ohms-law", "U", "12 Vcc", 12, []),
        ("power", "U", "10 Vss", 10, ["taken-as-it-stands"]),
        ("sine-voltage", "U_pp", "10 V crête à crête", 10, []),
        ("sine-voltage", "U_pp", "±5 V", 10, ["converted"]),
        ("carson-bandwidth", "deviation", "±2,5 kHz", 2500, []),
        ("carson-bandwidth", "deviation", "5 kHz peak", 5000, []),
        ("carson-bandwidth", "deviation", "±5 kHz crête", 5000, []),
        ("ohms-law", "R", "470E", 470, ["marking"]),
        ("ohms-law", "R", "4E7", 4e7, []),
        ("ohms-law", "R", "10k 1/4W", 1e4, ["left-aside"]),
        ("ohms-law", "R", "4k7, ½ W", 4700, ["left-aside"]),
        ("ohms-law", "R", "470 Ω 1/4 W", 470, ["left-aside"]),
        ("path-loss", "d", "10 miles", 16093.44, ["converted"]),
        ("path-loss", "d", "1.500 mi", 2414.016, ["two-readings"]),
        ("wire-resistance", "d", "40 mil", 1.016e-3, ["converted"]),
        ("thermal-noise", "T", "68 °F", 293.15, ["converted"]),
        ("thermal-noise", "T", "-40 Grad Fahrenheit", 233.15, ["converted"]),
        ("path-loss", "p_min", "0,5 µV", 10 * math.log10(5e-12), ["voltage-as-level"]),
        ("path-loss", "p_rx", "0 dBµV", 10 * math.log10(2e-11), ["voltage-as-level"]),
        ("carson-bandwidth", "B", "+/- 6 kHz", 12e3, ["converted"]),
        ("cable-loss", "a_100", "-5 dB/100m", 5, ["sign-dropped"]),
        ("gain", "g", "3 dB Dämpfung", -3, ["converted"]),
        ("gain", "g", "-3 dB", -3, []),
        ("wire-resistance", "r", "Ø 2 mm", 1e-3, ["converted"]),
        ("wire-resistance", "A", "2 mm Durchmesser", math.pi * 1e-6, ["converted"]),
        ("capacitive-reactance", "X_C", "-j25", 25, ["converted"]),
        ("impedance", "X", "-j25", -25, []),
        ("antenna-length", "f", "70-cm-Band", 435e6, ["band-centre"]),
        ("wavelength", "f", "bande des 40 mètres", 7.1e6, ["band-centre"]),
        ("antenna-length", "f", "14.200 kHz", 14.2e6, ["ambiguous-separator"]),
        ("antenna-length", "f", "7,1", 7.1, ["implausible"]),
        ("antenna-length", "f", "14,2 kHz", 14.2e3, ["implausible"]),
        ("antenna-length", "f", "145500", 145500, ["implausible"]),
        ("antenna-length", "f", "137000", 137e3, []),
        ("inductive-reactance", "f", "14,2", 14.2, ["implausible"]),
        ("inductive-reactance", "f", "50", 50, []),
        ("inductive-reactance", "L", "5", 5, ["implausible"]),
        ("inductive-reactance", "L", "5 H", 5, []),
        ("wavelength", "f", "50 Hz", 50, []),
        ("al-value", "A_L", "49 µH", 49e-6, ["implausible"]),
        ("cable-loss", "a", "perte de 2 dB", 2, []),
        ("battery", "Q", "2200", 2200, ["implausible"]),
        ("erp-eirp", "P_tx", "500 MW", 500e6, ["implausible"]),
    ],
)
def test_value_and_warnings(calculator, key, text, value, notices):
    read = reading(calculator, key, text)
    assert (read.value, [notice.code for notice in read.notices]) == (pytest.approx(value, rel=1e-12, abs=0), notices)


@pytest.mark.parametrize(
    ("calculator", "key", "text", "told"),
    [
        ("sine-voltage", "U_rms", "17 V Spitze", "Spitzen"),
        ("sine-voltage", "U_rms", "10 Vmax", "Spitzen"),
        ("field-strength", "P", "100 W EIRP", "EIRP"),
        ("twin-lead-impedance", "a", "Ø 2 mm", "urchmesser"),
        ("impedance", "R", "j25", "Blind"),
        ("erp-eirp", "a", "3 dB gain", "andere Größe"),
        ("wavelength", "f", "11m", "kein Amateurfunkband"),
    ],
)
def test_a_value_for_another_field_is_refused(calculator, key, text, told):
    with pytest.raises(InputError, match=told):
        reading(calculator, key, text)


@pytest.mark.parametrize(
    ("calculator", "key", "text", "meant"),
    [
        ("antenna-length", "f", "7,1", 7.1e6),
        ("antenna-length", "f", "3650", 3.65e6),
        ("antenna-length", "f", "27,555", 27.555e6),
        ("antenna-length", "f", "10,368", [10.368e6, 10.368e9]),
        ("antenna-length", "k_v", "95", 0.95),
        ("band-check", "bandwidth", "2,7", 2700),
        ("battery", "Q", "12", 12 * 3600),
        ("battery", "usable", "80", 0.8),
        ("thermal-noise", "T", "-10", 263.15),
        ("winding-current", "d", "0,8", 0.8e-3),
        ("resonance", "C", "56", [56e-12, 56e-9, 56e-6]),
        ("al-value", "A_L", "57", [57e-9, 5.7e-9]),
        ("safety-distance", "P_tx", "1.000", [1000]),
        ("wire-resistance", "d", "4 × 0,2 mm", [0.4e-3]),
        ("wire-resistance", "A", "2x1,5 mm²", [1.5e-6]),
        ("wire-resistance", "A", "3 x 10 mm2", [10e-6]),
        ("rectifier", "U_rms", "2 x 12 V", [12]),
        ("rectifier", "U_rms", "2×15 V~", [15]),
        ("swr", "reflected", "1", 0.01),
        ("ohms-law", "R", "50", 50),
    ],
)
def test_typed_into_a_page_a_bare_number_takes_the_one_unit_that_fits_or_waits(calculator, key, text, meant):
    read = reading(calculator, key, text, typed=True)
    assert ([each.value for each in read.rivals] if read.unsettled else read.value) == pytest.approx(
        meant, rel=1e-12, abs=0
    )


def test_no_example_and_nothing_that_follows_from_one_is_implausible():
    for calculator in catalog.calculators():
        answer = solve(calculator.id, **calculator.example)
        assert "implausible" not in codes(answer)
        for key, variable in answer.calculator.variables.items():
            assert key not in answer.numbers or variable.likely.admits(answer.numbers[key]), (calculator.id, key)


def test_every_offered_unit_can_be_read_in_its_field():
    for formula in catalog.formulas():
        for key, variable in formula.variables.items():
            for unit in variable.likely.units if not variable.result_only else ():
                assert reading(formula.id, key, f"1 {unit}").shown


@pytest.mark.parametrize("name", ["RG-213/U", "rg 213 u", "RG213", "Koaxkabel RG-213 U", "RG-213A/U"])
def test_a_cable_by_its_full_name(name):
    assert solve("cable-loss", cable=name).values["cable"] == "rg213"


@pytest.mark.parametrize(
    ("given", "allowed"),
    [
        ({"f": "145.500 MHz"}, True),
        ({"f": "14,2 MHz", "P_tx": "1.000 W"}, None),
        ({"f": "14,2 MHz", "P_tx": "100/1000 W"}, None),
        ({"f": "14,2 MHz", "P_tx": "5/50 W"}, True),
        ({"f": "14,2 MHz", "P_tx": "750 W ± 10 %"}, None),
        ({"f": "14,2 MHz", "P_tx": "> 750 W"}, None),
        ({"f": "145,995 MHz ± 6 kHz"}, None),
        ({"f": "14,349 MHz", "bandwidth": "2,7"}, None),
        ({"f": "14,349 MHz USB"}, None),
        ({"f": "14,2 MHz USB"}, True),
        ({"f": "2 m", "P_tx": "750 W"}, True),
        # 1247 to 1263 MHz is limited to 3,05 W ERP.
        ({"f": "23 cm", "P_tx": "100 W", "g_d": "0"}, None),
    ],
)
def test_a_verdict_is_yes_only_if_every_reading_in_doubt_gives_yes(given, allowed):
    assert solve("band-check", licence="A", lang="de", **given).values["allowed"] is allowed


def test_a_band_whose_limits_differ_says_so():
    assert "band-varies" in codes(solve("band-check", f="160 m", licence="A"))
    assert "band-varies" not in codes(solve("band-check", f="20 m", licence="A"))


@pytest.mark.parametrize(
    ("stages", "gain"),
    [
        ("Kabeldämpfung: 3 dB", -3),
        ("Koax 3 dB; Stecker = 0,5 dB", -3.5),
        ("3 dB loss", -3),
        ("atténuateur 20 dB", -20),
        ("Câble: -2 dB", -2),
        ("Verlust: 90 %", -10),
        ("Tuner: 10 %", -10),
        ("Leitungsverstärker: 10 dB", 10),
        ("Kabel: +3 dB", 3),
        ("PA 13 dB", 13),
        ("PA: 10 dB; H155: 3 dB; PA-Kabel: 1 dB", 6),
        ("Kabel zum Verstärker: 2 dB; LNA cable: 1 dB; Antennenkabel: 1 dB", -4),
        ("Freiraum: 100 dB", -100),
    ],
)
def test_a_stage_whose_name_says_loss_is_one(stages, gain):
    assert solve("signal-chain", stages=stages).values["g"] == pytest.approx(gain)


def test_a_name_that_does_not_tell_says_that_it_counts_as_a_gain():
    assert codes(solve("signal-chain", stages="Kiste: 3 dB")) == ["read-as-gain"]
    assert solve("signal-chain", stages="Mantelwellensperre 0,5 dB").values["g"] == -0.5
    assert codes(solve("signal-chain", stages="Kiste: +3 dB; Endstufe: 3 dB")) == []


def test_fuzz_any_field_reads_a_value_of_its_domain_or_refuses():
    rng = random.Random(9)
    fields = [(each, key) for each in catalog.formulas() for key, it in each.variables.items() if not it.result_only]
    leads = ["", "", "", "±", "-", "Ø ", "j", "1:", "> ", "AWG ", "2 × "]
    numbers = ["0", "1", "2", "40", "104", "1.500", "14.200.00", "230/400", "1e39", "1e-39", "∞"]
    tails = ["", "", "", "m", "M", "K", " mm", " Vss", " dB loss", " W EIRP", " ± 5 %", " dBm ± 1 dB", " %"]
    read = 0
    for _ in range(2000):
        (formula, key), text = rng.choice(fields), "".join(map(rng.choice, (leads, numbers, tails)))
        try:
            found = reading(formula.id, key, text, typed=rng.random() < 0.5)
        except InputError as error:
            assert error.field == key
        else:
            bounds = formula.variables[key].bounds
            assert all(bounds.admits(each.value) for each in (*found.rivals, *[found] * (not found.unsettled))), text
            read += 1
    assert read > 300


@pytest.mark.parametrize(
    ("calculator", "key", "text"),
    [
        ("carson-bandwidth", "deviation", "10 kHz peak to peak"),
        ("carson-bandwidth", "deviation", "10 kHz peak-peak"),
        ("carson-bandwidth", "deviation", "10 kHz pk-pk"),
        ("carson-bandwidth", "deviation", "10 kHz Spitze Spitze"),
        ("carson-bandwidth", "deviation", "10 kHz crête à crête"),
        ("carson-bandwidth", "B", "5 kHz peak"),
        ("ohms-law", "U", "470E"),
        ("ohms-law", "R", "470e"),
        ("ohms-law", "R", "470 1/4W"),
        ("path-loss", "d", "10 nautical miles"),
        ("path-loss", "p_min", "0,5 µV EMF"),
        ("path-loss", "p_min", "0,5 µVss"),
        ("path-loss", "p_min", "0 µV"),
        ("path-loss", "p_tx", "50 V"),
    ],
)
def test_what_only_resembles_a_known_form_is_refused(calculator, key, text):
    with pytest.raises(InputError):
        reading(calculator, key, text)
