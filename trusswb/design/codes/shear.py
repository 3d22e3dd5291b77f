"""Shear and torsion of a section, which every rule checks in the same way with its own areas and strengths."""

from collections.abc import Callable
from math import pi

import numpy as np

from ...numerics.arrays import Array
from ...text import tr
from ..sections.section import (
    ANGLE,
    CHANNEL,
    FLAT_BAR,
    I_SECTION,
    PLAIN,
    RECTANGULAR_TUBE,
    ROUND,
    ROUND_BAR,
    ROUND_TUBE,
    SINGLE,
    TEE,
    Section,
)
from ..sections.walls import walls_of
from .member import AXES, Demand, Working, Y

PLACES = np.linspace(0, 1, 21)[:, None]  # from the middle of a span to its end


def web_area(section: Section, axis: str) -> float:
    """Of the walls that lie along the shear, or its elastic equivalent. A third of a section of unknown shape."""
    h, b, t, flange, area = section.height, section.width, section.wall, section.flange_thickness, section.figures.area
    if section.shape in SINGLE:
        return 2 * web_area(section.single, axis)
    upright, level = {
        ROUND_TUBE: (area / 2, area / 2),
        ROUND_BAR: (0.75 * area, 0.75 * area),
        FLAT_BAR: (area / 1.5, area / 1.5),
        RECTANGULAR_TUBE: (2 * max(h - 3 * t, t) * t, 2 * max(b - 3 * t, t) * t),
        I_SECTION: (h * t, 2 * b * flange),
        CHANNEL: (h * t, 2 * b * flange),
        TEE: (h * t, b * flange),
        ANGLE: (h * t, b * t),
    }.get(section.shape, (area / 3, area / 3))
    return upright if axis == Y else level


def plastic_shear_area(section: Section, axis: str) -> float:
    """Av of EN 1993-1-1 6.2.6."""
    h, b, t, flange, area = section.height, section.width, section.wall, section.flange_thickness, section.figures.area
    if section.shape in SINGLE:
        return 2 * plastic_shear_area(section.single, axis)
    if section.shape in (*ROUND, FLAT_BAR):
        return 2 * area / pi if section.shape == ROUND_TUBE else area
    if section.shape == RECTANGULAR_TUBE:
        return area * (h if axis == Y else b) / (b + h)
    if axis == Y and section.shape in (I_SECTION, CHANNEL):
        fillets = section.root_radius * (2 if section.shape == I_SECTION else 1)
        return area - 2 * b * flange + (t + fillets) * flange
    if axis == Y and section.shape == TEE:
        return area - b * flange + (t / 2 + section.root_radius) * flange
    return web_area(section, axis)


def web_slenderness(section: Section, axis: str) -> float:
    """hw/tw of the walls that are held on both edges and lie along the shear."""
    webs = [wall for wall in walls_of(section) if wall.is_internal and wall.is_upright == (axis == Y)]
    return max((wall.width / wall.thickness for wall in webs), default=0.0)


def torsion_modulus(section: Section) -> float:
    """The torque over its largest shear stress."""
    h, b, t, figures = section.height, section.width, section.wall, section.figures
    if section.shape in ROUND:
        return 2 * figures.torsion / section.diameter
    if section.shape == RECTANGULAR_TUBE:
        return 2 * (h - t) * (b - t) * t
    if section.shape == FLAT_BAR:
        return (h * b) ** 2 / (3 * max(h, b) + 1.8 * min(h, b))
    return np.inf if section.shape in PLAIN else figures.torsion / section.thickest


def shear_ratio(
    section: Section,
    demand: Demand,
    area_of: Callable[[str], float],
    strength: Array | float,
    say: Working,
    clause: str,
) -> Array:
    """The shear stresses on those areas, with that of the torque, over the design strength in shear."""
    if not (demand.shear_along.any() or demand.shear_across.any() or demand.torque.any()):
        return np.zeros(len(demand.thrust))
    say(clause, "τRd", strength, "MPa")
    used = []
    for axis, name in zip(AXES, "zy", strict=True):
        used.append(demand.shear(axis) / (area_of(axis) * strength))
        if demand.shear(axis)[0]:
            say(clause, f"Av,{name}", area_of(axis), "mm²")
        say(clause, f"v{name} = V{name} / (Av,{name}·τRd)" if demand.shear(axis)[0] else f"v{name}", used[-1])
    twisted = demand.torque / (torsion_modulus(section) * strength)
    say(clause, "vt", twisted)
    is_solid = section.shape in (*ROUND, FLAT_BAR, *PLAIN)  # in any other, different walls take the two shears
    total = (np.hypot(*used) if is_solid else np.maximum(*used)) + twisted
    say(clause, "v = √(vz² + vy²) + vt" if is_solid else "v = max(vz; vy) + vt", total)
    return total


def with_shear(
    section: Section, demand: Demand, axial: Array, bent: Array, sheared: Array, say: Working, clause: str
) -> Array:
    """N/NRd + M/MRd, where a shear above half the resistance leaves (1 − ρ) of the strength of the shear area.

    Under an even load the shear is greatest where the moment is least, so such a span is tried along its length.
    """
    if not (sheared > 0.5).any():
        return axial + bent
    figures, web = section.figures, plastic_shear_area(section, Y)
    has_flanges = section.single.shape in (I_SECTION, CHANNEL, RECTANGULAR_TUBE) and not demand.moment_across.any()
    of_area, of_modulus = (
        (web / figures.area, min(web * section.height / (4 * figures.plastic_along), 1)) if has_flanges else (1, 1)
    )
    places = np.where(demand.is_uniform, PLACES, 1.0)
    lost = np.clip(2 * sheared * places - 1, 0, 0.99) ** 2
    moment = bent * np.where(demand.is_uniform, 1 - PLACES**2, 1.0)
    used = (axial / (1 - lost * of_area) + moment / (1 - lost * of_modulus)).max(axis=0)
    if sheared[0] > 0.5:
        say(clause, "ρ = min(2·v − 1; 0.99)²", lost[-1])
        say(clause, tr("Axial force and bending, with that shear"), used)
    return used
