"""What evaluating a truss gives: a study, or the reason why there is none."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from math import nan

import numpy as np

from ..core import TrussError
from ..core.errors import LimitError, UnstableError
from ..core.progress import Progress, watched
from ..core.results.energy import strain_energies
from ..design.checks import Checks
from ..numerics.arrays import Array, largest
from ..report.study import Study
from ..text import tr
from .assembly import Assembly
from .host.types import Value
from .items.truss import TRUSS
from .references.drawing_remarks import gap_warning
from .references.wireframes import SourcedWireframe, likely_units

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
    is_pending: bool = False  # its study has forces, and waits for `judged`
    _headlines: dict[str, Value] = field(default_factory=dict)

    @property
    def finished(self) -> "Outcome":
        """For what may show only whole results."""
        return Outcome(tr("Checks pending"), is_fault=False) if self.is_pending else self

    def judged(self) -> "Outcome":
        """With its verdict. It is solved anew and shares no work with this one, so any thread may do that."""
        from ..core.analysis import Analysis

        assert self.study is not None and self.assembly is not None
        outcome, design = replace(self, is_pending=False), self.assembly.design
        with outcome.catching():
            results = Analysis().solve(self.assembly.model, design.is_large)
            study = self.study.with_results(results, partial(Checks, results, design, with_factor=True))
            outcome.take(study, None)
        return outcome

    def take(self, study: Study, progress: Progress | None) -> None:
        """Unless it is pending, this makes the whole verdict."""
        assert self.wireframe is not None
        self.study = study
        if not self.is_pending:
            study.warnings = list(dict.fromkeys(study.warnings + study.results.solution.remarks()[1]))
            with watched(progress):
                self.headline_values()
            if study.checks.is_out_of_scale:
                warning = tr(
                    "The bars are shorter than their sections are deep, so the drawing may be in other units. "
                    "Set DrawingUnit, perhaps to {unit}."
                )
                study.warnings = [warning.format(unit=likely_units(self.wireframe)[0]), *study.warnings]
        state = (
            tr("Solved: {bars} bars, {joints} joints.")
            if study.is_loaded
            else tr("Stable. Next, add a load: pick joints and press Load.")
        )
        remarks = [tr("Warning: {text}").format(text=warning) for warning in study.warnings] + study.notes
        self.status = " ".join([state.format(bars=len(study.results.bars), joints=len(study.results.nodes)), *remarks])

    @contextmanager
    def catching(self) -> Iterator[None]:
        """A refusal inside becomes its status."""
        try:
            yield
        except TrussError as error:
            warnings = self.wireframe.warnings if self.wireframe else []
            if isinstance(error, UnstableError) and not isinstance(error, LimitError) and self.wireframe:
                gaps, self.gaps, self.tolerance = gap_warning(self.wireframe, np.arange(len(self.wireframe.nodes)))
                warnings, self.kinks = gaps + warnings, error.kinks
            self.refuse(" ".join([str(error), *warnings]))
            self.motion, self.trouble = getattr(error, "motion", None), places_of(error, self.wireframe)
            self.cure = getattr(error, "cure", "")
        except MemoryError:
            self.refuse(tr("There is not enough memory to solve this truss."))

    def refuse(self, status: str, is_fault: bool = True) -> None:
        self.status, self.study, self.is_pending, self.is_fault = status, None, False, is_fault

    def stop(self) -> None:
        self.refuse(tr("Stopped. Change an input, or recompute the truss, to solve it."), is_fault=False)

    def headline_values(self) -> dict[str, Value]:
        study = self.study
        if study is None:
            return NO_RESULT | {"Notes": self.wireframe.warnings if self.wireframe else []}
        if self.is_pending:
            return NO_RESULT | {"Notes": [], "Verdict": tr("Checks pending")}
        self._headlines = self._headlines or self._find_headlines(study)
        return self._headlines | {"Notes": study.warnings + study.notes + study.checks.assumptions}

    @staticmethod
    def _find_headlines(study: Study) -> dict[str, Value]:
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
            "StrainEnergy": float(strain_energies(envelope.members)[1].max()) / 1000,
            "Indeterminacy": study.results.indeterminacy,
            "BucklingFactor": checks.buckling.first,
        }


def places_of(error: TrussError, wireframe: SourcedWireframe | None) -> Array:
    points = getattr(error, "points", np.zeros((0, 3)))
    return (
        np.vstack([points, wireframe.nodes[error.joints], wireframe.nodes[wireframe.bars[error.bars]].mean(axis=1)])
        if wireframe
        else points
    )
