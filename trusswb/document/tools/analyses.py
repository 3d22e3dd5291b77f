"""The analyses that are made only when they are asked for. Each belongs to the present results, or is None."""

from typing import TYPE_CHECKING

from ... import core
from ...core.progress import Progress
from .. import analysis
from ..host.types import TrussObject

if TYPE_CHECKING:
    from ...core.buckling import Buckling
    from ...core.large.solver import Limit
    from ...core.vibration import Modes
    from ...design.capacity import Capacity


def get_buckling(
    truss: TrussObject, name: str | None = None, count: int = 3, progress: Progress | None = None
) -> "Buckling | None":
    """The `count` lowest buckling factors and shapes of the `truss`, or None while it has no result.

    `name` is a case or combination; by default, the strength combination that buckles first.
    `progress` is called with the fraction done, and cancels by returning False.
    """
    study = analysis.current(truss).study
    return study.analyses.buckling(name, count, progress) if study else None


def get_modes(truss: TrussObject, count: int = 6, progress: Progress | None = None) -> "Modes | None":
    """The `count` lowest frequencies of the `truss`, as its MassMatrix, MassCase and VibrationUnder have them.

    `progress` is called with the fraction done, and cancels by returning False.
    """
    study = analysis.current(truss).study
    return study.analyses.modes(count, progress) if study else None


def get_limit(truss: TrussObject, name: str | None = None, progress: Progress | None = None) -> "Limit | None":
    """The factor at which the `truss` would snap through if no bar failed first, and the path to it.

    `name` is a case or combination; by default the one with the least factor. The load may be above the limit.
    `progress` is called with the fraction done, and cancels by returning False.
    """
    outcome = analysis.current(truss)
    if outcome.study is not None:
        return outcome.study.analyses.limit(name, progress)
    if outcome.assembly is None or outcome.assembly.faults:
        return None
    return core.limit(outcome.assembly.model, name, progress)


def get_capacity(truss: TrussObject, case: str | None = None, progress: Progress | None = None) -> "Capacity | None":
    """The greatest factor on its loads with which the `truss` passes, and what gives way beyond it.

    The factor is on one load `case`, or by default on all loads but self weight.
    `progress` is called with the fraction done, and cancels by returning False.
    """
    from ...design.capacity import capacity_of  # which needs scipy

    assembly = analysis.current(truss).assembly
    return None if assembly is None or assembly.faults else capacity_of(assembly.model, assembly.design, case, progress)
