"""A large station and long questions, answered by a Python that is running. No two runs have the same figures."""

from statistics import median
from urllib.parse import urlencode

from playwright.sync_api import Playwright

from website.benchmark.link import Host
from website.benchmark.measures import LOOPBACK, Files, tab

# 300 characters, with a number of two digits in its slot.
_QUESTION = (
    "Für den Fieldday baut eine Gruppe ihre Station auf einer Wiese auf. Der Sender liefert {} W an ein Koaxialkabel "
    "mit 1,5 dB Dämpfung, das zu einer Richtantenne mit einem Gewinn von 7,5 dBd führt. Gefunkt wird den ganzen Tag "
    "auf 144,3 MHz. Wie groß ist die äquivalente isotrope Strahlungsleistung EIRP?"
)
_LONGEST_QUESTION = 2000
_UNITS = ("V", "mA", "kΩ", "W", "MHz", "pF", "µH", "dB", "m")


def station_link(antennas: int, run: int) -> str:
    pairs = {"v": "1", "country": "de", "licence": "A"}
    for number in range(1, antennas + 1):
        power = f"{100 + 10 * antennas + number},{run:02}1 W"
        own = {"bands": "40 m;20 m;10 m", "g_i": "2,15 dBi", "P_tx": power, "a_cable": "1 dB", "distance": "12 m"}
        pairs |= {f"{number}.{key}": text for key, text in own.items()}
    return "?" + urlencode(pairs | {"antennas": str(antennas)})


def station_seconds(playwright: Playwright, files: Files, sizes: tuple[int, ...], runs: int) -> list[float]:
    """For each number of antennas, from following the station's link until its sheet is laid out."""
    with tab(playwright, Host(files, LOOPBACK), "station/" + station_link(1, 0), storing=False) as page:

        def seconds(antennas: int, run: int) -> float:
            milliseconds: float = page.evaluate("link => probe.follow(link)", station_link(antennas, run))
            if page.locator("[data-sections] > section").count() != antennas:
                raise RuntimeError(f"the station does not show {antennas} antennas")
            return milliseconds / 1000

        rounds = [[seconds(antennas, run) for antennas in sizes] for run in range(runs)]
    return [median(times) for times in zip(*rounds, strict=True)]


def question(run: int) -> str:
    return _QUESTION.format(10 + run % 90)


def numbers(run: int) -> str:
    values = (f"{11 + run + 7 * count} {_UNITS[count % len(_UNITS)]}" for count in range(_LONGEST_QUESTION))
    asked = ". Wie groß ist die Leistung?"
    return ", ".join(values)[: _LONGEST_QUESTION - len(asked)] + asked


def question_seconds(playwright: Playwright, files: Files, runs: int) -> tuple[float, float]:
    """From pasting a question until its answer is laid out, and the same for the longest text, full of numbers."""
    with tab(playwright, Host(files, LOOPBACK), "find/", storing=False) as page:
        # So that the rest of Python's parts has arrived, as it has by the time someone pastes.
        page.wait_for_timeout(1000)
        usual, longest = (
            median(page.evaluate("text => probe.type('text', text)", text(run))[0] for run in range(runs)) / 1000
            for text in (question, numbers)
        )
    return usual, longest
