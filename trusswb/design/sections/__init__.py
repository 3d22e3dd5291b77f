"""Cross-sections: their shapes, what follows from them, and the catalogue."""
