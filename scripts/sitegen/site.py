"""The whole site: its pages, the frame around each, and its other files."""

import pkgutil
from functools import partial
from importlib import import_module
from typing import Any
from urllib.parse import urlsplit

from hamcore.words import LANGUAGES, entry, say
from sitegen import pages as page_modules
from sitegen.assets import build_assets
from sitegen.home import home_page
from sitegen.hyphenation import with_hyphens
from sitegen.links import resolve_links
from sitegen.menu import menu
from sitegen.offline.icons import icons
from sitegen.offline.manifest import app_files
from sitegen.page import DEFAULT_LANGUAGE, Page, language_root
from sitegen.pages.offline import MISSING_LANGUAGE_PATH
from sitegen.paths import WORDS
from sitegen.policy import CONTENT_SECURITY_POLICY, THEME_SCRIPT
from sitegen.render import render
from sitegen.search_index import search_index
from sitegen.translations import check_translations


def all_pages(lang: str) -> list[Page]:
    pages = [
        page
        for module in pkgutil.iter_modules(page_modules.__path__)
        for page in import_module(f"{page_modules.__name__}.{module.name}").pages(lang)
    ]
    return [home_page(lang, menu(pages, lang)), *pages]


def _script_words(lang: str) -> dict[str, str]:
    files = sorted((WORDS / lang).glob("script*.toml"))
    return {key: text for file in files for key, text in entry(lang, file.stem).items()}


class Site:
    def __init__(self, url: str) -> None:
        check_translations(WORDS)
        self.url = url.rstrip("/") + "/"
        self.pages = {page.url: page for lang in LANGUAGES for page in with_hyphens(all_pages(lang))}
        self.menus = {lang: menu(self.pages.values(), lang) for lang in LANGUAGES}
        self.assets = build_assets()
        self.files = self.assets.files | {
            f"{language_root(lang)}search.json": search_index(self.pages.values(), lang) for lang in LANGUAGES
        }
        self.icons = icons()
        self.files |= app_files(self.icons)
        self._targets = {*self.pages, *self.files}

    def frame(self, page: Page, root: str | None = None) -> dict[str, Any]:
        """The pieces that the theme puts together. Their links are relative unless a `root` is given."""
        if page.path == MISSING_LANGUAGE_PATH:
            # The service worker shows it at the address of any page.
            root = urlsplit(self.url).path
        root = "../" * page.url.count("/") if root is None else root
        context = {
            "page": page,
            "site_url": self.url,
            "root": root,
            "language_roots": {lang: language_root(lang) for lang in LANGUAGES},
            "menu": self.menus[page.lang],
            "assets": self.assets,
            "icons": self.icons,
            "script_words": _script_words(page.lang),
            "policy": CONTENT_SECURITY_POLICY,
            "theme_script": THEME_SCRIPT,
        }
        resolve = partial(resolve_links, lang=page.lang, root=root, targets=self._targets)
        pieces = {
            name: resolve(render(f"frame/{name}.html", page.lang, **context))
            for name in ("head", "header", "menu", "footer")
        }
        return {**pieces, "body": resolve(page.body), "lang": page.lang}

    def not_found_frame(self) -> dict[str, Any]:
        """A host serves this page at any address, so its links start from the site's path."""
        lang = DEFAULT_LANGUAGE
        body = render("not_found.html", lang, roots={each: language_root(each) for each in LANGUAGES}, say_in=say)
        page = Page(lang, "", say(lang, "site.not-found.title"), say(lang, "site.not-found.text"), body, listed=False)
        return self.frame(page, urlsplit(self.url).path)
