"""Evaluating a truss: a study, or the reason why there is none. Nothing here writes results to the document."""

from dataclasses import dataclass, field
from functools import partial
from math import nan
from typing import TYPE_CHECKING

import numpy as np

from ..core import TrussError
from ..core.errors import Cancelled, LimitError, UnstableError
from ..design.checks import Checks
from ..numerics.arrays import Array, largest
from ..report.analyses import Vibration
from ..report.study import Study
from ..text import tr
from .assembly import Assembly
from .host.install_hint import install_command
from .host.progress_bar import long_job, progress_bar
from .host.types import TrussObject, Value
from .items.truss import TRUSS, read_stock
from .references.drawing_remarks import gap_warning
from .references.rehoming import Rehoming
from .references.sources import Sources, leaves
from .references.wireframes import SourcedWireframe, find_wireframe, likely_units

if TYPE_CHECKING:
    from ..core.analysis import Analysis

NO_RESULT: dict[str, Value] = {
    prop.name: prop.default for prop in TRUSS.properties.values() if TRUSS.group[prop.name] == "Results"
}


@dataclass(eq=False)
class Outcome:
    status: str
    study: Study | None = None
    assembly: Assembly | None = None
    wireframe: SourcedWireframe | None = None
    trouble: Array = field(default_factory=lambda: np.zeros((0, 3)))  # points to mark
    motion: Array | None = None
    kinks: Array = field(default_factory=lambda: np.zeros(0, int))  # joints
    gaps: Array = field(default_factory=lambda: np.zeros(0, int))
    tolerance: float = 0.0  # that would close those gaps
    cure: str = ""  # the kind of joints with which a mechanism would stand
    is_fault: bool = True  # without a study: something is wrong, as opposed to unfinished or waiting

    def headline_values(self) -> dict[str, Value]:
        study = self.study
        if study is None:
            return NO_RESULT | {"Notes": self.wireframe.warnings if self.wireframe else []}
        envelope, checks = study.results.envelope, study.checks
        return {
            "MaxDisplacement": envelope.max_displacement,
            "MaxDeflection": checks.deflection,
            "MaxMoment": float(study.view().bending("moment").max()),
            "MaxTension": float(envelope.force.greatest.max(initial=0)),
            "MaxCompression": abs(float(envelope.force.least.min(initial=0))),
            "MaxStress": largest(envelope.stress.governing),
            "Mass": float(study.results.mass.sum()),
            "MaxUtilisation": checks.max_utilisation,
            "DeflectionUtilisation": checks.deflection_utilisation if study.design.rule.deflection_limit else nan,
            "Verdict": checks.summary if study.is_loaded else tr("No load acts on the truss."),
            "StrainEnergy": max(each.total_strain_energy for each in envelope.members) / 1000,
            "Indeterminacy": study.results.indeterminacy,
            "BucklingFactor": checks.buckling.first,
            "Notes": study.warnings + study.notes + checks.assumptions,
        }


class Evaluator:
    """Keeps the joints and the factorisation from one evaluation to the next."""

    def __init__(self, previewing: bool = False) -> None:
        self.wireframe: SourcedWireframe | None = None
        self.solver: Analysis | None = None
        self.previewing = previewing
        self.rehoming: Rehoming | None = None if previewing else Rehoming()

    def evaluate(self, truss: TrussObject, sources: Sources) -> Outcome:
        outcome = Outcome("")
        try:
            self._evaluate(truss, sources, outcome)
        except TrussError as error:
            warnings = outcome.wireframe.warnings if outcome.wireframe else []
            if isinstance(error, UnstableError) and not isinstance(error, LimitError) and outcome.wireframe:
                gaps, outcome.gaps, outcome.tolerance = gap_warning(
                    outcome.wireframe, np.arange(len(outcome.wireframe.nodes))
                )
                warnings, outcome.kinks = gaps + warnings, error.kinks
            outcome.status = " ".join([str(error), *warnings])
            outcome.motion, outcome.trouble = getattr(error, "motion", None), _places(error, outcome.wireframe)
            outcome.cure = getattr(error, "cure", "")
        except Cancelled:
            outcome.status, outcome.is_fault = (
                tr("Stopped. Change an input, or recompute the truss, to solve it."),
                False,
            )
        except MemoryError:
            outcome.status = tr("There is not enough memory to solve this truss.")
        except ImportError as error:
            if not (error.name or "").startswith("scipy"):
                raise
            outcome.status = tr(
                "Solving needs the Python package scipy. Run this in a terminal, then restart FreeCAD: {command}"
            ).format(command=install_command("scipy"))
        return outcome

    def _evaluate(self, truss: TrussObject, sources: Sources, outcome: Outcome) -> None:
        from ..core.analysis import Analysis

        count = sum(len(sources[obj].drawing.lines) for obj in leaves(truss.Sources))
        with progress_bar(tr("Solving {label}").format(label=truss.Label), 4, count) as step:
            self.wireframe = outcome.wireframe = wireframe = find_wireframe(truss, sources, self.wireframe)
            step()
            outcome.assembly = assembly = Assembly(truss, wireframe, sources, self.rehoming)
            step()
            if assembly.faults:
                (item, error), others = next(iter(assembly.faults.items())), len(assembly.faults) - 1
                outcome.status = f"{item.Label}: {str(error).rstrip('.')}."
                outcome.status += " " + tr("Other marked objects: {count}.").format(count=others) if others else ""
                outcome.trouble = np.vstack([_places(error, wireframe) for error in assembly.faults.values()])
                return
            if not assembly.restraints:
                outcome.status = tr(
                    "Next, add a support: pick joints and press Support. Until then the truss is a mechanism."
                )
                outcome.is_fault = False
                return
            self.solver = self.solver or Analysis()
            with long_job(tr("Solving {label}").format(label=truss.Label)) as progress:
                results = self.solver.solve(assembly.model, assembly.design.is_large, progress)
            step()
            notes, warnings = results.solution.remarks()
            outcome.kinks, runs = results.structure.axes.kinked, results.structure.runs
            if (
                runs and len(wireframe.span) > 1 and not assembly.design.is_large
            ):  # a bar that ends in the air, where it was meant to be joined?
                gaps, outcome.gaps, outcome.tolerance = gap_warning(
                    wireframe, np.setdiff1d(results.structure.axes.loose, assembly.model.supported_joints)
                )
                warnings += gaps
            notes, warnings = (
                wireframe.notes + notes + assembly.notes,
                wireframe.warnings + assembly.warnings + warnings,
            )
            warnings += [warning for obj in truss.Sources for warning in getattr(obj, "ReadersWarnings", ())]
            judge = partial(Checks, results, assembly.design, with_factor=not self.previewing)
            vibration = Vibration(truss.MassMatrix.lower(), truss.MassCase, truss.VibrationUnder)
            study = Study(
                truss.Label,
                results,
                assembly.design,
                judge,
                assembly.names,
                assembly.down,
                notes,
                warnings,
                vibration,
                read_stock(truss),
            )
            if not self.previewing and study.checks.is_out_of_scale:
                warning = tr(
                    "The bars are shorter than their sections are deep, so the drawing may be in other units. "
                    "Set DrawingUnit, perhaps to {unit}."
                )
                warnings.insert(0, warning.format(unit=likely_units(wireframe)[0]))
        outcome.study = study
        state = (
            tr("Solved: {bars} bars, {joints} joints.")
            if study.is_loaded
            else tr("Stable. Next, add a load: pick joints and press Load.")
        )
        remarks = [tr("Warning: {text}").format(text=warning) for warning in warnings] + notes
        outcome.status = " ".join([state.format(bars=len(results.bars), joints=len(results.nodes)), *remarks])


def _places(error: TrussError, wireframe: SourcedWireframe | None) -> Array:
    points = getattr(error, "points", np.zeros((0, 3)))
    return (
        np.vstack([points, wireframe.nodes[error.joints], wireframe.nodes[wireframe.bars[error.bars]].mean(axis=1)])
        if wireframe
        else points
    )
