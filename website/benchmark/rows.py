"""The rows of the benchmark's table: each measure beside its target."""

import tempfile
from functools import cached_property
from pathlib import Path
from statistics import median

from playwright.sync_api import Playwright

from website.benchmark import large_inputs, later_launch, measures
from website.benchmark.link import Link, brotli_copies, compressed
from website.benchmark.measures import FIRST_PAGE, LOOPBACK, Files
from website.benchmark.sites import baseline_files, files_in, with_stock_pyodide

PHONE_LINK = Link("10 Mbit/s, 60 ms", 10, 0.06)
_FRAME_MS = 1000 / 60


def _report(measure: str, figure: str, target: str = "", met: bool | None = None) -> None:
    print(f"| {measure} | {figure} | {target} | {'' if met is None else 'met' if met else 'missed'} |", flush=True)


def _report_share(measure: str, ours: float, theirs: float, target: float) -> None:
    _report(measure, f"{ours:.3f} s of {theirs:.2f} s: {ours / theirs:.3f}", f"{target:.2f}", ours <= target * theirs)


class Rows:
    """Each public method prints the rows of its name."""

    def __init__(self, playwright: Playwright, folder: Path, runs: int) -> None:
        self._playwright, self._runs = playwright, runs
        files = files_in(folder)
        self._site, self._brotli = compressed(files), brotli_copies(files)

    @cached_property
    def _baseline(self) -> Files:
        return compressed(baseline_files())

    def _first_answers(self, link: Link, *sites: Files) -> list[float]:
        """The median of each site and then the baseline's. In turns, so that a busy moment hits all alike."""
        visits = [*((site, FIRST_PAGE) for site in sites), (self._baseline, "")]
        rounds = [
            [measures.first_visit(self._playwright, files, link, path).seconds for files, path in visits]
            for _ in range(self._runs)
        ]
        return [median(times) for times in zip(*rounds, strict=True)]

    def _times(self, link: Link, target: float) -> None:
        ours, theirs = self._first_answers(link, self._site)
        _report_share(f"first answer, {link.name}", ours, theirs, target)
        following = measures.next_page_seconds(self._playwright, self._site, link)
        _report_share(f"next page, {link.name}", following, theirs, 0.05)

    def loopback(self) -> None:
        self._times(LOOPBACK, 0.30)

    def slow(self) -> None:
        self._times(PHONE_LINK, 0.50)

    def brotli(self) -> None:
        if not self._brotli:
            raise SystemExit("This build has no .br files; unset HAMCORE_BROTLI.")
        site = self._site | self._brotli
        sent = measures.first_visit(self._playwright, site, PHONE_LINK, FIRST_PAGE, storing=False).all_bytes
        _report("bytes for the first answer, Brotli", f"{sent / 1e6:.2f} MB", "3.1 MB", sent <= 3.1e6)
        ours, theirs = self._first_answers(PHONE_LINK, site)
        _report_share(f"first answer, {PHONE_LINK.name}, Brotli", ours, theirs, 0.42)

    def launch(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            apps = (
                later_launch.store_app(self._playwright, self._site, FIRST_PAGE, Path(folder, "site")),
                later_launch.store_app(
                    self._playwright, compressed(with_stock_pyodide("bare")), "", Path(folder, "bare")
                ),
            )
            rounds = [[later_launch.launch_seconds(self._playwright, app) for app in apps] for _ in range(self._runs)]
        ours, theirs = (median(times) for times in zip(*rounds, strict=True))
        _report_share("later launch, offline, against bare Pyodide", ours, theirs, 0.5)

    def bytes(self) -> None:
        ours = measures.first_visit(self._playwright, self._site, PHONE_LINK, FIRST_PAGE, storing=False)
        theirs = measures.first_visit(self._playwright, self._baseline, LOOPBACK, "", storing=False)
        figure = f"{ours.all_bytes / 1e6:.2f} MB (baseline {theirs.all_bytes / 1e6:.2f})"
        _report("bytes for the first answer, gzip", figure, "3.9 MB", ours.all_bytes <= 3.9e6)
        _report("readable page", f"{ours.readable_bytes / 1e3:.0f} kB", "250 kB", ours.readable_bytes <= 250e3)
        example = FIRST_PAGE.partition("?")[0]
        plain = measures.first_visit(self._playwright, self._site, PHONE_LINK, example, storing=False)
        for name, visit in (("example", plain), ("link with values", ours)):
            _report(f"layout shift, {name}", f"{visit.layout_shift:.4f}", "0", visit.layout_shift == 0)

    def keystroke(self) -> None:
        for page, (laid_out, drawn) in measures.keystroke_milliseconds(self._playwright, self._site).items():
            figure = f"{laid_out:.1f} ms laid out, {drawn:.1f} ms drawn"
            _report(f"keystroke, {page}", figure, f"laid out in {_FRAME_MS:.1f} ms", laid_out <= _FRAME_MS)

    def station(self) -> None:
        small, large = large_inputs.station_seconds(self._playwright, self._site, (2, 20), self._runs)
        figure = f"{large * 1000:.0f} ms and {small * 1000:.0f} ms: {large / small:.1f} times"
        _report("station with 20 antennas and with 2", figure, "10 times", large <= 10 * small)

    def question(self) -> None:
        (start,) = self._first_answers(LOOPBACK)
        usual, longest = large_inputs.question_seconds(self._playwright, self._site, self._runs)
        _report_share("question of 300 characters", usual, start, 0.05)
        _report("2,000 characters full of numbers", f"{longest:.3f} s of {start:.2f} s: {longest / start:.3f}")

    def offline(self) -> None:
        stored = measures.stored_bytes(self._playwright, self._site)
        _report("one language stored", f"{stored / 1e6:.2f} MB", "8 MB", stored <= 8e6)

    def memory(self) -> None:
        early, late = measures.memory_bytes(self._playwright, self._site)
        figure = f"{early / 1e6:.1f} MB, then {late / 1e6:.1f} MB: {late / early - 1:+.1%}"
        _report("memory", figure, "+10 %", late <= 1.1 * early)
