"""The nominal moment of each shape, by chapter F of AISC 360-16."""

from math import pi, sqrt

import numpy as np

from ...numerics.arrays import Array
from ..sections.section import ANGLE, DOUBLE_ANGLE, I_SECTION, ROUND_TUBE, TEE
from ..sections.walls import Wall, walls_of
from .aisc_angles import about_a_leg, leg_buckling, tipping
from .elastic import SHEAR_MODULUS, can_tip, critical_moment, tipping_length
from .member import SILENT, Demand, Member, Working, Y, Z

# Table B4.1b: λp and λr over √(E/Fy), of a wall in bending and of one in compression.
BENT = {"web": (3.76, 5.70), "box": (2.42, 5.70), "outstand": (0.38, 1.0), "stem": (0.84, 1.52), "leg": (0.54, 0.91)}
PRESSED = BENT | {"web": (1.12, 1.49), "box": (1.12, 1.40)}


def nominal_moment(member: Member, demand: Demand, axis: str, say: Working) -> tuple[Array, str]:
    """Mn, and its clause. Where the sense of the moment matters, it is what the largest moment may reach."""
    section = member.section
    if section.shape in (TEE, DOUBLE_ANGLE) and axis == Y:
        return _either_way(member, demand, *_of_a_tee(member, demand, say)), "F9"
    if section.shape == ANGLE:
        pulled, pushed = about_a_leg(member, demand, axis, _tip_modulus(member), say)
        return _either_way(member, demand, pulled, pushed) if axis == Y else pushed, "F10"
    nominal = np.full(len(demand.thrust), local_buckling_moment(member, axis))
    say("B4.1", f"Mp,{axis}", plastic_moment(member, axis), "N·mm")
    say("B4.1", f"Mloc,{axis}", nominal, "N·mm")
    if can_tip(section, axis):
        nominal = np.minimum(nominal, unbraced := lateral_torsional_moment(member, demand, axis))
        say("F1", "Cb", demand.aisc_gradient if axis == Y else 1.0)
        say("F2.2", "Mltb", unbraced, "N·mm")
    return (
        nominal,
        "F8" if section.shape == ROUND_TUBE else "F7" if section.wall and not section.flange_thickness else "F",
    )


def _either_way(member: Member, demand: Demand, tip_pulled: Array, tip_pushed: Array) -> Array:
    """The tip is that of the stem or of the upright leg, and lies far from the centroid."""
    is_tip_below = member.section.single.figures.centroid[1] > member.section.height / 2
    pulling, pushing = (demand.top_pushed, demand.bottom_pushed)[:: 1 if is_tip_below else -1]
    return 1 / np.maximum(np.maximum(pulling / tip_pulled, pushing / tip_pushed), 1e-300)


def _tip_modulus(member: Member) -> float:
    height, level = member.section.height, member.section.single.figures.centroid[1]
    return member.section.figures.along / max(level, height - level)


def _plastic_modulus_of_a_tee(member: Member) -> float:
    """Without its fillets, from thin strips."""
    section, count = member.section, 2 if member.section.shape == DOUBLE_ANGLE else 1
    depths = (np.arange(400) + 0.5) / 400 * section.height
    widths = count * np.where(
        depths < (section.flange_thickness or section.thickness), section.width, section.thickness
    )
    halving = depths[np.searchsorted(widths.cumsum(), widths.sum() / 2)]
    return float(widths @ np.abs(depths - halving) * section.height / 400)


def _of_a_tee(member: Member, demand: Demand, say: Working) -> tuple[Array, Array]:
    """F9, with its stem pulled and pushed."""
    section, figures, fy, modulus = member.section, member.section.figures, member.yield_strength, member.modulus
    depth, length, root = section.height, demand.length_across, sqrt(modulus / fy)
    at_tip = _tip_modulus(member)
    at_flange, first_yield = figures.along / (depth - figures.along / at_tip), fy * at_tip
    full = min(fy * _plastic_modulus_of_a_tee(member), 1.6 * first_yield)
    twist, skew = sqrt(figures.across * figures.torsion), 2.3 * depth / length * sqrt(figures.across / figures.torsion)
    pulled, pushed = (1.95 * modulus / length * twist * (sign * skew + np.hypot(1, skew)) for sign in (1, -1))
    plastic_to = 1.76 * sqrt(figures.across / figures.area) * root  # Lp
    elastic_from = 1.95 * root**2 * twist / at_tip * sqrt(2.36 * depth * at_tip / (root**2 * figures.torsion) + 1)  # Lr
    pulled = np.where(length < elastic_from, np.interp(length, [plastic_to, elastic_from], [full, first_yield]), pulled)

    stem = depth / section.thickness / root
    if section.shape == TEE:
        flange = section.width / (2 * section.flange_thickness) / root
        of_flange = float(np.interp(flange, [0.38, 1], [full, 0.7 * fy * at_flange])) / max(flange, 1) ** 2
        of_stem = first_yield * (1.52 / stem**2 if stem > 1.52 else 1.43 - 0.515 * stem)
    else:
        of_flange, of_stem = (
            leg_buckling(fy * at_flange, section.width / section.thickness / root),
            leg_buckling(first_yield, stem),
        )
        pushed = tipping(first_yield, pushed)
    found = np.minimum(pulled, min(full, of_flange)), np.minimum(pushed, min(first_yield, of_stem))
    say("F9.1", "Myield", first_yield, "N·mm")
    say("F9.2, F9.3", "Mn,t", found[0], "N·mm")
    say("F9.2, F9.4", "Mn,c", found[1], "N·mm")
    return found


def _slender_flange(member: Member, wall: Wall, axis: str) -> float:
    """Fy·Se of F7.2 (c). The area that is lost is taken from both flanges, as in Design Example F.8B."""
    section, root = member.section, sqrt(member.modulus / member.yield_strength)
    depth, inertia = (section.height, section.figures.along) if axis == Y else (section.width, section.figures.across)
    kept = min(1.92 * wall.thickness * root * (1 - 0.38 * wall.thickness / wall.full_width * root), wall.full_width)
    lost = 2 * (wall.full_width - kept) * wall.thickness * ((depth - wall.thickness) / 2) ** 2
    return member.yield_strength * (inertia - lost) / (depth / 2)


def plastic_moment(member: Member, axis: str) -> float:
    elastic, plastic = member.section.figures.moduli(axis == Y)
    return member.yield_strength * min(plastic, 1.6 * elastic) or np.nan


def local_buckling_moment(member: Member, axis: str) -> float:
    """Mn of F8 for a round tube; for flat walls as F3 has it, applied to every shape."""
    section, fy, modulus = member.section, member.yield_strength, member.modulus
    elastic, full = section.figures.moduli(axis == Y)[0] or np.nan, plastic_moment(member, axis)
    if section.shape == ROUND_TUBE and (ratio := section.diameter / section.wall) > 0.07 * modulus / fy:
        stress = 0.021 * modulus / ratio + fy if ratio <= 0.31 * modulus / fy else 0.33 * modulus / ratio
        return min(full, elastic * stress)
    moment = full
    for wall in walls_of(section):
        if axis == Z and section.shape == I_SECTION and wall.is_internal:  # the web lies on the weak axis
            continue
        compact, slender = (BENT if wall.is_upright == (axis == Y) else PRESSED)[wall.kind]
        ratio = wall.full_width / wall.thickness / sqrt(modulus / fy)
        if wall.kind == "box" and wall.is_upright != (axis == Y) and ratio > slender:
            moment = min(moment, _slender_flange(member, wall, axis))
            continue
        noncompact = np.interp(ratio, [compact, slender], [full, fy * elastic * (1 if wall.kind == "box" else 0.7)])
        beyond = min(slender / ratio, 1) ** (1 if wall.is_internal else 2)
        moment = min(moment, float(noncompact * beyond))
    return moment


def lateral_torsional_moment(member: Member, demand: Demand, axis: str) -> Array:
    """Mn of F2, applied to every shape."""
    section, figures, fy, modulus = member.section, member.section.figures, member.yield_strength, member.modulus
    length, onset = tipping_length(demand, axis), 0.7 * fy * figures.moduli(axis == Y)[0]
    rigidity = pi**2 * modulus * figures.least
    twist, warp = rigidity * SHEAR_MODULUS * modulus * figures.torsion, rigidity * pi**2 * modulus * figures.warping
    elastic_from = sqrt((twist + sqrt(twist**2 + 4 * warp * onset**2)) / (2 * onset**2))  # Lr
    plastic_to = min(1.76 * sqrt(figures.least / figures.area * modulus / fy), elastic_from)  # Lp
    critical = np.sqrt(twist / length**2 + warp / length**4)
    if section.shape in (TEE, DOUBLE_ANGLE):
        critical = np.minimum(critical, critical_moment(member, demand, axis, SILENT, ""))
    nominal = np.minimum(critical, np.interp(length, [plastic_to, elastic_from], [plastic_moment(member, axis), onset]))
    return nominal * (demand.aisc_gradient if axis == Y and section.shape not in (TEE, DOUBLE_ANGLE) else 1)
