"""The objects that lines come from: read once for each change, and placed in the world."""

from __future__ import annotations

from collections import defaultdict
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property

import FreeCAD
import numpy as np
import Part
from numpy.typing import ArrayLike

from ...drawing.tracker import Tracker
from ...numerics.arrays import Array
from ..host import schemas
from ..host.containers import container_placement
from ..host.types import DocumentObject, TrussObject, Value
from .drawings import Drawing, read_generated, read_mesh, read_shape, read_sketch, shows_more, sketch_lines

ObjectKey = tuple[str, int]


@dataclass(eq=False)
class _Watched:
    tracker: Tracker = field(default_factory=Tracker)
    drawing: Drawing | None = None
    is_shape: bool = False  # whose drawing is compared with the shape at each use
    followed: Drawing | None = None  # what the tracker has reached

    def follow(self, drawing: Drawing) -> None:
        if drawing is not self.followed:
            self.tracker.advance(drawing.lines, drawing.keys)
            self.followed = drawing


_watched: dict[ObjectKey, _Watched] = defaultdict(_Watched)


def key_of(obj: DocumentObject) -> ObjectKey:
    return obj.Document.Name, obj.ID


def is_sketch(obj: DocumentObject) -> bool:
    return obj.isDerivedFrom("Sketcher::SketchObject")


def is_mesh(obj: DocumentObject) -> bool:
    return "FemMesh" in obj.PropertiesList


def is_container(obj: DocumentObject) -> bool:
    return (
        obj.isDerivedFrom("App::DocumentObjectGroup")
        or obj.isDerivedFrom("App::Part")
        or _is_layer(obj)
        or _is_body_of_sketches(obj)
    )


def _is_layer(obj: DocumentObject) -> bool:
    return getattr(getattr(obj, "Proxy", None), "Type", "") == "Layer"


def _is_body_of_sketches(obj: DocumentObject) -> bool:
    return obj.isDerivedFrom("PartDesign::Body") and obj.Tip is None


def left_out(objects: list[DocumentObject]) -> list[DocumentObject]:
    """What has no edges, such as a dimension or a text, among the objects and in their groups."""
    inner = [each for obj in objects if is_container(obj) for each in left_out(obj.Group)]
    return [obj for obj in objects if not (is_container(obj) or has_shape(obj) or schemas.type_of(obj))] + inner


def leaves(objects: list[DocumentObject]) -> list[DocumentObject]:
    """The objects, with groups, layers and parts replaced by what they hold, less what only goes into the rest."""
    found = []
    for obj in objects:
        if is_container(obj):
            members = [each for each in obj.Group if is_container(each) or has_shape(each)]
            consumed = {
                used for each in members if not is_container(each) and not is_sketch(each) for used in _consumed(each)
            }
            found += leaves([each for each in members if each not in consumed])
        elif has_shape(obj):
            found.append(obj)
    return list(dict.fromkeys(found))


def _consumed(obj: DocumentObject) -> list[DocumentObject]:
    inputs: list[Value] = [getattr(obj, name, None) for name in ("Base", "Tool", "Objects", "Links", "Shapes")]
    return [
        each for value in inputs for each in (value if isinstance(value, list) else [value]) if hasattr(each, "TypeId")
    ]


def has_shape(obj: DocumentObject) -> bool:
    linked = obj.getLinkedObject(True)
    return (
        is_mesh(obj)
        or (linked.isDerivedFrom("Part::Feature") and not linked.isDerivedFrom("Part::Datum"))
        or obj.isDerivedFrom("App::Link")
    )


def matrix_of(placement: FreeCAD.Placement) -> Array:
    return np.array(placement.toMatrix().A).reshape(4, 4)


def _drawn_in(obj: DocumentObject) -> DocumentObject:
    """The sketch or layout behind a plain link, whose lines can be followed better than edges; else the object."""
    target = obj
    while target.isDerivedFrom("App::Link") and not target.ElementCount and tuple(target.ScaleVector) == (1, 1, 1):
        target = target.LinkedObject
        if not hasattr(target, "TypeId"):
            return obj
    return target if is_sketch(target) or schemas.type_of(target) == "Layout" else obj


class Source:
    """One object as it is now."""

    def __init__(self, obj: DocumentObject, scale: float = 1.0) -> None:
        self.obj, self.scale, owner = obj, scale, _drawn_in(obj)
        self.drawn_in = owner
        self.is_sketch = is_sketch(owner)
        self._entry = _watched[key_of(owner)]
        if self.is_sketch or schemas.type_of(owner) in ("Layout", "Network"):
            own = (
                obj.Placement
                if obj is owner
                else FreeCAD.Placement(obj.getLinkedObject(True, FreeCAD.Matrix(), True)[1])
            )
            self._entry.is_shape = False
            if self._entry.drawing is None:
                self._entry.drawing = read_sketch(owner) if self.is_sketch else read_generated(owner)
        elif is_mesh(obj):
            own, self._entry.is_shape = obj.Placement, False
            self._entry.drawing = self._entry.drawing or read_mesh(obj)
        else:
            shape, known = Part.getShape(obj), self._entry.drawing
            own, self._entry.is_shape = shape.Placement, True
            if known is None or shape.isNull() or not shape.isPartner(known.shape):
                shape.Placement = FreeCAD.Placement()
                drawing = read_shape(shape)
                if (
                    known is not None
                    and not (known.curves or drawing.curves)
                    and np.array_equal(known.lines, drawing.lines)
                ):
                    known.shape, drawing = shape, known
                self._entry.drawing = drawing
        assert self._entry.drawing is not None
        self.drawing: Drawing = self._entry.drawing
        self._placement = own

    @cached_property
    def matrix(self) -> Array:
        return matrix_of(container_placement(self.obj).multiply(self._placement))

    @cached_property
    def tracker(self) -> Tracker:
        self._entry.follow(self.drawing)
        self._entry.tracker.settle()
        return self._entry.tracker

    def as_if(self, lines: Array) -> Source:
        """The source with its lines somewhere else, as during a drag. The real anchors are not moved."""
        other = copy(self)
        other.drawing = replace(self.drawing, lines=lines)
        other.tracker = self.tracker.branch(lines, self.drawing.keys)
        return other

    def to_world(self, points: ArrayLike) -> Array:
        return self.scale * (np.asarray(points, dtype=float) @ self.matrix[:3, :3].T + self.matrix[:3, 3])

    def to_local(self, points: ArrayLike) -> Array:
        return (np.asarray(points, dtype=float) / self.scale - self.matrix[:3, 3]) @ self.matrix[:3, :3]


DRAWING_UNITS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}


class Sources(dict[DocumentObject, Source]):
    """Each object read once for one job. For a truss, the world has its true size."""

    def __init__(self, truss: TrussObject | None = None) -> None:
        self.scale = DRAWING_UNITS[getattr(truss, "DrawingUnit", "mm")]

    def __missing__(self, obj: DocumentObject) -> Source:
        self[obj] = Source(obj, self.scale)
        return self[obj]


def note_change(key: ObjectKey, obj: DocumentObject, name: str) -> None:
    """Called for every property change. A sketch is followed edit by edit: the steps tell a split from a move."""
    entry = _watched.get(key)
    if entry is None or name in ("Placement", "Label", "Visibility", "Status"):
        return
    if not is_sketch(obj):
        if name == "FemMesh" or (name == "Shape") != bool(
            schemas.type_of(obj)
        ):  # the shape of our own sources only shows their lines
            entry.drawing = None
    elif name == "Geometry" or (
        name == "Shape" and entry.drawing and (entry.drawing.shape is not None or shows_more(obj, entry.drawing.lines))
    ):
        entry.drawing = None
        if entry.tracker.lists:
            lines, keys, curved = sketch_lines(obj)
            entry.follow(Drawing(lines, keys))
            entry.drawing = (
                None
                if curved or obj.ExternalGeometry or (name == "Shape" and shows_more(obj, lines))
                else entry.followed
            )


def forget_document(name: str) -> None:
    for key in [key for key in _watched if key[0] == name]:
        del _watched[key]


def forget_anchors(owner: ObjectKey) -> None:
    """For a restored object. Changes are not reported during a restore, so sketches are read again too."""
    for entry in _watched.values():
        entry.tracker.forget(owner)
        if not entry.is_shape:
            entry.drawing = None
