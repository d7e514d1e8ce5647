"""What the page of this tool shows besides its form."""

from hamcore.tables.e_series import SERIES


def context(lang: str) -> dict[str, object]:
    return {"all_series": SERIES}
