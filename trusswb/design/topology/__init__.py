"""Finding the lightest layout: the ground structure, the linear programme, and tidying the answer."""
