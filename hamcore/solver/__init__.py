"""Formula declarations, and the solver that finds every value that follows from those given."""
