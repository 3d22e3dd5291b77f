"""What the Sketcher draws and reports in each version."""

from math import dist

import FreeCAD
import numpy as np

from ...numerics.arrays import Array
from .types import SketchObject

POINT_NODES = ("PointsCoordinate0", "PointsCoordinate")  # the names of its drawn points in the scene
INTERNAL = "Internal"  # starts the names of what a sketch with MakeInternals fills in between its lines


def rows_among_drawn(lines: Array, points: Array) -> Array | None:
    """For each line, the rows of its ends among the drawn points. The origin may come first, or have its own node."""
    rows = _match(lines, points, 1)
    return _match(lines, points, 0) if rows is None else rows


def _match(lines: Array, points: Array, at: int) -> Array | None:
    """The Sketcher lists points in the order of the geometry, a line's start right before its end."""
    tolerance, rows = 1.5e-6 * np.abs(lines).max(), []
    drawn = points.tolist()
    for start, end in lines[:, :, :2].tolist():
        width = int(start != end)
        while at + width < len(drawn) and max(dist(drawn[at], start), dist(drawn[at + width], end)) > tolerance:
            at += 1
        if at + width >= len(drawn):
            return None
        rows.append((at, at + width))
        at += width + 1
    return np.array(rows)


def add_sketch(document: FreeCAD.Document) -> SketchObject:
    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    if hasattr(sketch, "MakeInternals"):  # later builds fill faces between the lines, and fail where those cross
        sketch.MakeInternals = False
    return sketch
