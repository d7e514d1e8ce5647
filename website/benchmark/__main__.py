"""Prints each measure beside its target, as a Markdown table."""

import argparse
import os
import platform
from pathlib import Path
from statistics import median

from playwright.sync_api import Playwright, sync_playwright

from website.benchmark import measures
from website.benchmark.chromium import launch_chromium
from website.benchmark.link import Link, compressed
from website.benchmark.measures import FIRST_PAGE, LOOPBACK, Files
from website.benchmark.sites import baseline_files, files_in
from website.benchmark.wide_font import hide_installed_fonts

PHONE_LINK = Link("10 Mbit/s, 60 ms", 10, 0.06)
PARTS = ("time", "bytes", "keystroke", "offline", "memory")


def report(measure: str, figure: str, target: str = "", met: bool | None = None) -> None:
    print(f"| {measure} | {figure} | {target} | {'' if met is None else 'met' if met else 'missed'} |", flush=True)


def report_times(playwright: Playwright, site: Files, baseline: Files, link: Link, runs: int) -> None:
    # In turns, so that a busy moment hits both alike.
    pairs = [
        (measures.first_visit(playwright, site, link, FIRST_PAGE), measures.first_visit(playwright, baseline, link, ""))
        for _ in range(runs)
    ]
    ours, theirs = (median(visit.seconds for visit in visits) for visits in zip(*pairs, strict=True))
    figure = f"{ours:.2f} s of {theirs:.2f} s: {ours / theirs:.2f}"
    report(f"first answer, {link.name}", figure, "0.40", ours <= 0.4 * theirs)
    following = measures.next_page_seconds(playwright, site, link)
    figure = f"{following * 1000:.0f} ms: {following / theirs:.3f}"
    report(f"next page, {link.name}", figure, "0.05", following <= 0.05 * theirs)


def report_bytes(playwright: Playwright, site: Files, baseline: Files) -> None:
    ours = measures.first_visit(playwright, site, PHONE_LINK, FIRST_PAGE, storing=False)
    theirs = measures.first_visit(playwright, baseline, LOOPBACK, "", storing=False)
    figure = f"{ours.all_bytes / 1e6:.2f} MB (baseline {theirs.all_bytes / 1e6:.2f})"
    report("bytes for the first answer", figure, "4.9 MB", ours.all_bytes <= 4.9e6)
    report("readable page", f"{ours.readable_bytes / 1e3:.0f} kB", "250 kB", ours.readable_bytes <= 250e3)
    plain = measures.first_visit(playwright, site, PHONE_LINK, FIRST_PAGE.partition("?")[0], storing=False)
    for name, visit in (("example", plain), ("link with values", ours)):
        report(f"layout shift, {name}", f"{visit.layout_shift:.4f}", "0", visit.layout_shift == 0)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench")
    parser.add_argument("site", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--runs", type=int, default=5, help="first visits for each median")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    options = parser.parse_args()
    site, baseline = compressed(files_in(options.site)), compressed(baseline_files())
    hide_installed_fonts()
    with sync_playwright() as playwright:
        with launch_chromium(playwright) as browser:
            print(f"Chromium {browser.version}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
        print("| measure | figure | target | |\n|---|---|---|---|")
        if "time" in options.only:
            for link in (LOOPBACK, PHONE_LINK):
                report_times(playwright, site, baseline, link, options.runs)
        if "bytes" in options.only:
            report_bytes(playwright, site, baseline)
        if "keystroke" in options.only:
            for page, (laid_out, drawn) in measures.keystroke_milliseconds(playwright, site).items():
                figure = f"{laid_out:.1f} ms laid out, {drawn:.1f} ms drawn"
                report(f"keystroke, {page}", figure, "16 ms", drawn <= 16)
        if "offline" in options.only:
            stored = measures.stored_bytes(playwright, site)
            report("one language stored", f"{stored / 1e6:.2f} MB", "8 MB", stored <= 8e6)
        if "memory" in options.only:
            early, late = measures.memory_bytes(playwright, site)
            figure = f"{early / 1e6:.1f} MB, then {late / 1e6:.1f} MB: {late / early - 1:+.1%}"
            report("memory", figure, "+10 %", late <= 1.1 * early)


main()
