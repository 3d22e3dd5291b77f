"""Buckling of the whole truss: the least positive λ of (K + λ·Kg)·φ = 0.

Misfit is built in: its Kg joins K. K + λ·Kg is positive definite exactly when λ is below the first root, so a
Cholesky factorisation proves that no root was missed, and brackets one that the iteration finds hard.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import sqrt

import numpy as np
from scipy import sparse

from ..numerics.arrays import Array, dot, end_differences, largest, norm
from ..numerics.cholesky import Factor
from ..numerics.eigen import Roots, largest_roots
from ..text import tr
from .errors import UnstableError
from .progress import Progress, endless
from .results.results import Results
from .statics.contact import stop_stiffness
from .structure.axes import AS_DRAWN, Released
from .structure.tangent import TRACE, unpropped

NOISE = 1e-9  # of the largest force
NEVER, AT_ONCE = 1e7, 1e-10  # strain of the most compressed bar, beyond which there is no root, and below which it is 0
PROVEN = 1 - 1e-4
CLOSED_STOP = 1e5  # times its stiffness in the contact solve


@dataclass(frozen=True)
class Buckling:
    """`factors` ascend, and are none if the truss cannot buckle. `shapes` is (factors, n, 3)."""

    name: str
    factors: Array
    shapes: Array

    @property
    def first(self) -> float:
        return float(self.factors.min(initial=np.inf))


def acting_stiffness(results: Results) -> Array:
    """Of each member. A one-way bar or a stop that bears nothing braces nothing."""
    model, structure = results.model, results.structure
    stiffness = np.concatenate([results.elements.stiffness, model.springs.value])
    if model.is_linear:
        return stiffness
    one_way = np.concatenate(
        [model.behaviour != 0, np.zeros(len(model.springs), bool), np.ones(len(model.stops), bool)]
    )
    idle = one_way & (np.abs(results.member_force) <= NOISE * results.force_scale)
    return np.concatenate([stiffness, CLOSED_STOP * stop_stiffness(structure, stiffness)]) * ~idle


class BucklingProblem:
    """`forces` stand in for those of the results, as an envelope's do."""

    def __init__(self, results: Results, forces: Array | None = None, released: Released = AS_DRAWN) -> None:
        structure, self.results = results.structure, results
        self.tangent = unpropped(structure, released)
        self.is_as_solved = results.model.is_linear and not (len(structure.exposed) or len(released.unbraced))
        self.stiffness = acting_stiffness(results)
        self.scale = self.tangent.scale(results.elements.stiffness)
        self.forces = results.member_force[: len(results.bars)] if forces is None else forces
        self.built_in = self._forces_of_misfit() if results.loading.case.has("misfit") else 0 * self.forces
        growth = self.forces - self.built_in
        if results.solution.is_large:  # a cable that is relieved goes slack, and pushes nothing over
            growth = np.where(results.model.behaviour == 1, np.maximum(growth, 0), growth)
        self.growth = np.where(np.abs(growth) > NOISE * max(results.force_scale, largest(self.built_in)), growth, 0)
        self.strain = float((-self.growth / (results.elements.stiffness * results.length)).max())

    def _forces_of_misfit(self) -> Array:
        tangent, directions, count = self.tangent, self.results.elements.direction, len(self.forces)
        factor = tangent.factorise(self._with_trace(tangent.assemble(directions, self.stiffness, 0.0)))
        forces = -self.stiffness[:count] * self.results.loading.case.misfit
        noise, grounded = 10 * NOISE * largest(forces), np.zeros(len(self.stiffness) - count)
        for _ in range(3 if factor else 0):
            assert factor is not None
            residual = -(tangent.gather @ (forces[:, None] * directions).ravel()) - tangent.grounded.T @ grounded
            step = factor.solve(residual[:, None])[:, 0]
            forces = forces + self.stiffness[:count] * dot((tangent.spans @ step).reshape(-1, 3), directions)
            grounded += self.stiffness[count:] * (tangent.grounded @ step)
        return np.where(np.abs(forces) > noise, forces, 0)

    def _with_trace(self, matrix: sparse.csr_matrix) -> sparse.csr_matrix:
        return (matrix + sparse.diags(TRACE * self.scale)).tocsr()

    def matrix(self, factor: float) -> sparse.csr_matrix:
        """K + factor·Kg."""
        sideways = (self.built_in + factor * self.growth) / self.results.length
        matrix = self.tangent.assemble(self.results.elements.direction, self.stiffness, sideways)
        return matrix if self.is_as_solved and not self.results.solution.is_large else self._with_trace(matrix)

    def is_stable_at(self, factor: float) -> bool:
        if not self.tangent.structure.size or (self.strain <= 0 and self.built_in.min() >= 0):
            return True
        factor = min(factor, NEVER / self.strain) if self.strain > 0 else min(factor, 1)
        return self.tangent.factorise(self.matrix(factor)) is not None

    def solve(self, count: int, progress: Progress | None = None) -> Buckling:
        size, name = self.tangent.structure.size, self.results.name
        factors, vectors = np.zeros(0), np.zeros((size, 0))
        if self.built_in.min() < 0 and not self.is_stable_at(0):
            factors, vectors = np.zeros(1), self._fall(self.built_in)
        elif size and self.strain > 0:
            factors, vectors = self._roots(count, endless(progress))
        return Buckling(name, factors, self.tangent.shapes(vectors))

    def _softening(self, forces: Array) -> sparse.csr_matrix:
        return self.tangent.assemble(self.results.elements.direction, 0 * self.stiffness, -forces / self.results.length)

    def _fall(self, forces: Array) -> Array:
        """The way in which a truss goes that has no reserve at all."""
        matrix = self.tangent.assemble(self.results.elements.direction, self.stiffness, 0.0) + sparse.diags(
            1e-9 * self.scale
        )
        factor = self.tangent.factorise(matrix.tocsr())
        assert factor is not None
        return largest_roots(self._softening(forces), matrix, factor, 1, 30).vectors

    def _roots(self, count: int, step: Callable[[], None]) -> tuple[Array, Array]:
        softening, never, structure = self._softening(self.growth), NEVER / self.strain, self.results.structure
        equations, low, high = self.results.solution.equations, 0.0, never
        start = structure.first_mode if self.is_as_solved else None
        if self.is_as_solved and equations is not None and equations.factor and not self.built_in.any():
            # The factor of the static solve is at hand, and often enough.
            matrix = self.matrix(0)
            roots = largest_roots(softening, matrix, equations.factor, count, 12, start, step)
            if roots.values.max(initial=0) > 1 / never:
                high, start = 1 / roots.values[0], roots.vectors
                if roots.converged.all() and self.is_stable_at(PROVEN * high):
                    return self._kept(roots, 0.0)
        if high == never and self.is_stable_at(never):
            return np.zeros(0), np.zeros((len(self.scale), 0))
        for _ in range(6):
            low, matrix, factor = self._shift_below(high, step)
            if factor is None:
                return np.zeros(1), self._fall(self.growth)
            roots = largest_roots(softening, matrix, factor, count, 200, start, step)
            high, start = low + 1 / max(roots.values[0], 1 / never), None
            if roots.converged[0] and (low > PROVEN * high or self.is_stable_at(PROVEN * high)):
                return self._kept(roots, low)
            high *= PROVEN
        raise UnstableError(tr("The buckling factor could not be found: the truss is too close to a mechanism."))

    def _shift_below(self, high: float, step: Callable[[], None]) -> tuple[float, sparse.csr_matrix, Factor | None]:
        """A factor that is proven stable, and at least half of the first root."""
        low, ratio, found = 0.0, 0.95, None
        while found is None or low < 0.5 * high:
            step()
            trial = sqrt(low * high) if found else max(high * ratio, AT_ONCE / self.strain)
            factor = self.tangent.factorise(matrix := self.matrix(trial))
            if factor is not None:
                low, found = trial, (trial, matrix, factor)
            elif trial <= AT_ONCE / self.strain:
                return 0.0, matrix, None
            else:
                high, ratio = trial, min(ratio**2, 0.5)
        return found

    def _kept(self, roots: Roots, shift: float) -> tuple[Array, Array]:
        real = np.cumprod(roots.converged & (roots.values > max(self.strain / NEVER, 1e-12 * roots.values[0]))) > 0
        vectors, factors = roots.vectors[:, real], shift + 1 / roots.values[real]
        if self.is_as_solved and not self.results.solution.is_large:
            self.results.structure.first_mode = vectors[:, :1]
            return factors, vectors
        # A mode that only the trace of stiffness holds is a mechanism. Its energy in K is λ/(λ − shift).
        traced = TRACE * (self.scale @ vectors**2) > 0.5 * factors / (factors - shift)
        return np.where(traced, 0, factors), vectors


def turning_work(results: Results, shape: Array) -> Array:
    """For each bar, what a unit of thrust in it does towards that mode."""
    return norm(np.cross(end_differences(shape, results.bars), results.elements.direction)) ** 2 / results.length


def states_below(results: Results, factor: float) -> list[Results]:
    """The results themselves; or with traffic, the positions of it that may buckle the truss below that factor."""
    if results.moving is None:
        return [results]
    states = []
    for state, forces in results.moving.envelopes():
        if not (problem := BucklingProblem(state, forces)).is_stable_at(factor):
            shapes = problem.solve(1 if factor == np.inf else 3).shapes
            states += [results.moving.pushing_over(state, turning_work(state, shape)) for shape in shapes]
    return states


def least_buckling(situations: Sequence[Results], count: int = 1, progress: Progress | None = None) -> Buckling:
    """That of the one that buckles first. One factorisation rules out each of the others."""
    states = [state for results in situations for state in states_below(results, np.inf)] or situations
    problems = sorted(map(BucklingProblem, states), key=lambda problem: -problem.strain)
    best = problems[0].solve(count, progress)
    for problem in problems[1:]:
        if best.first > 0 and not problem.is_stable_at(best.first):
            best = min(best, problem.solve(count, progress), key=lambda each: each.first)
    return best
