import json
import re
from html import unescape
from math import sqrt

import pytest

from hamcore.words import LANGUAGES
from tests.support.building import ROOT
from tests.support.docs import written_pages
from website.written_tasks.view import respond

# Worked out on paper, in the order of each chapter. A text is typed; a tuple holds the option to pick.
ANSWERS = {
    "ohm": ["24", "0,5 A", "14.8W", ("1.5 A",)],
    "waves": ["6 m", "0,69", "25 MHz", ("400 MHz",)],
    "powers-of-ten": ["3300", "0,08", "28,4", "6 V"],
    "rearranging": ["50", "25 W", "20 V"],
    "circuits": ["30 Ω", "1k47", "10 V", "100 Hz"],
    "aid-sheet": ["5 W", "34 V", ("90 Wh",)],
}
PREFIXES = {"m": 1e-3, "k": 1e3, "M": 1e6}


def chapter(name, lang):
    return next(page.body for page in written_pages(lang) if page.path == f"first-steps/{name}/")


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", ANSWERS)
def test_every_task_takes_its_right_answer(name, lang):
    forms = re.findall(r'data-written-task="([^"]*)"(.*?)</form>', chapter(name, lang), re.DOTALL)
    for (task, form), answer in zip(forms, ANSWERS[name], strict=True):
        offered = re.findall(r'data-option="\d"[^>]*>([^<]*)', form.replace(",", "."))
        request = {"option": offered.index(answer[0])} if offered else {"text": answer}
        assert respond({"lang": lang, "task": json.loads(unescape(task)), **request})["outcome"] == "right"
    assert not re.search(r"///|[{}$*]", re.sub(r"<script.*?</script>|<[^>]*>", "", chapter(name, lang)))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_each_chapter_ends_with_one_next_step_and_a_way_back(lang):
    steps = [re.findall(r'<a class="button button--primary"[^>]*href="~/([^"]*)"', chapter(n, lang)) for n in ANSWERS]
    assert steps == [*([f"first-steps/{name}/"] for name in list(ANSWERS)[1:]), ["practice/"]]
    assert all('href="~/learn/"' in chapter(name, lang) for name in ANSWERS)


def number(latex):
    """None for a side that has letters."""
    text = re.sub(r"\\,\\text\{([mkM]?)(?:[VAWΩs]|Hz)}", lambda unit: f"*{PREFIXES.get(unit[1], 1)}", latex)
    text = re.sub(r"\\frac\{(.*?)}\{(.*?)}", r"(\1)/(\2)", text.replace("{,}", "."))
    for old, new in {r"\cdot": "*", r"\div": "/", r"\sqrt": "√", "^": "**", "{": "(", "}": ")"}.items():
        text = text.replace(old, new)
    return None if re.search("[A-Za-z]", text) else eval(text.replace("√", "sqrt"), {"sqrt": sqrt})


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_sums_in_the_text_are_right(lang):
    text = "".join(file.read_text("utf-8") for file in (ROOT / "docs" / lang / "first-steps").iterdir())
    chains = [[number(side) for side in latex.split("=")] for latex in re.findall(r"\$+([^$]+)\$+", text)]
    sums = [known for chain in chains if len(known := [side for side in chain if side is not None]) > 1]
    assert len(sums) > 20
    for first, *others in sums:
        assert others == pytest.approx([first] * len(others))
