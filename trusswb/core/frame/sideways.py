"""A plane truss as it stands out of its plane: a grillage, held where its restraints are.

Whatever the joints are in the plane, chords are taken to run through them sideways, also at a slight kink.
"""

from dataclasses import replace

import numpy as np

from ...numerics.arrays import Array, cross, unit
from ..bare_truss import CONTINUOUS, NO_RESTRAINTS, PINNED, BareTruss, Framing, Restraints, Sideways
from ..structure.outline import outline_joints
from ..structure.tangent import Tangent, unpropped
from ..structure.unknowns import Structure
from .ends import CHORD_KINK, straight_pairs
from .plane import UNKNOWN_DOWN


def has_sideways(structure: Structure) -> bool:
    """Whether buckling out of the plane is part of the model."""
    model = structure.model
    return len(structure.span) == 2 and model.framing is not None and (model.sideways.is_given or model.is_framed)


def held_joints(structure: Structure, sideways: Sideways) -> Array:
    """Those that cannot move out of the plane at all."""
    model = structure.model
    if not sideways.is_given:
        return np.unique(structure.frame.members.joints if structure.frame else model.bars)
    held = [sideways.joints[np.isinf(sideways.stiffness)], sideways.vouched, model.holds.node, model.stops.node]
    if sideways.spacing:
        held.append(outline_joints(structure))
    return np.unique(np.concatenate(held))


def sideways_tangent(structure: Structure, sideways: Sideways) -> Tangent:
    model = _grillage(structure, sideways)
    assert model.framing is not None
    parts = (model.holds.node, model.springs.node, model.framing.ends, np.isinf(model.framing.clamps.value))
    key = b"|".join(part.tobytes() for part in (*parts, model.framing.clamps.node, model.framing.clamps.direction))
    if key not in structure.grillages:
        structure.grillages = dict(list(structure.grillages.items())[-2:])
        structure.grillages[key] = Structure(model, structure.directions, across=cross(*structure.span))
    structure.grillages[key].model = model
    return unpropped(structure.grillages[key])


def _grillage(structure: Structure, sideways: Sideways) -> BareTruss:
    model, normal = structure.model, cross(*structure.span)
    framing, held = model.framing or Framing.pinned(len(model.bars)), held_joints(structure, sideways)

    def along_normal(joints: Array, values: Array) -> Restraints:
        return Restraints(joints, np.tile(normal, (len(joints), 1)), values)

    is_spring = np.isfinite(sideways.stiffness)
    springs = along_normal(sideways.joints[is_spring], sideways.stiffness[is_spring])
    springs = _joined(springs, _only(model.springs, np.abs(model.springs.direction @ normal) > 1e-6))
    twisted = sideways.joints[sideways.twist > 0]
    clamps = Restraints(twisted, _chord_directions(structure)[twisted], sideways.twist[sideways.twist > 0])
    if model.is_framed:
        clamps = _joined(clamps, _only(framing.clamps, np.abs(framing.clamps.direction @ normal) < 1 - 1e-9))
    bends = (framing.inertia[:, 1] > 0) & (model.behaviour == 0)
    ends = np.where(bends[:, None], np.maximum(framing.ends, CONTINUOUS), PINNED)
    return replace(
        model,
        holds=along_normal(held, np.zeros(len(held))),
        springs=springs,
        stops=NO_RESTRAINTS,
        framing=replace(framing, joints=CONTINUOUS, own_ends=ends, clamps=clamps),
    )


def _only(rows: Restraints, chosen: Array) -> Restraints:
    return Restraints(rows.node[chosen], rows.direction[chosen], rows.value[chosen])


def _joined(first: Restraints, second: Restraints) -> Restraints:
    return Restraints(*map(np.concatenate, zip(vars(first).values(), vars(second).values(), strict=True)))


def _chord_directions(structure: Structure) -> Array:
    """At each joint: along the chord that passes through it, or else along its bar that is most nearly level."""
    model, directions = structure.model, structure.directions
    found = np.tile(structure.span[0], (len(model.nodes), 1))
    if not model.sideways.twist.any():
        return found
    steepness = np.abs(directions @ (UNKNOWN_DOWN if model.down is None else model.down))
    ends = np.argsort(-steepness.repeat(2), kind="stable")
    found[model.bars.ravel()[ends]] = directions[ends // 2]
    pairs = straight_pairs(model, directions, CHORD_KINK)
    pairs = pairs[np.argsort(-steepness[pairs[:, 0] // 2], kind="stable")]
    outward = (directions[:, None] * [[1], [-1]]).reshape(-1, 3)
    found[model.bars.ravel()[pairs[:, 0]]] = unit(outward[pairs[:, 0]] - outward[pairs[:, 1]])
    return found
