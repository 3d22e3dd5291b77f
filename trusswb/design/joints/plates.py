"""The plates of one joint, and the slots and holes that they need. Coordinates are from the joint's centre."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from ... import measures
from ...numerics.arrays import Array, unit
from ...text import tr
from ..connections.connection import BOLTS, DOWELS, GUSSET
from ..sections import section as sections
from . import sizes
from .cutters import Prism
from .seating import Seating, is_slotted, with_fork
from .sizes import CLEARANCE, SLOT_PLAY
from .trimming import Meeting


@dataclass(frozen=True, eq=False)
class Plate:
    origin: Array  # in its middle plane
    axes: Array  # the third is square to it
    corners: Array  # (k, 2), anticlockwise
    thickness: float
    holes: Array  # (k, 2)
    hole_diameter: float
    yield_strength: float
    cutters: tuple[Prism, ...] = ()  # a tube that it is welded on

    @property
    def area(self) -> float:
        x, y = self.corners.T
        return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2

    def laid_flat(self) -> tuple[Array, Array, Array]:
        """Its corners, its holes and its joint's centre, from a corner of the least rectangle that holds it."""
        sides = unit(np.roll(self.corners, -1, axis=0) - self.corners)
        frames = np.stack([sides, sides[:, ::-1] * [-1, 1]], axis=2)
        sizes = np.ptp(self.corners @ frames, axis=1)
        first = int(np.lexsort([sizes[:, 1].round(), sizes.prod(axis=1).round()])[0])
        corners, axes = np.roll(self.corners, -first, axis=0), frames[first]
        origin = (corners @ axes).min(axis=0)
        return corners @ axes - origin, self.holes @ axes - origin, -origin

    def foot(self, level: float) -> tuple[float, float]:
        """From where to where along its first axis it crosses that level, or lies on it."""
        start, end = self.corners, np.roll(self.corners, -1, axis=0)
        level = float(np.clip(level, start[:, 1].min() + 1e-4, start[:, 1].max() - 1e-4))
        crosses = (start[:, 1] - level) * (end[:, 1] - level) < 0
        start, end = start[crosses], end[crosses]
        places = start[:, 0] + (level - start[:, 1]) / (end[:, 1] - start[:, 1]) * (end[:, 0] - start[:, 0])
        places = np.append(places, self.corners[self.corners[:, 1] == level, 0])
        return float(places.min()), float(places.max())


class Plating:
    """What the fastenings add to a seating. Its lists run over the pieces that meet there."""

    def __init__(self, seating: Seating, meetings: list[Meeting]) -> None:
        self.meetings, self.connection, self.axes = meetings, (connection := seating.connection), seating.axes
        self.is_gusset, self.hole, self.starts = connection.kind == GUSSET, sizes.plate_hole(connection), seating.starts
        self.ends, self.plates, self.hardware = list(seating.ends), list[Plate](), Counter[str]()
        self.openings: list[list[Prism]] = [[] for _ in meetings]
        self.holes = [self._holes(at) for at in range(len(meetings))]
        self.corners = convex_hull(np.vstack([self._needed(at) for at in range(len(meetings))]))
        self._add_plates()
        for at in range(len(meetings)):
            self._fit_piece(at)
            self._count_hardware(at)

    def _has_fork(self, meeting: Meeting) -> bool:
        return bool(meeting.sense) and sizes.has_fork(meeting.member.section, self.connection)

    def _is_welded_on(self, meeting: Meeting) -> bool:
        return not meeting.sense and sizes.is_welded_on(meeting.member.section, self.connection)

    def _in_plate(self, meeting: Meeting, places: Array) -> Array:
        """From distances along a piece and across its middle."""
        along = self.axes[:2] @ meeting.outward
        middle = self.axes[:2] @ (meeting.point + meeting.outline.centre @ meeting.axes[:2])
        return middle + np.reshape(places, (-1, 2)) @ [along, [-along[1], along[0]]]

    def _half_depth(self, meeting: Meeting) -> float:
        return float(np.ptp(meeting.rim @ np.cross(self.axes[2], meeting.outward))) / 2

    def _holes(self, at: int) -> Array:
        """Along the piece and across it."""
        meeting = self.meetings[at]
        fastening = meeting.fastening
        if fastening is None or not fastening.number or self._is_welded_on(meeting):
            return np.zeros((0, 2))
        step, row = np.divmod(np.arange(fastening.number), fastening.rows)
        first = self.starts[at] + fastening.end_distance if meeting.sense else -step.max() * fastening.pitch / 2
        return np.column_stack(
            [first + step * fastening.pitch, (row - (fastening.rows - 1) / 2) * fastening.row_spacing]
        )

    def _needed(self, at: int) -> Array:
        """Points that the plate must reach for one piece."""
        meeting, holes = self.meetings[at], self.holes[at]
        if len(holes):
            edge = max(2 * self.hole, self.connection.end_distance * self.is_gusset)
            (first, _), (last, half) = holes.min(axis=0), holes.max(axis=0)
            near, far, half = first - edge, last + edge, half + 2 * self.hole
        else:
            length, half = meeting.fastening.length if meeting.fastening else 0.0, self._half_depth(meeting)
            first = near = self.starts[at] if meeting.sense else -length / 2
            far, half = near + length + CLEARANCE, half + CLEARANCE
        if self._is_welded_on(meeting):
            return self._in_plate(meeting, np.array([[near, 0], [far - CLEARANCE, 0]]))
        wide = max(half, meeting.fastening.plate_width / 2 if meeting.fastening and meeting.sense else 0)
        widths = [(near, wide), (first, wide), (far, half if self.is_gusset else wide)]
        return self._in_plate(meeting, np.array([[along, side * half] for along, half in widths for side in (-1, 1)]))

    def _add_plates(self) -> None:
        connection, thickness = self.connection, self.connection.plate_thickness
        holes = np.vstack([self._in_plate(each, own) for each, own in zip(self.meetings, self.holes, strict=True)])
        chord = self.meetings[0]
        if self._is_welded_on(chord):
            self.corners = _standing_on(self.corners, self._half_depth(chord))
        cutters: tuple[Prism, ...] = (chord.room(-np.inf),) * self._is_welded_on(chord)
        for each, start in zip(self.meetings, self.starts, strict=True):  # a welded rod lies in a slot of the plate
            if (
                self.is_gusset
                and each.sense
                and each.member.section.shape == sections.ROUND_BAR
                and not self._has_fork(each)
            ):
                cutters += (replace(each.room(start), is_round=False),)
        plate = Plate(
            np.zeros(3), self.axes, self.corners, thickness, holes, self.hole, connection.plate_yield_strength, cutters
        )
        if self.is_gusset or not connection.has_outer_plates:
            self.plates = [plate]
            return
        offset = max(np.abs(each.rim @ self.axes[2]).max() for each in self.meetings) + thickness / 2
        self.plates = [replace(plate, origin=side * offset * self.axes[2]) for side in (-1, 1)]

    def _reach(self, meeting: Meeting, half: float) -> tuple[float, float]:
        """From where to where along a piece the plate lies within that distance of its middle."""
        origin, along, across = self._in_plate(meeting, np.array([[0, 0], [1, 0], [0, 1]]))
        corners = (self.corners - origin) @ np.array([along - origin, across - origin]).T
        found = list(corners[np.abs(corners[:, 1]) <= half, 0])
        for start, end in zip(corners, np.roll(corners, -1, axis=0), strict=True):
            for level in (level for level in (-half, half) if (start[1] - level) * (end[1] - level) < 0):
                found.append(start[0] + (level - start[1]) / (end[1] - start[1]) * (end[0] - start[0]))
        return min(found, default=0.0), max(found, default=0.0)

    def _fit_piece(self, at: int) -> None:
        meeting, thickness = self.meetings[at], self.connection.plate_thickness
        half = self._half_depth(with_fork(meeting, self.connection))
        low, high = self._reach(meeting, half)
        if self._has_fork(meeting):
            self._add_fork(at, float(np.ceil(high + CLEARANCE)), half)
            return
        if is_slotted(meeting, self.connection):
            self._add_slot(at, low - SLOT_PLAY, high + SLOT_PLAY)
        hole = self.hole if self.is_gusset else self.connection.bolt.diameter + (self.connection.fastener == BOLTS)
        for place in self._in_plate(meeting, self.holes[at]) @ self.axes[:2]:
            reach = 2 * meeting.outline.size + thickness
            self.openings[at].append(Prism(place, self.axes, (hole / 2, hole / 2), True, -reach, reach))

    def _add_slot(self, at: int, low: float, high: float) -> None:
        meeting, end = self.meetings[at], self.ends[at]
        axes = np.array([self.axes[2], np.cross(meeting.outward, self.axes[2]), meeting.outward])
        low = low if end is None else float(end.setback.min()) - CLEARANCE
        half = sizes.slot_width(meeting.member.section, self.connection) / 2, meeting.outline.size
        self.openings[at].append(Prism(meeting.point, axes, half, False, low, high))

    def _add_fork(self, at: int, start: float, half: float) -> None:
        """A tube takes two plates into a slot. The fork of a rod is bought."""
        meeting, gusset = self.meetings[at], self.plates[0]
        self.ends[at], section = meeting.square(start), meeting.member.section
        if section.shape in sections.TUBES:
            near, far = self.starts[at], start + sizes.fork_length(section)
            self._add_slot(at, start, far + SLOT_PLAY)
            corners = self._in_plate(meeting, np.array([[near, -half], [far, -half], [far, half], [near, half]]))
            fork = replace(gusset, corners=corners, holes=self._in_plate(meeting, self.holes[at]), cutters=())
            self.plates += [replace(fork, origin=side * gusset.thickness * self.axes[2]) for side in (-1, 1)]

    def _count_hardware(self, at: int) -> None:
        connection, section = self.connection, self.meetings[at].member.section
        words = tr("Dowel {size}, {grade}") if connection.fastener == DOWELS else tr("Bolt {size}, {grade}")
        if section.shape == sections.ROUND_BAR:
            words = tr("Fork end for a rod of {diameter}, with pin {size}, {grade}")
        name = words.format(
            size=connection.bolt_size, grade=connection.bolt_grade, diameter=measures.length(section.diameter)
        )
        self.hardware += Counter({name: len(self.holes[at])})


def _standing_on(corners: Array, half_depth: float) -> Array:
    """A plate on one side of a chord begins at its face. One on both sides is cut in two by it."""
    sides = [side for side in (1, -1) if (side * corners[:, 1]).max() > half_depth + CLEARANCE]
    if len(sides) != 1:
        return corners
    heights = np.maximum(sides[0] * corners[:, 1], half_depth)
    feet = [[corners[:, 0].min(), half_depth], [corners[:, 0].max(), half_depth]]
    return convex_hull(np.vstack([np.column_stack([corners[:, 0], heights]), feet]) * [1, sides[0]])


def convex_hull(points: Array) -> Array:
    """Anticlockwise."""
    from scipy.spatial import ConvexHull

    points = points.round(6)
    return points[ConvexHull(points).vertices]
