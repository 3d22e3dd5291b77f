"""How the pieces at one joint are cut to fit. Coordinates are from the joint's centre.

The chord comes first: it passes, is mitred, or reaches past its braces. Then each other piece is cut against those
before it, the widest first.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, norm, unit
from ..connections.connection import Fastening
from ..rules.member import Member
from .cutters import Cutter, Plane, Prism, setbacks
from .outlines import Outline, rim_of

FIT = 0.02  # mm of play in a notch, without which two tubes of one size would touch in a point
OVERHANG = 15.0  # mm of a steel chord beyond the last weld
GLANCING = 0.15  # the sine below which a piece is not cut to a flat side


@dataclass(frozen=True, eq=False)
class Meeting:
    """A piece at a joint."""

    member: Member
    outline: Outline
    point: Array  # its working point
    axes: Array
    sense: int  # 1 at its start, −1 at its end, 0 where it passes
    fastening: Fastening | None = None

    @property
    def outward(self) -> Array:
        return (self.sense or 1) * self.axes[2]

    @property
    def rim(self) -> Array:
        return self.point + rim_of(self.outline) @ self.axes[:2]

    def room(self, low: float) -> Prism:
        """What it takes up, from that far out."""
        half = self.outline.half[0] + FIT, self.outline.half[1] + FIT
        axes = np.array([self.axes[0], np.cross(self.outward, self.axes[0]), self.outward])
        return Prism(self.point + self.outline.centre @ self.axes[:2], axes, half, self.outline.is_round, low)

    def cut_by(self, cutters: list[Cutter]) -> End:
        own = tuple(cutter.seen_from(self.point, self.axes) for cutter in cutters)
        return End(own, setbacks(own, rim_of(self.outline), self.sense))

    def square(self, setback: float) -> End:
        return self.cut_by([Plane(self.point + setback * self.outward, self.outward)])


class End(NamedTuple):
    """In the axes of its piece, from its working point."""

    cutters: tuple[Cutter, ...]
    setback: Array  # at each point of the rim


def fit_together(meetings: list[Meeting], is_mitred: bool) -> list[End | None]:
    """None for a chord that passes."""
    chord = meetings[0]
    ends: list[End | None] = [None]
    if is_mitred:
        other = meetings[1]
        normal = unit(chord.outward - other.outward)
        ends = [chord.cut_by([Plane(chord.point, normal)]), other.cut_by([Plane(chord.point, -normal)])]
    chords = [
        each.room(-np.inf if end is None else end.setback.min()) for each, end in zip(meetings, ends, strict=False)
    ]
    braces: list[Prism] = []
    for meeting in meetings[len(ends) :]:
        ends.append(end := _against(meeting, chords, braces))
        braces.append(meeting.room(end.setback.min()))
    if chord.sense and not is_mitred:
        ends[0] = chord.square(_overhang(meetings, ends))
    return ends


def _against(meeting: Meeting, chords: list[Prism], braces: list[Prism]) -> End:
    rim, way = meeting.rim, meeting.outward
    cutters = [cutter for chord in chords for cutter in _on_chord(chord, rim, way)]
    cutters = [*(cutters or [Plane(meeting.point, way)]), *braces]
    exits = np.array([cutter.exits(rim, way) for cutter in cutters])
    if np.isinf(exits.max(axis=0)).any():
        cutters.append(Plane(meeting.point, way))
        exits = np.vstack([np.where(np.isposinf(exits), -np.inf, exits), cutters[-1].exits(rim, way)])
    governing = set((exits >= exits.max(axis=0) - 1e-9).argmax(axis=0).tolist())
    return meeting.cut_by([cutter for at, cutter in enumerate(cutters) if at in governing])


def _on_chord(chord: Prism, rim: Array, way: Array) -> list[Cutter]:
    """The flat side that a piece meets; or a round chord, and the plane through its axis for what is wider."""
    if not np.isfinite(chord.exits(rim, way)).any():
        return []
    if not chord.is_round:
        side = chord.side_met(way)
        return [replace(side, point=side.point - FIT * side.normal)] if side.normal @ way > GLANCING else [chord]
    across = way - (way @ chord.axes[2]) * chord.axes[2]
    return [chord, Plane(chord.origin, unit(across))] if norm(across) > GLANCING else [chord]


def _overhang(meetings: list[Meeting], ends: list[End | None]) -> float:
    """As a setback, which is negative."""
    chord = meetings[0]
    feet = [each.rim + end.setback[:, None] * each.outward for each, end in zip(meetings, ends, strict=True) if end]
    if not feet:
        return 0.0
    behind = ((np.vstack(feet) - chord.point) @ chord.outward).min() - OVERHANG * (not chord.member.timber)
    return float(np.floor(min(behind, -chord.outline.size / 2)))


def keep_apart(meetings: list[Meeting], clearance: float) -> list[End | None]:
    """For bars on a gusset: each is cut square, clear of those before it."""
    ends: list[End | None] = []
    rooms: list[Prism] = []
    for meeting in meetings:
        exits = np.array([room.exits(meeting.rim, meeting.outward) for room in rooms])
        setback = float(np.ceil(exits[np.isfinite(exits)].max(initial=-clearance) + clearance))
        ends.append(meeting.square(setback) if meeting.sense else None)
        rooms.append(meeting.room(setback if meeting.sense else -np.inf))
    return ends
