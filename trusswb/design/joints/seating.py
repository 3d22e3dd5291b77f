"""Where the pieces of a joint with plates end, before it is known how many fasteners they need."""

from dataclasses import dataclass, replace

import numpy as np

from ...numerics.arrays import Array, norm, unit
from ...text import marked
from ..codes.member import Member
from ..connections.connection import GUSSET, Connection
from ..sections.section import ROUND_BAR, Section
from . import sizes
from .blanks import ON_THE_PLATE
from .outlines import Outline, outline_of
from .trimming import End, Meeting, fit_together, keep_apart

NOT_FLAT = marked("its bars do not lie in one plane, so it has no plate")
TOO_NARROW = marked("a bar is too narrow for the slot of its plate")
OPPOSITE = -0.5  # the cosine from which a piece pushes against another one through the plate


@dataclass(frozen=True, eq=False)
class Seating:
    """Its tuples run over the pieces."""

    connection: Connection
    axes: Array  # along the chord, across it, and square to the plate
    ends: tuple[End | None, ...]
    starts: tuple[float, ...]  # from which the fasteners are set out
    free_lengths: tuple[float, ...]  # of the plate beyond each piece, over which nothing holds it
    trouble: str = ""  # why it cannot be built


def with_fork(meeting: Meeting, connection: Connection) -> Meeting:
    """With the room that its fork takes, if it has one."""
    if not (meeting.sense and sizes.has_fork(meeting.member.section, connection)):
        return meeting
    half = max(*meeting.outline.half, 2 * connection.bolt.hole)
    return replace(meeting, outline=Outline((0, 0), (half, half), False))


def takes_a_slot(section: Section, connection: Connection) -> bool:
    """Where it ends. A rod has a fork, or lies in a slot of the plate."""
    if section.shape == ROUND_BAR and connection.kind == GUSSET:
        return False
    lies_beside = section.shape in ON_THE_PLATE if connection.kind == GUSSET else connection.has_outer_plates
    return not (lies_beside or section.gap >= connection.plate_thickness)


def is_slotted(meeting: Meeting, connection: Connection) -> bool:
    section = meeting.member.section
    return takes_a_slot(section, connection) and bool(meeting.sense or not sizes.is_welded_on(section, connection))


def is_too_narrow(member: Member, connection: Connection) -> bool:
    """For its slot."""
    across = 2 * outline_of(member.section).half[member.lies_flat]
    return takes_a_slot(member.section, connection) and sizes.slot_width(member.section, connection) >= 0.9 * across


def seating_of(meetings: list[Meeting], is_mitred: bool, connection: Connection) -> Seating:
    chord, count = meetings[0], len(meetings)
    normals = np.cross(chord.outward, [each.outward for each in meetings])
    normal = normals[norm(normals).argmax()]
    normal = unit(normal) if norm(normal) > 1e-3 else chord.axes[int(chord.member.lies_flat)]
    axes = np.array([chord.outward, np.cross(normal, chord.outward), normal])
    if max(abs(each.outward @ normal) for each in meetings) > 2e-3:
        return Seating(connection, axes, (None,) * count, (0.0,) * count, (0.0,) * count, NOT_FLAT)
    if connection.kind == GUSSET:
        roomy = [with_fork(each, connection) for each in meetings]
        starts = keep_apart(roomy, is_mitred, sizes.CLEARANCE)
        ends = [each.square(start) if each.sense else None for each, start in zip(meetings, starts, strict=True)]
        free = [_free_on_gusset(roomy, starts, at, connection) for at in range(count)]
    else:
        ends = fit_together(meetings, is_mitred)
        starts = [0.0 if end is None else float(end.setback.max()) for end in ends]
        free = [_free_on_timber(end, connection) for end in ends]
    is_narrow = any(is_slotted(each, connection) and is_too_narrow(each.member, connection) for each in meetings)
    return Seating(connection, axes, tuple(ends), tuple(starts), tuple(free), TOO_NARROW * is_narrow)


def _free_on_gusset(meetings: list[Meeting], starts: list[float], at: int, connection: Connection) -> float:
    """After Thornton: along the piece, from its innermost fastener to the next piece's face or fasteners."""
    own, first = meetings[at], sizes.end_distance(connection)
    centre, others = own.point[None], [other for other in range(len(meetings)) if other != at]
    rooms = [meetings[other].room(starts[other] if meetings[other].sense else -np.inf) for other in others]
    exits = [float(room.exits(centre, own.outward)[0]) for room in rooms]
    if faces := [each for each in exits if 0 < each <= starts[at]]:
        return starts[at] - max(faces) + first
    opposite = [other for other in others if meetings[other].sense and meetings[other].outward @ own.outward < OPPOSITE]
    return max(starts[at] + first + min((starts[other] + first for other in opposite), default=0), sizes.CLEARANCE)


def _free_on_timber(end: End | None, connection: Connection) -> float:
    """A slot holds its plate up to the cut. An outer plate can bow between the fasteners of two pieces."""
    gap = sizes.CLEARANCE + (0.0 if end is None else float(end.setback.max()))
    return gap + 2 * sizes.end_distance(connection) if connection.has_outer_plates else sizes.CLEARANCE
