"""The page `station/` on a phone."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from hamcore.station import record
from tests.support.layout import layout_faults
from tests.support.storing import cut_off, store

FILE = Path(__file__).parents[2] / "hamcore/station/station-version-1.json"
_COUNT_PRINTS = "() => { window.prints = 0; window.print = () => window.prints++; }"


def stored(page):
    return page.evaluate("localStorage.getItem('hamcore:station')")


def figure(page, band, key):
    return page.locator(f'[data-band="{band}"] [data-result="{key}"]')


def test_two_antennas_are_on_a_printed_sheet_within_a_dozen_taps_offline(new_visitor, host):
    visitor = new_visitor(service_workers="allow", has_touch=True)
    cut_off(store(visitor), host)
    page, taps = visitor.page, []
    antenna = page.locator("[data-antenna]").last

    def tap(target):
        target.tap()
        taps.append(target)

    tap(page.locator("main").get_by_role("link", name="Meine Station").first)
    tap(page.get_by_role("radio", name="A", exact=True))
    tap(page.get_by_role("button", name="λ/2-Dipol"))
    tap(antenna.get_by_label("10 m", exact=True))
    tap(antenna.get_by_label("Leistung", exact=True))
    page.keyboard.type("100\n8")
    # One tap opens the phone's own list, and one picks from it.
    antenna.get_by_label("Kabel", exact=True).select_option(label="RG213/U (M&P)")
    taps += ["open", "pick"]
    page.keyboard.type("25")
    tap(page.get_by_role("button", name="3-Element-Yagi").last)
    bar = page.locator(".summary").bounding_box()
    assert antenna.bounding_box()["y"] >= bar["y"] + bar["height"]
    expect(antenna.get_by_role("radio", name="Offen")).to_be_checked()
    tap(antenna.get_by_label("2 m", exact=True))
    tap(antenna.get_by_label("Abstand zu Menschen"))
    page.keyboard.type("3")
    page.evaluate(_COUNT_PRINTS)
    tap(page.get_by_role("button", name="Drucken"))
    page.wait_for_function("() => window.prints === 1")
    assert len(taps) <= 12

    # 25 m at 7.5 dB per 100 m leave 64.94 W; with 6.5 dBi that is 290.1 W, and √(30 · 290.1) / 27.52 = 3.39 m.
    assert float(figure(page, "2 m", "P_ant").get_attribute("data-value")) == pytest.approx(64.94, abs=0.01)
    expect(figure(page, "2 m", "d_keep")).to_have_text("3,39 m")
    expect(page.locator("[data-worst]")).to_have_attribute("data-band", "2 m")
    page.emulate_media(media="print")
    paper = page.locator("body").inner_text()
    for words in ("λ/2-Dipol", "3-Element-Yagi", "3,39 m", "BEMFV", "August 2013", "keine Anzeige"):
        assert words in paper
    assert "Antenne hinzufügen" not in paper
    pdf = page.pdf(prefer_css_page_size=True)
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)]", pdf)
    assert [tuple(map(float, size)) for size in sizes] == [pytest.approx((595, 842), abs=1)]
    page.emulate_media(media="screen")

    page.locator('[data-band="2 m"] [data-figure=d_keep]').tap()
    expect(page.locator(".band-line__working")).to_contain_text("290,1 W")
    assert layout_faults(page) == []
    antenna.get_by_label("Leistung", exact=True).fill("viel")
    expect(antenna.locator("[data-field=P_tx] .message--error")).to_be_visible()
    expect(page.locator('[data-band="2 m"] [data-result]')).to_have_count(0)
    visitor.follow("").follow("station/")
    assert [field.input_value() for field in page.locator("[data-antenna] [name=P_tx]").all()] == ["100", "viel"]


def test_files_links_and_a_newer_record_never_cost_ones_own_station(new_visitor):
    visitor = new_visitor(permissions=["clipboard-read", "clipboard-write"])
    page, answers = visitor.page, []
    page.on("dialog", lambda dialog: dialog.accept() if answers.pop() else dialog.dismiss())
    picker, message = page.locator("input[type=file]"), page.locator("[data-file-message]")

    def bring(text):
        picker.set_input_files({"name": "station.json", "mimeType": "application/json", "buffer": text.encode()})

    def shared():
        page.evaluate("navigator.clipboard.writeText('')")
        page.locator("[data-share]").click()
        page.wait_for_function("async () => await navigator.clipboard.readText()")
        return page.evaluate("navigator.clipboard.readText()").removeprefix(visitor.base_url)

    visitor.open("en/station/")
    theirs = json.loads(FILE.read_text("utf-8")) | {"name": "<img src=x onerror=alert(1)>"}
    bring(json.dumps(theirs))
    expect(message).to_contain_text("imported")
    expect(page.locator(".station-sheet h2")).to_contain_text(theirs["name"])
    link = shared()
    with page.expect_download() as download:
        page.locator("[data-export]").click()
    assert json.loads(Path(download.value.path()).read_text("utf-8"))["antennas"][0] == theirs["antennas"][0]

    page.locator("[data-site] [name=name]").fill("Mine")
    own = stored(page)
    bring(own[:-9])
    expect(message).to_contain_text("damaged")
    visitor.follow(link[:-15])
    expect(page.locator("[data-opening-problem]")).to_contain_text("cut short")
    visitor.follow(link)
    expect(page.locator(".station-sheet h2")).to_contain_text(theirs["name"])
    answers.append(False)
    page.locator("[data-adopt]").click()
    assert (answers, stored(page)) == ([], own)
    answers.append(True)
    page.locator("[data-adopt]").click()
    expect(page.locator("[data-site] [name=name]")).to_have_value(theirs["name"])
    assert record.from_text(stored(page)).antennas[0] == record.from_dict(theirs).antennas[0]

    answers.append(True)
    bring(json.dumps(theirs | {"antennas": [theirs["antennas"][0] | {"name": "ä" * 40}] * 20}))
    expect(page.locator("[data-full]")).to_be_visible()
    long_link = shared()
    newer = '{"format": "hamcore-station", "version": 2}'
    page.evaluate("text => localStorage.setItem('hamcore:station', text)", newer)
    visitor.follow("en/").follow(long_link)
    assert "?" not in long_link
    expect(page.locator("[data-sections] > section")).to_have_count(20)
    visitor.follow("en/").follow("en/station/")
    expect(page.locator("[data-storage-problem]")).to_contain_text("newer")
    page.locator("[data-add=dipole]").click()
    expect(page.locator("[data-sections] > section")).to_have_count(1)
    assert stored(page) == newer

    # While Python is silent, nothing of the old sheet may stand beside the new entry, on the screen or on paper.
    page.evaluate("() => { Worker.prototype.postMessage = () => {}; }")
    page.locator("[name=P_tx]").fill("750")
    expect(page.locator(".station-sheet")).to_have_css("opacity", "0")
    page.emulate_media(media="print")
    expect(page.locator(".station-sheet")).to_be_hidden()
