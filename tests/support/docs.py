"""Written pages as MkDocs renders them with mkdocs.yml, without building a site."""

from functools import cache

from mkdocs.config import load_config
from mkdocs.structure.files import get_files
from mkdocs.structure.pages import Page

from tests.support.building import ROOT
from website.generator import hook

# What someone who knows MkDocs would put into docs/de/.
CLUB = ROOT / "tests/website/written/club"


def read_docs(folder, without=None):
    config = load_config(str(ROOT / "mkdocs.yml"), docs_dir=str(folder))
    if without:
        config.markdown_extensions.remove(without)
    files = hook.on_files(get_files(config), config)
    for file in files.documentation_pages():
        page = Page(None, file, config)
        page.read_source(config)
        page.render(config, files)
    return hook.written_in(files)


@cache
def _own_docs():
    return read_docs(ROOT / "docs")


def written_pages(lang):
    return _own_docs().of(lang)
