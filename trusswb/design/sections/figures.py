"""Areas, moments and moduli of plane figures."""

from cmath import phase
from math import pi, tan
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, largest, norm

Corner = tuple[float, float, float]  # x, y, and the radius of its fillet
ARC_STEPS = 48


class Figures(NamedTuple):
    """`along` is for bending or buckling in the direction of the height, and `across` in that of the width."""

    area: float
    perimeter: float
    least: float  # principal second moments
    greatest: float
    along: float
    across: float
    elastic_along: float  # section moduli
    elastic_across: float
    plastic_along: float  # the elastic one where the section is not symmetric about that axis
    plastic_across: float
    torsion: float = 0.0
    warping: float = 0.0
    shear_offset: float = 0.0  # of the shear centre from the centroid
    centroid: tuple[float, float] = (0.0, 0.0)

    def moduli(self, is_along: bool) -> tuple[float, float]:
        """The elastic and the plastic one."""
        return (self.elastic_along, self.plastic_along) if is_along else (self.elastic_across, self.plastic_across)


def round_figures(outer: float, bore: float) -> Figures:
    inertia, plastic = pi / 64 * (outer**4 - bore**4), (outer**3 - bore**3) / 6
    elastic = 2 * inertia / outer
    area = pi / 4 * (outer**2 - bore**2)
    return Figures(
        area, pi * outer, inertia, inertia, inertia, inertia, elastic, elastic, plastic, plastic, 2 * inertia
    )


def box_figures(height: float, width: float, wall: float, outer: float, inner: float) -> Figures:
    def hollow(wide: float, deep: float) -> Array:
        return np.subtract(
            _rounded_rectangle(wide, deep, outer), _rounded_rectangle(wide - 2 * wall, deep - 2 * wall, inner)
        )

    (area, along, plastic_along), (_, across, plastic_across) = (
        hollow(width, height).tolist(),
        hollow(height, width).tolist(),
    )
    perimeter = 2 * (height + width) - (8 - 2 * pi) * outer
    torsion = 2 * wall * ((height - wall) * (width - wall)) ** 2 / (height + width - 2 * wall)
    moduli = 2 * along / height, 2 * across / width, plastic_along, plastic_across
    return Figures(area, perimeter, min(along, across), max(along, across), along, across, *moduli, torsion)


def _rounded_rectangle(width: float, depth: float, radius: float) -> tuple[float, float, float]:
    """Area, second moment and plastic modulus for bending in the direction of `depth`."""
    corner = (1 - pi / 4) * radius**2
    offset = radius * (10 - 3 * pi) / (12 - 3 * pi)  # of a corner's centroid from the edge
    own = (1 - 5 * pi / 16) * radius**4 - corner * offset**2
    return (
        width * depth - 4 * corner,
        width * depth**3 / 12 - 4 * (own + corner * (depth / 2 - offset) ** 2),
        width * depth**2 / 4 - 4 * corner * (depth / 2 - offset),
    )


def fillet(corners: list[Corner], at: int) -> tuple[complex, complex, float]:
    """The centre of a corner's arc, the arm from there to its start, and the angle that it sweeps."""
    before, here, after = (complex(*corners[each % len(corners)][:2]) for each in (at - 1, at, at + 1))
    arriving, sweep = (here - before) / abs(here - before), phase((after - here) / (here - before))
    reach = min(corners[at][2] * abs(tan(sweep / 2)), 0.999 * abs(here - before), 0.999 * abs(after - here))
    arm = -1j * arriving * reach / tan(sweep / 2)
    return here - reach * arriving - arm, arm, sweep


def filleted(corners: list[Corner]) -> Array:
    points = []
    for at, (x, y, radius) in enumerate(corners):
        centre, arm, sweep = fillet(corners, at) if radius else (complex(x, y), 0j, 0.0)
        points.append(centre + arm * np.exp(1j * np.linspace(0, sweep, ARC_STEPS + 1 if radius else 1)))
    return np.concatenate(points).view(float).reshape(-1, 2)


def polygon_figures(outline: Array) -> Figures:
    a, b = outline, np.roll(outline, -1, axis=0)
    twice = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
    area = twice.sum() / 2
    centre = twice @ (a + b) / (6 * area)
    second = sum((points.T * twice) @ points for points in (a, b, a + b)) / 24 - area * np.outer(centre, centre)
    a, b = a - centre, b - centre
    # With the whole tensor, this is also right for an angle, which bends sideways under a load along a leg.
    elastic = 1 / np.abs(a @ np.linalg.inv(second)).max(axis=0)
    halves = np.abs(((a * np.abs(a) + (a * b + b * b) * np.sign(a + b)) * (b - a)[:, ::-1]).sum(axis=0)) / 6
    symmetric = np.abs(a.max(axis=0) + a.min(axis=0)) < 1e-9 * largest(a)
    across, along = np.where(symmetric, halves, elastic).tolist()
    least, greatest = np.linalg.eigvalsh(second).tolist()
    moments = float(second[1, 1]), float(second[0, 0]), float(elastic[1]), float(elastic[0])
    return Figures(
        float(area), float(norm(b - a).sum()), least, greatest, *moments, along, across, centroid=(centre[0], centre[1])
    )
