"""The only module that knows MkDocs."""

import sys
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page

from website.generator.site import Site
from website.offline.service_worker import write_service_worker

_site: Site


def on_config(config: MkDocsConfig) -> None:
    if not config.site_url:
        # Not a warning of MkDocs, which would fail a strict build.
        print("SITE_URL is not set: the sitemap stays empty, and the site must be at its host's root.", file=sys.stderr)


def on_files(files: Files, config: MkDocsConfig) -> Files:
    global _site
    _site = Site(config.site_url or "/")
    # Of the theme's own files only its styles are used, and those are part of our bundle.
    return Files(
        [
            File.generated(config, f"{url}index.md", content="", inclusion=InclusionLevel.NOT_IN_NAV)
            for url in _site.pages
        ]
        + [
            File.generated(config, path, content=data, inclusion=InclusionLevel.INCLUDED)
            for path, data in _site.files.items()
        ]
    )


def on_page_context(context: dict[str, Any], page: Page, **_: object) -> dict[str, Any]:
    return {**context, "frame": _site.frame(_site.pages[page.url])}


def on_template_context(context: dict[str, Any], config: MkDocsConfig, **_: object) -> dict[str, Any]:
    # A sitemap takes only whole addresses.
    listed = [_site.url + url for url, page in _site.pages.items() if page.listed] if config.site_url else []
    return {**context, "frame": _site.not_found_frame(), "listed_urls": listed}


def on_post_build(config: MkDocsConfig) -> None:
    write_service_worker(Path(config.site_dir), _site.assets, for_author=bool(config.extra["for_author"]))
