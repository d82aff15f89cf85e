"""Structures and their reference solvers: numpy only, with no text, files or randomness."""
