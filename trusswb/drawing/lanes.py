"""Putting the joints of a lane in order."""

import numpy as np

from ..core.bare_truss import BareTruss
from ..core.errors import ModelError
from ..numerics.arrays import Array, norm, unit
from ..text import tr


def path_through(bars: Array) -> Array | None:
    """The joints of these bars from one end to the other; None if they branch, close or fall apart."""
    joints, counts = np.unique(bars, return_counts=True)
    if len(joints) != len(bars) + 1 or counts.max(initial=0) > 2:
        return None
    beside: dict[int, list[int]] = {}
    for i, j in bars.tolist():
        beside.setdefault(i, []).append(j)
        beside.setdefault(j, []).append(i)
    path = [int(joints[counts == 1][0])]
    while onward := [joint for joint in beside[path[-1]] if joint not in path[-2:]]:
        path += onward
    return np.array(path) if len(path) == len(joints) else None


def lane_of_bars(model: BareTruss, bars: Array, every_joint: bool = False) -> Array:
    """A deck does not bear on a joint that only cuts a straight line in two, so that is left out."""
    path = path_through(model.bars[bars])
    if path is None:
        joints, counts = np.unique(model.bars[bars], return_counts=True)
        if counts.max() > 2:
            raise ModelError(
                tr("its lane branches at {joints}.").format(joints=model.name_joints(joints[counts > 2])),
                joints[counts > 2],
            )
        ends = joints[counts == 1] if (counts == 1).any() else joints
        raise ModelError(
            tr("its lane is not one unbroken way with two ends. See {joints}.").format(joints=model.name_joints(ends)),
            ends,
        )
    ways = unit(np.diff(model.nodes[path], axis=0))
    braced = np.isin(path, model.supported_joints) | (np.bincount(model.bars.ravel())[path] > 2)
    return _from_the_left(
        model, path[every_joint | braced | np.concatenate([[True], norm(np.diff(ways, axis=0)) > 1e-6, [True]])]
    )


def lane_of_joints(model: BareTruss, joints: Array, across: Array) -> Array:
    """Along the bars between them if those make one way, else by their places square to `across`."""
    path = path_through(model.bars[np.isin(model.bars, joints).all(axis=1)])
    if len(joints) < 2 or (path is not None and len(path) == len(joints)):
        return joints if path is None else _from_the_left(model, path)
    level = model.nodes[joints] - np.outer(model.nodes[joints] @ across, across)
    places = level @ np.linalg.svd(level - level.mean(axis=0), full_matrices=False)[2][0]
    order = np.argsort(places)
    steps = np.diff(model.nodes[joints[order]], axis=0)
    if (steep := np.flatnonzero(np.diff(places[order]) < 0.75 * norm(steps))).size:
        pair = joints[order[steep[0] : steep[0] + 2]]
        raise ModelError(tr("its lane branches at {joints}.").format(joints=model.name_joints(pair)), pair)
    return _from_the_left(model, joints[order])


def _from_the_left(model: BareTruss, lane: Array) -> Array:
    way = model.nodes[lane[-1]] - model.nodes[lane[0]]
    return lane if way[np.abs(way).argmax()] > 0 else lane[::-1]
