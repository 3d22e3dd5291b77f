"""The order in which joints are eliminated: a narrow band if there is one, else nested dissection."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee

from .arrays import Array, box_size
from .dissection import dissect
from .fronts import Front, plan_fronts

BAND_WORK = 1.5e9  # unknowns × bandwidth² below which a band is the faster
NARROW_BAND = 200


@dataclass
class Ordering:
    joints: Array  # those with unknowns, in the order of elimination
    bandwidth: int
    fronts: list[Front]  # empty for a band


def order_joints(points: Array, bars: Array, unknowns: Array) -> Ordering:
    """Order the joints, given how many unknowns each has."""
    joints = np.flatnonzero(unknowns)
    if not len(joints):
        return Ordering(joints, 0, [])
    number = np.cumsum(unknowns > 0) - 1
    edges = number[bars[(unknowns[bars[:, 0]] > 0) & (unknowns[bars[:, 1]] > 0)]].T.copy()
    points, unknowns = points[joints], unknowns[joints]

    order = np.argsort(points[:, box_size(points).argmax()], kind="stable")
    width = _bandwidth(order, edges, unknowns)
    if width <= NARROW_BAND / 2:
        return Ordering(joints[order], width, [])
    both_ways = np.hstack([edges, edges[::-1]])
    graph = sparse.csr_matrix((np.ones(both_ways.shape[1]), tuple(both_ways)), shape=(len(joints), len(joints)))
    other = reverse_cuthill_mckee(graph, symmetric_mode=True)
    if (other_width := _bandwidth(other, edges, unknowns)) < 1.1 * width:  # its band narrows towards the ends
        order, width = other, other_width
    if width <= NARROW_BAND or float(unknowns.sum()) * width**2 < BAND_WORK:
        return Ordering(joints[order], width, [])

    order, part, sequence = dissect(points, graph, edges)
    return Ordering(joints[order], width, plan_fronts(part[order], sequence, np.argsort(order)[edges], unknowns[order]))


def _bandwidth(order: Array, edges: Array, unknowns: Array) -> int:
    stop = np.empty_like(unknowns)
    stop[order] = np.cumsum(unknowns[order])
    start = stop - unknowns
    spans = np.maximum(stop[edges[0]] - start[edges[1]], stop[edges[1]] - start[edges[0]])
    return int(spans.max(initial=unknowns.max())) - 1
