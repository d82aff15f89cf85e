"""From typed text to values, outcomes, marks and statistics."""
