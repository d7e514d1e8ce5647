"""The makers' cables in cable-loss. Expected losses are the data sheets', in dB per 100 m."""

from random import Random

import pytest

from hamcore import InputError, catalog, solve
from hamcore.study.practice.scene import draw_scene
from hamcore.tables.cables import CABLES, NAMED_CABLES


@pytest.mark.parametrize(
    ("cable", "megahertz", "loss"),
    [
        ("Aircell 5", 432, 19.99),
        ("aircell7", 144, 7.6),
        ("Ecoflex 10", 5, 0.8),
        ("Ecoflex 15", 2400, 16.3),
        ("H 155", 230, 13.4),
        ("H2000", 2320, 21.8),
        ("Hyperflex 5", 430, 17.0),
        ("Hyperflex 10", 430, 8.6),
        ("Hyperflex 13", 1296, 11.7),
        ("rg213-mp", 144, 7.5),
        # 1.2489 dB per 100 ft.
        ("LMR400", 100, 4.09744),
    ],
)
def test_the_makers_figure_is_found_by_name(cable, megahertz, loss):
    answer = solve("cable-loss", cable=cable, f=megahertz * 1e6)
    assert answer.values["a_100"] == pytest.approx(loss, rel=1e-5)
    assert not answer.warnings


def test_a_type_without_a_maker_is_the_charts():
    assert solve("cable-loss", cable="RG213/U", f="144 MHz").values["a_100"] == pytest.approx(9.35, abs=0.01)


def test_below_the_first_point_the_loss_goes_with_the_root_and_says_so():
    answer = solve("cable-loss", cable="h2000-flex", f="2.5 MHz")
    assert answer.values["a_100"] == pytest.approx(0.6)
    assert [notice.code for notice in answer.warnings] == ["extrapolated"]


@pytest.mark.parametrize(
    ("given", "code"), [({"f": "2.4 GHz"}, "above-the-data"), ({"a_100": 22}, "loss-above-the-data")]
)
def test_nothing_is_guessed_above_the_last_point(given, code):
    with pytest.raises(InputError) as refused:
        solve("cable-loss", cable="h2000-flex", **given)
    assert refused.value.code == code


@pytest.mark.parametrize("name", NAMED_CABLES)
def test_the_frequency_follows_from_the_loss(name):
    for frequency in (1.8e6, 28e6, 435e6, NAMED_CABLES[name].highest):
        assert NAMED_CABLES[name].frequency_at(NAMED_CABLES[name].loss_at(frequency)) == pytest.approx(frequency)


def test_the_step_names_maker_date_and_how_sure_the_figure_is():
    [step] = solve("cable-loss", cable="ecoflex-10", f="144 MHz").steps
    assert "SSB-Electronic, 2009; transcriptions agree" in step.text


def test_practice_keeps_to_the_chart():
    scenes = [draw_scene(catalog.get("cable-loss"), Random(seed)) for seed in range(30)]
    drawn = {scene.texts["cable"] for scene in scenes if scene}
    assert len(drawn) > 3
    assert drawn <= CABLES.keys()
