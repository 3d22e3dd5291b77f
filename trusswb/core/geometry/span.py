"""The L of a limit such as L/240."""

import numpy as np

from ...numerics.arrays import Array, norm
from ..bare_truss import BareTruss


def span_of(model: BareTruss) -> float:
    """The longest distance in plan between neighbouring supports; for a cantilever or a mast, its length."""
    down, held = model.vertical, model.nodes[model.supported_joints]
    bearing = np.union1d(*(each.node[np.abs(each.direction @ down) > 0.1] for each in (model.holds, model.springs)))
    bearing = np.union1d(bearing, model.stops.node)
    level: Array = model.nodes - np.outer(model.nodes @ down, down)
    borne, ends = np.unique(level[bearing].round(3), axis=0), level[np.unique(model.bars)]
    reach = float(norm(model.nodes[np.unique(model.bars), None] - held[:200]).min(axis=1).max())
    if len(borne) < 2:
        return reach
    way = np.linalg.svd(borne - borne.mean(axis=0), full_matrices=False)[2][0]
    along, places = np.sort(borne @ way), ends @ way
    gap = float(np.diff(along).max())
    if len(borne) > 4 and np.linalg.matrix_rank(borne - borne[0], 1.0) > 1:  # on columns, or borne all round
        gap = max(gap, 2 * float(norm(ends[:, None] - borne[:200]).min(axis=1).max()))
    is_tower = np.ptp(model.nodes @ down) > 3 * np.ptp(places)
    return reach if is_tower else max(gap, along[0] - places.min(), places.max() - along[-1])
