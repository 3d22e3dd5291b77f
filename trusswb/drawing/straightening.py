"""Undoing the rounding of coordinates. Left alone, a kink of 0.01 mm is a hinge, and the bars there carry nothing.

Each function moves the joints in place, and as little as it can.
"""

import numpy as np

from ..core.structure.axes import nearly_flat_joints, outer_sums
from ..numerics.arrays import (
    Array,
    box_size,
    connected_labels,
    dot,
    end_differences,
    extent,
    grouped,
    largest,
    norm,
    shortest_bars,
    sum_by,
    unit,
)
from ..numerics.proximity import along_segment

EXACT = 1e-10  # of a length: an offset below it is round-off
STEEPEST = 0.05  # radians; a larger kink is meant, whatever the tolerance


def flatten(nodes: Array, tolerance: float) -> bool:
    """Put a drawing that is within the tolerance of one plane or line into it. Returns whether that moved anything."""
    sizes, before = box_size(nodes), nodes.copy()
    for axis in np.flatnonzero((sizes > 0) & (sizes <= 2 * tolerance) & (sizes < STEEPEST * sizes.max())):
        nodes[:, axis] = np.median(nodes[:, axis])
    offsets = nodes - nodes.mean(axis=0)
    for normal in np.linalg.eigh(offsets.T @ offsets)[1].T[:2]:
        if not EXACT * sizes.max() < largest(offsets @ normal) <= min(tolerance, STEEPEST * sizes.max()):
            continue
        plumb = np.where(np.abs(normal) * sizes <= 2 * tolerance, 0, normal)  # so that weight stays in the plane
        normal = unit(plumb) if plumb.any() and largest(offsets @ unit(plumb)) <= tolerance else normal
        shift = (offsets @ normal)[:, None] * normal
        nodes -= shift
        offsets -= shift
    return largest(nodes - before) > 1e-3 * tolerance


def straighten(nodes: Array, bars: Array, tolerance: float) -> Array:
    """Make runs straight, and joints whose bars lie nearly in one plane flat. Returns the joints where that told."""
    inner, ends, links = _runs(nodes, bars, tolerance)
    bent = inner[along_segment(nodes[inner], nodes[ends[:, 0]], nodes[ends[:, 1]])[1] > EXACT * extent(nodes)]
    warped = _flatten_joints(nodes, links, tolerance) if box_size(nodes).all() else np.zeros(0, int)
    if len(bent) or len(warped):
        start, end = nodes[ends.T]
        nodes[inner] = start + along_segment(nodes[inner], start, end)[0][:, None] * (end - start)
    return np.union1d(bent, warped)


def _runs(nodes: Array, bars: Array, tolerance: float) -> tuple[Array, Array, Array]:
    """The joints inside runs, the two ends of each one's run, and the bars with each run as one."""
    order, starts = grouped(bars.ravel(), len(nodes))
    (inner,) = (np.diff(starts) == 2).nonzero()
    meeting = order[starts[inner, None] + [0, 1]]
    beside = nodes[bars.ravel()[meeting ^ 1]]
    at, offset = along_segment(nodes[inner], beside[:, 0], beside[:, 1])
    room = np.minimum(at, 1 - at) * norm(beside[:, 1] - beside[:, 0])
    straight = offset <= np.minimum(2 * tolerance, STEEPEST * room)
    inner, meeting = inner[straight], meeting[straight]
    if not len(inner):
        return inner, np.zeros((0, 2), int), bars
    run = connected_labels(len(bars), meeting // 2)
    (outer,) = (~np.isin(bars.ravel(), inner)).nonzero()
    outer = outer[np.argsort(run[outer // 2], kind="stable")].reshape(-1, 2)
    ends = np.zeros((len(bars), 2), int)  # a closed ring has none, and fails the test below
    ends[run[outer[:, 0] // 2]] = bars.ravel()[outer]
    own = run[meeting[:, 0] // 2]
    curved = own[along_segment(nodes[inner], *nodes[ends[own].T])[1] > tolerance]
    kept, apart = ~np.isin(own, curved), np.isin(run, curved)
    return inner[kept], ends[own[kept]], np.vstack([bars[apart], ends[np.unique(run[~apart])]])


def _flatten_joints(nodes: Array, links: Array, tolerance: float) -> Array:
    """Neighbouring faces share joints, so all move together: by Gauss-Newton steps of least size."""
    order, starts = grouped(links.ravel(), len(nodes))
    directions = unit(end_differences(nodes, links)).repeat(2, axis=0)
    joints = nearly_flat_joints(outer_sums(links.ravel(), directions, len(nodes)), STEEPEST)
    degree, shortest = np.diff(starts)[joints], shortest_bars(nodes, links)
    stars, warped = [], [np.zeros(0, int)]
    for size in np.unique(degree[degree > 2]):
        centres = joints[degree == size]
        star = np.column_stack([centres, links.ravel()[order[starts[centres, None] + np.arange(size)] ^ 1]])
        warp = np.abs(_Planes(nodes, star).heights).max(axis=1)
        flat = warp <= np.minimum(tolerance, STEEPEST * shortest[centres] / 4)
        stars += [star[flat]] if flat.any() else []
        warped.append(centres[flat & (warp > EXACT * shortest[centres])])
    found = np.concatenate(warped)
    for _ in range(8 if len(found) else 0):
        planes = [_Planes(nodes, star) for star in stars]
        if all(largest(each.heights) < EXACT * shortest.min() for each in planes):
            break
        nodes -= _least_shift(planes, len(nodes))
    return found


class _Planes:
    """The best plane through each row of joints."""

    def __init__(self, nodes: Array, joints: Array) -> None:
        offsets = nodes[joints] - nodes[joints].mean(axis=1, keepdims=True)
        patterns, _, axes = np.linalg.svd(offsets, full_matrices=False)
        self.joints, self.normal, self.tilts = joints, axes[:, 2:], patterns[:, :, :2]
        self.heights = dot(offsets, self.normal)

    def warp(self, heights: Array) -> Array:
        """What is left of the heights when the plane shifts and tilts to follow them."""
        level = heights - heights.mean(axis=1, keepdims=True)
        return level - np.einsum("skt,st->sk", self.tilts, np.einsum("skt,sk->st", self.tilts, level))


def _least_shift(planes: list[_Planes], count: int) -> Array:
    from scipy.sparse.linalg import LinearOperator, lsqr  # only rounded space trusses need scipy here

    heights = np.concatenate([each.heights.ravel() for each in planes])
    cuts = np.cumsum([each.heights.size for each in planes])[:-1]

    def warps(shift: Array) -> Array:
        return np.concatenate(
            [each.warp(dot(shift.reshape(-1, 3)[each.joints], each.normal)).ravel() for each in planes]
        )

    def shifts(values: Array) -> Array:
        total = np.zeros((count, 3))
        for each, part in zip(planes, np.split(values, cuts), strict=True):
            pushes = each.warp(part.reshape(each.joints.shape))[:, :, None] * each.normal
            total += sum_by(each.joints.ravel(), pushes.reshape(-1, 3), count)
        return total.ravel()

    operator = LinearOperator((len(heights), 3 * count), warps, shifts, dtype=float)
    # Conditions that repeat each other differ by the rounding. The damping keeps that from driving the step.
    return lsqr(operator, heights, damp=1e-3, atol=1e-8, btol=1e-8, iter_lim=2000)[0].reshape(-1, 3)
