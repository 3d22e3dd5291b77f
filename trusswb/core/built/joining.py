"""Which ends of bars turn together as the truss is built, whatever the textbook's model takes them for."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, cross, dot, norm, unit
from ..bare_truss import PINNED, BareTruss
from ..frame.ends import turning_groups
from ..geometry.in_line import CHORD_KINK, outward_ways, straight_pairs
from ..geometry.sideways import joint_normals
from ..structure.runs import Runs


class Joining(NamedTuple):
    """For each end of a bar. −1 shares nothing."""

    group: Array  # the rotation that it shares
    is_hinged: Array  # it shares that but for the first of its group's axes
    is_welded: Array  # the textbook's model holds it too
    warping: Array  # the rate of twist that it shares
    axes: Array  # (groups, 3, 3)


def joining_of(model: BareTruss, directions: Array, bends: Array, runs: Runs | None) -> Joining:
    """Pins are balls. But a chord of one section is continuous, and any chord is so sideways, also at a slight kink."""
    assert model.framing is not None
    group, joints = turning_groups(model, directions).ravel(), model.bars.ravel()
    is_welded, is_hinged, count = group >= 0, np.zeros(len(group), bool), group.max() + 1

    straight = straight_pairs(model, directions)
    is_alike = _are_alike(model, *(straight // 2).T) & bends[straight[:, 0] // 2]
    own = model.framing.own_ends.ravel()
    has_hinge = (own[straight] == PINNED).any(axis=1) & model.is_framed
    through = straight[(is_alike & ~has_hinge) | _in_runs(runs, straight, joints)]
    through = through[(group[through] < 0).any(axis=1)]
    is_new = (group[through] < 0).all(axis=1)
    group[through] = np.where(is_new, count + np.cumsum(is_new) - 1, group[through].max(axis=1))[:, None]
    count += is_new.sum()

    normals, chords = _sideways_pairs(model, directions, bends)
    axes = np.tile(np.eye(3), (count + len(chords), 1, 1))
    for normal, (first, second) in zip(normals, chords.tolist(), strict=True):
        first, second = (first, second) if group[first] >= group[second] else (second, first)
        if group[second] < 0:
            if group[first] < 0:
                group[first], count = count, count + 1
            along = unit(cross(normal, directions[first // 2]))
            group[second], is_hinged[second], axes[group[first]] = (
                group[first],
                True,
                [normal, along, cross(normal, along)],
            )

    warping, profiles = np.full(len(group), -1), model.framing.profiles
    is_one = (group[straight[:, 0]] == group[straight[:, 1]]) & (group[straight[:, 0]] >= 0)
    warped = straight[is_alike & is_one & (profiles.is_open[straight[:, 0] // 2] if profiles else False)]
    warping[warped] = np.arange(len(warped))[:, None]
    return Joining(group, is_hinged, is_welded, warping, axes[:count])


def _are_alike(model: BareTruss, first: Array, second: Array) -> Array:
    assert model.framing is not None
    figures = np.column_stack([model.area, model.modulus, model.framing.inertia, model.behaviour])
    return np.isclose(figures[first], figures[second], rtol=1e-9).all(axis=1)


def _in_runs(runs: Runs | None, pairs: Array, joints: Array) -> Array:
    """Where statics takes bars in line for one beam, so does this, whatever their sections are."""
    is_passed = np.zeros(len(joints), bool)
    for line, (first, second), carried in runs.beams if runs else ():
        inner = np.arange(min(first, carried[0]) + 1, max(second, carried[-1]))
        ends = 2 * line.bars[inner]
        is_passed[ends + (joints[ends] != line.joints[inner])] = True
    return is_passed[pairs].any(axis=1)


def _sideways_pairs(model: BareTruss, directions: Array, bends: Array) -> tuple[Array, Array]:
    """The normal of their plane, and the ends that go on from each other where a joint is plane or is restrained."""
    joints, outward = model.bars.ravel(), outward_ways(directions)
    pairs = straight_pairs(model, directions, CHORD_KINK, bends.repeat(2))
    at = joints[pairs[:, 0]]
    normals, kinks = joint_normals(model, directions)[at], np.cross(outward[pairs[:, 0]], outward[pairs[:, 1]])
    is_restrained = np.isin(at, np.union1d(model.sideways.joints, model.bars[model.sideways.bars]))
    level = np.cross(outward[pairs[:, 0]], model.vertical)
    stand_in = np.where(norm(kinks)[:, None] > 0.02, kinks, level) * is_restrained[:, None]
    normals = np.where(normals.any(axis=1)[:, None], normals, stand_in)
    is_kept = dot(normals, normals) > 1e-6
    return unit(normals[is_kept]), pairs[is_kept]
