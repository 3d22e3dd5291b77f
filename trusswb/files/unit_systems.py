"""The units of a file that does not name them: a length and a force. Mass follows from those, with seconds."""

from math import log
from typing import NamedTuple

import numpy as np

from ..core.errors import ModelError
from ..core.model import Model
from ..numerics.arrays import extent
from ..text import listed, tr
from .tables.cells import FORCES, LENGTHS

USUAL = ("mm, N", "m, N", "m, kN", "cm, kN", "cm, N", "mm, kN", "in, lbf", "in, kip", "ft, lbf", "ft, kip")
MODULI, DENSITIES = (205e3, 70e3, 11e3), (7850, 2700, 450)  # of steel, aluminium and timber
REAL_MODULI, REAL_DENSITIES = (500, 450e3), (80, 20e3)  # from plastics and balsa to tungsten


class UnitSystem(NamedTuple):
    length: float = 1.0  # in mm
    force: float = 1.0  # in N

    @property
    def stress(self) -> float:
        return self.force / self.length**2

    @property
    def density(self) -> float:
        """In kg/m³."""
        return 1e12 * self.force / self.length**4


def unit_system(name: str | None) -> UnitSystem:
    """
    >>> unit_system("m, kN"), unit_system("SI"), unit_system("m").stress
    (UnitSystem(length=1000.0, force=1000.0), UnitSystem(length=1000.0, force=1.0), 1e-06)
    """
    words = (name or "mm").replace("SI", "m").replace(",", " ").replace("-", " ").split()
    lengths, forces = ([table[word] for word in words if word in table] for table in (LENGTHS, FORCES))
    if len(lengths) != 1 or len(forces) > 1 or len(lengths) + len(forces) != len(words):
        message = tr('units must be a length and a force, such as {choices}, not "{value}"')
        raise ModelError(message.format(choices=listed([f'"{each}"' for each in USUAL[:3]]), value=name))
    is_imperial = {"in", "inch", "ft"} & set(words)
    return UnitSystem(lengths[0], forces[0] if forces else FORCES["lbf"] if is_imperial else 1.0)


def likely_units(model: Model) -> str:
    """Of a model that was read as mm and N: those that give it a real material and the size of a real truss."""
    modulus, density, size = float(model.modulus.max()), float(model.density.max()), extent(model.nodes)

    def oddness(name: str) -> float:
        units = unit_system(name)
        misses = np.abs(np.log(modulus * units.stress / np.array(MODULI)))
        if density:
            misses += np.minimum(np.abs(np.log(density * units.density / 1e12 / np.array(DENSITIES))), 2) / 2
        return float(misses.min()) + max(abs(log(size * units.length / 6000)) - 3, 0) + 0.02 * USUAL.index(name)

    best = min(USUAL, key=oddness)
    is_real = REAL_MODULI[0] < modulus < REAL_MODULI[1]
    if is_real and (
        REAL_DENSITIES[0] < density < REAL_DENSITIES[1] or not _is_metal(modulus * unit_system(best).stress)
    ):
        return USUAL[0]  # a small part is no reason to doubt a real material
    return best if oddness(best) < min(oddness(USUAL[0]) - 1, 1.2) else USUAL[0]


def _is_metal(modulus: float) -> bool:
    return 190e3 <= modulus <= 215e3 or 68e3 <= modulus <= 73e3  # steels, and aluminium alloys
