"""First yield and elastic buckling, over one safety factor. It allows for no crookedness."""

import numpy as np

from ...numerics.arrays import Array
from ..materials import ALUMINIUM, SOFTENED
from ..sections.walls import walls_of
from .classes import effective_area, epsilon, is_too_thin, kept_in_compression, kept_of_tube
from .code import THIN_WALLED, Code
from .elastic import (
    amplified,
    can_tip,
    critical_loads,
    critical_moment,
    torsional_load,
    with_eccentric_ends,
    with_shifted_centroid,
)
from .member import (
    AXES,
    BENDING,
    BENDING_AND_BUCKLING,
    BUCKLING,
    COMPRESSION,
    EULER,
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
from .shear import shear_ratio, web_area, with_shear


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    safety = rule.safety_factor
    strength = member.yield_strength or np.nan
    if member.family == ALUMINIUM and member.ends.is_welded:
        strength *= SOFTENED
        say("", "fy", strength, "MPa")
    allowed = strength / safety
    ratios = {TENSION: demand.tension / (member.net_area() * allowed)}
    say("", "σ = fy / S", allowed, "MPa")
    say("", "Anet", member.net_area(), "mm²")
    say("", "Nt / (Anet·σ)", ratios[TENSION])
    if demand.is_only_pulled:
        return ratios

    area, shift = effective_area(member, _epsilon(member))
    crushing, symbol = member.compressive_strength / safety or allowed, "σc" if member.compressive_strength else "σ"
    ratios[COMPRESSION] = demand.compression / (area * crushing)
    if member.compressive_strength:
        say("", "fc", member.compressive_strength, "MPa")
        say("", "σc = fc / S", crushing, "MPa")
    say("", "Aeff", area, "mm²")
    say("", f"Nc / (Aeff·{symbol})", ratios[COMPRESSION])
    loads = critical_loads(member, demand, say, "")
    critical = np.minimum.reduce([loads[Y], loads[Z], torsional_load(member, demand, say, "")])
    ratios[BUCKLING] = safety * demand.thrust / critical
    say("", "Ncr", critical, "N")
    say("", "S·N / Ncr", ratios[BUCKLING])

    section = member.section
    ratios[SHEAR] = shear_ratio(section, demand, lambda axis: web_area(section, axis), allowed / 3**0.5, say, "")
    demand = with_eccentric_ends(member, with_shifted_centroid(member.section, demand, shift, say), say)
    if not demand.is_bent.any():
        return ratios
    axial = np.maximum(demand.tension / member.section.figures.area, demand.compression / area)
    say("", "σN", axial, "MPa")
    about_y, about_z = (bending_stress(rule, member, demand, axis, loads[axis], say) for axis in AXES)
    if crushing < allowed:  # a bent bar has a side that is pushed
        allowed = crushing
        say("", "σ = σc", allowed, "MPa")
    say("", "(σN + σy + σz) / σ", (axial + about_y + about_z) / allowed)
    bent = (about_y + about_z) / allowed
    ratios[BENDING] = demand.where_bent(with_shear(section, demand, axial / allowed, bent, ratios[SHEAR], say, ""))
    if (tipping := safety * lateral_torsional_buckling(member, demand, say)).any():
        ratios[BENDING_AND_BUCKLING] = np.where(tipping > 0, ratios[BUCKLING] + tipping, 0)
        say("", "m", tipping / safety)
        say("", "S·(N / Ncr + m)", ratios[BENDING_AND_BUCKLING])
    return ratios


def _epsilon(member: Member) -> float:
    return epsilon(member, member.yield_strength or 1e-9)


def bending_stress(rule: Rule, member: Member, demand: Demand, axis: str, critical: Array, say: Working) -> Array:
    """At the farthest fibre, and amplified by the compression."""
    pressed = [wall for wall in walls_of(member.section) if not wall.is_internal or wall.is_upright != (axis == Y)]
    kept = min((kept_in_compression(wall, _epsilon(member)) for wall in pressed), default=1.0)
    kept *= kept_of_tube(member, _epsilon(member))[1]
    modulus = kept * member.section.figures.moduli(axis == Y)[0] or np.nan
    growth = amplified(rule.safety_factor * demand.thrust, critical)
    stress = demand.moment(axis) * growth / modulus
    say("", f"W{axis}", modulus, "mm³")
    say("", f"σ{axis} = M{axis} / (W{axis}·max(1 − S·N / Ncr,{axis}; 0.05))", stress, "MPa")
    return stress


def lateral_torsional_buckling(member: Member, demand: Demand, say: Working) -> Array:
    """M / Mcr, summed over the axes about which it can tip."""
    used = np.zeros(len(demand.thrust))
    for axis in AXES:
        if demand.moment(axis).any() and can_tip(member.section, axis):
            used += demand.moment(axis) / critical_moment(member, demand, axis, say, "")
    return used


CODE = Code(EULER, check, only_a_tie=lambda member: THIN_WALLED * is_too_thin(member))
