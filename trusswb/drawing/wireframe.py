"""From lines as people draw them to joints and bars."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain

import numpy as np

from ..numerics.arrays import Array, box_size, dot, end_differences, expand_ranges, extent, norm, number_by_appearance
from ..numerics.proximity import PointIndex, along_segment, cluster

FEW_PAIRS = 100_000  # of a line and a joint, which are tried faster than a tree is built
WHOLE_LINE = np.array([[0.0, 1.0]])


@dataclass(eq=False)
class Wireframe:
    """A piece is the part of one line that makes one bar. Overlapping lines give several pieces of the same bar."""

    nodes: Array
    bars: Array
    tolerance: float
    line_ends: Array  # (lines, 2) joints; -1 where a line of no length touches none
    piece_line: Array  # ascending
    piece_bar: Array
    piece_span: Array  # (pieces, 2): where the bar's joints i and j lie along the line, from 0 to 1
    near_misses: Array = field(default_factory=lambda: np.zeros(0, int))  # joints
    miss_distance: float = 0.0

    @cached_property
    def index(self) -> PointIndex:
        return PointIndex(self.nodes)

    @cached_property
    def first_piece(self) -> Array:
        return np.searchsorted(self.piece_line, np.arange(len(self.line_ends) + 1))

    def pieces_of(self, lines: Array) -> Array:
        return expand_ranges(self.first_piece[lines], self.first_piece[lines + 1] - self.first_piece[lines])

    @property
    def repeated_bars(self) -> Array:
        return np.flatnonzero(np.bincount(self.piece_bar) > 1)


def as_given(nodes: Array, bars: Array, tolerance: float) -> Wireframe:
    each = np.arange(len(bars))
    return Wireframe(nodes, bars, tolerance, bars, each, each, WHOLE_LINE.repeat(len(bars), axis=0))


def join_lines(lines: Array, tolerance: float, join_crossings: bool = False) -> Wireframe:
    """Merge close ends, split lines where others end on them, and make one bar of repeated ones."""
    points = lines.reshape(-1, 3)
    labels, first = cluster(points, tolerance)
    ends = labels.reshape(-1, 2)
    real = np.flatnonzero(ends[:, 0] != ends[:, 1])
    used = np.bincount(ends[real].ravel(), minlength=len(first)) > 0
    nodes, ends = points[first[used]], np.where(used, np.cumsum(used) - 1, -1)[ends]
    if not len(real):
        return Wireframe(nodes, np.zeros((0, 2), int), tolerance, ends, real, real, np.zeros((0, 2)))
    for axis, size in enumerate(box_size(nodes).tolist()):
        if 0 < size <= tolerance:  # within the tolerance, this drawing is plane
            nodes[:, axis] = np.median(nodes[:, axis])
    if join_crossings:
        nodes = np.vstack([nodes, _crossings(nodes, nodes[ends[real]], tolerance)])

    segments = nodes[ends[real]]
    length = norm(segments[:, 1] - segments[:, 0])
    reach = max(10 * tolerance, 0.002 * float(np.sort(length)[len(length) // 2]))
    line, joint = _joints_near(nodes, segments, length, reach)
    other = (joint != ends[real[line], 0]) & (joint != ends[real[line], 1])
    line, joint = line[other], joint[other]
    at, offset = along_segment(nodes[joint], segments[line, 0], segments[line, 1])
    distance = np.hypot(offset, (at - np.clip(at, 0, 1)) * length[line])
    if not (distance <= reach).any():  # each line is one piece
        return _merge(nodes, tolerance, ends, real, ends[real], WHOLE_LINE.repeat(len(real), axis=0))
    on_line = (distance <= tolerance) & (at > 0) & (at < 1)
    moved = on_line & (offset > 1e-12 * extent(nodes))  # onto the chord, so that it stays straight
    nodes[joint[moved]] = segments[line[moved], 0] + at[moved, None] * np.diff(segments[line[moved]], axis=1)[:, 0]

    frame = _split(nodes, tolerance, ends, real, real[line[on_line]], joint[on_line], at[on_line])
    shortest = np.full(len(nodes), np.inf)
    np.minimum.at(shortest, frame.bars.ravel(), np.repeat(norm(end_differences(nodes, frame.bars)), 2))
    missed = (distance > tolerance) & (distance <= np.minimum(reach, 0.1 * shortest[joint]))
    frame.near_misses, frame.miss_distance = np.unique(joint[missed]), float(distance[missed].min(initial=np.inf))
    return frame


def _split(nodes: Array, tolerance: float, ends: Array, real: Array, line: Array, joint: Array, at: Array) -> Wireframe:
    line = np.concatenate([np.repeat(real, 2), line])
    joint, at = np.concatenate([ends[real].ravel(), joint]), np.concatenate([np.tile([0.0, 1.0], len(real)), at])
    order = np.lexsort((at, line))
    line, joint, at = line[order], joint[order], at[order]
    start = np.flatnonzero(line[1:] == line[:-1])
    pairs, span = np.column_stack([joint[start], joint[start + 1]]), np.column_stack([at[start], at[start + 1]])
    return _merge(nodes, tolerance, ends, line[start], pairs, span)


def _merge(nodes: Array, tolerance: float, ends: Array, line: Array, pairs: Array, span: Array) -> Wireframe:
    """One bar of all pieces between the same two joints."""
    keys = np.minimum(*pairs.T) * len(nodes) + np.maximum(*pairs.T)
    _, first_with_key, inverse = np.unique(keys, return_index=True, return_inverse=True)
    firsts = first_with_key[inverse]
    bar, first = number_by_appearance(firsts)
    span = np.where(pairs[firsts, :1] == pairs[:, :1], span, span[:, ::-1])
    return Wireframe(nodes, pairs[first], tolerance, ends, line, bar, span)


def _stubs(segments: Array, length: Array) -> tuple[Array, Array, Array]:
    """Long lines cut short, so that a ball around each stub holds few joints: its line, middle and half length."""
    counts = np.ceil(length / (1.5 * length.mean())).astype(int)
    line = np.repeat(np.arange(len(length)), counts)
    at = (expand_ranges(np.zeros_like(counts), counts) + 0.5) / counts[line]
    return line, segments[line, 0] + at[:, None] * (segments[line, 1] - segments[line, 0]), (length / counts / 2)[line]


def _ball_pairs(points: Array, centres: Array, radii: Array) -> tuple[Array, Array]:
    from scipy.spatial import cKDTree

    found = cKDTree(points).query_ball_point(centres, radii, return_sorted=False)
    counts = np.fromiter(map(len, found), int, len(found))
    return np.repeat(np.arange(len(found)), counts), np.fromiter(chain.from_iterable(found), int, counts.sum())


def _joints_near(nodes: Array, segments: Array, length: Array, reach: float) -> tuple[Array, Array]:
    """Pairs of a line and a joint: all that are within reach of each other, and some more."""
    if len(nodes) * len(length) <= FEW_PAIRS:
        # In the ball around a line, (point − start)·(point − end) is negative.
        points, starts, ends = nodes - nodes[0], segments[:, 0] - nodes[0], segments[:, 1] - nodes[0]
        products = dot(points, points) - (starts + ends) @ points.T
        near = products <= ((length + reach) * reach - dot(starts, ends))[:, None]
        return np.divmod(near.ravel().nonzero()[0], len(nodes))
    line, middles, halves = _stubs(segments, length)
    stub, joint = _ball_pairs(nodes, middles, halves + reach)
    return np.divmod(np.unique(line[stub] * len(nodes) + joint), len(nodes))


def _crossings(nodes: Array, segments: Array, tolerance: float) -> Array:
    """Points where lines cross away from every joint."""
    spans = segments[:, 1] - segments[:, 0]
    line, middles, halves = _stubs(segments, norm(spans))
    stub, other = _ball_pairs(middles, middles, 2 * halves + tolerance)
    a, b = line[stub], line[other]
    normal = np.cross(spans[a], spans[b])
    askew = norm(normal) > 1e-6 * norm(spans[a]) * norm(spans[b])
    a, b, normal = a[askew], b[askew], normal[askew]
    apart = segments[b, 0] - segments[a, 0]
    on_a, on_b = (dot(np.cross(apart, spans[each]), normal) / dot(normal, normal) for each in (b, a))
    meet = (
        (np.abs(dot(apart, normal)) <= tolerance * norm(normal))
        & (np.minimum(on_a, on_b) > 0)
        & (np.maximum(on_a, on_b) < 1)
    )
    points = np.vstack([nodes, segments[a[meet], 0] + on_a[meet, None] * spans[a[meet]]])
    first = cluster(points, tolerance)[1]
    return points[first[first >= len(nodes)]]
