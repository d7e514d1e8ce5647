"""Call signs beyond Germany, as far as the exam catalogue names them."""

import re

# The words are under `callsign.countries`. Most of these countries have further prefixes.
_COUNTRIES = {
    "4X": "israel", "BY": "china", "CE": "chile", "D[ST]": "south-korea", "D[U-Z]": "philippines", "EA": "spain",
    "EI": "ireland", "EK": "armenia", "EM": "ukraine", "ES": "estonia", "F": "france", "HB(?=[39])": "switzerland",
    "JA": "japan", "LU": "argentina", "LX": "luxembourg", "OE": "austria", "OK": "czechia", "ON": "belgium",
    "OZ": "denmark", "PA": "netherlands", "PY": "brazil", "SM": "sweden", "SP": "poland", "VE": "canada",
    "VK": "australia", "VU": "india", "W": "usa", "XE": "mexico", "ZL": "new-zealand", "ZS": "south-africa",
}  # fmt: skip
# What a visitor puts first: class A under CEPT T/R 61-01, class E under ECC (05)06. Class N holds only in Germany.
VISITOR_PREFIXES = {"switzerland": {"A": "HB9", "E": "HB3"}}


def country_of(call: str) -> tuple[str, str] | None:
    """The prefix and its country."""
    matches = ((re.match(f"{prefix}(?=[0-9])", call), country) for prefix, country in _COUNTRIES.items())
    return next(((match[0], country) for match, country in matches if match), None)
