import json
import random
import re

from hamcore.station.lines import COLUMNS
from hamcore.station.record import CHOICES, QUANTITIES
from hamcore.tools.rules.station import TOOL
from website.views.bridge import handle

ANTENNA = {"bands": ["2 m"], "P_tx": "100 W", "g_i": "0 dBi", "cable": "ecoflex-10", "l": "100 m", "distance": "3 m"}


def respond(antennas, opened=None, lang="en", **site):
    record = {"format": "hamcore-station", "version": 1, "licence": "A", "antennas": antennas} | site
    return json.loads(handle(json.dumps({"view": "station", "lang": lang, "record": record, "opened": opened})))


def test_each_figure_opens_the_steps_that_lead_to_it():
    # 4.9 dB leave 32.36 W, which give 31.16 V at one metre.
    results = ["32.36 W", "19.72 W", "32.36 W", "750 W", "32.36 W", "1.132 m", "37.74 %", "702.1 W"]
    for key, result in zip(COLUMNS, results, strict=True):
        (section,) = respond([ANTENNA], [0, 0, key])["sections"]
        assert f'class="step__result">{result}<' in section, key
        assert 'href="~/tools/station/?method=de&amp;licence=A' in section


def test_the_working_of_a_sum_has_its_terms_and_no_verdict_on_one_antenna():
    antennas = [ANTENNA | {"distance": "2 m"}, ANTENNA | {"P_tx": "400 W", "distance": "30 m", "together": True}]
    for key in ("d_keep", "load", "P_tx_max"):
        section = respond(antennas, [0, 0, key])["sections"][0].replace("\u00a0", " ")
        assert "1.132 m + 2.264 m = 3.396 m" in section
        assert "3.396 m / 2 m = 169.8 %" in section
        assert "Limits kept" not in section
        assert "together=true" in section
    assert "= 34.67 W" in section


def test_banner_and_summary_are_both_amber_while_a_notification_is_due():
    regions = respond([ANTENNA])["regions"]
    assert 'data-tone="warning"' in regions["summary"]
    assert 'data-mark="warning"' in regions["head"]
    assert all("Notification due" in regions[part] for part in ("summary", "head"))


def test_from_800_hours_peak_and_mean_figures_are_labelled():
    given = {"bands": ["2 m"], "P_tx": "100 W", "g_i": "0 dBi", "mode": "ssb", "distance": "10 m"}
    (section,) = respond([given], licence="HB9", long_hours=True)["sections"]
    # 1.6 · 54.77 V over 10 m; and times √0.1, over 28 V/m.
    assert "peak 8.764\u00a0V/m" in section
    assert "at peak power; by the mean: 99\u00a0cm" in section


def test_the_picture_sets_the_bar_against_the_nearest_place():
    (section,) = respond([ANTENNA | {"distance": "1 m"}])["sections"]
    start, length = map(float, re.search(r'd="M(\d+) \d+h([\d.]+)[^"]*" class="reach__bad"', section).groups())
    place = float(re.search(r'd="M([\d.]+) [^"]*" class="reach__place"', section)[1])
    assert round(length / (place - start), 2) == 1.13


def test_a_problem_is_told_at_its_field():
    (form,) = respond([ANTENNA | {"P_tx": "lots", "share": "50"}])["forms"]
    assert (form["fields"]["P_tx"]["state"], form["fields"]["share"]["status"]) == ("error", "= 50 %")


def test_whatever_is_typed_gives_a_sheet_and_stays_text():
    rng = random.Random(15)
    texts = ["", "0", "-3", "1e39", "1e-39", "399", "∞", "0,5", "5 ± 9", "<xss>", '"<xss', "{0}", "3 dB", "50 %", "7"]
    bands = [*TOOL.fields["band"].options, "7,1 MHz", "1 Hz", "500 GHz", "10 MHz ± 20 MHz", "5 MHz", "<xss>"]
    for _ in range(250):
        antennas = [
            ANTENNA
            | {"name": rng.choice(texts), "bands": rng.sample(bands, 2), "together": rng.random() < 0.3}
            | {key: rng.choice(TOOL.fields[key].options) for key in rng.sample(CHOICES, 1)}
            | {key: rng.choice(texts) for key in rng.sample(QUANTITIES, rng.randint(0, 2))}
            for _ in range(rng.randint(1, 2))
        ]
        site = {"country": rng.choice(["de", "ch", "at"]), "licence": rng.choice(["A", "N", "HB9", ""]), "name": "<xss"}
        opened, lang = [0, 0, rng.choice(COLUMNS)], rng.choice(["de", "fr", "en"])
        response = respond(antennas, opened, lang, long_hours=rng.random() < 0.3, **site)
        markup = "".join([*response["regions"].values(), *response["sections"]])
        assert not re.search(r"<xss|\bnan\b|\binf\b|\{[a-z_]+}", markup, re.IGNORECASE), antennas
