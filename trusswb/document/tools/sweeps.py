"""Solving a truss for a range of one parameter. It runs on a hidden copy, so the user's document is never changed."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from math import nan
from typing import NamedTuple

import FreeCAD

from ...core import ModelError
from ...core.progress import Progress, report
from ...text import tr
from .. import analysis
from ..host import units
from ..host.transactions import undo_step
from ..host.types import Amount, DocumentObject, Reference, TrussObject
from ..references.sources import containers_of
from ..references.storage import refresh_records
from .parameters import Parameter


class SweepPoint(NamedTuple):
    """In mm and kg. Without a result `solved` is False, the numbers are NaN, and `status` says why."""

    value: float
    solved: bool
    mass: float
    deflection: float
    utilisation: float
    passed: bool
    status: str


@dataclass
class Sweep:
    points: list[SweepPoint]
    unit: str
    _parameter: Parameter

    def apply(self, index: int) -> None:
        """Set the parameter to the value of one point, as one undo step."""
        document = self._parameter.obj.Document
        with undo_step(document, tr("Apply sweep point")):
            self._parameter.set(self.points[index].value)
            document.recompute()


def sweep(
    truss: TrussObject, parameter: Reference, values: Iterable[Amount], progress: Progress | None = None
) -> Sweep:
    """`parameter` is (sketch, a dimension's name), (sheet, a cell or alias) or (object, a property)."""
    target = Parameter(*parameter)
    numbers = [units.to_number(value, target.unit, target.label) for value in values]
    numbers = list(dict.fromkeys(float(round(number)) for number in numbers)) if target.is_whole else numbers
    if target.driver:
        raise ModelError(
            tr("{name} is set by the expression {text}. Sweep what that refers to.").format(
                name=target.label, text=target.driver
            )
        )
    if target.obj is not truss and target.obj not in truss.OutListRecursive:
        raise ModelError(tr("{label} does not depend on {name}.").format(label=truss.Label, name=target.label))
    points: list[SweepPoint] = []
    with _hidden_copy(truss, target.obj) as (copy, owner):
        for number in numbers:
            report(progress, len(points) / len(numbers))
            points.append(_solve_at(copy, Parameter(owner, target.name), number))
    report(progress, 1)
    return Sweep(points, target.unit, target)


@contextmanager
def _hidden_copy(truss: TrussObject, owner: DocumentObject) -> Iterator[list[DocumentObject]]:
    active = FreeCAD.ActiveDocument
    refresh_records(truss.Document)
    containers = [each for obj in truss.OutListRecursive for each in containers_of(obj)]
    wanted = list(dict.fromkeys([truss, owner, *containers]))
    document = FreeCAD.newDocument("TrussSweep", hidden=True, temp=True)
    try:
        if active is not None:
            FreeCAD.setActiveDocument(active.Name)
        copies = document.copyObject(wanted, True)
        document.recompute()
        yield [copies[wanted.index(obj)] for obj in (truss, owner)]
    finally:
        FreeCAD.closeDocument(document.Name)
        if active is not None:
            FreeCAD.setActiveDocument(active.Name)


def _solve_at(truss: TrussObject, parameter: Parameter, value: float) -> SweepPoint:
    try:
        parameter.set(value)
    except (ValueError, RuntimeError) as error:
        return SweepPoint(value, False, nan, nan, nan, False, str(error))
    truss.Document.recompute()
    outcome = analysis.current(truss)
    if outcome.study is None:
        return SweepPoint(value, False, nan, nan, nan, False, outcome.status)
    study, checks = outcome.study, outcome.study.checks
    status = " ".join([checks.summary, *study.warnings])
    passed = checks.passed
    return SweepPoint(
        value, True, float(study.results.mass.sum()), checks.deflection, checks.max_utilisation, passed, status
    )
