"""Finding the lightest sections."""
