"""Steel by AISC 360-16, LRFD."""

from dataclasses import replace
from math import pi, sqrt

import numpy as np

from ...numerics.arrays import Array
from ..sections.section import ANGLE, I_SECTION, ROUND_BAR, ROUND_TUBE, TEE
from ..sections.walls import walls_of
from .elastic import (
    SHEAR_MODULUS,
    amplified,
    can_tip,
    critical_loads,
    critical_moment,
    torsional_load,
    with_eccentricities,
)
from .member import (
    BENDING,
    BENDING_AND_BUCKLING,
    BUCKLING,
    COMPRESSION,
    ONE_BOLT,
    SHORT_LEG,
    TENSION,
    Demand,
    Member,
    Ratios,
    Rule,
    Working,
)

# Table B4.1a and E7.1: λr over √(E/Fy), c1 and c2.
WALLS = {
    "web": (1.49, 0.18, 1.31),
    "box": (1.40, 0.20, 1.38),
    "outstand": (0.56, 0.22, 1.49),
    "stem": (0.75, 0.22, 1.49),
    "leg": (0.45, 0.22, 1.49),
}
# Table B4.1b: λp and λr over √(E/Fy), of a wall in bending and of one in compression.
BENT = {"web": (3.76, 5.70), "box": (2.42, 5.70), "outstand": (0.38, 1.0), "stem": (0.84, 1.52), "leg": (0.54, 0.91)}
PRESSED = BENT | {"web": (1.12, 1.49), "box": (1.12, 1.40)}
HOLE_DAMAGE = 25.4 / 16


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    ratios = {TENSION: say("D2", "Pu / φPn", demand.tension / _tensile_strength(member, say))}
    if not (demand.thrust.any() or demand.is_bent.any()):
        return ratios
    loads, fy = critical_loads(member, demand, say, "E3"), member.yield_strength
    demand, elastic = _elastic_stress(rule, member, demand, loads, say)
    stress = say("E3", "Fcr", np.where(fy / elastic <= 2.25, 0.658 ** (fy / elastic) * fy, 0.877 * elastic), "MPa")
    squash = 0.9 * fy * _effective_area(member, np.array([fy]))
    ratios[COMPRESSION] = demand.compression / squash
    strength = say(
        "E3", "φPn = 0.90·Fcr·Ae", 0.9 * stress * say("E7", "Ae", _effective_area(member, stress), "mm²"), "N"
    )
    ratios[BUCKLING] = say("E1", "Pu / φPn", demand.thrust / strength)
    if not demand.is_bent.any():
        return ratios
    bending = np.zeros(len(stress))
    for axis, moment, load in zip("xy", (demand.moment_along, demand.moment_across), loads, strict=True):
        if moment.any():
            growth = say("App. 8", f"B1{axis} = 1 / (1 − Pu/Pe)", amplified(demand.thrust, load))
            bending += (
                growth * moment / say("F", f"φMn{axis}", 0.9 * _flexural_strength(member, demand, axis == "x"), "N·mm")
            )
    axial = np.maximum(ratios[TENSION], np.where(demand.thrust > 0, ratios[BUCKLING], 0))
    both = (
        say(
            "H1",
            "p + 8m/9, or p/2 + m if p < 0.2",
            np.where(axial >= 0.2, axial + 8 / 9 * bending, axial / 2 + bending),
        )
        * demand.is_bent
    )
    return ratios | {BENDING: both * (demand.thrust == 0), BENDING_AND_BUCKLING: both * (demand.thrust > 0)}


def _tensile_strength(member: Member, say: Working) -> float:
    ends, figures = member.ends, member.section.figures
    yielding = say("D2", "φPn = 0.90·Fy·Ag", 0.9 * member.yield_strength * figures.area, "N")
    ultimate = member.tensile_strength or (member.yield_strength if member.net_area() < figures.area else np.inf)
    if ends.is_threaded and member.section.shape == ROUND_BAR and not ends.net_area:
        return min(yielding, say("J3", "φRn = 0.75·0.75·Fu·Ab", 0.5625 * ultimate * figures.area, "N"))
    lag = 1.0
    if member.is_eccentric:
        offset, length = (max if ends.connection == SHORT_LEG else min)(figures.centroid), (ends.bolts - 1) * ends.pitch
        usual = (
            0.5
            if ends.connection == ONE_BOLT or (ends.holes and ends.bolts < 3)
            else 0.6
            if ends.holes and ends.bolts < 4
            else 0.8
        )
        lag = say("D3", "U", max(1 - offset / length, 0.4) if length and ends.connection != ONE_BOLT else usual)
    return min(yielding, say("D2", "φPn = 0.75·Fu·U·An", 0.75 * ultimate * lag * member.net_area(HOLE_DAMAGE), "N"))


def _elastic_stress(
    rule: Rule, member: Member, demand: Demand, loads: tuple[Array, Array], say: Working
) -> tuple[Demand, Array]:
    section, figures = member.section, member.section.figures
    long, short = max(section.height, section.width), min(section.height, section.width)
    critical = np.minimum(*loads)
    if section.shape != ANGLE or long / section.thickness > 0.71 * sqrt(member.modulus / member.yield_strength):
        critical = np.minimum(critical, torsional_load(member, demand, say, "E4"))
    if member.is_eccentric and (member.ends.connection == ONE_BOLT or long >= 1.7 * short):  # outside E5
        demand = with_eccentricities(replace(member, ends=replace(member.ends, connection=ONE_BOLT)), demand, 0, say)
    elif member.is_eccentric:
        by_short = member.ends.connection == SHORT_LEG
        radius = sqrt((max if by_short else min)(figures.along, figures.across) / figures.area)
        s = np.maximum(demand.length_along, demand.length_across) / radius
        effective = (
            np.where(s <= 75, 60 + 0.8 * s, 45 + s)
            if rule.in_space
            else np.where(s <= 80, 72 + 0.75 * s, 32 + 1.25 * s)
        )
        effective = say("E5", "Lc/r", effective + by_short * (6 if rule.in_space else 4) * ((long / short) ** 2 - 1))
        critical = np.minimum(critical, pi**2 * member.modulus * figures.area / effective**2)
    return demand, say("E3", "Fe", critical / figures.area, "MPa")


def _effective_area(member: Member, stress: Array) -> Array:
    section, fy, modulus = member.section, member.yield_strength, member.modulus
    area = np.full(len(stress), section.figures.area)
    if section.shape == ROUND_TUBE and (ratio := section.diameter / section.wall) > 0.11 * modulus / fy:
        return area * min(0.038 * modulus / (fy * ratio) + 2 / 3, 1)
    for wall in walls_of(section):
        limit, first, second = WALLS[wall.kind]
        reach = limit * np.sqrt(modulus / stress) * wall.thickness / wall.full_width
        kept = np.where(reach < 1, np.minimum(second * reach * (1 - first * second * reach), 1), 1)
        area -= wall.number * (1 - kept) * wall.full_width * wall.thickness
    return area


def _flexural_strength(member: Member, demand: Demand, along: bool) -> Array:
    """Chapter F as F2 and F3 have it, applied to every shape, with Cb = 1."""
    section, figures, fy, modulus = member.section, member.section.figures, member.yield_strength, member.modulus
    elastic, plastic = (
        (figures.elastic_along, figures.plastic_along) if along else (figures.elastic_across, figures.plastic_across)
    )
    first_yield, root = fy * (elastic or np.nan), sqrt(modulus / fy)
    full = strength = min(fy * plastic, 1.6 * first_yield) or np.nan
    if section.shape == ROUND_TUBE and (ratio := section.diameter / section.wall) > 0.07 * root**2:
        strength = min(
            full, elastic * (0.021 * modulus / ratio + fy if ratio <= 0.31 * root**2 else 0.33 * modulus / ratio)
        )
    for wall in (wall for wall in walls_of(section) if along or section.shape != I_SECTION or not wall.is_internal):
        compact, slender = (BENT if wall.is_upright == along else PRESSED)[wall.kind]
        ratio, floor = wall.full_width / wall.thickness / root, first_yield * (1 if wall.kind == "box" else 0.7)
        local = np.interp(ratio, [compact, slender], [full, floor]) * min(slender / ratio, 1) ** (
            1 if wall.is_internal else 2
        )
        strength = min(strength, float(local))
    length = demand.length_across if along else demand.length_along
    if not can_tip(section, along):
        return np.full(len(length), strength)
    bending = pi**2 * modulus * figures.least
    twist, warp = bending * SHEAR_MODULUS * modulus * figures.torsion, bending * pi**2 * modulus * figures.warping
    onset = 0.7 * first_yield
    elastic_from = sqrt((twist + sqrt(twist**2 + 4 * warp * onset**2)) / (2 * onset**2))
    plastic_to = min(1.76 * sqrt(figures.least / figures.area) * root, elastic_from)
    critical = np.sqrt(twist / length**2 + warp / length**4)
    if section.shape in (TEE, ANGLE):
        critical = np.minimum(critical, critical_moment(member, demand, along, Working(), ""))
    return np.minimum(np.minimum(strength, critical), np.interp(length, [plastic_to, elastic_from], [full, onset]))
