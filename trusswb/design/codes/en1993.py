"""Steel by EN 1993-1-1, with EN 1993-1-5 for slender walls and EN 1993-1-8 for the net section of angles."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ..materials import STEEL
from ..sections.section import (
    ANGLE,
    CHANNEL,
    DOUBLE_ANGLE,
    FACE,
    HOT_FINISHED,
    I_SECTION,
    PLAIN,
    TEE,
    TUBES,
    VALUES,
    Section,
)
from .classes import bending_modulus, effective_area, epsilon, is_class_3_when_bent, is_too_thin
from .code import EUROPEAN, NOT_STEEL, THIN_WALLED, Code
from .elastic import (
    can_tip,
    critical_loads,
    critical_moment,
    euler_load,
    reduction,
    torsional_load,
    weakest_axis_load,
    with_eccentric_ends,
    with_shifted_centroid,
)
from .member import (
    AXES,
    BENDING,
    BENDING_AND_BUCKLING,
    BUCKLING,
    COMPRESSION,
    EUROCODE,
    IMPERFECTIONS,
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
from .shear import plastic_shear_area, shear_ratio, web_area, web_slenderness, with_shear


class Strut(NamedTuple):
    """Buckling about one axis."""

    slenderness: Array
    used: Array  # n = NEd / Nb,Rd


class Beam(NamedTuple):
    """Bending about one axis."""

    of_section: Array  # MEd / Mc,Rd
    of_member: Array  # m = MEd / Mb,Rd
    is_plastic: Array
    twists: bool


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    strength = strength_of(member)
    say("Table 3.1", "fy", strength, "MPa")
    ratios = {TENSION: demand.tension / tension_resistance(rule, member, strength, say)}
    say("6.2.3", "Nt / Nt,Rd", ratios[TENSION])
    if demand.is_only_pulled:
        return ratios

    area, shift = effective_area(member, epsilon(member, strength))
    say("1-5 4.4", "Aeff", area, "mm²")
    ratios[COMPRESSION] = demand.compression * rule.gamma_m0 / (area * strength)
    say("6.2.4", "Nc·γM0 / (Aeff·fy)", ratios[COMPRESSION])
    struts = flexural_buckling(rule, member, demand, area * strength, say)
    ratios[BUCKLING] = np.maximum(struts[Y].used, struts[Z].used)
    say("6.3.1.1", "max(ny; nz)", ratios[BUCKLING])

    demand = with_shifted_centroid(member.section, demand, shift, say)
    if member.ends.connection == ONE_BOLT:
        demand = with_eccentric_ends(member, demand, say)
    ratios[SHEAR] = shear(rule, member, demand, strength, say)
    if demand.is_bent.any():
        if area < member.section.figures.area:
            struts = struts_when_bent(rule, member, demand, strength, struts, say)
        beams = {axis: bending(rule, member, demand, strength, axis, say) for axis in AXES}
        pulled = demand.tension * rule.gamma_m0 / (member.section.figures.area * strength)
        axial = np.maximum(pulled, ratios[COMPRESSION])
        ratios[BENDING] = demand.where_bent(
            section_interaction(member.section, demand, axial, beams, ratios[SHEAR], say)
        )
        ratios[BENDING_AND_BUCKLING] = demand.where_bent(member_interaction(member.section, demand, struts, beams, say))
    return ratios


def shear(rule: Rule, member: Member, demand: Demand, strength: float, say: Working) -> Array:
    """6.2.6. A web above hw/tw = 72·ε/η buckles first, by EN 1993-1-5 table 5.1."""

    def area_of(axis: str) -> float:
        slenderness = web_slenderness(member.section, axis) / (86.4 * epsilon(member, strength))
        if slenderness <= 0.83 / 1.2:
            return plastic_shear_area(member.section, axis)
        return min(plastic_shear_area(member.section, axis), 0.83 / slenderness * web_area(member.section, axis))

    return shear_ratio(member.section, demand, area_of, strength / (3**0.5 * rule.gamma_m0), say, "6.2.6")


def strength_of(member: Member) -> float:
    """Table 3.1 to 80 mm. Beyond that, the steps of EN 10025-2 for S355, which are the largest."""
    thickness = member.section.thickest
    loss = 0 if thickness <= 40 else 20 if thickness <= 80 else 60 if thickness <= 150 else 80
    return max(member.yield_strength - loss, 0.7 * member.yield_strength)


def tension_resistance(rule: Rule, member: Member, strength: float, say: Working) -> float:
    """6.2.3: the lesser of the gross section at yield and the net section at rupture."""
    section, ends, unused = member.section, member.ends, 0.0
    if member.is_eccentric and ends.connection == SHORT_LEG:  # it counts as an equal angle of that leg
        unused = abs(section.height - section.width) * section.thickness
        say("1-8 4.13", "A", section.figures.area - unused, "mm²")
    resistance = (section.figures.area - unused) * strength / rule.gamma_m0
    if not (ends.holes or ends.net_area or ends.is_threaded):
        say("6.2.3", "Nt,Rd = A·fy / γM0", resistance, "N")
        return resistance
    say("6.2.3", "Npl,Rd = A·fy / γM0", resistance, "N")
    resistance = min(resistance, rupture_resistance(rule, member, member.net_area() - unused, strength, say))
    say("6.2.3", "Nt,Rd = min(Npl,Rd; Nu,Rd)", resistance, "N")
    return resistance


def rupture_resistance(rule: Rule, member: Member, net_area: float, strength: float, say: Working) -> float:
    """6.2.3, and EN 1993-1-8 3.10.3 for an angle that is bolted through one leg."""
    ends, ultimate = member.ends, member.tensile_strength or strength
    say("6.2.3", "fu", ultimate, "MPa")
    is_bolted_angle = member.is_joined_by_a_leg and ends.holes
    if (
        is_bolted_angle and member.is_eccentric and ends.connection == ONE_BOLT
    ):  # at the least edge distance, e2 = 1.2·d0
        resistance = 1.4 * ends.hole_diameter * member.section.thickness * ultimate / rule.gamma_m2
        say("1-8 3.10.3", "d0", ends.hole_diameter, "mm")
        say("1-8 3.10.3", "Nu,Rd = 2·(1.2·d0 − d0/2)·t·fu / γM2", resistance, "N")
        return resistance
    clause, share = "6.2.3", 0.9
    if is_bolted_angle:
        clause = "1-8 3.10.3"
        share = float(np.interp(ends.pitch / ends.hole_diameter, [2.5, 5], [0.4 if ends.bolts < 3 else 0.5, 0.7]))
    resistance = share * net_area * ultimate / rule.gamma_m2
    say(clause, "Anet", net_area, "mm²")
    say(clause, f"Nu,Rd = {share:.4g}·Anet·fu / γM2", resistance, "N")
    return resistance


def buckling_curves(member: Member) -> tuple[str, str]:
    """By table 6.2, about y and about z; the lowest for a shape that is not known."""
    section = member.section
    if member.curve:
        return member.curve, member.curve
    if section.shape == I_SECTION:
        deep, flange = section.height > 1.2 * section.width, section.flange_thickness
        if not (section.name or section.root_radius):  # it may be welded
            return ("b", "c") if flange <= 40 else ("c", "d")
        return ("a", "b") if deep and flange <= 40 else ("b", "c") if flange <= 100 else ("d", "d")
    if section.shape in TUBES and section.finish == HOT_FINISHED:
        return "a", "a"
    curve = {ANGLE: "b", VALUES: "d", FACE: "d"}.get(section.single.shape, "c")
    return curve, curve


def slenderness_of(member: Member, demand: Demand, squash: float, say: Working) -> dict[str, Array]:
    """6.3.1.2 and 6.3.1.4, by axis. Twisting counts with z."""
    loads = critical_loads(member, demand, say, "6.3.1.2")
    twisting = torsional_load(member, demand, say, "6.3.1.4")
    if np.isfinite(twisting).any():
        loads[Z] = np.minimum(loads[Z], twisting)
        say("6.3.1.4", "Ncr,z", loads[Z], "N")
    slenderness = {axis: np.sqrt(squash / load) for axis, load in loads.items()}
    for axis in AXES:
        say("6.3.1.2", f"λ{axis} = √(Aeff·fy / Ncr,{axis})", slenderness[axis])
    return slenderness


def web_angle_slenderness(
    member: Member, demand: Demand, squash: float, own: dict[str, Array], say: Working
) -> dict[str, Array]:
    """BB.1.2. Never less than with pinned ends, since the fixity that would allow it is not known."""
    sideways = np.sqrt(squash / euler_load(member.modulus, member.section.figures.across, demand.length_across))
    weakest = np.sqrt(squash / weakest_axis_load(member, demand, member.modulus))
    about_y = np.maximum(own[Y], 0.5 + 0.7 * own[Y])
    about_z = np.maximum.reduce([own[Z], 0.35 + 0.7 * weakest, 0.5 + 0.7 * sideways])
    say("BB.1.2", "λv", weakest)
    say("BB.1.2", "λs", sideways)
    say("BB.1.2", "λy = max(λy; 0.5 + 0.7·λy)", about_y)
    say("BB.1.2", "λz = max(λz; 0.35 + 0.7·λv; 0.5 + 0.7·λs)", about_z)
    return {Y: about_y, Z: about_z}


def flexural_buckling(rule: Rule, member: Member, demand: Demand, squash: float, say: Working) -> dict[str, Strut]:
    """6.3.1.1, by axis."""
    slenderness = slenderness_of(member, demand, squash, say)
    if member.is_eccentric and member.ends.connection != ONE_BOLT:
        slenderness = web_angle_slenderness(member, demand, squash, slenderness, say)
    struts = {}
    for axis, curve in zip(AXES, buckling_curves(member), strict=True):
        factor = reduction(slenderness[axis], IMPERFECTIONS[curve])
        resistance = factor * squash / rule.gamma_m1
        struts[axis] = Strut(slenderness[axis], demand.thrust / resistance)
        say(f"6.3.1.2, curve {curve}", f"χ{axis}", factor)
        say("6.3.1.1", f"Nb,{axis},Rd = χ{axis}·Aeff·fy / γM1", resistance, "N")
        say("6.3.1.1", f"n{axis} = N / Nb,{axis},Rd", struts[axis].used)
    return struts


def struts_when_bent(
    rule: Rule, member: Member, demand: Demand, strength: float, struts: dict[str, Strut], say: Working
) -> dict[str, Strut]:
    """Table 6.7 takes the whole area where bending brings a slender web into class 3. Buckling alone keeps Aeff."""
    area = member.section.figures.area
    is_whole = is_class_3_when_bent(member, epsilon(member, strength), demand.thrust, demand.moment_along)
    if not is_whole.any():
        return struts
    said = say if is_whole[0] else SILENT
    said("Table 5.2", "Aeff = A", area, "mm²")
    whole = flexural_buckling(rule, member, demand, area * strength, said)
    return {axis: Strut(*np.where(is_whole, whole[axis], struts[axis])) for axis in AXES}


def bending(rule: Rule, member: Member, demand: Demand, strength: float, axis: str, say: Working) -> Beam:
    """6.2.5 and 6.3.2.1."""
    section, moment = member.section, demand.moment(axis)
    modulus = bending_modulus(member, epsilon(member, strength), axis, demand.thrust / strength)
    resistance = np.where(modulus.value > 0, modulus.value, np.nan) * strength
    tips = bool(moment.any()) and can_tip(section, axis)
    said = say if moment.any() else SILENT
    said("6.2.5", f"W{axis}", modulus.value, "mm³")
    said("6.2.5", f"M{axis},Rk = W{axis}·fy", resistance, "N·mm")
    tipping = lateral_torsional_reduction(member, demand, axis, resistance, say) if tips else 1.0
    of_section, of_member = moment * rule.gamma_m0 / resistance, moment * rule.gamma_m1 / (tipping * resistance)
    if moment.any():
        say("6.2.5", f"c{axis} = M{axis}·γM0 / M{axis},Rk", of_section)
        say("6.3.2.1", f"m{axis} = M{axis}·γM1 / " + (f"(χLT·M{axis},Rk)" if tips else f"M{axis},Rk"), of_member)
    else:
        say("6.2.5", f"c{axis}", 0.0)
        say("6.3.2.1", f"m{axis}", 0.0)
    return Beam(of_section, of_member, modulus.is_plastic, tips and section.shape not in TUBES)


def lateral_torsional_reduction(member: Member, demand: Demand, axis: str, resistance: Array, say: Working) -> Array:
    """χLT of 6.3.2.2."""
    section, curve = member.section, "d"
    if section.shape == I_SECTION and not member.is_stainless:
        is_rolled, is_deep = section.name or section.root_radius, section.height > 2 * section.width
        curve = ("ab" if is_rolled else "cd")[is_deep]
    critical = critical_moment(member, demand, axis, say, "6.3.2.2")
    slenderness = np.sqrt(resistance / critical)
    factor = np.where(demand.moment(axis) > 0.04 * critical, reduction(slenderness, IMPERFECTIONS[curve]), 1)
    say("6.3.2.2", f"λLT = √(M{axis},Rk / Mcr)", slenderness)
    say(f"6.3.2.2, curve {curve}", "χLT", factor)
    return factor


def section_interaction(
    section: Section, demand: Demand, axial: Array, beams: dict[str, Beam], sheared: Array, say: Working
) -> Array:
    """6.2.1 (7): the linear sum, which is safe in every class; and 6.2.10."""
    bent = beams[Y].of_section + beams[Z].of_section
    say("6.2.1 (7)", "n", axial)
    say("6.2.1 (7)", "n + cy + cz", axial + bent)
    return with_shear(section, demand, axial, bent, sheared, say, "6.2.10")


def interaction_factor(
    section: Section, demand: Demand, axis: str, strut: Strut, is_plastic: Array, say: Working
) -> Array:
    """kyy or kzz of annex B."""
    if axis == Z and section.shape == I_SECTION:
        plastic_growth, growth = np.minimum(2 * strut.slenderness - 0.6, 1.4), "min(2·λz − 0.6; 1.4)"
    else:
        plastic_growth, growth = np.minimum(strut.slenderness - 0.2, 0.8), f"min(λ{axis} − 0.2; 0.8)"
    elastic_growth = 0.6 * np.minimum(strut.slenderness, 1)
    equivalent_moment = np.where(
        demand.is_uniform, 0.95, demand.uniformity_along if axis == Y else demand.uniformity_across
    )
    factor = equivalent_moment * (1 + strut.used * np.where(is_plastic, plastic_growth, elastic_growth))
    growth = growth if np.ravel(is_plastic)[0] else f"0.6·min(λ{axis}; 1)"
    say("Table B.3", f"Cm{axis}", equivalent_moment)
    say("Table B.1", f"k{axis}{axis} = Cm{axis}·(1 + n{axis}·{growth})", factor)
    return factor


def member_interaction(
    section: Section, demand: Demand, struts: dict[str, Strut], beams: dict[str, Beam], say: Working
) -> Array:
    """6.3.3 is written for doubly symmetric sections. The others get its elastic factors, and kzy of at least 1."""
    is_symmetric = section.shape not in (CHANNEL, TEE, ANGLE, DOUBLE_ANGLE, *PLAIN)
    is_plastic = {axis: beams[axis].is_plastic & is_symmetric for axis in AXES}
    kyy, kzz = (interaction_factor(section, demand, axis, struts[axis], is_plastic[axis], say) for axis in AXES)
    kyz = np.where(is_plastic[Z], 0.6, 1) * kzz
    kzy = np.where(is_plastic[Y], 0.6, 0.8) * kyy
    of_kzy = "0.6·kyy" if np.ravel(is_plastic[Y])[0] else "0.8·kyy"
    if beams[Y].twists or beams[Z].twists or not is_symmetric:
        kzy, of_kzy = np.maximum(1, 0.8 * kyy), "max(1; 0.8·kyy)"
    my, mz = beams[Y].of_member, beams[Z].of_member
    about_y = struts[Y].used + kyy * my + kyz * mz
    about_z = struts[Z].used + kzy * my + kzz * mz
    say("Table B.1", "kyz = 0.6·kzz" if np.ravel(is_plastic[Z])[0] else "kyz = kzz", kyz)
    say("Annex B", f"kzy = {of_kzy}", kzy)
    say("6.3.3 (6.61)", "ny + kyy·my + kyz·mz", about_y)
    say("6.3.3 (6.62)", "nz + kzy·my + kzz·mz", about_z)
    return np.maximum.reduce([about_y, about_z, my, mz])


CODE = Code(
    EUROCODE,
    check,
    EUROPEAN,
    outside_scope=lambda member: NOT_STEEL * (member.family != STEEL),
    only_a_tie=lambda member: THIN_WALLED * is_too_thin(member),
)
