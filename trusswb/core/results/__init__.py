"""What a static analysis gives."""
