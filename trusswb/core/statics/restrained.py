"""Sideways restraints as supports, for a truss or a load that leaves the plane."""

from dataclasses import replace

import numpy as np

from ...numerics.arrays import Array, dot, end_differences, largest, norm, unit
from ..bare_truss import Restraints
from ..frame.plane import swerves
from ..geometry.planes import pieces_of
from ..geometry.section_axes import principal_axes, section_axes
from ..geometry.sideways import chord_ends, restraint_ways, sideways_ways
from ..model import Model


def with_restraints(model: Model) -> Model:
    """The model itself, if all stays in a plane that they are square to: they then carry nothing."""
    given = model.sideways
    if not (len(given.joints) or len(given.bars)):
        return model
    along, pieces = unit(end_differences(model.nodes, model.bars)), pieces_of(model)
    axes, decked = section_axes(model.skeleton, along), np.setdiff1d(model.bars[given.bars], given.joints)
    joints, stiffness = np.concatenate([given.joints, decked]), np.append(given.stiffness, np.full(len(decked), np.inf))
    ways = np.vstack([restraint_ways(model, along, axes, pieces), sideways_ways(model, along, axes, pieces, decked)])
    if _stays_in_plane(model, along, principal_axes(model, axes), ways):
        return model
    is_rigid = np.isinf(stiffness)
    cases = {
        name: replace(case, imposed=np.pad(case.imposed, (0, is_rigid.sum()))) for name, case in model.cases.items()
    }
    holds = _joined(model.holds, Restraints(joints[is_rigid], ways[is_rigid], np.zeros(is_rigid.sum())))
    springs = _joined(model.springs, Restraints(joints[~is_rigid], ways[~is_rigid], stiffness[~is_rigid]))
    model = replace(model, holds=holds, springs=springs, cases=cases)
    if model.framing is None or not model.is_framed or not (twists := given.twist > 0).any():
        return model
    forks = Restraints(given.joints[twists], chord_ends(model, along).axis[given.joints[twists]], given.twist[twists])
    return replace(model, framing=replace(model.framing, clamps=_joined(model.framing.clamps, forks)))


def _stays_in_plane(model: Model, along: Array, principal: Array, ways: Array) -> bool:
    normal = ways[0]
    lying = np.concatenate([along @ normal, unit(model.load_vectors()[0]) @ normal])
    square = norm(np.cross(np.vstack([ways, unit(model.moment_vectors()[0])]), normal))
    is_skew = model.is_framed and swerves(model, principal, normal).any()
    is_one_plane = largest(dot(model.nodes[model.bars[:, 0]] - model.nodes[model.bars[0, 0]], normal)) < 1e-3
    return max(largest(lying), largest(square)) < 4e-6 and is_one_plane and not is_skew


def _joined(first: Restraints, second: Restraints) -> Restraints:
    return Restraints(*map(np.concatenate, zip(vars(first).values(), vars(second).values(), strict=True)))
