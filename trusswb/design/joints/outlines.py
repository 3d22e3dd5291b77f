"""The room that a section takes: a circle or a box. Its x is along the width and its y along the height."""

from functools import lru_cache
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, norm
from ..sections import section as sections
from ..sections.section import Section

RIM_POINTS = 120


class Outline(NamedTuple):
    centre: tuple[float, float]  # from the centroid
    half: tuple[float, float]
    is_round: bool

    @property
    def size(self) -> float:
        return 2 * max(self.half)


@lru_cache(256)
def outline_of(section: Section) -> Outline:
    """Plain values stand for a round bar of their area."""
    if section.shape in (*sections.ROUND, *sections.PLAIN):
        radius = section.diameter / 2 or sqrt(section.area / pi)
        return Outline((0, 0), (radius, radius), True)
    corners = corners_of(section)
    low, high = corners.min(axis=0), corners.max(axis=0)
    (x, y), (width, height) = ((low + high) / 2).tolist(), (high - low).tolist()
    return Outline((x, y), (width / 2, height / 2), False)


def corners_of(section: Section) -> Array:
    """From its centroid."""
    if section.shape == sections.RECTANGULAR_TUBE:
        return np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * [section.width / 2, section.height / 2]
    corners = np.array(section.single.outline(), float)[:, :2]
    x, y = section.single.figures.centroid
    if section.shape not in sections.SINGLE:
        return corners - [x, y]
    half = corners + [section.gap / 2, -y]
    return np.vstack([half, half * [-1, 1]])


@lru_cache(256)
def rim_of(outline: Outline, count: int = RIM_POINTS) -> Array:
    """Points all round, anticlockwise."""
    if outline.is_round:
        return circle(outline.half[0], count)
    corners = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]]) * outline.half + outline.centre
    steps = np.linspace(0, 4, count, endpoint=False)
    return np.column_stack([np.interp(steps, range(5), column) for column in corners.T])


def circle(radius: float, count: int) -> Array:
    angles = np.linspace(0, 2 * pi, count, endpoint=False)
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


def turned(angle: float, is_flipped: bool) -> Array:
    """The rotation that turns a piece end for end, if asked, and then about its own axis."""
    cosine, sine = np.cos(angle), np.sin(angle)
    return np.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]]) * ([-1, 1, -1] if is_flipped else 1)


@lru_cache(256)
def symmetries(section: Section) -> list[Array]:
    """The rotations after which a section that is not round looks the same."""
    corners = corners_of(section)
    rotations = [turned(quarter * pi / 2, is_flipped) for is_flipped in (False, True) for quarter in range(4)]
    return [each for each in rotations if norm(corners @ each[:2, :2].T - corners[:, None]).min(axis=0).max() < 1e-6]
