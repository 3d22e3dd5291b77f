"""Aluminium by EN 1999-1-1, with elastic moduli throughout."""

from math import sqrt
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ..materials import BESIDE_A_WELD, SOFTENED
from ..sections.section import FLAT_BAR, ROUND_BAR, ROUND_TUBE
from ..sections.walls import walls_of
from .code import EUROPEAN, TOO_STRONG, Code
from .elastic import can_tip, critical_loads, critical_moment, reduction, torsional_load, with_eccentric_ends
from .member import (
    AXES,
    BENDING,
    BENDING_AND_BUCKLING,
    BUCKLING,
    COMPRESSION,
    EN_ALUMINIUM,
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
from .shear import shear_ratio, web_area, web_slenderness, with_shear

GAMMA_M1 = 1.1
STRONGEST = 300  # MPa of fo. The alloys of aircraft, which are stronger, are not covered
CLASS_A_FROM = 200  # MPa of fo. A weaker alloy may be class B, and is taken as that
# Table 6.3, C1 and C2 of an internal wall and of an outstand, in class A and in class B.
LOCAL = {True: ((32, 220), (10, 24)), False: ((29, 198), (9, 20))}


class EffectiveSection(NamedTuple):
    area: float
    thinnest: float  # the least factor on a wall's thickness


class Beam(NamedTuple):
    """Summed over both axes."""

    of_section: Array  # M / MRd
    of_member: Array  # M / (χLT·MRd)


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    """Welds are taken to lie across the bar, at its joints (6.3.3.3). They weaken buckling where they lie inside it."""
    strength = strength_at_ends(rule, member)
    has_weld_inside = np.broadcast_to(demand.has_joint_inside, demand.thrust.shape) & member.ends.is_welded
    between = np.where(has_weld_inside, min(strength, SOFTENED * member.yield_strength), member.yield_strength)
    say("6.1.3", "γM1", GAMMA_M1)
    say("6.1.6", "fo", strength, "MPa")
    ratios = {TENSION: demand.tension / tension_resistance(rule, member, say)}
    say("6.2.3", "Nt / Nt,Rd", ratios[TENSION])

    effective = local_buckling(member)
    say("6.1.5", "Aeff", effective.area, "mm²")
    ratios[COMPRESSION] = demand.compression * GAMMA_M1 / (effective.area * strength)
    say("6.2.4", "Nc·γM1 / (Aeff·fo)", ratios[COMPRESSION])
    say("6.3.3.3", "fb", between, "MPa")
    ratios[BUCKLING] = flexural_buckling(member, demand, effective.area * between, ~has_weld_inside, say)

    ratios[SHEAR] = shear(member, demand, strength, say)
    demand = with_eccentric_ends(member, demand, say)
    if not demand.is_bent.any():
        return ratios
    is_far_from_welds = demand.is_uniform & (demand.thrust == 0)  # a pinned tie is bent most at its middle
    strengths = np.where(is_far_from_welds, member.yield_strength, strength)
    beam = bending(member, demand, effective.thinnest * strengths, say)
    at_middle = demand.tension * GAMMA_M1 / (member.section.figures.area * member.yield_strength)
    axial = np.maximum(
        np.where(is_far_from_welds & member.ends.is_welded, at_middle, ratios[TENSION]), ratios[COMPRESSION]
    )
    say("6.2.9", "n", axial)
    say("6.2.9", "n + c", axial + beam.of_section)
    ratios[BENDING] = demand.where_bent(
        with_shear(member.section, demand, axial, beam.of_section, ratios[SHEAR], say, "6.2.10")
    )
    relief = strengths / np.maximum(between, strengths)  # away from the welds
    ratios[BENDING_AND_BUCKLING] = demand.where_bent(ratios[BUCKLING] ** 0.8 + relief * beam.of_member)
    say("6.3.3.3", "ω0", relief)
    say("6.3.3", "nb^0.8 + ω0·m", ratios[BENDING_AND_BUCKLING])
    return ratios


def _is_class_a(member: Member) -> bool:
    return member.yield_strength >= CLASS_A_FROM and not member.ends.is_welded


def _beside_a_weld(member: Member) -> float:
    """fu,haz of table 3.2b."""
    ultimate = member.tensile_strength or member.yield_strength
    return BESIDE_A_WELD.get((round(member.yield_strength), round(ultimate)), SOFTENED * ultimate)


def strength_at_ends(rule: Rule, member: Member) -> float:
    """fo; or with welds, ω0 of 6.2.9.3 times that."""
    if not member.ends.is_welded:
        return member.yield_strength
    return min(member.yield_strength, _beside_a_weld(member) * GAMMA_M1 / rule.gamma_m2)


def tension_resistance(rule: Rule, member: Member, say: Working) -> float:
    """6.2.3: the least of general yielding, and rupture beside a weld or at the holes."""
    area, ultimate = member.section.figures.area, member.tensile_strength or member.yield_strength
    resistances = [area * member.yield_strength / GAMMA_M1]
    say("6.2.3", "No,Rd", resistances[0], "N")
    if member.ends.is_welded:
        ultimate = _beside_a_weld(member)
        resistances.append(area * ultimate / rule.gamma_m2)
        say("Table 3.2b", "fu,haz", ultimate, "MPa")
        say("6.2.3", "Nu,Rd = A·fu,haz / γM2", resistances[-1], "N")
    if member.net_area() < area or member.is_eccentric:
        share = 0.4 if member.is_joined_by_a_leg and member.ends.holes else 0.9
        resistances.append(share * member.net_area() * ultimate / rule.gamma_m2)
        say("6.2.3", "Nnet,Rd", resistances[-1], "N")
    say("6.2.3", "Nt,Rd", min(resistances), "N")
    return min(resistances)


def shear(member: Member, demand: Demand, strength: float, say: Working) -> Array:
    """6.2.6. A web above hw/tw = 39·ε is reduced as the square of its slenderness, which is on the safe side."""
    section, eps = member.section, sqrt(250 / member.yield_strength)

    def area_of(axis: str) -> float:
        share = {ROUND_TUBE: 0.6, ROUND_BAR: 0.8, FLAT_BAR: 0.8}.get(section.shape)
        stocky = share * section.figures.area if share else web_area(section, axis)
        return stocky / max(web_slenderness(section, axis) / (39 * eps), 1) ** 2

    return shear_ratio(section, demand, area_of, strength / (3**0.5 * GAMMA_M1), say, "6.2.6")


def local_buckling(member: Member) -> EffectiveSection:
    """6.1.5."""
    section, eps = member.section, sqrt(250 / member.yield_strength)

    def kept(ratio: float, is_internal: bool) -> float:
        first, second = LOCAL[_is_class_a(member)][not is_internal]
        return min(first * eps / ratio - second * (eps / ratio) ** 2, 1) if ratio / eps > 2 * second / first else 1.0

    if section.shape == ROUND_TUBE:
        factor = kept(3 * sqrt(section.diameter / section.wall), True)
        return EffectiveSection(factor * section.figures.area, factor)
    area, thinnest = section.figures.area, 1.0
    for wall in walls_of(section):
        factor = kept(wall.width / wall.thickness, wall.is_internal)
        area, thinnest = area - wall.number * (1 - factor) * wall.width * wall.thickness, min(thinnest, factor)
    return EffectiveSection(area, thinnest)


def flexural_buckling(member: Member, demand: Demand, squash: Array, is_whole: Array, say: Working) -> Array:
    """6.3.1, with twisting."""
    loads = critical_loads(member, demand, say, "6.3.1")
    slenderness = np.sqrt(squash / np.minimum(loads[Y], loads[Z]))
    twisting = np.sqrt(squash / torsional_load(member, demand, say, "6.3.1.4"))
    is_class_a = is_whole & (member.yield_strength >= CLASS_A_FROM)
    flexural = np.where(is_class_a, reduction(slenderness, 0.2, 0.1), reduction(slenderness, 0.32, 0.0))  # table 6.6
    factor = np.minimum(flexural, reduction(twisting, 0.35, 0.4))
    used = demand.thrust * GAMMA_M1 / (factor * squash)
    say("6.3.1.2", "λ = √(Aeff·fb / min(Ncr,y; Ncr,z))", slenderness)
    say("6.3.1.2", "χ", factor)
    say("6.3.1.1", "nb = N·γM1 / (χ·Aeff·fb)", used)
    return used


def bending(member: Member, demand: Demand, strength: Array, say: Working) -> Beam:
    """6.2.5 and 6.3.2. `strength` allows for the thinnest wall."""
    of_section = of_member = np.zeros(len(demand.thrust))
    for axis in (axis for axis in AXES if demand.moment(axis).any()):
        resistance = (member.section.figures.moduli(axis == Y)[0] or np.nan) * strength
        used, tipping = demand.moment(axis) * GAMMA_M1 / resistance, np.ones(len(of_section))
        say("6.2.5", f"M{axis},Rd", resistance / GAMMA_M1, "N·mm")
        say("6.2.5", f"c{axis} = M{axis} / M{axis},Rd", used)
        if can_tip(member.section, axis):
            tipping = reduction(np.sqrt(resistance / critical_moment(member, demand, axis, say, "6.3.2")), 0.2, 0.4)
            say("6.3.2", "χLT", tipping)
        of_section, of_member = of_section + used, of_member + used / tipping
    say("6.2.9", "c", of_section)
    say("6.3.3", "m", of_member)
    return Beam(of_section, of_member)


CODE = Code(EN_ALUMINIUM, check, EUROPEAN, lambda member: TOO_STRONG * (member.yield_strength > STRONGEST))
