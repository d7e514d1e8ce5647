from hamcore import catalog
from sitegen.carry import carry_targets


def targets(formula, key):
    return [(path.split("/")[1], role) for path, role, _, _ in carry_targets(catalog.get(formula), "en")[key]]


def test_a_result_is_offered_to_the_fields_that_take_it():
    assert ("impedance", "X") in targets("inductive-reactance", "X_L")
    assert ("resonance", "C") in targets("capacitors-parallel", "C_total")
    assert ("e-series", "value") in targets("resonance", "C")
    assert ("safety-distance", "P_eirp") in targets("erp-eirp", "P_eirp")


def test_a_result_is_not_offered_as_something_that_it_is_not():
    assert ("safety-distance", "P_eirp") not in targets("erp-eirp", "P_erp")
    assert ("swr-through-cable", "r_load") not in targets("swr", "reflected")
