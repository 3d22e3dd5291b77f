"""The room that a layout may fill: a polygon with holes, or a closed mesh of triangles."""

from __future__ import annotations

import numpy as np

from ...core.errors import ModelError
from ...numerics.arrays import Array, connected_labels, extent, norm, unit
from ...numerics.proximity import SKEW
from ...text import tr

PLAY = 2e-6  # of its size, by which the boundary is moved outwards so that what lies on it is inside


class Region:
    """`facets` index `points`: pairs in a plane, and triples in space. `axes` span it, as rows."""

    def __init__(self, points: Array, facets: Array, axes: Array) -> None:
        self.axes, self.size = axes, extent(points)
        self.origin = points[0] - points[0] @ axes.T @ axes
        own = points @ axes.T
        self.low, self.high = own[facets].min(axis=(0, 1)), own[facets].max(axis=(0, 1))
        self._far = self.high + self.size * (1 + SKEW[: len(axes)])
        self._use(own[facets])
        beside = own[facets].mean(axis=1) + 10 * PLAY * self.size * self._normals
        outward = self._normals * np.where(self._is_inside(beside), -1, 1)[:, None]
        shifts = np.zeros_like(own)
        for point in np.unique(facets):
            normals = outward[(facets == point).any(axis=1)]
            shifts[point] = np.linalg.lstsq(normals, np.full(len(normals), PLAY * self.size), rcond=1e-3)[0]
        self._use((own + shifts)[facets])

    def _use(self, corners: Array) -> None:
        edges = corners[:, 1:] - corners[:, :1]
        self._starts, self._shares = corners[:, 0], np.linalg.pinv(edges)
        self._normals = unit(np.cross(edges[:, 0], edges[:, 1]) if len(self.axes) == 3 else edges[:, 0, ::-1] * [1, -1])

    def _crossings(self, points: Array, pairs: Array) -> Array:
        """How often the line between each pair meets the boundary."""
        count = np.zeros(len(pairs), int)
        for start, normal, shares in zip(self._starts, self._normals, self._shares, strict=True):
            heights = (points - start) @ normal
            if heights.min() < 0 < heights.max():
                is_above = heights > 0
                (rows,) = (is_above[pairs[:, 0]] != is_above[pairs[:, 1]]).nonzero()
                a, b = pairs[rows].T
                met = points[a] + (points[b] - points[a]) * (heights[a] / (heights[a] - heights[b]))[:, None]
                weights = (met - start) @ shares
                count[rows] += (weights.min(axis=1) >= -1e-12) & (weights.sum(axis=1) <= 1 + 1e-12)
        return count

    def _is_inside(self, own: Array) -> Array:
        rays = np.column_stack([np.arange(len(own)), np.full(len(own), len(own))])
        return self._crossings(np.vstack([own, self._far]), rays) % 2 == 1

    def contains(self, points: Array) -> Array:
        own = points @ self.axes.T
        return self._is_inside(own) & (norm(points - self.in_world(own)) < 100 * PLAY * self.size)

    def holds(self, nodes: Array, bars: Array) -> Array:
        """Whether each bar lies wholly inside."""
        return self.contains(nodes)[bars].all(axis=1) & (self._crossings(nodes @ self.axes.T, bars) == 0)

    def in_world(self, own: Array) -> Array:
        return self.origin + own @ self.axes

    def mirrored(self, points: Array) -> Array:
        """From left to right, about its middle."""
        return points + np.outer(self.low[0] + self.high[0] - 2 * points @ self.axes[0], self.axes[0])


def outline_lines(flat: Array, lines: Array) -> Array:
    """Which lines of a plane drawing bound its region or a hole: those round the outside of each connected figure."""
    labels, walked = connected_labels(len(flat), lines), np.zeros(len(lines), int)
    ends, spans = lines.ravel(), flat[lines[:, ::-1].ravel()] - flat[lines.ravel()]
    angles = np.arctan2(spans[:, 1], spans[:, 0])

    def turn(joint: int, angle: float) -> int:
        """The next end anticlockwise from that angle."""
        here = np.flatnonzero(ends == joint)
        return int(here[((angles[here] - angle - 1e-9) % (2 * np.pi)).argmin()])

    for figure in np.unique(labels[ends]):
        joints = np.flatnonzero(labels == figure)
        first = end = turn(joints[(flat[joints] @ [1e-7, 1]).argmin()], -np.pi / 2)
        while True:
            walked[end // 2] += 1
            if (end := turn(ends[end ^ 1], angles[end ^ 1])) == first:
                break
    if not (walked == 1).any():  # a line that is walked both ways has the outside on both sides
        raise ModelError(tr("The lines enclose no region. Draw a closed outline that the truss may fill."))
    return walked == 1
