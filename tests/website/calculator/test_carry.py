from fnmatch import fnmatchcase

import pytest

from hamcore import catalog
from website.calculator.carry import carry_targets
from website.calculator.same_meaning import patterns


def targets(formula, key):
    return [(path.split("/")[1], role) for path, role, _, _ in carry_targets(catalog.get(formula), "en")[key]]


def test_a_result_is_offered_to_the_fields_that_take_it():
    assert ("impedance", "X_L") in targets("inductive-reactance", "X_L")
    assert ("impedance", "X_C") in targets("capacitive-reactance", "X_C")
    assert ("resonance", "C") in targets("capacitors-parallel", "C_total")
    assert ("e-series", "value") in targets("resonance", "C")
    assert ("safety-distance", "P_eirp") in targets("erp-eirp", "P_eirp")
    assert ("erp-eirp", "a") in targets("cable-loss", "a")
    assert ("resistors-series", "R1") in targets("resistors-parallel", "R_total")


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("erp-eirp.P_erp", "safety-distance.P_eirp"),
        ("swr.reflected", "swr-through-cable.r_load"),
        ("cable-loss.a", "swr.return_loss"),
        ("cable-loss.a", "swr.mismatch_loss"),
        ("swr.return_loss", "cable-loss.a"),
        ("signal-chain.g", "erp-eirp.a"),
        ("erp-eirp.a", "gain.g"),
        ("field-strength.P_erp", "safety-distance.P_tx"),
        ("cable-loss.P_out", "safety-distance.P_eirp"),
        ("cable-loss.P_in", "swr.P_ref"),
        ("sine-voltage.U_pp", "power.U"),
        ("power.U", "sine-voltage.U_peak"),
        ("impedance.Z", "inductive-reactance.X_L"),
        ("capacitive-reactance.X_C", "impedance.X"),
        ("thermal-noise.P", "snr.P_s"),
        ("noise-figure.a_F", "snr.snr"),
        ("am-bandwidth.B", "sideband.f_carrier"),
        ("safety-distance.d", "cable-loss.l"),
        ("electric-field.d", "field-strength.d"),
        ("mains-transformer.A_Fe", "winding-current.A"),
        ("antenna-length.k_v", "velocity-factor.k_v"),
    ],
)
def test_a_result_is_not_offered_as_something_that_it_is_not(source, target):
    assert tuple(target.split(".")) not in targets(*source.split("."))


def test_every_key_with_a_meaning_exists():
    keys = [f"{calculator.id}.{key}" for calculator in catalog.calculators() for key in calculator.variables]
    assert [pattern for pattern in patterns() if not any(fnmatchcase(key, pattern) for key in keys)] == []
