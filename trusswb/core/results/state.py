"""The solved state from which all other results follow."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...numerics.arrays import Array
from ..bars import Elements
from ..loads import Loading
from ..model import Model

if TYPE_CHECKING:
    from ..structure.unknowns import Structure

BATCH = 2000  # bars of all its states: enough to spread numpy's overhead, and few enough for the cache


@dataclass(eq=False, repr=False)
class State:
    name: str
    model: Model
    elements: Elements
    structure: "Structure"
    loading: Loading
    displacement: Array
    reaction: Array
    member_force: Array  # k times the elastic stretch of each bar, spring and stop
    released: Array  # which of those are slack or open
    loose_joints: Array
    force_scale: float
    equilibrium_error: float  # largest out-of-balance force at a joint, against `force_scale`
    force_error: float

    def __post_init__(self) -> None:
        self.nodes, self.bars = self.model.nodes, self.model.bars
        self.slack = self.released[: len(self.bars)]
        self.gap_nodes = self.model.stops.node
        self.gap_closed = ~self.released[len(self.released) - len(self.gap_nodes) :]
        self.axial_force = self.member_force[: len(self.bars)]
        if self.loading.held_force is not None:
            self.axial_force = self.axial_force + (self.loading.held_force @ [1, 1 / 2, 1 / 4, 1 / 8]) * ~self.slack
        if len(steps := self.loading.held_steps):
            self.axial_force += steps.values(np.arange(len(self.bars)), np.array([0.5]))[:, 0] * ~self.slack

    @property
    def force_changes(self) -> Array | None:
        """(2, m): the least and the greatest by traffic, if there is any."""
        return None

    @property
    def deflected(self) -> "State":
        """With any traffic where it moves the truss most."""
        return self


def batches(states: Sequence[State]) -> list[range]:
    """Their numbers, in groups that are worked on as one array."""
    size = max(BATCH // len(states[0].bars), 1)
    return [range(first, min(first + size, len(states))) for first in range(0, len(states), size)]
