"""Linear statics of pin-jointed bars, in mm, N, MPa, kg/m³ and K. Needs numpy and scipy only."""

from .errors import ModelError, TrussError, UnstableError
from .model import Model
from .results.results import Results


def solve(model: Model) -> Results:
    """Solve every load case and combination; raise `ModelError` or `UnstableError` if there is no answer."""
    from .statics.solver import Solver

    return Solver().solve(model)


__all__ = ["Model", "ModelError", "Results", "TrussError", "UnstableError", "solve"]
