"""Nested dissection, a whole level of the tree at a time.

Parts are numbered as in a heap: 1 is the whole truss, and p splits into 2p and 2p + 1. A joint stays in the part
whose halves it separates, or else ends in a leaf.
"""

from math import ceil, log2

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order

from .arrays import Array, dot

LEAF_JOINTS = 72


def dissect(points: Array, graph: sparse.csr_matrix, edges: Array) -> tuple[Array, Array, list[int]]:
    """The order of the joints, the part of each, and the parts with children first. `edges` is (2, m)."""
    count, depth = len(points), max(ceil(log2(len(points) / LEAF_JOINTS)), 0)
    points = points - points.mean(axis=0)
    # Bars counted from a corner run diagonally over a square grid, and such cuts halve the work on it.
    measures = [*points.T, *(_bars_from(corner, graph) for corner in _two_corners(points))]
    ranks = np.array([np.unique(values, return_inverse=True)[1] for values in measures])
    ties = np.array([np.bincount(rank).max() for rank in ranks])  # nothing is gained between the layers of a roof
    sweeps = [(rank, np.argsort(rank, kind="stable")) for rank in ranks[ties <= max(ties.min(), count / 3)]]
    part, undivided = np.ones(count, int), np.ones(count, np.min_scalar_type(1 << depth))  # 0 once a joint separates
    for level in range(depth):
        sizes = np.bincount(undivided, minlength=2 << level)
        cuts = [_cut(rank, sweep, undivided, sizes, edges) for rank, sweep in sweeps]
        best = np.argmin([separator_sizes for _, separator_sizes in cuts], axis=0)
        undivided = np.choose(best[undivided], [halves for halves, _ in cuts])
        part = np.where(undivided, undivided, part)
        edges = edges.compress(np.logical_and(*undivided.take(edges)), axis=1)

    sequence = _children_first(1, depth)
    turn = np.empty(2 << depth, int)
    turn[sequence] = np.arange(len(sequence))
    # Sorted by the parts beside it and then along its length, a separator meets each of them in a few unbroken runs.
    beside = np.minimum.reduceat(np.append(turn[part][graph.indices], 0), graph.indptr[:-1])
    first, second, _ = (ranks[axis[part], np.arange(count)] for axis in _axes_by_spread(points, part, 2 << depth))
    return np.lexsort((first * count + second, turn[part] * len(turn) + beside)), part, sequence


def _two_corners(points: Array) -> list[int]:
    """The joint farthest from the centre, and the one farthest from the line through both."""
    squares = dot(points, points)
    first = int(squares.argmax())
    return [first, int((squares * squares[first] - (points @ points[first]) ** 2).argmax())]


def _bars_from(joint: int, graph: sparse.csr_matrix) -> Array:
    """The fewest bars between that joint and each other; 0 where there is no way."""
    previous = breadth_first_order(graph, joint)[1].astype(int)
    steps = (previous >= 0).astype(int)
    previous[previous < 0] = joint
    while (further := steps[previous]).any():
        steps, previous = steps + further, previous[previous]
    return steps


def _cut(rank: Array, sweep: Array, part: Array, sizes: Array, edges: Array) -> tuple[Array, Array]:
    """Halve each part at its median. Returns each joint's half, or 0 if it separates, and the separators' sizes."""
    by_part = sweep[np.argsort(part[sweep], kind="stable")]
    middle = np.minimum(np.cumsum(sizes) - (sizes + 1) // 2, len(part) - 1)
    upper = rank >= rank[by_part[middle]].take(part)
    lopsided = np.bincount(part.compress(upper), minlength=len(sizes)) > 0.75 * sizes
    if lopsided[1:].any():  # many joints share the median, so some of them must go to each side
        position = np.empty_like(by_part)
        position[by_part] = np.arange(len(part))
        upper = np.where(lopsided.take(part), position >= middle.take(part), upper)
    halves = 2 * part + (upper & (part > 0))
    on_cut = np.zeros(len(part), bool)
    on_cut[edges.take(np.not_equal(*upper.take(edges)).nonzero()[0], axis=1)] = True
    ends = np.flatnonzero(on_cut)
    counts = np.bincount(halves[ends], minlength=2 * len(sizes)).reshape(-1, 2)
    halves[ends[upper[ends] == (counts[:, 1] <= counts[:, 0])[part[ends]]]] = 0
    return halves, counts.min(axis=1)


def _axes_by_spread(points: Array, part: Array, parts: int) -> Array:
    """(3, parts): the axes of each part, its widest first."""
    sizes = np.maximum(np.bincount(part, minlength=parts), 1)
    spreads = [np.bincount(part, each**2, parts) - np.bincount(part, each, parts) ** 2 / sizes for each in points.T]
    return np.argsort(np.negative(spreads), axis=0, kind="stable")


def _children_first(part: int, depth: int) -> list[int]:
    return [*_children_first(2 * part, depth - 1), *_children_first(2 * part + 1, depth - 1), part] if depth else [part]
