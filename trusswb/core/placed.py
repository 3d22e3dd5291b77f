"""Loads at a place or over a stretch of a bar, in global axes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..numerics.arrays import Array, dot, sum_by
from ..numerics.steps import Steps


@dataclass(frozen=True)
class Placed:
    """A row whose stretch has no length is a force in N. Any other runs linearly between two loads in N/mm."""

    bar: Array
    stretch: Array  # (k, 2): fractions of the length from joint i, ascending
    load: Array  # (k, 2, 3): at each end of the stretch

    @classmethod
    def forces(cls, bar: Array, at: Array, force: Array) -> Placed:
        return cls(bar, at[:, None].repeat(2, axis=1), np.broadcast_to(force, (len(bar), 3))[:, None].repeat(2, axis=1))

    def __len__(self) -> int:
        return len(self.bar)

    def __add__(self, other: Placed) -> Placed:
        return Placed(*(np.concatenate(parts) for parts in zip(vars(self).values(), vars(other).values(), strict=True)))

    def __rmul__(self, factor: float) -> Placed:
        return replace(self, load=factor * self.load)

    @property
    def is_force(self) -> Array:
        return self.stretch[:, 0] == self.stretch[:, 1]

    def end_shares(self, length: Array) -> tuple[Array, Array]:
        """(m, 3) twice: what goes to joint i and to joint j of a simply supported span."""
        low, high = self.stretch.T[:, :, None]
        halves = self.load * np.where(self.is_force[:, None], 1, (high - low) * length[self.bar, None])[:, None] / 2
        at_end = halves[:, 0] * (2 * low + high) / 3 + halves[:, 1] * (low + 2 * high) / 3
        return sum_by(self.bar, halves.sum(axis=1) - at_end, len(length)), sum_by(self.bar, at_end, len(length))

    def carried(self, length: Array, directions: Array) -> Steps:
        """The load between joint i and ξ, along one direction for each bar."""
        (start, end), (low, high) = dot(self.load, directions[self.bar, None]).T, self.stretch.T
        spread, forces = ~self.is_force, np.zeros((len(self), 3))
        forces[:, 0] = start
        if not spread.any():
            return Steps(self.bar, low, forces)
        slope = (end - start)[spread] / (high - low)[spread]
        lines = np.column_stack([start[spread] - slope * low[spread], slope]) * length[self.bar[spread], None]
        bars = np.tile(self.bar[spread], 2)
        patches = Steps(bars, np.concatenate([low[spread], high[spread]]), np.vstack([lines, -lines])).integral()
        return Steps(
            np.concatenate([patches.row, self.bar[~spread]]),
            np.concatenate([patches.start, low[~spread]]),
            np.vstack([patches.polynomial, forces[~spread]]),
        )


NOT_PLACED = Placed(np.zeros(0, int), np.zeros((0, 2)), np.zeros((0, 2, 3)))
