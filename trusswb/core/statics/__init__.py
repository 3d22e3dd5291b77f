"""Linear statics, with one-way bars and gaps."""
