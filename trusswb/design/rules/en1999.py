"""Aluminium by EN 1999-1-1, with elastic moduli throughout."""

from dataclasses import replace
from math import sqrt

import numpy as np

from ..sections.section import ROUND_TUBE
from ..sections.walls import walls_of
from .elastic import can_tip, critical_loads, critical_moment, reduction, torsional_load, with_eccentricities
from .member import (
    BENDING,
    BENDING_AND_BUCKLING,
    BUCKLING,
    COMPRESSION,
    ONE_BOLT,
    TENSION,
    Demand,
    Member,
    Ratios,
    Rule,
    Working,
)

GAMMA_M1, WELDED = 1.1, 0.48
CLASS_A_FROM = 200  # MPa of fo. A weaker alloy may be class B, and is taken as that
# Table 6.3, C1 and C2 of an internal wall and of an outstand, in class A and in class B.
LOCAL = {True: ((32, 220), (10, 24)), False: ((29, 198), (9, 20))}


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    figures, is_welded = member.section.figures, member.ends.is_welded
    is_class_a = member.yield_strength >= CLASS_A_FROM and not is_welded
    softened = WELDED if is_welded else 1  # as if the whole bar were beside a weld
    strength = say("6.1.6", "fo", softened * member.yield_strength, "MPa")
    resistance = figures.area * strength / GAMMA_M1
    if member.net_area() < figures.area or member.is_eccentric:
        ultimate = (
            softened
            * (member.tensile_strength or member.yield_strength)
            * (0.4 if member.is_eccentric and member.ends.holes else 0.9)
        )
        resistance = min(resistance, ultimate * member.net_area() / rule.gamma_m2)
    ratios = {TENSION: say("6.2.3", "NEd / Nt,Rd", demand.tension / say("6.2.3", "Nt,Rd", resistance, "N"))}
    area, thinnest = _local_buckling(member, is_class_a)
    squash = say("6.1.5", "Aeff", area, "mm²") * strength
    ratios[COMPRESSION] = say("6.2.4", "NEd·γM1 / (Aeff·fo)", demand.compression * GAMMA_M1 / squash)
    flexural = np.sqrt(squash / np.minimum(*critical_loads(member, demand, say, "6.3.1")))
    twisting = np.sqrt(squash / torsional_load(member, demand, say, "6.3.1.4"))
    curve = (0.2, 0.1) if is_class_a else (0.32, 0.0)
    factor = say(
        "6.3.1.2", "χ", np.minimum(reduction(say("6.3.1.2", "λ", flexural), *curve), reduction(twisting, 0.35, 0.4))
    )
    ratios[BUCKLING] = say("6.3.1.1", "NEd·γM1 / (χ·Aeff·fo)", demand.thrust * GAMMA_M1 / (factor * squash))
    joined = replace(member, ends=replace(member.ends, connection=ONE_BOLT)) if member.is_eccentric else member
    demand = with_eccentricities(joined, demand, 0, say)
    if not demand.is_bent.any():
        return ratios
    used, tipped = 0 * factor, 0 * factor
    for moment, is_along in ((demand.moment_along, True), (demand.moment_across, False)):
        if moment.any():
            modulus = thinnest * (figures.elastic_along if is_along else figures.elastic_across) or np.nan
            share = moment / say("6.2.5", "MRd = ρc·Wel·fo / γM1", modulus * strength / GAMMA_M1, "N·mm")
            tipping = np.ones(len(share))
            if can_tip(member.section, is_along):
                critical = critical_moment(member, demand, is_along, say, "6.3.2")
                tipping = say("6.3.2", "χLT", reduction(np.sqrt(modulus * strength / critical), 0.2, 0.4))
            used, tipped = used + share, tipped + share / tipping
    axial = np.maximum(ratios[TENSION], ratios[COMPRESSION])
    return ratios | {
        BENDING: say("6.2.9", "N/NRd + M/MRd", axial + used) * demand.is_bent,
        BENDING_AND_BUCKLING: say("6.3.3", "(N/Nb,Rd)^0.8 + M/(χLT·MRd)", ratios[BUCKLING] ** 0.8 + tipped)
        * demand.is_bent,
    }


def _local_buckling(member: Member, is_class_a: bool) -> tuple[float, float]:
    """The effective area, and the least factor on a wall's thickness."""
    section, eps = member.section, sqrt(250 / member.yield_strength)

    def kept(ratio: float, is_internal: bool) -> float:
        first, second = LOCAL[is_class_a][not is_internal]
        return min(first * eps / ratio - second * (eps / ratio) ** 2, 1) if ratio / eps > 2 * second / first else 1.0

    if section.shape == ROUND_TUBE:
        factor = kept(3 * sqrt(section.diameter / section.wall), True)
        return factor * section.figures.area, factor
    walls = [(wall, kept(wall.width / wall.thickness, wall.is_internal)) for wall in walls_of(section)]
    lost = sum(wall.number * (1 - factor) * wall.width * wall.thickness for wall, factor in walls)
    return section.figures.area - lost, min((factor for _, factor in walls), default=1.0)
