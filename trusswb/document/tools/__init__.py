"""What acts on a whole truss."""
