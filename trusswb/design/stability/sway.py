"""Whether a frame stands as a whole, and its second-order forces.

Each member is checked for buckling between its own ends. So only the modes that move those ends call for more. In
them the frame is given an imperfection and is solved with its stiffness under load. The push of each leaning member,
N·Δ/L, is then applied to the frame as one more load.
"""

from dataclasses import replace
from itertools import product
from math import pi

import numpy as np
from scipy import sparse

from ...core.buckling import BucklingProblem, work_of_thrust
from ...core.errors import UnstableError
from ...core.frame.bowed import BowedTangent, bowed
from ...core.results.bending_range import BendingRange
from ...core.results.results import Results
from ...core.statics.solver import solve_linear_case
from ...core.structure.tangent import Tangent, unpropped
from ...numerics.arrays import Array, dot, end_differences, norm, sum_by
from ...numerics.eigen import largest_roots
from .state import DRIVING, MOST_MODES, Stability, enough_for, least_forces

SLOPE = pi / 300  # a bow of L/300. With it, a chord on weak braces holds no more than buckling curve c gives it


class Sway:
    """Of one state, under `margin` times its load."""

    def __init__(self, results: Results, margin: float, forces: Array | None = None) -> None:
        straight, frame = unpropped(results.structure), results.structure.frame
        assert frame is not None
        self.results, self.margin, self.members = results, margin, frame.members
        self.problem = problem = BucklingProblem(results, forces, bowed(straight, pinned_too=False))
        self.loaded = problem.matrix(margin)
        members = self.members
        self.along = end_differences(results.nodes, members.joints) / members.length[:, None]
        self.push = (
            -np.bincount(members.of_bar, problem.forces * results.length) / members.length**2
        )  # thrust over length
        if b"members" not in straight.variants:
            straight.variants[b"members"] = Tangent(straight.structure, members.joints)
        leaning = straight.variants[b"members"].assemble(self.along, 0 * self.push, self.push)
        self.leaning: sparse.csr_matrix = (
            problem.tangent.widened(leaning) if isinstance(problem.tangent, BowedTangent) else leaning
        )

    def is_stiff(self) -> bool:
        """Whether it stands, and its joints would not sway below the factor from which linear forces hold."""
        further = enough_for(self.margin) - self.margin
        return self.problem.tangent.factorise((self.loaded - further * self.leaning).tocsr()) is not None and (
            self.push.min() >= 0 or self.problem.tangent.factorise(self.loaded) is not None
        )

    def modes(self) -> Array:
        """As columns. If it does not stand, the way in which it fails."""
        factor = self.problem.tangent.factorise(self.loaded)
        if factor is None:
            return self.problem.roots(1)[1]
        roots = largest_roots(self.leaning, self.loaded, factor, MOST_MODES, 100)
        return roots.vectors[:, roots.values > 1 / (enough_for(self.margin) - self.margin)]

    def lean(self, moved: Array) -> Array:
        """Of each member's end j against its end i, square to it."""
        relative = end_differences(moved, self.members.joints)
        return relative - dot(relative, self.along)[:, None] * self.along

    def pushes(self, moved: Array) -> Array:
        """(n, 3): what the members' forces do to the joints once those have moved."""
        forces = self.push[:, None] * self.lean(moved)
        return sum_by(self.members.joints.T.ravel(), np.vstack([-forces, forces]), len(moved))

    def imperfection(self, mode: Array) -> Array:
        shape = self.problem.tangent.joint_motions(mode[:, None])[0]
        lean = norm(self.lean(shape))
        work = self.push * lean**2
        return shape * SLOPE / (lean / self.members.length)[work >= DRIVING * work.max()].max()

    def second_order(self, offset: Array) -> Results:
        results, tangent, margin = self.results, self.problem.tangent, self.margin
        factor, structure = tangent.factorise(self.loaded), tangent.structure
        assert factor is not None and results.unknowns is not None
        loads = np.zeros(tangent.size)
        loads[: structure.size] = structure.moving.T @ self.pushes(offset).ravel()
        if structure.size == len(results.unknowns):
            loads += margin * self.problem.softening @ np.pad(results.unknowns, (0, tangent.size - structure.size))
        else:
            loads[: structure.size] += margin * structure.moving.T @ self.pushes(results.displacement).ravel()
        further = tangent.joint_motions(factor.solve(margin * loads[:, None]))[0]
        pushes, case = self.pushes(offset + margin * results.displacement + further), results.loading.case
        return solve_linear_case(results.solution, results.name, replace(case, force=case.force + pushes))


def stands_well(results: Results, forces: Array, margin: float) -> bool:
    return Sway(results, margin, forces).is_stiff()


def assess(results: Results, margin: float) -> Stability:
    found = Stability(results, results.structure)
    for state, forces in least_forces(results):
        if (sway := Sway(state, margin, forces)).is_stiff():
            continue
        sways = [sway]
        if results.moving:
            states = [results.moving.pushing_over(state, work_of_thrust(sway.problem, each)) for each in sway.modes().T]
            sways = [Sway(each, margin) for each in (*states, results.deflected)]
        for each in sways:
            _add_second_order(found, each)
            if found.shape is not None:
                return found
    return found


def _add_second_order(found: Stability, sway: Sway) -> None:
    problem, first, count = sway.problem, sway.results, len(sway.results.bars)
    if problem.tangent.factorise(sway.loaded) is None:
        factors, modes = problem.roots(1)
        note_failure(found, problem, modes[:, 0], float(factors[0]))
        return
    for mode, sign in product(sway.modes().T, (1, -1)):
        try:
            second = sway.second_order(sign * sway.imperfection(mode))
        except UnstableError:  # its sway lifts a bearing, or slackens the last brace
            note_failure(found, problem, mode, 0.99 * sway.margin)
            return
        found.is_second_order = True
        found.add_change(second.member_force[:count] - first.member_force[:count])
        found.bending = BendingRange.between(first.bending, second.bending).union(found.bending)


def note_failure(found: Stability, problem: BucklingProblem, mode: Array, factor: float) -> None:
    tangent, results = problem.tangent, problem.results
    work = np.maximum(-problem.forces, 0) * work_of_thrust(problem, mode)
    moved = end_differences(tangent.joint_motions(mode[:, None])[0], results.bars)
    energy = problem.stiffness[: len(work)] * dot(moved, results.elements.direction) ** 2
    if isinstance(tangent, BowedTangent):
        energy += tangent.bending_energy(mode)
    bows = tangent.bows(mode[:, None])
    found.limit, found.shape, found.bows = factor, tangent.shapes(mode[:, None])[0], None if bows is None else bows[0]
    found.is_sideways, found.pushing = problem.is_sideways, np.flatnonzero(work >= DRIVING * work.max())
    found.yielding = np.flatnonzero((energy >= DRIVING * energy.max()) & (energy.max() > 1e-6 * work.max()))
