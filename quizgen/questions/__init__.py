"""Templates, and the variants drawn from them."""
