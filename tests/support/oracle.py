"""SymPy's reading of our relations, and consistent sets of values to try them on."""

import math
import re
from functools import cache

import sympy

from hamcore import InputError
from hamcore.entries import Entries
from hamcore.formulas.complex_load import ComplexLoadFormula

# As the sheets print them.
CONSTANTS = {"c0": 3e8, "k_B": 1.38e-23, "mu0": 4e-7 * math.pi, "eps0": 0.885e-11}
LITERAL_UNITS = {"mW": 1e-3, "mV": 1e-3, "µV": 1e-6, "cm²": 1e-4, "cm²/V": 1e-4}
DEGREE = sympy.pi / 180
FUNCTIONS = {
    "pi": sympy.pi,
    "sqrt": sympy.sqrt,
    "abs": sympy.Abs,
    "ln": sympy.log,
    "exp": sympy.exp,
    "lg": lambda x: sympy.log(x, 10),
    "log2": lambda x: sympy.log(x, 2),
    "sin": lambda x: sympy.sin(x * DEGREE),
    "cos": lambda x: sympy.cos(x * DEGREE),
    "arctan": lambda x: sympy.atan(x) / DEGREE,
}


def symbol(key):
    return sympy.Symbol(key, real=True)


@cache
def sides(relation):
    """Both sides as SymPy expressions; our own parser has no part in it."""
    text = re.sub(r"([\d.]+)\[(.*?)]", lambda m: f"({m[1]}*{LITERAL_UNITS.get(m[2], 1)})", relation)
    scope = {name: symbol(name) for name in re.findall(r"\b[A-Za-z_]\w*", text)} | FUNCTIONS | CONSTANTS
    return tuple(sympy.S(sympy.sympify(side, locals=scope)) for side in text.split("="))


@cache
def _evaluator(relation):
    left, right = sides(relation)
    unknowns = sorted(left.free_symbols | right.free_symbols, key=str)
    return list(map(str, unknowns)), sympy.lambdify(unknowns, (left, right), "math")


def holds(relation, values):
    keys, evaluate = _evaluator(relation)
    return math.isclose(*evaluate(*(values[key] for key in keys)), rel_tol=1e-8, abs_tol=1e-40)


def relations_of(formula):
    """With the relations of each choice's first option."""
    return sum((next(iter(cases.values())) for cases in formula.cases.values()), formula.all_relations)


def bare(formula):
    """Only the formula's algebra: no defaults, and no table that would fix a value."""
    fields = {
        key: field._replace(default=None, omit_if="") if key in formula.variables else field
        for key, field in formula.fields.items()
    }
    if isinstance(formula, ComplexLoadFormula):
        # A reactance brings in other relations than the declared ones; they have tests of their own.
        del fields["X"]
        fields["R"] = fields["R"]._replace(imaginary="")
    stripped = formula.with_fields(fields)
    stripped.lookups = tuple(lookup for lookup in formula.lookups if formula.variables[lookup.key].result_only)
    stripped.exchange, stripped.remarks = None, ()
    return stripped


def solve_bare(formula, given):
    options = {key: next(iter(cases)) for key, cases in formula.cases.items()}
    return formula.solve(Entries(formula, "en", {**given, **options}))


def consistent_values(formula, rng):
    """A value for every key of a bare formula, near its example."""
    example = Entries(formula, "en", formula.example).numbers
    for _ in range(200):
        given = {key: value * rng.uniform(0.8, 1) for key, value in example.items()}
        try:
            values = solve_bare(formula, given).numbers
            for key, variable in formula.variables.items():
                if key not in values and not variable.result_only:
                    scale = {"resistivity": 1e-8, "frequency": 1e7}.get(variable.kind.name, 1)
                    given[key] = rng.choice([rng.uniform(0.3, 0.9), rng.uniform(1.5, 3)]) * scale
                    values = solve_bare(formula, given).numbers
        except InputError:
            continue
        return values
    raise AssertionError(f"found no consistent values for {formula.id}")
