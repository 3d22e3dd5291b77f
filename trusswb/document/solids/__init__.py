"""The bars as solids."""
