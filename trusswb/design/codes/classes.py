"""Local buckling by the Eurocodes: the classes of EN 1993-1-1 table 5.2, and the effective widths of EN 1993-1-5."""

from math import sqrt
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ..materials import STEEL
from ..sections.section import I_SECTION, RECTANGULAR_TUBE, ROUND_TUBE
from ..sections.walls import Wall, walls_of
from .member import Member, Y

CLASS_3 = {"web": 42, "box": 42, "leg": 11.5, "outstand": 14, "stem": 14}  # c/t over ε, in compression
CLASS_3_IN_BENDING = 124


class EffectiveArea(NamedTuple):
    area: float
    shift: float  # of the centroid


class BendingModulus(NamedTuple):
    value: Array
    is_plastic: Array


def epsilon(member: Member, strength: float) -> float:
    return sqrt(235 / strength) if member.family == STEEL else sqrt(235 / strength * member.modulus / 210e3)


def _kept_width(ratio: float, buckling_factor: float, offset: float) -> float:
    """ρ of EN 1993-1-5 4.4, from c/t over ε."""
    slenderness = ratio / (28.4 * sqrt(buckling_factor))
    return min((slenderness - offset) / slenderness**2, 1) if slenderness > 0.6 else 1.0


def kept_in_compression(wall: Wall, eps: float) -> float:
    """A wall of class 3 keeps its whole width."""
    ratio = wall.width / wall.thickness / eps
    if ratio <= CLASS_3[wall.kind]:
        return 1.0
    return _kept_width(ratio, 4, 0.22) if wall.is_internal else _kept_width(ratio, 0.43, 0.188)


def kept_in_bending(wall: Wall, eps: float) -> float:
    ratio = wall.width / wall.thickness / eps
    return _kept_width(ratio, 23.9, 0.11) if ratio > CLASS_3_IN_BENDING else 1.0


def effective_area(member: Member, eps: float) -> EffectiveArea:
    """In uniform compression."""
    area, moment = member.section.figures.area * kept_of_tube(member, eps)[0], 0.0
    for wall in walls_of(member.section):
        lost = wall.number * (1 - kept_in_compression(wall, eps)) * wall.width * wall.thickness
        area, moment = area - lost, moment + lost * wall.arm
    return EffectiveArea(area, abs(moment) / area)


def bending_modulus(member: Member, eps: float, axis: str, squashed: Array) -> BendingModulus:
    """Plastic in class 1 and 2, else elastic. `squashed` is the area that the compression alone would yield."""
    section = member.section
    elastic, plastic = section.figures.moduli(axis == Y)
    is_plastic, kept = np.full(len(squashed), plastic > elastic), kept_of_tube(member, eps)[1]
    is_plastic &= tube_slenderness(member, eps) <= 70
    for wall in walls_of(section):
        ratio = wall.width / wall.thickness / eps
        if wall.is_internal and wall.is_upright == (axis == Y):
            pressed = np.minimum(0.5 + squashed / (2 * wall.number * wall.width * wall.thickness), 1)
            is_plastic &= ratio <= 456 / (13 * pressed - 1)
            kept = min(kept, kept_in_bending(wall, eps))
        elif not (wall.is_internal and section.shape == I_SECTION):  # the web of an I lies on its weak axis
            is_plastic &= ratio <= (38 if wall.is_internal else 10)
            kept = min(kept, kept_in_compression(wall, eps))
    return BendingModulus(np.where(is_plastic, plastic, kept * elastic), is_plastic)


def tube_slenderness(member: Member, eps: float) -> float:
    """d/t over ε² of a round tube, and 0 for any other section."""
    section = member.section
    return section.diameter / section.wall / eps**2 if section.shape == ROUND_TUBE else 0.0


def kept_of_tube(member: Member, eps: float) -> tuple[float, float]:
    """Of its area and of its elastic modulus, in class 4, by EN 1993-1-1:2022."""
    ratio = tube_slenderness(member, eps)
    return sqrt(90 / max(ratio, 90)), (140 / max(ratio, 140)) ** 0.25


def is_too_thin(member: Member) -> bool:
    """For those formulas: it is then a shell."""
    return tube_slenderness(member, epsilon(member, member.yield_strength)) > 240


def is_class_3_when_bent(member: Member, eps: float, thrust: Array, moment: Array) -> Array:
    """Table 5.2 classes a web by its real stresses, from N and My together: up to c/t = 42·ε/(0.67 + 0.33·ψ)."""
    section, found = (
        member.section,
        (thrust > 0) & (moment > 0) & (member.section.shape in (I_SECTION, RECTANGULAR_TUBE)),
    )
    for wall in walls_of(section) if found.any() else ():
        if not (wall.is_internal and wall.is_upright):
            found &= kept_in_compression(wall, eps) == 1
            continue
        axial, bent = thrust / section.figures.area, moment * wall.width / (2 * section.figures.along)
        psi = (axial - bent) / np.maximum(axial + bent, 1e-30)
        found &= wall.width / wall.thickness <= 42 * eps / (0.67 + 0.33 * psi)
    return found
