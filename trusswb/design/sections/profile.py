"""What a thin-walled beam needs of a section beside its figures. Pairs are along its width and along its height."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from .figures import filleted
from .section import ANGLE, CHANNEL, DOUBLE_ANGLE, DOUBLE_CHANNEL, I_SECTION, TEE, Section

OPEN = (I_SECTION, CHANNEL, ANGLE, TEE, DOUBLE_ANGLE, DOUBLE_CHANNEL)
LOPSIDED = (CHANNEL, ANGLE, TEE, DOUBLE_ANGLE)  # their shear centre is not their centroid


class Profile(NamedTuple):
    """From the centroid."""

    product: float
    shear_centre: Array
    wagner: Array  # ∫σ·ρ² dA about the shear centre, for a unit of ∫σ·x dA and of ∫σ·y dA
    reach: Array  # (2, 2): to its faces, against each axis and along it


@lru_cache(512)
def profile_of(section: Section) -> Profile:
    if section.shape not in LOPSIDED:
        width = 2 * section.width + section.gap if section.shape == DOUBLE_CHANNEL else section.width
        half = np.array([section.diameter or width, section.diameter or section.height]) / 2
        return Profile(0.0, np.zeros(2), np.zeros(2), np.column_stack([half, half]))
    figures, outline = section.figures, filleted(section.single.outline())
    centroid, outlines = np.array(figures.centroid), [outline]
    if section.shape == DOUBLE_ANGLE:
        one = outline + [section.gap / 2, 0]
        centroid[0], outlines = 0, [one, (one * [-1, 1])[::-1]]
    centre = {
        ANGLE: section.thickness / 2 - centroid,
        DOUBLE_ANGLE: np.array([0, -figures.shear_offset]),
        TEE: np.array([0, figures.shear_offset]),
        CHANNEL: np.array([-figures.shear_offset, 0]),
    }[section.shape]
    points, weights = map(np.concatenate, zip(*(_cubature(each - centroid) for each in outlines), strict=True))
    second = (points.T * weights) @ points
    wagner = np.linalg.solve(second, (weights * ((points - centre) ** 2).sum(axis=1)) @ points)
    corners = np.vstack(outlines) - centroid
    reach = np.column_stack([-corners.min(axis=0), corners.max(axis=0)])
    return Profile(float(second[0, 1]) if section.shape == ANGLE else 0.0, centre, wagner.round(9), reach)


def _cubature(outline: Array) -> tuple[Array, Array]:
    """Points and weights that integrate cubics over a polygon, by its triangles with the origin."""
    a, b = outline, np.roll(outline, -1, axis=0)
    area = (a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / 2
    points = [(a + b) / 3, (a + b) / 5, (3 * a + b) / 5, (a + 3 * b) / 5]
    return np.vstack(points), np.concatenate([share / 48 * area for share in (-27, 25, 25, 25)])
