"""The only module that knows MkDocs. MkDocs renders docs/; the rest of the site joins once that is done."""

import sys
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import TableOfContents

from website.assets.brotli_copies import write_brotli_copies
from website.generator.site import Site
from website.offline.service_worker import write_service_worker
from website.rendering.page import DEFAULT_LANGUAGE
from website.written.document import Document, WritingError
from website.written.page import Written, written

_site: Site


def on_config(config: MkDocsConfig) -> None:
    if not config.site_url:
        # Not a warning of MkDocs, which would fail a strict build.
        print("SITE_URL is not set: the sitemap stays empty, and the site must be at its host's root.", file=sys.stderr)


def on_files(files: Files, config: MkDocsConfig) -> Files:
    # Of the theme's own files only its styles are used, and those are part of our bundle.
    own = [file for file in files if file.src_dir == config.docs_dir]
    for file in own:
        file.dest_uri = file.dest_uri.removeprefix(f"{DEFAULT_LANGUAGE}/")
    return Files(own)


def written_in(files: Files) -> Written:
    pages = [file.page for file in files.documentation_pages() if file.page]
    return written(
        Document(page.file.src_uri, page.meta, page.markdown or "", page.content or "", str(page.title))
        for page in pages
    )


def on_env(_: object, config: MkDocsConfig, files: Files) -> None:
    global _site
    try:
        _site = Site(config.site_url or "/", written_in(files))
    except WritingError as error:
        raise PluginError(str(error)) from error
    authored = {file.url for file in files.documentation_pages()}
    for url in _site.pages:
        if url not in authored:
            file = File.generated(config, f"{url}index.md", content="", inclusion=InclusionLevel.NOT_IN_NAV)
            Page(None, file, config)
            files.append(file)
    for path, data in _site.files.items():
        files.append(File.generated(config, path, content=data, inclusion=InclusionLevel.INCLUDED))


def on_page_context(context: dict[str, Any], page: Page, **_: object) -> dict[str, Any]:
    # The theme would make a second skip link of it.
    page.toc = TableOfContents([])
    return {**context, "frame": _site.frame(_site.pages[page.url])}


def on_template_context(context: dict[str, Any], config: MkDocsConfig, **_: object) -> dict[str, Any]:
    # A sitemap takes only whole addresses.
    listed = [_site.url + url for url in _site.listed] if config.site_url else []
    return {**context, "frame": _site.not_found_frame(), "listed_urls": listed}


def on_post_build(config: MkDocsConfig) -> None:
    _site.write_series(Path(config.site_dir))
    for_author = bool(config.extra["for_author"])
    write_service_worker(Path(config.site_dir), _site.assets, _site.written.pictures, for_author=for_author)
    write_brotli_copies(Path(config.site_dir), 0 if for_author else int(config.extra["brotli"]))
