"""Whole jobs, from files in to files out. The public API and the commands call these."""
