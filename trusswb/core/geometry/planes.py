"""The line or plane in which a drawing lies, and those of its separate pieces."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, connected_labels, cross, extent, grouped
from ..bare_truss import BareTruss, Skeleton

STRAIGHT = 1e-6  # radians; directions closer than this are one


def spanned_axes(points: Array) -> Array:
    """Orthonormal directions in which the points spread: one for a line, two for a plane."""
    offsets = points.T.copy()
    offsets -= offsets.sum(axis=1, keepdims=True) / len(points)
    axes = np.linalg.eigh(offsets @ offsets.T)[1].T
    spread = np.abs(axes @ offsets).max(axis=1).tolist()
    # A long shallow truss is still a plane or a space truss, so depth is judged against the next wider spread.
    widest = extent(points)
    kept = [2]
    for axis in (1, 0):
        if spread[axis] > STRAIGHT * min(widest, 100 * spread[axis + 1]) / 2:
            kept.append(axis)
        else:
            break
    return axes[kept]


def drawn_span(model: BareTruss | Skeleton) -> Array:
    return spanned_axes(model.nodes[np.bincount(model.bars.ravel(), minlength=len(model.nodes)) > 0])


class Pieces(NamedTuple):
    """For each joint, of the connected piece that it is in. What stands beside a truss must not change it."""

    label: Array
    dimensions: Array  # 1 for a line, 2 for a plane and 3 in space; 0 for a joint with no bar
    normal: Array  # (n, 3): of a plane, and else zero


def pieces_of(model: BareTruss | Skeleton) -> Pieces:
    count = len(model.nodes)
    label = np.unique(connected_labels(count, model.bars), return_inverse=True)[1]
    pieces, (order, starts) = Pieces(label, np.zeros(count, int), np.zeros((count, 3))), grouped(label, label.max() + 1)
    for piece in np.flatnonzero(np.diff(starts) > 1):
        joints = order[starts[piece] : starts[piece + 1]]
        span = spanned_axes(model.nodes[joints])
        pieces.dimensions[joints] = len(span)
        if len(span) == 2:
            pieces.normal[joints] = cross(*span)
    return pieces
