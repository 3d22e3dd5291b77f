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
    is_glulam: bool = False


# EN 338:2016 and EN 14080:2013.
TIMBER_CLASSES = {
    "C16": TimberClass(16, 8.5, 17, 8000, 5400, 370),
    "C24": TimberClass(24, 14.5, 21, 11000, 7400, 420),
    "C30": TimberClass(30, 19, 24, 12000, 8000, 460),
    "GL24h": TimberClass(24, 19.2, 24, 11500, 9600, 420, True),
    "GL28h": TimberClass(28, 22.3, 28, 12600, 10500, 460, True),
}
ALLOYS = {"EN AW-6061 T6": (240.0, 260.0), "EN AW-6082 T6": (250.0, 290.0)}  # fo and fu of extrusions
DURATIONS = (marked("Permanent"), marked("Long"), marked("Medium"), marked("Short"), marked("Instant"))


def family_of(modulus: float, density: float) -> str:
    """Of a material that is not a timber class."""
    if 185e3 <= modulus <= 220e3:
        return STEEL
    return ALUMINIUM if 65e3 <= modulus <= 80e3 and not 0 < density < 2600 else OTHER
