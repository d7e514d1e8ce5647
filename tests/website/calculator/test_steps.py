"""The working as markup: what is folded away is in the page, and a wide line can wrap."""

import re

from hamcore import catalog, solve
from hamcore.solver.rearranging import rearranged
from website.calculator.solved_forms import solved_for_each_symbol
from website.calculator.steps import steps


def text(markup):
    return re.sub(r"<.*?>|\s", "", markup)


def test_a_step_holds_its_operations_conversions_figures_and_keys():
    markup = steps(solve("ohms-law", U="12 V", R="4k7", lang="de"))
    rearranging, keys = map(text, re.findall("<details.*?</details>", markup))
    assert "beideSeitendurchRteilen" in rearranging
    assert "12÷4700=0,002553" in keys
    assert "R=4,7kΩ=4700ΩI=12V4700Ω=0,002553A=2,553mA" in text(markup)


def test_a_step_without_numbers_shows_its_operations_unfolded():
    answer = solve("power", lang="fr")
    answer.steps = [rearranged(answer.calculator, "R", ["P", "I"], "fr")]
    markup = steps(answer)
    assert "diviser les deux membres par" in markup
    assert "<details" not in markup


def test_a_fraction_too_wide_for_a_phone_becomes_a_row():
    markup = steps(solve("solenoid-inductance", N="40", A="3 cm²", l="10 cm"))
    row = next(line for line in re.findall('step__figures">.*?</div>', markup) if "H/m" in line)
    assert "<mfrac>" not in row
    assert "·300·10−6m²/(0.1m)=" in text(row)


def test_a_page_has_each_symbol_that_needs_rearranging_with_the_case_that_it_holds_in():
    assert re.findall(r'data-solved="(\w+)"', solved_for_each_symbol(catalog.get("ohms-law"), "en")) == ["R", "I"]
    sideband = catalog.get("sideband")
    assert sideband.option_labels("side", "en")["lsb"] in solved_for_each_symbol(sideband, "en")


def test_a_value_that_is_taken_over_stands_once_and_needs_no_keys():
    answer = solve("rectifier", circuit="bridge", U_peak="20 V", lang="en")
    answer.steps = [step for step in answer.steps if step.key == "U_reverse"]
    markup = steps(answer)
    assert text(markup).count("20V") == 1
    assert "<kbd>" not in markup
