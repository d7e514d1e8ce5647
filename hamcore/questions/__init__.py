"""The calculations of the German exam catalogue, worked out. Only numbers and figures are the catalogue's."""

# A number's first letter: the technical questions of the three classes, then operating and regulations.
GROUPS = "NEABV"
