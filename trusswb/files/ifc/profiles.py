"""Sections and materials."""

import numpy as np

from ...design.codes.member import Member
from ...design.design import BarSet
from ...design.joints.outlines import corners_of, outline_of
from ...design.sections import section as sections
from ...design.sections.section import Section
from ...numerics.arrays import Array, norm, unit
from .entities import METRE, PASCAL, Entity, File


def profile_set(ifc: File, member: Member, name: BarSet, shear_modulus: float, expansion: float) -> Entity:
    material, figures = ifc.new("IfcMaterial", name.material, None, member.family), member.section.figures
    properties = {
        "Pset_MaterialMechanical": {
            "YoungModulus": ("IfcModulusOfElasticityMeasure", PASCAL * member.modulus),
            "ShearModulus": ("IfcModulusOfElasticityMeasure", PASCAL * shear_modulus),
            "ThermalExpansionCoefficient": ("IfcThermalExpansionCoefficientMeasure", expansion),
        },
        "Pset_MaterialCommon": {"MassDensity": ("IfcMassDensityMeasure", member.density)},
        "Pset_MaterialSteel": {
            "YieldStress": ("IfcPressureMeasure", PASCAL * member.yield_strength * (not member.timber)),
            "UltimateStress": ("IfcPressureMeasure", PASCAL * member.tensile_strength * (not member.timber)),
        },
    }
    for title, values in properties.items():
        if known := ifc.values(values):
            ifc.new("IfcMaterialProperties", title, None, known, material)
    profile = _profile(ifc, member.section, name.section)
    mechanical = {
        "CrossSectionArea": ("IfcAreaMeasure", METRE**2 * figures.area),
        "MomentOfInertiaY": ("IfcMomentOfInertiaMeasure", METRE**4 * figures.along),
        "MomentOfInertiaZ": ("IfcMomentOfInertiaMeasure", METRE**4 * figures.across),
        "TorsionalConstantX": ("IfcMomentOfInertiaMeasure", METRE**4 * figures.torsion),
    }
    ifc.new("IfcProfileProperties", "Pset_ProfileMechanical", None, ifc.values(mechanical), profile)
    return ifc.new(
        "IfcMaterialProfileSet", name.label, None, [ifc.new("IfcMaterialProfile", None, None, material, profile)]
    )


def plate_material(ifc: File, yield_strength: float) -> Entity:
    material = ifc.new("IfcMaterial", f"Steel, fy = {yield_strength:g} MPa", None, "steel")
    strength = ifc.values({"YieldStress": ("IfcPressureMeasure", PASCAL * yield_strength)})
    ifc.new("IfcMaterialProperties", "Pset_MaterialSteel", None, strength, material)
    return material


def _rounded_outline(section: Section) -> Array:
    """From its centroid, with each fillet as a few chords."""
    corners, points = np.array(section.outline(), float), []
    for before, (*corner, radius), after in zip(np.roll(corners, 1, 0), corners, np.roll(corners, -1, 0), strict=True):
        one, other = unit(before[:2] - corner), unit(after[:2] - corner)
        half = np.arccos(np.clip(one @ other, -1, 1)) / 2
        if not radius:
            points.append(np.array(corner))
            continue
        centre = corner + unit(one + other) * radius / np.sin(half)
        ends = [corner + way * radius / np.tan(half) - centre for way in (one, other)]
        points += [centre + radius * unit((1 - at) * ends[0] + at * ends[1]) for at in np.linspace(0, 1, 7)]
    found = np.array(points) - section.figures.centroid
    return found[norm(found - np.roll(found, 1, axis=0)) > 1e-6]


def _profile(ifc: File, section: Section, name: str) -> Entity:
    """With its centroid on the origin."""
    if section.shape in sections.SINGLE:
        halves = [polygon(ifc, half) for half in np.split(corners_of(section), 2)]
        return ifc.new("IfcCompositeProfileDef", "AREA", name, halves)
    if section.flange_slope:  # programs disagree on where the thickness of a sloped flange is measured
        profile = polygon(ifc, _rounded_outline(section))
        profile.ProfileName = name
        return profile
    outline, h, b, t = outline_of(section), section.height, section.width, section.wall
    flanged = {"WebThickness": t, "FlangeThickness": section.flange_thickness, "FilletRadius": section.root_radius}
    outer, inner = section.corner_radii() if section.shape == sections.RECTANGULAR_TUBE else (0, 0)
    box = {"XDim": b, "YDim": h}
    kinds: dict[str, tuple[str, dict[str, float]]] = {
        sections.FLAT_BAR: ("Rectangle", box),
        sections.RECTANGULAR_TUBE: (
            "RectangleHollow",
            box | {"WallThickness": t, "InnerFilletRadius": inner, "OuterFilletRadius": outer},
        ),
        sections.I_SECTION: ("IShape", {"OverallWidth": b, "OverallDepth": h, **flanged}),
        sections.CHANNEL: ("UShape", {"FlangeWidth": b, "Depth": h, **flanged}),
        sections.TEE: ("TShape", {"FlangeWidth": b, "Depth": h, **flanged}),
        sections.ANGLE: (
            "LShape",
            {
                "Width": b,
                "Depth": h,
                "Thickness": t,
                "FilletRadius": section.root_radius,
                "EdgeRadius": section.toe_radius,
            },
        ),
    }
    kind, sizes = kinds.get(section.shape, ("Circle", {"Radius": outline.half[0]}))
    if section.shape == sections.ROUND_TUBE and t < outline.half[0]:
        kind, sizes = "CircleHollow", sizes | {"WallThickness": t}
    given = {key: METRE * size for key, size in sizes.items() if size}
    position = ifc.new("IfcAxis2Placement2D", ifc.point(outline.centre))
    return ifc.new(f"Ifc{kind}ProfileDef", "AREA", name, position, **given)


def polygon(ifc: File, corners: Array, holes: list[Entity] | None = None) -> Entity:
    points = [ifc.point(corner) for corner in corners]
    curve = ifc.new("IfcPolyline", [*points, points[0]])
    if holes:
        return ifc.new("IfcArbitraryProfileDefWithVoids", "AREA", None, curve, holes)
    return ifc.new("IfcArbitraryClosedProfileDef", "AREA", None, curve)
