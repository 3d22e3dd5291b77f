"""Elastic critical loads, and the effective widths of EN 1993-1-5, which several rules share."""

from math import pi, sqrt

import numpy as np

from ...numerics.arrays import Array
from ..materials import STEEL
from ..sections.section import ANGLE, CHANNEL, I_SECTION, ROUND_TUBE, TEE, Section
from ..sections.walls import Wall, walls_of
from .member import ONE_BOLT, Demand, Member, Working

SHEAR_MODULUS = 81 / 210  # of E


def euler_load(modulus: float, inertia: float, length: Array) -> Array:
    return pi**2 * modulus * (inertia or np.nan) / length**2


def critical_loads(
    member: Member, demand: Demand, say: Working, clause: str, modulus: float = 0.0
) -> tuple[Array, Array]:
    """Along the height and across it. The second is about the weakest axis of an angle."""
    figures, modulus = member.section.figures, modulus or member.modulus
    along = say(clause, "Ncr,y = π²·E·Iy / Ly²", euler_load(modulus, figures.along, demand.length_along), "N")
    across = say(clause, "Ncr,z = π²·E·Iz / Lz²", euler_load(modulus, figures.across, demand.length_across), "N")
    if member.section.shape != ANGLE:
        return along, across
    weakest = euler_load(modulus, figures.least, np.minimum(demand.length_along, demand.length_across))
    return along, np.minimum(across, say(clause, "Ncr,v = π²·E·Iv / L²", weakest, "N"))


def torsional_load(member: Member, demand: Demand, say: Working, clause: str) -> Array:
    """Twisting couples with buckling square to the axis of symmetry. Closed and solid sections do not twist first."""
    figures, shape = member.section.figures, member.section.shape
    if shape not in (I_SECTION, CHANNEL, TEE, ANGLE):
        return np.full(len(demand.thrust), np.inf)
    polar = (figures.along + figures.across) / figures.area + figures.shear_offset**2
    length = np.maximum(demand.length_along, demand.length_across) if shape != I_SECTION else demand.length_across
    twisting = member.modulus * (SHEAR_MODULUS * figures.torsion + pi**2 * figures.warping / length**2) / polar
    say(clause, "Ncr,T = (G·It + π²·E·Iw / L²) / i0²", twisting, "N")
    if shape == I_SECTION:
        return twisting
    inertia, length = {CHANNEL: (figures.along, demand.length_along), TEE: (figures.across, demand.length_across)}.get(
        shape, (figures.greatest, length)
    )
    bending, coupling = euler_load(member.modulus, inertia, length), 1 - figures.shear_offset**2 / polar
    total = bending + twisting
    both = 2 * bending * twisting / (total + np.sqrt(np.maximum(total**2 - 4 * coupling * bending * twisting, 0)))
    return say(clause, "Ncr,TF: lesser root of (N − Ncr)(N − Ncr,T) = N²·y0²/i0²", both, "N")


def can_tip(section: Section, along: bool) -> bool:
    """Whether bending in that direction can buckle it sideways: only about the stiffer axis, and never a square
    or round one.
    """
    figures = section.figures
    bent, other = (figures.along, figures.across) if along else (figures.across, figures.along)
    return section.shape == ANGLE or (bool(figures.torsion) and bent > 1.05 * other)


def critical_moment(member: Member, demand: Demand, along: bool, say: Working, clause: str) -> Array:
    """With fork ends, and the load on the far edge of the section."""
    section, figures = member.section, member.section.figures
    length, span = (demand.length_across, demand.length_along)[:: 1 if along else -1]
    sideways = euler_load(member.modulus, figures.least, length)
    height = 0.454 * (section.height if along else section.width) / 2
    spread = figures.warping / figures.least + SHEAR_MODULUS * member.modulus * figures.torsion / sideways
    shape = np.where(demand.is_uniform & (length == span), 1.127, 1.0)
    height += figures.shear_offset * (section.shape in (TEE, ANGLE))  # as if the free edge were in compression
    return say(
        clause,
        "Mcr = C1·Pz·(√(Iw/Iz + G·It/Pz + z²) − z)",
        shape * sideways * (np.sqrt(spread + height**2) - height),
        "N·mm",
    )


def reduction(slenderness: Array, imperfection: float, plateau: float = 0.2) -> Array:
    """χ of the Eurocodes.

    >>> [round(float(reduction(np.array(1.0), alpha)), 4) for alpha in (0.21, 0.34, 0.49)]
    [0.6656, 0.597, 0.5399]
    """
    phi = (1 + imperfection * (slenderness - plateau) + slenderness**2) / 2
    return np.minimum(1 / (phi + np.sqrt(np.maximum(phi**2 - slenderness**2, 0))), 1)


def epsilon(member: Member, strength: float) -> float:
    return sqrt(235 / strength * member.modulus / 210e3) if member.family != STEEL else sqrt(235 / strength)


def width_factor(wall: Wall, eps: float, buckling_factor: float = 0.0) -> float:
    """ρ of EN 1993-1-5 4.4. Class 3 walls keep their whole width."""
    ratio = wall.width / wall.thickness / eps
    if not buckling_factor and ratio <= {"web": 42, "box": 42, "leg": 11.5}.get(wall.kind, 14):
        return 1.0
    slenderness = ratio / (28.4 * sqrt(buckling_factor or (4 if wall.is_internal else 0.43)))
    offset = 0.11 if buckling_factor else 0.22 if wall.is_internal else 0.188
    return min((slenderness - offset) / slenderness**2, 1) if slenderness > 0.6 else 1.0


def effective_area(member: Member, eps: float) -> tuple[float, float]:
    """In uniform compression, and how far that shifts the centroid."""
    losses = [
        (wall.number * (1 - width_factor(wall, eps)) * wall.width * wall.thickness, wall.arm)
        for wall in walls_of(member.section)
    ]
    area = member.section.figures.area - sum(lost for lost, _ in losses)
    return area, abs(sum(lost * arm for lost, arm in losses)) / area


def bending_modulus(member: Member, eps: float, along: bool, squash: Array) -> tuple[Array, Array]:
    """The modulus by the class of the section, and whether it is the plastic one. `squash` is N/fy, in compression."""
    section, figures = member.section, member.section.figures
    elastic, plastic = (
        (figures.elastic_along, figures.plastic_along) if along else (figures.elastic_across, figures.plastic_across)
    )
    compact = np.full(len(squash), section.shape != ROUND_TUBE or section.diameter / section.wall <= 70 * eps**2)
    factor = 1.0
    for wall in walls_of(section):
        ratio = wall.width / wall.thickness / eps
        if wall.is_internal and wall.is_upright == along:
            pressed = np.minimum(0.5 + squash / (2 * wall.number * wall.width * wall.thickness), 1)
            compact &= ratio <= 456 / (13 * pressed - 1)
            factor = min(factor, width_factor(wall, eps, 23.9) if ratio > 124 else 1)
        elif along or section.shape != I_SECTION or not wall.is_internal:  # the web of an I lies on its weak axis
            compact &= ratio <= (38 if wall.is_internal else 10)
            factor = min(factor, width_factor(wall, eps))
    compact &= plastic > elastic
    return np.where(compact, plastic, factor * elastic), compact


def with_eccentricities(member: Member, demand: Demand, shift: float, say: Working) -> Demand:
    """The moments of an axial force that misses the centroid: by lost area, or by a single bolt in an angle."""
    along, across, section = demand.moment_along, demand.moment_across, member.section
    if shift:
        moment = say("6.2.9.3", "ΔM = N·eN", demand.thrust * shift, "N·mm")
        along, across = (along + moment, across) if section.shape == TEE else (along, across + moment)
    if member.is_eccentric and member.ends.connection == ONE_BOLT:
        moment = say("BB.1.2", "ΔM = N·e", demand.thrust * min(section.figures.centroid), "N·mm")
        along, across = (along, across + moment) if section.height >= section.width else (along + moment, across)
    return demand._replace(moment_along=along, moment_across=across)


def is_thin_round_tube(member: Member) -> bool:
    """Class 4, which EN 1993-1-5 does not cover."""
    section = member.section
    return (
        section.shape == ROUND_TUBE
        and section.diameter / section.wall > 90 * epsilon(member, member.yield_strength) ** 2
    )


def amplified(thrust: Array, critical: Array) -> Array:
    """1/(1 − N/Ncr), kept finite: past Ncr the bar fails in buckling anyway."""
    return 1 / np.maximum(1 - np.where(thrust > 0, thrust / critical, 0), 0.05)
