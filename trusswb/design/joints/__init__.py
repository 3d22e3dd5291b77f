"""The one layout of each joint. The checks measure it, and the workshop cuts it."""
