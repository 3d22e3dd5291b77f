"""The joints on the outline of a plane truss. Those are its chords'; all others lie inside the web."""

import numpy as np

from ...numerics.arrays import Array, connected_labels, grouped
from .unknowns import Structure


def outline_joints(structure: Structure) -> Array:
    """Found by walking round each piece of the truss, always taking the bar farthest to the right."""
    if structure.outline is None:
        model = structure.model
        joints, flat = model.bars.ravel(), model.nodes @ structure.span.T
        outward = (structure.directions[:, None] * [[1], [-1]]).reshape(-1, 3) @ structure.span.T
        by_angle = np.argsort(np.arctan2(outward[:, 1], outward[:, 0]))
        order, starts = grouped(joints[by_angle], len(flat))
        ends, following = by_angle[order], np.arange(1, len(joints) + 1)
        following[starts[1:][np.diff(starts) > 0] - 1] = starts[:-1][np.diff(starts) > 0]
        anticlockwise = np.empty(len(joints), int)
        anticlockwise[ends] = ends[following]
        onward = anticlockwise[np.arange(len(joints)) ^ 1]

        pieces, found = connected_labels(len(flat), model.bars), []
        for piece in np.unique(pieces[joints]):
            own = np.flatnonzero(pieces == piece)
            start = end = ends[starts[own[flat[own] @ [1, 1e-7] == (flat[own] @ [1, 1e-7]).min()][0]]]
            while (end := onward[end]) != start:
                found.append(joints[end])
            found.append(joints[start])
        structure.outline = np.unique(np.concatenate([found, _hull_joints(flat, np.unique(joints))]))
    return structure.outline


def _hull_joints(flat: Array, joints: Array) -> Array:
    """Bars that cross without a joint may lead the walk astray, so the outermost joints are added."""
    angles = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    reach = flat[joints] @ np.array([np.cos(angles), np.sin(angles)])
    return joints[reach.argmax(axis=0)]
