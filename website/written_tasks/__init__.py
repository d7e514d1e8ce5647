"""The tasks in written pages: the `task` block, and the marking of its answers."""
