"""Loads that may lack their factors, and a truss that may lack its own weight."""

from dataclasses import replace

import numpy as np

from .... import measures
from ....core.loads import LoadCase
from ....core.model import Model
from ....text import tr
from ...design import Design
from ..basis import Basis
from ..finding import Remedy
from .assumption import Assumption, Case, Condition, Failure

LOAD_FACTORS, SELF_WEIGHT = "load factors", "self weight"
USUAL_FACTOR, WEIGHT_FACTOR, GRAVITY = 1.5, 1.35, 9806.65


def _with_combinations(model: Model, design: Design) -> Case:
    """The same, with each strength combination a combination of its own."""
    given = model.combinations or {f"{' + '.join(model.cases)} ": dict.fromkeys(model.cases, 1.0)}
    strength = {name: factors for name, factors in given.items() if name not in design.deflection_only}
    service = {f"{name}  ": factors for name, factors in given.items() if name not in design.strength_only}
    service = service if design.rule.deflection_limit else {}
    durations = dict(design.durations) | {f"{name}  ": duration for name, duration in design.durations.items()}
    if all(name in design.strength_only + design.deflection_only for name in given):
        return model, design
    design = replace(design, strength_only=tuple(strength), deflection_only=tuple(service), durations=durations)
    return replace(model, combinations=strength | service), design


def _is_factored(model: Model, names: tuple[str, ...] | list[str]) -> bool:
    return any(abs(factor) > 1 for name in names for factor in model.combinations.get(name, {}).values())


def load_factors(basis: Basis) -> Assumption | None:
    factor = (
        USUAL_FACTOR / basis.margin if len(basis.rules) == 1 else USUAL_FACTOR
    )  # a safety factor stands in for them
    if factor <= 1 or _is_factored(basis.model, list(basis.names)):
        return None

    def otherwise(model: Model, design: Design) -> Case:
        model, design = _with_combinations(model, design)
        scaled = {
            name: {case: factor * each for case, each in model.combinations[name].items()}
            for name in design.strength_only
        }
        return replace(model, combinations=model.combinations | scaled), design

    def condition(failure: Failure) -> Condition:
        words = tr("the loads include their safety factors; at {factor:.3g} times these, {figure}")
        return Condition(
            words.format(factor=factor, figure=failure.figure), Remedy(tr("Add code combinations"), "combinations")
        )

    return Assumption(
        LOAD_FACTORS,
        otherwise,
        condition,
        tr("The loads have no factors. It would pass with {factor:.3g} on all.").format(factor=factor),
        factor,
    )


def self_weight(basis: Basis) -> Assumption | None:
    if any(case.gravity.any() for case in basis.model.cases.values()) or not basis.model.density.any():
        return None

    def otherwise(model: Model, design: Design) -> Case:
        model, design = _with_combinations(model, design)
        weight, name = LoadCase.empty(model), tr("Self weight") + " " * 3
        weight.add("gravity", GRAVITY * model.vertical)
        factors = dict.fromkeys(model.combinations, 1.0)
        factors |= dict.fromkeys(
            design.strength_only, WEIGHT_FACTOR if _is_factored(model, design.strength_only) else 1.0
        )
        combinations = {each: own | {name: factors[each]} for each, own in model.combinations.items()}
        return replace(model, cases=model.cases | {name: weight}, combinations=combinations), design

    def condition(failure: Failure) -> Condition:
        words = tr("the loads include the weight of the truss, {mass}; with that added, {figure}")
        mass = float(np.sum(basis.strength[0].mass))
        return Condition(
            words.format(mass=measures.mass(mass), figure=failure.figure), Remedy(tr("Add self weight"), "self weight")
        )

    return Assumption(SELF_WEIGHT, otherwise, condition, tr("Self weight is not included. It would pass with it."))
