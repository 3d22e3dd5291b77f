"""Curves as the chords between the joints that lie on them."""

import numpy as np

from ..numerics.arrays import Array, norm
from ..numerics.proximity import along_segment


def chords_of(path: Array, joints: Array, tolerance: float) -> Array:
    """`path` is the curve as many points. A closed curve goes from joint to joint only.

    >>> path = np.array([[0, 0, 0], [1, 2, 0], [2, 3, 0], [4, 0, 0]], float)
    >>> chords_of(path, np.array([[2.0, 3, 0], [9, 9, 9]]), 0.01)[:, :, 0].tolist()
    [[0.0, 2.0], [2.0, 4.0]]
    """
    inside = ((joints >= path.min(axis=0) - tolerance) & (joints <= path.max(axis=0) + tolerance)).all(axis=1)
    closed, steps = norm(path[-1] - path[0]) <= tolerance, np.diff(path, axis=0)
    found = [] if closed else [(-1.0, path[0]), (float(len(path)), path[-1])]
    for joint in joints[inside]:
        at = np.clip(along_segment(joint, path[:-1], path[1:])[0], 0, 1)
        away = norm(path[:-1] + at[:, None] * steps - joint)
        if away.min() <= tolerance:
            found.append((away.argmin() + at[away.argmin()], joint))
    points = np.array([point for _, point in sorted(found, key=lambda each: each[0])]).reshape(-1, 3)
    points = np.vstack([points, points[:1]]) if closed else points
    chords = np.stack([points[:-1], points[1:]], axis=1)
    return chords[norm(chords[:, 1] - chords[:, 0]) > tolerance]
