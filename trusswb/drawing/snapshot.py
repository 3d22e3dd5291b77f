"""The lines of one object at one moment, each with a key that it keeps from edit to edit."""

from __future__ import annotations

import zlib
from collections.abc import Hashable, Sequence
from functools import cached_property

import numpy as np

from ..numerics.arrays import Array, norm
from ..numerics.proximity import PointIndex, along_segment, cluster, default_tolerance

Point = tuple[float, float, float]


class Snapshot:
    """`born` gives the step at which each key last appeared. Ends are numbered 2·line + side."""

    def __init__(self, lines: Array, keys: Sequence[Hashable], previous: Snapshot | None = None) -> None:
        self.lines, self.keys = lines, keys
        self.points = lines.reshape(-1, 3)
        self.step: int = previous.step + 1 if previous else 0
        self.born: dict[Hashable, int]
        if previous is None:
            self.born = dict.fromkeys(keys, 0)
        else:
            self.born = (
                previous.born if previous.keys == keys else {key: previous.born.get(key, self.step) for key in keys}
            )

    @classmethod
    def without_keys(cls, lines: Array, previous: Snapshot | None) -> Snapshot:
        """For shapes, whose edges have no identity: by their index while the pattern holds, else by their place."""
        fresh = cls(lines, [(previous.step + 1 if previous else 0, at) for at in range(len(lines))], previous)
        if previous is None:
            return fresh
        same, flipped = previous.same_lines(lines)
        if fresh.pattern == previous.pattern and (same < 0).any():
            if 2 * np.count_nonzero((same >= 0) & (same != np.arange(len(lines)))) >= len(lines):
                # Moved along by a bay, or lost a line at one end and gained one at the other? Nothing can tell.
                fresh.born = dict.fromkeys(fresh.keys, -1)
                return fresh
            flipped &= same == np.arange(len(lines))
            same = np.arange(len(lines))
        kept = np.zeros(len(lines), bool)
        kept[np.unique(same, return_index=True)[1]] = True
        kept &= (same >= 0) & ~flipped
        keys = [previous.keys[old] if keep else new for old, keep, new in zip(same, kept, fresh.keys, strict=True)]
        return cls(lines, keys, previous)

    @cached_property
    def tolerance(self) -> float:
        return default_tolerance(self.points)

    @cached_property
    def line_of(self) -> dict[Hashable, int]:
        return {key: at for at, key in enumerate(self.keys)}

    @cached_property
    def _clusters(self) -> tuple[Array, Array]:
        return cluster(self.points, self.tolerance)

    @property
    def labels(self) -> Array:
        """The joint of each end."""
        return self._clusters[0]

    @cached_property
    def pattern(self) -> int:
        """A checksum of which line meets which."""
        return zlib.crc32(self.labels.astype("<i8").tobytes())

    @cached_property
    def _by_label(self) -> tuple[list[int], list[int]]:
        order = np.argsort(self.labels, kind="stable")
        return order.tolist(), np.searchsorted(self.labels[order], np.arange(len(self._clusters[1]) + 1)).tolist()

    @cached_property
    def _index(self) -> PointIndex:
        return PointIndex(self.points[self._clusters[1]])

    def point(self, end: int) -> Point:
        x, y, z = self.points[end].tolist()
        return x, y, z

    def ends_with(self, end: int) -> list[int]:
        """All ends at the same joint."""
        order, starts = self._by_label
        label = self.labels[end]
        return order[starts[label] : starts[label + 1]]

    def ends_at(self, point: Sequence[float]) -> list[int]:
        label = self._index.nearest(np.array([point]), 2 * self.tolerance)[0]
        return self.ends_with(self._clusters[1][label]) if label >= 0 else []

    def same_lines(self, lines: Array) -> tuple[Array, Array]:
        """For each given line, ours in the same place or -1, and whether ours runs the other way."""
        if not len(self.lines):
            return np.full(len(lines), -1), np.zeros(len(lines), bool)
        theirs = self._index.nearest(lines.reshape(-1, 3), self.tolerance).reshape(-1, 2)
        ours = self.labels.reshape(-1, 2)
        codes, wanted = (pairs.min(axis=1) * len(self.points) + pairs.max(axis=1) for pairs in (ours, theirs))
        order = np.argsort(codes, kind="stable")
        found = order[np.minimum(np.searchsorted(codes[order], wanted), len(codes) - 1)]
        hit = (codes[found] == wanted) & (theirs.min(axis=1) >= 0)
        return np.where(hit, found, -1), hit & (ours[found, 0] != theirs[:, 0])

    def overlapping(self, start: Point, end: Point, endless: bool = False) -> list[tuple[float, float, int, bool]]:
        """Lines that share a stretch with a segment: from and to along it, the line, and whether it runs backwards."""
        a, b = np.array(start), np.array(end)
        starts = self.ends_at(start)
        for at in starts:
            if norm(self.points[at ^ 1] - b) <= 2 * self.tolerance:
                return [(0.0, 1.0, at // 2, bool(at % 2))]
        at_ends, offset = along_segment(self.lines, a, b)
        low, high, slack = (
            at_ends.min(axis=1),
            at_ends.max(axis=1),
            self.tolerance / max(float(norm(b - a)), self.tolerance),
        )
        shared = (offset.max(axis=1) <= self.tolerance) & (
            (high - low if endless else np.minimum(high, 1) - np.maximum(low, 0)) > slack
        )
        return sorted(
            (low[at], high[at], int(at), bool(at_ends[at, 0] > at_ends[at, 1])) for at in np.flatnonzero(shared)
        )
