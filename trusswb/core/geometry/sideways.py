"""Which bar a restraint at a joint takes hold of, and which way is sideways there."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, dot, norm, unit
from ..bare_truss import BareTruss
from .in_line import CHORD_KINK, outward_ways, pairs_at_joints, straight_pairs
from .planes import Pieces
from .section_axes import LEVEL

SQUARE = 1e-3  # radians within which a bar lies in a plane
MOST_PLANES = 40  # that are tried for one joint


class ChordEnds(NamedTuple):
    """For each joint."""

    end: Array  # of a bar there; −1 if it has none
    axis: Array  # (n, 3)


def chord_ends(model: BareTruss, directions: Array) -> ChordEnds:
    """That of the chord which passes through, or else of the bar that is most nearly level. Rods come last."""
    joints, outward = model.bars.ravel(), outward_ways(directions)
    partner, pairs = np.full(len(joints), -1), straight_pairs(model, directions, CHORD_KINK)
    partner[pairs] = pairs[:, ::-1]
    steepness = np.abs(outward @ model.vertical).round(6)
    order = np.lexsort((-steepness, partner >= 0, model.behaviour.repeat(2) != 1))
    end = np.full(len(model.nodes), -1)
    end[joints[order]] = order  # the best is written last
    return ChordEnds(end, unit(outward[end] - outward[partner[end]] * (partner[end] >= 0)[:, None]))


def joint_normals(model: BareTruss, directions: Array) -> Array:
    """(n, 3): of the plane in which all bars of each joint lie. Zero where they lie in line, or in no plane."""
    joints, outward, count = model.bars.ravel(), outward_ways(directions), len(model.nodes)
    first, normals = np.zeros((count, 3)), np.zeros((count, 3))
    first[joints] = outward
    crossed = np.cross(first[joints], outward)
    order = np.argsort(norm(crossed))
    order = order[norm(crossed)[order] > SQUARE]
    normals[joints[order]] = unit(crossed[order])  # the squarest is written last
    normals[joints[np.abs(dot(normals[joints], outward)) > SQUARE]] = 0
    return normals


def sideways_ways(model: BareTruss, directions: Array, axes: Array, pieces: Pieces, joints: Array) -> Array:
    """Out of the plane of a plane truss. In space, out of the upright plane there that has the most joints."""
    found = pieces.normal[joints]
    if found.any(axis=1).all():
        return found
    chords, at, outward = chord_ends(model, directions), model.bars.ravel(), outward_ways(directions)
    first, second = pairs_at_joints(at, len(model.nodes))
    normals = np.cross(outward[first], outward[second])
    is_real = (first < second) & (norm(normals) > 0.02)
    normals, owner = unit(normals[is_real]), at[first[is_real]]
    for row in np.flatnonzero(~found.any(axis=1)):
        joint, own = joints[row], model.nodes[pieces.label == pieces.label[joints[row]]]
        is_tried = owner == joint if (owner == joint).any() else pieces.label[owner] == pieces.label[joint]
        tried = normals[is_tried & (np.abs(normals @ chords.axis[joint]) < 0.02)][:MOST_PLANES]
        offsets = own - model.nodes[joint]
        counts = (np.abs(tried @ offsets.T) <= SQUARE * norm(offsets)).sum(axis=1)
        scores = counts + len(own) * (np.abs(tried @ model.vertical) < LEVEL)
        found[row] = tried[scores.argmax()] if len(tried) else axes[chords.end[joint] // 2, 1]
    return found


def restraint_ways(model: BareTruss, directions: Array, axes: Array, pieces: Pieces) -> Array:
    """For each joint of the model's sideways restraints: as it is given, or else sideways."""
    ways = model.sideways.directions.copy()
    is_given = ways.any(axis=1)
    ways[~is_given] = sideways_ways(model, directions, axes, pieces, model.sideways.joints[~is_given])
    return unit(ways)
