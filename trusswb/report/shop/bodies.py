"""Pieces and plates as the eye sees them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...design.codes.member import Member
from ...design.joints.outlines import corners_of, outline_of, rim_of
from ...design.joints.plates import Plate, convex_hull
from ...design.sections.section import TUBES
from ...numerics.arrays import Array, norm, unit
from ..paper.sheet import INK, WHITE
from .pen import PLATE, STEEL, THIN, TIMBER, Pen, square_to

INSIDE = "#aeb7c2"


class Body(NamedTuple):
    """A piece, or a length of one."""

    member: Member
    axes: Array
    edges: Array  # (2, points, 3): the rims of its two ends

    @property
    def colour(self) -> str:
        return TIMBER if self.member.timber else STEEL

    def sides(self, pen: Pen, step: int) -> tuple[Array, Array]:
        """The points of the rim on its far side and on its near one, each in order across the page."""
        outline = outline_of(self.member.section)
        points = np.arange(0, self.edges.shape[1], step)
        rim = (rim_of(outline)[points] - outline.centre) @ self.axes[:2]
        across = rim @ pen.axes.T @ square_to(unit(pen.axes @ self.axes[2]))
        depth = rim @ pen.to_viewer
        halves = []
        for sense in (-1, 1):
            first, last = ((side * across + 1e-6 * sense * depth).argmax() for side in (-1, 1))
            ways = [(first + turn * np.arange(turn * (last - first) % len(rim) + 1)) % len(rim) for turn in (1, -1)]
            halves.append(points[max(ways, key=lambda way: sense * depth[way].mean())])
        return halves[0], halves[1]

    def corner_lines(self, near: Array) -> Array:
        """Those of the near points along which it has an edge."""
        quarter = self.edges.shape[1] // 4
        is_corner = (near % quarter == 0) & (not outline_of(self.member.section).is_round)
        is_corner[[0, -1]] = True
        return np.flatnonzero(is_corner)


def is_end_on(pen: Pen, body: Body) -> bool:
    return bool(norm(pen.axes @ body.axes[2]) < 1e-3)


def draw_body(pen: Pen, body: Body, step: int = 5, stretch: tuple[float, float] = (0, 1)) -> None:
    """`stretch` is the part of its length to draw, so that nearer pieces can come between its parts."""
    edges = pen.on_page(body.edges)
    if is_end_on(pen, body):
        draw_section(pen, body)
        return
    far, near = body.sides(pen, step)
    start, end = (edges[0] + share * (edges[1] - edges[0]) for share in stretch)
    for rim in (edges[side] for side in (0, 1) if stretch[side] == side):
        pen.shape(
            rim[np.append(far, near[::-1])], INSIDE if body.member.section.shape in TUBES else body.colour, INK, THIN
        )
    pen.shape(np.vstack([start[near], end[near[::-1]]]), body.colour, "", 0)
    for at in near[body.corner_lines(near)]:
        pen.line([start[at], end[at]], INK, 0.2)
        pen.occupy(start[at], end[at])
    for rim in (edges[side] for side in (0, 1) if stretch[side] == side):
        pen.line(rim[near], INK, 0.2)


def draw_walls(pen: Pen, body: Body) -> None:
    """The lines along an open section, which show how its legs or flanges lie."""
    section = body.member.section
    outline = outline_of(section)
    if outline.is_round or section.shape in TUBES or is_end_on(pen, body):
        return
    corners = corners_of(section)
    nearest = norm(rim_of(outline) - corners[:, None]).argmin(axis=1)
    moved = (corners - rim_of(outline)[nearest]) @ body.axes[:2]
    for line in pen.on_page(body.edges[:, nearest] + moved).transpose(1, 0, 2):
        pen.line(line, INK, 0.1)


def draw_section(pen: Pen, body: Body) -> None:
    section = body.member.section
    outline, rim = outline_of(section), pen.on_page(body.edges[0])
    if outline.is_round or section.shape in TUBES:
        middle, wall = rim.mean(axis=0), section.wall / outline.size if section.shape in TUBES else 0.5
        pen.shape(rim[::3], body.colour, INK, 0.2)
        pen.shape(middle + (1 - 2 * wall) * (rim[::3] - middle), WHITE, INK, THIN)
        return
    origin = body.edges[0, 0] - rim_of(outline)[0] @ body.axes[:2]
    for part in np.split(corners := corners_of(section), len(corners) // len(section.single.outline())):
        pen.shape(pen.on_page(origin + part @ body.axes[:2]), body.colour, INK, 0.2)


def plate_outline(pen: Pen, plate: Plate, centre: Array) -> Array:
    """`centre` is that of its joint."""
    face = centre + plate.origin + plate.corners @ plate.axes[:2]
    return convex_hull(pen.on_page(np.vstack([face + side * plate.thickness * plate.axes[2] for side in (-0.5, 0.5)])))


def draw_plate(pen: Pen, plate: Plate, centre: Array) -> Array:
    outline = plate_outline(pen, plate, centre)
    pen.shape(outline, PLATE, INK, THIN)
    for start, end in zip(outline, np.roll(outline, 1, axis=0), strict=True):
        pen.occupy(start, end)
    return outline
