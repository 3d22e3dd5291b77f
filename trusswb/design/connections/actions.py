"""The forces that act together at each joint."""

from typing import NamedTuple

import numpy as np

from ...core.geometry.in_line import pairs_at_joints
from ...core.results.results import Moving, Results
from ...numerics.arrays import Array, grouped
from ..demands import Demanded
from ..stability.state import Stability

MOST_LEADING = 6  # bars at one joint for which the traffic is placed


class Actions(NamedTuple):
    """Rows are states: one for each combination, and with traffic one for the extreme of each bar at a joint.

    Columns are the ends of bars. Moments and shears are the largest of the combination, as magnitudes.
    """

    axial: Array  # (states, 2m)
    moment: Array  # (states, 2m, planes)
    shear: Array  # (states, 2m)
    is_loaded: Array  # (states, n): a force or a support acts on the joint itself
    combination: Array  # (states,) an index into the strength combinations
    duration: Array


def actions_of(stabilities: list[Stability], demanded: Demanded, factor: float) -> Actions:
    """`factor` multiplies them, where a safety factor stands in for those of the loads."""
    first, count = stabilities[0].results, len(stabilities)
    axial, is_loaded = [], np.array([each.results.loading.case.force for each in stabilities]).any(axis=2)
    is_loaded[:, first.solution.given.supported_joints] = True
    leaders = _Leaders(first) if first.model.traffic else None
    for at, (stability, forces) in enumerate(zip(stabilities, demanded.end_forces.reshape(count, 1, -1), strict=True)):
        if (moving := stability.results.moving) and leaders:
            forces = forces + leaders.changes(moving)
            for traffic in moving.lanes:
                is_loaded[at, traffic.lane] = True
        if stability.is_second_order:
            least, greatest = np.repeat(stability.least_change, 2), np.repeat(stability.greatest_change, 2)
            forces = forces + np.where(forces > 0, greatest, least)
        axial.append(forces)
    of_state = np.arange(count).repeat(list(map(len, axial)))
    return Actions(
        axial=factor * np.concatenate(axial),
        moment=factor * demanded.end_moments.reshape(count, -1, 2)[of_state],
        shear=factor * demanded.end_shears.reshape(count, -1)[of_state],
        is_loaded=is_loaded[of_state],
        combination=of_state,
        duration=demanded.demand.duration.reshape(count, -1)[of_state, 0],
    )


class _Leaders:
    """At each joint the traffic stands where it is worst for one bar there, and then for the next."""

    def __init__(self, results: Results) -> None:
        joints, count = results.bars.ravel(), len(results.nodes)
        order, starts = grouped(joints, count)
        self.rank = rank = np.empty(len(joints), int)  # of each end among those at its joint
        rank[order] = np.arange(len(joints)) - starts[joints[order]]
        leader, other = (np.concatenate([each, np.arange(len(joints))]) for each in pairs_at_joints(joints, count))
        self.leader, self.other = leader[rank[leader] < MOST_LEADING], other[rank[leader] < MOST_LEADING]
        self.late = np.flatnonzero(rank >= MOST_LEADING)

    def changes(self, moving: Moving) -> Array:
        """(states, 2m)."""
        state = self.rank[self.leader]
        changes = np.zeros((2, state.max() + 1, len(self.rank)))
        changes[:, state, self.other] = moving.together(self.leader // 2, self.other // 2)
        changes[:, 0, self.late] = moving.force[:, self.late // 2]
        return changes.reshape(-1, len(self.rank))
