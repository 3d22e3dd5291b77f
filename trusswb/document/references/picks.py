"""One thing that the user picked, made from a FreeCAD reference such as (sketch, "Edge3")."""

from __future__ import annotations

import re
from dataclasses import dataclass
from math import dist

import numpy as np
import Part

from ...core import ModelError
from ...drawing.anchors import Joint, is_lost, joint_at, piece_on
from ...drawing.layouts import BEARINGS, JOINT_PARTS, LINE_PARTS
from ...numerics.arrays import Array, norm
from ...text import tr
from ..host import schemas
from ..host.sketcher import INTERNAL
from ..host.types import DocumentObject, Reference, References, Value
from .drawings import read_network
from .sources import Source, Sources, is_container

WHOLE, JOINT, LINE, PART, FACE = "whole", "joint", "line", "part", "face"

CURVE = "curve"
NODE, CONNECTION = "node", "connection"  # of an imported truss, where two may share a place
MAIN, SLOPE, SECTION = "main", "slope", "section"

_Read = dict[object, Value]  # the shapes and networks that one job has read


@dataclass(frozen=True)
class Pick:
    source: DocumentObject  # None once the object is deleted
    label: str  # of the source, for when it is gone
    kind: str
    name: str = ""  # the element as it was picked
    anchor: Value = None  # an Anchor for a joint or line; plain data for a node, connection or face
    role: str = MAIN

    @property
    def is_tracked(self) -> bool:
        return self.kind in (JOINT, LINE) and self.source is not None

    @property
    def is_of_joints(self) -> bool:
        return self.kind in (JOINT, NODE) or (self.kind == PART and (self.anchor == JOINT or self.name in JOINT_PARTS))

    @property
    def is_lost(self) -> bool:
        return self.source is None or (self.is_tracked and is_lost(self.anchor))

    def points(self, sources: Sources) -> Array:
        """Where a joint, or the two ends of each piece of a line, were last seen in the world."""
        if isinstance(self.anchor, Joint):
            return sources[self.source].to_world([self.anchor.point])
        return sources[self.source].to_world(
            [point for piece in self.anchor for point in (piece.start.point, piece.end.point)]
        )


def as_references(references: Value) -> list[Reference]:
    """Pairs of an object and one element's name, from any way of writing references."""

    def is_pair(value: Value) -> bool:
        return (
            isinstance(value, (tuple, list))
            and len(value) == 2
            and hasattr(value[0], "Document")
            and is_names(value[1])
        )

    def is_names(value: Value) -> bool:
        return isinstance(value, str) or (
            isinstance(value, (tuple, list)) and all(isinstance(name, str) for name in value)
        )

    if references is None:
        return []
    if is_pair(references):
        obj, names = references
        return [(obj, name) for name in ([names] if isinstance(names, str) else names or [""])]
    if hasattr(references, "Document") and hasattr(references, "TypeId"):
        return [(references, "")]
    if isinstance(references, str) or not hasattr(references, "__iter__"):
        raise ModelError(
            tr('A reference is an object or a pair such as (sketch, "Vertex1"), not {value!r}').format(value=references)
        )
    return [pair for each in references for pair in as_references(each)]


def make_picks(references: References, role: str = MAIN, sources: Sources | None = None) -> list[Pick]:
    pairs = as_references(references)
    for obj in dict.fromkeys(obj for obj, name in pairs if name):
        if "Touched" in obj.State and obj.isDerivedFrom("Part::Feature") and not schemas.type_of(obj):
            obj.recompute()  # element names are those of the shape as it will be
    sources = Sources() if sources is None else sources
    shapes: _Read = {}
    return [_pick(obj, name, role, sources, shapes) for obj, name in pairs]


def _pick(obj: DocumentObject, name: str, role: str, sources: Sources, shapes: _Read) -> Pick:
    def made(kind: str, anchor: Value = None, called: str = name) -> Pick:
        return Pick(obj, obj.Label, kind, called, anchor, role)

    if not name:
        return made(WHOLE)
    if is_container(obj):
        raise ModelError(
            tr("Pick {name} on the object inside {label}, not on the container.").format(name=name, label=obj.Label)
        )
    source = sources[obj]
    if source.drawing.layout and name in LINE_PARTS | JOINT_PARTS:
        return made(PART)
    imported = schemas.type_of(obj) == "Network"
    if imported and (match := re.fullmatch(r"(Joint|Edge)([1-9]\d*)", name)):
        if ("network", obj) not in shapes:
            shapes["network", obj] = read_network(obj)
        (points, bars), at = shapes["network", obj], int(match[2]) - 1
        if at < len(points if match[1] == "Joint" else bars):
            return (
                made(NODE, [at, len(points), points[at].tolist()])
                if match[1] == "Joint"
                else made(CONNECTION, [at, bars[at].tolist()])
            )

    element = _element(obj, name, shapes)
    if element.ShapeType == "Face":
        return made(FACE, len(shapes[obj].Faces))
    points = _local_points(shapes[obj], element)
    if imported:
        return _pick(obj, f"Joint{norm(read_network(obj)[0] - points[0]).argmin() + 1}", role, sources, shapes)
    if element.ShapeType == "Vertex" and source.drawing.layout:
        for part, places in source.drawing.layout.joint_parts.items():
            if part in BEARINGS and len(places) == 1 and norm(places[0] - points[0]) < 1e-6:
                return made(PART, called=part)
    if element.ShapeType == "Edge" and role == MAIN:
        middle = shapes[obj].Placement.inverse().multVec(element.valueAt(sum(element.ParameterRange) / 2))[:]
        for at, curve in enumerate(source.drawing.curves):
            if dist(curve.middle, middle) < 1e-6:
                return made(CURVE, [at, len(source.drawing.curves), list(middle)])
    tracked = pick_at(source, points, name, role)
    if tracked is None or (element.ShapeType == "Edge" and element.Length > 1.000001 * norm(points[-1] - points[0])):
        what = (
            tr("{name} of {label} is not the end of a straight line.")
            if len(points) == 1
            else tr("{name} of {label} is curved. Bars are straight.")
        )
        raise ModelError(what.format(name=name, label=obj.Label))
    return tracked


def pick_at(source: Source, points: Array, name: str = "", role: str = MAIN) -> Pick | None:
    """The joint at one local point, or the line from one to another, if the source has it."""
    now = source.tracker.settle()
    for end in now.ends_at(points[0]):
        if len(points) == 1:
            return Pick(source.obj, source.obj.Label, JOINT, name, joint_at(now, end), role)
        if norm(now.points[end ^ 1] - points[1]) <= 2 * now.tolerance:
            return Pick(source.obj, source.obj.Label, LINE, name, (piece_on(now, end // 2, bool(end % 2)),), role)
    return None


def _element(obj: DocumentObject, name: str, shapes: _Read) -> Part.Shape:
    if obj not in shapes:
        shapes[obj] = Part.getShape(obj)
    if f"{INTERNAL}Face" in name:
        raise ModelError(
            tr("That is the area between lines of {label}. Pick a joint or a line.").format(label=obj.Label)
        )
    try:
        is_own = "." not in name and not name.startswith(INTERNAL)
        element = shapes[obj].getElement(name) if is_own else Part.getShape(obj, name, needSubElement=True)
        if element is not None and not element.isNull() and element.ShapeType in ("Vertex", "Edge", "Face"):
            return element
    except (Part.OCCError, RuntimeError, ValueError, IndexError):
        pass
    raise ModelError(tr("{label} has no {name}.").format(label=obj.Label, name=name))


def _local_points(shape: Part.Shape, element: Part.Shape) -> Array:
    points = (
        [element.Point] if element.ShapeType == "Vertex" else [element.valueAt(at) for at in element.ParameterRange]
    )
    to_local = shape.Placement.inverse()
    return np.array([tuple(to_local.multVec(point)) for point in points])
