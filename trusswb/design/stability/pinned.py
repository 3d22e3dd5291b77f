"""Whether a pinned truss stands as a whole. From a buckling factor of 10, linear forces hold (EN 1993-1-1 5.2.1).

Below that, the truss is given the shape of each low mode, one way and the other, and is loaded with large
displacements. It must not reach a limit, and its members are checked on those forces too.
"""

from itertools import product
from math import pi

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...core.buckling import BucklingProblem, states_below
from ...core.large.balance import Balance
from ...core.large.path import LoadPath
from ...core.loads import LoadCase, Loading
from ...core.results.results import Results
from ...core.structure.axes import Released
from ...core.structure.runs import lines_through
from ...core.structure.tangent import unpropped
from ...numerics.arrays import Array, dot, end_differences, extent, grouped, norm
from .state import DRIVING, MOST_MODES, SLOPE, Stability, enough_for

SNUG = 2e-4  # of the length that it braces: a one-way brace with less play than this still counts


def stands_well(results: Results, forces: Array, margin: float) -> bool:
    return BucklingProblem(results, forces).is_stable_at(enough_for(margin))


def assess(results: Results, margin: float) -> Stability:
    """It must stand under `margin` times the combination."""
    found, enough = Stability(results, results.structure), enough_for(margin)
    for state in states_below(results, enough, across_too=False):
        if (problem := BucklingProblem(state)).is_stable_at(enough):
            continue
        released = weak_braces(state, margin)
        if len(released.unbraced):
            problem = BucklingProblem(state, tangent=unpropped(state.structure, released))
            if len(released.unbraced) >= len(found.weakly_braced):
                found.structure = problem.tangent.structure
            if problem.is_stable_at(enough):
                continue
        buckling, found.is_second_order = problem.solve(MOST_MODES), True
        for shape, sign in product(buckling.shapes[buckling.factors < enough], (1, -1)):
            _load_imperfect(found, problem, sign * shape, margin)
            if found.shape is not None:
                return found
    return found


def _load_imperfect(found: Stability, problem: BucklingProblem, shape: Array, margin: float) -> None:
    results, count = problem.results, len(found.results.bars)
    moved = end_differences(shape, results.bars)
    turn = norm(np.cross(moved, results.elements.direction)) / results.length
    work = np.maximum(-problem.forces, 0) * results.length * turn**2
    pushing = np.flatnonzero(work >= DRIVING * work.max())
    offset = shape * min(SLOPE / max(turn[pushing].max(), 1e-300), 0.01 * extent(results.nodes))
    case = LoadCase.empty(results.model)
    case.include(results.loading.case, margin)
    case.misfit, runs = results.loading.case.misfit, results.structure.runs
    balance = Balance(
        problem.tangent, results.elements, Loading(results.elements, case, runs.carry if runs else None), offset
    )
    path = LoadPath(balance, precision=1e-3).follow(1.0)
    if path.is_limited:
        energy = problem.stiffness[:count] * dot(moved, results.elements.direction) ** 2
        found.limit, found.shape, found.pushing = margin * path.reached, shape, pushing
        found.yielding = np.flatnonzero((energy >= 0.1 * energy.max()) & (energy.max() > 1e-6 * work.max()))
        return
    # The margin multiplies the loads, but not what is built in.
    forces = (path.last.shape.forces[:count] - problem.built_in) / margin + problem.built_in
    found.add_change(forces - results.member_force[:count])


def weak_braces(results: Results, margin: float) -> Released:
    """Joints on a straight member whose own brace has less than twice Winter's ideal stiffness, Σ N/L, either way."""
    model, structure, count = results.model, results.structure, len(results.bars)
    thrust = np.maximum(-results.member_force[:count], 0) * (model.behaviour != 1)
    pushed = np.unique(model.bars[thrust > 1e-6 * results.force_scale])
    # Each member at each of its joints: the motion that stretches it, its stiffness, its sense, and its play.
    ends = np.concatenate([model.bars.ravel(), model.springs.node, model.stops.node])
    ways = np.vstack(
        [(structure.directions[:, None] * [[-1], [1]]).reshape(-1, 3), model.springs.direction, model.stops.direction]
    )
    stiffness = np.concatenate(
        [results.elements.stiffness.repeat(2), model.springs.value, np.full(len(model.stops), 1e30)]
    )
    sense = np.concatenate([model.behaviour.repeat(2), np.zeros(len(model.springs)), np.ones(len(model.stops))])
    slack = -model.behaviour * (results.elongation - results.loading.free_stretch)
    gaps = model.stops.value - dot(results.displacement[model.stops.node], model.stops.direction)
    play = np.concatenate([slack.repeat(2), np.zeros(len(model.springs)), gaps])
    is_bearing = (
        np.abs(np.concatenate([results.member_force[:count].repeat(2), results.member_force[count:]]))
        > 1e-6 * results.force_scale
    )
    order, starts = grouped(ends, len(model.nodes))
    weak: dict[int, Array] = {}
    for line in lines_through(model, structure.directions, pushed):
        along = structure.directions[line.bars[0]]
        for joint, bars in zip(
            line.joints[1:-1], sliding_window_view(line.bars, 2) if len(line.bars) > 1 else (), strict=True
        ):
            rows, free = (
                order[starts[joint] : starts[joint + 1]],
                structure.axes.axes[joint, structure.axes.free[joint]],
            )
            shares, mixes = np.linalg.eigh(np.outer(free @ along, free @ along))
            across = mixes[:, shares < 1e-4].T @ free
            if not len(across) or not thrust[bars].any():
                continue
            stretch = _compass(across) @ ways[rows].T
            acts = ((sense[rows] * stretch >= 0) | is_bearing[rows]) & (play[rows] <= SNUG * results.length[bars].min())
            stretch[np.abs(stretch) < 1e-6] = 0
            if (acts * stretch**2 @ stiffness[rows]).min() < 2 * margin * (thrust[bars] / results.length[bars]).sum():
                own = structure.runs.across[joint] if structure.runs else 0
                weak[int(joint)] = across.T @ across + own
    return Released(unbraced=np.array(list(weak), int), across=np.array(list(weak.values())).reshape(-1, 3, 3))


def _compass(axes: Array) -> Array:
    """Directions all round in the line or plane of the axes."""
    angles = np.linspace(0, 2 * pi, 48, endpoint=False)
    return np.vstack([axes, -axes]) if len(axes) == 1 else np.column_stack([np.cos(angles), np.sin(angles)]) @ axes[:2]
