"""Whatever holds the built truss is a spring on one bar. A rigid one is a thousand times as stiff as what it holds."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, sum_by

RIGID = 1e3


class Springs(NamedTuple):
    bar: Array
    row: Array  # (k, slots): its stretch from the slots of that bar
    stiffness: Array
    joint: Array  # where it acts; between joints, the first of its bar
    holds_twist: Array

    @property
    def ways(self) -> Array:
        """Of those that hold joints."""
        return self.row[:, :3] + self.row[:, 3:6]

    def only(self, chosen: Array) -> Springs:
        return Springs(*(part[chosen] for part in self))

    def add_to(self, blocks: Array, shares: Array | float = 1.0) -> None:
        if len(self.bar):
            bars, at = np.unique(self.bar, return_inverse=True)
            outer = ((shares * self.stiffness)[:, None] * self.row)[:, :, None] * self.row[:, None]
            blocks[bars] += sum_by(at, outer, len(bars))

    def stretch(self, slots: Array) -> Array:
        return np.einsum("ks,ks->k", self.row, slots[self.bar])


def joined(*parts: Springs) -> Springs:
    return Springs(*map(np.concatenate, zip(*parts, strict=True)))
