"""The calculator `station`. The worked examples of USKA and of the exam are in tests/cases/station.jsonl."""

import math
import random

import pytest

from hamcore import InputError, catalog, solve

# 100 W into 0 dBi give 30 Ω · 100 W = (54.77 V)².
VOLTS = math.sqrt(3000)


def station(**given):
    return solve("station", **{"licence": "A", "band": "2 m", "P_tx": "100 W", "g_i": "0 dBi"} | given)


def codes(answer):
    return [notice.code for notice in answer.warnings]


@pytest.mark.parametrize(
    ("band", "limit"),
    {"160 m": 61.5, "80 m": 44.6, "40 m": 32.4, "30 m": 28, "70 cm": 28.5, "23 cm": 48.4, "13 cm": 61}.items(),
)
def test_the_limit_is_that_of_the_worse_band_edge_as_uska_lists_it(band, limit):
    assert station(licence="HB9", band=band).values["E_limit"] == pytest.approx(limit, abs=0.05)


def test_cable_and_near_field_are_taken_at_the_lower_edge():
    values = station(cable="ecoflex-10", l="100 m").values
    assert values["a_cable"] == pytest.approx(4.9)
    assert values["P_ant"] == pytest.approx(32.36, abs=0.01)
    assert values["d_near"] == pytest.approx(300 / 144 / 2 / math.pi)


def test_rg213_loses_what_its_maker_says_and_not_what_the_exam_chart_does():
    assert station(cable="RG-213", l="100 m").values["a_cable"] == pytest.approx(7.5)
    assert "cable-by-chart" in codes(station(cable="rg58", l="10 m"))


def test_a_loss_in_doubt_is_the_lesser_one():
    assert station(cable="ecoflex-10", l="100 m", a_cable="9 dB").values["P_ant"] == pytest.approx(32.36, abs=0.01)
    assert station(band="3 cm", P_tx="1 W", cable="ecoflex-10", l="10 m").values["P_ant"] == 1


@pytest.mark.parametrize(
    ("given", "missing"),
    [
        ({"cable": "h155"}, "l"),
        ({"l": "9 m"}, "cable"),
        ({"g_i": ""}, "g_i"),
        ({"g_i": "", "antenna": "wire"}, "g_i"),
        ({"g_i": "", "antenna": "dish"}, "g_i"),
    ],
)
def test_half_an_entry_gives_no_figure(given, missing):
    answer = station(**given)
    assert (answer.missing, answer.derived) == ([missing], [])


def test_the_magnetic_limit_decides_where_it_is_stricter():
    by_e, by_h = VOLTS / 28, VOLTS / (0.073 * 376.99)
    values = station(distance=(by_e + by_h) / 2).values
    assert (values["d"], values["d_keep"]) == pytest.approx((by_e, by_h), rel=1e-4)
    assert values["complies"] is False


def test_no_share_of_time_relaxes_the_german_83_volts():
    answer = station(band="40 m", P_tx="750 W", g_i="13 dBi", share="10 %", distance="10 m")
    volts = math.sqrt(30 * 750 * 10**1.3)
    assert answer.values["d"] == pytest.approx(volts / 83)
    assert answer.values["P_exposure"] == pytest.approx(750 * (830 / volts) ** 2)
    assert "peak-limit" in codes(answer)


def test_swiss_ssb_keeps_uskas_figure_and_the_peak_limit_beside_it():
    values = station(licence="HB9", band="80 m", mode="ssb").values
    assert values["d"] == pytest.approx(1.6 * VOLTS * math.sqrt(0.1) / 44.63, rel=1e-3)
    assert values["d_keep"] == pytest.approx(1.6 * VOLTS / 87)


def test_from_800_hours_the_installation_limit_applies():
    values = station(licence="HB9", long_hours="true", distance="20 m").values
    assert values["d_keep"] == pytest.approx(1.6 * VOLTS / 3)
    assert values["complies"] is False


def test_a_wall_counts_in_switzerland_only_and_an_angle_never_lowers_the_eirp():
    swiss = station(licence="HB9", a_building="10 dB", a_angle="10 dB").values
    assert (swiss["d"], swiss["P_eirp"]) == pytest.approx((1.6 * VOLTS * math.sqrt(0.5) / 280, 100))
    assert station(a_building="10 dB").values["d"] == pytest.approx(VOLTS / 28)


def test_above_10_ghz_a_pause_earns_nothing():
    assert station(licence="HB9", band="1.2 cm", P_tx="1 W").values["d"] == pytest.approx(1.6 * math.sqrt(30) / 61)


def test_the_german_near_field_has_no_distance_but_a_place_beyond_it_has_a_field():
    answer = station(band="40 m", distance="10 m")
    assert not {"d", "d_keep"} & answer.values.keys()
    assert "near-field" in codes(answer)
    assert (answer.values["E"], answer.values["complies"]) == (pytest.approx(VOLTS / 10), True)


@pytest.mark.parametrize(("distance", "complies"), [("6.8 m", None), ("1 m", False)])
def test_a_place_in_the_near_field_is_never_passed(distance, complies):
    german, swiss = (station(licence=licence, band="40 m", distance=distance) for licence in ("A", "HB9"))
    assert "E" not in german.values
    assert {"d", "E"} <= swiss.values.keys()
    for answer in (german, swiss):
        assert not {"load", "P_tx_max", "P_exposure"} & {*answer.values, *(step.key for step in answer.steps)}
        assert answer.values["complies"] is complies
        assert "place-in-near-field" in codes(answer)


@pytest.mark.parametrize("licence", ["A", "HB9"])
@pytest.mark.parametrize("small", [{"small": "true"}, {"antenna": "magnetic-loop"}, {"antenna": "shortened"}])
def test_a_small_antenna_has_no_distance(licence, small):
    answer = station(licence=licence, distance="100 m", **small)
    assert not {"d", "d_keep", "E", "P_tx_max"} & answer.values.keys()
    assert (answer.values["complies"], codes(answer)) == (None, ["small-antenna"])


@pytest.mark.parametrize("doubt", [{"g_i": "-8 dBi"}, {"a": "25 dB"}, {"P_tx": "> 5 W"}, {"distance": "3 m ± 2 m"}])
def test_a_doubt_is_no_yes(doubt):
    assert station(**{"distance": "50 m"} | doubt).values["complies"] is None


@pytest.mark.parametrize("doubt", [{"g_i": "-3 dBi"}, {"a": "25 dB"}, {"together": "true"}])
def test_a_figure_that_cannot_be_relied_on_gives_no_share_and_no_most_power(doubt):
    values = station(band="20 m", P_tx="400 W", distance="5 m", **doubt).values
    assert not {"load", "P_exposure", "P_tx_max"} & values.keys()
    assert values["complies"] is None


def test_a_suspected_small_antenna_has_no_distance_but_can_be_too_close():
    values = station(g_i="-3 dBi", distance="1 m").values
    assert not {"d", "d_keep", "E"} & values.keys()
    assert values["complies"] is False


# AFuV Anlage 1 allows 800 Hz on 30 m, 2.7 kHz on 20 m, and on 10 m 7 kHz below 29 MHz and 40 kHz above.
@pytest.mark.parametrize(
    ("band", "mode", "allowed"),
    [("30 m", "ssb", False), ("30 m", "cw", True), ("20 m", "fm", False), ("20 m", "am", False), ("20 m", "ssb", True),
     ("10 m", "am", True), ("10 m", "fm", None), ("2 m", "fm", True)],
)  # fmt: skip
def test_a_chosen_mode_must_fit_the_band(band, mode, allowed):
    values = station(band=band, mode=mode).values
    assert (values["allowed"], values.get("reasons")) == (allowed, ["too-wide"] if allowed is False else None)


@pytest.mark.parametrize("mode", ["", "digital"])
def test_an_unknown_bandwidth_is_no_reason_for_a_no_but_is_told(mode):
    answer = station(band="30 m", mode=mode)
    assert answer.values["allowed"] is True
    assert "only 800 Hz" in next(notice.message for notice in answer.warnings if notice.code == "narrow-band")


def test_a_sideband_may_cross_the_edge_that_its_dial_keeps():
    assert "sideband-at-edge" in codes(station(band="", f="14348 kHz", mode="ssb"))
    assert station(band="", f="14349 kHz", mode="ssb").values["reasons"] == ["over-edge"]


@pytest.mark.parametrize(
    ("given", "spans"),
    [({"licence": "E", "band": "160 m"}, "1810–1850 kHz"), ({"band": "160 m", "P_tx": "50 W"}, "1810–1890 kHz"),
     ({"band": "6 m"}, "50–50.4 MHz"), ({"band": "10 m", "mode": "fm"}, "29–29.7 MHz"),
     ({"band": "23 cm"}, "1240–1247 MHz and 1263–1300 MHz")],
)  # fmt: skip
def test_a_band_that_allows_the_signal_in_parts_names_them(given, spans):
    answer = station(**given)
    assert answer.values["allowed"] is None
    assert any(notice.message.startswith(f"Allowed only in {spans}.") for notice in answer.warnings)


def test_a_condition_on_one_part_of_a_band_is_told_with_that_part():
    (notice,) = (each for each in station(licence="HB9", band="23 cm").warnings if each.code == "notify-use")
    assert notice.message.startswith("1240–1260 MHz")


def test_a_power_that_may_be_a_thousand_watts_is_taken_as_that():
    values = station(P_tx="1.000 W", distance="3 m", lang="de").values
    assert values["d"] == pytest.approx(math.sqrt(30_000) / 28)
    assert (values["allowed"], values["complies"], values["notify"]) == (None, None, True)


@pytest.mark.parametrize(
    ("given", "allowed", "most"),
    [
        ({"licence": "N", "P_tx": "5 W", "g_i": "8.15 dBi", "a": "3 dB"}, False, 6.1 / 10**0.3),
        ({"licence": "E"}, False, 75),
        ({"band": "160 m"}, None, 10),
        ({"band": "160 m", "P_tx": "800 W"}, False, 10),
        ({"band": "", "f": "1830 kHz"}, True, 750),
        ({"band": "60 m", "P_tx": "5 W", "g_i": "2.15 dBi"}, True, 9.14),
        ({"band": "23 cm", "P_tx": "10 W", "g_i": "12.15 dBi"}, None, 0.305),
        ({"licence": "HB9", "band": "13 cm", "P_tx": "10 W"}, True, 20),
        ({"licence": "E", "band": "40 m"}, False, None),
        ({"band": "6 m", "P_tx": "5 W", "antenna": "quarter-wave"}, False, None),
        ({"method": "ch"}, None, None),
    ],
)
def test_the_licence_limit_is_the_strictest_in_the_band(given, allowed, most):
    values = station(distance="500 m", **given).values
    assert (values["allowed"], values.get("P_tx_max")) == (allowed, most and pytest.approx(most))


@pytest.mark.parametrize(
    ("licence", "power", "gain", "due"),
    [("A", 10, 0, True), ("A", 9.99, 0, False), ("HB9", 6, 2.15, False), ("HB9", 6.01, 2.15, True)],
)
def test_the_thresholds_count_peak_power_in_the_main_beam(licence, power, gain, due):
    answer = station(licence=licence, P_tx=power, g_i=gain, mode="ssb", share="50 %", a_angle="10 dB")
    assert answer.values["notify"] is due


@pytest.mark.parametrize("given", [{"f": "7.1 MHz"}, {"g_d": "3 dBd"}, {"band": "", "f": "20 kHz"}])
def test_what_does_not_fit_is_refused(given):
    with pytest.raises(InputError):
        station(**given)


def test_the_figures_as_shown_keep_every_limit_and_a_little_more_does_not():
    rng, fields, checked = random.Random(15), catalog.get("station").fields, 0
    for _ in range(120):
        given = {key: rng.choice(fields[key].options) for key in ("licence", "band", "mode", "long_hours")}
        given |= {"g_i": rng.uniform(0, 20), "a": rng.uniform(0, 5), "share": rng.uniform(0.1, 1)}
        given |= {"distance": 10 ** rng.uniform(0, 2)}
        answer = station(**given)
        if "P_tx_max" not in answer.values or (given["band"], given["mode"]) == ("10 m", "fm"):
            continue
        at_most = station(**given, P_tx=answer.show("P_tx_max")).values
        beyond = station(**given, P_tx=answer.values["P_tx_max"] * 1.02)
        assert (at_most["allowed"], at_most["complies"]) == (True, True), given
        needs_notice = "notify-high-power" in codes(beyond)
        assert needs_notice or not (beyond.values["allowed"] and beyond.values["complies"]), given
        if "d_keep" in answer.values:
            assert station(**given | {"distance": answer.show("d_keep")}).values["complies"] is not False, given
        checked += 1
    assert checked > 40
