"""The forces that act together at each joint."""

from typing import NamedTuple

import numpy as np

from ...core.geometry.in_line import pairs_at_joints
from ...core.results.results import Results
from ...numerics.arrays import Array, grouped
from ..demands import Demanded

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


def actions_of(demanded: list[Demanded], factor: float) -> Actions:
    """`factor` multiplies them, where a safety factor stands in for those of the loads."""
    parts = [_of_combination(each, index) for index, each in enumerate(demanded)]
    found = Actions(*map(np.concatenate, zip(*parts, strict=True)))
    return found._replace(axial=factor * found.axial, moment=factor * found.moment, shear=factor * found.shear)


def _of_combination(demanded: Demanded, index: int) -> Actions:
    results, stability, changes = demanded.results, demanded.stability, demanded.changes
    bars, ends = np.arange(len(results.bars)), np.array([1e-12, 1 - 1e-12])
    axial = results.fields.values("force", bars, ends).reshape(1, -1)
    if results.moving:
        axial = axial + _with_traffic(results)
    least, greatest = (
        np.broadcast_to(each, bars.shape).repeat(2) for each in (stability.least_change, stability.greatest_change)
    )
    axial = axial + np.where(axial > 0, greatest, least)

    sizes = dict.fromkeys(("moment", "shear"), np.zeros((2 * len(bars), 2)))
    for quantity in sizes if demanded.is_bent else ():
        values = np.stack([curve.values(bars, ends) for curve in results.bending.curves(quantity)], axis=1)[None]
        values = values + changes.at(quantity, bars, ends) if changes else values
        sizes[quantity] = np.abs(values).max(axis=0).transpose(0, 2, 1).reshape(-1, 2)
    is_loaded = results.loading.case.force.any(axis=1)
    is_loaded[results.solution.given.supported_joints] = True
    for traffic in results.moving.lanes if results.moving else ():
        is_loaded[traffic.lane] = True
    same = (sizes["moment"], np.hypot(*sizes["shear"].T), is_loaded, index, demanded.demand.duration[0])
    return Actions(axial, *(np.broadcast_to(each, (len(axial), *np.shape(each))) for each in same))


def _with_traffic(results: Results) -> Array:
    """(states, 2m): at each joint the traffic stands where it is worst for one bar there, and then for the next."""
    assert results.moving is not None
    joints = results.bars.ravel()
    order, starts = grouped(joints, len(results.nodes))
    rank = np.empty(len(joints), int)
    rank[order] = np.arange(len(joints)) - starts[joints[order]]
    leader, other = (
        np.concatenate([each, np.arange(len(joints))]) for each in pairs_at_joints(joints, len(results.nodes))
    )
    leader, other = leader[rank[leader] < MOST_LEADING], other[rank[leader] < MOST_LEADING]
    changes = np.zeros((2, rank[leader].max() + 1, len(joints)))
    changes[:, rank[leader], other] = results.moving.together(leader // 2, other // 2)
    late = np.flatnonzero(rank >= MOST_LEADING)
    changes[:, 0, late] = results.moving.force[:, late // 2]
    return changes.reshape(-1, len(joints))
