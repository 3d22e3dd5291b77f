"""Which ends of bars share a rotation. End 2·b is that of bar b at its joint i, and 2·b + 1 that at its joint j."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, connected_labels, dot, end_differences, expand_ranges, grouped, norm
from ...text import tr
from ..bare_truss import CONTINUOUS, PINNED, RIGID, BareTruss
from ..errors import ModelError

STRAIGHT_ON = 2e-3  # radians, if the drawing's tolerance allows no more
CHORD_KINK = 0.45  # radians, up to which a chord is taken to go on through a joint, though not as a beam in its plane


def allowed_kink(model: BareTruss, length: Array, first: Array, second: Array) -> Array:
    """Between those bars, for them to count as in line."""
    return np.clip(model.tolerance * (1 / length[first] + 1 / length[second]), STRAIGHT_ON, 0.1)


def pairs_at_joints(joints: Array, count: int) -> tuple[Array, Array]:
    """All ordered pairs of different items that have the same joint."""
    order, starts = grouped(joints, count)
    partners = np.diff(starts)[joints]
    first, second = np.arange(len(joints)).repeat(partners), order[expand_ranges(starts[joints], partners)]
    return first[first != second], second[first != second]


def straight_pairs(model: BareTruss, directions: Array, kink: float = 0.0, among: Array | None = None) -> Array:
    """(k, 2): ends whose bars go straight on from each other, or each other's best within `kink`."""
    ends = np.arange(model.bars.size) if among is None else np.flatnonzero(among)
    first, second = (ends[each] for each in pairs_at_joints(model.bars.ravel()[ends], len(model.nodes)))
    outward = (directions[:, None] * [[1], [-1]]).reshape(-1, 3)
    near = dot(outward.take(first, axis=0), outward.take(second, axis=0)) < -0.85
    first, second = first[near], second[near]
    kinks, length = norm(outward[first] + outward[second]), norm(end_differences(model.nodes, model.bars))
    fits = np.flatnonzero(kinks <= np.maximum(allowed_kink(model, length, first // 2, second // 2), kink))
    fits = fits[np.argsort(-kinks[fits], kind="stable")]
    best = np.full(model.bars.size, -1)
    best[first[fits]] = second[fits]  # the straightest is written last
    (chosen,) = ((best > np.arange(len(best))) & (best[best] == np.arange(len(best)))).nonzero()
    return np.column_stack([chosen, best[chosen]])


def turning_groups(model: BareTruss, directions: Array, kink: float = 0.0) -> Array:
    """(m, 2): for each end, the number of the rotation that it shares, or −1 if it is pinned."""
    assert model.framing is not None
    kinds, joints = np.where(model.behaviour[:, None], PINNED, model.framing.ends).ravel(), model.bars.ravel()
    is_rigid, through = kinds == RIGID, np.zeros((0, 2), int)
    if (kinds == CONTINUOUS).any():
        through = straight_pairs(model, directions, kink, kinds > PINNED)
    leader = np.full(len(model.nodes), -1)  # one of the rigid ends at each joint
    leader[joints[is_rigid]] = np.flatnonzero(is_rigid)
    is_rigid[through] |= leader[joints[through]] >= 0  # a rigid web is welded to the chord that passes
    first = np.arange(len(kinds))
    first[through[:, 1]] = through[:, 0]
    first[is_rigid] = leader[joints[is_rigid]]

    is_clamped = np.isin(joints, model.framing.clamps.node)
    is_alone = np.bincount(joints)[joints] == 1  # a chord that ends in a clamp goes on into it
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


class Members(NamedTuple):
    """Bars in line through joints at which nothing else meets them. How a member was cut into bars must not matter."""

    of_bar: Array
    joints: Array  # (k, 2), at the ends of each
    length: Array  # (k,)
    places: Array  # (m, 2): of the ends of each bar, as fractions of its member


def members_of(model: BareTruss, directions: Array, groups: Array) -> Members:
    joints, flat = model.bars.ravel(), groups.ravel()
    is_plain = (np.bincount(joints)[joints] == 2) & ~np.isin(joints, model.supported_joints)
    pairs = straight_pairs(model, directions, among=is_plain)
    is_one_beam = (flat[pairs[:, 0]] == flat[pairs[:, 1]]) & (flat[pairs[:, 0]] >= 0)
    pairs = pairs[is_one_beam | (groups[pairs // 2] < 0).all(axis=(1, 2))]
    of_bar = np.unique(connected_labels(len(model.bars), pairs // 2), return_inverse=True)[1]
    outer = np.setdiff1d(np.arange(len(joints)), pairs)
    ends = joints[outer[np.argsort(of_bar[outer // 2], kind="stable")]].reshape(-1, 2)
    length = norm(end_differences(model.nodes, ends))
    places = norm(model.nodes[model.bars] - model.nodes[ends[of_bar, :1]]) / length[of_bar, None]
    return Members(of_bar, ends, length, places)
