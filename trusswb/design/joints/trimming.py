"""How the pieces at one joint are cut to fit. Coordinates are from the joint's centre.

The chord comes first: it passes, is mitred, or reaches past its braces. Then each other piece is cut against those
before it, the widest first.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, norm, unit
from ..codes.member import Member
from ..connections.connection import Fastening
from .cutters import Cutter, Plane, Prism, setbacks
from .outlines import Outline, rim_of

FIT = 0.02  # mm of play in a notch, without which two tubes of one size would touch in a point
OVERHANG = 15.0  # mm of a steel chord beyond the last weld
STEEPEST_MITRE = np.cos(np.radians(70))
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


def mirror_of(meetings: list[Meeting], is_mitred: bool) -> Array:
    """The normal of the plane about which the joint's chord is symmetric."""
    return unit(meetings[0].outward - meetings[1].outward) if is_mitred else meetings[0].outward


def twin_planes(meetings: list[Meeting], is_mitred: bool) -> dict[int, tuple[int, Plane]]:
    """For each piece that has a mirror image: which that is, and the plane that parts the two."""
    normal, found = mirror_of(meetings, is_mitred), {}
    for at, own in enumerate(meetings) if is_mitred or not meetings[0].sense else ():
        towards = float(own.outward @ normal)
        for other, twin in enumerate(meetings):
            is_image = norm(own.outward - 2 * towards * normal - twin.outward) < 1e-3
            if own.sense and abs(towards) > GLANCING and twin.outline == own.outline and is_image:
                found[at] = other, Plane(meetings[0].point, np.sign(towards) * normal)
    return found


def mitre_of(one: Meeting, other: Meeting) -> Plane | None:
    """From the inner corner to the outer one, facing the first. None if that would be a long scarf."""
    normal, halving = np.cross(one.outward, other.outward), unit(one.outward - other.outward)
    if (sine := norm(normal)) < 1e-3:
        return Plane(one.point, halving) if one.outline == other.outline else None
    inwards = np.cross(normal, one.outward) / sine, np.cross(other.outward, normal) / sine
    first, second = ((each.rim - one.point) @ way for each, way in zip((one, other), inwards, strict=True))
    inner, outer = ((pick(second) * one.outward + pick(first) * other.outward) / sine for pick in (np.max, np.min))
    facing = unit(np.cross(normal, inner - outer))
    facing *= np.sign(facing @ halving)
    if facing @ halving > 1 - 1e-9:
        facing = halving
    is_scarf = min(facing @ one.outward, -facing @ other.outward) < min(STEEPEST_MITRE, 0.999 * halving @ one.outward)
    return None if is_scarf else Plane(one.point + inner - np.cross(facing, np.cross(inner, facing)), facing)


def overlap_of(upper: Meeting, lower: Meeting, chord: Meeting) -> float:
    """λov: the share of the upper brace's foot that lies on the lower one's, on the face of the chord."""
    along = chord.outward
    towards: Array = upper.outward - (upper.outward @ along) * along
    if norm(towards) < GLANCING or lower.outward @ (towards := unit(towards)) < GLANCING:
        return 0.0
    face = Plane(towards * (chord.rim @ towards).max(), towards)
    ours, theirs = (
        (each.rim + face.exits(each.rim, each.outward)[:, None] * each.outward) @ along for each in (upper, lower)
    )
    return float(min(ours.max() - theirs.min(), theirs.max() - ours.min()) / np.ptp(ours))


def fit_together(meetings: list[Meeting], is_mitred: bool, halves_twins: bool = True) -> list[End | None]:
    """None for a chord that passes. Unless it `halves_twins`, one of two like braces lies on the other."""
    chord, twins = meetings[0], twin_planes(meetings, is_mitred) if halves_twins else {}
    ends: list[End | None] = [None]
    if is_mitred:
        mitre = mitre_of(chord, meetings[1]) or Plane(chord.point, mirror_of(meetings, True))
        ends = [chord.cut_by([mitre]), meetings[1].cut_by([replace(mitre, normal=-mitre.normal)])]
    chords = [
        each.room(-np.inf if end is None else end.setback.min()) for each, end in zip(meetings, ends, strict=False)
    ]
    braces: dict[int, Cutter] = {}
    for at in range(len(ends), len(meetings)):
        others = braces | dict([twins[at]] if at in twins else [])
        ends.append(end := _against(meetings[at], chords, list(others.values())))
        braces[at] = meetings[at].room(end.setback.min())
    if chord.sense and not is_mitred:
        ends[0] = chord.square(_overhang(meetings, ends))
    return ends


def _against(meeting: Meeting, chords: list[Prism], braces: list[Cutter]) -> End:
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


def keep_apart(meetings: list[Meeting], is_mitred: bool, clearance: float) -> list[float]:
    """For bars on a gusset: where each is cut square, clear of those before it. Mirror images give way alike."""
    starts, rooms, twins = [], dict[int, Prism](), twin_planes(meetings, is_mitred)
    for at, meeting in enumerate(meetings):
        twin, plane = twins.get(at, (-1, None))
        exits = np.array([room.exits(meeting.rim, meeting.outward) for other, room in rooms.items() if other != twin])
        start = exits[np.isfinite(exits)].max(initial=-clearance) + clearance
        if plane is not None:
            start = max(start, plane.exits(meeting.rim, meeting.outward).max() + clearance / 2)
        starts.append(float(np.ceil(start - 1e-6)) if meeting.sense else 0.0)
        rooms[at] = meeting.room(starts[at] if meeting.sense else -np.inf)
    return starts
