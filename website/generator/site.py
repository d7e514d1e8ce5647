"""The whole site: its pages, the frame around each, and its other files."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from hamcore.words import LANGUAGES
from website.assets import build_assets
from website.band_plans.page import pages as band_plan_pages
from website.class_sheet.page import pages as class_sheet_pages
from website.exam.page import pages as exam_pages
from website.exam.question_pages import question_pages
from website.find.page import pages as find_pages
from website.formulas.page import pages as formula_pages
from website.frame.previews import preview
from website.generator.hyphenation import with_hyphens
from website.generator.links import resolve_links
from website.generator.translations import check_translations
from website.home.page import home_page
from website.learn.page import pages as learn_pages
from website.offline.icons import icons
from website.offline.manifest import app_files
from website.offline.page import MISSING_LANGUAGE_PATH
from website.offline.page import pages as offline_pages
from website.practice.page import pages as practice_pages
from website.reference.page import pages as reference_pages
from website.rendering.menu import menu
from website.rendering.page import DEFAULT_LANGUAGE, Page, language_root
from website.rendering.policy import CONTENT_SECURITY_POLICY, PYTHON_SCRIPT, THEME_SCRIPT
from website.rendering.render import render
from website.rendering.series import Series
from website.search.index import search_index
from website.station.page import pages as station_pages
from website.tools.page import pages as tool_pages
from website.trial.page import pages as trial_pages
from website.words import entry, say
from website.worksheet.page import pages as worksheet_pages
from website.written.page import Written


def all_pages(lang: str, written: Sequence[Page] = ()) -> list[Page]:
    """`written` are the language's pages from docs/."""
    makers = (
        formula_pages,
        tool_pages,
        station_pages,
        band_plan_pages,
        find_pages,
        exam_pages,
        practice_pages,
        offline_pages,
    )
    pages = [*(page for make in makers for page in make(lang)), *reference_pages(lang, written)]
    pages += [*learn_pages(lang, written), *class_sheet_pages(lang), *trial_pages(lang), *worksheet_pages(lang)]
    pages += written
    return [home_page(lang, menu(pages, lang)), *pages]


def _root_of(page: Page) -> str:
    return "../" * page.url.count("/")


class Site:
    def __init__(self, url: str, written: Written) -> None:
        check_translations()
        self.url = url.rstrip("/") + "/"
        self.written = written
        self.pages: dict[str, Page] = {}
        for page in (page for lang in LANGUAGES for page in with_hyphens(all_pages(lang, written.of(lang)))):
            if page.url in self.pages and page.url in written.documents:
                raise written.documents[page.url].error(f"another page has the address /{page.url}")
            self.pages[page.url] = page
        self.menus = {lang: menu(self.pages.values(), lang) for lang in LANGUAGES}
        self.assets = build_assets(written.classes, written.signs)
        self.files = self.assets.files | {
            f"{language_root(lang)}search.json": search_index(self.pages.values(), lang) for lang in LANGUAGES
        }
        self.icons = icons()
        self.files |= app_files(self.icons)
        self.previews = {lang: preview(lang) for lang in LANGUAGES}
        self.files |= {each.path: each.data for each in self.previews.values()}
        self.series = [Series(lang, "exam/", list(question_pages(lang))) for lang in LANGUAGES]
        in_series = [page.url for series in self.series for page in series.pages]
        self.listed = [*(url for url, page in self.pages.items() if page.listed), *in_series]
        self.pages |= {series.frame_page.url: series.frame_page for series in self.series}
        self._targets = {*self.pages, *in_series, *self.files}
        for url, document in written.documents.items():
            try:
                resolve_links(self.pages[url].body, document.lang, "", self._targets)
            except ValueError as error:
                raise document.error(error) from error

    def frame(self, page: Page, root: str | None = None) -> dict[str, Any]:
        """The pieces that the theme puts together. Their links are relative unless a `root` is given."""
        if page.path == MISSING_LANGUAGE_PATH:
            # The service worker shows it at the address of any page.
            root = urlsplit(self.url).path
        root = _root_of(page) if root is None else root
        context = {
            "page": page,
            "site_url": self.url,
            "root": root,
            "language_roots": {lang: language_root(lang) for lang in LANGUAGES},
            "menu": self.menus[page.lang],
            "assets": self.assets,
            "icons": self.icons,
            "preview": self.previews[page.lang],
            "script_words": entry(page.lang, "script"),
            "policy": CONTENT_SECURITY_POLICY,
            "theme_script": THEME_SCRIPT,
            "python_script": PYTHON_SCRIPT if page.starts_python else "",
        }
        resolve = partial(resolve_links, lang=page.lang, root=root, targets=self._targets)
        pieces = {
            name: resolve(render(f"frame/{name}.html", page.lang, **context))
            for name in ("head", "header", "menu", "footer")
        }
        return {**pieces, "body": resolve(page.body), "lang": page.lang}

    def write_series(self, folder: Path) -> None:
        """Once their frames have been built."""
        for series in self.series:
            series.write(folder, lambda page: resolve_links(page.body, page.lang, _root_of(page), self._targets))

    def not_found_frame(self) -> dict[str, Any]:
        """A host serves this page at any address, so its links start from the site's path."""
        lang = DEFAULT_LANGUAGE
        body = render("not_found/page.html", lang, roots={each: language_root(each) for each in LANGUAGES}, say_in=say)
        page = Page(lang, "", say(lang, "site.not-found.title"), say(lang, "site.not-found.text"), body, listed=False)
        return self.frame(page, urlsplit(self.url).path)
