"""The measurements. Each starts a browser with a fresh profile."""

import gzip
import itertools
import random
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from typing import NamedTuple

from playwright.sync_api import Page, Playwright, ViewportSize

from hamcore import catalog
from hamcore.calculator import Calculator, Variable
from hamcore.entries import Entries
from website.benchmark.chromium import launch_chromium
from website.benchmark.link import Host, Link, compressed

FIRST_PAGE = "formulas/resonance/?L=2,2+µH&C=56+pF"
LOOPBACK = Link("loopback")
PHONE = ViewportSize(width=390, height=844)
# The largest forms and plots among the formulas.
_TYPED_PAGES = ("resonance", "swr", "safety-distance", "cable-loss")
_KEYSTROKES = 60
_PYTHON_FILES = ("pyodide.", "stdlib.", "hamcore.", "worker.")
# `measureUserAgentSpecificMemory` needs these.
_ISOLATED = {"Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp"}
# It leaves out Python's heap, which this makes reachable.
_EXPOSE_HEAP = b"""{
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (source, imports) => {
        const made = await instantiate(source, imports);
        self.heap = made.instance.exports.memory ?? imports.env.memory;
        return made;
    };
}"""

Files = Mapping[str, bytes]


class Visit(NamedTuple):
    seconds: float
    all_bytes: int
    readable_bytes: int
    layout_shift: float


def open_probed(page: Page, url: str) -> Page:
    """Returns once it has answered."""
    page.set_default_timeout(300_000)
    page.add_init_script(path=Path(__file__).with_name("probes.js"))
    page.goto(url)
    page.evaluate("probe.firstAnswer")
    return page


@contextmanager
def tab(playwright: Playwright, host: Host, path: str, *, storing: bool) -> Iterator[Page]:
    with host, launch_chromium(playwright, "--enable-blink-features=ForceEagerMeasureMemory") as browser:
        workers = "allow" if storing else "block"
        page = browser.new_page(viewport=PHONE, service_workers=workers)  # type: ignore[arg-type]
        yield open_probed(page, host.url + path)


def first_visit(playwright: Playwright, files: Files, link: Link, path: str, *, storing: bool = True) -> Visit:
    host = Host(files, link)
    with tab(playwright, host, path, storing=storing) as page:
        milliseconds = page.evaluate("probe.firstAnswer")
        answered = (page.evaluate("performance.timeOrigin") + milliseconds) / 1000
        page.wait_for_timeout(300)
        sent = [each for each in host.sent if each.time <= answered]
        readable = [each.size for each in sent if not any(part in each.path for part in _PYTHON_FILES)]
        return Visit(milliseconds / 1000, sum(each.size for each in sent), sum(readable), page.evaluate("probe.shift"))


def next_page_seconds(playwright: Playwright, files: Files, link: Link) -> float:
    """The median over one page of each topic, none of them loaded or stored before."""
    firsts = [next(iter(catalog.formulas_of(topic))) for topic in catalog.TOPICS]
    with tab(playwright, Host(files, link), FIRST_PAGE, storing=False) as page:
        return float(median(page.evaluate("path => probe.go(path)", f"/{first}/") for first in firsts)) / 1000


def _edits(formula: Calculator, rng: random.Random) -> Iterator[list[str]]:
    """Endless new values, near the example's, for the first quantity that it has."""
    key = next(key for key in formula.example if isinstance(formula.fields[key], Variable))
    value = Entries(formula, "en", formula.example).numbers[key]
    while True:
        yield [key, f"{value * rng.uniform(0.9, 1):.4e}"]


def _start_typing(page: Page, formula: Calculator) -> None:
    """Opens the page and types its example, so that every edit has a whole answer."""
    page.evaluate("path => probe.go(path)", f"/{formula.id}/")
    for entry in formula.example.items():
        page.evaluate("entry => probe.type(...entry)", list(entry))


_TYPE_ALL = (
    "async edits => { const times = []; for (const e of edits) times.push(await probe.type(...e)); return times }"
)


def keystroke_milliseconds(playwright: Playwright, files: Files) -> dict[str, tuple[float, float]]:
    """For each page the medians until the answer is laid out, and until the frame that shows it is drawn."""
    medians, rng = {}, random.Random(1)
    with tab(playwright, Host(files, LOOPBACK), "formulas/ohms-law/", storing=False) as page:
        for formula in map(catalog.get, _TYPED_PAGES):
            _start_typing(page, formula)
            times = page.evaluate(_TYPE_ALL, list(itertools.islice(_edits(formula, rng), _KEYSTROKES)))
            medians[formula.id] = (median(pair[0] for pair in times), median(pair[1] for pair in times))
    return medians


def stored_bytes(playwright: Playwright, files: Files) -> int:
    """Everything transferred from the first request until the language works offline."""
    host = Host(files, LOOPBACK)
    with tab(playwright, host, FIRST_PAGE, storing=True) as page:
        page.wait_for_selector("html[data-offline=ready]", state="attached")
        return sum(each.size for each in host.sent)


def memory_bytes(playwright: Playwright, files: Files) -> tuple[int, int]:
    """Of the page and its worker, after 20 page changes with 500 edits and after 200 with 5000."""
    rng, formulas, readings = random.Random(2), list(catalog.formulas()), []
    rng.shuffle(formulas)
    worker = next(name for name in files if name.startswith("assets/worker."))
    files = {**files, **compressed({worker: _EXPOSE_HEAP + gzip.decompress(files[worker])})}
    with tab(playwright, Host(files, LOOPBACK, _ISOLATED), FIRST_PAGE, storing=False) as page:
        for count, formula in enumerate(itertools.islice(itertools.cycle(formulas), 200), 1):
            _start_typing(page, formula)
            page.evaluate(_TYPE_ALL, list(itertools.islice(_edits(formula, rng), 25 - len(formula.example))))
            if count in (20, 200):
                objects = page.evaluate("performance.measureUserAgentSpecificMemory().then(found => found.bytes)")
                readings.append(objects + page.workers[0].evaluate("heap.buffer.byteLength"))
    return readings[0], readings[1]
