"""Reading the straight lines of sketches, shapes, layouts and imported trusses."""

from __future__ import annotations

from dataclasses import dataclass, field

import FreeCAD
import numpy as np
import Part

from ...core import ModelError
from ...core.capacity import check_size
from ...drawing import layouts
from ...numerics.arrays import Array, end_differences, norm
from ...text import tr
from ..host import schemas
from ..host.progress_bar import with_progress
from ..host.types import DocumentObject, SketchObject

START, END = 1, 2  # of a line in the Sketcher


@dataclass(eq=False)
class Drawing:
    """An object's straight lines in its own coordinates."""

    lines: Array  # (k, 2, 3); a point is a line of no length
    keys: list[str] | None = None
    curves: list[tuple[str, Array]] = field(default_factory=list)  # name and a point of each curved edge
    layout: layouts.Layout | None = None
    shape: Part.Shape = None  # held so that it can be told from a later one


def sketch_lines(sketch: SketchObject) -> tuple[Array, list[str], bool]:
    """A geometry's Tag lasts through edits and undo, on 0.20 too, though trimming gives it to both parts."""
    coordinates: list[float] = []
    keys, curved = [], False
    is_construction, point = sketch.getConstruction, sketch.getPoint  # twice as fast as asking the geometry
    for at, geometry in enumerate(sketch.Geometry):
        if is_construction(at):
            continue
        if isinstance(geometry, Part.LineSegment):
            coordinates += point(at, START)[:] + point(at, END)[:]
        elif isinstance(geometry, Part.Point):
            coordinates += point(at, START)[:] * 2
        else:
            curved = True
            continue
        keys.append(geometry.Tag)
    return np.array(coordinates).reshape(-1, 2, 3), keys, curved


def read_sketch(sketch: SketchObject) -> Drawing:
    lines, keys, curved = sketch_lines(sketch)
    shape = Part.getShape(sketch, transform=False)
    if shape.isNull() or (not curved and shape.countElement("Edge") <= len(lines)):
        return Drawing(lines, keys)
    shape.Placement = FreeCAD.Placement()
    shown = read_shape(shape)  # it names the curves, and has straight splines and 1.1's defining external lines
    known = {tuple(np.round(line.sum(axis=0), 5)) for line in lines}
    more = [line for line in shown.lines if tuple(np.round(line.sum(axis=0), 5)) not in known]
    keys += [f"edge {at} of {len(more)}" for at in range(len(more))]
    return Drawing(np.concatenate([lines, np.reshape(more, (-1, 2, 3))]), keys, shown.curves, shape=shape)


def read_shape(shape: Part.Shape) -> Drawing:
    edges = [] if shape.isNull() else shape.Edges
    check_size(len(edges))
    rows: list[float] = []
    for edge in with_progress(tr("Reading lines"), edges):
        try:
            low, high = edge.ParameterRange
            rows += (*edge.valueAt(low)[:], *edge.valueAt(high)[:], edge.Length)
        except (Part.OCCError, RuntimeError, ValueError, TypeError):  # a degenerate edge has no curve
            rows += (*edge.Vertexes[0].Point,) * 2 + (0.0,)
    table = np.array(rows).reshape(-1, 7)
    lines = table[:, :6].reshape(-1, 2, 3)
    # Whatever its type, an edge is straight if it is no longer than its chord.
    curved = table[:, 6] > norm(lines[:, 1] - lines[:, 0]) * (1 + 1e-10) + 1e-14 * np.abs(lines).max(initial=0) + 1e-9
    curves = [
        (f"Edge{at + 1}", np.array(edges[at].valueAt(sum(edges[at].ParameterRange) / 2)))
        for at in np.flatnonzero(curved)
    ]
    if not len(edges) and not shape.isNull():
        return Drawing(
            np.array([[tuple(vertex.Point)] * 2 for vertex in shape.Vertexes]).reshape(-1, 2, 3), shape=shape
        )
    return Drawing(lines[~curved], None, curves, shape=shape)


def read_network(obj: DocumentObject) -> tuple[Array, Array]:
    """The points of an imported truss, and its bars counted from 0."""
    points, numbers = np.array([tuple(point) for point in obj.Points]).reshape(-1, 3), np.array(obj.Connections, int)
    if len(numbers) % 2 or ((numbers < 1) | (numbers > len(points))).any() or not np.isfinite(points).all():
        raise ModelError(
            tr("{label}: Connections must be pairs of joint numbers from 1 to {count}.").format(
                label=obj.Label, count=len(points)
            )
        )
    bars = numbers.reshape(-1, 2) - 1
    short = np.flatnonzero(norm(end_differences(points, bars)) < 1e-7)
    if len(short):
        raise ModelError(tr("{label}: bar {number} has zero length.").format(label=obj.Label, number=short[0] + 1))
    return points, bars


def read_generated(obj: DocumentObject) -> Drawing:
    if obj.TrussType == "Network":
        points, bars = read_network(obj)
        return Drawing(points[bars])
    try:
        kind, span, depth, bays, width = (
            schemas.read(obj, name) for name in ("Kind", "Span", "Depth", "Bays", "Width")
        )
        layout = layouts.generate(kind, span, depth, bays, width, max(obj.BaysAcross, 0))
    except ModelError as error:
        raise ModelError(f"{obj.Label}: {error}") from None
    return Drawing(layout.lines, layout=layout)
