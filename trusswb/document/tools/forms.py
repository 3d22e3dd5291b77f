"""Whether a truss has kept its form while its dimensions were changed."""

import numpy as np

from ...core.bare_truss import BareTruss
from ...core.errors import ModelError
from ...numerics.arrays import dot, norm
from ...text import tr


def check_form(before: BareTruss, now: BareTruss) -> None:
    if not np.array_equal(now.bars, before.bars):
        raise ModelError(tr("The lines join in another way."))
    neighbours: list[set[int]] = [set() for _ in now.nodes]
    for low, high in np.sort(now.bars).tolist():
        neighbours[low].add(high)
    triangles = np.array(
        [(a, b, c) for a, b in np.sort(now.bars).tolist() for c in neighbours[a] & neighbours[b]], int
    ).reshape(-1, 3)
    old, new = (np.cross(*(nodes[triangles[:, 1:].T] - nodes[triangles[:, 0]])) for nodes in (before.nodes, now.nodes))
    if (dot(old, new) < -0.7 * norm(old) * norm(new)).any():
        raise ModelError(tr("A triangle of the drawing has flipped."))
