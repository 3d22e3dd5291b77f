"""Supports that keep a truss from spreading, where a wall or a post would give way."""

from dataclasses import replace

import numpy as np

from .... import measures
from ....core.bare_truss import Restraints
from ....core.model import Model
from ....numerics.arrays import Array, dot, norm, unit
from ....text import tr
from ...design import Design
from ..basis import Basis
from ..finding import Remedy
from .assumption import Asked, Assumption, Case, Condition, Failure

THRUST = "thrust"
SLIGHT = 0.05  # of all the load: any bearing takes that by friction
LEVEL = np.tan(np.radians(30))  # the slope between supports, beyond which they are on one wall


def _bearings(model: Model) -> tuple[Array, Array]:
    """The joints that bear and are held against spreading, and the way in which each would spread."""
    holds, down = model.holds, model.vertical
    joints = np.unique(holds.node[np.abs(holds.direction @ down) > 0.7])
    joints = np.setdiff1d(joints, model.framing.clamps.node) if model.framing and model.is_framed else joints
    offsets = model.nodes[joints] - model.nodes[joints].sum(axis=0) / max(len(joints), 1)
    heights = offsets @ down
    level = offsets - heights[:, None] * down
    ways = np.zeros(model.nodes.shape)
    is_level = np.abs(heights) < LEVEL * norm(level)
    ways[joints[is_level]] = unit(level[is_level])
    joints = np.unique(holds.node[np.abs(dot(holds.direction, ways[holds.node])) > 0.5])
    return joints, ways[joints]


def greatest_thrust(basis: Basis) -> Asked:
    """With which supports push against each other, or pull. What only passes a side load is no thrust."""
    joints, ways = _bearings(basis.model)
    found = [Asked(0.0, "")]
    for each in basis.strength if len(joints) > 1 else ():
        inwards = -dot(each.deflected.reaction[joints], ways)
        for sense in (inwards, -inwards):
            leader = sense.argmax()
            opposite = sense[ways @ ways[leader] < -0.3].max(initial=0)
            if min(sense[leader], opposite) > SLIGHT * norm(each.deflected.applied_load).sum():
                found.append(Asked(float(sense[leader]), each.name))
    return max(found)


def assumption(basis: Basis) -> Assumption | None:
    force, (joints, ways) = basis.once(greatest_thrust).force, _bearings(basis.model)
    if not force:
        return None

    def otherwise(model: Model, design: Design) -> Case:
        """All but the first spread freely."""
        holds, free = model.holds, np.zeros(model.nodes.shape)
        free[joints[1:]] = ways[1:]
        left = holds.direction - dot(holds.direction, free[holds.node])[:, None] * free[holds.node]
        is_kept = norm(left) > 0.1
        cases = {name: replace(case, imposed=case.imposed[is_kept]) for name, case in model.cases.items()}
        holds = Restraints.of(holds.node[is_kept], left[is_kept], holds.value[is_kept])
        return replace(model, holds=holds, cases=cases), replace(design, is_large=False)

    figures = {"joints": basis.model.name_joints(joints), "force": measures.force(force)}

    def condition(failure: Failure) -> Condition:
        words = tr("the supports at {joints} do not give way to a thrust of {force}; on walls that spread, {figure}")
        return Condition(
            words.format(**figures, figure=failure.figure), Remedy(tr("They do not give way"), "confirm", joints)
        )

    note = tr("The supports at {joints} take a thrust of {force}. It would pass on walls that spread.")
    return Assumption(THRUST, otherwise, condition, note.format(**figures), force=force)
