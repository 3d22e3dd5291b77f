"""The least volume Σ L·a over candidate bars, with B·q = f in each combination and −σc·a ≤ q ≤ σt·a.

Its dual is a field of virtual displacements. The programme starts from a few candidates and adds those whose virtual
strain breaks its limit. When none does, the answer is that of all candidates.
"""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import scipy
from scipy import sparse
from scipy.optimize import OptimizeResult, OptimizeWarning, linprog

from ...core.errors import UnstableError
from ...core.frame.frame import vector_rows
from ...numerics.arrays import Array, dot, end_differences, extent, largest, norm
from ...text import tr

VIOLATED, NEARLY = 1 + 1e-5, 0.95
STOPS_INSIDE = np.lib.NumpyVersion(scipy.__version__) >= "1.15.0"  # from which HiGHS can be told to
UNCARRIED = 1e3  # the cost of leaving a load to nothing, against carrying it over the size of the region


@dataclass(frozen=True)
class Ground:
    """In mm and N. Arrays of candidates may hold one value for all."""

    nodes: Array
    bars: Array  # (m, 2) the candidates
    free: Array  # (n, 3, 3) for each joint, the projector onto the directions that no support holds
    loads: Array  # (combinations, n, 3)
    tension: Array | float  # allowed stresses. Zero compression is a cable
    compression: Array | float
    gravity: Array | None = None  # (combinations, 3): N for each mm³ of bar
    joint_cost: float = 0.0  # a length that is added to each bar's
    least_area: Array | float = 0.0
    twin: Array | None = None  # (m,) for each candidate, the first of those that must share its area


class Layout(NamedTuple):
    bars: Array  # indices of the candidates that were offered
    areas: Array
    forces: Array  # (combinations, bars)
    volume: float
    virtual: Array  # (combinations, n, 3)
    uncarried: Array  # (n,) N


def stretch_rows(bars: Array, ways: Array, count: int) -> sparse.csr_matrix:
    """From the motions of `count` joints: how far the ends of each bar move apart along its way."""
    return vector_rows(bars, np.stack([-ways, ways], axis=1), count)


def solve_programme(ground: Ground, offered: Array, is_exact: bool = True) -> Layout:
    """Unless `is_exact`, it ends at an inner point. That is faster, and its dual asks for fewer new candidates."""
    bars, cases, count = ground.bars[offered], len(ground.loads), len(ground.nodes)
    spans = end_differences(ground.nodes, bars)
    length, size, force = norm(spans), extent(ground.nodes), largest(ground.loads) or 1.0
    tension, compression, least = (
        np.broadcast_to(each, len(ground.bars))[offered]
        for each in (ground.tension, ground.compression, ground.least_area)
    )
    stress = max(tension.max(), compression.max())
    values, vectors = np.linalg.eigh(ground.free)
    joint, axis = (values > 0.5).nonzero()
    project = vector_rows(joint[:, None], vectors[joint, :, axis][:, None], count)
    along = spans / length[:, None]
    balance = (project @ stretch_rows(bars, along, count).T).tocsc()
    loads = (project @ ground.loads.reshape(cases, -1).T).T.ravel() / force
    weights = [_weight(ground, project, bars, length, case) / stress for case in range(cases)]
    cost, pulls, pushes = (
        (length + ground.joint_cost) / size,
        sparse.diags(tension / stress),
        sparse.diags(compression / stress),
    )

    # The unknowns are the areas that each combination uses in tension and in compression. With one, those are all.
    is_simple = cases == 1 and ground.twin is None and not least.any()
    stressed = sparse.block_diag([sparse.hstack([balance @ pulls, -balance @ pushes])] * cases)
    slack = sparse.hstack([sparse.identity(len(loads)), -sparse.identity(len(loads))])
    if is_simple:
        equal, costs, limits = sparse.hstack([stressed - sparse.hstack(weights * 2), slack]), np.tile(cost, 2), {}
    else:
        shared = np.unique(offered if ground.twin is None else ground.twin[offered], return_inverse=True)[1]
        of_area = sparse.csr_matrix((np.ones(len(bars)), (np.arange(len(bars)), shared)))
        equal = sparse.hstack([-sparse.vstack(weights) @ of_area, stressed, slack])
        used = sparse.block_diag([sparse.hstack([sparse.identity(len(bars))] * 2)] * cases)
        within = sparse.hstack(
            [-sparse.vstack([of_area] * cases), used, sparse.csr_matrix((used.shape[0], slack.shape[1]))]
        )
        costs, limits = (
            np.concatenate([of_area.T @ cost, np.zeros(used.shape[1])]),
            {"A_ub": within.tocsc(), "b_ub": np.zeros(used.shape[0])},
        )
    costs, bounds = np.append(costs, np.full(slack.shape[1], UNCARRIED)), np.tile([0, np.inf], (equal.shape[1], 1))
    if not is_simple:
        np.maximum.at(bounds[:, 0], shared, least * stress / force)
    found = _optimum(costs, equal.tocsc(), loads, bounds, limits, is_exact)

    parts = found.x[: len(costs) - slack.shape[1]][-2 * cases * len(bars) :].reshape(cases, 2, -1)
    areas = (parts[0].sum(axis=0) if is_simple else found.x[shared]) * force / stress
    forces = (parts[:, 0] * tension - parts[:, 1] * compression) * force / stress
    virtual = (project.T @ found.eqlin.marginals.reshape(cases, -1).T).T.reshape(cases, count, 3) * size / stress
    left = np.bincount(joint, found.x[len(costs) - slack.shape[1] :].reshape(2 * cases, -1).max(axis=0), count)
    return Layout(offered, areas, forces, float(areas @ length), virtual, force * left * (left > 1e-5))


def _weight(ground: Ground, project: sparse.csr_matrix, bars: Array, length: Array, case: int) -> sparse.spmatrix:
    """On the unknowns, for a unit of each bar's area."""
    halves = np.zeros(3) if ground.gravity is None else ground.gravity[case] / 2
    return (
        project
        @ vector_rows(
            bars, np.broadcast_to(length[:, None, None] * halves, (len(bars), 2, 3)).copy(), len(ground.nodes)
        ).T
    )


def _optimum(
    costs: Array, equal: sparse.spmatrix, loads: Array, bounds: Array, limits: dict[str, Array], is_exact: bool
) -> OptimizeResult:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", OptimizeWarning)  # scipy passes this option on, but does not know it
        for options in ({},) if is_exact or not STOPS_INSIDE else ({"run_crossover": "off"}, {}):
            found = linprog(costs, A_eq=equal, b_eq=loads, bounds=bounds, method="highs-ipm", options=options, **limits)
            if found.status == 0:
                return found
    raise UnstableError(tr("The linear programme has no solution: {cause}").format(cause=found.message))


def virtual_strains(ground: Ground, virtual: Array) -> Array:
    """For every candidate: what it would save, over what it costs. Above 1 it belongs in the layout."""
    spans = end_differences(ground.nodes, ground.bars)
    length = norm(spans)
    saved = np.zeros(len(length))
    for case, moved in enumerate(virtual):
        stretch = dot(end_differences(moved, ground.bars), spans) / length
        saved += np.maximum(stretch * ground.tension, -stretch * ground.compression)
        if ground.gravity is not None:
            saved -= length * (moved @ ground.gravity[case])[ground.bars].mean(axis=1)
    ratio = saved / (length + ground.joint_cost)
    return (
        ratio
        if ground.twin is None
        else (np.bincount(ground.twin, ratio) / np.maximum(np.bincount(ground.twin), 1))[ground.twin]
    )


def lightest_layout(
    ground: Ground, start: Array, on_round: Callable[[Layout, float], object] = lambda *_: None
) -> Layout:
    """`on_round` gets each layout and a lower bound on the cost of all, as a share of its own. False stops there."""
    is_offered = np.isin(np.arange(len(ground.bars)), start) | (np.asarray(ground.least_area) > 0)
    while True:
        if ground.twin is not None:
            is_offered = np.isin(ground.twin, ground.twin[is_offered])
        layout = solve_programme(ground, np.flatnonzero(is_offered), is_exact=False)
        strains = np.where(is_offered, 0, virtual_strains(ground, layout.virtual))
        if on_round(layout, 1 / max(strains.max(), 1)) is False or strains.max() <= VIOLATED:
            break
        # The dual at a corner jumps about. Taking those near their limit too spares it dozens of rounds.
        least, growth = (VIOLATED, 0.25) if STOPS_INSIDE else (NEARLY, 1)
        wanted = np.flatnonzero(strains > least)
        is_offered[wanted[np.argsort(-strains[wanted])[: max(int(growth * is_offered.sum()), 200)]]] = True
    is_used = layout.areas > 1e-7 * layout.areas.max()
    return (
        solve_programme(ground, layout.bars[is_used])
        if STOPS_INSIDE and is_used.any() and not layout.uncarried.any()
        else layout
    )


def neighbours(ground: Ground, count: int) -> Array:
    """The candidates that are among the `count` shortest at either of their joints."""
    joints, length = ground.bars.ravel(), norm(end_differences(ground.nodes, ground.bars)).repeat(2)
    order = np.lexsort((length, joints))
    rank = np.arange(len(order)) - np.searchsorted(joints[order], joints[order])
    return np.unique(order[rank < count] // 2)
