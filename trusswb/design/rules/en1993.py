"""Steel by EN 1993-1-1, with EN 1993-1-5 for slender walls and EN 1993-1-8 for the net section of angles."""

import numpy as np

from ...numerics.arrays import Array
from ..sections.section import ANGLE, CHANNEL, FACE, HOT_FINISHED, I_SECTION, PLAIN, TEE, TUBES, VALUES, Section
from .elastic import (
    bending_modulus,
    can_tip,
    critical_loads,
    critical_moment,
    effective_area,
    epsilon,
    euler_load,
    reduction,
    torsional_load,
    with_eccentricities,
)
from .member import (
    BENDING,
    BENDING_AND_BUCKLING,
    BUCKLING,
    COMPRESSION,
    IMPERFECTIONS,
    ONE_BOLT,
    SHORT_LEG,
    TENSION,
    Demand,
    Member,
    Ratios,
    Rule,
    Working,
)


def strength_of(member: Member) -> float:
    """Table 3.1 to 80 mm. Beyond that, the steps of EN 10025-2 for S355, which are the largest."""
    thickness = member.section.thickest
    loss = 0 if thickness <= 40 else 20 if thickness <= 80 else 60 if thickness <= 150 else 80
    return max(member.yield_strength - loss, 0.7 * member.yield_strength)


def buckling_curves(member: Member) -> tuple[str, str]:
    """By table 6.2, along and across the height; the lowest for a shape that is not known."""
    section = member.section
    if member.curve:
        return member.curve, member.curve
    if section.shape == I_SECTION:
        deep, flange = section.height > 1.2 * section.width, section.flange_thickness
        if not (section.name or section.root_radius):  # it may be welded
            return ("b", "c") if flange <= 40 else ("c", "d")
        return ("a", "b") if deep and flange <= 40 else ("b", "c") if flange <= 100 else ("d", "d")
    curve = (
        "a"
        if section.shape in TUBES and section.finish == HOT_FINISHED
        else {ANGLE: "b", VALUES: "d", FACE: "d"}.get(section.shape, "c")
    )
    return curve, curve


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    strength = say("Table 3.1", "fy", strength_of(member), "MPa")
    eps, gross = epsilon(member, strength), member.section.figures.area
    pulled = demand.tension / _tension_resistance(rule, member, strength, say)
    ratios = {TENSION: say("6.2.3", "NEd / Nt,Rd", pulled)}
    if not (demand.thrust.any() or demand.is_bent.any()):
        return ratios
    area, shift = effective_area(member, eps)
    squash = say("6.2.4", "Aeff·fy", say("1-5 4.4", "Aeff", area, "mm²") * strength, "N")
    ratios[COMPRESSION] = say("6.2.4", "NEd·γM0 / (Aeff·fy)", demand.compression * rule.gamma_m0 / squash)
    slenderness, shares = _buckling(rule, member, demand, squash, say)
    ratios[BUCKLING] = say("6.3.1.1", "NEd / Nb,Rd", np.maximum(*shares))
    demand = with_eccentricities(member, demand, shift, say)
    if demand.is_bent.any():
        axial = np.maximum(demand.tension * rule.gamma_m0 / (gross * strength), ratios[COMPRESSION])
        ratios |= _bending(rule, member, demand, strength, axial, slenderness, shares, say)
    return ratios


def _tension_resistance(rule: Rule, member: Member, strength: float, say: Working) -> float:
    ends, section, net = member.ends, member.section, member.net_area()
    gross = say("6.2.3", "Npl,Rd = A·fy / γM0", section.figures.area * strength / rule.gamma_m0, "N")
    ultimate, clause, share = (member.tensile_strength or strength) / rule.gamma_m2, "6.2.3", 0.9
    if member.is_eccentric and ends.connection == SHORT_LEG:  # it counts as an equal angle of that leg
        unused = abs(section.height - section.width) * section.thickness
        gross, net = (
            say("1-8 4.13", "Npl,Rd of the equal angle", gross - unused * strength / rule.gamma_m0, "N"),
            net - unused,
        )
    if not (ends.holes or ends.net_area or ends.is_threaded):
        return gross
    if member.is_eccentric and ends.holes and ends.connection == ONE_BOLT:
        # The bolt is taken to stand at the least edge distance, e2 = 1.2·d0.
        return min(
            gross,
            say(
                "1-8 3.10.3",
                "Nu,Rd = 2(e2 − d0/2)·t·fu / γM2",
                1.4 * ends.hole_diameter * section.thickness * ultimate,
                "N",
            ),
        )
    if member.is_eccentric and ends.holes:
        clause, share = (
            "1-8 3.10.3",
            float(np.interp(ends.pitch / ends.hole_diameter, [2.5, 5], [0.4 if ends.bolts < 3 else 0.5, 0.7])),
        )
    return min(
        gross,
        say(clause, f"Nu,Rd = {share:.3g}·Anet·fu / γM2", share * say(clause, "Anet", net, "mm²") * ultimate, "N"),
    )


def _buckling(
    rule: Rule, member: Member, demand: Demand, squash: float, say: Working
) -> tuple[list[Array], list[Array]]:
    """The slenderness, and NEd/Nb,Rd, along and across the height."""
    loads = list(critical_loads(member, demand, say, "6.3.1.2"))
    slenderness = [np.sqrt(squash / load) for load in loads]
    slenderness[1] = np.maximum(slenderness[1], np.sqrt(squash / torsional_load(member, demand, say, "6.3.1.4")))
    if member.is_eccentric and member.ends.connection != ONE_BOLT:
        # Never taken as less than with pinned ends, since the fixity that would allow it is not known.
        sideways = np.sqrt(squash / euler_load(member.modulus, member.section.figures.across, demand.length_across))
        weakest = np.sqrt(
            squash
            / euler_load(
                member.modulus, member.section.figures.least, np.minimum(demand.length_along, demand.length_across)
            )
        )
        slenderness[0] = np.maximum(slenderness[0], say("BB.1.2", "λeff,y = 0.50 + 0.7·λy", 0.5 + 0.7 * slenderness[0]))
        effective = np.maximum(say("BB.1.2", "λeff,v = 0.35 + 0.7·λv", 0.35 + 0.7 * weakest), 0.5 + 0.7 * sideways)
        slenderness[1] = np.maximum(slenderness[1], effective)
    shares = []
    for axis, curve, each in zip("yz", buckling_curves(member), slenderness, strict=True):
        say("6.3.1.2", f"λ{axis} = √(Aeff·fy / Ncr)", each)
        factor = say("6.3.1.2", f"χ{axis}, curve {curve}", reduction(each, IMPERFECTIONS[curve]))
        shares.append(
            demand.thrust / say("6.3.1.1", f"Nb,{axis},Rd = χ·Aeff·fy / γM1", factor * squash / rule.gamma_m1, "N")
        )
    return slenderness, shares


def _bending(
    rule: Rule,
    member: Member,
    demand: Demand,
    strength: float,
    axial: Array,
    slenderness: list[Array],
    shares: list[Array],
    say: Working,
) -> Ratios:
    """Annex B is written for doubly symmetric sections. The others get its elastic factors, with none below 1 for
    twisting.
    """
    section, used, tipped, factors = member.section, [], [], []
    is_symmetric, twists = section.shape not in (CHANNEL, TEE, ANGLE, *PLAIN), np.zeros(len(axial), bool)
    for axis, moment, own, share in zip(
        "yz", (demand.moment_along, demand.moment_across), slenderness, shares, strict=True
    ):
        modulus, is_plastic = bending_modulus(member, epsilon(member, strength), axis == "y", demand.thrust / strength)
        resistance = np.where(modulus > 0, modulus, np.nan) * strength
        said = say if moment.any() else Working()
        used.append(moment / said("6.2.5", f"M{axis},Rk = W·fy", resistance, "N·mm"))
        tipping = np.ones(len(axial))
        if moment.any() and can_tip(section, axis == "y"):
            critical = critical_moment(member, demand, axis == "y", say, "6.3.2.2")
            tipping = reduction(np.sqrt(resistance / critical), IMPERFECTIONS[_tipping_curve(section)])
            tipping = say("6.3.2.2", "χLT", np.where(moment > 0.04 * critical, tipping, 1))
            twists |= section.shape not in TUBES
        tipped.append(rule.gamma_m1 * used[-1] / tipping)
        growth = (
            np.minimum(2 * own - 0.6, 1.4) if (axis, section.shape) == ("z", I_SECTION) else np.minimum(own - 0.2, 0.8)
        )
        is_plastic = is_plastic & is_symmetric
        factor = np.where(demand.is_uniform, 0.95, 1) * (
            1 + share * np.where(is_plastic, growth, 0.6 * np.minimum(own, 1))
        )
        factors.append((said("Annex B", f"k{axis}{axis}", factor), is_plastic))
    (kyy, plastic_y), (kzz, plastic_z) = factors
    kzy = np.where(twists | (not is_symmetric), np.maximum(1, 0.8 * kyy), np.where(plastic_y, 0.6, 0.8) * kyy)
    about_y = say(
        "6.3.3 (6.61)",
        "ny + kyy·my + kyz·mz",
        shares[0] + kyy * tipped[0] + np.where(plastic_z, 0.6, 1) * kzz * tipped[1],
    )
    about_z = say("6.3.3 (6.62)", "nz + kzy·my + kzz·mz", shares[1] + kzy * tipped[0] + kzz * tipped[1])
    cross_section = say("6.2.1 (7)", "N/NRd + My/My,Rd + Mz/Mz,Rd", axial + rule.gamma_m0 * (used[0] + used[1]))
    alone = say("6.3.2.1", "MEd / Mb,Rd", np.maximum(*tipped))
    return {
        BENDING: cross_section * demand.is_bent,
        BENDING_AND_BUCKLING: np.maximum(np.maximum(about_y, about_z), alone) * demand.is_bent,
    }


def _tipping_curve(section: Section) -> str:
    if section.shape != I_SECTION:
        return "d"
    return ("ab" if section.name or section.root_radius else "cd")[section.height > 2 * section.width]
