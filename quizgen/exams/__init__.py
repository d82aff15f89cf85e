"""Banks, rosters, a paper for each student, and the key."""
