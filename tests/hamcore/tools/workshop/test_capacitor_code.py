import pytest

from hamcore import InputError, solve


@pytest.mark.parametrize(
    ("code", "picofarads", "more"),
    [
        ("104", 100_000, {}),
        ("224m", 220_000, {"tolerance": 0.2}),
        ("2n2J", 2200, {"tolerance": 0.05, "C_min": 2.09e-9, "C_max": 2.31e-9}),
        ("n47", 470, {}),
        ("µ1K63", 100_000, {"tolerance": 0.1, "U_max": 63}),
        ("4p7C", 4.7, {"C_min": 4.45e-12, "C_max": 4.95e-12}),
        ("4R7", 4.7, {}),
        ("479", 4.7, {}),
        ("33", 33, {}),
        ("101F", 100, {"tolerance": 0.01}),
        ("100 nF", 100_000, {}),
        (",047", 47_000, {}),
        ("103Z", 10_000, {"C_min": 8e-9, "C_max": 18e-9}),
        ("2J472K", 4700, {"U_max": 630}),
        ("1H 105", 1e6, {"U_max": 50}),
        ("104K 250V", 100_000, {"U_max": 250}),
    ],
)
def test_markings(code, picofarads, more):
    answer, expected = solve("capacitor-code", code=code), {"C": picofarads * 1e-12, **more}
    assert {key: answer.values[key] for key in expected} == pytest.approx(expected, abs=0, rel=1e-9)
    assert answer.warnings == []


@pytest.mark.parametrize(("code", "other"), [("470", "470 pF"), ("4.7", "4.7 µF"), ("104P", "100 nF")])
def test_a_second_meaning_is_named(code, other):
    assert other in solve("capacitor-code", code=code).warnings[0].message


@pytest.mark.parametrize("code", ["0", "000", "047", "1234", "104X", "1p0G", "K", "2A104J63"])
def test_refusals(code):
    with pytest.raises(InputError) as caught:
        solve("capacitor-code", code=code)
    assert caught.value.field == "code"


def test_every_value_of_two_digits_both_ways():
    for digits in range(10, 100, 7):
        for zeros in range(8):
            answer = solve("capacitor-code", C=f"{digits}{'0' * zeros} pF")
            assert answer.values["code"] == f"{digits}{zeros}"
            for step in answer.steps:
                farads = solve("capacitor-code", code=step.result).values["C"]
                assert farads * 1e12 == pytest.approx(digits * 10**zeros)
    assert [solve("capacitor-code", C=value).values["code"] for value in ("4,7 pF", "0,5 pF")] == ["4p7", "p5"]
