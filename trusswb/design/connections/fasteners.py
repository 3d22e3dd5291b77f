"""Bolts, welds, pins and the plates that they bear on, by EN 1993-1-8 or by AISC 360 with its resistance factors."""

from math import pi, radians, tan
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ..rules.elastic import reduction
from ..rules.member import AISC, NDS, Rule
from .connection import KSI, Bolt, Grade
from .tube_modes import correlation_factor

PHI = 0.75  # AISC 360 J2 to J4


class SteelCode(NamedTuple):
    is_aisc: bool
    gamma_m2: float  # the truss's own

    @classmethod
    def of(cls, rule: Rule) -> "SteelCode":
        return cls(rule.name in (AISC, NDS), rule.gamma_m2)


class Plate(NamedTuple):
    t: float
    fy: float
    fu: float


class Spacing(NamedTuple):
    end: float  # e1
    edge: float  # e2
    pitch: float  # p1


def bolt_shear(code: SteelCode, bolt: Bolt, grade: Grade, joint_length: Array) -> Array:
    """For each shear plane, with the thread in it. In a long joint the end bolts take more than their share."""
    if code.is_aisc:
        return PHI * grade.nominal_shear * pi / 4 * bolt.diameter**2 * np.where(joint_length > 965, 0.833, 1)
    long_joint = np.clip(1 - (joint_length - 15 * bolt.diameter) / (200 * bolt.diameter), 0.75, 1)
    return long_joint * grade.shear_factor * grade.tensile_strength * bolt.stress_area / code.gamma_m2


def bearing(
    code: SteelCode, bolt: Bolt, grade: Grade, plate: Plate, spacing: Spacing, count: Array, is_lap: bool
) -> Array:
    """Of the weakest of that many bolts in a row."""
    d, hole = bolt.diameter, bolt.hole
    if code.is_aisc:
        clear = np.minimum(spacing.end - hole / 2, np.where(count > 1, spacing.pitch - hole, np.inf))
        return PHI * np.minimum(1.2 * clear, 2.4 * d) * plate.t * plate.fu
    inner = np.where(count > 1, spacing.pitch / (3 * hole) - 0.25, 1)
    along = np.minimum(inner, min(spacing.end / (3 * hole), grade.tensile_strength / plate.fu, 1))
    factor = min(2.8 * spacing.edge / hole - 1.7, 2.5) * along
    return np.minimum(factor, np.where(is_lap & (count == 1), 1.5, np.inf)) * plate.fu * d * plate.t / code.gamma_m2


def block_tearing(
    code: SteelCode, bolt: Bolt, plate: Plate, spacing: Spacing, count: Array, is_eccentric: bool
) -> Array:
    """Along the row of bolts, and across to the edge."""
    hole = bolt.hole + (25.4 / 16 if code.is_aisc else 0)
    gross = (spacing.end + (count - 1) * spacing.pitch) * plate.t
    in_shear, in_tension = gross - (count - 0.5) * hole * plate.t, (spacing.edge - hole / 2) * plate.t
    if code.is_aisc:
        return PHI * (0.6 * np.minimum(plate.fu * in_shear, plate.fy * gross) + plate.fu * in_tension)
    return (0.5 if is_eccentric else 1) * plate.fu * in_tension / code.gamma_m2 + plate.fy * in_shear / 3**0.5


def fillet_weld(code: SteelCode, throat: float, plate: Plate) -> float:
    """For each mm of its length, on the weaker of the two parts. AISC's has a 70 ksi electrode."""
    if code.is_aisc:
        return PHI * 0.6 * 70 * KSI * throat
    return throat * plate.fu / (3**0.5 * float(correlation_factor(plate.fy)) * code.gamma_m2)


def shear_yield(code: SteelCode, plate: Plate) -> float:
    """For each mm along a weld."""
    return plate.t * (0.6 * min(plate.fy, PHI * plate.fu) if code.is_aisc else plate.fy / 3**0.5)


def whitmore_width(gauge: float, joint_length: Array) -> Array:
    return gauge + 2 * joint_length * tan(radians(30))


def plate_tension(code: SteelCode, plate: Plate, width: Array, hole: Array | float) -> Array:
    gross, net = width * plate.t * plate.fy, (width - hole) * plate.t * plate.fu
    return np.minimum(0.9 * gross, PHI * net) if code.is_aisc else np.minimum(gross, 0.9 * net / code.gamma_m2)


def plate_buckling(code: SteelCode, plate: Plate, width: Array | float, length: Array) -> Array:
    """As a strut of that effective length, on curve c or by E3."""
    slenderness = length / (plate.t / 12**0.5) / (pi * (210e3 / plate.fy) ** 0.5)
    by_e3 = 0.9 * np.where(slenderness > 1.5, 0.877 / np.maximum(slenderness, 1.5) ** 2, 0.658 ** (slenderness**2))
    return (by_e3 if code.is_aisc else reduction(slenderness, 0.49)) * width * plate.t * plate.fy


def lapped_buckling(code: SteelCode, plate: Plate, width: Array | float, length: Array, offset: float) -> Array:
    """One of two plates that lap with that offset, and so sway. Each takes N with N·e/2 (ASI TN003).

    >>> steel = Plate(10, 235, 360)
    >>> round(float(lapped_buckling(SteelCode(False, 1.25), steel, 100, np.array(1.2 * 150), 10)) / 1000, 1)
    70.4
    """
    moment = width * plate.t**2 * plate.fy / 4 * (0.9 if code.is_aisc else 1)
    return 1 / (1 / plate_buckling(code, plate, width, length) + offset / 2 / moment)


class PinResistance(NamedTuple):
    shear: float  # for each of its two planes
    bearing: float
    moment: float


def pin_resistance(code: SteelCode, diameter: float, grade: Grade, plate: Plate) -> PinResistance:
    """Table 3.10; or J3, J7 and F11."""
    area, elastic, weaker = pi / 4 * diameter**2, pi / 32 * diameter**3, min(plate.fy, grade.yield_strength)
    if code.is_aisc:
        return PinResistance(
            PHI * 1.25 * grade.nominal_shear * area,
            PHI * 1.8 * weaker * diameter * plate.t,
            0.9 * 1.6 * elastic * grade.yield_strength,
        )
    return PinResistance(
        0.6 * area * grade.tensile_strength / code.gamma_m2,
        1.5 * plate.t * diameter * weaker,
        1.5 * elastic * grade.yield_strength,
    )
