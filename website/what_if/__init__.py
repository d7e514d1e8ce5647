"""The what-if section of a formula's page."""
