"""Input decks of Abaqus and CalculiX."""
