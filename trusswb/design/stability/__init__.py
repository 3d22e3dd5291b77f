"""Whether the truss stands as it is built: the proof against buckling, and second-order forces."""
