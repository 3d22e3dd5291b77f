"""Solving a truss for a range of one parameter. It runs on a hidden copy, so the user's document is never changed."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import nan
from typing import NamedTuple

from ...core.progress import Progress, report
from ...text import tr
from .. import analysis
from ..host import units
from ..host.transactions import undo_step
from ..host.types import Amount, Reference, TrussObject
from .hidden_copy import hidden_copy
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
    """Solve the `truss` for each of the `values` of one input. The document is not changed.

    `parameter` is (sketch, a dimension's name), (sheet, a cell or alias) or (object, a property).
    `progress` is called with the fraction done, and cancels by returning False.
    """
    return sweep_of(truss, Parameter(*parameter), values, progress)


def sweep_of(truss: TrussObject, target: Parameter, values: Iterable[Amount], progress: Progress | None) -> Sweep:
    numbers = [units.to_number(value, target.unit, target.label) for value in values]
    numbers = list(dict.fromkeys(float(round(number)) for number in numbers)) if target.is_whole else numbers
    target.check_for(truss)
    points: list[SweepPoint] = []
    with hidden_copy(truss, [target.obj]) as (copy, owner):
        for number in numbers:
            report(progress, len(points) / len(numbers))
            points.append(_solve_at(copy, target.on(owner), number))
    report(progress, 1)
    return Sweep(points, target.unit, target)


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
