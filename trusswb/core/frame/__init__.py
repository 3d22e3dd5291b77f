"""Joints as built: which bar ends turn together, and the bending that follows."""
