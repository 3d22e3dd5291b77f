"""US sawn lumber by the NDS, with load and resistance factors. Those for repetition and flat use are left out."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ...text import marked
from ..materials import TimberClass
from ..sections.section import FLAT_BAR
from .code import AMERICAN, Code
from .elastic import tipping_length
from .member import (
    AXES,
    BENDING,
    BENDING_AND_BUCKLING,
    BUCKLING,
    COMPRESSION,
    NDS,
    SHEAR,
    TENSION,
    Demand,
    Member,
    Ratios,
    Rule,
    Working,
    Y,
    Z,
)
from .shear import shear_ratio, web_area

INCH, PSI = 25.4, 0.006894757
SOUTHERN_PINE = "Southern pine No. 2"
FORMAT = {"b": 2.54 * 0.85, "t": 2.70 * 0.80, "v": 2.88 * 0.75, "c": 2.40 * 0.90, "E": 1.76 * 0.85}  # KF·φ, N1 and N2
WET = {"b": 0.85, "t": 1.0, "v": 0.97, "c": 0.8, "E": 0.9}  # CM of table 4A
# CF of table 4A on Fb, Ft and Fc, up to each depth in inches. Table 4B has it in the values of southern pine.
SIZE = {
    3.5: (1.5, 1.5, 1.15),
    5.5: (1.3, 1.3, 1.1),
    7.25: (1.2, 1.2, 1.05),
    9.25: (1.1, 1.1, 1),
    11.25: (1, 1, 1),
    15.25: (0.9, 0.9, 0.9),
}
PINE_SIZE = {3.5: (1, 1, 1), 5.5: (1000 / 1100, 600 / 675, 1400 / 1450), 7.25: (925 / 1100, 550 / 675, 1350 / 1450)}
MOST_SLENDER = 50  # le/d, 3.7.1.4
BY_DURATION = (0.6, 0.7, 0.8, 0.8, 1.0)  # λ, where the kinds of the loads are not known
NO_SUCH_SIZE = marked("not checked: the grade is for rectangular lumber, 2 to 4 in thick and of a depth in its table")


def _lumber(
    bending: float, tension: float, shear: float, compression: float, ksi: tuple[float, float], density: float
) -> TimberClass:
    """From the reference design values in psi, and E and Emin in ksi."""
    strengths, moduli = (PSI * each for each in (bending, tension, compression)), (1000 * PSI * each for each in ksi)
    return TimberClass._make([*strengths, *moduli, density, 0.0, PSI * shear, False])


GRADES = {
    # NDS tables 4A and 4B, 2 to 4 in thick; southern pine as a 2×4. The densities are at 12% of moisture.
    "Spruce-pine-fir No. 1/No. 2": _lumber(875, 450, 135, 1150, (1400, 510), 450),
    "Douglas fir-larch No. 2": _lumber(900, 575, 180, 1350, (1600, 580), 530),
    "Douglas fir-larch No. 1": _lumber(1000, 675, 180, 1500, (1700, 620), 530),
    "Hem-fir No. 2": _lumber(850, 525, 150, 1300, (1300, 470), 460),
    SOUTHERN_PINE: _lumber(1100, 675, 175, 1450, (1400, 510), 580),
}


class Strengths(NamedTuple):
    """With every factor but CP and CL, for each row of the demand."""

    bending: Array
    tension: Array
    compression: Array
    shear: Array
    least_modulus: float


def time_effect(factors: Mapping[str, float], kinds: Mapping[str, str], duration: int) -> float:
    """λ of table N3, by the load that leads."""
    if not factors or not all(case in kinds for case in factors):
        return BY_DURATION[duration]
    largest = {
        kind: max(factor for case, factor in factors.items() if kinds[case] == kind) for kind in map(kinds.get, factors)
    }
    if largest.get("Storage", 0) >= 1.5:
        return 0.7
    return 1.0 if largest.get("Wind", 0) >= 1 else 0.8 if set(largest) - {"Permanent", "Storage"} else 0.6


def _size_factors(member: Member) -> tuple[float, float, float] | None:
    thin, deep = sorted((member.section.height / INCH, member.section.width / INCH))
    table = PINE_SIZE if member.timber == SOUTHERN_PINE else SIZE
    if member.section.shape != FLAT_BAR or not 1.48 <= thin <= 3.55:
        return None
    return next((factors for depth, factors in table.items() if deep <= depth + 0.05), None)


def design_strengths(rule: Rule, member: Member, demand: Demand, say: Working) -> Strengths:
    """Table 4.3.1. Service class 3 is wet service."""
    grade, found = GRADES[member.timber], []
    wet = WET if rule.service_class == 3 else dict.fromkeys(WET, 1.0)
    say("Table N3", "λ", demand.time_effect)
    values = grade.bending, grade.tension, grade.compression, grade.shear
    for letter, value, size in zip("btcv", values, (*(_size_factors(member) or ()), 1), strict=True):
        found.append(value * size * wet[letter] * FORMAT[letter] * demand.time_effect)
        say("Table 4A", f"F{letter}", value, "MPa")
        say("Table 4A", f"CF{letter}", size)
        say("Table 4A", f"CM{letter}", wet[letter])
        say("Table 4.3.1", f"F{letter},d = F{letter}·CF{letter}·CM{letter}·{FORMAT[letter]:.4g}·λ", found[-1], "MPa")
    say("Table 4.3.1", "Emin", least := grade.least_modulus * wet["E"] * FORMAT["E"], "MPa")
    return Strengths._make([*found, least])


def stability_factor(ratio: Array, c: float) -> Array:
    """CP of 3.7.1 and CL of 3.3.3, from the critical stress over the strength.

    >>> round(float(stability_factor(np.array(1236.5 / 2480), 0.8)), 3)  # NDS example E1.7
    0.433
    """
    half = (1 + ratio) / (2 * c)
    return ratio / c / (half + np.sqrt(half**2 - ratio / c))


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    section, strengths = member.section, design_strengths(rule, member, demand, say)
    area, sides = section.figures.area, {Y: section.height, Z: section.width}
    pulled = demand.tension / (member.net_area() * strengths.tension)
    say("3.8.1", "Anet", member.net_area(), "mm²")
    say("3.8.1", "nt = Nt / (Anet·Ft,d)", pulled)

    slenderness = {Y: demand.length_along / sides[Y], Z: demand.length_across / sides[Z]}
    critical = {axis: 0.822 * strengths.least_modulus / slenderness[axis] ** 2 for axis in AXES}
    column = stability_factor(np.minimum(critical[Y], critical[Z]) / strengths.compression, 0.8)
    stress, pushed = demand.thrust / area, demand.thrust / (area * column * strengths.compression)
    say("3.7.1", "FcE,y = 0.822·Emin / (Ly / h)²", critical[Y], "MPa")
    say("3.7.1", "FcE,z = 0.822·Emin / (Lz / b)²", critical[Z], "MPa")
    say("3.7.1", "CP", column)
    say("3.6.3", "nc = N / (A·CP·Fc,d)", pushed)
    too_slender = np.maximum(slenderness[Y], slenderness[Z]) / MOST_SLENDER * (stress > 0)
    if too_slender[0] > 1:
        say("3.7.1.4", "max(Ly / h; Lz / b) / 50", too_slender)
    ratios = {TENSION: pulled, COMPRESSION: demand.compression / (area * strengths.compression)}
    ratios[BUCKLING] = np.maximum(pushed, too_slender * (too_slender > 1))
    ratios[SHEAR] = shear_ratio(section, demand, lambda axis: web_area(section, axis), strengths.shear, say, "3.4.2")
    if not demand.is_bent.any():
        return ratios

    stiff, weak = (Y, Z) if section.height >= section.width else (Z, Y)
    bent = {axis: demand.moment(axis) / (section.figures.moduli(axis == Y)[0] * strengths.bending) for axis in AXES}
    tipping = _tipping_stress(demand, stiff, sides[stiff], sides[weak], strengths) / strengths.bending
    beam = stability_factor(tipping, 0.95) if sides[stiff] > sides[weak] else np.ones(len(stress))
    for axis in AXES:
        say("3.3.2", f"m{axis} = M{axis} / (Wel,{axis}·Fb,d)", bent[axis])
    say("3.3.3", "CL", beam)
    with_tension = np.maximum(pulled + bent[Y] + bent[Z], bent[stiff] / beam + bent[weak])
    say("3.9.1", f"max(nt + my + mz; m{stiff} / CL + m{weak})", with_tension)
    left = {stiff: 1 - stress / critical[stiff], weak: 1 - stress / critical[weak] - (bent[stiff] / tipping) ** 2}
    grown = {axis: 1 / np.maximum(left[axis], 0.01) for axis in AXES}
    with_thrust = pushed**2 + grown[stiff] * bent[stiff] / beam + grown[weak] * bent[weak]
    for axis in AXES:
        say("3.9.2", f"B{axis}", grown[axis])
    say("3.9.2", f"nc² + B{stiff}·m{stiff} / CL + B{weak}·m{weak}", with_thrust)
    return ratios | {
        BENDING: demand.where_bent(with_tension),
        BENDING_AND_BUCKLING: demand.where_bent(with_thrust) * (stress > 0),
    }


def _tipping_stress(demand: Demand, axis: str, depth: float, width: float, strengths: Strengths) -> Array:
    """FbE, over the length of table 3.3.3."""
    free = tipping_length(demand, axis)
    length = np.where(free < 7 * depth, 2.06 * free, 1.63 * free + 3 * depth)
    length = np.where(~demand.is_uniform & (free > 14.3 * depth), 1.84 * free, length)
    return 1.2 * strengths.least_modulus * width**2 / (length * depth)


CODE = Code(
    NDS,
    check,
    AMERICAN,
    outside_scope=lambda member: "" if _size_factors(member) else NO_SUCH_SIZE,
    stiffness_share=lambda member: FORMAT["E"] * GRADES[member.timber].least_modulus / member.modulus,
    creep=lambda rule: 1.0 if rule.service_class == 3 else 0.5,  # Kcr − 1, 3.5.2
    grades=GRADES,
)
