"""Trying the unfavourable alternative of each assumption. One that turns the pass into a failure is a condition."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Protocol

import numpy as np

from ....core.errors import LimitError, TrussError, UnstableError
from ....core.model import Model
from ....core.results.results import Results
from ....numerics.arrays import Array
from ....text import tr
from ...design import Design
from .. import equilibrium
from ..basis import Basis
from ..finding import Effect, Finding
from ..ratings import Ratings
from ..whole_truss import HOPELESS
from . import fabrication, holding_down, joining, loads, pattern, thrust
from .assumption import Assumption, Failure

ASSUMPTIONS: list[Callable[[Basis], Assumption | None]] = [
    loads.load_factors,
    loads.self_weight,
    pattern.assumption,
    holding_down.assumption,
    thrust.assumption,
    fabrication.welds,
    fabrication.joints,
]
SURELY = 0.6  # a utilisation that the forces alone bring to this stays below 1, whatever second order adds


class Verdict(Protocol):
    findings: list[Finding]
    of_bars: Ratings
    of_joints: Ratings

    @property
    def passed(self) -> bool: ...


Judge = Callable[[Results, Design], Verdict]


def findings(basis: Basis, verdict: Verdict, judge: Judge) -> Iterator[Finding]:
    """All alternatives are first tried together, since a sound truss mostly passes that at the cost of one trial."""
    made = [
        each for find in ASSUMPTIONS if (each := find(basis)) and not basis.design.vouches_for(each.kind, each.force)
    ]

    trials = _Trials(basis, judge, any(each.narrowed for each in made))

    def failure_under(assumptions: Sequence[Assumption]) -> Failure | None:
        return None if _is_proven(basis, verdict, assumptions) else trials.failure(assumptions)

    together = failure_under(made)
    failures = [failure_under([each]) if together and len(made) > 1 else together for each in made]
    if together and not any(failures):  # they decide it only between them
        together = together._replace(figure=tr("and with the other doubts, {figure}").format(figure=together.figure))
        is_needed = [not failure_under([other for other in made if other is not each]) for each in made]
        failures = [together if needed or not any(is_needed) else None for needed in is_needed]
    for assumption, failure in zip(made, failures, strict=True):
        if failure is None:
            yield Finding(assumption.kind, assumption.note, Effect.NOTES)
        else:
            sentence, remedy = assumption.condition(failure)
            yield Finding(
                assumption.kind,
                sentence,
                Effect.CONDITIONS,
                failure.bars,
                failure.joints,
                remedy=remedy._replace(force=assumption.force),
            )
    yield from joining.findings(basis)


def _is_proven(basis: Basis, verdict: Verdict, assumptions: Sequence[Assumption]) -> bool:
    growth = float(np.prod([each.growth for each in assumptions]))
    if not assumptions or np.isinf(growth) or not basis.model.is_linear or basis.design.is_large:
        return not assumptions
    used = max(
        float(np.max(each.utilisation, initial=0)) for each in verdict.findings if len(each.bars) or len(each.joints)
    )
    return growth * used < SURELY and basis.stands_far


class _Trials:
    """An alternative that changes few combinations is tried last, on those alone."""

    def __init__(self, basis: Basis, judge: Judge, will_narrow: bool) -> None:
        """Unless it `will_narrow` them down, the combinations that have passed are not solved again."""
        self.basis, self.judge, self.will_narrow = basis, judge, will_narrow
        self._known: dict[tuple[str, ...], Failure | Basis] = {(): basis}

    def failure(self, assumptions: Sequence[Assumption]) -> Failure | None:
        general = [each for each in assumptions if not each.narrowed]
        last = next((each for each in assumptions if each.narrowed), None)
        if (key := tuple(each.kind for each in general)) not in self._known:
            model, design = self.basis.model, self.basis.design
            for assumption in general:
                model, design = assumption.otherwise(model, design)
            self._known[key] = self._tried(model, design, all(each.only_adds for each in general))
        found = self._known[key]
        if isinstance(found, Basis) and last and last.narrowed:
            if (key := (*key, last.kind)) not in self._known:
                self._known[key] = self._tried(*last.otherwise(*last.narrowed(found)))
            found = self._known[key]
        return found if isinstance(found, Failure) else None

    def _tried(self, model: Model, design: Design, only_adds: bool = False) -> Failure | Basis:
        basis = self.basis
        if only_adds and not self.will_narrow:
            added = {name: each for name, each in model.combinations.items() if name not in basis.model.combinations}
            model = replace(model, combinations=added)
        try:
            design_tried = _without(design, basis.solution.design) if only_adds else design
            may_fall = len(model.stops) > len(basis.model.stops)  # with empty lanes that is soon known
            first = replace(model, traffic=[]) if may_fall and model.traffic else model
            results = basis.strength[0] if first is basis.model else basis.solve(first, design.is_large, True)
            if may_fall and any(equilibrium.findings(Basis(results, design_tried))):
                return Failure(tr("it falls over"))
            results = results if first is model else basis.solve(model, design.is_large, True)
            verdict = self.judge(results, design_tried)
        except LimitError as error:
            return Failure(tr("it snaps through"), joints=error.joints)
        except UnstableError as error:
            return Failure(tr("it lifts off") if error.is_collapse else tr("it does not stand"), joints=error.joints)
        except TrussError as error:
            return Failure(tr("it cannot be solved"), error.bars, error.joints)
        if not verdict.passed:
            return _described(basis, verdict)
        return Basis(results, design if self.will_narrow else design_tried)


def _without(design: Design, passed: list[str]) -> Design:
    """In which those combinations have no purpose."""
    return replace(
        design,
        rule=replace(design.rule, deflection_limit=0.0),
        is_partial=True,
        strength_only=(*design.strength_only, *passed),
        deflection_only=(*design.deflection_only, *passed),
    )


def _described(basis: Basis, verdict: Verdict) -> Failure:
    bars, joints = (np.flatnonzero(each.fails | each.unchecked) for each in (verdict.of_bars, verdict.of_joints))
    failing = [each for each in verdict.findings if each.fails]
    if not failing:
        reasons = [*verdict.of_bars.verdict[bars], *verdict.of_joints.verdict[joints], ""]
        place = basis.model.name_bars(bars) if len(bars) else basis.model.name_joints(joints)
        return Failure(f"{place} {tr(reasons[0])}", bars, joints)
    worst = max(failing, key=lambda each: np.max(each.utilisation))
    used = float(np.max(worst.utilisation))
    if used >= HOPELESS or (worst.sentence and not worst.combination):
        return Failure(tr("it falls over"), bars, joints)
    return Failure(
        tr("{percent:.0f}% in {place}").format(percent=max(100 * used, 101), place=_place(basis, worst)),
        bars,
        joints,
    )


def _place(basis: Basis, finding: Finding) -> str:
    places: Array = finding.bars if len(finding.bars) else finding.joints
    if not len(places):
        return tr(finding.what).lower()
    number = places[np.broadcast_to(finding.utilisation, places.shape).argmax()] + basis.model.first_number
    return (tr("bar {numbers}") if len(finding.bars) else tr("joint {numbers}")).format(numbers=number)
