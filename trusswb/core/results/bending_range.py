"""How far traffic or second-order forces change the bending of each bar, one way and the other."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from .bending import PLANES, BarBending

SECTIONS = np.linspace(0, 1, 17)


def along_sections(ends: Array) -> Array:
    """Straight between the two values on the last axis."""
    return (ends.reshape(-1, 2) @ np.array([1 - SECTIONS, SECTIONS])).reshape(*ends.shape[:-1], len(SECTIONS))


class BendingRange(NamedTuple):
    """The least and the greatest change. Both include no change at all."""

    moment: Array  # (2, m, planes, sections)
    shear: Array
    torque: Array  # (2, m)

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
        values = getattr(self, quantity).transpose(1, 3, 0, 2)
        low, high = (values[bars[:, None], before + step].transpose(2, 0, 3, 1) for step in (0, 1))
        return low + (high - low) * (place - before)[None, :, None]


class ChangedBending:
    """The bending of some states, each with its range if it has one. The two planes have their worst together."""

    def __init__(self, bending: BarBending, changes: Sequence[BendingRange | None]) -> None:
        self.bending, self.bars = bending, np.arange(len(bending.length))
        self.changes = next(filter(None, changes), None)
        if self.changes and len(changes) > 1:
            nothing = BendingRange(*map(np.zeros_like, self.changes))
            parts = zip(*(each or nothing for each in changes), strict=True)
            self.changes = BendingRange(*(np.concatenate(each, axis=1) for each in parts))
        self._at_sections: dict[str, Array] = {}

    def values(self, quantity: str, bars: Array, at: Array) -> Array:
        """(2, bars, planes, points): the least and the greatest "moment" or "shear"; with no change, only one."""
        values = np.stack([curve.values(bars, at) for curve in self.bending.curves(quantity)], axis=1)[None]
        return values + self.changes.at(quantity, bars, at) if self.changes else values

    @property
    def torque(self) -> Array:
        """The largest magnitude."""
        return np.abs(self.bending.torque[None] + (self.changes.torque if self.changes else 0)).max(axis=0)

    def largest(self, quantity: str, planes: tuple[int, ...] = PLANES) -> Array:
        """As `BarBending.peak`."""
        peak = self.bending.peak(quantity, planes)
        if self.changes is None:
            return peak.value
        at_peak = np.abs(self.values(quantity, self.bars, peak.at[:, None])).max(axis=0) ** 2
        squares = (sum(each[:, plane] for plane in planes) for each in (self._squares(quantity), at_peak))
        return np.maximum(np.sqrt(np.maximum(*(np.max(each, axis=1) for each in squares))), peak.value)

    def _squares(self, quantity: str) -> Array:
        """(m, planes, sections)."""
        if quantity not in self._at_sections:
            values = np.stack([curve.values(self.bars, SECTIONS) for curve in self.bending.curves(quantity)], axis=1)
            least, greatest = getattr(self.changes, quantity)
            self._at_sections[quantity] = np.maximum(values + greatest, -(values + least)) ** 2
        return self._at_sections[quantity]


def sampled(bending: BarBending, quantity: str) -> Array:
    """(m, planes, sections). The ends are taken just inside the bar, past any force that stands on them."""
    bars, at = np.arange(len(bending.length)), np.clip(SECTIONS, 1e-12, 1 - 1e-12)
    return np.stack([curve.values(bars, at) for curve in bending.curves(quantity)], axis=1)
