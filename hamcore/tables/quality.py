"""Orders of magnitude of Q, from Erwin Hackl, OE5VLL, "Dezibel und Logarithmus für den Funkamateur"."""

TYPICAL_Q = {"lc-circuit": 1e2, "crystal": 1e5, "laser": 1e9, "caesium-clock": 1e13}
