"""A blank with its ends cut, and which pieces are alike."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import atan2, degrees, pi
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, norm
from ..joints.blanks import Blank
from ..joints.cutters import Cutter, Plane, Prism, setbacks
from ..joints.layout import SENSES
from ..joints.outlines import RIM_POINTS, rim_of, symmetries, turned
from ..joints.trimming import FIT, End


class Cut(NamedTuple):
    angle: float  # in degrees from square
    notch: float  # the diameter that it fits round, or 0 for a saw cut


@dataclass(frozen=True, eq=False)
class Piece:
    """Its own coordinates run along its axes, from the working point at its start."""

    blank: Blank
    ends: tuple[End, End]
    openings: tuple[Prism, ...]
    density: float

    @cached_property
    def extent(self) -> tuple[float, float]:
        """Where two cuts meet in a tip, that lies between the usual points of the rim."""
        fine = rim_of(self.blank.outline, 20 * RIM_POINTS)
        start, end = (
            setbacks(each.cutters, fine, sense) if len(each.cutters) > 1 else each.setback
            for each, sense in zip(self.ends, SENSES, strict=True)
        )
        return float(start.min()), self.blank.length - float(end.min())

    @property
    def length(self) -> float:
        """Overall."""
        return self.extent[1] - self.extent[0]

    @property
    def mass(self) -> float:
        """In kg, without its holes and slots."""
        length = self.blank.length - sum(end.setback.mean() for end in self.ends)
        return float(1e-9 * self.density * self.blank.member.section.figures.area * length)

    @property
    def middle(self) -> Array:
        return np.array([0, 0, sum(self.extent) / 2])

    def edge(self, side: int, rim: Array) -> Array:
        """Where the cut at one end lies along the piece, at those points of its section."""
        return side * self.blank.length + SENSES[side] * setbacks(self.ends[side].cutters, rim, SENSES[side])

    def edges(self) -> Array:
        """(2, points, 3): the rims of both ends, in the world."""
        rim, blank = rim_of(self.blank.outline), self.blank
        along = np.array([self.ends[0].setback, blank.length - self.ends[1].setback])
        return blank.start + rim @ blank.axes[:2] + along[:, :, None] * blank.axes[2]

    def cuts(self, side: int) -> list[Cut]:
        return [_cut_of(cutter, SENSES[side]) for cutter in self.ends[side].cutters]

    @property
    def twist(self) -> float:
        """In degrees about its axis, between the longest sides of its ends. 0 is a trapezium, 180 a parallelogram."""
        slopes = [_slope(self, side) for side in (0, 1)]
        return abs(degrees(np.angle(slopes[0] * slopes[1].conjugate()))) if all(slopes) else np.nan


def _cut_of(cutter: Cutter, sense: int) -> Cut:
    if isinstance(cutter, Prism) and cutter.is_round:
        return Cut(degrees(np.arcsin(min(abs(cutter.axes[2, 2]), 1))), 2 * (cutter.half[0] - FIT))
    normal = cutter.normal if isinstance(cutter, Plane) else cutter.side_met(np.array([0.0, 0, sense])).normal
    return Cut(degrees(np.arccos(min(abs(normal[2]), 1))), 0.0)


def _slope(piece: Piece, side: int) -> complex:
    """The way across its section in which the first cut of an end rises; 0 for a square one."""
    cutter = piece.ends[side].cutters[0]
    x, y, z = cutter.normal if isinstance(cutter, Plane) else cutter.axes[2]
    slope = complex(x, y) * z * SENSES[side] * (-1 if isinstance(cutter, Plane) else 1)
    return slope if abs(slope) > 1e-4 else 0j


def rotation_between(one: Piece, other: Piece, tolerance: float, is_mirrored: bool = False) -> Array | None:
    """That turns the one, or its mirror image, into the other about their middles, if there is one."""
    ours, theirs = one.blank.member, other.blank.member
    is_same_stock = (ours.section, ours.timber, ours.yield_strength) == (
        theirs.section,
        theirs.timber,
        theirs.yield_strength,
    )
    if not is_same_stock or abs(one.length - other.length) > tolerance or len(one.openings) != len(other.openings):
        return None
    if not (one.blank.can_be_cut and other.blank.can_be_cut):
        return None
    rotations = _rolls(one, other, is_mirrored) if one.blank.outline.is_round else symmetries(ours.section)
    rotations = [each * [1, 1, -1 if is_mirrored else 1] for each in rotations]
    return next((each for each in rotations if _fits(one, other, each, tolerance)), None)


def bearing(piece: Piece) -> tuple[int, Array]:
    """An end that is not a square saw cut, if it has one, and a direction across the piece that belongs to its cut."""
    for side in (0, 1):
        if norm(way := _way_across(piece, side)) > 1e-6:
            return side, way
    return 0, piece.openings[0].axes[0, :2] if piece.openings else np.zeros(2)


def _way_across(piece: Piece, side: int) -> Array:
    cutter = piece.ends[side].cutters[0]
    return (cutter.normal if isinstance(cutter, Plane) else cutter.axes[2])[:2]


def _rolls(one: Piece, other: Piece, is_mirrored: bool) -> list[Array]:
    """A round piece may be turned by any angle. Only those that line up a cut can fit."""
    side, (x, y) = bearing(one)
    found = []
    for is_flipped in (False, True):
        way = _way_across(other, side ^ is_flipped ^ is_mirrored)
        to_x, to_y = way if norm(way) > 1e-6 else bearing(other)[1]
        angle = atan2(to_y, to_x) - atan2(y, -x if is_flipped else x)
        found += [turned(angle, is_flipped), turned(angle + pi, is_flipped)]
    return found


def _fits(one: Piece, other: Piece, rotation: Array, tolerance: float) -> bool:
    rim, sense = rim_of(one.blank.outline), round(rotation[2, 2])
    for side in (0, 1):
        ours = sense * (side * one.blank.length + SENSES[side] * one.ends[side].setback - one.middle[2])
        theirs = other.edge(side ^ (sense < 0), rim @ rotation[:2, :2].T) - other.middle[2]
        if np.abs(ours - theirs).max() > tolerance:
            return False
    if not one.openings:
        return True
    apart = _opening_figures(one, rotation)[:, None] - _opening_figures(other, np.eye(3))
    return bool(np.abs(apart).max(axis=2).min(axis=1).max() <= tolerance)


def _opening_figures(piece: Piece, rotation: Array) -> Array:
    """For each opening: its centre, its sizes and the way that it lies."""
    rows = []
    for each in piece.openings:
        way = rotation @ each.axes[2 if each.is_round else 0]
        centre = rotation @ (each.origin + each.axes[2] * (each.low + each.high) / 2 - piece.middle)
        centre -= (centre @ way) * way * each.is_round
        rows.append([*centre, *each.half, each.high - each.low, *(100 * np.outer(way, way)).ravel()])
    return np.array(rows)


def group_alike(pieces: list[Piece], tolerance: float) -> list[tuple[int, Array]]:
    """For each piece: the first that is like it, and the rotation that turns that one into it."""
    found: list[tuple[int, Array]] = []
    known: dict[object, tuple[int, Array]] = {}
    firsts: dict[int, list[int]] = {}  # by length
    for number, piece in enumerate(pieces):
        key = (*map(id, piece.ends), round(piece.blank.length, 5)) if piece.blank.can_be_cut else number
        if key not in known or piece.openings:
            step = round(piece.length / (2 * tolerance))
            near = [first for each in (step - 1, step, step + 1) for first in firsts.get(each, ())]
            tried = ((first, rotation_between(pieces[first], piece, tolerance)) for first in near)
            known[key] = next(((first, turn) for first, turn in tried if turn is not None), (number, np.eye(3)))
            if known[key][0] == number:
                firsts.setdefault(step, []).append(number)
        found.append(known[key])
    return found
