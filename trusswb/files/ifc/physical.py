"""The pieces and plates as they are cut."""

import numpy as np

from ...design.fabrication.pieces import Piece
from ...design.joints.cutters import Cutter, Plane, Prism
from ...design.joints.plates import Plate
from ...numerics.arrays import Array, norm, unit
from .entities import METRE, Entity, File
from .profiles import polygon

SPARE = 2.0  # mm


def member(ifc: File, piece: Piece, mark: str, profile: Entity, is_chord: bool) -> Entity:
    (start, end), cuts = piece.extent, list[Cutter]()
    for side, own in enumerate(piece.ends):
        if np.ptp(own.setback) > 1e-6:
            start, end = (start, end + SPARE) if side else (start - SPARE, end)
            cuts += [
                cutter.seen_from(np.array([0, 0, -side * piece.blank.length]), np.eye(3)) for cutter in own.cutters
            ]
    reach = max(np.ptp(own.setback) + np.abs(own.setback).max() for own in piece.ends) + 3 * piece.blank.outline.size
    solid = _extruded(ifc, profile, np.zeros(3), np.eye(3), start, end)
    shape = _body(ifc, solid, [*cuts, *piece.openings], reach)
    place = ifc.placement(ifc.frame(piece.blank.start, piece.blank.axes))
    kind = "CHORD" if is_chord else "BRACE"
    return ifc.rooted("IfcMember", mark, Tag=mark, ObjectPlacement=place, Representation=shape, PredefinedType=kind)


def plate(ifc: File, cut: Plate, mark: str, joint: Array) -> Entity:
    centres = [ifc.new("IfcAxis2Placement2D", ifc.point(hole)) for hole in cut.holes]
    profile = polygon(ifc, cut.corners, [ifc.new("IfcCircle", each, METRE * cut.hole_diameter / 2) for each in centres])
    solid = _extruded(ifc, profile, cut.origin, cut.axes, -cut.thickness / 2, cut.thickness / 2)
    shape = _body(ifc, solid, list(cut.cutters), 2 * norm(cut.corners).max())
    place = ifc.placement(ifc.frame(joint, np.eye(3)))
    return ifc.rooted("IfcPlate", mark, Tag=mark, ObjectPlacement=place, Representation=shape, PredefinedType="SHEET")


def _extruded(ifc: File, profile: Entity, origin: Array, axes: Array, low: float, high: float) -> Entity:
    frame = ifc.frame(origin + low * axes[2], axes)
    return ifc.new("IfcExtrudedAreaSolid", profile, frame, ifc.direction((0, 0, 1)), METRE * float(high - low))


def _body(ifc: File, solid: Entity, cuts: list[Cutter], reach: float) -> Entity:
    """Saw cuts clip it, which every viewer shows. Notches, slots and holes are taken away after them."""
    kind = "SweptSolid"
    for plane in (each for each in cuts if isinstance(each, Plane)):
        across = unit(np.cross(plane.normal, np.eye(3)[np.abs(plane.normal).argmin()]))
        surface = ifc.new("IfcPlane", ifc.frame(plane.point, np.array([across, across, plane.normal])))
        solid, kind = (
            ifc.new("IfcBooleanClippingResult", "DIFFERENCE", solid, ifc.new("IfcHalfSpaceSolid", surface, True)),
            "Clipping",
        )
    for prism in (each for each in cuts if isinstance(each, Prism)):
        x, y = METRE * float(prism.half[0]), METRE * float(prism.half[1])
        sizes = ("IfcCircleProfileDef", x) if prism.is_round else ("IfcRectangleProfileDef", 2 * x, 2 * y)
        profile = ifc.new(sizes[0], "AREA", None, None, *sizes[1:])
        low, high = (side if np.isfinite(side) else np.sign(side) * reach for side in (prism.low, prism.high))
        tool = _extruded(ifc, profile, prism.origin, prism.axes, low, max(high, low + 1))
        solid, kind = ifc.new("IfcBooleanResult", "DIFFERENCE", solid, tool), "CSG"
    return ifc.shape(ifc.new("IfcShapeRepresentation", ifc.body, "Body", kind, [solid]))
