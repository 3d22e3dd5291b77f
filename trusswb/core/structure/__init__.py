"""What every analysis shares: the unknowns, their equations, and the mechanisms among them."""
