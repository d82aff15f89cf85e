"""Question exports and gradebook files for learning management systems."""
