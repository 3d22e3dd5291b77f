"""What every check starts from: the combinations by purpose, and what they ask of the truss and its bars."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from ...core.errors import ModelError
from ...core.model import Model
from ...core.progress import checkpoint
from ...core.results.results import Results
from ...numerics.arrays import Array
from ...numerics.blas_threads import one_thread
from ...text import tr
from ..codes.choice import CODES, rule_for
from ..codes.member import EULER, Demand
from ..demands import Demanded, demanded_in, ratios_of_all, rows_in
from ..design import Design
from ..stability.state import Stability

if TYPE_CHECKING:
    from ...core.buckling import Buckling
    from ..stability.footing import Footing

Found = TypeVar("Found")
MOST_KEPT = 50_000  # unknowns of a further factorisation that waits for the next edit


class Basis:
    """It stands on the restraints that are given. `assuming` gives one that stands on more."""

    def __init__(self, results: Results, design: Design, with_factor: bool = False) -> None:
        """`with_factor` says that the buckling factor is wanted anyway. It may then spare the proof."""
        from ..stability.footing import Footing  # which needs scipy

        self.solution = solution = results.solution
        self.design, self.model, self.with_factor = design, solution.given, with_factor
        self.rule = replace(design.rule, in_space=len(results.structure.drawn_span) == 3)
        self.strength = [solution.solved[name] for name in solution.design if name not in design.deflection_only]
        self.service = [solution.solved[name] for name in solution.design if name not in design.strength_only]
        if self.rule.deflection_limit and not self.service:
            raise ModelError(tr("There is a deflection limit, but no combination has deflection as its purpose."))
        if not self.strength:
            raise ModelError(tr("No combination has strength as its purpose. Add one, or change a purpose."))
        self.used = np.bincount(design.member_of_bar).nonzero()[0]  # indices of members
        self.rules = list(dict.fromkeys(rule_for(self.rule, design.members[index]) for index in self.used))
        self.creep = max(CODES[name].creep(self.rule) for name in self.rules)
        self.margin = max(self.rule.safety_factor, 1) if EULER in self.rules else 1.0
        self.footing: Footing = Footing(self.model, self.strength, self.rule, design, self.margin)
        self.is_trial = False  # only whether it passes is asked, and not by how much
        self._known: dict[object, Any] = {}
        self._shared: dict[str, Any] = {}  # with those that assume other restraints

    def assuming(self, chosen: Array | None = None) -> Basis:
        """With these of the assumed restraints too; by default with all."""
        return self.on(self.footing.assuming(chosen))

    def on(self, footing: Footing) -> Basis:
        other = copy(self)
        other.footing, other._known = footing, {}
        for name in ("stabilities", "demanded", "ratios"):
            vars(other).pop(name, None)
        return other

    def solve(self, model: Model, is_large: bool, with_linear_cases: bool = False) -> Results:
        """Another model, with the factorisation of this one if that fits."""
        from ...core.analysis import Analysis  # which needs scipy
        from ...core.statics.solver import Solver

        analysis, solution = Analysis(), self.solution
        if not solution.is_large and solution.structure.fits(model):
            analysis.linear = Solver.after(solution)
        elif solution.structure.size <= MOST_KEPT:
            analysis.linear = solution.kept.get("solver with other supports", len(model.stops), Solver, 2)
        analysis.linear.with_lone_cases = bool(self.creep) or (with_linear_cases and model.is_linear)
        return analysis.solve(model, is_large)

    def once(self, find: Callable[[Basis], Found]) -> Found:
        """What a check finds out, kept for whoever asks next."""
        if find not in self._known:
            checkpoint()
            self._known[find] = find(self)
        return self._known[find]

    @property
    def buckling(self) -> Buckling:
        """The first mode of the strength combination that buckles first."""
        from ...core.least_buckling import least_buckling  # which needs scipy

        if "buckling" not in self._shared:
            with one_thread():
                self._shared["buckling"] = least_buckling(self.strength)
        found: Buckling = self._shared["buckling"]
        return found

    @cached_property
    def stabilities(self) -> list[Stability]:
        """One for each strength combination, up to the first that it does not stand."""
        return self.footing.stabilities(lambda: self.buckling.first if self.with_factor else 0.0)

    @property
    def stands(self) -> bool:
        return all(each.stands for each in self.stabilities)

    @property
    def stands_far(self) -> bool:
        """Whether its joints would bear 25 times the thrusts."""
        return all(each.is_far for each in self.stabilities)

    @cached_property
    def demanded(self) -> Demanded:
        """With the second-order forces."""
        first, count = self.footing.first_order, len(self.model.bars)
        changed = [at for at, each in enumerate(self.stabilities) if each.is_second_order and each.stands]
        if not changed:
            return first.demanded
        second = demanded_in([self.stabilities[at] for at in changed], self.design, first.lengths)
        order = np.arange(len(self.strength))
        order[changed] = len(order) + np.arange(len(changed))
        return Demanded.joined([first.demanded, second]).rows(rows_in(order.tolist(), count))

    @cached_property
    def ratios(self) -> tuple[Array, Array]:
        """Of each row of `demand` in each mode, and why a row is not fully checked."""
        if any(each.is_second_order for each in self.stabilities):
            return ratios_of_all(self.rule, self.design, self.demand)
        return self.footing.first_order.ratios

    @property
    def demand(self) -> Demand:
        """One strength combination after the other."""
        return self.demanded.demand

    def rows_of(self, bars: Array) -> Array:
        """In `demand`, for each combination in turn."""
        return (np.arange(len(self.strength))[:, None] * len(self.model.bars) + bars).ravel()

    @property
    def names(self) -> Array:
        return np.array([each.name for each in self.strength], dtype=object)
