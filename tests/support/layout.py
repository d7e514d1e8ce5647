"""What must not happen to a page on a phone."""

_FAULTS = """() => {
    const faults = [];
    const width = document.documentElement.clientWidth;
    const name = (each) => `<${each.localName}> ${(each.ariaLabel ?? each.textContent).trim().slice(0, 30)}`;
    const visible = (selector) =>
        [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility({visibilityProperty: true}));
    if (document.documentElement.scrollWidth > width) faults.push("scrolls sideways");
    for (const element of visible("main :is(math, table, figure > svg)")) {
        if (element.getBoundingClientRect().right > width - 4) faults.push(`clipped: ${name(element)}`);
    }
    for (const element of visible(".summary__main")) {
        if (element.scrollWidth > element.clientWidth + 1) faults.push(`cut short: ${name(element)}`);
    }
    for (const element of visible("button, input, select, summary, a[href]")) {
        const inRunningText = element.localName === "a" && getComputedStyle(element).display === "inline";
        const label = element.matches("[type=checkbox], [type=radio], [type=file]") && element.closest("label");
        const box = (label || element).getBoundingClientRect();
        if (!inRunningText && Math.min(box.width, box.height) < 43.5) faults.push(`small target: ${name(element)}`);
    }
    return faults;
}"""


def layout_faults(page):
    page.evaluate("document.fonts.ready.then(() => {})")
    return page.evaluate(_FAULTS)
