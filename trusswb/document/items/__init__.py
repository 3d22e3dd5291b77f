"""One module for each thing in the tree: its properties, and what it adds to the model."""
