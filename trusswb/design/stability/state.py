"""What is known of one combination as a whole."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from math import pi
from typing import NamedTuple

import numpy as np

from ...core.results.bending_range import BendingRange
from ...core.results.results import Results
from ...numerics.arrays import Array

FIRST_ORDER = 10.0  # the buckling factor from which linear forces hold (EN 1993-1-1 5.2.1)
FULL_STRENGTH = 25.0  # that at which λ is 0.2 at the squash load, so that nothing buckles (EN 1993-1-1 6.3.1.2 (4))
SLOPE = pi / 500  # of the imperfection: that of a bow of L/500 (5.3.3), and a little more than a sway of 1/200 (5.3.2)
SMALL_TURN = 0.1  # radians. Beyond it, the beam's theory is out by more than 0.5%
DRIVING = 0.1  # of the largest: a bar that does this much work in a mode is one of those that drive it


def enough_for(margin: float) -> float:
    return max(FIRST_ORDER, 2 * margin)


def swing(thrust: Array, margin: float) -> float:
    """The force that the imperfection can take away from a one-way bar or a stop, which then braces nothing."""
    return float(margin * SLOPE * min(thrust.sum(), 8 * thrust.max()))


class Mode(NamedTuple):
    """The way in which the truss is nearest to failing as a whole."""

    factor: float  # what the bars that drive it have, over what they need; or at which part of the load it snaps
    shape: Array
    bows: Array
    pushing: Array  # the bars that drive it
    yielding: Array  # and those that would have to be stiffer
    critical: Array  # (pushing, 2): the factor on each bar's forces at which it buckles so, upright and sideways
    needed: Array  # (pushing,): the factor that its rule needs
    is_sideways: bool = False
    snaps: bool = False


@dataclass
class Stability:
    results: Results
    is_far: bool = True  # from failing as a whole, so that a quick test has settled it
    stands: bool = True
    find_mode: Callable[[], Mode | None] = lambda: None  # that is costly, so it waits until it is asked for
    least_change: Array | float = 0.0  # of each bar's force, by second order
    greatest_change: Array | float = 0.0
    bending: BendingRange | None = None  # likewise
    restraint_forces: Array | float = 0.0  # at each joint
    turned: Array | None = None  # bars that turn too far for the theory
    is_second_order: bool = False

    @cached_property
    def mode(self) -> Mode | None:
        return self.find_mode()

    def add_change(self, change: Array) -> None:
        self.least_change = np.minimum(self.least_change, change)
        self.greatest_change = np.maximum(self.greatest_change, change)


def least_forces(results: Results) -> list[tuple[Results, Array]]:
    """States, each with the most compressive force of every bar wherever the traffic stands."""
    return results.moving.envelopes() if results.moving else [(results, results.member_force[: len(results.bars)])]
