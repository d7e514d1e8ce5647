"""What every view is made with, at build time and in the worker."""
