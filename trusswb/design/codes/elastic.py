"""Elastic critical loads and moments, and what else several rules share."""

from math import pi

import numpy as np

from ...numerics.arrays import Array
from ...text import tr
from ..moment_shape import EVEN_LOAD, MomentShape
from ..sections.section import ANGLE, CHANNEL, DOUBLE_ANGLE, DOUBLE_CHANNEL, I_SECTION, TEE, Section
from .member import Demand, Member, Working, Y, Z

SHEAR_MODULUS = 81 / 210  # of E


def euler_load(modulus: float, inertia: float, length: Array) -> Array:
    return pi**2 * modulus * (inertia or np.nan) / length**2


def weakest_axis_load(member: Member, demand: Demand, modulus: float) -> Array:
    """About the v axis of an angle, which either brace holds."""
    return euler_load(modulus, member.section.figures.least, np.minimum(demand.length_along, demand.length_across))


def critical_loads(member: Member, demand: Demand, say: Working, clause: str, modulus: float = 0.0) -> dict[str, Array]:
    """By axis. For an angle, z stands for its weakest axis if that is less."""
    figures, symbol, modulus = member.section.figures, "E0,05" if modulus else "E", modulus or member.modulus
    about_y = euler_load(modulus, figures.along, demand.length_along)
    about_z = euler_load(modulus, figures.across, demand.length_across)
    say(clause, f"Ncr,y = π²·{symbol}·Iy / Ly²", about_y, "N")
    if member.section.shape == ANGLE:
        about_z = np.minimum(about_z, weakest_axis_load(member, demand, modulus))
        say(clause, f"Ncr,z = π²·{symbol}·min(Iz / Lz²; Iv / min(Ly; Lz)²)", about_z, "N")
    else:
        say(clause, f"Ncr,z = π²·{symbol}·Iz / Lz²", about_z, "N")
    return {Y: about_y, Z: about_z}


def torsional_load(member: Member, demand: Demand, say: Working, clause: str) -> Array:
    """Twisting couples with buckling square to the axis of symmetry. Closed and solid sections do not twist first."""
    figures = member.section.figures
    shape = {DOUBLE_ANGLE: TEE, DOUBLE_CHANNEL: I_SECTION}.get(member.section.shape, member.section.shape)
    if shape not in (I_SECTION, CHANNEL, TEE, ANGLE):
        return np.full(len(demand.thrust), np.inf)
    polar = (figures.along + figures.across) / figures.area + figures.shear_offset**2
    length = demand.length_across if shape == I_SECTION else np.maximum(demand.length_along, demand.length_across)
    twisting = member.modulus * (SHEAR_MODULUS * figures.torsion + pi**2 * figures.warping / length**2) / polar
    say(clause, "i0", polar**0.5, "mm")
    say(clause, "LT", length, "mm")
    say(clause, "Ncr,T = (G·It + π²·E·Iw / LT²) / i0²", twisting, "N")
    if shape == I_SECTION:
        return twisting

    if shape == CHANNEL:
        bending = euler_load(member.modulus, figures.along, demand.length_along)
    elif shape == TEE:
        bending = euler_load(member.modulus, figures.across, demand.length_across)
    else:
        bending = euler_load(member.modulus, figures.greatest, length)
    coupling, total = 1 - figures.shear_offset**2 / polar, bending + twisting
    both = 2 * bending * twisting / (total + np.sqrt(np.maximum(total**2 - 4 * coupling * bending * twisting, 0)))
    say(clause, "Ncr,s", bending, "N")
    say(clause, "H", coupling)
    say(clause, "Ncr,TF = 2·Ncr,s·Ncr,T / (Ncr,s + Ncr,T + √((Ncr,s + Ncr,T)² − 4·H·Ncr,s·Ncr,T))", both, "N")
    return both


def can_tip(section: Section, axis: str) -> bool:
    """Whether bending about that axis can buckle it sideways: only about the stiffer one, and never a square."""
    figures = section.figures
    bent, other = (figures.along, figures.across) if axis == Y else (figures.across, figures.along)
    return section.shape == ANGLE or (bool(figures.torsion) and bent > 1.05 * other)


def tipping_length(demand: Demand, axis: str) -> Array:
    """Between the points that hold it square to its bending."""
    return demand.length_across if axis == Y else demand.length_along


def critical_moment(member: Member, demand: Demand, axis: str, say: Working, clause: str) -> Array:
    """With fork ends, and the load on the far edge of the section."""
    section, figures = member.section, member.section.figures
    length = tipping_length(demand, axis)
    sideways = euler_load(member.modulus, figures.least, length)
    shape, leverage = (demand.gradient, demand.leverage) if axis == Y else MomentShape.unknown(len(length))[:2]
    height = leverage * (section.height if axis == Y else section.width) / 2
    if section.shape in (TEE, ANGLE, DOUBLE_ANGLE):  # as if the free edge were in compression
        height, shape = height + figures.shear_offset, np.minimum(shape, EVEN_LOAD[0])
    spread = figures.warping / figures.least + SHEAR_MODULUS * member.modulus * figures.torsion / sideways
    moment = shape * sideways * (np.sqrt(spread + height**2) - height)
    say(clause, "C1", shape)
    say(clause, "Pz", sideways, "N")
    say(clause, "zg", height, "mm")
    say(clause, "Mcr = C1·Pz·(√(Iw / Iv + G·It / Pz + zg²) − zg)", moment, "N·mm")
    return moment


def reduction(slenderness: Array, imperfection: float, plateau: float = 0.2) -> Array:
    """χ of the Eurocodes.

    >>> [round(float(reduction(np.array(1.0), alpha)), 4) for alpha in (0.21, 0.34, 0.49)]
    [0.6656, 0.597, 0.5399]
    """
    phi = (1 + imperfection * (slenderness - plateau) + slenderness**2) / 2
    return np.minimum(1 / (phi + np.sqrt(np.maximum(phi**2 - slenderness**2, 0))), 1)


def with_shifted_centroid(section: Section, demand: Demand, shift: float, say: Working) -> Demand:
    """Where slender walls lose area on one side, the axial force misses the centroid of what is left."""
    if not shift:
        return demand
    say("6.2.9.3", "eN", shift, "mm")
    return _with_moment(demand, Y if section.shape == TEE else Z, demand.thrust * shift, "N·eN", say, "6.2.9.3")


def with_eccentric_ends(member: Member, demand: Demand, say: Working) -> Demand:
    """A single angle is pushed through one leg, beside its centroid."""
    if not member.is_eccentric:
        return demand
    section = member.section
    offset = min(section.figures.centroid)
    say("BB.1.2", "e", offset, "mm")
    return _with_moment(
        demand, Z if section.height >= section.width else Y, demand.thrust * offset, "N·e", say, "BB.1.2"
    )


def _with_moment(demand: Demand, axis: str, added: Array, formula: str, say: Working, clause: str) -> Demand:
    moment, either = demand.moment(axis) + added, np.ones(len(added))
    demand = demand._replace(
        top_pushed=np.where(added > 0, either, demand.top_pushed),
        bottom_pushed=np.where(added > 0, either, demand.bottom_pushed),
    )
    say(clause, f"M{axis} = M{axis} + {formula}", moment, "N·mm")
    return demand._replace(moment_along=moment) if axis == Y else demand._replace(moment_across=moment)


def amplified(thrust: Array, critical: Array) -> Array:
    """1/(1 − N/Ncr), kept finite: past Ncr the bar fails in buckling anyway."""
    return 1 / np.maximum(1 - np.where(thrust > 0, thrust / critical, 0), 0.05)


def flattened(member: Member, demand: Demand, say: Working) -> Demand:
    """Tension straightens a bent bar: M = (w·L²/8)·2·(1 − sech u)/u², with u = (L/2)·√(N/EI).

    >>> round(float(_flattening(np.array(1.0))), 4), round(float(_flattening(np.array(100.0))), 6)
    (0.7039, 0.0002)
    """
    if not (demand.tautness.any() and demand.is_bent.any() and member.section.figures.least):
        return demand
    moments, figures = {}, member.section.figures
    for axis, inertia in ((Y, figures.along), (Z, figures.across)):
        factor = _flattening(np.sqrt(demand.tautness / (member.modulus * inertia)) / 2)
        moments[axis] = factor * demand.moment(axis)
        if demand.moment(axis)[0] and factor[0] < 1:
            say(tr("Tension flattens it"), "kt", factor)
            say(tr("Tension flattens it"), f"M{axis} = kt·M{axis}", moments[axis], "N·mm")
    return demand._replace(moment_along=moments[Y], moment_across=moments[Z])


def _flattening(u: Array) -> Array:
    safe = np.maximum(u, 1e-3)
    return np.where(u > 1e-3, 2 * (1 - 1 / np.cosh(np.minimum(safe, 50))) / safe**2, 1)
