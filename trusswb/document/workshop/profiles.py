"""One bar as a solid along Z from the origin, with its centroid on the axis and its height along Y."""

from __future__ import annotations

from cmath import exp
from math import pi, sqrt

import FreeCAD
import numpy as np
import Part

from ...design.sections import section as sections
from ...design.sections.figures import Corner, fillet
from ...design.sections.section import Section

TAPER_STATIONS = 9


def section_face(section: Section) -> Part.Shape:
    """Plain values become a round bar of their area. A pair is two faces."""
    if section.shape in sections.SINGLE:
        x = section.single.figures.centroid[0]
        half = section_face(section.single)
        aside = FreeCAD.Placement(FreeCAD.Vector(x + section.gap / 2, 0, 0), FreeCAD.Rotation())
        half.transformShape(aside.toMatrix(), True)  # into its geometry, since FreeCAD 1.0 mirrors no placement
        return Part.makeCompound([half, half.mirror(FreeCAD.Vector(), FreeCAD.Vector(1, 0, 0))])
    if section.shape == sections.ROUND_TUBE and section.diameter > 2 * section.wall:
        wires = [_circle(section.diameter / 2), _circle(section.diameter / 2 - section.wall)]
    elif section.shape in (*sections.ROUND, *sections.PLAIN):
        wires = [_circle(sqrt(section.properties[0] / pi))]
    elif section.shape == sections.RECTANGULAR_TUBE:
        sizes = zip((0, section.wall), section.corner_radii(), strict=True)
        wires = [_box(section.width / 2 - inset, section.height / 2 - inset, radius) for inset, radius in sizes]
    else:
        wires = [_outline(section.outline())]
    return centred(Part.makeFace(wires, "Part::FaceMakerBullseye").Faces[0])


def centred(face: Part.Shape) -> Part.Shape:
    face = face.copy()
    face.Placement = FreeCAD.Placement()
    normal = face.normalAt(0, 0)
    turn = FreeCAD.Rotation(normal if normal.z >= 0 else -normal, FreeCAD.Vector(0, 0, 1))
    face.transformShape(FreeCAD.Placement(-turn.multVec(face.CenterOfMass), turn).toMatrix(), True)
    return face


def prism(face: Part.Shape, length: float) -> Part.Shape:
    return face.extrude(FreeCAD.Vector(0, 0, length))


def taper(start_area: float, end_area: float, length: float, is_cone: bool) -> Part.Shape:
    if is_cone:
        return Part.makeCone(sqrt(start_area / pi), sqrt(end_area / pi), length)
    radii = np.linspace(sqrt(start_area / pi), sqrt(end_area / pi), TAPER_STATIONS)
    places = length * (pi * radii**2 - start_area) / (end_area - start_area)
    rim = [FreeCAD.Vector(radius, 0, place) for radius, place in zip(radii, places, strict=True)]
    curve = Part.BSplineCurve()
    curve.interpolate(rim)
    ends = Part.makePolygon([rim[-1], FreeCAD.Vector(0, 0, length), FreeCAD.Vector(), rim[0]])
    return Part.Face(Part.Wire([curve.toShape(), *ends.Edges])).revolve(FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), 360)


def _circle(radius: float) -> Part.Shape:
    return Part.Wire([Part.makeCircle(radius)])


def _box(x: float, y: float, radius: float) -> Part.Shape:
    return _outline([(-x, -y, radius), (x, -y, radius), (x, y, radius), (-x, y, radius)])


def _outline(corners: list[Corner]) -> Part.Shape:
    bends = []
    for at, (x, y, radius) in enumerate(corners):
        centre, arm, sweep = fillet(corners, at) if radius else (complex(x, y), 0j, 0.0)
        points = (centre + arm * exp(1j * sweep * part) for part in (0, 0.5, 1))
        bends.append([FreeCAD.Vector(point.real, point.imag, 0) for point in points])
    edges = []
    for bend, following in zip(bends, bends[1:] + bends[:1], strict=True):
        edges += [Part.Arc(*bend).toShape()] if (bend[2] - bend[0]).Length > 1e-6 else []
        edges += [Part.makeLine(bend[2], following[0])] if (following[0] - bend[2]).Length > 1e-6 else []
    return Part.Wire(edges)
