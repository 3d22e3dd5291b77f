"""Which points lie together. Uses numpy only, since picking a joint must not import scipy."""

import numpy as np

from .arrays import Array, connected_labels, expand_ranges, extent, norm, number_by_appearance

# No lattice of joints lines up with this, so few points share a place along it.
SKEW = np.array([0.6180339887, 0.4142135624, 0.6681774521])


def default_tolerance(points: Array) -> float:
    return max(min(0.1, extent(points) / 1000), 1e-9)


class PointIndex:
    def __init__(self, points: Array) -> None:
        self.points = points
        self.order = np.argsort(points @ SKEW)
        self.places = points[self.order] @ SKEW

    def within(self, queries: Array, radius: float) -> tuple[Array, Array]:
        """All pairs of a query and a point no further apart than the radius."""
        along, reach = queries @ SKEW, radius * 1.001 + 1e-14 * np.abs(queries).max(initial=0)
        first, last = np.searchsorted(self.places, along - reach), np.searchsorted(self.places, along + reach, "right")
        query, point = np.repeat(np.arange(len(queries)), last - first), self.order[expand_ranges(first, last - first)]
        close = norm(queries[query] - self.points[point]) <= radius
        return query[close], point[close]

    def nearest(self, queries: Array, radius: float) -> Array:
        """The nearest point within the radius of each query, or -1."""
        query, point = self.within(queries, radius)
        order = np.argsort(-norm(queries[query] - self.points[point]))
        found = np.full(len(queries), -1)
        found[query[order]] = point[order]
        return found


def cluster(points: Array, tolerance: float) -> tuple[Array, Array]:
    """A label for each point, counting clusters as they first appear, and the first point of each cluster."""
    if not len(points):
        return np.zeros(0, int), np.zeros(0, int)
    places = points @ SKEW
    order = places.argsort()
    ordered = points.take(order, axis=0)
    # Exact repeats go first, or a hub with thousands of spokes would give millions of pairs.
    starts = np.concatenate([[True], norm(ordered[1:] - ordered[:-1]) > 1e-6 * tolerance])
    heads = np.minimum.reduceat(order, starts.nonzero()[0])
    firsts = np.empty(len(points), int)
    firsts[order] = heads[starts.cumsum() - 1]
    if (np.diff(places[heads]) <= 2 * tolerance).any():
        heads.sort()
        pairs = np.column_stack(PointIndex(points[heads]).within(points[heads], tolerance))
        firsts = heads[connected_labels(len(heads), pairs)][heads.searchsorted(firsts)]
    return number_by_appearance(firsts)


def along_segment(points: Array, start: Array, end: Array) -> tuple[Array, Array]:
    """Where points fall along a line, 0 at its start and 1 at its end, and how far they are from it."""
    span = end - start
    at = ((points - start) * span).sum(axis=-1) / np.maximum((span * span).sum(axis=-1), 1e-300)
    return at, norm(points - start - at[..., None] * span)
