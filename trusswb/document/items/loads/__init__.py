"""A load. Each module in `kinds` is one kind of it."""
