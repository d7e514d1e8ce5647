"""Values as a few significant digits and a power of ten, the way that parts are made and marked."""

import math

# Unlike E24, this series follows its rule without exception.
E96 = tuple(round(100 * math.pow(10, step / 96)) for step in range(96))


def scaled(digits: float, exponent: int) -> float:
    """Without the binary noise of 47 * 0.1."""
    return float(f"{digits}e{exponent}")


def split(value: float, count: int) -> tuple[int, int] | None:
    """4700 in two digits is (47, 2). None where so few digits cannot hold the value."""
    mantissa, exponent = f"{value:.{count - 1}e}".split("e")
    parts = int(mantissa.replace(".", "")), int(exponent) - count + 1
    return parts if math.isclose(scaled(*parts), value, rel_tol=1e-9) else None
