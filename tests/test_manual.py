"""The examples of the README and the manual, and the links between them."""

import doctest
import json
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from hamcore.cli import main
from hamcore.words import LANGUAGES
from tests.support.building import ROOT, build_site, copy_checkout
from tests.support.docs import CLUB, read_docs

DOCUMENTS = [ROOT / "README.md", *sorted((ROOT / "docs/manual").glob("*.md"))]


def blocks(document, language):
    return re.findall(rf"```{language}\n(.*?)```", document.read_text("utf-8"), re.DOTALL)


def having(language):
    return pytest.mark.parametrize("document", [d for d in DOCUMENTS if blocks(d, language)], ids=lambda d: d.name)


@having("pycon")
def test_python_examples(document):
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks(document, "pycon")), {}, document.name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert (failed, bool(attempted)) == (0, True)


@having("console")
def test_command_examples(document, capsys):
    for block in blocks(document, "console"):
        for command, printed in re.findall(r"\$ hamcore (.*)\n([^$]*)", block):
            assert main(shlex.split(command)) == 0
            assert capsys.readouterr().out.strip() == printed.strip()


def test_links_lead_somewhere_and_the_readme_lists_the_manual():
    for document in DOCUMENTS:
        prose = re.sub(r"```.*?```", "", document.read_text("utf-8"), flags=re.DOTALL)
        for target in re.findall(r"]\((?!https?:|~/)([^)#]+)", prose):
            assert (document.parent / target).exists(), (document.name, target)
    readme = DOCUMENTS[0].read_text("utf-8")
    assert [document.name for document in DOCUMENTS[1:] if document.name not in readme] == []


def test_the_manuals_written_page(tmp_path):
    (tmp_path / "en").mkdir()
    (tmp_path / "en/club.md").write_text(blocks(ROOT / "docs/manual/written-pages.md", "markdown")[0], "utf-8")
    (page,) = read_docs(tmp_path).pages
    assert (page.title, 'data-result="f0"' in page.body) == ("Our club", True)


def check_the_club_page(site):
    def read(name):
        return (site / name).read_text("utf-8")

    page = read("club/index.html")
    # 1 / (2π √(2.2 µH · 56 pF))
    assert "14,34" in page
    assert "<title>Unser Klub – hamcore</title>" in page
    assert re.findall(r'href="([^"]*)" hreflang', page) == ["../club/", "../fr/", "../en/"]
    assert 'rel="alternate"' not in page
    assert 'href="../../club/"' in read("formulas/swr/index.html")
    assert "club/" not in read("fr/index.html") + read("fr/search.json")
    assert "Gewitter" in next(entry for entry in json.loads(read("search.json")) if entry[0] == "club/")[4]
    assert re.findall(r"org/([\w/]*club/)", read("sitemap.xml")) == ["club/"]
    inventory, _ = json.JSONDecoder().raw_decode(read("sw.js").removeprefix("self.inventory="))
    assert {"club/", "mast.svg"} <= set(inventory["languages"]["de"]["files"])
    assert ".admonition.warning" in read(inventory["paths"]["site.css"])
    assert not {"manual", "de"} & {path.name for path in site.iterdir()}


# One test for all three, because each would need a build of its own.
def test_a_formula_a_tool_and_a_page_need_only_what_the_manual_shows(tmp_path):
    manual, checkout = ROOT / "docs/manual/adding-a-formula.md", copy_checkout(tmp_path / "checkout")
    topic = checkout / "hamcore/formulas/resistors.py"
    declaration = blocks(manual, "python")[0].removeprefix("FORMULAS = [\n")
    topic.write_text(topic.read_text("utf-8").removesuffix("]\n") + declaration, "utf-8")
    for lang in LANGUAGES:
        with (checkout / f"hamcore/words/{lang}/resistors.toml").open("a", encoding="utf-8") as words:
            words.write("\n" + blocks(manual, "toml")[0])
    tools = ROOT / "docs/manual/tools.md"
    (checkout / "hamcore/tools/workshop/guy_wire.py").write_text(blocks(tools, "python")[0], "utf-8")
    for lang in LANGUAGES:
        (checkout / f"hamcore/words/{lang}/guy_wire.toml").write_text(blocks(tools, "toml")[0], "utf-8")
    shutil.copytree(CLUB, checkout / "docs/de", dirs_exist_ok=True)

    site = build_site(tmp_path / "site", checkout=checkout)
    check_the_club_page(site)
    assert 'data-result="l" data-value="10' in (site / "tools/guy-wire/index.html").read_text("utf-8")
    # 66 mm / √7 100 000
    assert "0,02477 mm" in (site / "formulas/skin-depth/index.html").read_text("utf-8")
    assert "formulas/skin-depth/" in (site / "fr/search.json").read_text("utf-8")
    asking = [sys.executable, "-m", "hamcore", "ask", "What is the penetration at 7.1 MHz?"]
    asked = subprocess.run(asking, cwd=checkout, capture_output=True, text=True, check=True)
    assert asked.stdout.startswith("0.02477 mm")
    command = [sys.executable, "-m", "pytest", "-q", "-k", "skin-depth", "--ignore=tests/browser"]
    checked = subprocess.run(command, cwd=checkout, capture_output=True, text=True, check=False)
    assert checked.returncode == 0, checked.stdout
