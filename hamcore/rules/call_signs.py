"""The German call-sign plan, in the version of the exam aids."""

from typing import NamedTuple

from hamcore.rules.source import Source

SOURCE = Source("Bundesnetzagentur", "Rufzeichenplan für den Amateurfunkdienst, Verfügung 61/2024", "2024-06-24")
USES = ("PZ", "KS", "RL", "FB", "SZ", "AB", "KSB", "KSO")


class Series(NamedTuple):
    """From `first` to `last`, each a prefix and a digit. Existing call signs may still have a use in `phasing_out`."""

    first: str
    last: str
    licence: str
    uses: tuple[str, ...]
    phasing_out: tuple[str, ...]
    exterritorial: bool

    @property
    def name(self) -> str:
        return self.first if self.first == self.last else f"{self.first}–{self.last}"


def _series(names: str, licence: str, uses: str, phasing_out: str = "", *, exterritorial: bool = False) -> Series:
    return Series(names[:3], names[-3:], licence, tuple(uses.split()), tuple(phasing_out.split()), exterritorial)


# No. 1: suffixes of two or three letters.
STANDARD_SERIES = (
    _series("DA0", "A", "KS"),
    _series("DA1", "A", "PZ"),
    _series("DA2", "A", "PZ"),
    _series("DA4", "E", "SZ"),
    _series("DA5", "A", "SZ"),
    _series("DA6", "E", "PZ"),
    _series("DA7", "E", "KS"),
    _series("DA8", "N", "KS"),
    _series("DB0", "A", "RL FB", "KS"),
    _series("DB1-DB9", "A", "PZ"),
    _series("DC0-DC9", "A", "PZ", "KS"),
    _series("DD0-DD9", "A", "PZ", "KS"),
    _series("DF0", "A", "KS", "RL FB"),
    _series("DF1-DF9", "A", "PZ"),
    _series("DG0-DG9", "A", "PZ", "KS"),
    _series("DH0-DH9", "A", "PZ", "KS"),
    _series("DJ0-DJ9", "A", "PZ"),
    _series("DK0", "A", "KS", "RL FB"),
    _series("DK1-DK9", "A", "PZ"),
    _series("DL0", "A", "KS", "RL FB"),
    _series("DL1-DL9", "A", "PZ"),
    _series("DM0", "A", "RL FB"),
    _series("DM1-DM9", "A", "PZ"),
    _series("DN0", "E", "KS", "KS"),
    _series("DN1-DN6", "A", "AB", "AB"),
    _series("DN7-DN8", "E", "AB", "AB"),
    _series("DN9", "N", "PZ"),
    _series("DO0", "E", "RL FB", "KS"),
    _series("DO1-DO9", "E", "PZ"),
    _series("DP0-DP1", "A", "KS RL FB SZ", exterritorial=True),
    _series("DP2", "E", "KS RL FB SZ", exterritorial=True),
    _series("DP8", "N", "KS RL FB SZ", exterritorial=True),
    _series("DR1", "A", "KSB"),
    _series("DR2", "E", "KSB"),
    _series("DR3", "N", "KSB"),
    _series("DR4", "A", "KSO"),
    _series("DR5", "E", "KSO"),
    _series("DR6", "N", "KSO"),
)

# No. 2 and 3: club stations with a suffix of one letter, or of four to seven characters.
CLUB_SERIES = (
    _series("DA0", "A", "KS"),
    _series("DA1", "A", "KS"),
    _series("DA2-DA3", "A", "KS"),
    _series("DA4", "E", "SZ"),
    _series("DA5", "A", "SZ"),
    _series("DA6", "E", "KS"),
    _series("DA7", "E", "KS"),
    _series("DA8", "N", "KS"),
    _series("DA9", "E", "KS"),
    _series("DB0-DD9", "A", "KS"),
    _series("DF0-DH9", "A", "KS"),
    _series("DJ0-DM9", "A", "KS"),
    _series("DN0", "E", "KS"),
    _series("DO0-DO9", "E", "KS"),
    _series("DP0-DP1", "A", "KS", exterritorial=True),
    _series("DP2", "E", "KS", exterritorial=True),
    _series("DP3-DP7", "A", "KS"),
    _series("DP8", "N", "KS", exterritorial=True),
    _series("DP9", "A", "KS"),
    _series("DQ0-DR9", "A", "KS"),
)

# Germany has DA to DR, and gives amateurs all but these.
UNUSED_PREFIXES = ("DE", "DI")
# No. 5: the class that each guest prefix stands for.
GUEST_PREFIXES = {"DL": "A", "DO": "E"}
# No. 6.
FOX_HUNT_IDENTIFIERS = ("MO", "MOE", "MOI", "MOS", "MOH", "MO5")
# No. 7: distress, urgency and safety signals, and the Q codes from QOA to QUZ.
FORBIDDEN_GROUPS = ("SOS", "XXX", "TTT", "YYY", "DDD", "JJJ", "MAYDAY", "PAN", "Q[O-U][A-Z]")
# No. 8.
FIVE_YEAR_USES = ("RL", "FB", "SZ")
# No. 9 to 11, in the order in which they are written.
PLACE_ADDITIONS = ("p", "m", "mm", "am")
ADDITIONS = ("T", "R", *PLACE_ADDITIONS)
# No. 10. All the others may be added.
COMPULSORY_ADDITIONS = ("T",)
# AFuV § 12.
TRAINING_CLASSES = ("A", "E")
