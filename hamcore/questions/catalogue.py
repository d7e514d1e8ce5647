"""Which numbers the catalogue has, and which of them are worked out here."""

import pkgutil
import re
from functools import cache
from importlib import import_module

from hamcore.questions import GROUPS, patterns
from hamcore.questions.pattern import Question

# The last number of each section; every section counts from 01 without a gap.
LAST_NUMBERS = """
NA103 NA213 NB104 NB207 NB304 NB405 NB505 NB606 NB703 NC110 NC201 NC301 NC404 NC501 ND110 ND201 NE102 NE212 NE310 NE405
NF118 NF201 NF303 NF404 NG111 NG208 NG305 NG402 NH102 NH201 NH306 NI104 NI203 NI301 NI401 NJ102 NJ202 NK102 NK201 NK311
EA116 EA208 EB105 EB206 EB316 EB411 EB514 EC117 EC207 EC307 EC404 EC522 EC615 ED124 ED216 ED304 ED403 ED507 EE101 EE207
EE306 EE415 EF102 EF219 EF310 EF405 EF505 EF603 EG114 EG223 EG316 EG408 EG511 EH107 EH219 EH305 EI104 EI206 EI304 EI405
EI504 EJ124 EJ219 EK108 EK211 AA116 AB109 AB214 AB303 AB409 AB503 AB601 AC111 AC211 AC307 AC408 AC524 AC604 AD115 AD229
AD325 AD433 AD510 AD620 AD705 AD806 AE101 AE214 AE313 AE422 AF120 AF231 AF314 AF428 AF502 AF637 AF710 AG127 AG229 AG320
AG429 AG503 AH108 AH223 AH311 AI105 AI208 AI306 AI403 AI511 AI615 AJ119 AJ225 AK115 AK204 BA110 BB110 BB206 BC106 BC222
BD109 BD214 BD318 BE118 BE210 BE313 BE416 BF109 BG111 VA104 VA202 VA304 VA407 VB114 VC125 VD119 VD208 VD306 VD408 VD504
VD609 VD743 VE103 VE204 VE309 VE405 VE519 VE604 VE707
""".split()  # noqa: SIM905


def number_in(text: str) -> str | None:
    """AD211 for `ad 211` or `AD-211`."""
    plain = re.sub(r"[\W_]", "", text[:40]).upper()
    return plain if re.fullmatch(f"[{GROUPS}][A-Z][0-9]{{3}}", plain) else None


def is_in_catalogue(number: str) -> bool:
    return any(last[:3] == number[:3] and "01" <= number[3:] <= last[3:] for last in LAST_NUMBERS)


@cache
def questions() -> dict[str, Question]:
    """By number, in the order N, E, A, B, V."""
    found: dict[str, Question] = {}
    for module in pkgutil.iter_modules(patterns.__path__):
        for question in import_module(f"{patterns.__name__}.{module.name}").QUESTIONS:
            if question.number in found or not is_in_catalogue(question.number):
                raise ValueError(f"{question.number} is repeated, or not in the catalogue")
            found[question.number] = question
    return {number: found[number] for number in sorted(found, key=lambda number: (GROUPS.index(number[0]), number))}
