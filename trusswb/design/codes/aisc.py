"""Steel by AISC 360-16, LRFD."""

from math import pi, sqrt

import numpy as np

from ...numerics.arrays import Array
from ...text import marked
from ..materials import STEEL
from ..sections.section import ANGLE, I_SECTION, ROUND_BAR, ROUND_TUBE
from ..sections.walls import walls_of
from .aisc_angles import about_principal_axes
from .aisc_flexure import nominal_moment
from .code import AMERICAN, NOT_STEEL, THIN_WALLED, TOO_STRONG, Code
from .elastic import (
    amplified,
    critical_loads,
    torsional_load,
    with_eccentric_ends,
)
from .member import (
    AISC,
    AXES,
    BENDING,
    BENDING_AND_BUCKLING,
    BUCKLING,
    COMPRESSION,
    ONE_BOLT,
    SHEAR,
    SHORT_LEG,
    SILENT,
    TENSION,
    Demand,
    Member,
    Ratios,
    Rule,
    Working,
    Y,
    Z,
)
from .shear import shear_ratio, torsion_modulus, web_area, web_slenderness

# Table B4.1a and E7.1: λr over √(E/Fy), c1 and c2.
WALLS = {
    "web": (1.49, 0.18, 1.31),
    "box": (1.40, 0.20, 1.38),
    "outstand": (0.56, 0.22, 1.49),
    "stem": (0.75, 0.22, 1.49),
    "leg": (0.45, 0.22, 1.49),
}
HOLE_DAMAGE = 25.4 / 16
STRONGEST = 690.0  # MPa of Fy: 100 ksi


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    ratios = {TENSION: demand.tension / tensile_strength(member, say)}
    say("D2", "Nt / φPt", ratios[TENSION])
    if demand.is_only_pulled:
        return ratios

    fy, loads = member.yield_strength, critical_loads(member, demand, say, "E3")
    ratios[COMPRESSION] = demand.compression / (0.9 * fy * effective_area(member, np.array([fy])))
    ratios[BUCKLING] = demand.thrust / compressive_strength(
        member, elastic_stress(rule, member, demand, loads, say), say
    )
    say("E1", "N / φPc", ratios[BUCKLING])
    ratios[SHEAR] = shear(member, demand, say)
    if member.is_eccentric and not _is_within_e5(member):
        demand = with_eccentric_ends(member, demand, say)
    if not demand.is_bent.any():
        return ratios

    axial = np.maximum(ratios[TENSION], np.where(demand.thrust > 0, ratios[BUCKLING], 0))
    if member.section.shape == ANGLE:
        bent, combined = _angle_bending(member, demand, axial, loads, say)
    else:
        bent = bending(member, demand, loads, say)
        combined = interaction(axial, bent, say)
    both = demand.where_bent(np.maximum(combined, with_torsion(member, demand, axial + bent, ratios[SHEAR], say)))
    return ratios | {BENDING: both * (demand.thrust == 0), BENDING_AND_BUCKLING: both * (demand.thrust > 0)}


def _angle_bending(
    member: Member, demand: Demand, axial: Array, loads: dict[str, Array], say: Working
) -> tuple[Array, Array]:
    """Its share for bending, and the sum of H2. F10 spares the principal axes only equal legs with no thrust."""
    is_simple = (demand.thrust == 0) & (member.section.height == member.section.width)
    bent = np.zeros(len(axial))
    if is_simple.any():
        bent = bending(member, demand, loads, say if is_simple[0] else SILENT)
        say("H2", "m", bent)
    if not is_simple.all():
        growth = amplified(demand.thrust, np.minimum(loads[Y], loads[Z]))
        bent = np.where(is_simple, bent, about_principal_axes(member, demand, growth, SILENT if is_simple[0] else say))
    say("H2", "p", axial)
    say("H2", "p + m", axial + bent)
    return bent, axial + bent


def shear(member: Member, demand: Demand, say: Working) -> Array:
    """Chapter G, with Cv2 of G2.2 for every web. That of a stocky rolled I section has φ = 1."""
    section, root = member.section, sqrt(member.modulus / member.yield_strength)

    def area_of(axis: str) -> float:
        slenderness, is_rolled_i = web_slenderness(section, axis) / root, section.shape == I_SECTION and section.name
        if axis == Y and is_rolled_i and slenderness <= 2.24:
            return web_area(section, axis) / 0.9
        ratio = max(slenderness / sqrt(5), 1e-9)
        return web_area(section, axis) * min(1, 1.10 / ratio, 1.51 / ratio**2)

    return shear_ratio(section, demand, area_of, 0.9 * 0.6 * member.yield_strength, say, "G")


def with_torsion(member: Member, demand: Demand, normal: Array, sheared: Array, say: Working) -> Array:
    """H3.2: shear adds to axial force and bending only where the torque is above a fifth of its strength."""
    is_twisted = demand.torque > 0.2 * 0.9 * 0.6 * member.yield_strength * torsion_modulus(member.section)
    used = np.where(is_twisted, normal + sheared**2, 0)
    if is_twisted[0]:
        say("H3.2", "p + m + v²", used)
    return used


def tensile_strength(member: Member, say: Working) -> float:
    """D2: the lesser of yielding and rupture; or J3 for a threaded rod."""
    ends, area = member.ends, member.section.figures.area
    yielding = 0.9 * member.yield_strength * area
    ultimate = member.tensile_strength or (member.yield_strength if member.net_area() < area else np.inf)
    say("D2", "fu", ultimate, "MPa")
    say("D2", "φPy = 0.90·fy·A", yielding, "N")
    if ends.is_threaded and member.section.shape == ROUND_BAR and not ends.net_area:
        rupture = 0.75 * 0.75 * ultimate * area
        say("J3", "φPu = 0.75·0.75·fu·A", rupture, "N")
    else:
        lag, net_area = shear_lag(member), member.net_area(HOLE_DAMAGE)
        rupture = 0.75 * ultimate * lag * net_area
        say("D3", "U", lag)
        say("B4.3", "An", net_area, "mm²")
        say("D2", "φPu = 0.75·fu·U·An", rupture, "N")
    say("D2", "φPt = min(φPy; φPu)", min(yielding, rupture), "N")
    return min(yielding, rupture)


def shear_lag(member: Member) -> float:
    """U of table D3.1, for an angle that is joined by one leg."""
    ends, length = member.ends, (member.ends.bolts - 1) * member.ends.pitch
    if not member.is_joined_by_a_leg:
        return 1.0
    if ends.connection == ONE_BOLT:
        return 0.5
    if length:
        return max(1 - angle_offset(member) / length, 0.4)
    return 0.8 if not ends.holes or ends.bolts >= 4 else 0.6 if ends.bolts == 3 else 0.5


def angle_offset(member: Member) -> float:
    """x̄, from the back of the leg that is joined."""
    return float((max if member.ends.connection == SHORT_LEG else min)(member.section.single.figures.centroid))


def _legs(member: Member) -> tuple[float, float]:
    """The long one first."""
    return max(member.section.height, member.section.width), min(member.section.height, member.section.width)


def _is_within_e5(member: Member) -> bool:
    long, short = _legs(member)
    return member.ends.connection != ONE_BOLT and long < 1.7 * short


def angle_slenderness(rule: Rule, member: Member, demand: Demand) -> Array:
    """Lc/r of E5, which allows for the eccentricity of an angle that is joined by one leg."""
    figures, (long, short), by_short = member.section.figures, _legs(member), member.ends.connection == SHORT_LEG
    radius = sqrt((max if by_short else min)(figures.along, figures.across) / figures.area)
    ratio = np.maximum(demand.length_along, demand.length_across) / radius
    unequal = by_short * ((long / short) ** 2 - 1)
    if rule.in_space:
        return np.where(ratio <= 75, 60 + 0.8 * ratio, 45 + ratio) + 6 * unequal
    return np.where(ratio <= 80, 72 + 0.75 * ratio, 32 + 1.25 * ratio) + 4 * unequal


def elastic_stress(rule: Rule, member: Member, demand: Demand, loads: dict[str, Array], say: Working) -> Array:
    """Fe: the least of E3, E4 and E5."""
    section, critical = member.section, np.minimum(loads[Y], loads[Z])
    stocky = 0.71 * sqrt(member.modulus / member.yield_strength)
    if section.shape != ANGLE or _legs(member)[0] / section.thickness > stocky:
        critical = np.minimum(critical, torsional_load(member, demand, say, "E4"))
    stress = critical / section.figures.area
    if member.is_eccentric and _is_within_e5(member):
        slenderness = angle_slenderness(rule, member, demand)
        stress = np.minimum(stress, pi**2 * member.modulus / slenderness**2)
        say("E5", "Lc/r", slenderness)
    say("E3", "Fe", stress, "MPa")
    return stress


def compressive_strength(member: Member, elastic: Array, say: Working) -> Array:
    """φPn of E3 and E7."""
    fy = member.yield_strength
    is_inelastic = fy / elastic <= 2.25
    stress = np.where(is_inelastic, 0.658 ** (fy / elastic) * fy, 0.877 * elastic)
    area = effective_area(member, stress)
    say("E3", "Fcr = 0.658^(fy / Fe)·fy" if is_inelastic[0] else "Fcr = 0.877·Fe", stress, "MPa")
    say("E7", "Ae", area, "mm²")
    say("E3", "φPc = 0.90·Fcr·Ae", 0.9 * stress * area, "N")
    return 0.9 * stress * area


def effective_area(member: Member, stress: Array) -> Array:
    """E7."""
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


def bending(member: Member, demand: Demand, loads: dict[str, Array], say: Working) -> Array:
    """Chapter F, with the amplification of appendix 8: Mr / φMn, summed over both axes."""
    used = np.zeros(len(demand.thrust))
    for axis in (axis for axis in AXES if demand.moment(axis).any()):
        nominal, clause = nominal_moment(member, demand, axis, say)
        growth = amplified(demand.thrust, loads[axis])
        share = growth * demand.moment(axis) / (0.9 * nominal)
        used += share
        say("App. 8", f"B{axis} = 1 / max(1 − N / Ncr,{axis}; 0.05)", growth)
        say(clause, f"φM{axis}", 0.9 * nominal, "N·mm")
        say("F", f"m{axis} = B{axis}·M{axis} / φM{axis}", share)
    return used


def interaction(axial: Array, bent: Array, say: Working) -> Array:
    """H1."""
    used = np.where(axial >= 0.2, axial + 8 / 9 * bent, axial / 2 + bent)
    say("H1", "p", axial)
    say("H1", "m", bent)
    say("H1", "p + 8·m / 9" if axial[0] >= 0.2 else "p / 2 + m", used)
    return used


def _outside_scope(member: Member) -> str:
    if member.is_stainless:
        return marked("not checked: AISC 360 does not cover stainless steel. The rule By material does")
    return NOT_STEEL if member.family != STEEL else TOO_STRONG * (member.yield_strength > STRONGEST)


def _only_a_tie(member: Member) -> str:
    """E7.2 and F8 end at D/t = 0.45·E/Fy."""
    section = member.section
    return THIN_WALLED * (
        section.shape == ROUND_TUBE and section.diameter / section.wall >= 0.45 * member.modulus / member.yield_strength
    )


CODE = Code(AISC, check, AMERICAN, _outside_scope, _only_a_tie, lambda member: 0.8)  # the last by C2.3
