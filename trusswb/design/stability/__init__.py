"""Whether the truss stands as a whole: with pins, as a frame, and out of its plane."""
