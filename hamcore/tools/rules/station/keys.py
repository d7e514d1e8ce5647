"""The keys of the calculator `station`."""

import re

from hamcore.calculator import Choice, Field, Variable
from hamcore.formulas import formulas_of
from hamcore.formulas.cable_figures import CABLE
from hamcore.quantities import kinds, plausible
from hamcore.quantities.band_names import BANDS
from hamcore.quantities.domains import NOT_NEGATIVE, UP_TO_ONE
from hamcore.quantities.kinds import Kind
from hamcore.quantities.plausible import Plausible
from hamcore.tables.exposure import USKA_MODE_FACTORS
from hamcore.tables.usual_antennas import USUAL_ANTENNAS
from hamcore.tools.rules.band_check import LICENCES

BAND_NAMES = tuple(band.name for band in BANDS)
_BAND_SPELLINGS = tuple((name, re.escape(name.replace(" ", "")) + "band") for name in BAND_NAMES)
_NO_OR_YES = Choice(("false", "true"), "false", "band_check.answers")
_POWERS = formulas_of("antennas")["erp-eirp"].variables


def _loss(symbol: str, most: float, default: float | None = 0) -> Variable:
    """Too large a loss makes a station look safe, so less is plausible here than elsewhere."""
    return Variable(kinds.DECIBEL, symbol, NOT_NEGATIVE, default, unsigned=True, plausible=Plausible(0, most))


def _result(kind: Kind, symbol: str) -> Variable:
    return Variable(kind, symbol, result_only=True)


FIELDS: dict[str, Field] = {
    "licence": Choice(LICENCES, labels="band_check.band-check.options.licence"),
    "method": Choice(("de", "ch")),
    "band": Choice(BAND_NAMES, spellings=_BAND_SPELLINGS),
    "f": Variable(kinds.FREQUENCY, exact=True, plausible=plausible.ANTENNA_FREQUENCY),
    "P_tx": _POWERS["P_tx"]._replace(plausible=plausible.TRANSMITTER_POWER._replace(low=1e-6, high=2e4)),
    # Without one, exposure is that of FM, and no bandwidth is assumed.
    "mode": Choice(tuple(USKA_MODE_FACTORS), spellings=(("digital", "rtty|ft8|data"), ("ssb", "usb|lsb|blu"))),
    "antenna": Choice(tuple(USUAL_ANTENNAS)),
    "g_i": Variable(kinds.DBI, plausible=Plausible(-40, 70, units=("dBi", "dBd"))),
    "g_d": Variable(kinds.DBD, plausible=Plausible(-42, 68, units=("dBd", "dBi"))),
    "cable": CABLE,
    "l": Variable(kinds.LENGTH, plausible=Plausible(0.01, 500, units=("m", "ft"))),
    "a_cable": _loss("a_K", 20, None),
    "a": _loss("a_Z", 10),
    "distance": Variable(kinds.LENGTH, "r", plausible=Plausible(0.01, 5e3, units=("m", "ft"))),
    "share": Variable(kinds.SHARE, "AF", UP_TO_ONE, plausible=Plausible(0.02, 1, units=("%",))),
    "a_angle": _loss("a_φ", 30),
    "a_building": _loss("a_G", 10),
    "small": _NO_OR_YES,
    "long_hours": _NO_OR_YES,
    "together": _NO_OR_YES,
    "d": _result(kinds.LENGTH, "d"),
    "d_keep": _result(kinds.LENGTH, "d_max"),
    "P_tx_max": _result(kinds.POWER, "P_Smax"),
    "P_ant": _result(kinds.POWER, "P_A"),
    "P_erp": _result(kinds.POWER, "P_ERP"),
    "P_eirp": _result(kinds.POWER, "P_EIRP"),
    "E": _result(kinds.ELECTRIC_FIELD, "E"),
    "E_limit": _result(kinds.ELECTRIC_FIELD, "E_max"),
    "load": _result(kinds.SHARE, "x"),
    "d_near": _result(kinds.LENGTH, "d_N"),
    "P_licence": _result(kinds.POWER, "P_L"),
    "P_exposure": _result(kinds.POWER, "P_E"),
    # These appear only in the steps.
    "f_low": Variable(kinds.FREQUENCY, "f_min", exact=True, result_only=True),
    "a_100": _result(kinds.DECIBEL_PER_100_M, "a_100"),
    "a_total": _result(kinds.DECIBEL, "a"),
    "P_limit": _result(kinds.POWER, "P_max"),
    "P_place": _result(kinds.POWER, "P_r"),
    "mode_factor": _result(kinds.NUMBER, "MF"),
    "duty": _result(kinds.SHARE, "F"),
    "E_strict": _result(kinds.ELECTRIC_FIELD, "E_G"),
    "E_peak": _result(kinds.ELECTRIC_FIELD, "E_PEP"),
}
