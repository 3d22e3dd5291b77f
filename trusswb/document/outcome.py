"""Evaluating a truss: a study, or the reason why there is none. Nothing here writes results to the document."""

from dataclasses import dataclass, field
from math import nan
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core import TrussError
from ..core.arrays import Array, largest
from ..design.checks import Checks
from ..report.study import Study
from ..text import tr
from . import schemas
from .assembly import Assembly
from .geometry import Geometry, find_geometry
from .progress_bar import progress_bar
from .rehoming import Rehoming
from .sources import Sources, leaves

if TYPE_CHECKING:
    from ..core.solver import Solver

NO_RESULT: dict[str, Any] = {
    prop.name: prop.default for prop in schemas.TRUSS.properties.values() if schemas.TRUSS.group[prop.name] == "Results"
}


@dataclass(eq=False)
class Outcome:
    status: str
    study: Study | None = None
    assembly: Assembly | None = None
    geometry: Geometry | None = None
    trouble: Array = field(default_factory=lambda: np.zeros((0, 3)))  # points to mark
    motion: Array | None = None
    is_fault: bool = True  # without a study: something is wrong, as opposed to unfinished or waiting

    def headline_values(self) -> dict[str, Any]:
        study = self.study
        if study is None:
            return NO_RESULT | {"Notes": self.geometry.warnings if self.geometry else []}
        envelope, checks = study.results.envelope, study.checks
        return {
            "MaxDisplacement": envelope.max_displacement,
            "MaxTension": float(envelope.force.greatest.max(initial=0)),
            "MaxCompression": abs(float(envelope.force.least.min(initial=0))),
            "MaxStress": largest(envelope.stress.governing),
            "Mass": float(study.results.mass.sum()),
            "MaxUtilisation": checks.max_utilisation,
            "DeflectionUtilisation": checks.deflection_utilisation if study.design.rule.deflection_limit else nan,
            "Verdict": checks.summary if study.is_loaded else tr("No load acts on the truss."),
            "StrainEnergy": max(each.total_strain_energy for each in envelope.members) / 1000,
            "Indeterminacy": study.results.indeterminacy,
            "Notes": study.warnings + study.notes,
        }


class Evaluator:
    """Keeps the joints and the factorisation from one evaluation to the next."""

    def __init__(self, previewing: bool = False) -> None:
        self.geometry: Geometry | None = None
        self.solver: Solver | None = None
        self.rehoming: Rehoming | None = None if previewing else Rehoming()

    def evaluate(self, truss: Any, sources: Sources) -> Outcome:
        outcome = Outcome("")
        try:
            self._evaluate(truss, sources, outcome)
        except TrussError as error:
            outcome.status = " ".join([str(error), *(outcome.geometry.warnings if outcome.geometry else [])])
            outcome.motion, outcome.trouble = getattr(error, "motion", None), _places(error, outcome.geometry)
        except MemoryError:
            outcome.status = tr("There is not enough memory to solve this truss.")
        except ImportError as error:
            if not (error.name or "").startswith("scipy"):
                raise
            outcome.status = tr(
                "Solving needs the Python package scipy. Install it for FreeCAD's Python, then restart FreeCAD."
            )
        return outcome

    def _evaluate(self, truss: Any, sources: Sources, outcome: Outcome) -> None:
        from ..core.solver import Solver

        count = sum(len(sources[obj].drawing.lines) for obj in leaves(truss.Sources))
        with progress_bar(tr("Solving {label}").format(label=truss.Label), 4, count) as step:
            self.geometry = outcome.geometry = geometry = find_geometry(truss, sources, self.geometry)
            step()
            outcome.assembly = assembly = Assembly(truss, geometry, sources, self.rehoming)
            step()
            if assembly.faults:
                (item, error), others = next(iter(assembly.faults.items())), len(assembly.faults) - 1
                outcome.status = f"{item.Label}: {str(error).rstrip('.')}."
                outcome.status += " " + tr("Other marked objects: {count}.").format(count=others) if others else ""
                outcome.trouble = np.vstack([_places(error, geometry) for error in assembly.faults.values()])
                return
            if not assembly.restraints:
                outcome.status = tr(
                    "Next, add a support: pick joints and press Support. Until then the truss is a mechanism."
                )
                outcome.is_fault = False
                return
            self.solver = self.solver or Solver()
            results = self.solver.solve(assembly.model)
            step()
            notes, warnings = results.solution.remarks()
            checks = Checks(results, assembly.design)
        notes, warnings = geometry.notes + notes + assembly.notes, geometry.warnings + warnings
        outcome.study = study = Study(
            truss.Label, results, assembly.design, checks, assembly.names, assembly.down, notes, warnings
        )
        state = (
            tr("Solved: {bars} bars, {joints} joints.")
            if study.is_loaded
            else tr("Stable. Next, add a load: pick joints and press Load.")
        )
        remarks = [tr("Warning: {text}").format(text=warning) for warning in warnings] + notes
        outcome.status = " ".join([state.format(bars=len(results.bars), joints=len(results.nodes)), *remarks])


def _places(error: TrussError, geometry: Geometry | None) -> Array:
    points = getattr(error, "points", np.zeros((0, 3)))
    return np.vstack([points, geometry.frame.nodes[error.joints]]) if geometry else points
