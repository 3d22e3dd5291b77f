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
    """Solve every load case and combination; raise `ModelError` or `UnstableError` if there is no answer."""
    from .analysis import Analysis

    return Analysis().solve(model, large or model.is_large, progress)


def buckle(model: Model, count: int = 1, case: str | None = None, progress: Progress | None = None) -> Buckling:
    """The least buckling factors of one case or combination; by default, of the combination that buckles first."""
    from .buckling import least_buckling

    check_count(count)
    solution = solve(model).solution
    return least_buckling([solution.named(name) for name in ([case] if case else solution.design)], count, progress)


def limit(model: Model, case: str | None = None, progress: Progress | None = None) -> Limit:
    """How much of the load the truss carries with large displacements, and its path up to there."""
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
    """The lowest natural frequencies. `loaded` names the combination that stiffens the truss; True is the first."""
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
