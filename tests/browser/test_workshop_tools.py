"""Each workbench tool, driven through its own controls."""

import pytest
from playwright.sync_api import expect


def tap(visitor, name):
    visitor.page.locator("form.calculator").get_by_role("button", name=name).first.click()
    visitor.settle()


def number(visitor, key):
    visitor.settle()
    return float(visitor.results()[key])


def test_markings(visitor):
    page = visitor.open("tools/colour-code/").page
    names = page.locator("[data-band]:visible [data-name]")
    for colour in ("green", "blue", "red", "silver"):
        page.click(f"[data-colour={colour}]")
    assert (number(visitor, "R_min"), number(visitor, "R_max")) == (5040, 6160)
    expect(visitor.field("bands")).to_have_value("Grün Blau Rot Silber")
    expect(page.locator("[data-colour=white]")).to_be_disabled()

    page.click("[data-count='5']")
    assert number(visitor, "R") == 5600
    page.locator("[data-band='2']").press("Enter")
    page.locator("[data-colour=red]").press("Enter")
    assert number(visitor, "R") == 5620

    visitor.enter(R="47k", tolerance="1 %")
    expect(page.locator("[data-field=bands]")).to_have_attribute("data-field-state", "superseded")
    expect(names).to_have_text(["Gelb", "Violett", "Schwarz", "Rot", "Braun"])
    visitor.enter(bands="rot beige")
    expect(visitor.message("bands")).to_contain_text("beige")
    expect(names).to_have_text(["?"] * 5)

    visitor.follow("tools/smd-code/")
    tap(visitor, "68C")
    assert number(visitor, "R") == 49900
    visitor.enter(R="4k7")
    assert visitor.results() == {"code": "472"}
    expect(page.locator(".smd-chip")).to_have_text("472")


def test_numbers_and_networks(visitor):
    page = visitor.open("en/tools/number-bases/").page
    page.click("[data-clear]")
    visitor.settle()
    for place in (7, 3, 0):
        page.click(f"[data-place='{place}']")
    assert number(visitor, "decimal") == 137
    visitor.enter(hex="0x104")
    expect(page.locator("[data-place][aria-pressed=true]:visible")).to_have_text(["256", "4"])
    assert number(visitor, "states") == 512

    visitor.follow("en/tools/prefixes/")
    visitor.enter(value="3750 khz")
    expect(page.locator(".is-marked")).to_contain_text("3.75 MHz")
    assert number(visitor, "exponent") == 6

    visitor.follow("en/tools/network/")
    for sign, text in [("(", "100 pF"), (" || ", "50p"), (")", ""), (" + ", "300p")]:
        if sign == "(":
            visitor.field("expression").focus()
        page.click(f"[data-insert='{sign}']")
        page.keyboard.type(text)
    expect(visitor.field("expression")).to_have_value("(100 pF || 50p) + 300p")
    assert number(visitor, "total") == pytest.approx(100e-12, abs=0, rel=1e-9)
    expect(page.locator(".network text")).to_have_text(["100 pF", "50 pF", "300 pF"])
    expect(page.locator(".step__result")).to_have_text(["150 pF", "100 pF"])

    page.get_by_role("link", name="Nearest standard value").first.click()
    expect(visitor.result("E6")).to_have_text("100 pF")
    visitor.enter(value="653 Ω")
    assert [number(visitor, series) for series in ("E6", "E12", "E24")] == [680] * 3
    expect(visitor.result("E24_error")).to_have_text("+4.13 %")


def test_levels(visitor):
    page = visitor.open("fr/tools/signal-chain/?stages=10+dB;-3+dB&P_in=1+W").page
    rows = page.locator(".stage input")
    expect(rows.nth(1)).to_have_value("-3 dB")
    tap(visitor, "Ajouter un étage")
    page.keyboard.type("10 %")
    assert number(visitor, "g") == -3
    expect(page.locator(".stage__reading").last).to_contain_text("−10 dB")
    page.locator("[data-remove-stage]").nth(1).click()
    expect(visitor.field("stages")).to_have_value("10 dB; 10 %")
    assert number(visitor, "P_out") == 1
    expect(page.locator(".levels__value")).to_have_text(["30", "40", "30"])
    visitor.enter(stages="2; 2; 2; 3 W")
    expect(rows).to_have_count(4)
    expect(visitor.message("stages")).to_contain_text("Étage 4")
    expect(page.locator(".levels")).to_have_count(0)

    visitor.follow("fr/tools/s-meter/")
    slider = page.get_by_role("slider")
    for _ in range(4):
        slider.press("ArrowRight")
    expect(visitor.field("s")).to_have_value("S9+20")
    assert number(visitor, "p_dBm") == -53
    page.get_by_role("radio", name="VHF").check()
    visitor.enter(U="5 µV", s2="s9 + 10 db")
    assert visitor.results()["s"] == "S9"
    assert number(visitor, "difference") == pytest.approx(10, abs=0.02)
    expect(page.locator("#status-s2")).to_have_text("= S9 + 10 dB")
    expect(slider).to_have_attribute("aria-valuetext", "S9")
    expect(page.locator("[data-needle]")).to_have_count(2)
    visitor.enter(s="S8", difference="-12 dB")
    assert visitor.results()["s2"] == "S6"
