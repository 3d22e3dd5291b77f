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
    """Of one case or combination; by default, of the strength combination that buckles first."""
    study = analysis.current(truss).study
    return study.analyses.buckling(name, count, progress) if study else None


def get_modes(truss: TrussObject, count: int = 6, progress: Progress | None = None) -> "Modes | None":
    """The lowest natural frequencies, as the truss's MassMatrix, MassCase and VibrationUnder have them."""
    study = analysis.current(truss).study
    return study.analyses.modes(count, progress) if study else None


def get_limit(truss: TrussObject, name: str | None = None, progress: Progress | None = None) -> "Limit | None":
    """The limit factor and the path to it. This needs complete inputs, but no result: the load may be above the
    limit.
    """
    outcome = analysis.current(truss)
    if outcome.study is not None:
        return outcome.study.analyses.limit(name, progress)
    if outcome.assembly is None or outcome.assembly.faults:
        return None
    return core.limit(outcome.assembly.model, name, progress)


def get_capacity(truss: TrussObject, case: str | None = None, progress: Progress | None = None) -> "Capacity | None":
    """The greatest factor on the loads of a case with which it passes; by default on all but self weight."""
    from ...design.capacity import capacity_of  # which needs scipy

    assembly = analysis.current(truss).assembly
    return None if assembly is None or assembly.faults else capacity_of(assembly.model, assembly.design, case, progress)
