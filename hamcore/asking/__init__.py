"""A whole question, as it is pasted: `reading` finds what it says, and `solving` the ways to its answer."""
