"""Every calculator's page, with its example answered by live Python."""

import pytest

from hamcore import catalog, solve
from tests.support.layout import layout_faults
from website.calculator.fields import machine_text


def comparable(text):
    """A number to twelve digits: the two runtimes' logarithms may differ in the last one."""
    try:
        return f"{float(text):.11e}"
    except ValueError:
        return text


# German and French have the longest words.
@pytest.mark.parametrize("language", ["", "fr/"])
def test_live_examples_equal_cpython_and_fit_a_small_phone(new_visitor, host, language):
    visitor = new_visitor(host.url + language, viewport={"width": 360, "height": 740}).open("")
    # So that a result can only have come from the worker, and not from the page's HTML.
    visitor.page.evaluate(
        """() => new MutationObserver(() => {
            for (const built of document.querySelectorAll("[data-state=loading] [data-result]")) built.remove();
        }).observe(document.body, {childList: true})"""
    )
    faults = []
    for calculator in catalog.calculators():
        visitor.follow(f"{calculator.section}/{calculator.id}/")
        assert visitor.page.locator("[data-calculator]").get_attribute("data-state") == "ready", calculator.id
        answer = solve(calculator.id, **calculator.example, lang=language[:2] or "de")
        live = {key: comparable(text) for key, text in visitor.results().items()}
        # A tool's page may show a value in a drawing or a sentence instead.
        keys = answer.derived if calculator.section == "formulas" else live
        assert live, calculator.id
        expected = {key: comparable(machine_text(answer.values[key])) for key in keys}
        assert live == expected, calculator.id
        faults += [f"{calculator.id}: {fault}" for fault in layout_faults(visitor.page)]
    assert faults == []
