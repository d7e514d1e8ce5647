"""What can only be said of a value once all roles, and what is sought, are known."""

from dataclasses import replace

from hamcore.asking.reading.passage import Passage
from hamcore.asking.reading.sought import Sought
from hamcore.asking.reading.stated import Stated
from hamcore.quantities import kinds
from hamcore.quantities.band_names import band_named
from hamcore.quantities.units import Unit

_OF_A_FILTER = {"quality", "shape-factor", "selectivity"}


def tell_apart(passage: Passage, stated: list[Stated], sought: Sought) -> None:
    for sort in {value.sort for value in stated}:
        alike = [value for value in stated if value.sort == sort]
        # One stage's output is the next one's input.
        for role in ("input", "output") if len(alike) == 1 and sought.sorts[:1] == (sort,) else ():
            if sought.roles.get(role, 0) > 0.6:
                alike[0].roles.pop(role, None)
        is_pair = len(alike) == 2 and passage.word(alike[0].last + 1) == "/" and alike[1].first == alike[0].last + 2
        # A transformer of 230 V / 12 V
        if is_pair and "transformer" in passage.concepts:
            alike[0].roles["primary"] = alike[1].roles["secondary"] = 0.9
            for load in (value for value in stated if value.sort != sort and value.has("load")):
                load.roles["secondary"] = 0.9
        if len(alike) == 2 and sought.span and not any(value.has("before", "after") for value in alike):
            asked = [value for value in alike if passage.clause[value.first] == passage.clause[sought.span[0]]]
            if len(asked) == 1:
                asked[0].roles["asked-for"] = 0.6


def settle_decibels(passage: Passage, value: Stated, stated: list[Stated], sought: Sought) -> None:
    """Plain dB may be an antenna's gain, or only say where a bandwidth is measured."""
    if value.unit.symbol != "dB":
        return
    near = set().union(*(passage.at(value.first + step) for step in (-3, -2, -1, 1, 2)))
    is_of_a_filter = near & {"bandwidth", "cutoff"} or sought.roles.keys() & _OF_A_FILTER
    if abs(value.number) in (3, 6, 60) and is_of_a_filter and not value.has("gain", "snr"):
        value.weight, value.cost = 0, 2.0
        return
    if value.has("front-to-back", "loss") or (not value.has("gain") and "antenna" not in value.roles):
        return
    isotropic, dipole = (value.roles.get(role, 0) for role in ("isotropic", "over-dipole"))
    is_radiating = passage.concepts & {"erp", "eirp", "field-strength", "safety"} and "amplifier" not in value.roles
    if max(isotropic, dipole) > 0.4:
        value.measured_in(kinds.DBI, kinds.DBI.by_symbol["dBi" if isotropic > dipole else "dBd"])
    elif is_radiating and not any(other.has("antenna-gain") for other in stated):
        is_over_dipole = "erp" in passage.concepts and "eirp" not in passage.concepts
        value.measured_in(kinds.DBI, kinds.DBI.by_symbol["dBd" if is_over_dipole else "dBi"])
        value.doubt = "no-reference"


def other_readings(passage: Passage, value: Stated, values: list[Stated]) -> list[Stated]:
    """What else the value's words could mean, once its roles are known. This may change the value itself."""
    others = []
    if value.rival is not None:
        value.doubt = "ambiguous-separator"
        others.append(replace(value, number=value.rival, cost=1.0))
    band = band_named(f"{value.number:g} {value.unit.symbol}") if value.sort == "length" else None
    is_named = "band" in passage.at(value.last + 1) | passage.at(value.first - 1) | passage.at(value.first - 2)
    if band and (is_named or not value.has("diameter", "radius", "distance", "wavelength")):
        as_band = replace(value, sort="frequency", kind=kinds.FREQUENCY, text=band.name, doubt="band")
        as_band.number, as_band.unit, as_band.roles = band.centre, Unit("Hz"), {"band-name": 1.0}
        if is_named:
            vars(value).update(vars(as_band), weight=0.8, cost=0.2)
        elif not any(other.sort == "frequency" for other in values) and "cable" not in value.roles:
            others.append(replace(as_band, cost=0.4 if passage.concepts & {"dipole", "antenna", "licence"} else 2.0))
    if value.is_bare and value.number >= 1 and not value.has("count") and any(v.sort == "turns" for v in values):
        others.append(replace(value, sort="turns", kind=kinds.TURNS, cost=0.5))
    return others
