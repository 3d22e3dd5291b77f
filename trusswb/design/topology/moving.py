"""Moving the joints of a layout to save more: the same programme, made linear in small shifts of the joints."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from ...numerics.arrays import Array, end_differences, largest, norm
from .programme import Ground, stretch_rows


def best_shifts(ground: Ground, areas: Array, forces: Array, low: Array, high: Array, axes: Array) -> Array:
    """(n, 3), between `low` and `high` (n, axes) along the axes."""
    count, bars, cases = len(ground.nodes), ground.bars, len(ground.loads)
    spans = end_differences(ground.nodes, bars)
    length, force, stress = norm(spans), largest(forces) or 1.0, float(np.max(ground.tension))
    along, size = spans / length[:, None], length.mean()
    balance = stretch_rows(bars, along, count).T.tocsr()
    project = sparse.block_diag([sparse.csr_matrix(free) for free in ground.free])
    shifting = size * sparse.kron(sparse.identity(count), sparse.csr_matrix(axes.T))
    across = [_across(bars, along, axis, count) for axis in np.eye(3)]
    turning = [sum(each.T @ sparse.diags(own / force / length) @ each for each in across) for own in forces]

    # The unknowns are the areas, the forces in each combination, and the shifts. The loads stay as they are.
    no_areas = sparse.csr_matrix((3 * count * cases, len(bars)))
    shifted = sparse.vstack([project @ each @ shifting for each in turning])
    equal = sparse.hstack([no_areas, sparse.block_diag([project @ balance] * cases), shifted])
    loads = np.concatenate([project @ (balance @ own) for own in forces]) / force
    of_areas, of_forces = sparse.vstack([sparse.identity(len(bars))] * cases), sparse.identity(cases * len(bars))
    within = sparse.bmat([[-of_areas, of_forces], [-of_areas * float(np.max(ground.compression)) / stress, -of_forces]])
    within = sparse.hstack([within, sparse.csr_matrix((within.shape[0], low.size))])
    costs = [length / size, np.zeros(cases * len(bars)), shifting.T @ (balance @ areas) * stress / force / size]
    bounds = [(0, None)] * len(bars) + [(None, None)] * (cases * len(bars))
    bounds += list(zip(low.ravel() / size, high.ravel() / size, strict=True))
    found = linprog(np.concatenate(costs), within, np.zeros(within.shape[0]), equal, loads, bounds, method="highs")
    return (shifting @ found.x[-low.size :]).reshape(-1, 3) if found.status == 0 else np.zeros((count, 3))


def _across(bars: Array, along: Array, axis: Array, count: int) -> sparse.csr_matrix:
    """For each bar, one part of how far its ends move apart square to it."""
    return stretch_rows(bars, axis - (along @ axis)[:, None] * along, count)
