"""The truss as it is built: one model of beams in space, of which the verdict asks whether it stands."""
