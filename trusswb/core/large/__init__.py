"""Equilibrium in the deformed shape."""
