"""The inductance factors of the usual toroids. A core is listed only where two sources give the same figure.

Iron powder: Extreme Electronics, "Ferrite and Iron Toroid Information", against PA3BYB, "Toroid Cores" (up to T94)
and catzco.com, "Toroid notes". Ferrite 61: Extreme Electronics against VK6YSF, "Toroidal Ferrite Core Inductor Design".
Ferrite 43: KE9ESU, "Balun & Unun Designer", which quotes Fair-Rite's data sheets, against the open-source "Toroid
turn / wire / saturation calculator". For 43 the two web pages give up to 20 % more, and differ from each other.
"""

# In nH, by material and size.
_NANOHENRIES: dict[str, dict[str, float]] = {
    "2": {"t37": 4, "t44": 5.2, "t50": 4.9, "t68": 5.7, "t80": 5.5, "t94": 8.4, "t106": 13.5, "t130": 11, "t200": 12},
    "6": {"t37": 3, "t44": 4.2, "t50": 4, "t68": 4.7, "t80": 4.5, "t94": 7, "t106": 11.6, "t130": 9.6, "t200": 10},
    "10": {"t37": 2.5, "t50": 3.1, "t68": 3.2},
    "43": {"ft37": 350, "ft82": 470, "ft114": 510, "ft140": 885, "ft240": 1075},
    "61": {"ft37": 55.3, "ft50": 68, "ft114": 79.3, "ft140": 140, "ft240": 173},
}
# In H, by the name in lower case: t50-2.
INDUCTANCE_FACTORS = {
    f"{size}-{material}": value / 1e9 for material, sizes in _NANOHENRIES.items() for size, value in sizes.items()
}
