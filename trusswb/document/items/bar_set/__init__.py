"""A bar set: a section and a material for some bars."""
