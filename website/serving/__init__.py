"""The author's server behind scripts/serve. It imports nothing of the site, so no fault there can stop it."""
