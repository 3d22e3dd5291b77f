"""The dock of results, with its tables and plots."""
