"""Prints each measure beside its target, as a Markdown table."""

import argparse
import os
import platform
from pathlib import Path

from playwright.sync_api import sync_playwright

from website.benchmark.chromium import launch_chromium
from website.benchmark.rows import Rows
from website.benchmark.wide_font import hide_installed_fonts

PARTS = [name for name in vars(Rows) if not name.startswith("_")]


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench")
    parser.add_argument("site", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--runs", type=int, default=5, help="runs for each median")
    parser.add_argument("--only", nargs="+", choices=[*PARTS, "time"], default=PARTS, help="time is loopback and slow")
    options = parser.parse_args()
    chosen = {*options.only, *(("loopback", "slow") if "time" in options.only else ())}
    hide_installed_fonts()
    with sync_playwright() as playwright:
        rows = Rows(playwright, options.site, options.runs)
        with launch_chromium(playwright) as browser:
            print(f"Chromium {browser.version}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
        print("| measure | figure | target | |\n|---|---|---|---|")
        for part in PARTS:
            if part in chosen:
                getattr(rows, part)()


main()
