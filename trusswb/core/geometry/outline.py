"""The outline of a plane truss. Its bars are the chords; all others lie inside the web."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, grouped
from ..bare_truss import BareTruss
from .in_line import outward_ways
from .planes import Pieces, spanned_axes


class Outline(NamedTuple):
    joints: Array
    outside: Array  # (m, 3): square to each bar of it and away from the truss; zero for the others


def outline_of(model: BareTruss, directions: Array, pieces: Pieces) -> Outline:
    """Of its plane pieces. A piece that is one line is all outline, and its outside is above it."""
    is_line = pieces.dimensions == 1
    joints, outside = [is_line.nonzero()[0]], -np.outer(is_line[model.bars[:, 0]], model.vertical)
    for piece in np.unique(pieces.label[pieces.dimensions == 2]):
        own, (bars,) = np.flatnonzero(pieces.label == piece), (pieces.label[model.bars[:, 0]] == piece).nonzero()
        span = spanned_axes(model.nodes[own])
        flat, outward = model.nodes @ span.T, outward_ways(directions[bars]) @ span.T
        walked = _walk(model.bars[bars].ravel(), outward, flat, own)
        outside[bars[walked // 2]] = outward[walked] @ np.array([-span[1], span[0]])
        joints += [model.bars[bars].ravel()[walked], _hull_joints(flat, own)]
    return Outline(np.unique(np.concatenate(joints)), outside)


def _walk(joints: Array, outward: Array, flat: Array, own: Array) -> Array:
    """The ends by which a walk leaves each joint, going round anticlockwise by the bar farthest to the right."""
    by_angle = np.argsort(np.arctan2(outward[:, 1], outward[:, 0]))
    order, starts = grouped(joints[by_angle], len(flat))
    ends, following = by_angle[order], np.arange(1, len(joints) + 1)
    following[starts[1:][np.diff(starts) > 0] - 1] = starts[:-1][np.diff(starts) > 0]
    anticlockwise = np.empty(len(joints), int)
    anticlockwise[ends] = ends[following]
    onward = anticlockwise[np.arange(len(joints)) ^ 1]
    walked = [ends[starts[own[(flat[own] @ [1, 1e-7]).argmin()]]]]
    while (end := onward[walked[-1]]) != walked[0]:
        walked.append(end)
    return np.array(walked)


def _hull_joints(flat: Array, joints: Array) -> Array:
    """Bars that cross without a joint may lead the walk astray, so the outermost joints are added."""
    angles = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    reach = flat[joints] @ np.array([np.cos(angles), np.sin(angles)])
    return joints[reach.argmax(axis=0)]
