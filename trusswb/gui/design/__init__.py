"""The dock for the design loop: sliders, variants, and what the truss can carry."""
