"""Members: bars in line through joints at which nothing else meets them. How one was cut into bars must not matter."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, connected_labels, end_differences, norm, stacked
from ..bare_truss import PINNED, BareTruss
from .in_line import straight_pairs


class Members(NamedTuple):
    of_bar: Array
    ends: Array  # (k, 2): the outer ends of each, among those of the bars
    joints: Array  # (k, 2), at those ends
    length: Array  # (k,)
    places: Array  # (m, 2): of the ends of each bar, as fractions of its member

    @property
    def bar_length(self) -> Array:
        """For each bar, the length of its member."""
        return self.length[self.of_bar]

    def repeated(self, times: int) -> "Members":
        """For that many copies of the bars, one after the other."""
        copies, ends = np.arange(times)[:, None], self.ends + 2 * len(self.of_bar) * np.arange(times)[:, None, None]
        same = (stacked([each] * times) for each in (self.joints, self.length, self.places))
        return Members((self.of_bar + len(self.length) * copies).ravel(), ends.reshape(-1, 2), *same)

    def most(self, values: Array) -> Array:
        """For each bar, the greatest value anywhere in its member."""
        if len(self.length) == len(values):
            return values
        found = np.full(len(self.length), -np.inf)
        np.maximum.at(found, self.of_bar, values)
        return found[self.of_bar]


def members_of(model: BareTruss, directions: Array, held: Array | None = None) -> Members:
    """A support or a hinge ends a member too, and so do the joints `held`."""
    joints, pairs = model.bars.ravel(), np.zeros((0, 2), int)
    is_plain = np.bincount(joints, minlength=len(model.nodes)) == 2
    is_plain[model.supported_joints] = is_plain[pairs[:, 0] if held is None else held] = False
    if is_plain.any():
        pairs = straight_pairs(model, directions, among=is_plain[joints])
        pairs = pairs[model.behaviour[pairs[:, 0] // 2] == model.behaviour[pairs[:, 1] // 2]]
    if model.framing is not None:
        is_pinned = (model.framing.ends == PINNED) | (model.behaviour[:, None] != 0)
        pairs = pairs[~is_pinned.ravel()[pairs].any(axis=1) | is_pinned[pairs // 2].all(axis=(1, 2))]
    of_bar, is_outer = np.arange(len(model.bars)), np.ones(len(joints), bool)
    if len(pairs):
        of_bar, is_outer[pairs] = np.unique(connected_labels(len(of_bar), pairs // 2), return_inverse=True)[1], False
    (outer,) = is_outer.nonzero()
    ends = outer[np.argsort(of_bar[outer // 2], kind="stable")].reshape(-1, 2)
    length = norm(end_differences(model.nodes, joints[ends]))
    places = norm(model.nodes[model.bars] - model.nodes[joints[ends][of_bar, :1]]) / length[of_bar, None]
    return Members(of_bar, ends, joints[ends], length, places)
