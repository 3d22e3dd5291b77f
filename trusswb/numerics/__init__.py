"""Sparse factors, orderings, eigenvalues, polynomials and neighbours. Nothing here knows a truss."""
