"""From lines as people draw them to joints and bars."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain

import numpy as np

from ..numerics.arrays import (
    Array,
    dot,
    expand_ranges,
    extent,
    largest,
    norm,
    number_by_appearance,
    shortest_bars,
    sum_by,
)
from ..numerics.proximity import PointIndex, along_segment, cluster
from .straightening import flatten, straighten

FEW_PAIRS = 100_000  # of a line and a joint, which are tried faster than a tree is built

GAP = 0.12  # of the bars beside it, up to which a gap is more likely a slip than meant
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
    moved: float = 0.0  # the farthest that a joint lies from an end as it was drawn
    straightened: Array = field(default_factory=lambda: np.zeros(0, int))  # joints
    flattened: bool = False  # the whole drawing was put into one plane or line

    @property
    def slack(self) -> float:
        """How far from its drawn place a joint is looked for."""
        return self.tolerance + self.moved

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
    """Joints and bars, whatever the order of the lines. What is straight or flat within the tolerance is made so."""
    frame = _join(lines, tolerance, join_crossings)
    if len(frame.bars):
        frame.flattened = flatten(frame.nodes, tolerance)
        frame.straightened = straighten(frame.nodes, frame.bars, tolerance)
        drawn = frame.line_ends >= 0
        frame.moved = float(norm(frame.nodes[frame.line_ends[drawn]] - lines[drawn]).max())
    return frame


def _centres(points: Array, labels: Array, first: Array, tolerance: float) -> Array:
    """Of each cluster: where most of its points agree exactly, or the mean of such places."""
    offsets = points - points[first][labels]
    if largest(offsets) <= 1e-6 * tolerance:
        return points[first]
    place = cluster(points, 1e-6 * tolerance)[0]
    votes, most = np.bincount(place)[place], np.zeros(len(first), int)
    np.maximum.at(most, labels, votes)
    chosen = votes == most[labels]
    return points[first] + sum_by(labels[chosen], offsets[chosen], len(first)) / np.bincount(labels[chosen])[:, None]


def _join(lines: Array, tolerance: float, join_crossings: bool) -> Wireframe:
    """Merge close ends, split lines where others end on them, and make one bar of repeated ones."""
    points = lines.reshape(-1, 3)
    labels, first = cluster(points, tolerance)
    ends = labels.reshape(-1, 2)
    real = np.flatnonzero(ends[:, 0] != ends[:, 1])
    used = np.bincount(ends[real].ravel(), minlength=len(first)) > 0
    nodes, ends = _centres(points, labels, first, tolerance)[used], np.where(used, np.cumsum(used) - 1, -1)[ends]
    if not len(real):
        return Wireframe(nodes, np.zeros((0, 2), int), tolerance, ends, real, real, np.zeros((0, 2)))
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
    if (offset[on_line] > 1e-12 * extent(nodes)).any():
        _move_onto_lines(nodes, joint[on_line], ends[real[line[on_line]]])

    frame = _split(nodes, tolerance, ends, real, real[line[on_line]], joint[on_line], at[on_line])
    shortest = shortest_bars(nodes, frame.bars)
    missed = (distance > tolerance) & (distance <= np.minimum(reach, 0.1 * shortest[joint]))
    frame.near_misses, frame.miss_distance = np.unique(joint[missed]), float(distance[missed].min(initial=np.inf))
    return frame


def _move_onto_lines(nodes: Array, joints: Array, lines: Array) -> None:
    """So that a chord stays straight. All move at once, and again, since a line's own ends may move too."""
    count = np.maximum(np.bincount(joints, minlength=len(nodes)), 1)[:, None]
    for _ in range(8):
        start, end = nodes[lines.T]
        at = along_segment(nodes[joints], start, end)[0][:, None]
        nodes += sum_by(joints, start + at * (end - start) - nodes[joints], len(nodes)) / count


def wide_gaps(frame: Wireframe, among: Array) -> tuple[Array, float]:
    """Which of these joints nearly meet another or a bar, by the size of their own bars; and what would join them."""
    nodes, segments = frame.nodes, frame.nodes[frame.bars]
    length, reach = norm(segments[:, 1] - segments[:, 0]), GAP * shortest_bars(nodes, frame.bars)
    bar, joint = _joints_near(nodes, segments, length, GAP * float(np.median(length)))
    apart = (frame.bars[bar] != joint[:, None]).all(axis=1) & np.isin(joint, among)
    bar, joint = bar[apart], joint[apart]
    at, offset = along_segment(nodes[joint], segments[bar, 0], segments[bar, 1])
    to_end = norm(segments[bar] - nodes[joint, None]).min(axis=1)
    limit = np.minimum(reach[joint], GAP * length[bar])
    distance = np.where((to_end <= limit) | (at <= 0) | (at >= 1), to_end, offset)
    near = distance <= limit
    short = _short_bars(frame, length)
    short = short[np.isin(frame.bars[short], among).all(axis=1)]
    return np.union1d(joint[near], frame.bars[short]), float(
        np.concatenate([distance[near], length[short]]).max(initial=0)
    )


def _short_bars(frame: Wireframe, length: Array) -> Array:
    """Pieces of a chord between two webs that end a little apart on it, as detailers draw them."""
    count, ends = len(frame.nodes), frame.bars.ravel()
    longest = np.zeros(count)
    np.maximum.at(longest, ends, length.repeat(2))
    is_braced = np.bincount(ends, minlength=count) > 2
    return np.flatnonzero((length < GAP * longest[frame.bars].min(axis=1)) & is_braced[frame.bars].all(axis=1))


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


def close_pairs(segments: Array, reach: float) -> Array:
    """(k, 2): all pairs of lines that come within reach of each other, and some more."""
    spans = segments[:, 1] - segments[:, 0]
    line, middles, halves = _stubs(segments, norm(spans))
    stub, other = _ball_pairs(middles, middles, 2 * halves + reach)
    a, b = np.unique(np.sort([line[stub], line[other]], axis=0), axis=1)
    middle, half = segments.mean(axis=1), np.abs(spans) / 2
    boxes_meet = (np.abs(middle[a] - middle[b]) <= half[a] + half[b] + reach).all(axis=1)
    return np.column_stack([a, b])[boxes_meet & (a != b)]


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
    labels, first = cluster(points, tolerance)
    return _centres(points, labels, first, tolerance)[first >= len(nodes)]
