"""Papers, solutions and feedback sheets."""
