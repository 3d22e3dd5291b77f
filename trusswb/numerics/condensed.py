"""Cholesky for a matrix whose last unknowns fall into small blocks that touch no other block. Those go first."""

import numpy as np
from scipy import sparse

from .arrays import Array
from .cholesky import factorise
from .ordering import Ordering


def block_diagonal(blocks: Array) -> sparse.csr_matrix:
    """From (count, size, size)."""
    count, size, _ = blocks.shape
    columns = (size * np.arange(count)[:, None] + np.tile(np.arange(size), size)).ravel()
    matrix = sparse.csr_matrix((blocks.ravel(), columns, size * np.arange(count * size + 1)), (count * size,) * 2)
    matrix.eliminate_zeros()
    return matrix


class Condensed:
    """`ordering` is of the first `outer` unknowns. Raises `LinAlgError` unless the matrix is positive definite."""

    def __init__(self, matrix: sparse.csr_matrix, outer: int, block: int, ordering: Ordering) -> None:
        below = matrix[outer:]
        inner = below[:, outer:].tocoo()
        blocks = np.zeros((inner.shape[0] // block, block, block))
        blocks[inner.row // block, inner.row % block, inner.col % block] = inner.data
        np.linalg.cholesky(blocks)  # which is the test
        self.outer, self.inverse, coupling = outer, block_diagonal(np.linalg.inv(blocks)), below[:, :outer]
        self.following = self.inverse @ coupling
        self.passing = self.following.T.tocsr()
        self.factor = factorise((matrix[:outer, :outer] - self.passing @ coupling).tocsr(), ordering)

    def solve(self, loads: Array) -> Array:
        outer = self.factor.solve(loads[: self.outer] - self.passing @ loads[self.outer :])
        return np.vstack([outer, self.inverse @ loads[self.outer :] - self.following @ outer])
