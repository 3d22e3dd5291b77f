"""Cross-sections: area, least principal second moment and perimeter from their dimensions."""

from dataclasses import dataclass
from functools import cached_property
from math import inf, pi, sqrt

import numpy as np

from ..core import ModelError
from ..text import marked, tr

ROUND_TUBE, ROUND_BAR, FLAT_BAR = marked("Round tube"), marked("Round bar"), marked("Flat bar")
RECTANGULAR_TUBE, I_SECTION = marked("Rectangular tube"), marked("I section")
CHANNEL, ANGLE, VALUES, FACE = marked("Channel"), marked("Angle"), marked("Values"), marked("Face")
DIMENSIONS = {
    ROUND_TUBE: ("diameter", "thickness"),
    ROUND_BAR: ("diameter",),
    FLAT_BAR: ("height", "width"),
    RECTANGULAR_TUBE: ("height", "width", "thickness"),
    I_SECTION: ("height", "width", "thickness", "flange_thickness"),
    CHANNEL: ("height", "width", "thickness", "flange_thickness"),
    ANGLE: ("height", "width", "thickness"),
    VALUES: ("area",),
    FACE: ("area",),
}
COLD_FORMED, HOT_FINISHED, SHARP = FINISHES = (marked("Cold formed"), marked("Hot finished"), marked("Sharp corners"))


@dataclass(frozen=True)
class Section:
    """Lengths in mm. `area`, `inertia` and `perimeter` are inputs for plain values only; 0 means unknown."""

    shape: str
    diameter: float = 0.0
    height: float = 0.0
    width: float = 0.0
    thickness: float = 0.0  # of the wall, web or leg
    flange_thickness: float = 0.0  # the mean, if the flange slopes
    flange_slope: float = 0.0
    finish: str = COLD_FORMED
    area: float = 0.0
    inertia: float = 0.0
    perimeter: float = 0.0
    name: str = ""

    def __post_init__(self) -> None:
        for dimension in DIMENSIONS[self.shape]:
            if not 0 < getattr(self, dimension) < inf:
                raise ModelError(
                    tr("the {dimension} must be greater than zero").format(dimension=dimension.replace("_", " "))
                )
        if not (0 <= self.inertia < inf and 0 <= self.perimeter < inf and 0 <= self.flange_slope < 1):
            raise ModelError(tr("inertia, perimeter and flange slope cannot be negative"))
        h, b, t, flange = self.height, self.width, self.thickness, self.flange_thickness
        fits = {
            ROUND_TUBE: 2 * t <= self.diameter,
            RECTANGULAR_TUBE: 2 * t < min(h, b),
            ANGLE: t < min(h, b),
            **dict.fromkeys((I_SECTION, CHANNEL), t < b and 2 * flange < h),
        }
        if not fits.get(self.shape, True):
            raise ModelError(tr("the walls are too thick for the size of the section"))

    @cached_property
    def properties(self) -> tuple[float, float, float]:
        """Area, least principal second moment, and outer perimeter.

        >>> Section(FLAT_BAR, height=60, width=10).properties
        (600.0, 5000.0, 140.0)
        """
        d, t = self.diameter, self.thickness
        if self.shape in (ROUND_TUBE, ROUND_BAR):
            bore = d - 2 * t if self.shape == ROUND_TUBE else 0
            return pi / 4 * (d**2 - bore**2), pi / 64 * (d**4 - bore**4), pi * d
        if self.shape == RECTANGULAR_TUBE:
            return self._rectangular_tube()
        if self.shape in (VALUES, FACE):
            return self.area, self.inertia, self.perimeter
        return _polygon(self._outline())

    @property
    def radius_of_gyration(self) -> float:
        area, inertia, _ = self.properties
        return sqrt(inertia / area)

    @property
    def depth(self) -> float:
        return max(self.diameter, self.height, self.width) or sqrt(self.area)

    @property
    def label(self) -> str:
        sizes = " × ".join(f"{getattr(self, dimension):.5g}" for dimension in DIMENSIONS[self.shape])
        return self.name or (f"A = {sizes} mm²" if self.shape in (VALUES, FACE) else f"{tr(self.shape)} {sizes} mm")

    def corner_radii(self) -> tuple[float, float]:
        """Outer and inner, as EN 10210-2 and EN 10219-2 take them for calculation."""
        t = self.thickness
        cold = 2 if t <= 6 else 2.5 if t <= 10 else 3
        outer, inner = {SHARP: (0, 0), HOT_FINISHED: (1.5, 1), COLD_FORMED: (cold, cold - 1)}[self.finish]
        half = min(self.height, self.width) / 2
        return min(outer * t, half), min(inner * t, half - t)

    def _rectangular_tube(self) -> tuple[float, float, float]:
        (short, long), t = sorted((self.height, self.width)), self.thickness
        outer, inner = self.corner_radii()
        solid, hole = _rounded_rectangle(long, short, outer), _rounded_rectangle(long - 2 * t, short - 2 * t, inner)
        return solid[0] - hole[0], solid[1] - hole[1], 2 * (long + short) - (8 - 2 * pi) * outer

    def _outline(self) -> list[tuple[float, float]]:
        h, b, t, flange = self.height, self.width, self.thickness, self.flange_thickness
        if self.shape == FLAT_BAR:
            return [(0, 0), (b, 0), (b, h), (0, h)]
        if self.shape == ANGLE:
            return [(0, 0), (b, 0), (b, t), (t, t), (t, h), (0, h)]
        tip, root = (b, t) if self.shape == CHANNEL else (b / 2, t / 2)
        at_tip, at_root = (max(flange + self.flange_slope * (tip / 2 - x), 0) for x in (tip, root))
        lower = [(0.0, 0.0), (tip, 0), (tip, at_tip), (root, at_root)]
        side = lower + [(x, h - y) for x, y in reversed(lower)]
        return side if self.shape == CHANNEL else side + [(-x, y) for x, y in reversed(side)]


def _rounded_rectangle(width: float, depth: float, radius: float) -> tuple[float, float]:
    """Area, and second moment for bending in the direction of `depth`."""
    corner = (1 - pi / 4) * radius**2
    offset = radius * (10 - 3 * pi) / (12 - 3 * pi)  # of a corner's centroid from the edge
    own = (1 - 5 * pi / 16) * radius**4 - corner * offset**2
    return width * depth - 4 * corner, width * depth**3 / 12 - 4 * (own + corner * (depth / 2 - offset) ** 2)


def _polygon(outline: list[tuple[float, float]]) -> tuple[float, float, float]:
    a = np.array(outline, dtype=float)
    b = np.roll(a, -1, axis=0)
    twice = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
    area = twice.sum() / 2
    centre = twice @ (a + b) / (6 * area)
    second = sum((points.T * twice) @ points for points in (a, b, a + b)) / 24 - area * np.outer(centre, centre)
    return float(area), float(np.linalg.eigvalsh(second)[0]), float(np.linalg.norm(b - a, axis=1).sum())
