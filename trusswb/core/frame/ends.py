"""Which ends of bars share a rotation."""

import numpy as np

from ...numerics.arrays import Array
from ...text import tr
from ..bare_truss import CONTINUOUS, PINNED, RIGID, BareTruss
from ..errors import ModelError
from ..geometry.in_line import straight_pairs


def turning_groups(model: BareTruss, directions: Array) -> Array:
    """(m, 2): for each end, the number of the rotation that it shares, or −1 if it is pinned."""
    assert model.framing is not None
    kinds, joints = np.where(model.behaviour[:, None], PINNED, model.framing.ends).ravel(), model.bars.ravel()
    is_rigid, through = kinds == RIGID, np.zeros((0, 2), int)
    if (kinds == CONTINUOUS).any():
        through = straight_pairs(model, directions, among=kinds > PINNED)
    leader = np.full(len(model.nodes), -1)  # one of the rigid ends at each joint
    leader[joints[is_rigid]] = np.flatnonzero(is_rigid)
    is_rigid[through] |= leader[joints[through]] >= 0  # a rigid web is welded to the chord that passes
    first = np.arange(len(kinds))
    first[through[:, 1]] = through[:, 0]
    first[is_rigid] = leader[joints[is_rigid]]

    is_clamped = np.isin(joints, np.concatenate([model.framing.clamps.node, model.turned_joints()]))
    is_alone = np.bincount(joints)[joints] == 1  # a chord that ends in a clamp, or under a moment, is held there
    is_held = (np.bincount(first)[first] > 1) | (is_clamped & (is_rigid | (is_alone & (kinds == CONTINUOUS))))
    groups = np.full(len(kinds), -1)
    groups[is_held] = np.unique(first[is_held], return_inverse=True)[1]
    return groups.reshape(-1, 2)


def check_beams(model: BareTruss, groups: Array) -> None:
    assert model.framing is not None
    is_beam = (groups >= 0).any(axis=1)
    is_tapered = (model.area[:, 0] != model.area[:, 1]) | (model.modulus[:, 0] != model.modulus[:, 1])
    for is_wrong, words in (
        (
            is_tapered,
            tr("A taper cannot have a continuous or rigid joint. Pin the ends of {bars}, or remove the taper."),
        ),
        (
            ~model.framing.inertia.all(axis=1),
            tr("A continuous or rigid joint needs a second moment of area. Give one to {bars}, or pin the ends."),
        ),
    ):
        if len(bars := np.flatnonzero(is_wrong & is_beam)):
            raise ModelError(words.format(bars=model.name_bars(bars)), bars=bars)
