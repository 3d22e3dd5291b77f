"""Timber classes and aluminium alloys. Strengths and moduli are in MPa."""

from typing import NamedTuple

from ..text import marked

STEEL, TIMBER, ALUMINIUM, OTHER = "steel", "timber", "aluminium", "other"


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


# EN 338:2016 and EN 14080:2013.
TIMBER_CLASSES = {
    "C16": TimberClass(16, 8.5, 17, 8000, 5400, 370, 310, 3.2),
    "C24": TimberClass(24, 14.5, 21, 11000, 7400, 420, 350, 4),
    "C30": TimberClass(30, 19, 24, 12000, 8000, 460, 380, 4),
    "GL24h": TimberClass(24, 19.2, 24, 11500, 9600, 420, 385, 3.5, True),
    "GL28h": TimberClass(28, 22.3, 28, 12600, 10500, 460, 425, 3.5, True),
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
