"""The pages written as Markdown in docs/de, docs/fr and docs/en. docs/manual/written-pages.md gives the format."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import yaml

from hamcore.words import LANGUAGES
from website.guide.card import card, value
from website.guide.displays import displays
from website.guide.shortcuts import shortcuts
from website.rendering.page import Page
from website.rendering.paths import DOCS
from website.rendering.prose import markdown
from website.rendering.render import render
from website.tables import table
from website.tools.s_meter.table import s_meter_table
from website.views.markup import Html

_BLOCK = re.compile(r"^::: (.+)\n((?:.+\n)*)", re.MULTILINE)
_VALUE = re.compile(r"\{\{([\w-]+)\.(\w+)}}")
_SPACE_BEFORE_UNIT = re.compile(r"(?<=\d) (?=dB|%|[pnµmkMG]?(?:W|V|Hz|Ω|m)\b)")


class Source(NamedTuple):
    """A file's address and Markdown, and its front matter."""

    path: str
    text: str
    title: str
    description: str
    search: str
    group: str = ""
    order: int = 0


def pages(lang: str, folder: Path = DOCS) -> Iterator[Page]:
    written = _translated(folder)[lang]
    for source in written:
        series = [other for other in written if source.group and other.group == source.group]
        body = render("written/page.html", lang, source=source, series=series, content=_content(source, series, lang))
        yield Page(
            lang,
            source.path,
            source.title,
            source.description,
            body,
            source.group,
            source.order,
            keywords=source.search,
            text=" ".join(re.findall(r"^#+ (.+)", source.text, re.MULTILINE)),
        )


def _translated(folder: Path) -> dict[str, list[Source]]:
    """The sources of each language in their order. Fails unless the languages differ in their words only."""
    names = {file.relative_to(folder / lang) for lang in LANGUAGES for file in (folder / lang).rglob("*.md")}
    written: dict[str, list[Source]] = {lang: [] for lang in LANGUAGES}
    for name in sorted(names):
        if lacking := [lang for lang in LANGUAGES if not (folder / lang / name).exists()]:
            raise ValueError(f"{name} is missing in {', '.join(lacking)}")
        for lang in LANGUAGES:
            written[lang].append(_read(folder / lang / name, f"{name.with_suffix('').as_posix()}/"))
        if len({_outline(sources[-1]) for sources in written.values()}) > 1:
            raise ValueError(f"{name} has a different group, order, headings or blocks in different languages")
    return {lang: sorted(sources, key=lambda source: source.order) for lang, sources in written.items()}


def _read(file: Path, path: str) -> Source:
    try:
        _, front_matter, text = file.read_text("utf-8").split("---\n", 2)
        return Source(path.removesuffix("index/"), f"{text}\n", **yaml.safe_load(front_matter))
    except (ValueError, TypeError, yaml.YAMLError) as error:
        raise ValueError(f"{file} needs front matter with title, description and search: {error}") from error


def _outline(source: Source) -> tuple[object, ...]:
    return source.group, source.order, *re.findall(r"^(?:#+|::: .+)", source.text, re.MULTILINE)


def _content(source: Source, series: list[Source], lang: str) -> Html:
    text = _VALUE.sub(lambda quoted: value(quoted[1], quoted[2], lang), source.text)
    # Splitting leaves prose, then each block's line, its caption and the prose after it.
    prose, *rest = _BLOCK.split(_SPACE_BEFORE_UNIT.sub("\u00a0", text))
    parts = [markdown(prose, lang)]
    for line, caption, after in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        parts += [_block(line, markdown(caption, lang), series, lang), markdown(after, lang)]
    return Html("".join(parts).replace("<table>", '<table class="data">'))


def _block(line: str, caption: Html, series: list[Source], lang: str) -> Html:
    match line.split():
        case ["example", name]:
            return card(name, lang, caption)
        case ["table", name]:
            return table(name, lang)
        case ["s-meter-table"]:
            return s_meter_table(lang)
        case ["shortcuts"]:
            return shortcuts(lang)
        case ["displays"]:
            return displays(lang, caption)
        case ["chapters"]:
            return render("written/chapters.html", lang, chapters=series[1:])
    raise ValueError(f"a written page asks for the unknown block '{line}'")
