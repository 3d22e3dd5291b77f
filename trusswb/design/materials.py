"""Timber classes and aluminium alloys. Strengths and moduli are in MPa."""

import re
from math import isclose
from typing import NamedTuple

from ..text import marked

STEEL, TIMBER, ALUMINIUM, OTHER = "steel", "timber", "aluminium", "other"
PSI = 0.006894757
SOUTHERN_PINE = "Southern pine No. 2"
STAND_IN_MATERIAL = "Steel S235"


class TimberClass(NamedTuple):
    bending: float
    tension: float
    compression: float
    modulus: float
    least_modulus: float  # the 5% value
    density: float  # the mean
    characteristic_density: float
    shear: float
    is_glulam: bool = False
    is_lumber: bool = False  # its values are the reference design values of the NDS, and its least modulus is Emin


def _lumber(
    bending: float, tension: float, shear: float, compression: float, ksi: tuple[float, float], density: float
) -> TimberClass:
    """From psi and ksi."""
    strengths, moduli = (PSI * each for each in (bending, tension, compression)), (1000 * PSI * each for each in ksi)
    return TimberClass._make([*strengths, *moduli, density, 0.0, PSI * shear, False, True])


# EN 338:2016 and EN 14080:2013.
TIMBER_CLASSES = {
    "C16": TimberClass(16, 8.5, 17, 8000, 5400, 370, 310, 3.2),
    "C24": TimberClass(24, 14.5, 21, 11000, 7400, 420, 350, 4),
    "C30": TimberClass(30, 19, 24, 12000, 8000, 460, 380, 4),
    "GL24h": TimberClass(24, 19.2, 24, 11500, 9600, 420, 385, 3.5, True),
    "GL28h": TimberClass(28, 22.3, 28, 12600, 10500, 460, 425, 3.5, True),
    # NDS tables 4A and 4B, 2 to 4 in thick; southern pine as a 2×4. The densities are at 12% of moisture.
    "Spruce-pine-fir No. 1/No. 2": _lumber(875, 450, 135, 1150, (1400, 510), 450),
    "Douglas fir-larch No. 2": _lumber(900, 575, 180, 1350, (1600, 580), 530),
    "Douglas fir-larch No. 1": _lumber(1000, 675, 180, 1500, (1700, 620), 530),
    "Hem-fir No. 2": _lumber(850, 525, 150, 1300, (1300, 470), 460),
    SOUTHERN_PINE: _lumber(1100, 675, 175, 1450, (1400, 510), 580),
}
ALLOYS = {"EN AW-6061 T6": (240.0, 260.0), "EN AW-6082 T6": (250.0, 290.0)}  # fo and fu of extrusions
STEELS = {"Steel S275": (275.0, 430.0), "Steel S355": (355.0, 490.0)}  # fy and fu, by EN 1993-1-1 table 3.1
BESIDE_A_WELD = {(240.0, 260.0): 175.0, (250.0, 290.0): 185.0, (260.0, 310.0): 185.0}  # fu there, by fo and fu
SOFTENED = 0.48  # what a weld leaves of any other strength of aluminium
DURATIONS = (marked("Permanent"), marked("Long"), marked("Medium"), marked("Short"), marked("Instant"))


def family_of(modulus: float, density: float) -> str:
    """Of a material that is not a timber class."""
    if 185e3 <= modulus <= 220e3:
        return STEEL
    return ALUMINIUM if 65e3 <= modulus <= 80e3 and not 0 < density < 2600 else OTHER


def is_called_stainless(name: str) -> bool:
    """
    >>> [is_called_stainless(each) for each in ("Steel-X5CrNi18-10", "1.4404", "AISI 316L", "Steel-X37CrMoV5-1")]
    [True, True, True, False]
    """
    return bool(re.search(r"X\d+Cr[A-Za-z]*[12]\d|(?i:stainless|inox)|\b1\.4[0-5]\d\d\b|\b3(04|16)L?\b", name))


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
