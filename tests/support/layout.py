"""What must not happen to a page on a phone, in a wide font and with text of twice the size."""

import base64
from contextlib import contextmanager

from tests.support.building import ROOT

_FONTS = ROOT / "node_modules/dejavu-fonts-ttf/ttf"
_USUAL_TEXT_PX = 16

_HAS_WIDE_FONT = """() => {
    const pen = document.createElement("canvas").getContext("2d");
    pen.font = `2048px ${getComputedStyle(document.body).fontFamily}`;
    // The advance of the m in DejaVu Sans, whose em has 2048 units.
    return Math.round(pen.measureText("m").width) === 1995;
}"""
_ADD_FONT = """async ([weight, data]) => {
    const bytes = Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0));
    document.fonts.add(await new FontFace("wide", bytes, {weight}).load());
    document.documentElement.style.setProperty("--md-text-font", "wide");
}"""

_FAULTS = """(enlarged) => {
    const faults = [];
    const width = document.documentElement.clientWidth;
    const name = (each) =>
        `<${each.localName} ${each.classList[0] ?? ""}> ${(each.ariaLabel ?? each.textContent).trim().slice(0, 30)}`;
    const isVisible = (each) => each.checkVisibility({visibilityProperty: true});
    const visible = (selector) => [...document.querySelectorAll(selector)].filter(isVisible);
    const around = (each) => (each ? [each, ...around(each.parentElement)] : []);
    const scrolls = (each) => getComputedStyle(each).overflowX === "auto";
    // Enlarged, a table or a fraction may scroll within its own frame.
    const isReachable = (each) => enlarged && around(each).some(scrolls);

    if (document.documentElement.scrollWidth > width) faults.push("scrolls sideways");
    for (const element of visible("main :is(math, table, figure > svg)")) {
        const beyond = element.getBoundingClientRect().right > width - 4;
        if (beyond && !isReachable(element)) faults.push(`clipped: ${name(element)}`);
    }
    for (const element of visible(".summary__main")) {
        if (element.scrollWidth > element.clientWidth + 1) faults.push(`cut short: ${name(element)}`);
    }

    const framed = ".summary, button, .button, .chip, th, td, summary, .segments label, .field__box, .md-header";
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    while (texts.nextNode()) {
        const parent = texts.currentNode.parentElement;
        if (!texts.currentNode.data.trim()) continue;
        if (parent.closest("svg, math, select, textarea, .visually-hidden, .skip")) continue;
        if (!isVisible(parent)) continue;
        range.selectNodeContents(texts.currentNode);
        const text = range.getBoundingClientRect();
        const frame = parent.closest(framed)?.getBoundingClientRect() ?? text;
        const beside = text.right > Math.min(frame.right + 2, width) || text.left < Math.max(frame.left - 2, 0);
        // A line's box reaches a little beyond its letters.
        const beyond = text.bottom > frame.bottom + 6 || text.top < frame.top - 6;
        const isShortened = (each) => getComputedStyle(each).overflowX === "hidden" && each.closest("main");
        if ((beside || beyond) && !isReachable(parent) && !around(parent).some(isShortened)) {
            faults.push(`spills: ${name(parent)}`);
        }
    }
    if (enlarged) return faults;

    for (const element of visible("button, input, select, summary, a[href]")) {
        const inRunningText = element.localName === "a" && getComputedStyle(element).display === "inline";
        const label = element.matches("[type=checkbox], [type=radio], [type=file]") && element.closest("label");
        // A tab's radio button is out of sight, and its label takes the tap.
        const tab = element.matches(".tabbed-set > input") && element.labels[0];
        const box = (label || tab || element).getBoundingClientRect();
        if (!inRunningText && Math.min(box.width, box.height) < 43.5) faults.push(`small target: ${name(element)}`);
    }
    return faults;
}"""


def use_wide_font(page):
    """On Linux the browser has no other font. Elsewhere the page is given it."""
    if not page.evaluate(_HAS_WIDE_FONT):
        for weight, file in (("400", "DejaVuSans.ttf"), ("700", "DejaVuSans-Bold.ttf")):
            page.evaluate(_ADD_FONT, [weight, base64.b64encode((_FONTS / file).read_bytes()).decode()])
        assert page.evaluate(_HAS_WIDE_FONT)
    page.evaluate("document.fonts.ready.then(() => {})")


@contextmanager
def enlarged_text(page, factor=2):
    """As the browser's setting does it, so that media queries in em follow."""
    session = page.context.new_cdp_session(page)

    def set_size(pixels):
        session.send("Page.setFontSizes", {"fontSizes": {"standard": pixels}})
        assert page.evaluate("px => matchMedia(`(width: ${innerWidth / px}em)`).matches", pixels)

    set_size(round(_USUAL_TEXT_PX * factor))
    try:
        yield
    finally:
        set_size(_USUAL_TEXT_PX)
        session.detach()


def layout_faults(page):
    use_wide_font(page)
    faults = page.evaluate(_FAULTS, False)
    with enlarged_text(page):
        return faults + [f"enlarged, {fault}" for fault in page.evaluate(_FAULTS, True)]
