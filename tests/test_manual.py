"""The examples of the README and the manual, and the links between them."""

import doctest
import re
import shlex
import subprocess
import sys

import pytest

from hamcore.cli import main
from hamcore.words import LANGUAGES
from tests.support.building import ROOT, build_site, copy_checkout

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
        for target in re.findall(r"]\((?!https?:|~/)([^)#]+)", document.read_text("utf-8")):
            assert (document.parent / target).exists(), (document.name, target)
    readme = DOCUMENTS[0].read_text("utf-8")
    assert [document.name for document in DOCUMENTS[1:] if document.name not in readme] == []


def test_a_formula_added_by_the_manual_needs_only_its_topic_file_and_its_words(tmp_path):
    manual, checkout = ROOT / "docs/manual/adding-a-formula.md", copy_checkout(tmp_path / "checkout")
    topic = checkout / "hamcore/formulas/resistors.py"
    declaration = blocks(manual, "python")[0].removeprefix("FORMULAS = [\n")
    topic.write_text(topic.read_text("utf-8").removesuffix("]\n") + declaration, "utf-8")
    for lang in LANGUAGES:
        with (checkout / f"hamcore/words/{lang}/resistors.toml").open("a", encoding="utf-8") as words:
            words.write("\n" + blocks(manual, "toml")[0])

    site = build_site(tmp_path / "site", checkout=checkout)
    # 66 mm / √7 100 000
    assert "0,02477 mm" in (site / "formulas/skin-depth/index.html").read_text("utf-8")
    assert "formulas/skin-depth/" in (site / "fr/search.json").read_text("utf-8")
    command = [sys.executable, "-m", "pytest", "-q", "-k", "skin-depth", "--ignore=tests/browser"]
    checked = subprocess.run(command, cwd=checkout, capture_output=True, text=True, check=False)
    assert checked.returncode == 0, checked.stdout
