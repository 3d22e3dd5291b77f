"""Reading the straight lines of sketches, shapes, layouts and imported trusses."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import FreeCAD
import numpy as np
import Part

from ...core import ModelError
from ...core.capacity import check_size
from ...drawing import layouts
from ...drawing.snapshot import Snapshot
from ...numerics.arrays import Array, end_differences, norm
from ...numerics.proximity import PointIndex, cluster
from ...text import tr
from ..host import schemas
from ..host.containers import container_placement
from ..host.progress_bar import with_progress
from ..host.types import DocumentObject, SketchObject

START, END = 1, 2  # of a line in the Sketcher


class Curve(NamedTuple):
    name: str
    middle: Array
    edge: Part.Shape

    def path(self, deflection: float) -> Array:
        return np.array([tuple(point) for point in self.edge.discretize(Deflection=deflection)])


@dataclass(eq=False)
class Drawing:
    """An object's straight lines in its own coordinates."""

    lines: Array  # (k, 2, 3); a point is a line of no length
    keys: list[str] | None = None
    curves: list[Curve] = field(default_factory=list)
    has_solids: bool = False
    layout: layouts.Layout | None = None
    shape: Part.Shape = None  # held so that it can be told from a later one


def sketch_lines(sketch: SketchObject) -> tuple[Array, list[str], bool]:
    """A geometry's Tag lasts through edits and undo, on 0.20 too, though not always through trimming."""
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


def shows_more(sketch: SketchObject, lines: Array) -> bool:
    """Whether its shape may have edges besides these lines, such as the defining external ones of 1.1."""
    drawn = np.count_nonzero((lines[:, 0] != lines[:, 1]).any(axis=1))
    return bool(sketch.ExternalGeometry) or (
        not (shape := sketch.Shape).isNull() and shape.countElement("Edge") > drawn
    )


def read_sketch(sketch: SketchObject) -> Drawing:
    lines, keys, curved = sketch_lines(sketch)
    if not (curved or shows_more(sketch, lines)) or sketch.Shape.isNull():
        return Drawing(lines, keys)
    shape = Part.getShape(sketch, transform=False)
    shape.Placement = FreeCAD.Placement()
    shown = read_shape(shape)  # it names the curves, and has straight splines and external lines
    more = shown.lines[Snapshot(lines, keys).same_lines(shown.lines)[0] < 0]
    keys += [f"edge {at} of {len(more)}" for at in range(len(more))]
    return Drawing(np.concatenate([lines, more]), keys, shown.curves, shape=shape)


def external_lines(sketch: SketchObject) -> list[tuple[str, Array]]:
    """The name and ends of each straight edge that the sketch refers to, projected into its own coordinates."""
    found, to_sketch = [], container_placement(sketch).multiply(sketch.Placement).inverse()
    for obj, names in sketch.ExternalGeometry:
        to_world = container_placement(obj)
        for name in names:
            edge = Part.getShape(obj, name, needSubElement=True)
            for ends in [] if edge.isNull() or edge.ShapeType != "Edge" else read_shape(edge).lines.tolist():
                points = [to_sketch.multiply(to_world).multVec(FreeCAD.Vector(*end))[:] for end in ends]
                found.append((tr("{name} of {label}").format(name=name, label=obj.Label), np.array(points) * [1, 1, 0]))
    return [(name, ends) for name, ends in found if norm(ends[1] - ends[0]) > 1e-7]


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
        Curve(f"Edge{at + 1}", np.array(edges[at].valueAt(sum(edges[at].ParameterRange) / 2)), edges[at])
        for at in np.flatnonzero(curved)
    ]
    if not len(edges) and not shape.isNull():
        return Drawing(
            np.array([[tuple(vertex.Point)] * 2 for vertex in shape.Vertexes]).reshape(-1, 2, 3), shape=shape
        )
    straight, ends = lines[~curved], lines[curved].reshape(-1, 3)
    if len(ends):  # where only curves meet, a point stands for the joint, so that it can be picked
        ends = ends[cluster(ends, 1e-6)[1]]
        lone = ends[PointIndex(straight.reshape(-1, 3)).nearest(ends, 1e-6) < 0]
        straight = np.concatenate([straight, lone[:, None].repeat(2, axis=1)])
    return Drawing(straight, None, curves, bool(len(edges) and shape.countElement("Solid")), shape=shape)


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
        # While an old document opens, it may not have these two yet.
        pitch, overhang = (schemas.read(obj, name) if hasattr(obj, name) else 0.0 for name in ("Pitch", "Overhang"))
        depth = layouts.depth_for_pitch(kind, span, pitch) if pitch and kind in layouts.ROOFS else depth
        layout = layouts.generate(kind, span, depth, bays, width, max(obj.BaysAcross, 0), overhang)
    except ModelError as error:
        raise ModelError(f"{obj.Label}: {error}") from None
    return Drawing(layout.lines, layout=layout)


def read_mesh(obj: DocumentObject) -> Drawing:
    """The line elements that are no edge of a face. A quadratic one counts from end to end."""
    mesh, to_local = obj.FemMesh, obj.Placement.inverse()
    places = {number: to_local.multVec(point)[:] for number, point in mesh.Nodes.items()}
    elements = mesh.EdgesOnly if mesh.FaceCount else mesh.Edges
    return Drawing(
        np.reshape([places[node] for each in elements for node in mesh.getElementNodes(each)[:2]], (-1, 2, 3))
    )
