import math
import operator
import re
from itertools import pairwise

import pytest

import hamcore
from hamcore import catalog
from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.parse import parse_chain, parse_expression
from hamcore.algebra.tree import names, walk
from hamcore.tables.constants import constant_values
from website.reference import bakom, bnetza
from website.reference.notation import CONNECTIVE, UNITS, typeset
from website.reference.page import SHEETS, pages

# Inputs that reach every key and both sides of every condition, where a page's example does not.
INPUTS = {
    "power-level": [{"P": 5, "P_ref": 0.2}],
    "voltage-level": [{"U": 0.1, "U_ref": 0.002}],
    "gain": [{"P_in": 5, "P_out": 80, "U_in": 3}],
    "attenuation": [{"P_in": 50, "P_out": 8, "U_in": 3}],
    "snr": [{"P_s": 5e-9, "P_n": 2e-10, "U_n": 1e-4}],
    "shannon-hartley": [{"B": 2400, "P_s": 7, "P_n": 2}],
    "transformer": [{"N_p": 2, "N_s": 14, "Z_p": 50, "U_p": 30, "I_p": 0.6}],
    "swr": [{"P_fwd": 100, "P_ref": 4, "U_fwd": 70}],
    "swr-load": [{"R": 75}, {"R": 20}],
    "antenna-gain": [{"g_i": 2.15}, {"g_i": 5.15}, {"g_i": 12}],
    "intermediate-frequency": [{"f_rx": 145e6, "f_osc": 134e6}, {"f_rx": 14e6, "f_osc": 23e6}],
    "image-frequency": [{"f_rx": 145e6, "f_osc": 134e6}, {"f_rx": 14e6, "f_osc": 23e6}],
    "sampling-theorem": [{"f_max": 3000}],
    **{
        f"{parts}-{circuit}": [{f"{letter}{n}": n * 1.5 for n in range(1, count + 1)} for count in (2, 4)]
        for parts, letter in (("resistors", "R"), ("inductors", "L"), ("capacitors", "C"))
        for circuit in ("series", "parallel")
    },
}
# The names that only a sheet has, by what they are.
DEFINITIONS = {
    "resonance": {"X_L": "X", "X_C": "1/(2*pi*f0*C)"},
    "quality-factor": {"X_L": "200", "R_p": "200*Q", "R_s": "200/Q"},
    "current-divider": {"R_total": "I1*R1/I"},
    "transistor-ac": {"beta": "v_I"},
    "efficiency": {"percentage": "100*eta"},
    "field-strength": {"G_i": "P_eirp/P", "wavelength": "c0/f"},
    "antenna-gain": {"gain_factor": "G_i", "g": "g_i"},
    "noise-figure": {"P_n_in": "2", "P_n_out": "70", "P_s_in": "2*10**(snr_in/10)", "P_s_out": "70*10**(snr_out/10)"},
    "wavelength": {"c": "c0", "f_MHz": "f/1e6", "metres": "wavelength"},
    "swr": {"gamma": "r", "Z": "50", "R": "50*s"},
    "power-density": {"Z_F0": "E/H", "e": "exp(1)"},
    # The page gives the bound itself.
    "sampling-theorem": {"f_sample": "1.1*f_sample"},
}
UNIT_VALUES = dict.fromkeys(UNITS, 1.0) | {"cm2_per_V": 1e-4, "cm2_per_root_W": 1e-4}
# True only where both gains are equal, as the note beside them says.
SPECIAL_CASES = {"v_U = beta = dU_CE/dU_BE", "v_P = beta**2 = v_U*v_I"}
ENTRIES = [(sheet, entry) for sheet in SHEETS for entries in sheet.sections.values() for entry in entries]


def situations(entry):
    for given in INPUTS.get(entry.pages[0], [entry.formulas[0].example]):
        values = {}
        for formula in entry.formulas[1:]:
            values |= hamcore.solve(formula.id, **formula.example).to_dict()["values"]
        values |= constant_values("sheet") | hamcore.solve(entry.pages[0], **given).to_dict()["values"]
        for name, text in DEFINITIONS.get(entry.pages[0], {}).items():
            values[name] = evaluate(parse_expression(text), values)
        yield UNIT_VALUES | values


def holds(chain, values):
    if "≠" in chain:
        return not holds(chain.replace("≠", "="), values)
    if "±" in chain:
        # The pages give magnitudes.
        left, right = chain.split(" = ")
        return holds(f"{left} = abs({right.replace('±', '-')})", values)
    chain = re.sub(r"([RLC])3 \+ … \+ (1/)?\w+", r"\g<1>3 + \2\g<1>4", chain)
    chain = chain.replace("100[%]", "100" if "percentage" in chain else "1").replace("[A/mm²]", "e6")
    # The sheets' rounded constants are off by up to 0,2 %.
    rounded = any(figure in chain for figure in ("1.64", "3.28", "Z_F0", "0.885", "1.2566", "2.718"))
    compare = {"<": operator.lt, ">": operator.gt}
    nodes, signs = parse_chain(chain)
    sides = pairwise(evaluate(node, values) for node in nodes)
    return all(
        compare[sign](*pair) if sign in compare else math.isclose(*pair, rel_tol=3e-3 if rounded else 1e-9)
        for sign, pair in zip(signs, sides, strict=True)
    )


def verdicts(line, entry):
    """Whether the line is true, for each situation that meets its conditions."""
    main, *rest = CONNECTIVE.split(line)
    for values in situations(entry):
        part_count = sum(bool(re.fullmatch(r"[RLC]\d", key)) for key in values)
        if "_total" in main and ("…" in main) != (part_count == 4):
            continue
        if entry.title in ("dipole", "vertical") and values["g_i"] != {"dipole": 2.15, "vertical": 5.15}[entry.title]:
            continue
        if not rest or any(holds(condition, values) for condition in rest[1::2]):
            yield holds(main, values)


@pytest.mark.parametrize(
    ("sheet", "entry"),
    [each for each in ENTRIES if each[1].lines],
    ids=lambda each: getattr(each, "id", None) or each.pages[0],
)
def test_a_printed_equation_holds_for_what_its_page_calculates(sheet, entry):
    for line in entry.lines:
        assert set(verdicts(line, entry)) == {line not in SPECIAL_CASES}, line


def test_a_sheet_links_exactly_the_formulas_that_name_it_as_a_source():
    bodies = {page.path: page.body for page in pages("en")}
    for path, sheet in (("sheets/bnetza/", "bnetza"), ("sheets/bakom/", "bakom")):
        linked = set(re.findall(r'href="~/formulas/([^/]+)/["?]', bodies[path]))
        # The constants lead to the one page that uses Z_F0, whose formulas are on neither sheet.
        assert linked - {"power-density"} == {each.id for each in catalog.formulas() if sheet in each.sources}


def printed(sheet, page):
    entries = [entry for each, entry in ENTRIES if each is sheet and entry.pages[:1] == [page]]
    markup = "\n".join(typeset(line, entry, sheet, "de") for entry in entries for line in entry.lines)
    return re.sub(r"<[^>]+>|&#x2061;", "", markup).splitlines()


def test_each_sheet_keeps_its_own_notation():
    assert printed(bnetza.SHEET, "voltage-level") == ["u=20·log10(U0,775V)dBu"]
    assert printed(bakom.SHEET, "voltage-level") == ["u=20·lg(UU0)"]
    assert printed(bakom.SHEET, "meter-error") == ["FW=±G100·WEWM"]
    assert "Pr=Pv·r2mitPr≠Pv" in printed(bakom.SHEET, "swr")
    assert "Pr=Pv·|Γ|2" in printed(bnetza.SHEET, "swr")


def test_a_unit_stays_out_of_the_exponent_before_it():
    for _, entry in ENTRIES:
        for line in entry.lines:
            nodes = parse_chain(CONNECTIVE.split(line)[0].replace("= ±", "="))[0]
            powers = [part for node in nodes for part in walk(node) if part.op == "^"]
            assert not set(names(*powers)) & set(UNITS), line
