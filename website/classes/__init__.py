"""The licence class: choosing it, and the lists that follow it."""
