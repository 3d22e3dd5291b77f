"""The timber grades of all codes, and materials by their names."""

import re
from math import isclose
from typing import NamedTuple

from ..materials import ALLOYS, TimberClass
from .choice import CODES

TIMBER_CLASSES = {name: grade for code in CODES.values() for name, grade in code.grades.items()}


def is_of_another_material(modulus: float, timber: TimberClass) -> bool:
    """It is a metal's, or exactly that of another class."""
    others = {each.modulus for each in TIMBER_CLASSES.values()} - {timber.modulus}
    return modulus > 3 * timber.modulus or any(isclose(modulus, each) for each in others)


class Material(NamedTuple):
    """A strength of zero is not known."""

    modulus: float
    density: float
    yield_strength: float = 0.0
    tensile_strength: float = 0.0
    timber: str = ""


def material_called(name: str) -> Material | None:
    """As a table may name it. A family with no grade has no strength.

    >>> material_called("s355 J2H").yield_strength, material_called("6082-T6").modulus, material_called("Oak")
    (355.0, 70000.0, None)
    """
    plain = re.sub(r"[\s_-]", "", name.lower())
    if grade := re.fullmatch(r"(?:steel)?s(235|275|355|420|460)[a-z0-9+]*", plain):
        return Material(210e3, 7850, float(grade[1]))
    if alloy := re.fullmatch(r"(?:aluminium|aluminum|alu|al)?(?:enaw|aw)?(6061|6082)t6", plain):
        return Material(70e3, 2700, *ALLOYS[f"EN AW-{alloy[1]} T6"])
    for known, timber in TIMBER_CLASSES.items():
        if re.fullmatch("(?:timber|wood|glulam)?" + re.escape(re.sub(r"[\s-]", "", known.lower())), plain):
            return Material(timber.modulus, timber.density, timber=known)
    if plain in ("aluminium", "aluminum", "alu"):
        return Material(70e3, 2700)
    return Material(210e3, 7850) if plain == "steel" else None
