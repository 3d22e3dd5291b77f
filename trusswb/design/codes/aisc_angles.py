"""A single angle in bending, by F10 of AISC 360-16."""

from functools import lru_cache
from math import sqrt
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ..sections.section import Section
from .elastic import tipping_length
from .member import AXES, Demand, Member, Working, Y

STRIPS = 200  # in each leg


class Principal(NamedTuple):
    """w is the major axis and z the minor one."""

    turn: tuple[float, float]  # the cosine and the sine of the angle from the axis of bending along its height to w
    moduli: tuple[float, float]  # the least elastic ones, about w and z
    at_toes: tuple[float, float]  # and those of the toe that is stressed most
    asymmetry: float  # βw


@lru_cache(256)
def principal_of(section: Section) -> Principal:
    """The axes and βw are those of the legs without their fillets."""
    figures, t, along = section.figures, section.thickness, (np.arange(STRIPS) + 0.5) / STRIPS
    upright = np.column_stack([np.full(STRIPS, t / 2), along * section.height])
    level = np.column_stack([t + along * (section.width - t), np.full(STRIPS, t / 2)])
    areas = np.repeat([section.height, section.width - t], STRIPS) * t / STRIPS
    points = np.vstack([upright, level])
    centre = areas @ points / areas.sum()
    minor, major = np.linalg.eigh(((points - centre).T * areas) @ (points - centre))[1].T  # the ways in which it bends
    toes = np.array([(0, section.height), (t, section.height), (section.width, 0), (section.width, t)]) - centre
    reach = [np.abs(np.vstack([toes, -centre]) @ way).max() for way in (major, minor)]
    at_toes = [np.abs(toes @ way).max() for way in (major, minor)]
    z, w = (points - centre) @ major, (points - centre) @ minor
    asymmetry = areas @ (z * (w**2 + z**2)) / (areas @ z**2) - 2 * ((np.full(2, t / 2) - centre) @ major)
    return Principal(
        (abs(major[1]), abs(major[0])),
        (figures.greatest / reach[0], figures.least / reach[1]),
        (figures.greatest / at_toes[0], figures.least / at_toes[1]),
        abs(float(asymmetry)),
    )


def tipping(first_yield: float, critical: Array) -> Array:
    """F10.2."""
    inelastic = np.minimum(1.92 - 1.17 * np.sqrt(first_yield / critical), 1.5) * first_yield
    return np.where(critical < first_yield, (0.92 - 0.17 * critical / first_yield) * critical, inelastic)


def leg_buckling(first_yield: float, slenderness: float) -> float:
    """F10.3, from b/t over √(E/Fy)."""
    return first_yield * (0.71 / slenderness**2 if slenderness > 0.91 else min(2.43 - 1.72 * slenderness, 1.5))


def _leg_slenderness(member: Member) -> float:
    section = member.section
    return max(section.height, section.width) / section.thickness / sqrt(member.modulus / member.yield_strength)


def about_a_leg(member: Member, demand: Demand, axis: str, tip_modulus: float, say: Working) -> tuple[Array, Array]:
    """For equal legs with no thrust that are bent about the axis of a leg: with the toe pulled and pushed."""
    leg, thickness, length = member.section.height, member.section.thickness, tipping_length(demand, axis)
    first_yield = 0.8 * member.yield_strength * tip_modulus
    gradient = np.minimum(demand.aisc_gradient, 1.5) if axis == Y else 1.0
    scale = 0.58 * member.modulus * leg**4 * thickness * gradient / length**2
    root = np.sqrt(1 + 0.88 * (length * thickness / leg**2) ** 2)
    pulled, pushed = (tipping(first_yield, scale * (root + sign)) for sign in (1, -1))
    pushed = np.minimum(pushed, leg_buckling(first_yield, _leg_slenderness(member)))
    say("F10.2", "Myield", first_yield, "N·mm")
    say("F10.2", "Mn,t", pulled, "N·mm")
    say("F10.2, F10.3", "Mn,c", pushed, "N·mm")
    return pulled, pushed


def principal_moments(member: Member, demand: Demand, say: Working) -> tuple[Array, float]:
    """Mn about w and z. The long leg and the toes are taken to be pushed, since that is the weaker way."""
    section, figures, fy = member.section, member.section.figures, member.yield_strength
    own, slenderness = principal_of(section), _leg_slenderness(member)
    length, radius = np.maximum(demand.length_along, demand.length_across), sqrt(figures.least / figures.area)
    gradient = np.where(demand.moment_across > 0, 1, np.minimum(demand.aisc_gradient, 1.5))
    skew = -4.4 * own.asymmetry * radius / (length * section.thickness)
    critical = 9 * member.modulus * figures.area * radius * section.thickness * gradient / (8 * length)
    critical = critical * (np.hypot(1, skew) + skew)
    major = np.minimum(tipping(fy * own.moduli[0], critical), leg_buckling(fy * own.at_toes[0], slenderness))
    minor = min(1.5 * fy * own.moduli[1], leg_buckling(fy * own.at_toes[1], slenderness))
    say("F10", "Sw", own.moduli[0], "mm³")
    say("F10", "Sz", own.moduli[1], "mm³")
    say("F10.2", "βw", -own.asymmetry, "mm")
    say("F10.2", "Mcr", critical, "N·mm")
    say("F10.2, F10.3", "Mn,w", major, "N·mm")
    say("F10.1, F10.3", "Mn,z", minor, "N·mm")
    return major, minor


def about_principal_axes(member: Member, demand: Demand, growth: Array, say: Working) -> Array:
    """The sum of H2 over both axes. Moments are known by their size alone, so their parts are added."""
    (cos, sin), (major, minor) = principal_of(member.section).turn, principal_moments(member, demand, say)
    along, across = map(demand.moment, AXES)
    about_w, about_z = cos * along + sin * across, sin * along + cos * across
    used = growth * (about_w / major + about_z / minor) / 0.9
    say("F10", "Mw", about_w, "N·mm")
    say("F10", "Mzz", about_z, "N·mm")
    say("App. 8", "B", growth)
    say("H2", "m = B·(Mw / Mn,w + Mzz / Mn,z) / 0.9", used)
    return used
