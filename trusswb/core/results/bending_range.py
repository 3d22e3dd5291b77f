"""How far traffic or second-order forces change the bending of each bar, one way and the other."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from .bending import PLANES, BarBending

SECTIONS = np.linspace(0, 1, 17)


def along_sections(ends: Array) -> Array:
    """Straight between the two values on the last axis."""
    return ends[..., :1] * (1 - SECTIONS) + ends[..., 1:] * SECTIONS


def _spread(changes: Array) -> Array:
    return np.array([changes.min(axis=0, initial=0), changes.max(axis=0, initial=0)])


class BendingRange(NamedTuple):
    """The least and the greatest change. Both include no change at all."""

    moment: Array  # (2, m, planes, sections)
    shear: Array
    torque: Array  # (2, m)

    @classmethod
    def between(cls, before: BarBending, after: BarBending) -> BendingRange:
        changes = [sampled(after, each) - sampled(before, each) for each in ("moment", "shear")]
        changes.append(after.torque - before.torque)
        return cls(*(np.array([np.minimum(each, 0), np.maximum(each, 0)]) for each in changes))

    @classmethod
    def of_ends(cls, moments: Array, torques: Array, length: Array) -> BendingRange:
        """From several changes of the moments at the ends (changes, m, planes, 2) and of the torques (changes, m)."""
        along = [_spread(moments[..., 0] * (1 - at) + moments[..., 1] * at) for at in SECTIONS]
        shears = _spread((moments[..., 1] - moments[..., 0]) / length[:, None])
        return cls(np.stack(along, axis=-1), np.repeat(shears[..., None], len(SECTIONS), axis=-1), _spread(torques))

    def plus(self, other: BendingRange | None) -> BendingRange:
        return self if other is None else BendingRange(*map(np.add, self, other))

    def union(self, other: BendingRange | None) -> BendingRange:
        if other is None:
            return self
        pairs = zip(self, other, strict=True)
        return BendingRange(*(np.array([np.minimum(a[0], b[0]), np.maximum(a[1], b[1])]) for a, b in pairs))

    def times(self, factor: float) -> BendingRange:
        return BendingRange(*(np.sort(factor * each, axis=0) for each in self))

    def at(self, quantity: str, bars: Array, at: Array) -> Array:
        """(2, bars, planes, points), for `at` of (bars, points)."""
        place = np.broadcast_to(at, (len(bars), at.shape[-1])) * (len(SECTIONS) - 1)
        before = np.minimum(place.astype(int), len(SECTIONS) - 2)
        values = getattr(self, quantity)[:, bars]
        low, high = (np.take_along_axis(values, (before + step)[None, :, None], axis=3) for step in (0, 1))
        return low + (high - low) * (place - before)[None, :, None]

    def largest(self, bending: BarBending, quantity: str, planes: tuple[int, ...] = PLANES) -> Array:
        """As `BarBending.peak`, with these changes. The two planes are taken to have their worst together."""
        peak, bars = bending.peak(quantity, planes), np.arange(len(bending.length))
        at = np.column_stack([np.tile(SECTIONS, (len(bars), 1)), peak.at])
        values = np.stack([curve.values(bars, at) for curve in bending.curves(quantity)], axis=1)
        sizes = np.abs(values + self.at(quantity, bars, at)).max(axis=0)[:, planes]
        return np.maximum(np.sqrt((sizes**2).sum(axis=1)).max(axis=1), peak.value)


def sampled(bending: BarBending, quantity: str) -> Array:
    """(m, planes, sections). The ends are taken just inside the bar, past any force that stands on them."""
    bars, at = np.arange(len(bending.length)), np.clip(SECTIONS, 1e-12, 1 - 1e-12)
    return np.stack([curve.values(bars, at) for curve in bending.curves(quantity)], axis=1)
