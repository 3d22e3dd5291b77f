"""Families of materials, and the grades of metals. Strengths and moduli are in MPa."""

import re
from typing import NamedTuple

from ..text import marked

STEEL, TIMBER, ALUMINIUM, OTHER = "steel", "timber", "aluminium", "other"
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


ALLOYS = {"EN AW-6061 T6": (240.0, 260.0), "EN AW-6082 T6": (250.0, 290.0)}  # fo and fu of extrusions
STEELS = {"Steel S275": (275.0, 430.0), "Steel S355": (355.0, 490.0)}  # fy and fu, by EN 1993-1-1 table 3.1
US_STEELS = {  # Fy and Fu in ksi, by AISC's Manual, table 2-4
    "Steel A36": (36, 58),
    "Steel A53 Gr. B": (35, 60),
    "Steel A500 Gr. C": (50, 62),
    "Steel A572 Gr. 50": (50, 65),
    "Steel A992": (50, 65),
}
KSI = 6.894757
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
