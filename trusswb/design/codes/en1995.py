"""Timber by EN 1995-1-1. The size factor, which would help, is left out."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ..materials import TimberClass
from ..sections.section import FLAT_BAR, PLAIN, ROUND_BAR
from .code import EUROPEAN, NOT_SOLID, Code
from .elastic import critical_loads, reduction, tipping_length
from .member import (
    AXES,
    BENDING,
    BENDING_AND_BUCKLING,
    BUCKLING,
    COMPRESSION,
    EN_TIMBER,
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

# EN 338:2016 and EN 14080:2013.
GRADES = {
    "C16": TimberClass(16, 8.5, 17, 8000, 5400, 370, 310, 3.2),
    "C24": TimberClass(24, 14.5, 21, 11000, 7400, 420, 350, 4),
    "C30": TimberClass(30, 19, 24, 12000, 8000, 460, 380, 4),
    "GL24h": TimberClass(24, 19.2, 24, 11500, 9600, 420, 385, 3.5, True),
    "GL28h": TimberClass(28, 22.3, 28, 12600, 10500, 460, 425, 3.5, True),
}
DURATION_FACTORS = {1: (0.6, 0.7, 0.8, 0.9, 1.1), 2: (0.6, 0.7, 0.8, 0.9, 1.1), 3: (0.5, 0.55, 0.65, 0.7, 0.9)}
CREEP = {1: 0.6, 2: 0.8, 3: 2.0}


class Strengths(NamedTuple):
    """Design values, for each row of the demand."""

    tension: Array
    compression: Array
    bending: Array
    shear: Array


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    strengths = design_strengths(rule, GRADES[member.timber], demand.duration, say)
    pulled = demand.tension / (member.net_area() * strengths.tension)
    crushed = demand.compression / (member.section.figures.area * strengths.compression)
    say("6.1.2", "Anet", member.net_area(), "mm²")
    say("6.1.2", "nt = Nt / (Anet·ft,d)", pulled)
    say("6.1.4", "Nc / (A·fc,d)", crushed)
    struts = column_buckling(member, demand, strengths, say)
    ratios = {TENSION: pulled, COMPRESSION: crushed, BUCKLING: np.maximum(struts[Y], struts[Z])}
    ratios[SHEAR] = shear(member, demand, strengths, say)
    if not demand.is_bent.any():
        return ratios

    bent = bending(member, demand, strengths, say)
    other = 0.7 if member.section.shape == FLAT_BAR else 1.0
    about_y, about_z = bent[Y] + other * bent[Z], other * bent[Y] + bent[Z]
    with_tension = pulled + np.maximum(about_y, about_z)
    with_buckling = np.maximum(struts[Y] + about_y, struts[Z] + about_z)
    say("6.1.6", "km", other)
    say("6.2.3", "nt + max(my + km·mz; km·my + mz)", with_tension)
    say("6.3.2", "max(ny + my + km·mz; nz + km·my + mz)", with_buckling)
    with_buckling = np.maximum(with_buckling, lateral_torsional_buckling(member, demand, struts, bent, say))
    return ratios | {BENDING: with_tension * demand.is_bent, BENDING_AND_BUCKLING: with_buckling * demand.is_bent}


def design_strengths(rule: Rule, timber: TimberClass, duration: Array, say: Working) -> Strengths:
    """2.4.1."""
    modification, partial = np.array(DURATION_FACTORS[rule.service_class])[duration], 1.25 if timber.is_glulam else 1.3
    say("Table 3.1", "kmod", modification)
    say("Table 2.3", "γM", partial)
    found = []
    for letter, strength in zip(
        "tcmv", (timber.tension, timber.compression, timber.bending, timber.shear), strict=True
    ):
        found.append(modification * strength / partial)
        say("2.4.1", f"f{letter},k", strength, "MPa")
        say("2.4.1", f"f{letter},d = kmod·f{letter},k / γM", found[-1], "MPa")
    return Strengths(*found)


def shear(member: Member, demand: Demand, strengths: Strengths, say: Working) -> Array:
    """6.1.7: cracks leave kcr = 0.67 of the width. The code has no effect of shear on bending."""
    section = member.section
    return shear_ratio(section, demand, lambda axis: 0.67 * web_area(section, axis), strengths.shear, say, "6.1.7")


def column_buckling(member: Member, demand: Demand, strengths: Strengths, say: Working) -> dict[str, Array]:
    """6.3.2: the stress over kc·fc,d, by axis."""
    timber, area, used = GRADES[member.timber], member.section.figures.area, {}
    say("6.3.2", "E0,05", timber.least_modulus, "MPa")
    for axis, load in critical_loads(member, demand, say, "6.3.2", timber.least_modulus).items():
        slenderness = np.sqrt(area * timber.compression / load)
        factor = reduction(slenderness, 0.1 if timber.is_glulam else 0.2, 0.3)
        used[axis] = demand.thrust / (factor * area * strengths.compression)
        say("6.3.2", f"λ{axis} = √(A·fc,k / Ncr,{axis})", slenderness)
        say("6.3.2", f"kc,{axis}", factor)
        say("6.3.2", f"n{axis} = N / (kc,{axis}·A·fc,d)", used[axis])
    return used


def bending(member: Member, demand: Demand, strengths: Strengths, say: Working) -> dict[str, Array]:
    """6.1.6: the stress over fm,d, by axis."""
    used = {}
    for axis in AXES:
        modulus = member.section.figures.moduli(axis == Y)[0] or np.nan
        used[axis] = demand.moment(axis) / (modulus * strengths.bending)
        say("6.1.6", f"m{axis} = M{axis} / (Wel,{axis}·fm,d)", used[axis])
    return used


def lateral_torsional_buckling(
    member: Member, demand: Demand, struts: dict[str, Array], bent: dict[str, Array], say: Working
) -> Array:
    """6.3.3, for a rectangle that is bent about its stiff axis and loaded on its compressed edge."""
    section, timber = member.section, GRADES[member.timber]
    if section.shape != FLAT_BAR or section.height == section.width:
        return np.zeros(len(demand.thrust))
    stiff, weak = (Y, Z) if section.height > section.width else (Z, Y)
    thin, deep = sorted((section.height, section.width))
    length = tipping_length(demand, stiff) + 2 * deep
    slenderness = np.sqrt(timber.bending * deep * length / (0.78 * thin**2 * timber.least_modulus))
    factor = np.where(slenderness <= 1.4, np.minimum(1.56 - 0.75 * slenderness, 1), 1 / slenderness**2)
    tipped = bent[stiff] / factor
    used = np.maximum(tipped**2 + struts[weak], tipped)
    say("Table 6.1", "lef", length, "mm")
    say("6.3.3", "λm = √(fm,k·max(h; b)·lef / (0.78·min(h; b)²·E0,05))", slenderness)
    say("6.3.3", "kcrit", factor)
    say("6.3.3", f"max((m{stiff} / kcrit)² + n{weak}; m{stiff} / kcrit)", used)
    return used


CODE = Code(
    EN_TIMBER,
    check,
    EUROPEAN,
    outside_scope=lambda member: NOT_SOLID * (member.section.shape not in (FLAT_BAR, ROUND_BAR, *PLAIN)),
    stiffness_share=lambda member: 1 / 1.3,  # Emean/γM, 2.2.2
    creep=lambda rule: CREEP[rule.service_class],  # kdef of table 3.2
    grades=GRADES,
)
