"""Published addresses and keys stay for ever. Run this file to add the current ones to the list."""

import json
from pathlib import Path

from hamcore import catalog
from tests.support.docs import written_pages
from website.generator.site import all_pages

LIST = Path(__file__).with_name("published.json")


def offered():
    """Each address with its keys; a choice's options as `key=option`."""
    names = {page.path: [] for page in all_pages("en", written_pages("en"))}
    for calculator in catalog.calculators():
        options = [
            f"{key}={each}" for key, field in calculator.fields.items() for each in getattr(field, "options", ())
        ]
        names[f"{calculator.section}/{calculator.id}/"] = [*calculator.fields, *options]
    return names


def test_nothing_published_has_gone():
    published, now = json.loads(LIST.read_text("utf-8")), offered()
    assert len(published) > 110
    assert [path for path in published if path not in now] == []
    assert [(path, key) for path, keys in published.items() for key in keys if key not in now[path]] == []


if __name__ == "__main__":
    merged = json.loads(LIST.read_text("utf-8"))
    for path, keys in offered().items():
        merged[path] = list(dict.fromkeys([*merged.get(path, []), *keys]))
    rows = [f" {json.dumps(path)}: {json.dumps(keys)}" for path, keys in sorted(merged.items())]
    LIST.write_text("{\n" + ",\n".join(rows) + "\n}\n", "utf-8")
