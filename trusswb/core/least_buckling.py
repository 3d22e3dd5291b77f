"""Which combination buckles first, and where its traffic stands. One factorisation rules out one, or many at once."""

from collections.abc import Sequence

import numpy as np

from ..numerics.arrays import Array
from .beam import BOW_POINTS
from .buckling import Buckling, BucklingProblem
from .built.sideways_buckling import SidewaysBuckling
from .frame.bowed import bowed
from .progress import Progress, checkpoint
from .results.envelope import extremes_of
from .results.results import Results
from .structure.tangent import unpropped

TIE = 1 - 1e-7  # of the least factor so far. One that is no lower loses, whatever the round-off

Problem = BucklingProblem | SidewaysBuckling


def problems_of(results: Results, forces: Array | None = None, count: int = 1) -> list[Problem]:
    """That of the truss as it is solved; and for a plane truss that out of its plane, if the model tells of it."""
    structure, model = results.structure, results.model
    solved = BucklingProblem(results, forces, bowed(unpropped(structure, model), model, count))
    if len(structure.span) == 2 and model.framing is not None and (model.sideways.is_given or model.is_framed):
        return [solved, SidewaysBuckling(results, solved.growth, solved.built_in, count)]
    return [solved]


def _solved(problem: Problem, count: int, progress: Progress | None) -> Buckling:
    is_sideways = isinstance(problem, SidewaysBuckling)
    factors, modes = problem.roots(count) if isinstance(problem, SidewaysBuckling) else problem.roots(count, progress)
    return Buckling(problem.results.name, factors, *problem.shapes(modes), np.full(len(factors), is_sideways))


def least_buckling(situations: Sequence[Results], count: int = 1, progress: Progress | None = None) -> Buckling:
    model, search = situations[0].model, _Search(count, progress)
    is_plain = model.is_linear and not any(case.has("misfit") for case in model.cases.values())
    may_group = is_plain and not situations[0].solution.is_large
    least = extremes_of(situations, "force")[0]
    strains = (-least / (situations[0].elements.stiffness * situations[0].length)).max(axis=1)
    first, *others = np.argsort(-strains, kind="stable").tolist()
    groups = [others, [first]] if may_group and others else [[each] for each in (*others[::-1], first)]
    while groups and search.bound > 0:
        checkpoint()
        if len(group := groups.pop()) == 1:
            search.take(situations[group[0]])
        elif not _stands_all(situations[group[0]], least[group].min(axis=0), search.bound):
            groups += [group[(len(group) + 1) // 2 :], group[: (len(group) + 1) // 2]]
    return search.least(situations[first])


def _stands_all(results: Results, least: Array, factor: float) -> bool:
    """A truss that stands each bar's most compressive force in a group of combinations stands each of them.

    `results` lend the way in which forces vary along the bars, so that much is taken off.
    """
    rise = results.fields.extremes("force").greatest - results.member_force[: len(least)]
    return all(each.is_stable_at(factor) for each in problems_of(results, least - rise))


class _Search:
    def __init__(self, count: int, progress: Progress | None) -> None:
        self.count, self.progress = count, progress
        self.best: Buckling | None = None
        self.others: list[Problem] = []  # of the same state as the best

    @property
    def bound(self) -> float:
        return TIE * self.best.first if self.best else np.inf

    def take(self, results: Results) -> None:
        """With traffic, at the positions that push it most in the first mode of its envelope."""
        if results.moving is None:
            self._take_state(results)
            return
        for state, forces in results.moving.envelopes():
            problems = problems_of(state, forces)
            if all(each.is_stable_at(self.bound) for each in problems):
                continue
            for problem in problems:
                for mode in problem.roots(1)[1].T:
                    self._take_state(results.moving.pushing_over(state, problem.work_of_thrust(mode)))

    def _take_state(self, state: Results) -> None:
        problems = problems_of(state, count=self.count)
        for problem in problems:
            if self.best is None or (self.bound > 0 and not problem.is_stable_at(self.bound)):
                found = _solved(problem, self.count, self.progress)
                if self.best is None or found.first < self.bound:
                    self.best, self.others = found, [each for each in problems if each is not problem]

    def least(self, otherwise: Results) -> Buckling:
        if self.best is None:
            self._take_state(otherwise)
        assert self.best is not None
        best = self.best
        for other in self.others if self.count > 1 else ():
            best = _merged(best, _solved(other, self.count, self.progress), self.count, len(other.growth))
        return best


def _merged(one: Buckling, other: Buckling, count: int, bars: int) -> Buckling:
    """The least modes in the plane and out of it."""
    kept = np.argsort(np.concatenate([one.factors, other.factors]), kind="stable")[:count]
    parts = [
        (
            each.factors,
            each.shapes,
            np.zeros((len(each.factors), bars, len(BOW_POINTS), 3)) if each.bows is None else each.bows,
            each.is_sideways,
        )
        for each in (one, other)
    ]
    return Buckling(one.name, *(np.concatenate(pair)[kept] for pair in zip(*parts, strict=True)))
