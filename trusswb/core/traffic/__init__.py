"""Moving loads."""
