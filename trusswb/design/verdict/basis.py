"""What every check starts from: the combinations by purpose, and what they ask of the truss and its bars."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from ...core.errors import ModelError
from ...core.model import Model
from ...core.results.results import Results
from ...numerics.arrays import Array
from ...text import tr
from ..demands import Demanded
from ..design import Design
from ..rules.choice import rule_for
from ..rules.member import EN_TIMBER, EULER, Demand
from ..stability.state import Stability, enough_for, least_forces

if TYPE_CHECKING:
    from ...core.buckling import Buckling

Found = TypeVar("Found")
MOST_KEPT = 50_000  # unknowns of a second factorisation that waits for the next edit


class Basis:
    def __init__(self, results: Results, design: Design, with_factor: bool = False) -> None:
        """`with_factor` says that the buckling factor is wanted anyway. It then spares a test of each combination."""
        self.solution = solution = results.solution
        self.design, self.model, self.with_factor = design, solution.model, with_factor
        self.resume()
        self.rule = replace(design.rule, in_space=len(results.structure.drawn_span) == 3)
        self.strength = [solution.solved[name] for name in solution.design if name not in design.deflection_only]
        self.service = [solution.solved[name] for name in solution.design if name not in design.strength_only]
        if self.rule.deflection_limit and not self.service:
            raise ModelError(tr("There is a deflection limit, but no combination has deflection as its purpose."))
        if not self.strength:
            raise ModelError(tr("No combination has strength as its purpose. Add one, or change a purpose."))
        self.used = np.bincount(design.member_of_bar).nonzero()[0]  # indices of members
        self.rules = list(dict.fromkeys(rule_for(self.rule, design.members[index]) for index in self.used))
        self.margin = max(self.rule.safety_factor, 1) if EULER in self.rules else 1.0
        self._known: dict[object, Any] = {}

    def solve(self, model: Model, is_large: bool) -> Results:
        """Another model, with the factorisation of this one if that fits."""
        from ...core.analysis import Analysis  # which needs scipy

        analysis, own = Analysis(), self.solution.equations
        analysis.linear.with_lone_cases = EN_TIMBER in self.rules  # for its creep
        is_beside = own is not None and not own.structure.fits(model)
        if at_hand := own.beside if own and is_beside else own:
            analysis.linear.structure, analysis.linear.equations = at_hand.structure, at_hand
        try:
            return analysis.solve(model, is_large)
        finally:
            if own and is_beside and own.structure.size <= MOST_KEPT:
                own.beside = analysis.linear.equations
            self.resume()

    def resume(self) -> None:
        """A structure is shared between models, and belongs to the one that was solved last."""
        self.solution.structure.model = self.solution.structure.axes.model = self.model

    def once(self, find: Callable[[Basis], Found]) -> Found:
        """What a check finds out, kept for whoever asks next."""
        if find not in self._known:
            self._known[find] = find(self)
        return self._known[find]

    @cached_property
    def buckling(self) -> Buckling:
        """The first mode of the strength combination that buckles first."""
        from ...core.buckling import least_buckling  # which needs scipy

        return least_buckling(self.strength)

    @cached_property
    def stabilities(self) -> list[Stability]:
        """With all that is known of them: the demands add whether the truss falls over sideways."""
        return [each.stability for each in self.demanded]

    def _assess(self) -> list[Stability]:
        from ..stability import pinned, sway  # which need scipy

        first, count = self.strength[0], len(self.model.bars)
        method = sway if first.structure.frame else pinned
        is_proven = self.with_factor and self.buckling.first >= enough_for(self.margin)
        is_alike = self.model.is_linear and not any(each.loading.case.has("misfit") for each in self.strength)
        if not is_proven and is_alike and len(self.strength) > 1:  # one factorisation may prove them all
            worst = np.min([forces for each in self.strength for _, forces in least_forces(each)], axis=0)
            is_proven = method.stands_well(first, worst[:count], self.margin)
        return [
            Stability(each, each.structure) if is_proven else method.assess(each, self.margin) for each in self.strength
        ]

    @cached_property
    def demanded(self) -> list[Demanded]:
        return [Demanded(each, self.design, self.margin) for each in self._assess()]

    @cached_property
    def demand(self) -> Demand:
        """One strength combination after the other."""
        return Demand.joined([each.demand for each in self.demanded])

    def rows_of(self, bars: Array) -> Array:
        """In `demand`, for each combination in turn."""
        return (np.arange(len(self.strength))[:, None] * len(self.model.bars) + bars).ravel()

    @property
    def names(self) -> Array:
        return np.array([each.name for each in self.strength], dtype=object)
