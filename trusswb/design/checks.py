"""The verdict. Each check in `verdict` gives findings, and this gathers them."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np

from ..core.results.results import Results
from ..numerics.arrays import Array
from ..numerics.blas_threads import one_thread
from ..text import tr
from .assumptions import CONFIRMED, assumptions_of
from .codes.member import BENDING_AND_BUCKLING, BUCKLING, EULER, FORCES_ONLY, Demand, Line
from .connections.connection import Checked
from .design import Design
from .stability.state import Mode, Stability
from .verdict import braces, connections, deflection, equilibrium, inputs, members, mixture, whole_truss
from .verdict.basis import Basis
from .verdict.conditions import sideways, trial
from .verdict.finding import Effect, Finding
from .verdict.ratings import Ratings

if TYPE_CHECKING:
    from ..core.buckling import Buckling

CHECKS: list[Callable[[Basis], Iterable[Finding]]] = [
    members.findings,
    whole_truss.findings,
    deflection.findings,
    equilibrium.findings,
    inputs.findings,
    braces.findings,
    connections.findings,
]
FIXED_LENGTHS = (0.9, 0.75)  # of welded tubes, over their system length (EN 1993-1-1 BB.1.3)


class Checks:
    """`utilisation` is NaN for a bar that is not fully checked, unless it fails in what could be checked."""

    def __init__(
        self,
        results: Results,
        design: Design,
        with_factor: bool = False,
        assumes: bool | None = None,
        may_shorten: bool = True,
        is_trial: bool = False,
    ) -> None:
        """`with_factor` finds the buckling factor at once, which may spare the proof.

        `assumes` says whether it stands on the assumed restraints too. By default it does if it needs them.
        Unless it `may_shorten` them, welded members are checked over their whole length. A verdict that `is_trial`
        leaves out the reserve against buckling as a whole, which cannot fail it.
        """
        basis = Basis(results, design, with_factor)
        basis.is_trial = is_trial
        self.needs_restraints, self._may_shorten = False, may_shorten
        if assumes is False or design.rule.name == FORCES_ONLY or not basis.footing.may_assume:
            self._judge(basis)
            return
        with one_thread():
            stands = assumes is None and basis.stands
        if stands:
            self._judge(basis)
            is_swayed = any(each.is_second_order for each in basis.stabilities)
            if self.passed or not (is_swayed or basis.model.sideways.spacing):
                return
        self.needs_restraints = True
        self._judge(basis.assuming())

    @classmethod
    def of(cls, basis: Basis) -> Checks:
        """As a trial."""
        checks = cls.__new__(cls)
        checks._may_shorten, basis.is_trial = True, True
        checks._judge(basis)
        return checks

    def _judge(self, basis: Basis) -> None:
        """A welded member that fails over its whole length is tried over less, which the proof must bear out."""
        self._gather(basis)
        if not self._may_shorten or EULER in basis.rules or not self.fails.any() or not basis.stands:
            return
        may_gain = basis.footing.may_be_fixed & np.isin(self.mode, (BUCKLING, BENDING_AND_BUCKLING))
        if (self.fails & ~may_gain).any():
            return
        worst, is_near = np.nanmax(self.utilisation), may_gain & (self.utilisation > FIXED_LENGTHS[0] ** 2)
        for share in (each for each in FIXED_LENGTHS if worst * each**2 < 1):
            self._gather(basis.on(basis.footing.shortened(np.where(is_near, share, 1.0))))
            if not self.fails.any():
                return
        if self.basis is not basis:
            self._gather(basis)

    def _gather(self, basis: Basis) -> None:
        self.basis = basis
        self.design, self.model, self.rule, self.rules = basis.design, basis.model, basis.rule, basis.rules
        with one_thread():  # its matrices are small
            checks = [inputs.no_verdict] if basis.rule.name == FORCES_ONLY else CHECKS
            self.findings = [finding for check in checks for finding in check(basis)]
        self.of_bars = bars = Ratings(len(self.model.bars), self.findings, "bars")
        self.of_joints = Ratings(len(self.model.nodes), self.findings, "joints")
        self.utilisation, self.mode, self.combination = bars.utilisation, bars.mode, bars.combination
        self.joint_utilisation = self.of_joints.utilisation
        self.fails, self.unchecked, self.verdict = bars.fails, bars.unchecked, bars.verdict

    @property
    def failed(self) -> bool:
        return any(each.fails for each in self.findings)

    @property
    def passed(self) -> bool:
        return not (self.failed or self.unchecked.any() or self.of_joints.unchecked.any() or self.objections)

    @property
    def objections(self) -> list[str]:
        return self._sentences(Effect.OBJECTS)

    def _sentences(self, effect: Effect) -> list[str]:
        return [each.sentence for each in self.findings if each.effect is effect]

    @property
    def max_utilisation(self) -> float:
        """Of the bars and the checked connections: NaN if some bars are not checked and nothing fails."""
        both = np.concatenate([self.utilisation, np.nan_to_num(self.joint_utilisation)])
        return float(np.nanmax(both) if np.nanmax(both) > 1 else both.max())

    @property
    def summary(self) -> str:
        if self.rule.name == FORCES_ONLY:
            return self.objections[0]
        told = [each for each in self.findings if each.fails and each.sentence]
        parts = [each.sentence for each in told if len(each.bars)]
        if (count := self.of_bars.untold.sum()) > 0:
            parts.append(tr("Fails in {count} of {all} bars.").format(count=count, all=len(self.fails)))
            parts += self._sentences(Effect.EXPLAINS)
        if self.of_joints.untold.any():
            parts.append(
                tr("Fails at {joints}.").format(joints=self.model.name_joints(self.of_joints.untold.nonzero()[0]))
            )
        parts += [each.sentence for each in told if not len(each.bars)]
        for ratings, words in (
            (self.of_bars, tr("{count} of {all} bars {reasons}.")),
            (self.of_joints, tr("{count} of {all} joints {reasons}.")),
        ):
            if ratings.unchecked.any():
                reasons = "; ".join(tr(reason) for reason in dict.fromkeys(ratings.verdict[ratings.unchecked]))
                parts.append(words.format(count=ratings.unchecked.sum(), all=len(ratings.fails), reasons=reasons))
        parts += [tr("No pass: {cause}").format(cause=cause) for cause in self.objections]
        if parts:
            return " ".join(parts)
        rule = ", ".join(map(tr, self.rules))
        words = tr("Passes if {conditions} ({rule}).") if self.conditions else tr("Passes ({rule}).")
        return " ".join(
            [words.format(conditions=tr(". And if ").join(self.conditions.values()), rule=rule), *self.mixtures]
        )

    @cached_property
    def mixtures(self) -> list[str]:
        return list(mixture.mixtures(self.basis))

    @cached_property
    def held_as_asked(self) -> Basis:
        """With no more assumed restraints than its pass needs."""
        return sideways.as_asked(self.basis, Checks.of) if self.passed and self.needs_restraints else self.basis

    @cached_property
    def tried(self) -> list[Finding]:
        """The assumptions of a pass: as conditions where they decide it, and else as notes."""
        if not self.passed:
            return []
        held = sideways.findings(self.held_as_asked) if self.needs_restraints else sideways.rolling(self.basis)
        found = [
            *trial.findings(self.basis, self, partial(Checks, assumes=self.needs_restraints, is_trial=True)),
            *held,
        ]
        return sorted(found, key=lambda each: list(CONFIRMED).index(each.what))

    @property
    def conditions(self) -> dict[str, str]:
        return {each.what: each.sentence for each in self.tried if each.effect is Effect.CONDITIONS}

    @cached_property
    def restraint_forces(self) -> Array:
        return braces.restraint_forces(self.basis)

    def working(self, bar: int) -> list[Line]:
        """One bar's check in its governing combination, line by line."""
        return self.of_bars.working(bar)

    def joint_working(self, joint: int) -> list[Line]:
        return self.of_joints.working(joint)

    @property
    def joined(self) -> list[Checked]:
        """The connections, each with the joints that it has."""
        return [each.checked for each in self.basis.once(connections.all_joined)]

    @cached_property
    def assumptions(self) -> list[str]:
        if self.rule.name == FORCES_ONLY:
            return []
        notes = {each.what: each.sentence for each in self.tried if each.effect is Effect.NOTES}
        return [*self.mixtures, *assumptions_of(self.basis, self.held_as_asked, bool(self.moment.any()), notes)]

    @property
    def buckling(self) -> Buckling:
        return self.basis.buckling

    @property
    def stabilities(self) -> list[Stability]:
        return self.basis.stabilities

    @property
    def unstable(self) -> Mode | None:
        """The way in which the whole truss fails, if it does."""
        return None if self.basis.stands else self.stabilities[-1].mode

    @property
    def demand(self) -> Demand:
        return self.basis.demand

    @cached_property
    def moment(self) -> Array:
        """Each bar's largest, over the strength combinations."""
        return self.basis.demanded.moment.reshape(-1, len(self.model.bars)).max(axis=0)

    @property
    def deflection(self) -> float:
        return self.basis.once(deflection.largest_deflection).value

    @property
    def deflected(self) -> Results:
        return self.basis.once(deflection.largest_deflection).results

    @property
    def deflection_utilisation(self) -> float:
        return self.deflection / self.rule.deflection_limit if self.rule.deflection_limit else 0.0

    @property
    def is_out_of_scale(self) -> bool:
        return self.basis.once(members.is_out_of_scale)
