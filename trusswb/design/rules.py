"""Resistance of bars in tension and compression by three rules. NaN stands for 'cannot be checked'."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array
from ..text import marked
from .sections import ANGLE, CHANNEL, FACE, HOT_FINISHED, I_SECTION, RECTANGULAR_TUBE, ROUND_TUBE, VALUES, Section

EULER, EUROCODE, AISC = RULES = (marked("Yield and Euler"), "EN 1993-1-1", "AISC 360 LRFD")
IMPERFECTIONS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
STEEL_MODULUS = (185e3, 220e3)
NOT_CHECKED = marked(
    "Not checked: connections, net sections, local and torsional buckling, bending, "
    "and the sideways restraint of a plane truss."
)


@dataclass(frozen=True)
class Rule:
    name: str = EULER
    safety_factor: float = 1.5
    gamma_m0: float = 1.0
    gamma_m1: float = 1.0
    deflection_limit: float = 0.0  # mm; 0 is none


@dataclass(frozen=True)
class Member:
    """What a check needs to know of a bar. A tapered bar gives its smallest section and modulus."""

    section: Section
    modulus: float
    yield_strength: float  # 0 is unknown
    tensile_strength: float = 0.0
    length_factor: float = 1.0
    curve: str = ""  # empty: by the shape


class Resistance(NamedTuple):
    tension: float  # MPa
    compression: float  # MPa, of the cross-section
    buckling: Array  # N, for each length


def reduction_factor(slenderness: Array, curve: str) -> Array:
    """χ of EN 1993-1-1 6.3.1.2.

    >>> [round(float(reduction_factor(np.array(1.0), curve)), 4) for curve in "abc"]
    [0.6656, 0.597, 0.5399]
    """
    phi = (1 + IMPERFECTIONS[curve] * (slenderness - 0.2) + slenderness**2) / 2
    return np.minimum(1 / (phi + np.sqrt(phi**2 - slenderness**2)), 1)


def resistance(rule: Rule, member: Member, lengths: Array) -> Resistance:
    area, inertia, _ = member.section.properties
    strength = member.yield_strength or np.nan
    euler = np.pi**2 * member.modulus * (inertia or np.nan) / (member.length_factor * lengths) ** 2
    if rule.name == EULER:
        return Resistance(strength / rule.safety_factor, strength / rule.safety_factor, euler / rule.safety_factor)
    if not covers_material(rule, member):
        return Resistance(np.nan, np.nan, euler * np.nan)
    squash = area * strength
    if rule.name == EUROCODE:
        buckling = reduction_factor(np.sqrt(squash / euler), member.curve or buckling_curve(member.section)) * squash
        return Resistance(strength / rule.gamma_m0, strength / rule.gamma_m0, buckling / rule.gamma_m1)
    critical = np.where(squash / euler <= 2.25, 0.658 ** (squash / euler) * squash, 0.877 * euler)
    rupture = 0.75 * member.tensile_strength or np.inf  # on the gross area: holes are not known
    return Resistance(float(np.minimum(0.9 * strength, rupture)), 0.9 * strength, 0.9 * critical)


def covers_material(rule: Rule, member: Member) -> bool:
    return rule.name == EULER or STEEL_MODULUS[0] <= member.modulus <= STEEL_MODULUS[1]


def buckling_curve(section: Section) -> str:
    """By table 6.2 of EN 1993-1-1, about the weak axis; the lowest curve for an unknown shape."""
    if section.shape in (ROUND_TUBE, RECTANGULAR_TUBE):
        return "a" if section.finish == HOT_FINISHED else "c"
    if section.shape == I_SECTION and section.name:
        deep, flange = section.height > 1.2 * section.width, section.flange_thickness
        return "b" if deep and flange <= 40 else "c" if flange <= 100 else "d"
    if section.shape == I_SECTION:  # typed in, so it may be welded
        return "c" if section.flange_thickness <= 40 else "d"
    return {ANGLE: "b", VALUES: "d", FACE: "d"}.get(section.shape, "c")


def is_thin_walled(rule: Rule, member: Member) -> bool:
    """Whether a wall may buckle before the bar does: class 4 of EN 1993-1-1, or slender in AISC 360 table B4.1a."""
    section = member.section
    if not member.yield_strength:
        return False
    ratio = member.modulus / member.yield_strength
    if rule.name == AISC:
        round_wall, box, web, outstand, leg = 0.11 * ratio, *(k * ratio**0.5 for k in (1.40, 1.49, 0.56, 0.45))
    else:
        epsilon = (ratio * 235 / 210e3) ** 0.5
        round_wall, box, web, outstand, leg = 90 * epsilon**2, *(k * epsilon for k in (42, 42, 14, 15))
    h, b, t, flange = section.height, section.width, section.thickness, section.flange_thickness
    if section.shape == ROUND_TUBE:
        return section.diameter / t > round_wall
    if section.shape == RECTANGULAR_TUBE:
        return max(h, b) / t - 3 > box
    if section.shape == ANGLE:
        return max(h, b) / t > leg or (rule.name != AISC and (h + b) / (2 * t) > leg * 11.5 / 15)
    if section.shape in (I_SECTION, CHANNEL):
        free = (b - (0 if rule.name == AISC else t)) / (2 if section.shape == I_SECTION else 1)
        return (h - 2 * flange) / t > web or free / flange > outstand
    return False
