"""Conductors and dielectrics, from the tables at the end of the BNetzA and BAKOM sheets."""

# In Ω·m; the sheets print Ω·mm²/m, a million times these.
RESISTIVITY = {
    "bnetza": {
        "copper": 0.018e-6,
        "aluminium": 0.028e-6,
        "gold": 0.022e-6,
        "silver": 0.016e-6,
        "tin": 0.11e-6,
        "iron": 0.1e-6,
        "brass": 0.07e-6,
    },
    "bakom": {"copper": 0.0178e-6, "aluminium": 0.030e-6, "iron": 0.17e-6},
}

PERMITTIVITY = {"air": 1.00059, "solid-pe": 2.29, "foam-pe": 1.5, "ptfe": 2.0}
