"""The largest roots μ of A·φ = μ·K·φ, for positive definite K. A is symmetric, and may be singular or indefinite."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import eigh

from .arrays import Array, largest
from .blas_threads import one_thread
from .cholesky import MOST_DENSE, Factor

MOST_LOCAL = 700
TOLERANCE = 1e-6  # of a residual against its root, whose own error is about the square of that


class Roots(NamedTuple):
    values: Array  # descending
    vectors: Array  # as columns, with φᵀ·K·φ = 1
    converged: Array


def largest_roots(
    other: sparse.csr_matrix,
    stiffness: sparse.csr_matrix,
    factor: Factor,
    count: int,
    rounds: int,
    start: Array | None = None,
    step: Callable[[], None] = lambda: None,
    tolerance: float = TOLERANCE,
) -> Roots:
    """Block Lanczos, grown by the residuals of the Ritz pairs. The block is as wide as `count`, so no copy of a
    multiple root is lost. A Ritz value never exceeds the root that it stands for, converged or not.
    """
    size = stiffness.shape[0]
    count = min(count, size)
    with one_thread():
        if size <= max(MOST_DENSE if start is None else MOST_DENSE // 3, 4 * count):
            wanted = size - count, size - 1
            values, vectors = eigh(other.toarray(), stiffness.toarray(), subset_by_index=wanted, check_finite=False)
            return Roots(values[::-1], vectors[:, ::-1], np.ones(count, bool))
        space = _Space(other, stiffness, min(max(7 * count, 40), size))
        fresh = factor.solve(other @ np.random.default_rng(0).standard_normal((size, count)))
        space.extend(fresh if start is None else np.hstack([start, fresh]))
        for _ in range(rounds):
            step()
            values, vectors = space.ritz_pairs(count)
            residuals = other @ vectors - stiffness @ vectors * values
            allowed = (tolerance * np.maximum(np.abs(values), 1e-7 * largest(values))) ** 2
            corrections = factor.solve(residuals)
            converged = np.einsum("ij,ij->j", residuals, corrections) <= allowed
            if converged.all() or not space.extend(corrections[:, ~converged]):
                return Roots(values, vectors, np.ones(len(values), bool))
        return Roots(values, vectors, converged)


def local_mode(other: sparse.csr_matrix, stiffness: sparse.csr_matrix) -> Array:
    """The first mode of the unknowns round the softest one, with all others held. Large trusses often buckle so."""
    near = np.array([(other.diagonal() / stiffness.diagonal()).argmax()])
    while len(near) < len(wider := np.union1d(near, stiffness[near].indices)) <= MOST_LOCAL:
        near = wider
    parts, last = (each[near][:, near].toarray() for each in (other, stiffness)), len(near) - 1
    mode = np.zeros((stiffness.shape[0], 1))
    with one_thread():
        mode[near] = eigh(*parts, subset_by_index=(last, last), check_finite=False)[1]
    return mode


class _Space:
    """A basis that is orthonormal in K, as rows, and A in that basis."""

    def __init__(self, other: sparse.csr_matrix, stiffness: sparse.csr_matrix, room: int) -> None:
        self.other, self.stiffness = other, stiffness
        self.basis, self.reduced, self.used = np.empty((room, other.shape[0])), np.zeros((room, room)), 0

    def ritz_pairs(self, count: int) -> tuple[Array, Array]:
        values, mixes = np.linalg.eigh(self.reduced[: self.used, : self.used])
        return values[::-1][:count], self.basis[: self.used].T @ np.ascontiguousarray(mixes[:, ::-1][:, :count])

    def extend(self, columns: Array) -> bool:
        """Returns whether they held anything new."""
        if self.used + columns.shape[1] > len(self.basis):
            values, vectors = self.ritz_pairs(len(self.basis) // 2)
            self.used = len(values)
            self.basis[: self.used], self.reduced[: self.used, : self.used] = vectors.T, np.diag(values)
        known = self.basis[: self.used]
        for _ in range(2):  # the second pass removes what round-off left after the first
            pushed = self.stiffness @ columns
            sizes = np.sqrt(np.maximum(np.einsum("ij,ij->j", columns, pushed), 1e-300))
            overlap = known @ pushed
            weights, mixes = np.linalg.eigh((columns.T @ pushed - overlap.T @ overlap) / np.outer(sizes, sizes))
            new = weights > 1e-13
            columns = (columns - known.T @ overlap) @ (mixes[:, new] / np.sqrt(weights[new]) / sizes[:, None])
            if not new.any() or weights[new].min() > 0.01:
                break
        old, self.used = self.used, self.used + columns.shape[1]
        self.basis[old : self.used] = columns.T
        block = self.basis[: self.used] @ (self.other @ columns)
        self.reduced[: self.used, old : self.used], self.reduced[old : self.used, : self.used] = block, block.T
        return self.used > old
