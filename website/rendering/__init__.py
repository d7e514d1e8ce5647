"""What every page is made with at build time."""
