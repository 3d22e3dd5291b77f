"""What each code says of bolts, welds, plates and welded tubes."""
