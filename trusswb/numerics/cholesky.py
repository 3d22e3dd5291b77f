"""Cholesky factors of a sparse matrix, with the dense work done by LAPACK."""

from typing import Protocol

import numpy as np
from scipy import sparse

from .arrays import Array
from .band import STEP, Band
from .multifrontal import Multifrontal
from .ordering import Ordering


class Factor(Protocol):
    def solve(self, loads: Array) -> Array:
        """K⁻¹·loads, for loads of shape (unknowns, cases)."""


def factorise(matrix: sparse.csr_matrix, ordering: Ordering) -> Factor:
    """Factorise a symmetric matrix that is already in that order; `LinAlgError` if it is not positive definite."""
    entries = _upper_entries(matrix)
    if ordering.fronts:
        return Multifrontal(*entries, ordering.fronts)
    return Band(*entries, matrix.shape[0], ordering.bandwidth)


def _upper_entries(matrix: sparse.csr_matrix) -> tuple[Array, Array, Array]:
    rows = np.arange(matrix.shape[0], dtype=matrix.indices.dtype).repeat(np.diff(matrix.indptr))
    upper = (matrix.indices >= rows).nonzero()[0]
    return rows.take(upper).astype(int), matrix.indices.take(upper), matrix.data.take(upper)


def memory_needed(ordering: Ordering, unknowns: int) -> float:
    """Bytes for the factor and the largest fronts."""
    if not ordering.fronts:
        return 8.0 * unknowns * (ordering.bandwidth + STEP + 1)
    own, boundary = np.array([(front.own, len(front.boundary)) for front in ordering.fronts], float).T
    return float(8 * (own @ (own + boundary) + 6 * boundary.max() ** 2))
