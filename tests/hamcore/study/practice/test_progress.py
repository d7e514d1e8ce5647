import json
from collections import Counter
from pathlib import Path
from random import Random

import pytest

from hamcore import catalog
from hamcore.study.practice.progress import Progress, Standing, Unreadable
from hamcore.study.practice.schedule import next_formula

SAMPLE = Path(__file__).with_name("progress-version-1.json").read_text("utf-8")


def changed(**keys):
    return json.dumps(json.loads(SAMPLE) | keys).encode()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_version_1_is_read_as_editors_save_it(encoding):
    text = json.dumps(json.loads(SAMPLE), indent=2).replace("\n", "\r\n")
    progress = Progress.from_file(text.encode(encoding))
    assert (progress.answers, progress.standing("resonance")) == (9, Standing(right=1, wrong=3, level=0, due=12))


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"", "damaged"),
        (SAMPLE.encode()[:100], "damaged"),
        (SAMPLE.encode("utf-16")[:-1], "damaged"),
        (b"\x89PNG\r\n\x1a\n", "damaged"),
        (b"[" * 100_000, "damaged"),
        (changed(answers=-1), "damaged"),
        (changed(version=True), "damaged"),
        (changed(formulas=[]), "damaged"),
        (changed(formulas={"swr": {"right": 1}}), "damaged"),
        (changed(formulas={"swr": {"right": 1, "wrong": 0, "level": 5, "due": 1}}), "damaged"),
        (changed(formulas={"swr": {"right": float("nan"), "wrong": 0, "level": 1, "due": 1}}), "damaged"),
        (b"null", "foreign"),
        (b'{"version": 1, "theme": "dark"}', "foreign"),
        (changed(version=2, formulas="anything"), "newer"),
        (SAMPLE.encode() + b" " * 500_000, "too-large"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_other_files_are_refused(data, code):
    with pytest.raises(Unreadable) as refusal:
        Progress.from_file(data)
    assert refusal.value.code == code


def test_what_this_release_does_not_know_is_kept():
    before = json.loads(SAMPLE) | {"note": "mine"}
    before["formulas"]["swr"]["seen"] = 5
    progress = Progress(json.dumps(before))
    progress.record("swr", "a task", right=True)
    after = json.loads(progress.text)
    assert (after["note"], after["formulas"]["a-later-formula"]) == ("mine", before["formulas"]["a-later-formula"])
    assert after["formulas"]["swr"] == {"right": 2, "wrong": 0, "level": 3, "due": 130, "seen": 5}


def test_only_the_first_answer_counts_and_a_hint_does_not_promote():
    progress = Progress()
    progress.record("swr", "first", right=False)
    progress.record("swr", "first", right=True)
    assert progress.standing("swr") == Standing(right=0, wrong=1, level=0, due=4)
    progress.record("swr", "second", right=True, helped=True)
    assert progress.standing("swr") == Standing(right=1, wrong=1, level=0, due=5)


def test_a_weak_formula_comes_back_sooner_and_the_others_still_come():
    formulas, progress, rng, asked = list(catalog.formulas()), Progress(), Random(1), [""]
    progress.record("swr", "", right=False)
    for number in range(400):
        asked.append(next_formula(formulas, progress, rng, asked[-1]).id)
        progress.record(asked[-1], str(number), right=asked[-1] != "swr")
    (weakest, often), (_, next_most) = Counter(asked).most_common(2)
    assert weakest == "swr" and often > 10 * next_most
    assert "swr" in asked[:10]
    assert set(asked[1:]) == {formula.id for formula in formulas}
    assert all(asked[index] != asked[index + 1] for index in range(400))
