"""Buckling of the whole truss: the least positive λ of (K + λ·Kg)·φ = 0.

Misfit is built in: its Kg joins K. K + λ·Kg is positive definite exactly when λ is below the first root, so a
Cholesky factorisation proves that no root was missed, and brackets one that the iteration finds hard.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from math import sqrt

import numpy as np
from scipy import sparse

from ..numerics.arrays import Array, dot, end_differences, largest, norm
from ..numerics.block_products import plus
from ..numerics.cholesky import Factor
from ..numerics.eigen import MOST_LOCAL, Roots, largest_roots, local_mode
from ..text import tr
from .elements.warping_beam import gauss
from .errors import UnstableError
from .frame.bowed import BowedTangent
from .progress import Progress, endless
from .results.results import Results
from .statics.contact import stop_stiffness
from .structure.tangent import TRACE, Tangent, unpropped

NOISE = 1e-9  # of the largest force
NEVER, AT_ONCE = 1e7, 1e-10  # strain of the most compressed bar, beyond which there is no root, and below which it is 0
PROVEN, NEAR = 1 - 1e-4, 0.9  # of a root's upper bound
CLOSED_STOP = 1e5  # times its stiffness in the contact solve
FINE_RULE = (np.arange(1000) + 0.5) / 1000, np.full(1000, 1e-3)  # of quadrature, for an axial force that jumps


Shift = tuple[float, sparse.csr_matrix, Factor | None]  # λ, K + λ·Kg, and its factor


@dataclass(frozen=True)
class Buckling:
    """`factors` ascend, and are none if the truss cannot buckle. `shapes` is (factors, n, 3)."""

    name: str
    factors: Array
    shapes: Array
    bows: Array | None = None  # (factors, m, points, 3): how the bars of a frame leave the lines between those joints
    is_sideways: Array | None = None  # for each factor, in a plane truss

    @property
    def first(self) -> float:
        return float(self.factors.min(initial=np.inf))


def acting_stiffness(results: Results) -> Array:
    """Of each member. A one-way bar or a stop that bears nothing braces nothing."""
    structure = results.structure
    stiffness = structure.elastic_stiffness(results.elements)
    if results.model.is_linear:
        return stiffness
    idle = (structure.senses(results.model) != 0) & (np.abs(results.member_force) <= NOISE * results.force_scale)
    return np.concatenate([stiffness, CLOSED_STOP * stop_stiffness(structure, results.model, stiffness)]) * ~idle


class BucklingProblem:
    """`forces` stand in for those of the results, as an envelope's do. `tangent` is that of some of the motions."""

    def __init__(self, results: Results, forces: Array | None = None, tangent: Tangent | None = None) -> None:
        structure, self.results = results.structure, results
        self.tangent = tangent = tangent or unpropped(structure, results.model)
        self.is_as_solved = results.model.is_linear and not len(structure.exposed) and tangent.size == structure.size
        self.stiffness = acting_stiffness(results)
        if isinstance(tangent, BowedTangent):
            self.stiffness = np.concatenate([self.stiffness, tangent.inner_stiffness()])
        self.scale = tangent.scale(results.elements.stiffness)
        self.forces = results.member_force[: len(results.bars)] if forces is None else forces
        self.built_in = self._forces_of_misfit() if results.loading.case.has("misfit") else np.zeros(len(self.forces))
        growth = self.forces - self.built_in
        if results.solution.is_large:  # a cable that is relieved goes slack, and pushes nothing over
            growth = np.where(results.model.behaviour == 1, np.maximum(growth, 0), growth)
        self.growth = np.where(np.abs(growth) > NOISE * max(results.force_scale, largest(self.built_in)), growth, 0)
        least = self.growth
        if isinstance(tangent, BowedTangent) and not results.fields.is_uniform:
            least = least + results.fields.extremes("force").least - results.member_force[: len(least)]
            least = np.where(np.abs(least) > NOISE * results.force_scale, least, 0)
        self.strain = float((-least / (results.elements.stiffness * results.length)).max())

    def _forces_of_misfit(self) -> Array:
        results, count, stiffness = self.results, len(self.forces), acting_stiffness(self.results)
        tangent = unpropped(results.structure, results.model) if self.tangent.structure.frame else self.tangent
        directions, trace = results.elements.direction, sparse.diags(TRACE * tangent.scale(stiffness))
        factor = tangent.factorise((tangent.assemble(directions, stiffness, 0.0) + trace).tocsr())
        forces = -stiffness[:count] * results.loading.case.misfit
        noise, grounded = 10 * NOISE * largest(forces), np.zeros(len(stiffness) - count)
        for _ in range(3 if factor else 0):
            assert factor is not None
            residual = -(tangent.gather @ (forces[:, None] * directions).ravel()) - tangent.grounded.T @ grounded
            step = factor.solve(residual[:, None])[:, 0]
            forces = forces + stiffness[:count] * dot((tangent.spans @ step).reshape(-1, 3), directions)
            grounded += stiffness[count:] * (tangent.grounded @ step)
        return np.where(np.abs(forces) > noise, forces, 0)

    def matrix(self, factor: float) -> sparse.csr_matrix:
        """K + factor·Kg."""
        if not factor:
            return self._unloaded
        if isinstance(self.tangent, BowedTangent) or "softening" in vars(self):  # adding costs less than assembling
            return plus(self._unloaded, self.softening, -factor)
        return self._assembled(self.built_in + factor * self.growth)

    def _assembled(self, forces: Array) -> sparse.csr_matrix:
        matrix = self.tangent.assemble(self.results.elements.direction, self.stiffness, forces / self.results.length)
        if self.is_as_solved and not self.results.solution.is_large:
            return matrix
        return (matrix + self._trace).tocsr()

    @cached_property
    def _trace(self) -> sparse.csr_matrix:
        places = np.arange(len(self.scale) + 1, dtype=np.int32)
        return sparse.csr_matrix((TRACE * self.scale, places[:-1], places), (len(self.scale),) * 2)

    @cached_property
    def _unloaded(self) -> sparse.csr_matrix:
        """It is kept, since it changes with few loads."""
        parts = self.stiffness, self.built_in, np.array([self.is_as_solved, self.results.solution.is_large])
        key = self.tangent.size, self.tangent.structure, *(each.tobytes() for each in parts)
        return self.results.solution.kept.get("unloaded stiffness", key, lambda: self._assembled(self.built_in), 1)

    @cached_property
    def softening(self) -> sparse.csr_matrix:
        """−Kg of the loads."""
        results = self.results
        if not isinstance(self.tangent, BowedTangent) or results.fields.is_uniform:
            return self._softening(self.growth)
        at, weights = FINE_RULE if len(results.loading.held_steps) else gauss(self.tangent.terms + 3)
        along = results.fields.values("force", np.arange(len(results.bars)), at)
        varying = self.tangent.varying(results.member_force[: len(results.bars), None] - along, at, weights)
        return self.tangent.assemble(
            results.elements.direction, 0 * self.stiffness, -self.growth / results.length, varying
        )

    def is_stable_at(self, factor: float) -> bool:
        if not self.tangent.size or (self.strain <= 0 and self.built_in.min() >= 0):
            return True
        factor = min(factor, NEVER / self.strain) if self.strain > 0 else min(factor, 1)
        is_plain = not (isinstance(self.tangent, BowedTangent) or self.built_in.any())
        known = self.tangent.stable_under if is_plain else None
        if known and np.array_equal(known[0], self.stiffness) and _is_milder(factor * self.growth, known[1]):
            return True
        is_stable = self.tangent.factorise(self.matrix(factor)) is not None
        if is_plain and is_stable:
            self.tangent.stable_under = self.stiffness, factor * self.growth
        return is_stable

    def roots(self, count: int, progress: Progress | None = None) -> tuple[Array, Array]:
        """The least factors, and their modes as columns of unknowns."""
        if self.built_in.min() < 0 and not self.is_stable_at(0):
            return np.zeros(1), self._fall(self.built_in)
        if self.tangent.size and self.strain > 0:
            return self._roots(count, endless(progress))
        return np.zeros(0), np.zeros((self.tangent.size, 0))

    def shapes(self, modes: Array) -> tuple[Array, Array | None]:
        return self.tangent.shapes(modes), self.tangent.bows(modes)

    def work_of_thrust(self, mode: Array) -> Array:
        """For each bar, what a unit of thrust in it does towards that mode, by turning and by bowing."""
        results, moved = self.results, self.tangent.joint_motions(mode[:, None])[0]
        work = norm(np.cross(end_differences(moved, results.bars), results.elements.direction)) ** 2 / results.length
        return work + self.tangent.bowing_work(mode) if isinstance(self.tangent, BowedTangent) else work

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
        softening, never = self.softening, NEVER / self.strain
        equations, high, shift = self.results.solution.equations, never, None
        start = self.results.solution.kept.first_mode if self.is_as_solved else None
        at_hand = equations.factor if self.is_as_solved and equations and not self.built_in.any() else None
        if at_hand or self.tangent.structure.frame:  # with no shift, which is often enough
            matrix, is_large = self.matrix(0), self.tangent.size > 3 * MOST_LOCAL
            if factor := at_hand or self.tangent.factorise(matrix):
                start = local_mode(softening, matrix) if is_large and start is None else start
                for rounds in (1, 12) if is_large else (12,):
                    roots = largest_roots(softening, matrix, factor, count, rounds, start, step)
                    if roots.values.max(initial=0) <= 1 / never:
                        continue
                    high, start = 1 / roots.values[0], roots.vectors
                    if roots.converged.all() and (at_hand or count == 1) and self.is_stable_at(PROVEN * high):
                        return self._kept(roots, 0.0)
                    if rounds == 1 and (shift := self._shift_at(NEAR * high)):  # the start was a good one
                        break
        if high == never and self.is_stable_at(never):
            return np.zeros(0), np.zeros((len(self.scale), 0))
        for _ in range(6):
            (low, matrix, factor), shift = shift or self._shift_below(high, step), None
            if factor is None:
                return np.zeros(1), self._fall(self.growth)
            roots = largest_roots(softening, matrix, factor, count, 200, start, step)
            high, start = low + 1 / max(roots.values[0], 1 / never), None
            if roots.converged[0] and (low > PROVEN * high or self.is_stable_at(PROVEN * high)):
                return self._kept(roots, low)
            high *= PROVEN
        raise UnstableError(tr("The buckling factor could not be found: the truss is too close to a mechanism."))

    def _shift_at(self, trial: float) -> Shift | None:
        factor = self.tangent.factorise(matrix := self.matrix(trial))
        return None if factor is None else (trial, matrix, factor)

    def _shift_below(self, high: float, step: Callable[[], None]) -> Shift:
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
            self.results.solution.kept.first_mode = vectors[:, :1]
            return factors, vectors
        # A mode that only the trace of stiffness holds is a mechanism. Its energy in K is λ/(λ − shift).
        traced = TRACE * (self.scale @ vectors**2) > 0.5 * factors / (factors - shift)
        return np.where(traced, 0, factors), vectors


def _is_milder(forces: Array, stable: Array) -> bool:
    """A truss that is stable under some bar forces is so under a part of them, and under more tension in any bar."""
    if not (pushed := stable < -NOISE * largest(stable)).any():
        return False
    part = np.clip((forces[pushed] / stable[pushed]).max(), 0, 1)
    return bool((forces >= part * stable - 1e-7 * part * np.abs(stable) - NOISE * largest(forces)).all())
