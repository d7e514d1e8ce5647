"""What the page of this tool shows besides its form."""

from hamcore.tools.workshop.s_readings import MARKS, plain_s
from website.tools.s_meter.table import s_meter_table


def context(lang: str) -> dict[str, object]:
    return {"marks": [plain_s(mark) for mark in MARKS], "tables": [s_meter_table(lang)]}
