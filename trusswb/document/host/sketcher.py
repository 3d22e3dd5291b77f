"""What the Sketcher draws and reports in each version."""

from math import dist

import FreeCAD
import numpy as np
import Part

from ...numerics.arrays import Array, extent
from ...numerics.proximity import along_segment, cluster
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


def stand_upright(obj: SketchObject) -> None:
    """From the XY plane onto the XZ plane."""
    obj.Placement = FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 90))


def add_joined_sketch(document: FreeCAD.Document, lines: Array, axes: Array) -> SketchObject:
    """Of lines in the plane of `axes`, right and up. Ends are joined to each other, and to lines that they lie on."""
    from Sketcher import Constraint

    sketch, axes = add_sketch(document), np.array([*axes, np.cross(*axes)])
    offset, flat = axes[2] * (lines[0, 0] @ axes[2]), lines @ axes.T * [1, 1, 0]
    sketch.Placement = FreeCAD.Placement(FreeCAD.Matrix(*np.vstack([axes, offset]).T.ravel().tolist(), 0, 0, 0, 1))
    sketch.addGeometry([Part.LineSegment(*(FreeCAD.Vector(*end) for end in ends)) for ends in flat.tolist()], False)
    ends, tolerance = flat.reshape(-1, 3), 1e-6 * extent(flat)
    labels, firsts = cluster(ends, tolerance)
    joins = [
        Constraint("Coincident", first // 2, first % 2 + 1, end // 2, end % 2 + 1)
        for end, first in enumerate(firsts[labels].tolist())
        if first != end
    ]
    for first in firsts.tolist():
        at, away = along_segment(ends[first], flat[:, 0], flat[:, 1])
        for line in np.flatnonzero((away < tolerance) & (at > 1e-5) & (at < 1 - 1e-5))[:1].tolist():
            joins.append(Constraint("PointOnObject", first // 2, first % 2 + 1, line))
    sketch.addConstraint(joins)
    sketch.recompute()
    return sketch
