"""Cholesky factors of a sparse matrix, with the dense work done by LAPACK."""

from typing import Protocol

import numpy as np
from scipy import sparse
from scipy.linalg import cho_factor, cho_solve

from .arrays import Array
from .band import STEP, Band
from .blas_threads import one_thread
from .multifrontal import Multifrontal
from .ordering import Ordering

MOST_DENSE = 250  # unknowns


class Factor(Protocol):
    def solve(self, loads: Array) -> Array:
        """K⁻¹·loads, for loads of shape (unknowns, cases)."""


class Dense:
    """For a small matrix in any order. Raises `LinAlgError` unless it is positive definite."""

    def __init__(self, matrix: sparse.csr_matrix) -> None:
        with one_thread():
            self._factor = cho_factor(matrix.toarray().T, lower=True, overwrite_a=True, check_finite=False)

    def solve(self, loads: Array) -> Array:
        return cho_solve(self._factor, loads, check_finite=False)


def factorise(matrix: sparse.csr_matrix, ordering: Ordering) -> Factor:
    """Factorise a symmetric matrix that is already in that order; `LinAlgError` if it is not positive definite."""
    return factorise_upper(*_upper_entries(matrix), matrix.shape[0], ordering)


def factorise_upper(rows: Array, columns: Array, values: Array, size: int, ordering: Ordering) -> Factor:
    """Likewise, from the entries of its upper triangle, row by row."""
    if ordering.fronts:
        return Multifrontal(rows, columns, values, ordering.fronts)
    return Band(rows, columns, values, size, ordering.bandwidth)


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
