"""A thumb on a small phone: real taps and keys, with an iPhone's user agent."""

import pytest
from playwright.sync_api import expect

IPHONE = (
    "Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) "
    "Version/17.5 Mobile/15E148 Safari/604.1"
)
SMALL_PHONE = {"viewport": {"width": 360, "height": 640}, "has_touch": True, "is_mobile": True, "user_agent": IPHONE}


@pytest.fixture
def phone(new_visitor):
    return new_visitor(**SMALL_PHONE)


def type_into(visitor, key, text):
    """Taps at the very start of the field, where a caret would go in front of the example's text."""
    visitor.field(key).tap(position={"x": 3, "y": 20})
    visitor.page.keyboard.type(text)
    visitor.settle()


def row(visitor, key):
    return visitor.page.locator(f'[data-field="{key}"]')


def test_dipole_swr_and_band_check_answer_what_people_type(phone):
    page, summary = phone.page, phone.page.locator(".summary")
    # As in WebKit, a selection made by script does not last.
    page.add_init_script("HTMLInputElement.prototype.select = () => {}")
    phone.open("formulas/antenna-length/")
    type_into(phone, "f", "14,2")
    # 0,95 · 300 / 14,2 / 2
    expect(phone.result("l")).to_have_text("10,04 m")
    expect(row(phone, "f")).to_contain_text("= 14,2 MHz")
    expect(row(phone, "k_v")).to_contain_text("aus dem Beispiel")
    row(phone, "f").get_by_role("button", name="MHz").tap()
    expect(phone.field("f")).to_have_value("14,2 MHz")
    expect(phone.field("f")).to_be_focused()
    expect(summary).to_contain_text("Aus dem Beispiel: 1/2 · 0,95")
    page.wait_for_url("**k_v=0,95**")
    type_into(phone, "l", "10,25 m")
    expect(phone.result("k_v")).to_have_text("0,9703")

    phone.follow("formulas/antenna-length/")
    type_into(phone, "f", "40m")
    expect(phone.result("l")).to_have_text("20,07 m")
    expect(phone.message("f")).to_contain_text("7,1 MHz")

    phone.follow("formulas/swr/")
    type_into(phone, "s", "1:2,5")
    # r = 1,5/3,5, and −10·lg(1 − r²)
    expect(page.locator(".summary__main")).to_contain_text("0,8814 dB")
    expect(phone.field("U_max")).to_be_hidden()
    expect(row(phone, "s").locator("[data-unit]")).to_have_count(0)

    phone.follow("tools/band-check/")
    type_into(phone, "f", "27.555.000 MHz")
    assert phone.results()["allowed"] == "false"
    phone.enter(f="145,5")
    assert phone.results()["allowed"] == "true"


def test_a_number_that_fits_several_units_gives_no_result_until_one_is_tapped(phone):
    phone.open("fr/formulas/resonance/")
    type_into(phone, "L", "2,2 µH")
    expect(phone.page.locator(".summary")).to_contain_text("Capacité")
    type_into(phone, "C", "56")
    expect(phone.page.locator("[data-result]")).to_have_count(0)
    phone.message("C").get_by_role("button", name="56 pF").tap()
    expect(phone.result("f0")).to_have_text("14,34 MHz")
    diagram, form = (phone.page.locator(part).bounding_box() for part in (".workbench__diagram", "form.calculator"))
    assert 0 <= form["y"] - diagram["y"] - diagram["height"] < 20

    phone.follow("fr/formulas/resonance/?L=2,2+µH&C=56")
    expect(phone.message("C").locator("[data-warning=implausible]")).to_contain_text("56 pF")

    phone.follow("fr/formulas/resonance/")
    phone.field("L").tap()
    phone.field("C").tap()
    expect(phone.field("L")).to_have_value("4,7 µH")
    phone.field("C").dispatch_event("keydown", {"key": "Enter", "isComposing": True})
    expect(phone.field("C")).to_be_focused()
    phone.page.keyboard.press("Backspace")
    expect(phone.page.locator("[data-result]")).to_have_count(0)


@pytest.mark.parametrize("fault", ["missing", "switched off"])
def test_without_its_script_a_page_shows_no_result_beside_a_typed_value(new_visitor, fault):
    visitor = new_visitor(**SMALL_PHONE, java_script_enabled=fault != "switched off")
    page = visitor.page
    page.route("**/assets/site.*.js", lambda route: route.abort())
    page.goto(visitor.base_url + "formulas/safety-distance/")
    expect(visitor.result("d")).to_be_visible()
    visitor.field("P_tx").fill("750 W")
    page.locator("h1").tap()
    for part in ("[data-result=d]", ".summary__main", ".steps"):
        expect(page.locator(part)).to_be_hidden()
    if fault == "missing":
        expect(page.locator("[data-state=failed] .summary__broken")).to_be_visible()
