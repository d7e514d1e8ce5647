"""Every module here declares patterns and their questions, and has a words file of its name under `questions/`."""
