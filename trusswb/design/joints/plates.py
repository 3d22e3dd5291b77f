"""The plates of one joint, and the slots and holes that they need. Coordinates are from the joint's centre."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, replace

import numpy as np

from ...numerics.arrays import Array, norm, unit
from ...text import marked, tr
from ..connections.connection import BOLTS, DOWELS, GUSSET, WELDS, Connection
from ..sections import section as sections
from .blanks import ON_THE_PLATE
from .cutters import Prism
from .outlines import Outline
from .trimming import End, Meeting, fit_together, keep_apart

CLEARANCE, SLOT_PLAY = 10.0, 1.0  # mm between bars, and on each side of a plate in its slot
SPREAD = np.tan(np.radians(30))  # of a bar's force in the plate, as its check assumes
NOT_FLAT = marked("its bars do not lie in one plane, so it has no plate")
TOO_NARROW = marked("a bar is too narrow for the slot of its plate")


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


@dataclass
class Detail:
    """Of one joint. Its lists run over the pieces that meet there."""

    ends: list[End | None]
    openings: list[list[Prism]]  # holes and slots
    plates: list[Plate] = field(default_factory=list)
    hardware: Counter[str] = field(default_factory=Counter)
    trouble: str = ""


def plain_detail(meetings: list[Meeting], is_mitred: bool, trouble: str = "") -> Detail:
    return Detail(fit_together(meetings, is_mitred), [[] for _ in meetings], trouble=trouble)


def plated_detail(meetings: list[Meeting], is_mitred: bool, connection: Connection) -> Detail:
    chord = meetings[0]
    normals = np.cross(chord.outward, [each.outward for each in meetings])
    normal = normals[norm(normals).argmax()]
    normal = unit(normal) if norm(normal) > 1e-3 else chord.axes[int(chord.member.lies_flat)]
    if max(abs(each.outward @ normal) for each in meetings) > 2e-3:
        return plain_detail(meetings, is_mitred, NOT_FLAT)
    axes = np.array([chord.outward, np.cross(normal, chord.outward), normal])
    return _PlatedJoint(meetings, is_mitred, connection, axes).detail


class _PlatedJoint:
    def __init__(self, meetings: list[Meeting], is_mitred: bool, connection: Connection, axes: Array) -> None:
        self.meetings, self.connection, self.axes = meetings, connection, axes
        self.is_gusset, bolt = connection.kind == GUSSET, connection.bolt
        self.hole = bolt.hole if self.is_gusset else bolt.diameter + 1
        if self.is_gusset:
            clear = keep_apart([self._with_fork(each) for each in meetings], CLEARANCE)
            ends = [end and each.square(end.setback[0]) for each, end in zip(meetings, clear, strict=True)]
        else:
            ends = fit_together(meetings, is_mitred)
        self.detail = Detail(ends, [[] for _ in meetings])
        self.starts = [0.0 if end is None else float(end.setback.max()) for end in ends]
        self.holes = [self._holes(at) for at in range(len(meetings))]
        self.corners = convex_hull(np.vstack([self._needed(at) for at in range(len(meetings))]))
        self._add_plates()
        for at in range(len(meetings)):
            self._fit_piece(at)
            self._count_hardware(at)

    def _has_fork(self, meeting: Meeting) -> bool:
        """A rod and a bolted tube stop short of the gusset."""
        is_bolted = self.is_gusset and self.connection.fastener != WELDS and bool(meeting.sense)
        return is_bolted and meeting.member.section.shape in (sections.ROUND_BAR, *sections.TUBES)

    def _is_welded_on(self, meeting: Meeting) -> bool:
        return (
            self.is_gusset and not meeting.sense and meeting.member.section.shape in (*sections.TUBES, *sections.ROUND)
        )

    def _with_fork(self, meeting: Meeting) -> Meeting:
        half = max(*meeting.outline.half, 2 * self.hole)
        return replace(meeting, outline=Outline((0, 0), (half, half), False)) if self._has_fork(meeting) else meeting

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
            (near, _), (far, half), spread = holes.min(axis=0), holes.max(axis=0), np.ptp(holes[:, 0]) * SPREAD
            near, far, half = near - edge, far + edge, half + 2 * self.hole
        else:
            length, half = meeting.fastening.length if meeting.fastening else 0.0, self._half_depth(meeting)
            near = self.starts[at] if meeting.sense else -length / 2
            far, spread, half = near + length + CLEARANCE, half + length * SPREAD, half + CLEARANCE
        if self._is_welded_on(meeting):
            return self._in_plate(meeting, np.array([[near, 0], [far, 0]]))
        wide = max(half, spread * (self.is_gusset and bool(meeting.sense)))
        return self._in_plate(meeting, np.array([[near, -wide], [far, -half], [far, half], [near, wide]]))

    def _add_plates(self) -> None:
        connection, thickness = self.connection, self.connection.plate_thickness
        holes = np.vstack([self._in_plate(each, own) for each, own in zip(self.meetings, self.holes, strict=True)])
        chord = self.meetings[0]
        if self._is_welded_on(chord):
            self.corners = _standing_on(self.corners, self._half_depth(chord))
        cutters = (chord.room(-np.inf),) * self._is_welded_on(chord)
        plate = Plate(
            np.zeros(3), self.axes, self.corners, thickness, holes, self.hole, connection.plate_yield_strength, cutters
        )
        if self.is_gusset or not connection.has_outer_plates:
            self.detail.plates = [plate]
            return
        offset = max(np.abs(each.rim @ self.axes[2]).max() for each in self.meetings) + thickness / 2
        self.detail.plates = [replace(plate, origin=side * offset * self.axes[2]) for side in (-1, 1)]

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
        section, half = meeting.member.section, self._half_depth(self._with_fork(meeting))
        low, high = self._reach(meeting, half)
        if self._has_fork(meeting):
            self._add_fork(at, float(np.ceil(high + CLEARANCE)), half)
            return
        lies_beside = section.shape in ON_THE_PLATE if self.is_gusset else self.connection.has_outer_plates
        if not (lies_beside or self._is_welded_on(meeting) or section.gap >= thickness):
            self._add_slot(at, low - CLEARANCE, high + SLOT_PLAY, thickness)
        hole = self.hole if self.is_gusset else self.connection.bolt.diameter + (self.connection.fastener == BOLTS)
        for place in self._in_plate(meeting, self.holes[at]) @ self.axes[:2]:
            reach = 2 * meeting.outline.size + thickness
            self.detail.openings[at].append(Prism(place, self.axes, (hole / 2, hole / 2), True, -reach, reach))

    def _add_slot(self, at: int, low: float, high: float, thickness: float) -> None:
        meeting, end = self.meetings[at], self.detail.ends[at]
        if thickness + 2 * SLOT_PLAY >= 0.9 * np.ptp(meeting.rim @ self.axes[2]):
            self.detail.trouble = TOO_NARROW
            return
        axes = np.array([self.axes[2], np.cross(meeting.outward, self.axes[2]), meeting.outward])
        low = low if end is None else float(end.setback.min()) - CLEARANCE
        half = thickness / 2 + SLOT_PLAY * (meeting.member.section.shape not in sections.SINGLE), meeting.outline.size
        self.detail.openings[at].append(Prism(meeting.point, axes, half, False, low, high))

    def _add_fork(self, at: int, start: float, half: float) -> None:
        """A tube takes two plates into a slot. The fork of a rod is bought."""
        meeting, gusset = self.meetings[at], self.detail.plates[0]
        self.detail.ends[at], section = meeting.square(start), meeting.member.section
        if section.shape in sections.TUBES:
            near, far = self.starts[at], start + np.ceil(1.3 * section.depth)
            self._add_slot(at, start, far + SLOT_PLAY, 3 * gusset.thickness)
            corners = self._in_plate(meeting, np.array([[near, -half], [far, -half], [far, half], [near, half]]))
            fork = replace(gusset, corners=corners, holes=self._in_plate(meeting, self.holes[at]), cutters=())
            self.detail.plates += [replace(fork, origin=side * gusset.thickness * self.axes[2]) for side in (-1, 1)]

    def _count_hardware(self, at: int) -> None:
        connection, section = self.connection, self.meetings[at].member.section
        words = tr("Dowel {size}, {grade}") if connection.fastener == DOWELS else tr("Bolt {size}, {grade}")
        if section.shape == sections.ROUND_BAR:
            words = tr("Fork end for a rod of {diameter:g} mm, with pin {size}, {grade}")
        name = words.format(size=connection.bolt_size, grade=connection.bolt_grade, diameter=section.diameter)
        self.detail.hardware += Counter({name: len(self.holes[at])})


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
