"""First yield and elastic buckling, over one safety factor. It allows for no crookedness."""

from dataclasses import replace

import numpy as np

from ..sections.walls import walls_of
from .elastic import (
    amplified,
    can_tip,
    critical_loads,
    critical_moment,
    effective_area,
    epsilon,
    torsional_load,
    width_factor,
    with_eccentricities,
)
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


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    figures, safety, strength = member.section.figures, rule.safety_factor, member.yield_strength or np.nan
    allowed, eps = say("", "σ = fy / S", strength / safety, "MPa"), epsilon(member, member.yield_strength or 1e-9)
    area, shift = effective_area(member, eps)
    ratios = {TENSION: say("", "N / (Anet·σ)", demand.tension / (member.net_area() * allowed))}
    if not (demand.thrust.any() or demand.is_bent.any()):
        return ratios
    along, across = critical_loads(member, demand, say, "")
    critical = np.minimum(np.minimum(along, across), torsional_load(member, demand, say, ""))
    ratios[COMPRESSION] = say("", "N / (Aeff·σ)", demand.compression / (say("", "Aeff", area, "mm²") * allowed))
    ratios[BUCKLING] = say("", "S·N / Ncr", safety * demand.thrust / critical)
    joined = replace(member, ends=replace(member.ends, connection=ONE_BOLT)) if member.is_eccentric else member
    demand = with_eccentricities(joined, demand, shift, say)
    if not demand.is_bent.any():
        return ratios
    stresses, tipping = [], 0 * along
    for moment, is_along, load in ((demand.moment_along, True, along), (demand.moment_across, False, across)):
        factor = min(
            (
                width_factor(wall, eps)
                for wall in walls_of(member.section)
                if not wall.is_internal or wall.is_upright != is_along
            ),
            default=1,
        )
        modulus = factor * (figures.elastic_along if is_along else figures.elastic_across) or np.nan
        stresses.append(
            say("", "σm = M / (W·(1 − S·N/Ncr))", moment / modulus * amplified(safety * demand.thrust, load), "MPa")
        )
        if moment.any() and can_tip(member.section, is_along):
            tipping += safety * moment / critical_moment(member, demand, is_along, say, "")
    axial = np.maximum(demand.tension / figures.area, demand.compression / area)
    ratios[BENDING] = say("", "(N/A + Σσm) / σ", (axial + stresses[0] + stresses[1]) / allowed) * demand.is_bent
    if tipping.any():
        ratios[BENDING_AND_BUCKLING] = say("", "S·N/Ncr + S·M/Mcr", ratios[BUCKLING] + tipping) * (tipping > 0)
    return ratios
