"""Tables of joints and bars, as CSV."""
