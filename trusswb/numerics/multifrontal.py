"""K = L·Lᵀ, one front after another. Each keeps its diagonal block of L and the block below it."""

from concurrent.futures import ThreadPoolExecutor
from itertools import accumulate

import numpy as np
from scipy.linalg.blas import dgemm, dgemv, dtrsm, dtrsv

from .arrays import Array
from .blas_threads import one_thread
from .blocks import Block, divide, eliminate
from .fronts import Front, Run

WORTH_THREADS = 5e8  # operations
FEW_CASES = 4
MOST_THREADS = 4  # more would mostly wait for the interpreter

Update = tuple[Front, Array]  # what a front passes to its parent


class Multifrontal:
    """The fronts are a whole binary tree, children first. Its halves share nothing, so each can have a thread."""

    def __init__(self, rows: Array, columns: Array, values: Array, fronts: list[Front]) -> None:
        self._fronts, self._entries = fronts, (rows, columns, values)
        self._first_entries = np.searchsorted(rows, [0] + [front.stop for front in fronts]).tolist()
        self._starts = [0, *accumulate(front.own * (front.own + len(front.boundary)) for front in fronts)]
        self._storage = np.empty(self._starts[-1])  # fresh memory costs least in one piece
        self._solved: dict[int, tuple[slice, Array, Array, Array]] = {}
        is_large = sum(front.own * (front.own + len(front.boundary)) ** 2 for front in fronts) > WORTH_THREADS
        updates: list[Update] = []
        with one_thread() as threads, ThreadPoolExecutor(MOST_THREADS - 1) as helpers:
            for wave in _waves(range(len(fronts)), min(threads.usual, MOST_THREADS) if is_large else 1):
                *others, own = (
                    (part, updates[2 * at : 2 * at + 2], *_scratch_for(fronts[part.start : part.stop]))
                    for at, part in enumerate(wave)
                )
                if updates and not others:
                    threads.release()
                started = [helpers.submit(self._in_turn, *job) for job in others]
                last = self._in_turn(*own)
                updates = [*(each.result() for each in started), last]
        self.blocks = [self._solved[at] for at in sorted(self._solved)]
        del self._entries

    def _in_turn(self, part: range, waiting: list[Update], scratch: Array, offsets: list[int]) -> Update:
        (rows, columns, values), fronts = self._entries, self._fronts[part.start : part.stop]
        counting, place = np.arange(self._fronts[-1].stop), np.empty(self._fronts[-1].stop, dtype=int)
        stored_at, scratch_at = self._storage.ctypes.data, scratch.ctypes.data
        for at, front, offset in zip(part, fronts, offsets, strict=True):
            own, outer, start = front.own, len(front.boundary), self._starts[at]
            entries = slice(*self._first_entries[at : at + 2])
            place[front.start : front.stop] = counting[:own]
            place[front.boundary] = counting[:outer] + own * own
            row, column = place[columns[entries]], rows[entries] - front.start
            storage = self._storage[start : self._starts[at + 1]]
            storage.fill(0)  # now, so that it is in the cache when it is used
            storage[row + column * np.where(row < own, own, outer)] = values[entries]
            diagonal, below = _matrix(storage, own, own), _matrix(storage[own * own :], outer, own)

            arrived, update = [waiting.pop() for _ in range(front.children)], _matrix(scratch[offset:], outer, outer)
            for child, passed in arrived:
                _extend_add(diagonal, child.inner_runs, child.inner_runs, passed)
                _extend_add(below, child.outer_runs, child.inner_runs, passed)
            if own:
                address = stored_at + 8 * start
                blocks = Block(address, own), Block(address + 8 * own * own, outer)
                eliminate(own, outer, *blocks, Block(scratch_at + 8 * offset, outer), adds=False)
                self._solved[at] = slice(front.start, front.stop), front.boundary, diagonal, below
            else:
                update.fill(0)
            for child, passed in arrived:
                _extend_add(update, child.outer_runs, child.outer_runs, passed)
            waiting.append((front, update))
        return waiting.pop()

    def solve(self, loads: Array) -> Array:
        with one_thread():
            return self._solve_few(loads) if loads.shape[1] <= FEW_CASES else self._solve_many(loads)

    def _solve_many(self, loads: Array) -> Array:
        x = np.array(loads, float, order="C")  # its rows are contiguous, so BLAS works on the transpose in place
        cases = x.shape[1]
        transposed = Block(x.ctypes.data, cases)
        for own, boundary, diagonal, below in self.blocks:
            divide(cases, len(diagonal), transposed.at(0, own.start), Block(diagonal.ctypes.data, len(diagonal)))
            if len(boundary):
                x[boundary] = dgemm(-1.0, x[own].T, below, 1.0, x[boundary].T, trans_b=1, overwrite_c=1).T
        for own, boundary, diagonal, below in reversed(self.blocks):
            if len(boundary):
                dgemm(-1.0, x[boundary].T, below, 1.0, x[own].T, overwrite_c=1)
            dtrsm(1.0, diagonal, x[own].T, side=1, lower=1, overwrite_b=1)
        return x

    def _solve_few(self, loads: Array) -> Array:
        """Reading the factor is most of the cost, so each block serves all cases while it is in the cache."""
        solved = np.array(loads.T, order="C")
        cases = list(solved)
        for own, boundary, diagonal, below in self.blocks:
            for x in cases:
                part = dtrsv(diagonal, x[own], lower=1, overwrite_x=1)
                if len(boundary):
                    x[boundary] = dgemv(-1.0, below, part, 1.0, x.take(boundary), overwrite_y=1)
        for own, boundary, diagonal, below in reversed(self.blocks):
            for x in cases:
                if len(boundary):
                    dgemv(-1.0, below, x.take(boundary), 1.0, x[own], trans=1, overwrite_y=1)
                dtrsv(diagonal, x[own], lower=1, trans=1, overwrite_x=1)
        return solved.T


def _matrix(memory: Array, rows: int, columns: int) -> Array:
    return memory[: rows * columns].reshape(columns, rows).T


def _waves(tree: range, threads: int) -> list[list[range]]:
    """The parts that can run side by side: first whole branches, then the fronts that join them in pairs."""
    trees, joining = [tree], list[list[range]]()
    while 2 * len(trees) <= threads and len(trees[0]) > 1:
        joining.insert(0, [each[-1:] for each in trees])
        trees = [half for each in trees for half in (each[: len(each) // 2], each[len(each) // 2 : -1])]
    return [trees, *joining]


def _scratch_for(fronts: list[Front]) -> tuple[Array, list[int]]:
    """Space for their updates, and where each one's lies.

    The levels of the tree take turns on two stacks, so a parent never lies on its children.
    """
    places: list[tuple[int, int]] = []
    waiting: list[tuple[int, int]] = []
    tops, sizes = [0, 0], [0, 0]
    for front in fronts:
        stack = 0
        for _ in range(min(front.children, len(waiting))):
            below, tops[below] = waiting.pop()
            stack = 1 - below
        waiting.append((stack, tops[stack]))
        places.append(waiting[-1])
        tops[stack] += len(front.boundary) ** 2
        sizes[stack] = max(sizes[stack], tops[stack])
    scratch = np.zeros(sum(sizes))  # upper triangles are added along unread, so they must be finite
    return scratch, [offset + stack * sizes[0] for stack, offset in places]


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
