"""A symmetric matrix that is kept as the blocks of its elements, whose private unknowns are condensed one by one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from .arrays import Array
from .cholesky import Factor, factorise_upper
from .ordering import Ordering


class _Part:
    """Some rows and columns of each block, with zeros where an element does not have that slot of that kind."""

    def __init__(self, rows: Array, columns: Array, has_row: Array, has_column: Array, slots: int) -> None:
        self.places = (slots * rows[:, None] + columns).ravel()
        self.mask = has_row[:, :, None] & has_column[:, None]
        self.is_whole = bool(self.mask.all())

    def of(self, blocks: Array) -> Array:
        found = blocks.reshape(len(blocks), -1).take(self.places, axis=1).reshape(self.mask.shape)
        return found if self.is_whole else found * self.mask


class Pattern:
    """`index` (m, slots) has the unknown of each slot. The first `shared` are in the order of `ordering`.

    A link adds c·r·rᵀ between shared unknowns, where r is its row of `links`.
    """

    def __init__(self, index: Array, shared: int, ordering: Ordering, link_index: Array, link_rows: Array) -> None:
        self.index, self.shared, self.size, self.ordering = index, shared, int(index.max()) + 1, ordering
        is_private = index >= shared
        self.inner, self.outer = is_private.any(axis=0).nonzero()[0], (~is_private).any(axis=0).nonzero()[0]
        self.is_inner, self.is_outer = is_private[:, self.inner], ~is_private[:, self.outer]
        self.private_part = _Part(self.inner, self.inner, self.is_inner, self.is_inner, index.shape[1])
        self.coupling_part = _Part(self.inner, self.outer, self.is_inner, self.is_outer, index.shape[1])
        self.shared_part = _Part(self.outer, self.outer, self.is_outer, self.is_outer, index.shape[1])
        self.idle = np.eye(len(self.inner)) * ~self.is_inner[:, None]  # stands in where a slot is not private
        self.inner_index, self.outer_index = index[:, self.inner], index[:, self.outer]
        self.gather = _rows(index.reshape(-1, 1), np.ones((index.size, 1)), self.size).T.tocsr()
        self.links = _rows(link_index, link_rows, self.size)
        self.links_gather = self.links.T.tocsr()
        self.link_blocks = link_rows[:, :, None] * link_rows[:, None]
        self._upper = [_upper_places(each, shared) for each in (index[:, self.outer], link_index)]
        keys, self._entry = np.unique(np.concatenate([keys for _, keys in self._upper]), return_inverse=True)
        self._rows, self._columns = np.divmod(keys, shared)

    def factorised(self, outer_blocks: Array, links: Array) -> Factor:
        """Of the shared unknowns."""
        parts = outer_blocks, links[:, None, None] * self.link_blocks
        values = np.concatenate([part.ravel()[places] for part, (places, _) in zip(parts, self._upper, strict=True)])
        return factorise_upper(self._rows, self._columns, np.bincount(self._entry, values), self.shared, self.ordering)


def _rows(index: Array, values: Array, size: int) -> sparse.csr_matrix:
    starts = index.shape[1] * np.arange(len(index) + 1)
    return sparse.csr_matrix((values.ravel(), index.ravel(), starts), (len(index), size))


def _upper_places(index: Array, shared: int) -> tuple[Array, Array]:
    """Among the entries of all blocks: those in the upper triangle of the shared unknowns, and a key for each."""
    rows, columns = index[:, :, None], index[:, None]
    places = np.flatnonzero((rows <= columns) & (columns < shared))
    return places, (rows * shared + columns).ravel()[places]


@dataclass(eq=False)
class ElementMatrix:
    pattern: Pattern
    blocks: Array  # (m, slots, slots)
    links: Array

    @property
    def shape(self) -> tuple[int, int]:
        return self.pattern.size, self.pattern.size

    def __add__(self, other: ElementMatrix) -> ElementMatrix:
        return ElementMatrix(self.pattern, self.blocks + other.blocks, self.links + other.links)

    def __rmul__(self, factor: float) -> ElementMatrix:
        return ElementMatrix(self.pattern, factor * self.blocks, factor * self.links)

    def __matmul__(self, columns: Array) -> Array:
        pattern = self.pattern
        found = pattern.gather @ (self.blocks @ columns[pattern.index]).reshape(-1, columns.shape[1])
        if self.links.any():
            found += pattern.links_gather @ (self.links[:, None] * (pattern.links @ columns))
        return found

    def toarray(self) -> Array:
        return self @ np.eye(self.pattern.size)

    def factorised(self) -> ElementFactor | None:
        """None unless it is positive definite."""
        try:
            return ElementFactor(self)
        except np.linalg.LinAlgError:
            return None


class ElementFactor:
    def __init__(self, matrix: ElementMatrix) -> None:
        self.pattern = pattern = matrix.pattern
        private, coupling = (
            pattern.private_part.of(matrix.blocks) + pattern.idle,
            pattern.coupling_part.of(matrix.blocks),
        )
        np.linalg.cholesky(private)  # which is the test
        self._inverse = np.linalg.inv(private) - pattern.idle
        self._following = self._inverse @ coupling  # how the private unknowns move against the shared ones
        condensed = pattern.shared_part.of(matrix.blocks) - coupling.transpose(0, 2, 1) @ self._following
        self._shared = pattern.factorised(condensed, matrix.links)

    def solve(self, loads: Array) -> Array:
        pattern, cases = self.pattern, loads.shape[1]
        private = loads[pattern.inner_index]
        passed = np.zeros((*pattern.index.shape, cases))
        passed[:, pattern.outer] = self._following.transpose(0, 2, 1) @ private
        found = np.zeros_like(loads)
        shared = slice(pattern.shared)
        found[shared] = self._shared.solve((loads - pattern.gather @ passed.reshape(-1, cases))[shared])
        own = self._inverse @ private - self._following @ found[pattern.outer_index]
        found[pattern.inner_index[pattern.is_inner]] = own[pattern.is_inner]
        return found
