"""How a plane truss stands out of its plane, computed from its members and its restraints.

Each bar that drives a mode which moves joints gets that mode's critical force, λ·N, and so a buckling length. The bars
and springs that hold the mode back get the forces that a bow of L/500 in its shape would give them.
"""

from dataclasses import dataclass

import numpy as np

from ...core.buckling import BucklingProblem, turning_work, work_of_thrust
from ...core.frame.bowed import bowed
from ...core.frame.sideways import sideways_tangent
from ...core.results.results import Results
from ...core.structure.tangent import Tangent
from ...numerics.arrays import Array, end_differences, norm
from .state import DRIVING, SLOPE, Stability, enough_for, least_forces
from .sway import note_failure

MOST_MODES = 6
BOWING = 1.25  # the most by which a factor that leaves out the bowing of the bars is too high
AT_ONCE = 0.01  # a truss that buckles below this factor is a mechanism


@dataclass
class Across:
    """For each bar, but for the last."""

    critical: Array  # its critical force in a mode that it drives; infinite if there is none
    proven: Array  # a force that it is known to carry in any other mode
    moment: Array
    spring_force: Array  # for each joint


def assess_across(found: Stability, margin: float, expected: Array | None) -> Across:
    """If it falls over, that is noted in `found`. Modes that the `expected` critical forces allow for are left out."""
    results, enough = found.results, enough_for(margin)
    tangent, count = sideways_tangent(results.structure, results.model.sideways), len(results.bars)
    across = Across(np.full(count, np.inf), np.full(count, np.inf), np.zeros(count), np.zeros(len(results.nodes)))
    if not tangent.structure.axes.free.any():
        return across
    for state, forces in least_forces(results):
        if (leaning := _leaning(state, forces, tangent)).is_stable_at(BOWING * enough):
            _prove(across, forces, enough)
            continue
        states = [state]
        if results.moving:
            states = [
                results.moving.pushing_over(state, work_of_thrust(leaning, each)) for each in leaning.roots(3)[1].T
            ]
            states.append(results.deflected)
        for each in states:
            leaning = _leaning(each, each.member_force[:count], tangent)
            if found.shape is None and not leaning.is_stable_at(AT_ONCE):
                note_failure(found, leaning, leaning.roots(1)[1][:, 0], 0.0)
            if found.shape is not None:
                return across
            _add_modes(
                across, BucklingProblem(each, tangent=bowed(tangent, MOST_MODES, pinned_too=False)), margin, expected
            )
    return across


def _leaning(state: Results, forces: Array, tangent: Tangent) -> BucklingProblem:
    """A post on two ties has no stiffness at all as drawn, and less once the truss sags. So thrusts count for more."""
    sagged = 1.02 + np.minimum(norm(state.displacement).max() / state.length, 0.2)
    return BucklingProblem(state, np.where(forces < 0, sagged * forces, forces), tangent)


def _prove(across: Across, forces: Array, factor: float) -> None:
    across.proven = np.where(np.isinf(across.proven), 0, across.proven)
    across.proven = np.maximum(across.proven, factor * np.maximum(-forces, 0))


def _add_modes(across: Across, problem: BucklingProblem, margin: float, expected: Array | None) -> None:
    results, (factors, modes), thrust = problem.results, problem.roots(MOST_MODES), np.maximum(-problem.forces, 0)
    _prove(across, problem.forces, factors[-1] if len(factors) == MOST_MODES else BOWING * enough_for(margin))
    for factor, mode in zip(factors, modes.T, strict=True):
        shape = problem.tangent.joint_motions(mode[:, None])[0]
        work = thrust * work_of_thrust(problem, mode)
        driving = work >= DRIVING * work.max()
        is_local = thrust @ turning_work(results, shape) < DRIVING * work.sum()
        if is_local or factor > BOWING * enough_for(margin):
            continue
        if expected is None or (factor * thrust[driving] < 0.98 * expected[driving]).all():
            across.critical[driving] = np.minimum(across.critical[driving], factor * thrust[driving])
            slope = (norm(end_differences(shape, results.bars)) / results.length)[driving].max()
            _add_holding_forces(across, problem, mode * SLOPE / slope / max(factor - margin, 0.05), driving)


def _add_holding_forces(across: Across, problem: BucklingProblem, mode: Array, driving: Array) -> None:
    structure = problem.tangent.structure
    forces = problem.stiffness[: structure.first_stop] * (structure.stretch @ mode[: structure.size])
    assert structure.frame is not None
    moments = np.abs(structure.frame.end_moments @ forces[structure.of_frame]).reshape(-1, 4).max(axis=1)
    across.moment = np.maximum(across.moment, moments * ~driving)
    np.maximum.at(
        across.spring_force, structure.model.springs.node, np.abs(forces[len(driving) : structure.first_bending])
    )
