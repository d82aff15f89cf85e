"""Hand procedures that loop, or that several templates share."""
