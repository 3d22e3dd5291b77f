"""Bolts, welds, pins and the plates that they bear on, by EN 1993-1-8 or by AISC 360 with its resistance factors."""

from math import pi, radians, tan
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ..rules.elastic import reduction
from .connection import KSI, Bolt, Grade
from .tube_modes import correlation_factor

GAMMA_M2, PHI = 1.25, 0.75


class Plate(NamedTuple):
    t: float
    fy: float
    fu: float


class Spacing(NamedTuple):
    end: float  # e1
    edge: float  # e2
    pitch: float  # p1


def bolt_shear(is_aisc: bool, bolt: Bolt, grade: Grade, joint_length: Array) -> Array:
    """For each shear plane, with the thread in it. In a long joint the end bolts take more than their share."""
    if is_aisc:
        return PHI * grade.nominal_shear * pi / 4 * bolt.diameter**2 * np.where(joint_length > 965, 0.833, 1)
    long_joint = np.clip(1 - (joint_length - 15 * bolt.diameter) / (200 * bolt.diameter), 0.75, 1)
    return long_joint * grade.shear_factor * grade.tensile_strength * bolt.stress_area / GAMMA_M2


def bearing(
    is_aisc: bool, bolt: Bolt, grade: Grade, plate: Plate, spacing: Spacing, count: Array, is_lap: bool
) -> Array:
    """Of the weakest of that many bolts in a row."""
    d, hole = bolt.diameter, bolt.hole
    if is_aisc:
        clear = np.minimum(spacing.end - hole / 2, np.where(count > 1, spacing.pitch - hole, np.inf))
        return PHI * np.minimum(1.2 * clear, 2.4 * d) * plate.t * plate.fu
    inner = np.where(count > 1, spacing.pitch / (3 * hole) - 0.25, 1)
    along = np.minimum(inner, min(spacing.end / (3 * hole), grade.tensile_strength / plate.fu, 1))
    factor = min(2.8 * spacing.edge / hole - 1.7, 2.5) * along
    return np.minimum(factor, np.where(is_lap & (count == 1), 1.5, np.inf)) * plate.fu * d * plate.t / GAMMA_M2


def block_tearing(is_aisc: bool, bolt: Bolt, plate: Plate, spacing: Spacing, count: Array, is_eccentric: bool) -> Array:
    """Along the row of bolts, and across to the edge."""
    hole = bolt.hole + (25.4 / 16 if is_aisc else 0)
    gross = (spacing.end + (count - 1) * spacing.pitch) * plate.t
    in_shear, in_tension = gross - (count - 0.5) * hole * plate.t, (spacing.edge - hole / 2) * plate.t
    if is_aisc:
        return PHI * (0.6 * np.minimum(plate.fu * in_shear, plate.fy * gross) + plate.fu * in_tension)
    return (0.5 if is_eccentric else 1) * plate.fu * in_tension / GAMMA_M2 + plate.fy * in_shear / 3**0.5


def fillet_weld(is_aisc: bool, throat: float, plate: Plate) -> float:
    """For each mm of its length, on the weaker of the two parts. AISC's has a 70 ksi electrode."""
    if is_aisc:
        return PHI * 0.6 * 70 * KSI * throat
    return throat * plate.fu / (3**0.5 * float(correlation_factor(plate.fy)) * GAMMA_M2)


def shear_yield(is_aisc: bool, plate: Plate) -> float:
    """For each mm along a weld."""
    return plate.t * (0.6 * min(plate.fy, PHI * plate.fu) if is_aisc else plate.fy / 3**0.5)


def whitmore_width(gauge: float, joint_length: Array) -> Array:
    return gauge + 2 * joint_length * tan(radians(30))


def plate_tension(is_aisc: bool, plate: Plate, width: Array, hole: float) -> Array:
    gross, net = width * plate.t * plate.fy, (width - hole) * plate.t * plate.fu
    return np.minimum(0.9 * gross, PHI * net) if is_aisc else np.minimum(gross, 0.9 * net / GAMMA_M2)


def plate_buckling(is_aisc: bool, plate: Plate, width: Array, length: float) -> Array:
    """As a strut of that effective length, on curve c or by E3."""
    slenderness = np.array(length / (plate.t / 12**0.5) / (pi * (210e3 / plate.fy) ** 0.5))
    factor = (
        0.9 * min(0.658 ** float(slenderness**2), 0.877 / float(slenderness**2) if slenderness > 1.5 else 1)
        if is_aisc
        else reduction(slenderness, 0.49)
    )
    return factor * width * plate.t * plate.fy


class PinResistance(NamedTuple):
    shear: float  # for each of its two planes
    bearing: float
    moment: float


def pin_resistance(is_aisc: bool, diameter: float, grade: Grade, plate: Plate) -> PinResistance:
    """Table 3.10; or J3, J7 and F11."""
    area, elastic, weaker = pi / 4 * diameter**2, pi / 32 * diameter**3, min(plate.fy, grade.yield_strength)
    if is_aisc:
        return PinResistance(
            PHI * 1.25 * grade.nominal_shear * area,
            PHI * 1.8 * weaker * diameter * plate.t,
            0.9 * 1.6 * elastic * grade.yield_strength,
        )
    return PinResistance(
        0.6 * area * grade.tensile_strength / GAMMA_M2,
        1.5 * plate.t * diameter * weaker,
        1.5 * elastic * grade.yield_strength,
    )
