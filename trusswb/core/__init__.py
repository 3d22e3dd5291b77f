"""Trusses and frames, in mm, N, MPa, kg/m³ and K. Needs numpy and scipy only.

Each analysis is imported when it is first used: scipy is slow to import, and some FreeCAD builds lack it.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .capacity import check_count
from .errors import LimitError, ModelError, TrussError, UnstableError
from .model import Model
from .progress import Progress
from .results.results import Results

if TYPE_CHECKING:
    from .buckling import Buckling
    from .large.solver import Limit
    from .vibration import Modes


def solve(model: Model, large: bool = False, progress: Progress | None = None) -> Results:
    """Solve every load case and combination of the `model`. Raises `ModelError` or `UnstableError` if there is no
    answer.

    `large` finds the equilibrium in the deformed shape.
    `progress` is called with the fraction done, and cancels by returning False.
    """
    from .analysis import Analysis

    return Analysis().solve(model, large or model.is_large, progress)


def buckle(model: Model, count: int = 1, case: str | None = None, progress: Progress | None = None) -> Buckling:
    """The `count` least buckling factors of the `model`.

    `case` is a case or combination; by default, the one that buckles first.
    `progress` is called with the fraction done, and cancels by returning False.
    """
    from .least_buckling import least_buckling

    check_count(count)
    solution = solve(model).solution
    return least_buckling([solution.named(name) for name in ([case] if case else solution.design)], count, progress)


def limit(model: Model, case: str | None = None, progress: Progress | None = None) -> Limit:
    """The factor at which the `model` would snap through if no bar failed first, and the path to it.

    `case` is a case or combination; by default, the one with the least factor.
    `progress` is called with the fraction done, and cancels by returning False.
    """
    from .large.solver import LargeSolver
    from .statics.restrained import with_restraints

    placed = None
    if model.traffic:  # it stands where it moves the truss most
        placed = {name: each.deflected.loading.case for name, each in solve(model).solution.solved.items()}
    return LargeSolver().limit(with_restraints(model), case, progress, True, placed)


def modes(
    model: Model,
    count: int = 6,
    mass: str = "consistent",
    loaded: bool | str = False,
    mass_case: str | None = None,
    progress: Progress | None = None,
) -> Modes:
    """The `count` lowest natural frequencies of the `model`.

    `mass` is "consistent" or "lumped". The downward loads of `mass_case` count as mass. `loaded` names the combination
    that stiffens the truss; True is the first.
    `progress` is called with the fraction done, and cancels by returning False.
    """
    from .vibration import find_modes

    check_count(count)
    under = None
    if loaded:
        try:
            under = solve(model)
        except UnstableError:  # a cable net has a shape only with large displacements
            under = solve(model, large=True)
        under = under if loaded is True else under.solution.named(str(loaded))
    return find_modes(model, count, mass, under, mass_case, progress)


__all__ = [
    "LimitError",
    "Model",
    "ModelError",
    "Results",
    "TrussError",
    "UnstableError",
    "buckle",
    "limit",
    "modes",
    "solve",
]
