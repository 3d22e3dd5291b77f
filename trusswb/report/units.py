"""Numbers as people read them: one unit for a column, and sensible digits."""

from dataclasses import dataclass
from math import floor, isfinite, isnan, log10
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..files.quantities import GRAVITY, INCH, POUND

POUND_FORCE = POUND * GRAVITY / 1000
PSI = POUND_FORCE / INCH**2
Units = dict[str, tuple[tuple[str, float], ...]]  # for each kind: symbols and their sizes, smallest first

MILLIMETRES: Units = {
    "length": (("mm", 1),),
    "total length": (("mm", 1), ("m", 1e3)),
    "displacement": (("µm", 1e-3), ("mm", 1)),
    "area": (("mm²", 1),),
    "inertia": (("mm⁴", 1), ("cm⁴", 1e4)),
    "modulus": (("mm³", 1), ("cm³", 1e3)),
    "warping": (("cm⁶", 1e6),),
    "angle": (("°", 1),),
    "rotation": (("mrad", 1e-3),),
    "force": (("N", 1), ("kN", 1e3), ("MN", 1e6)),
    "stress": (("kPa", 1e-3), ("MPa", 1)),
    "pressure": (("kPa", 1e-3),),
    "moment": (("N·m", 1e3), ("kN·m", 1e6)),
    "frequency": (("Hz", 1),),
    "time": (("s", 1),),
    "strain": (("µε", 1e-6),),
    "energy": (("mJ", 1), ("J", 1e3), ("kJ", 1e6)),
    "mass": (("g", 1e-3), ("kg", 1), ("t", 1e3)),
    "density": (("kg/m³", 1),),
    "percent": (("%", 0.01),),
    "line load": (("N/m", 1e-3), ("kN/m", 1)),
    "stiffness": (("N/mm", 1), ("kN/mm", 1e3)),
    "body force": (("kN/m³", 1e-6),),
    "temperature": (("K", 1),),
    "acceleration": (("m/s²", 1e3),),
}
METRES: Units = MILLIMETRES | {"length": (("mm", 1), ("m", 1e3))}
CENTIMETRES: Units = MILLIMETRES | {"length": (("cm", 10),), "area": (("cm²", 100),)}
INCHES: Units = MILLIMETRES | {
    "length": (("in", INCH),),
    "total length": (("in", INCH), ("ft", 12 * INCH)),
    "displacement": (("in", INCH),),
    "area": (("in²", INCH**2),),
    "inertia": (("in⁴", INCH**4),),
    "modulus": (("in³", INCH**3),),
    "warping": (("in⁶", INCH**6),),
    "force": (("lbf", POUND_FORCE), ("kip", 1e3 * POUND_FORCE)),
    "stress": (("psi", PSI), ("ksi", 1e3 * PSI)),
    "energy": (("lbf·in", POUND_FORCE * INCH),),
    "pressure": (("psf", PSI / 144),),
    "moment": (("lbf·in", POUND_FORCE * INCH), ("kip·ft", 12e3 * POUND_FORCE * INCH)),
    "mass": (("lb", POUND),),
    "line load": (("lbf/ft", POUND_FORCE / 304.8),),
    "stiffness": (("lbf/in", POUND_FORCE / INCH),),
    "body force": (("lbf/in³", PSI / INCH),),
    "acceleration": (("ft/s²", 304.8),),
    "density": (("lb/ft³", POUND / 0.3048**3),),
}
FEET: Units = INCHES | {"length": (("in", INCH), ("ft", 12 * INCH))}
# The larger unit is kept down to this many of it, since engineers write 0.4 mm and 2400 kg.
SWITCH_AT = {"displacement": 0.01, "stress": 0.1, "line load": 0.1, "t": 10.0, "MN": 10.0}


class Scale(NamedTuple):
    symbol: str
    size: float
    decimals: int
    point: str

    def number(self, value: float) -> str:
        if isnan(value):
            return "–"
        value = float(value) / self.size
        text = (
            f"{value:.3e}" if self.decimals > 7 and value else f"{round(value, self.decimals) + 0.0:.{self.decimals}f}"
        )
        return text.replace(".", self.point)

    def text(self, value: float) -> str:
        return self.number(value) if isnan(value) else f"{self.number(value)} {self.symbol}".rstrip()


@dataclass(frozen=True)
class UnitSystem:
    units: Units
    point: str = "."

    def scale(self, kind: str, values: ArrayLike) -> Scale:
        """The unit and digits that suit the largest of the values.

        >>> METRIC.scale("force", [12000, -3]).text(-8250.4)
        '-8.25 kN'
        """
        if isinstance(values, float):
            top = abs(float(values)) if isfinite(values) else 0.0
        else:
            sizes = np.abs(np.asarray(values, dtype=float))
            top = float(sizes[np.isfinite(sizes)].max(initial=0))
        choices = self.units.get(kind, (("", 1),))
        fitting = [unit for unit in choices if top >= unit[1] * SWITCH_AT.get(unit[0], SWITCH_AT.get(kind, 1))]
        symbol, size = fitting[-1] if fitting else choices[0 if top else min(1, len(choices) - 1)]
        digits = 3 if kind in ("percent", "angle") else 4
        decimals = max(digits - 1 - floor(log10(top / size * (1 + 1e-9))), 0) if top else 0
        return Scale(symbol, size, min(decimals, 2) if kind == "percent" else decimals, self.point)

    def with_one_unit(self, kind: str, largest: float) -> "UnitSystem":
        """In which all amounts of that kind have the unit that suits the largest."""
        symbol, size, *_ = self.scale(kind, float(largest))
        return UnitSystem(self.units | {kind: ((symbol, size),)}, self.point)

    def text(self, kind: str, value: float) -> str:
        return self.scale(kind, value).text(value)

    def brief(self, kind: str, value: float) -> str:
        """For a formula or a sentence: four digits at most, and no zeros after the last.

        >>> METRIC.brief("inertia", 1774690.0), METRIC.brief("stress", 210e3), METRIC.brief("", 0.5)
        ('177.5 cm⁴', '210000 MPa', '0.5')
        """
        if not isfinite(value):
            return "∞" if value > 0 else "–"
        scale = self.scale(kind, float(value))
        number = np.format_float_positional(value / scale.size + 0.0, min(scale.decimals, 7), trim="-")
        return f"{number.replace('.', self.point)} {scale.symbol}".rstrip()


METRIC = UnitSystem(MILLIMETRES)
