"""The built parts, run by the worker's loader in a Python that has no other hamcore."""

import json
import marshal
import subprocess
import sys
from pathlib import Path

import pytest

from website.assets.division import Division
from website.assets.import_graph import module_name, read_module
from website.assets.python import LOADER

# Delivers the core, and then each part that the loader asks for. The bridge evaluates the request.
WORKER = """
import json, os, sys, types
sys.path.insert(0, sys.argv[1])
from loader import Loader
del sys.path[0]
files, asked = json.loads(sys.argv[2]), []
os.symlink(files["core"], "core")
loader = Loader(".")
while True:
    bridge = sys.modules["website.views.bridge"] = types.ModuleType("bridge")
    bridge.handle = lambda code: (exec(code, scope := {}), json.dumps(scope["result"]))[1]
    if (response := loader.handle(sys.argv[3])) is not None:
        break
    asked.append(loader.missing)
    os.symlink(files[loader.missing], loader.missing)
print(json.dumps([json.loads(response), asked]))
"""


@pytest.fixture
def files(site_folder):
    return {".".join(file.name.split(".")[1:-2]): str(file) for file in site_folder.glob("assets/hamcore.*.bin")}


@pytest.fixture
def run(files, tmp_path):
    def run(code):
        command = [sys.executable, "-I", "-S", "-c", WORKER, str(LOADER.parent), json.dumps(files), code]
        return json.loads(subprocess.run(command, cwd=tmp_path, stdout=subprocess.PIPE, check=True).stdout)

    return run


def test_every_formula_is_answered_from_the_core_and_its_own_language(run):
    code = """
from hamcore import catalog
from website.calculator.view import respond
requests = [dict(id=f.id, topic=f.topic, lang="fr", entries=list(f.example.items())) for f in catalog.formulas()]
result = all("data-result" in "".join(respond(request)["regions"].values()) for request in requests)
"""
    assert run(code) == [True, ["core.fr"]]


def test_the_core_has_nothing_of_other_pages(files):
    with Path(files["core"]).open("rb") as core:
        folders = {"/".join(path.split("/")[:2]) for path in marshal.load(core)}
    others = {"hamcore/study", "hamcore/asking", "hamcore/questions", "website/find", "website/tools", "website/learn"}
    assert folders & others == set()


def test_an_import_inside_a_function_or_by_name_brings_its_part_and_words(run):
    # AD211 is found among modules that are listed and imported by name.
    code = "import hamcore; result = hamcore.exam('AD211', 'en').to_dict()['explanation']"
    explanation, asked = run(code)
    assert explanation
    assert {"questions", "questions.en"} <= set(asked)
    assert "questions.fr" not in asked


def test_a_request_that_was_cut_off_leaves_nothing_half_done_and_cannot_catch_it(run):
    code = """
from hamcore import words
if not hasattr(words, "table"):
    words.table = []
    for lang in words.LANGUAGES:
        try:
            words.table.append(words.say(lang, "core.and"))
        except Exception:
            pass
result = words.table
"""
    assert run(code) == [["und", "et", "and"], ["core.de", "core.fr", "core.en"]]


def test_a_new_view_brings_its_own_parts_and_burdens_no_other(tmp_path):
    sources = {
        "website/calculator/view.py": "import hamcore.shared\ndef later():\n    import hamcore.morse.keys",
        "website/morse/view.py": "from hamcore.morse import keys\nsay(lang, f'view.keyer.{name}')",
        "website/quiz/view.py": "if TYPE_CHECKING:\n    import hamcore.morse\nsay(lang, 'hints.first')",
        "hamcore/shared.py": "say(lang, 'common.and')",
        "hamcore/morse/__init__.py": "",
        "hamcore/morse/keys.py": "from ..codes import table",
        "hamcore/codes/table.py": "words = [entry(lang, 'letters.all') for lang in LANGUAGES]",
    }
    for path, source in sources.items():
        (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / path).write_text(source)
    modules = {module_name(path): read_module(tmp_path, path) for path in sources}
    homes = {"common": "core", "view.keyer": "morse", "letters": "codes", "hints": "quiz", "unread": "other"}
    division = Division(modules, homes)
    assert {subject: division.part_of_words(subject) for subject in homes} == homes
    assert {entrance: division.needs(names) for entrance, names in division.entrances().items()} == {
        "view calculator": ({"core"}, False),
        "view morse": ({"core", "morse", "codes"}, True),
        "view quiz": ({"core", "quiz"}, False),
    }


def test_a_start_from_the_snapshot_keeps_its_loader_and_draws_other_numbers(run):
    code = """
import random, sys
first, result = sys.meta_path[0], []
for _ in range(2):
    random.seed(1)
    assert sys.modules["loader"].started(".") is first
    result.append(random.random())
"""
    (one, other), _ = run(code)
    assert one != other
