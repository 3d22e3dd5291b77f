"""Models in files, one package for each format."""
