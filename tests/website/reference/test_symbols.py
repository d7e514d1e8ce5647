import pytest

from hamcore import catalog
from hamcore.algebra.parse import parse_chain
from hamcore.algebra.tree import names
from hamcore.algebra.typeset import default_symbol
from hamcore.calculator import Variable
from hamcore.quantities import kinds
from hamcore.solver.formula import Formula
from website.reference.notation import CONNECTIVE, UNITS
from website.reference.page import SHEETS
from website.reference.symbols import symbol_index

# Of the BNetzA legend, those that no formula of the sheet has.
LEGEND_ONLY = "A_Fe AWGN EIRP ERP f_k f_krit f_oF2 GPSDO N_V OCXO PEP r SWR SWV T_0 TCXO VCO VSWR XO"
# Variants of a listed symbol: a last part, a unit or a place as the index.
VARIANTS = {"R_N", "L_N", "C_N", "f_[MHz]", "λ_[m]", "P_S,E", "P_N,E", "P_S,A", "P_N,A", "(S/N)_E", "(S/N)_A"}


def all_senses():
    return [sense for symbols in symbol_index("en").values() for same in symbols for sense in same]


@pytest.fixture(scope="module")
def senses():
    return all_senses()


@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.id)
def test_every_symbol_in_a_sheets_formulas_is_listed_as_that_sheets(sheet, senses):
    printed = {
        entry.symbols.get(key) or default_symbol(key)
        for entries in sheet.sections.values()
        for entry in entries
        for line in entry.lines
        for chain in CONNECTIVE.split(line)[::2]
        for key in names(*parse_chain(chain.replace("≠", "=").replace("= ±", "="))[0])
        if key not in {*UNITS, "pi", "…"}
    }
    listed = {symbol for sense in senses if sheet.id in sense.sheets for symbol in sense.symbols}
    assert printed - VARIANTS - listed == set()


def test_the_legends_own_symbols_are_listed(senses):
    assert set(LEGEND_ONLY.split()) <= {symbol for sense in senses for symbol in sense.symbols}


def test_every_symbol_of_a_page_leads_to_it(senses):
    linked = {(symbol, page.id) for sense in senses for symbol in sense.symbols for page in sense.pages}
    assert {(symbol, formula.id) for formula in catalog.formulas() for symbol in formula.symbols.values()} <= linked


@pytest.mark.parametrize(
    ("symbol", "apart"),
    [
        ("B", "am-bandwidth transistor-dc"),
        ("a", "attenuation twin-lead-impedance"),
        ("C", "resonance shannon-hartley"),
        ("S", "winding-current power-density"),
        ("d", "field-strength plate-capacitor wire-resistance dish-gain"),
        ("P_S", "erp-eirp snr mains-transformer"),
        ("P_V", "efficiency front-to-back"),
        ("Z", "impedance coax-impedance"),
    ],
)
def test_the_meanings_of_a_symbol_are_kept_apart(symbol, apart, senses):
    wanted = set(apart.split())
    shares = [wanted & {page.id for page in sense.pages} for sense in senses if symbol in sense.symbols]
    assert sorted(sorted(share) for share in shares if share) == [[page] for page in sorted(wanted)]


def test_a_new_formula_shows_up_by_itself(monkeypatch):
    fields = {"B": Variable(kinds.FREQUENCY), "tau": Variable(kinds.TIME, "τ")}
    new = Formula("rise-time", "tau = 0.35/B", fields=fields, example={}, sources="")
    monkeypatch.setattr(
        new,
        "words",
        lambda lang: {"title": "", "purpose": "", "search": "", "keys": {"B": "Width", "tau": "Rise time"}},
    )
    formulas = [*catalog.formulas(), new]
    monkeypatch.setattr(catalog, "formulas", lambda: formulas)
    found = [(sense.symbols[0], sense.text, sense.sheets) for sense in all_senses() if new in sense.pages]
    assert found == [("B", "Bandwidth", ("bnetza", "bakom")), ("τ", "Rise time", ())]
