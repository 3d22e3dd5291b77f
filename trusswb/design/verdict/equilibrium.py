"""A truss on bearings that can lift must also stand with 0.9 of the permanent loads that hold it down.

That is the combination for equilibrium of EN 1990 table A1.2(A), in which permanent loads that do harm take 1.1.
"""

from collections.abc import Iterator
from dataclasses import replace

from ...core.errors import UnstableError
from ...core.model import Model
from ...text import marked, tr
from ..code_combinations import PERMANENT, equilibrium_factors, name_of
from .basis import Basis
from .finding import Finding, Remedy

EQUILIBRIUM = marked("Equilibrium")
OVERTURNS = 2.0  # stands for a utilisation


def findings(basis: Basis) -> Iterator[Finding]:
    if not len(basis.model.stops) or not (model := for_equilibrium(basis, basis.model)).combinations:
        return
    try:
        basis.solve(model, basis.design.is_large)
    except UnstableError as error:
        sentence = tr("Fails in equilibrium. {cause}").format(cause=error)
        yield Finding(
            EQUILIBRIUM, sentence, utilisation=OVERTURNS, remedy=Remedy(tr("Anchor the bearing, or add weight"))
        )


def for_equilibrium(basis: Basis, model: Model) -> Model:
    """With those combinations alone that follow from the strength combinations, and that it lacks."""
    names = [name for name in basis.names if name in model.combinations]
    found = {key: row for name in names for key, row in equilibrium_of(basis, model, name).items()}
    known = {frozenset(each.items()) for each in model.combinations.values()}
    return replace(model, combinations={key: row for key, row in found.items() if frozenset(row.items()) not in known})


def equilibrium_of(basis: Basis, model: Model, name: str) -> dict[str, dict[str, float]]:
    factors = model.combinations[name]
    return {name_of("EQU", row): row for row in equilibrium_factors(factors, _permanent(basis, factors))}


def _permanent(basis: Basis, factors: dict[str, float]) -> list[str]:
    """Where kinds are not known: what is in every strength combination, with less than a variable load's factor."""
    kinds = basis.design.kinds
    if all(case in kinds for case in factors):
        return [case for case in factors if kinds[case] == PERMANENT]
    every = [basis.model.combinations[name] for name in basis.names]
    largest = max(factor for each in every for factor in each.values())
    return [
        case
        for case, factor in factors.items()
        if (
            kinds[case] == PERMANENT
            if case in kinds
            else 0.9 < factor <= 1.35 < largest and all(case in each for each in every)
        )
    ]
