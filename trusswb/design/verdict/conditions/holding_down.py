"""Supports that must pull, where a truss is more often just laid on its bearings."""

from dataclasses import replace
from functools import partial

import numpy as np

from .... import measures
from ....core.bare_truss import Restraints
from ....core.model import Model
from ....core.results.envelope import extremes_of
from ....core.results.results import Results
from ....numerics.arrays import Array, norm
from ....text import tr
from ...design import Design
from ...stability.state import swing
from ..basis import Basis
from ..equilibrium import equilibrium_of, for_equilibrium
from ..finding import Remedy
from .assumption import Asked, Assumption, Case, Condition, Failure

HOLDING_DOWN = "holding down"
SLIGHT = 1e-4  # of the largest force


def _pull(results: Results, down: Array) -> Array:
    pull = results.reaction @ down
    return pull if results.moving is None else pull + (results.moving.reaction * down).max(axis=0).sum(axis=1)


def _pulls(basis: Basis) -> dict[str, Array]:
    """On each joint's support: in the strength combinations, and in those for equilibrium."""
    model, solved = basis.model, basis.solution.solved
    pulls = {each.name: _pull(each, model.vertical) for each in basis.strength}
    if model.is_linear and not basis.design.is_large:
        for name, factors in for_equilibrium(basis, model).combinations.items():
            pulls[name] = np.sum(
                [factor * _pull(solved[case], model.vertical) for case, factor in factors.items()], axis=0
            )
    return pulls


def uplift(basis: Basis) -> Array:
    """For each joint, the most that its support must hold down."""
    pull = np.max(list(basis.once(_pulls).values()), axis=0)
    return np.where(pull > SLIGHT * max(each.largest_force for each in basis.strength), pull, 0)


def greatest_uplift(basis: Basis) -> Asked:
    pulls = basis.once(_pulls)
    return Asked(float(uplift(basis).max()), max(pulls, key=lambda name: pulls[name].max()))


def _lifting(joints: Array, basis: Basis) -> Case:
    """With only the combinations in which those supports pull, or bear too little to count as a brace."""
    model, design, solved = basis.model, basis.design, basis.solution.solved
    if not model.is_linear or design.is_large or not model.combinations or set(model.cases) - set(design.kinds):
        return model, design
    pulls, kept = basis.once(_pulls) | {each.name: _pull(each, model.vertical) for each in basis.service}, set[str]()
    names = list(filter(pulls.__contains__, model.combinations))
    for name, least in zip(names, extremes_of([solved[name] for name in names], "force")[0], strict=True):
        slight = swing(np.maximum(-least, 0), basis.margin)
        in_equilibrium = [pulls[each][joints].max() for each in equilibrium_of(basis, model, name) if each in pulls]
        if pulls[name][joints].max() > -slight or max(in_equilibrium, default=0) > 0:
            kept.add(name)
    for own in (basis.strength, basis.service if design.rule.deflection_limit else []):  # a verdict needs one of each
        if own and kept.isdisjoint(each.name for each in own):
            kept.add(min(own, key=lambda each: each.moving is not None).name)
    combinations = {name: each for name, each in model.combinations.items() if name in kept}
    return replace(model, combinations=combinations), replace(design, is_partial=True)


def assumption(basis: Basis) -> Assumption | None:
    down, forces = basis.model.vertical, uplift(basis)
    joints = np.intersect1d(forces.nonzero()[0], np.concatenate([basis.model.holds.node, basis.model.springs.node]))
    if not len(joints):
        return None

    def otherwise(model: Model, design: Design) -> Case:
        holds, springs, stops = model.holds, model.springs, model.stops
        level = holds.direction - np.outer(holds.direction @ down, down) * np.isin(holds.node, joints)[:, None]
        is_kept = (norm(level) > 0.7) | ~np.isin(holds.node, joints)
        stays = ~np.isin(springs.node, joints) | (np.abs(springs.direction @ down) < 0.7)
        model = replace(
            model,
            holds=Restraints.of(holds.node[is_kept], level[is_kept], holds.value[is_kept]),
            springs=Restraints(springs.node[stays], springs.direction[stays], springs.value[stays]),
            stops=Restraints(
                np.concatenate([stops.node, joints]),
                np.vstack([stops.direction, np.tile(down, (len(joints), 1))]),
                np.concatenate([stops.value, np.zeros(len(joints))]),
            ),
            cases={name: replace(case, imposed=case.imposed[is_kept]) for name, case in model.cases.items()},
        )
        return model, replace(design, is_large=False)  # what lifts off need not be followed as it falls

    force = measures.force(forces[joints].max())
    place = basis.model.name_joints(joints)

    def condition(failure: Failure) -> Condition:
        words = tr("the support of {joints} holds down {force}; without that, {figure}")
        remedy = Remedy(tr("It is anchored"), "confirm", joints)
        return Condition(words.format(joints=place, force=force, figure=failure.figure), remedy)

    note = tr("The support of {joints} holds down {force}. It would pass without that.")
    note = note.format(joints=place, force=force)
    return Assumption(
        HOLDING_DOWN, otherwise, condition, note, force=float(forces[joints].max()), narrowed=partial(_lifting, joints)
    )
