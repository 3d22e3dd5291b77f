"""What the workshop gets on paper: the sheets of the drawing, and the templates."""
