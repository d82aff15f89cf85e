"""How numbers, units and formulas are written, for every kind of output."""
