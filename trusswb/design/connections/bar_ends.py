"""What is fastened to the plate at a joint: each bar that ends there, and each chord that passes."""

from typing import NamedTuple

import numpy as np

from ...core.bare_truss import BareTruss
from ...core.geometry.in_line import straight_pairs
from ...numerics.arrays import Array, dot, sum_by
from .actions import Actions


class BarEnds(NamedTuple):
    """Forces are (states, ends). A chord that passes gives the plate only what the other bars bring."""

    ends: Array
    partner: Array  # the end that goes on from it, or −1
    joints: Array
    along: Array  # tension is positive
    across: Array
    is_bent: Array  # (ends,): it ends there, and is held against turning

    def some(self, chosen: Array) -> "BarEnds":
        return BarEnds(*(values[..., chosen] for values in self))

    @property
    def force(self) -> Array:
        return np.hypot(self.along, self.across)


def bar_ends(model: BareTruss, directions: Array, joints: Array, sections: Array, actions: Actions) -> BarEnds:
    """`sections` has a number for each bar. A chord passes where it goes straight on in one section."""
    at, count = model.bars.ravel(), len(model.nodes)
    is_here = np.isin(at, joints)
    pairs = straight_pairs(model, directions, among=is_here)
    pairs = pairs[sections[pairs[:, 0] // 2] == sections[pairs[:, 1] // 2]]
    pairs = pairs[np.unique(at[pairs[:, 0]], return_index=True)[1]]  # only one chord can pass a joint
    partner = np.full(len(at), -1)
    partner[pairs[:, 0]] = pairs[:, 1]
    is_lone = (
        (np.bincount(at)[at] == 2) & (partner >= 0) & ~np.isin(at, model.supported_joints)
    )  # a point drawn in a line
    is_here[pairs[:, 1]] = False
    ends = np.flatnonzero(is_here & ~is_lone)
    passes = partner[ends] >= 0

    along, across = actions.axial[:, ends], actions.shear[:, ends]
    if passes.any():
        outward, chord = (directions[:, None] * [[1], [-1]]).reshape(-1, 3), ends[passes]
        is_web = ~np.isin(np.arange(len(at)), pairs)
        brought = sum_by(at, (actions.axial * is_web).T[:, :, None] * outward[:, None], count)[at[chord]]
        lengthwise = dot(brought, outward[chord, None])
        webs = np.sqrt(np.maximum(dot(brought, brought) - lengthwise**2, 0)).T
        along[:, passes], across[:, passes] = actions.axial[:, chord] - actions.axial[:, partner[chord]], webs
    largest = np.abs(actions.axial).max(initial=0) * np.ptp(model.nodes, axis=0).max()
    return BarEnds(
        ends,
        partner[ends],
        at[ends],
        along,
        across,
        (actions.moment[:, ends].max(axis=(0, 2)) > 1e-7 * largest) & ~passes,
    )
