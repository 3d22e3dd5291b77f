"""What is known of one combination as a whole."""

from __future__ import annotations

from dataclasses import dataclass, field
from math import pi
from typing import TYPE_CHECKING

import numpy as np

from ...core.results.bending_range import BendingRange
from ...core.results.results import Results
from ...numerics.arrays import Array

if TYPE_CHECKING:
    from ...core.structure.unknowns import Structure

FIRST_ORDER = 10.0  # the buckling factor from which linear forces hold (EN 1993-1-1 5.2.1)
SLOPE = pi / 500  # of the imperfection: that of a bow of L/500, and a little more than a sway of 1/200
MOST_MODES = 4
DRIVING = 0.1  # of the largest: a bar that does this much work in a mode is one of those that drive it


def enough_for(margin: float) -> float:
    return max(FIRST_ORDER, 2 * margin)


@dataclass
class Stability:
    results: Results
    structure: Structure  # with the joints of weak braces inside their runs
    least_change: Array | float = 0.0  # of each bar's force, by second order
    greatest_change: Array | float = 0.0
    bending: BendingRange | None = None  # likewise
    is_second_order: bool = False
    limit: float = np.inf  # the factor on the combination at which it fails, if that is too low
    shape: Array | None = None
    bows: Array | None = None  # of the bars in that shape
    is_sideways: bool = False  # it fails out of its plane
    pushing: Array = field(default_factory=lambda: np.zeros(0, int))  # the bars that drive that failure
    yielding: Array = field(default_factory=lambda: np.zeros(0, int))  # and those that would have to be stiffer

    @property
    def weakly_braced(self) -> Array:
        return self.structure.released.unbraced

    def add_change(self, change: Array) -> None:
        self.least_change = np.minimum(self.least_change, change)
        self.greatest_change = np.maximum(self.greatest_change, change)


def least_forces(results: Results) -> list[tuple[Results, Array]]:
    """States, each with the most compressive force of every bar wherever the traffic stands."""
    return results.moving.envelopes() if results.moving else [(results, results.member_force[: len(results.bars)])]
