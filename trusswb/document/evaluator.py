"""From a truss to its outcome. Nothing here writes results to the document."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ..core.errors import Cancelled
from ..core.progress import Progress
from ..design.checks import Checks
from ..report.analyses import Vibration
from ..report.study import Study
from ..text import tr
from .assembly import Assembly
from .host import units
from .host.install_hint import install_command
from .host.progress_bar import long_job, progress_bar
from .host.types import TrussObject
from .items.truss import read_stock
from .outcome import Outcome, places_of
from .references.drawing_remarks import gap_warning
from .references.rehoming import Rehoming
from .references.sources import Sources, leaves
from .references.wireframes import SourcedWireframe, find_wireframe
from .sameness import is_same

if TYPE_CHECKING:
    from ..core.analysis import Analysis

unsolved_documents: set[str] = set()  # hidden ones, whose trusses are only assembled


class Evaluator:
    """Keeps the joints and the factorisation from one evaluation to the next."""

    def __init__(self, moves_picks: bool = True) -> None:
        self.wireframe: SourcedWireframe | None = None
        self.is_us = units.is_us()  # the units in which its messages were written
        self.solver: Analysis | None = None
        self.rehoming = Rehoming() if moves_picks else None
        self.judged: Outcome | None = None  # by the worker. It serves while the inputs are the same

    def evaluate(self, truss: TrussObject, sources: Sources, with_verdict: bool = True) -> Outcome:
        outcome = Outcome("")
        if self.is_us != units.is_us():
            self.is_us, self.wireframe, self.judged = units.is_us(), None, None
        try:
            with outcome.catching():
                self._evaluate(truss, sources, outcome, with_verdict)
        except Cancelled:
            outcome.stop()
        except ImportError as error:
            if not (error.name or "").startswith("scipy"):
                raise
            words = tr(
                "Solving needs the Python package scipy. Run this in a terminal, then restart FreeCAD: {command}"
            )
            outcome.refuse(words.format(command=install_command("scipy")))
        return outcome

    def _evaluate(self, truss: TrussObject, sources: Sources, outcome: Outcome, with_verdict: bool) -> None:
        count = sum(len(sources[obj].drawing.lines) for obj in leaves(truss.Sources))
        title = tr("Solving {label}").format(label=truss.Label)
        with progress_bar(title, 4, count) as step, long_job(title) as progress:
            self.wireframe = outcome.wireframe = wireframe = find_wireframe(truss, sources, self.wireframe)
            step()
            outcome.assembly = assembly = Assembly(truss, wireframe, sources, self.rehoming)
            step()
            if assembly.faults:
                (item, error), others = next(iter(assembly.faults.items())), len(assembly.faults) - 1
                outcome.status = f"{item.Label}: {str(error).rstrip('.')}."
                outcome.status += " " + tr("Other marked objects: {count}.").format(count=others) if others else ""
                outcome.trouble = np.vstack([places_of(error, wireframe) for error in assembly.faults.values()])
            elif not assembly.restraints:
                words = tr("Next, add a support: pick joints and press Support. Until then the truss is a mechanism.")
                outcome.refuse(words, is_fault=False)
            elif truss.Document.Name not in unsolved_documents:
                study = self._study(truss, assembly, outcome, with_verdict, progress)
                step()
                outcome.take(study, progress)

    def _study(
        self, truss: TrussObject, assembly: Assembly, outcome: Outcome, with_verdict: bool, progress: Progress | None
    ) -> Study:
        from ..core.analysis import Analysis

        judge: Callable[[], Checks]
        design, wireframe, known = assembly.design, assembly.wireframe, self.judged
        if (
            known
            and known.study
            and known.assembly
            and is_same((known.assembly.model, known.study.design), (assembly.model, design))
        ):
            results, judge = known.study.results, partial(getattr, known.study, "checks")
        else:
            self.solver, self.judged = self.solver or Analysis(), None
            results = self.solver.solve(assembly.model, design.is_large, progress)
            judge = partial(Checks, results, design, with_factor=True)
            outcome.is_pending = not with_verdict
        notes, warnings = results.solution.remarks(with_traffic=False)
        outcome.kinks = results.structure.axes.kinked
        if results.structure.runs and len(wireframe.span) > 1 and not design.is_large:
            in_the_air = np.setdiff1d(results.structure.axes.loose, assembly.model.supported_joints)
            gaps, outcome.gaps, outcome.tolerance = gap_warning(wireframe, in_the_air)  # meant to be joined?
            warnings += gaps
        warnings = wireframe.warnings + assembly.warnings + warnings
        warnings += [warning for obj in truss.Sources for warning in getattr(obj, "ReadersWarnings", ())]
        return Study(
            truss.Label,
            results,
            design,
            judge,
            assembly.names,
            assembly.down,
            wireframe.notes + notes + assembly.notes,
            warnings,
            Vibration(truss.MassMatrix.lower(), truss.MassCase, truss.VibrationUnder),
            read_stock(truss),
        )
