"""Bars that go straight on from one another, as one piece."""

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, end_differences, norm, unit
from .wireframe import Wireframe


class Chain(NamedTuple):
    bars: Array
    start: int  # joints
    end: int


def straight_chains(nodes: Array, bars: Array, kinds: Array, through: Array) -> list[Chain]:
    """Every bar is in one chain. Only bars of one kind are joined, and only at joints marked in `through`.

    >>> nodes, bars = np.array([[0.0, 0, 0], [1, 0, 0], [3, 0, 0]]), np.array([[0, 1], [2, 1]])
    >>> straight_chains(nodes, bars, np.zeros(2), np.ones(3, bool))
    [Chain(bars=array([0, 1]), start=0, end=2)]
    """
    from scipy import sparse
    from scipy.sparse.csgraph import connected_components

    along, pairs = unit(end_differences(nodes, bars)), []
    leaving: dict[tuple[int, int], list[tuple[int, Array]]] = {}
    for bar, side in np.argwhere(through[bars]).tolist():
        here, heading = leaving.setdefault((bars[bar, side], kinds[bar]), []), along[bar] * (1 - 2 * side)
        pairs += [(other, bar) for other, its in here if norm(its + heading) < 1e-4]
        here.append((bar, heading))
    graph = sparse.coo_matrix((np.ones(len(pairs)), np.reshape(pairs, (-1, 2)).astype(int).T), (len(bars),) * 2)
    label, chains = connected_components(graph, directed=False)[1], []
    for members in np.split(label.argsort(kind="stable"), np.bincount(label).cumsum()[:-1]):
        joints = bars[members].ravel()
        places = nodes[joints] @ along[members[0]]
        chains.append(Chain(members, int(joints[places.argmin()]), int(joints[places.argmax()])))
    return chains


def chains_over_crossings(frame: Wireframe, among: list[int] | slice = slice(None)) -> list[Chain]:
    """A joint where lines only cross cannot be picked, so the bars that pass it are picked as one."""
    bars, crossing = frame.bars[among], ~np.isin(np.arange(len(frame.nodes)), frame.line_ends)
    return straight_chains(frame.nodes, bars, np.zeros(len(bars)), crossing)
