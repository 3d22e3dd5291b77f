"""The lightest layout balances only its own loads. These further bars make it a truss that holds any."""

from __future__ import annotations

import numpy as np

from ...core.frame.frame import vector_rows
from ...numerics.arrays import Array, dot, end_differences, norm, unit
from ...numerics.proximity import along_segment
from .programme import stretch_rows
from .region import Region

LOOSE = 1e-3  # a motion that stretches the bars by less than this of itself is a mechanism
TELLING = (0.3, 0.05, 0.005)  # the stretch that a brace should get from it, for it to be more than nearly in line


def braces(region: Region, nodes: Array, bars: Array, free: Array) -> Array:
    """The shortest that will do, and in a plane none that cross. They may go to unused joints that are fully held."""
    is_used = np.isin(np.arange(len(nodes)), bars)
    values, vectors = np.linalg.eigh(free @ region.axes.T @ region.axes @ free)
    joint, axis = ((values > 0.5) & is_used[:, None]).nonzero()
    motions = vector_rows(joint[:, None], vectors[joint, :, axis][:, None], len(nodes)).T
    stretch = (_stretch(nodes, bars) @ motions).toarray()
    sizes, modes = np.linalg.eigh(stretch.T @ stretch)
    loose = motions @ modes[:, sizes < LOOSE**2]
    joints = np.flatnonzero(is_used | (values.max(axis=1) < 0.5))
    pairs = joints[np.column_stack(np.triu_indices(len(joints), 1))]
    pairs = pairs[region.holds(nodes, pairs)]
    pairs = pairs[np.argsort(norm(end_differences(nodes, pairs)).round(6), kind="stable")]
    effects, added = _stretch(nodes, pairs) @ loose, bars[:0]
    for least, may_cross in [(each, False) for each in TELLING] + [(TELLING[1], True), (TELLING[2], True)]:
        for at in np.flatnonzero(norm(effects) > least):
            if norm(effects[at]) > least and _is_clear(nodes, np.vstack([bars, added]), pairs[at], region, may_cross):
                added, way = np.vstack([added, pairs[at]]), unit(effects[at])
                effects = effects - np.outer(effects @ way, way)
    return added


def _stretch(nodes: Array, bars: Array) -> Array:
    return stretch_rows(bars, unit(end_differences(nodes, bars)), len(nodes))


def _is_clear(nodes: Array, bars: Array, pair: Array, region: Region, may_cross: bool) -> bool:
    start, end = nodes[pair]
    at, offset = along_segment(nodes[np.setdiff1d(bars, pair)], start, end)
    if ((at > 0) & (at < 1) & (offset < 0.01 * norm(end - start))).any():
        return False
    return may_cross or not crossed(nodes, bars, pair, region).any()


def crossed(nodes: Array, bars: Array, pair: Array, region: Region) -> Array:
    """The bars of a plane layout that the line between the pair crosses."""
    if len(region.axes) == 3:
        return np.zeros(len(bars), bool)
    (start, end), (firsts, seconds), normal = nodes[pair], nodes[bars.T], np.cross(*region.axes)
    ours, theirs = np.cross(normal, end - start), np.cross(normal, seconds - firsts)
    parts_them = ((firsts - start) @ ours) * ((seconds - start) @ ours) < 0
    return parts_them & (dot(start - firsts, theirs) * dot(end - firsts, theirs) < 0) & ~np.isin(bars, pair).any(axis=1)
