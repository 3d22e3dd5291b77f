"""Cholesky factors of a sparse matrix, with the dense work done by LAPACK."""

from collections.abc import Callable
from typing import Protocol

import numpy as np
from scipy import sparse
from scipy.linalg.blas import dgemm, dgemv, dsyrk, dtrsm, dtrsv
from scipy.linalg.lapack import dpbtrf, dpbtrs, dpotrf

from .arrays import Array
from .blas_threads import one_thread
from .fronts import Front, Run
from .ordering import Ordering

WORTH_THREADS = 1e8  # operations in one front


class Factor(Protocol):
    def solve(self, loads: Array) -> Array:
        """K⁻¹·loads, for loads of shape (unknowns, cases)."""


def factorise(matrix: sparse.csr_matrix, ordering: Ordering) -> Factor:
    """Factorise a symmetric matrix that is already in that order; `LinAlgError` if it is not positive definite."""
    rows = np.repeat(np.arange(matrix.shape[0]), np.diff(matrix.indptr))
    upper = matrix.indices >= rows
    entries = rows[upper], matrix.indices[upper], matrix.data[upper]
    with one_thread() as use_threads:
        if ordering.fronts:
            return _Multifrontal(*entries, ordering.fronts, use_threads)
        return _Band(*entries, matrix.shape[0], ordering.bandwidth)


def memory_needed(ordering: Ordering, unknowns: int) -> float:
    """Bytes for the factor and the largest fronts."""
    if not ordering.fronts:
        return 8.0 * unknowns * (ordering.bandwidth + 1)
    own, boundary = np.array([(front.own, len(front.boundary)) for front in ordering.fronts], float).T
    return float(8 * (own @ (own + boundary) + 4 * boundary.max() ** 2))


class _Band:
    def __init__(self, rows: Array, columns: Array, values: Array, size: int, bandwidth: int) -> None:
        band: Array = np.zeros((size, bandwidth + 1))
        band[rows, columns - rows] = values
        self.band: Array
        self.band, failed = dpbtrf(band.T, lower=1, overwrite_ab=1) if size else (band, 0)
        if failed:
            raise np.linalg.LinAlgError

    def solve(self, loads: Array) -> Array:
        return dpbtrs(self.band, loads, lower=1)[0] if len(loads) else loads.copy()


class _Multifrontal:
    """K = L·Lᵀ. Each front keeps its diagonal block of L and the block below it. Only lower triangles count."""

    def __init__(
        self, rows: Array, columns: Array, values: Array, fronts: list[Front], use_threads: Callable[[bool], None]
    ) -> None:
        self.blocks: list[tuple[slice, Array, Array, Array]] = []
        limits = np.searchsorted(rows, [0] + [front.stop for front in fronts]).tolist()
        counting, place = np.arange(fronts[-1].stop), np.empty(fronts[-1].stop, dtype=int)
        # Fresh memory costs as much as the arithmetic, so it is taken once and scratch space is used again.
        storage = np.empty(sum(front.own * (front.own + len(front.boundary)) for front in fronts))
        spare: list[Array] = []
        waiting: list[tuple[Front, Array, Array]] = []
        for front, first, last in zip(fronts, limits, limits[1:], strict=False):
            own, outer = front.own, len(front.boundary)
            place[front.start : front.stop] = counting[:own]
            place[front.boundary] = counting[:outer] + own * own
            row, column = place[columns[first:last]], rows[first:last] - front.start
            storage[: own * (own + outer)] = 0  # now, so that it is in the cache when it is used
            storage[row + column * np.where(row < own, own, outer)] = values[first:last]
            diagonal, below = _matrix(storage, own, own), _matrix(storage[own * own :], outer, own)
            storage = storage[own * (own + outer) :]
            scratch = _take(spare, outer * outer)
            update = _matrix(scratch, outer, outer)

            arrived = [waiting.pop() for _ in range(front.children)]
            for child, passed, _ in arrived:
                _extend_add(diagonal, child.inner_runs, child.inner_runs, passed)
                _extend_add(below, child.outer_runs, child.inner_runs, passed)
            use_threads(own * (own + outer) ** 2 > WORTH_THREADS)
            if own:
                if dpotrf(diagonal, lower=1, clean=0, overwrite_a=1)[1]:
                    raise np.linalg.LinAlgError
                self.blocks.append((slice(front.start, front.stop), front.boundary, diagonal, below))
            if own and outer:
                _divide(below, diagonal)
                dsyrk(-1.0, below, 0.0, update, lower=1, overwrite_c=1)
            else:
                update[:] = 0
            for child, passed, used in arrived:
                _extend_add(update, child.outer_runs, child.outer_runs, passed)
                spare.append(used)
            waiting.append((front, update, scratch))

    def solve(self, loads: Array) -> Array:
        with one_thread():
            return self._solve_one(loads[:, 0].copy())[:, None] if loads.shape[1] == 1 else self._solve_many(loads)

    def _solve_many(self, loads: Array) -> Array:
        x = np.array(loads, order="C")  # its rows are contiguous, so BLAS works on the transpose in place
        for own, boundary, diagonal, below in self.blocks:
            _divide(x[own].T, diagonal)
            if len(boundary):
                x[boundary] = dgemm(-1.0, x[own].T, below, 1.0, x[boundary].T, trans_b=1, overwrite_c=1).T
        for own, boundary, diagonal, below in reversed(self.blocks):
            if len(boundary):
                dgemm(-1.0, x[boundary].T, below, 1.0, x[own].T, overwrite_c=1)
            dtrsm(1.0, diagonal, x[own].T, side=1, lower=1, overwrite_b=1)
        return x

    def _solve_one(self, x: Array) -> Array:
        for own, boundary, diagonal, below in self.blocks:
            part = dtrsv(diagonal, x[own], lower=1, overwrite_x=1)
            if len(boundary):
                x[boundary] -= dgemv(1.0, below, part)
        for own, boundary, diagonal, below in reversed(self.blocks):
            if len(boundary):
                x[own] -= dgemv(1.0, below, x[boundary], trans=1)
            dtrsv(diagonal, x[own], lower=1, trans=1, overwrite_x=1)
        return x


def _matrix(memory: Array, rows: int, columns: int) -> Array:
    return memory[: rows * columns].reshape(columns, rows).T


def _take(spare: list[Array], size: int) -> Array:
    spare.sort(key=len)
    for at, scratch in enumerate(spare):
        if len(scratch) >= size:
            return spare.pop(at)
    del spare[-1:]
    return np.zeros(size + size // 4)


def _divide(block: Array, lower: Array) -> None:
    """block ← block·L⁻ᵀ. Halving turns most of it into products, which BLAS does three times as fast."""
    if len(lower) < 48 or block.size < 16_000:
        dtrsm(1.0, lower, block, side=1, lower=1, trans_a=1, overwrite_b=1)
        return
    half = len(lower) // 2
    _divide(block[:, :half], lower[:half, :half])
    dgemm(-1.0, block[:, :half], lower[half:, :half], 1.0, block[:, half:], trans_b=1, overwrite_c=1)
    _divide(block[:, half:], lower[half:, half:])


def _extend_add(target: Array, row_runs: list[Run], column_runs: list[Run], child: Array) -> None:
    if not row_runs:
        return
    top, bottom = row_runs[0][0].start, row_runs[-1][0].stop
    if len(row_runs) > 6 + (bottom - top) / 30:  # many short runs: one pass of indexing beats a slice for each
        places = np.concatenate([np.arange(there.start, there.stop) for _, there in row_runs])
        for columns, target_columns in column_runs:
            start = max(columns.start, top)
            target[places[start - top :], target_columns] += child[start:bottom, columns]
        return
    for columns, target_columns in column_runs:
        for rows, target_rows in row_runs:
            if rows.start >= columns.start:
                block = target[target_rows, target_columns]
                block += child[rows, columns]
