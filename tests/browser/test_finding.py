"""The finder and the exam questions, from the home page, the search and a link."""

import re

from playwright.sync_api import expect

from hamcore.questions.catalogue import questions
from hamcore.study.questions import CREDIT
from tests.support import finding
from tests.support.finding import answer, banner, hit, type_number
from tests.support.layout import layout_faults

NARROW = {"width": 360, "height": 740}
TRANSFORMER = "Ein Trafo hat primär 920 und sekundär 60 Windungen. Welche Spannung liefert er an 230 V?"


def switch_language(visitor, lang):
    visitor.page.locator(".languages summary").click()
    visitor.page.locator(f"[data-language][hreflang={lang}]").click()
    visitor.page.wait_for_selector(f"html[lang={lang}]")


def test_a_question_from_the_home_page_with_the_keyboard_up(new_visitor):
    visitor = new_visitor(viewport={"width": 360, "height": 380}, has_touch=True, is_mobile=True).open("")
    page = visitor.page
    page.locator("main [type=search]").tap()
    page.keyboard.insert_text(TRANSFORMER + "\nA) 15 V\nB) 3,5 kV\nC) 21 V\nD) 4 V")
    first = page.locator("main .search__results [data-answer=sure] a")
    expect(first).to_contain_text("15 V (Antwort A)")
    expect(first).to_be_in_viewport(ratio=1)
    first.tap()
    page.wait_for_selector("[data-finder][data-state=ready]")
    visitor.field("text").tap()
    expect(page.locator("[data-answer=sure] [data-option=A]")).to_be_in_viewport(ratio=1)

    visitor.enter(text=TRANSFORMER)
    page.locator("[data-role='2:transformer.U_s']").tap()
    # 230 V · 920 / 60
    expect(answer(visitor)).to_contain_text("3,527 kV")
    expect(answer(visitor)).to_be_in_viewport()
    switch_language(visitor, "en")
    expect(answer(visitor)).to_contain_text("3.527 kV")
    page.locator("[data-want='transformer.ratio']").tap()
    page.locator("[data-reset]").tap()
    expect(answer(visitor)).to_contain_text("15 V")

    visitor.enter(text="12 V 3 A <b")
    expect(page.locator("[data-doubt=not-asked]")).to_be_visible()
    page.locator("[data-reading]", has_text="4 Ω").tap()
    expect(page.locator("[data-region=working]")).to_contain_text("4 Ω")
    expect(page.locator(".ask__text")).to_contain_text("<b")
    assert layout_faults(page) == []

    manifest = page.request.get(visitor.base_url + "en/manifest.webmanifest").json()["share_target"]
    visitor.follow(f"en/{manifest['action']}?{manifest['params']['text']}=100+W+in+dBm")
    expect(answer(visitor)).to_contain_text("50 dBm")


def test_a_link_with_given_values_lists_their_calculators(new_visitor):
    visitor = new_visitor(viewport=NARROW).open("find/?given=100+W+und+4+W")
    page = visitor.page
    swr = hit(visitor, "swr")
    expect(swr.locator("[data-found=s]").first).to_contain_text("= 1,5")
    swr.locator("summary").click()
    expect(swr.locator("[data-role=P_load]").first).to_be_visible()

    visitor.enter(given="100 W, 0 dBd, 3,6 MHz")
    expect(hit(visitor, "safety-distance").locator("[data-found=d] s").first).to_have_text("1,53 m")
    expect(page.locator("[data-spoken]")).to_contain_text("nicht gültig")
    assert layout_faults(page) == []

    visitor.enter(given="10µH 1nF", sought="frequency")
    hit(visitor, "resonance").locator("a.button").click()
    finding.arrive(visitor, "resonance")
    page.go_back()
    expect(visitor.field("given")).to_have_value("10µH 1nF")
    switch_language(visitor, "fr")
    visitor.settle()
    expect(visitor.field("sought")).to_have_value("frequency")
    expect(hit(visitor, "resonance").locator("[data-found=f0]")).to_contain_text("1,592 MHz")

    visitor.follow("fr/find/?given=100+µH,+1+MHz,+100+Ω&sought=colour")
    expect(visitor.message("sought")).to_contain_text("colour")
    visitor.enter(sought="resistance")
    expect(hit(visitor, "inductive-reactance impedance").locator("[data-found=Z]").first).to_contain_text("636,2 Ω")
    assert layout_faults(page) == []


def test_the_finder_without_python_after_a_retry_and_with_a_late_answer(visitor):
    page = visitor.page
    visitor.context.route("**/*.wasm", lambda route: route.abort())
    visitor.open("en/find/")
    expect(page.locator("[data-failure]")).to_contain_text("could not be loaded")
    expect(answer(visitor)).to_contain_text("15 V")
    visitor.enter(text="12 V, 2 A")
    expect(answer(visitor)).to_have_count(0)

    visitor.context.unroute("**/*.wasm")
    page.locator("[data-retry]").click()
    visitor.settle()
    expect(answer(visitor)).to_contain_text("24 W")

    page.workers[-1].evaluate(
        """() => {
            const answer = self.onmessage;
            self.onmessage = (event) => {
                self.onmessage = answer;
                self.release = () => answer(event);
            };
        }"""
    )
    page.evaluate(
        """() => {
            window.shown = [];
            const hits = document.querySelector("[data-region=answer]");
            new MutationObserver(() => shown.push(hits.querySelector("[data-found]").lastChild.data))
                .observe(hits, {childList: true, characterData: true, subtree: true});
        }"""
    )
    for text in ("12 V, 3 A", "12 V, 4 A", "12 V, 5 A"):
        visitor.field("text").fill(text)
    expect(answer(visitor)).to_be_hidden()
    page.workers[-1].evaluate("self.release()")
    visitor.settle()
    assert page.evaluate("shown") == [" = 60 W"]


def test_exam_questions_by_number(new_visitor):
    visitor = new_visitor(viewport=NARROW).open("exam/")
    page = visitor.page
    expect(page.locator("[data-covered]")).to_contain_text(str(len(questions())))
    expect(page.locator("[data-number]")).to_have_count(len(questions()))
    expect(page.locator(".exam-credit")).to_contain_text(CREDIT)
    type_number(visitor, "AD2")
    expect(page.locator("[data-outcome=malformed]")).to_be_visible()
    type_number(visitor, "XY999")
    expect(page.locator("[data-outcome=malformed]:visible")).to_contain_text("N, E, A, B oder V")
    finding.be_led_to_the_finder_by_a_number_that_we_lack(visitor)

    type_number(visitor.follow("exam/"), "VA101")
    expect(page.locator("[data-outcome=knowledge]")).to_be_visible()
    finding.look_up_a_question_in_two_steps(visitor)
    page.locator("[data-group=A] a", has_text="AD104").click()
    expect(page.locator("[data-question=AD104] .exam-credit")).to_contain_text(CREDIT)
    page.locator("a[rel=next]").click()
    expect(page.locator("[data-question]")).not_to_have_attribute("data-question", "AD104")
    page.goto(visitor.base_url + "exam/va101/")
    expect(page.locator("[data-outcome=knowledge]")).to_be_visible()


def test_a_link_with_a_number_in_its_hash_names_the_question(new_visitor):
    visitor = new_visitor(viewport=NARROW).open("formulas/inductive-reactance/?L=100+µH&f=1+MHz#AD105")
    page = visitor.page
    expect(banner(visitor)).to_contain_text("Frage AD105, Schritt 1 von 2", use_inner_text=True)
    banner(visitor).locator("[rel=next]:visible").click()
    finding.arrive(visitor, "impedance")
    expect(banner(visitor)).to_contain_text("Frage AD105, Schritt 2 von 2", use_inner_text=True)
    expect(banner(visitor)).to_contain_text(CREDIT)
    assert layout_faults(page) == []
    visitor.enter(R="200")
    expect(banner(visitor)).to_be_hidden()
    assert "#" not in page.url

    # These two have the same values, and ask for different keys.
    visitor.follow("formulas/parallel-resonant-circuit/?L=2,2+µH&C=56+pF&R=1+kΩ")
    expect(banner(visitor)).to_be_hidden()
    for number, key in (("AD224", "B"), ("AD226", "Q")):
        page.evaluate("number => { location.hash = number }", number)
        expect(banner(visitor).locator("strong:visible")).to_have_text(f"Frage {number}")
        expect(page.locator(".field--asked")).to_have_attribute("data-field", key)
    visitor.settle()
    switch_language(visitor, "en")
    visitor.settle()
    expect(banner(visitor).locator("strong:visible")).to_have_text("Question AD226")
    visitor.follow("en/formulas/resonance/?L=1+µH&C=1+nF#AD211")
    expect(banner(visitor)).to_be_hidden()


def test_a_number_needs_no_python_and_back_is_no_trap(visitor):
    page = visitor.page
    visitor.context.route("**/*.wasm", lambda route: route.abort())
    visitor.open("")

    def search():
        page.locator("main [type=search]").fill("ad211")
        page.keyboard.press("Enter")

    for start in (search, lambda: page.goto(visitor.base_url + "exam/?number=AD211")):
        start()
        expect(page.locator("[data-question=AD211] [data-answer]")).to_have_text("14,34 MHz")
        page.go_back()
        expect(page.locator("[data-home]")).to_be_visible()


def test_search_offers_both_pages(visitor):
    search = visitor.open("").page.locator("[data-home] [data-search]")
    for query, link in {
        "ad 211": r"/exam/\?number=AD211$",
        "2,2 µH 56 pF": r"/formulas/resonance/\?L=2,2",
        "JO62qm": r"/tools/locator/\?locator1=JO62qm",
        "Thomson": "/formulas/resonance/$",
    }.items():
        search.locator("input").fill(query)
        expect(search.locator("a").first).to_have_attribute("href", re.compile(link))
    expect(search.locator("a[href*='text=']")).to_have_count(0)


def test_the_summary_leads_with_what_the_question_asks(visitor):
    visitor.open("formulas/erp-eirp/?P_tx=5+W&a=2+dB&g_d=5+dBd#EG508")
    # 5 W, 2 dB of loss and 5 dBd: the EIRP is asked for, not the ERP of 9,976 W.
    expect(visitor.page.locator(".summary__main")).to_contain_text("16,37 W")
