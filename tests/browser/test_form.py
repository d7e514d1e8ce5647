"""The calculator's form, used as a visitor would use it."""

from playwright.sync_api import expect


def state(visitor, key):
    return visitor.page.locator(f'[data-field="{key}"]').get_attribute("data-field-state")


def test_own_values_never_mix_with_the_example(visitor):
    visitor.open("formulas/erp-eirp/").enter(g_i="3 dBd")
    expect(visitor.field("P_tx")).to_have_value("")
    assert "P_erp" not in visitor.results()
    assert [state(visitor, key) for key in ("P_tx", "a", "g_d")] == ["needed", "kept", "superseded"]
    visitor.enter(P_tx="10 W", a="")
    expect(visitor.result("P_erp")).to_have_text("19,95 W")
    assert [state(visitor, key) for key in ("P_tx", "a", "P_erp")] == ["given", "assumed", "derived"]
    expect(visitor.page.locator("[data-region='status:g_i']")).to_have_text("= 3 dBd = 5,15 dBi")

    keys_to_press = visitor.page.locator(".steps details").last
    keys_to_press.locator("summary").click()
    visitor.enter(P_tx="20 W")
    expect(keys_to_press).to_have_attribute("open", "")
    # As on a slow phone, where the old answer is hidden before the new one comes.
    visitor.page.locator("[data-calculator]").evaluate("root => root.setAttribute('data-stale', '')")
    visitor.enter(P_tx="30 W")
    expect(keys_to_press).to_have_attribute("open", "")
    # A half-typed value has no steps at all.
    visitor.enter(P_tx="3e")
    expect(keys_to_press).to_have_count(0)
    visitor.enter(P_tx="3e1")
    expect(keys_to_press).to_have_attribute("open", "")
    keys_to_press.locator("summary").click()
    visitor.enter(P_tx="40 W")
    expect(keys_to_press).not_to_have_attribute("open", "")

    visitor.follow("formulas/resonance/").enter(L="2,2u")
    visitor.page.locator("[data-restore]").click()
    expect(visitor.result("f0")).to_have_text("10,73 MHz")
    visitor.page.locator("[data-clear]").click()
    expect(visitor.page.locator("[data-result]")).to_have_count(0)
    expect(visitor.field("L")).to_have_value("")

    visitor.follow("formulas/wire-resistance/").enter(material="iron", sheet="bakom")
    expect(visitor.result("R")).to_have_text("408 mΩ")


def test_the_oldest_entry_gives_way_and_is_not_lost(visitor):
    visitor.open("en/formulas/ohms-law/").enter(U="12", R="50", I="1")
    expect(visitor.result("U")).to_have_text("50 V")
    expect(visitor.field("U")).to_have_value("12")
    expect(visitor.message("U")).to_contain_text("is not used")
    visitor.enter(I="")
    expect(visitor.result("I")).to_have_text("240 mA")


def test_bad_input_gets_a_message_beside_its_field_and_no_stale_result(visitor):
    visitor.open("fr/formulas/swr/").enter(P_fwd="100", P_ref="<img src=x onerror=alert(1)>")
    expect(visitor.message("P_ref")).to_contain_text("<img src=x onerror=alert(1)>")
    expect(visitor.field("P_ref")).to_have_attribute("aria-invalid", "true")
    expect(visitor.page.locator("main img, [data-result], .steps")).to_have_count(0)
    expect(visitor.page.locator("[data-spoken]")).to_contain_text("pas un nombre lisible")
    visitor.enter(P_ref="100")
    assert visitor.results()["s"] == "inf"
    expect(visitor.page.locator("[data-spoken]")).to_contain_text("∞")
    visitor.enter(P_ref="1.500")
    expect(visitor.message("P_ref").locator("[data-warning=ambiguous-separator]")).to_be_visible()


def test_unit_copy_share_and_carry_on(new_visitor):
    visitor = new_visitor(permissions=["clipboard-read", "clipboard-write"]).open("formulas/resonance/")
    page, row = visitor.page, visitor.page.locator("[data-field=f0]")
    visitor.enter(L="2u2", C="56p")
    row.locator("[data-unit]").select_option("GHz")
    expect(visitor.result("f0")).to_have_text("0,01434 GHz")
    row.locator("[data-more]").click()
    page.get_by_role("button", name="Ergebnis kopieren").click()
    assert page.evaluate("navigator.clipboard.readText()") == "0,01434 GHz"
    page.locator("[data-share]").click()
    link = page.evaluate("navigator.clipboard.readText()")
    assert link == visitor.base_url + "formulas/resonance/?L=2,2+%C2%B5H&C=56+pF"

    row.locator("a[href*='wavelength']").click()
    expect(visitor.result("wavelength")).to_have_text("20,92 m")
    page.go_back()
    expect(visitor.result("f0")).to_have_text("14,34 MHz")
    assert page.url == link


def test_parts_are_added_removed_and_linked(visitor):
    visitor.open("formulas/resistors-parallel/").enter(R1="100", R2="200")
    visitor.page.locator("[data-add-part]").click()
    visitor.enter(R3="200")
    expect(visitor.result("R_total")).to_have_text("50 Ω")
    visitor.page.get_by_role("button", name="Entfernen: Widerstand 1").click()
    expect(visitor.result("R_total")).to_have_text("100 Ω")
    expect(visitor.field("R3")).to_have_count(0)
    visitor.page.locator("[data-add-part]").click()
    visitor.enter(R_total="75")
    expect(visitor.result("R3")).to_have_text("300 Ω")
    visitor.page.wait_for_url("**R_total=75**")
    visitor.page.reload()
    expect(visitor.result("R3")).to_have_text("300 Ω")

    visitor.follow("formulas/resistors-parallel/?" + "&".join(f"R{n}=1k" for n in range(1, 51)))
    expect(visitor.result("R_total")).to_have_text("20 Ω")
    expect(visitor.page.locator("[data-add-part]")).to_be_disabled()
    assert visitor.page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_bad_link_gets_messages_and_its_markup_stays_text(visitor):
    visitor.open(f"en/formulas/wire-resistance/?<b>x=1&l=1&l=2&material=<i>wood&A={'1' * 5000}&h=x")
    problems = visitor.page.locator("[data-link-problems] p")
    expect(problems).to_contain_text(["“<b>x”", "“l” more than once", "“<i>wood”", "“A” is too long"])
    expect(visitor.page.locator("[data-link-problems] :is(b, i), [data-result]")).to_have_count(0)
    expect(visitor.message("A")).to_contain_text("longer than 200")


def test_a_distance_in_the_near_field_is_never_shown_as_valid(visitor):
    visitor.open("en/formulas/safety-distance/?P_tx=100&g_i=0+dBd&f=3.6+MHz")
    expect(visitor.page.locator("s[data-result=d]")).to_be_visible()
    expect(visitor.page.locator(".summary__main")).to_contain_text("not valid")
    expect(visitor.page.locator("s.step__result")).to_have_count(1)
    expect(visitor.message("d")).to_contain_text("near field")
    expect(visitor.page.locator("[data-field=d] [data-more]")).to_be_hidden()


def test_the_answer_stays_in_view_above_a_keyboard(new_visitor):
    visitor = new_visitor(viewport={"width": 360, "height": 380}).open("formulas/swr/")
    visitor.page.locator("[data-fold] summary").click()
    visitor.field("U_max").click()
    visitor.page.keyboard.type("3\n1")
    expect(visitor.field("U_min")).to_be_in_viewport(ratio=1)
    expect(visitor.page.locator(".summary__main")).to_be_in_viewport(ratio=1)
    expect(visitor.page.locator(".summary__main")).to_contain_text("= 3")
