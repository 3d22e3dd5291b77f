"""Sᵀ·D·S for one sparse S and many D, each made of square blocks on its diagonal."""

from copy import copy
from functools import cached_property

import numpy as np
from scipy import sparse

from .arrays import Array, expand_ranges

MOST_TERMS = 60_000  # beyond which listing them costs more than scipy's products do


class BlockProducts:
    """In a small product most of the time goes into making matrices. There, the terms of each entry are listed once."""

    def __init__(self, factor: sparse.csr_matrix, width: int = 3) -> None:
        self.factor, self.transposed, self.width = factor, factor.T.tocsr(), width
        self._counts = np.diff(factor.indptr[::width]).astype(int)  # of the entries in each block of rows
        self._is_small = self._counts @ self._counts <= MOST_TERMS

    def __call__(self, blocks: Array) -> sparse.csr_matrix:
        if not self._is_small:
            size, width = self.factor.shape[0], self.width
            middle = sparse.csr_matrix((blocks.ravel(), self._columns, width * np.arange(size + 1)), (size, size))
            return self.transposed @ (middle @ self.factor)
        pattern, entries, weights, sources = self._terms
        product = copy(pattern)  # all share its indices, so none may be changed in place
        product.data = np.bincount(entries, weights * blocks.take(sources), pattern.nnz).astype(float, copy=False)
        return product

    @cached_property
    def _columns(self) -> Array:
        return (self.width * np.arange(len(self._counts))[:, None] + np.tile(np.arange(self.width), self.width)).ravel()

    @cached_property
    def _terms(self) -> tuple[sparse.csr_matrix, Array, Array, Array]:
        """The product's pattern; and for each term its entry there, its weight, and its entry in D."""
        factor, width, size = self.factor, self.width, self.factor.shape[1]
        rows = np.arange(factor.shape[0]).repeat(np.diff(factor.indptr))
        partners, firsts = self._counts[rows // width], factor.indptr[rows // width * width]
        left, right = np.arange(len(rows)).repeat(partners), expand_ranges(firsts, partners)
        keys, entries = np.unique(factor.indices[left] * np.int64(size) + factor.indices[right], return_inverse=True)
        starts = np.searchsorted(keys, size * np.arange(size + 1))
        pattern = sparse.csr_matrix((np.ones(len(keys)), keys % max(size, 1), starts), (size, size))
        return pattern, entries, factor.data[left] * factor.data[right], width * rows[left] + rows[right] % width


def plus(matrix: sparse.csr_matrix, other: sparse.csr_matrix, factor: float) -> sparse.csr_matrix:
    """With `factor` times the other."""
    scaled = copy(other)  # which is quicker than scipy's own product
    scaled.data = factor * other.data
    return (matrix + scaled).tocsr()
