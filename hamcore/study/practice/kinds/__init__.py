"""Tasks of an exam question's kind: its pattern, worked with other figures."""
