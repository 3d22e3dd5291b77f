"""Small operations on whole arrays."""

from collections.abc import Iterator, Sequence
from math import hypot, prod
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def dot(a: Array, b: Array) -> Array:
    """Dot products, row by row."""
    return np.einsum("...i,...i->...", a, b)


def norm(vectors: Array) -> Array:
    return np.sqrt(dot(vectors, vectors))


def cross(a: Array, b: Array) -> Array:
    """Of two single vectors, for which `np.cross` is slow."""
    (ax, ay, az), (bx, by, bz) = a.tolist(), b.tolist()
    return np.array([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx])


def unit(vectors: Array) -> Array:
    return vectors / norm(vectors)[..., None]


def end_differences(at_joints: Array, bars: Array) -> Array:
    """For each bar, the vector at joint j less that at joint i."""
    return at_joints.take(bars[:, 1], axis=0) - at_joints.take(bars[:, 0], axis=0)  # faster than indexing


def largest(values: Array) -> float:
    """The largest magnitude, or 0 of nothing."""
    return float(np.abs(values).max(initial=0.0))


def extent(points: Array) -> float:
    """The diagonal of the box around the points."""
    return hypot(*box_size(points).tolist()) if points.size else 0.0


def box_size(points: Array) -> Array:
    coordinates = points.reshape(-1, 3).T.copy()  # numpy is several times faster along a contiguous axis
    return coordinates.max(axis=1) - coordinates.min(axis=1)


def sum_by(index: Array, rows: Array, count: int) -> Array:
    """Add up the rows that share an index, into `count` rows."""
    width = prod(rows.shape[1:])
    places = (width * index[:, None] + np.arange(width)).ravel()
    return np.bincount(places, rows.ravel(), count * width).astype(float, copy=False).reshape(count, *rows.shape[1:])


def stacked(parts: Sequence[Array]) -> Array:
    """The rows of one after those of the other. A single part is not copied."""
    return parts[0] if len(parts) == 1 else np.concatenate(parts)


def expand_ranges(starts: Array, counts: Array) -> Array:
    """All of start, start + 1, ... for each start and count.

    >>> expand_ranges(np.array([4, 9]), np.array([2, 3])).tolist()
    [4, 5, 9, 10, 11]
    """
    shifts = (starts - counts.cumsum() + counts).repeat(counts)
    return shifts + np.arange(len(shifts))


def connected_labels(count: int, pairs: Array) -> Array:
    """For each of `count` items, the lowest item that the pairs connect it with."""
    labels = np.arange(count)
    while True:
        a, b = labels[pairs[:, 0]], labels[pairs[:, 1]]
        if (a == b).all():
            return labels
        np.minimum.at(labels, np.maximum(a, b), np.minimum(a, b))
        while (labels[labels] != labels).any():
            labels = labels[labels]


def number_by_appearance(firsts: Array) -> tuple[Array, Array]:
    """Given for each item the first of its kind: the kinds numbered as they appear, and the first of each.

    >>> [each.tolist() for each in number_by_appearance(np.array([0, 0, 2, 0, 4, 2]))]
    [[0, 0, 1, 0, 2, 1], [0, 2, 4]]
    """
    is_first = firsts == np.arange(len(firsts))
    return (is_first.cumsum() - 1)[firsts], is_first.nonzero()[0]


def alike(values: Array) -> Iterator[tuple[Array, list[float]]]:
    """The rows that share each distinct value other than zero, in order of appearance."""
    groups: dict[tuple[float, ...], list[int]] = {}
    for row, value in enumerate(values.reshape(len(values), -1).tolist()):
        if any(value):
            groups.setdefault(tuple(value), []).append(row)
    for value, rows in groups.items():
        yield np.array(rows), list(value)


def shortest_bars(points: Array, pairs: Array) -> Array:
    """For each point, the least distance to one that it is paired with."""
    shortest = np.full(len(points), np.inf)
    np.minimum.at(shortest, pairs.ravel(), norm(end_differences(points, pairs)).repeat(2))
    return shortest


def grouped(keys: Array, count: int) -> tuple[Array, Array]:
    """The places of the keys in ascending order, and where those of each key start among them."""
    return np.argsort(keys, kind="stable"), np.concatenate([[0], np.bincount(keys, minlength=count).cumsum()])


def largest_of_each(wanted: Array, keys: Array, values: Array) -> Array:
    """For each wanted key, the place of the largest value that has it.

    >>> largest_of_each(np.array([3, 7]), np.array([7, 3, 7]), np.array([5.0, 1.0, 2.0])).tolist()
    [1, 0]
    """
    order = np.lexsort((values, keys))
    return order[np.searchsorted(keys[order], wanted, "right") - 1]
