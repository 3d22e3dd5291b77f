"""Which way is right and which is up, for someone who faces a truss."""

import numpy as np

from ..numerics.arrays import Array, cross, unit


def page_axes(span: Array, down: Array) -> Array:
    """Right and up on the page: square to a plane truss, and at an angle to a space truss."""
    up = -down
    right = np.eye(3)[np.abs(up).argmin()]
    if len(span) == 2:
        normal = cross(*span)
        up = np.eye(3)[np.abs(normal).argmin()] if abs(up @ normal) > 0.99 else up
        up = unit(up - (up @ normal) * normal)
        right = cross(up, normal)
        return np.array([right * np.sign(right[np.abs(right).argmax()]), up])
    if len(span) == 1 and abs(span[0] @ up) < 0.99:
        right = span[0] * np.sign(span[0][np.abs(span[0]).argmax()])
    right = unit(right - (right @ up) * up)
    if len(span) < 3:
        return np.array([right, up])
    away = cross(up, right)
    return np.array([0.866 * right + 0.5 * away, 0.906 * up + 0.423 * (0.866 * away - 0.5 * right)])
