"""Joints of a plane truss that are taken to be held sideways, though no load suggests a purlin or a deck there."""

from dataclasses import replace

import numpy as np

from ....core.model import Model
from ....numerics.arrays import Array
from ....text import tr
from ...design import Design
from ...lengths import chord_joints
from ..basis import Basis
from ..finding import Remedy
from .assumption import Assumption, Case, Condition, Failure

SIDEWAYS = "sideways"


def cantilevered_joints(model: Model) -> Array:
    """Of masts, arms and overhangs: what is shed by taking away free ends until none is left."""
    is_supported = np.isin(np.arange(len(model.nodes)), np.concatenate([model.holds.node, model.stops.node]))
    bars = model.bars
    while True:
        meeting = np.bincount(bars.ravel(), minlength=len(model.nodes))
        is_free_end = (meeting == 1) & ~is_supported
        if not is_free_end.any():
            return np.flatnonzero((meeting == 0) & ~is_supported)
        bars = bars[~is_free_end[bars].any(axis=1)]


def suggested_joints(model: Model) -> Array:
    """Whatever brings a load to a joint is taken to hold it too, but not a sign on a mast or a hook on an arm."""
    found = [traffic.lane for traffic in model.traffic]
    for case in model.cases.values():
        found += [case.force.any(axis=1).nonzero()[0], model.bars[case.line.any(axis=1)], model.bars[case.placed.bar]]
    return np.setdiff1d(np.concatenate([each.ravel() for each in found]), cantilevered_joints(model))


def assumption(basis: Basis) -> Assumption | None:
    model, structure, given = basis.model, basis.solution.structure, basis.model.sideways
    if len(structure.span) != 2 or (len(given.joints) and not given.spacing):
        return None
    suggested = np.setdiff1d(suggested_joints(model), given.joints)
    held = np.concatenate([given.joints, suggested, given.vouched, model.holds.node, model.stops.node])
    doubtful = np.setdiff1d(model.bars, held)
    if not len(doubtful) or not (basis.demand.thrust.any() or basis.demand.is_bent.any()):
        return None

    def otherwise(model: Model, design: Design) -> Case:
        added = np.union1d(suggested, model.holds.node)
        restraints = given._replace(
            joints=np.concatenate([given.joints, added]),
            stiffness=np.concatenate([given.stiffness, np.full(len(added), np.inf)]),
            twist=np.concatenate([given.twist, np.zeros(len(added))]),
            spacing=0.0,
        )
        return replace(model, sideways=restraints), design

    def condition(failure: Failure) -> Condition:
        joints = np.intersect1d(doubtful, chord_joints(structure, failure.bars))
        joints = joints if len(joints) else doubtful
        words = tr("it is held sideways at {joints}; without that, {figure}")
        remedy = Remedy(tr("Hold it sideways there"), "sideways", np.union1d(joints, suggested))
        return Condition(words.format(joints=model.name_joints(joints), figure=failure.figure), remedy)

    note = tr("It would also pass if it were held sideways only at its supports and its loaded joints.")
    return Assumption(SIDEWAYS, otherwise, condition, note)
