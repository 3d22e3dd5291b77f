"""The ground structure: a grid of joints in a region, and the bars that could join them."""

from __future__ import annotations

import numpy as np

from ...core.errors import ModelError
from ...numerics.arrays import Array, end_differences, norm
from ...numerics.proximity import PointIndex, cluster
from ...text import tr
from .region import Region

MOST_JOINTS = 1700  # for one combination. Their pairs then take a few hundred megabytes
CLOSE = 0.35  # of the grid's spacing: a point of the grid gives way to a given one that is nearer


def grid_counts(region: Region, divisions: int) -> Array:
    """Along each axis. The cells are about square, and there is a line down the middle if `divisions` is even."""
    sides = region.high - region.low
    counts = np.maximum(np.round(divisions * sides / sides.max()), 1).astype(int)
    return counts + (counts % 2) * (divisions % 2 == 0) * (counts > 1)


def check_divisions(region: Region, divisions: int, combinations: int) -> None:
    def fits(count: int) -> bool:
        return bool(np.prod(grid_counts(region, count) + 1.0) <= MOST_JOINTS / np.sqrt(combinations))

    if divisions < 2:
        raise ModelError(tr("The grid needs at least 2 divisions."))
    if not fits(divisions):
        finest = next((count for count in range(min(divisions, MOST_JOINTS), 2, -1) if fits(count)), 2)
        words = tr("A grid of {divisions} divisions is too fine. The finest that will do here is {finest}.")
        raise ModelError(words.format(divisions=divisions, finest=finest))


def grid_points(region: Region, divisions: int, given: Array, lines: Array, is_symmetric: bool) -> Array:
    """The `given` points, then points along the `lines`, then those of the grid that keep clear of both."""
    counts, sides = grid_counts(region, divisions), region.high - region.low
    steps, spacing = sides / counts, float((sides / counts).min())
    levels = [low + step * np.arange(count + 1) for low, step, count in zip(region.low, steps, counts, strict=True)]
    along = [np.zeros((0, 3))]
    for start, end in lines:
        span = region.axes @ (end - start)
        axis = int(np.abs(span / steps).argmax())
        shares = (levels[axis] - region.axes[axis] @ start) / (span[axis] or np.inf)
        along.append(start + shares[(shares > 0) & (shares < 1), None] * (end - start))
    grid = region.in_world(np.stack(np.meshgrid(*levels, indexing="ij"), axis=-1).reshape(-1, len(levels)))
    points = np.zeros((0, 3))
    for more in (given, np.vstack(along), grid):
        more = np.vstack([more, region.mirrored(more)]) if is_symmetric else more
        more = more[cluster(more, 1e-5 * region.size)[1]]
        more = more[region.contains(more) & (PointIndex(points).nearest(more, CLOSE * spacing) < 0)]
        points = np.vstack([points, more])
    return points


def candidates(region: Region, nodes: Array, with_overlaps: bool) -> Array:
    """A bar that passes a joint is the same as two shorter ones, unless each bar has a cost of its own."""
    pairs = np.column_stack(np.triu_indices(len(nodes), 1))
    if not with_overlaps:
        pairs = pairs[_sees(nodes)[pairs[:, 0], pairs[:, 1]]]
    return pairs[region.holds(nodes, pairs)]


def _sees(nodes: Array) -> Array:
    """(n, n): whether no third joint lies between two."""
    sees = np.zeros((len(nodes), len(nodes)), bool)
    for at, node in enumerate(nodes):
        order = np.argsort(away := norm(nodes - node))[1:]
        ways = np.round(2e5 * (nodes[order] - node) / np.maximum(away[order, None], 1e-12) + 0.123).astype(np.int64)
        sees[at, order[np.unique(ways @ [1, 1 << 20, 1 << 40], return_index=True)[1]]] = True
    return sees


def mirror_twins(region: Region, nodes: Array, bars: Array) -> tuple[Array, Array]:
    """The bars that have a mirror image among the bars, and for each of those the first of its pair."""
    images = np.sort(PointIndex(nodes).nearest(region.mirrored(nodes), 1e-4 * region.size)[bars], axis=1)
    keys, wanted = (np.sort(pairs, axis=1) @ [len(nodes), 1] for pairs in (bars, images))
    kept = (images[:, 0] >= 0) & np.isin(wanted, keys)
    order = np.argsort(keys[kept])
    return bars[kept], np.minimum(np.arange(kept.sum()), order[np.searchsorted(keys[kept][order], wanted[kept])])


def lengths(nodes: Array, bars: Array) -> Array:
    return norm(end_differences(nodes, bars))
