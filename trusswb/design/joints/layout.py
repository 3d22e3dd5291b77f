"""The layout of each joint. It is worked out when it is wanted, and for those that are alike only once."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.model import Model
from ...numerics.arrays import Array
from ...text import marked
from ..codes.joints.choice import joint_code
from ..codes.member import Member
from ..connections.connection import NAIL_PLATES, WELDED_TUBES, Connection, Fastening
from ..design import Design
from .blanks import Blanks
from .cutters import Plane, Prism
from .plates import Plate, Plating
from .seating import Seating, seating_of
from .shapes import is_overlap_swapped
from .trimming import GLANCING, End, Meeting, fit_together, mitre_of, overlap_of

SENSES = (1, -1)  # of a piece at its start and at its end
NO_FASTENERS = marked("its plates wait for a connection that can be checked")
OVERHANGS = marked("a brace is wider than its chord, and overhangs it")
STEPPED = marked("the depth changes, so the joint has a step")


@dataclass(frozen=True, eq=False)
class JointLayout:
    """Coordinates are from the joint's centre. Its tuples run over the pieces that meet there, the chord first."""

    ends: tuple[End | None, ...]
    openings: tuple[tuple[Prism, ...], ...]  # holes and slots
    plates: tuple[Plate, ...] = ()
    hardware: Counter[str] = field(default_factory=Counter)
    trouble: str = ""  # why it cannot be built as its connection says
    remark: str = ""  # what its maker should know


class Layouts:
    def __init__(self, model: Model, design: Design) -> None:
        self.model, self.design, self.blanks = model, design, Blanks(model, design)
        self._meetings: dict[int, tuple[list[int], list[Meeting], bool, object]] = {}
        self._seatings: dict[object, Seating] = {}
        self._layouts: dict[object, JointLayout] = {}

    def meetings(self, joint: int) -> tuple[list[int], list[Meeting]]:
        """The ends of bars that meet there, the chord's first; and each as a piece."""
        return self._met(joint)[:2]

    def _met(self, joint: int) -> tuple[list[int], list[Meeting], bool, object]:
        """Also whether the first two are mitred, and what joints of the same shape share."""
        if joint not in self._meetings:
            blanks, (chord, partner) = self.blanks, self.blanks.chords.ends[joint].tolist()
            mitred, outward = blanks.mitred(joint), blanks.chords.outward
            axis = outward[chord] - outward[mitred] if mitred >= 0 else blanks.chords.axis[joint]
            others = [end for end in blanks.ends_at(joint) if end not in (chord, partner, mitred)]
            ends = [chord, *[mitred] * (mitred >= 0), *sorted(others, key=lambda end: self._rank(end, axis))]
            ends = [end for end in ends if blanks.can_be_cut[end // 2]]
            meetings, is_mitred = [self._meeting(joint, end) for end in ends], ends[:2] == [chord, mitred]
            if len(ends) == 3 + is_mitred and self._is_swapped(joint, meetings[0], *meetings[-2:]):
                ends[-2:], meetings[-2:] = ends[:-3:-1], meetings[:-3:-1]
            shapes = [(id(each.member), each.sense, *_rounded(each.point, each.axes)) for each in meetings]
            key = id(blanks.connections.get(joint)), is_mitred, *shapes
            self._meetings[joint] = ends, meetings, is_mitred, key
        return self._meetings[joint]

    def _rank(self, end: int, axis: Array) -> tuple[float, float, float]:
        """The narrower lies on the wider, or else the thinner on the thicker; and a post on a diagonal."""
        member = self.design.members[self.design.member_of_bar[end // 2]]
        slope = abs(self.blanks.chords.outward[end] @ axis)
        return -self.blanks.width[end // 2], -_wall_strength(member), -round(slope, 3)

    def _is_swapped(self, joint: int, chord: Meeting, lower: Meeting, upper: Meeting) -> bool:
        connection = self.blanks.connections.get(joint)
        is_alike = lower.outline == upper.outline and _wall_strength(lower.member) == _wall_strength(upper.member)
        if connection is None or connection.kind != WELDED_TUBES or not is_alike:
            return False
        most = joint_code(self.design.rule).tube_range.overlap[connection.is_toe_welded]
        return bool(is_overlap_swapped(overlap_of(upper, lower, chord), most, 2))

    def _meeting(self, joint: int, end: int) -> Meeting:
        blank, node = self.blanks[self.blanks.of_bar[end // 2]], self.model.nodes[joint]
        sense = SENSES[blank.ends.index(end)] if end in blank.ends else 0
        along = blank.length * (sense < 0) if sense else (node - blank.start) @ blank.axes[2]
        return Meeting(blank.member, blank.outline, blank.start + along * blank.axes[2] - node, blank.axes, sense)

    def seating(self, joint: int) -> Seating | None:
        """Of a joint with plates, if any of its bars can be cut."""
        _, meetings, is_mitred, key = self._met(joint)
        if meetings and key not in self._seatings:
            self._seatings[key] = seating_of(meetings, is_mitred, self.blanks.connections[joint])
        return self._seatings.get(key)

    def fastenings(self, joint: int, by_end: Mapping[int, Fastening]) -> list[Fastening | None]:
        """Of each piece that meets there. A chord that passes has that of either of its bars."""
        partner = int(self.blanks.chords.ends[joint, 1])
        return [
            by_end.get(end) or (None if each.sense else by_end.get(partner))
            for end, each in zip(*self.meetings(joint), strict=True)
        ]

    def layout(self, joint: int, fastenings: Mapping[int, Fastening]) -> JointLayout:
        """With these fastenings, by the end of a bar."""
        (_, meetings, is_mitred, shape), own = self._met(joint), self.fastenings(joint, fastenings)
        if (key := (shape, self._is_foot(joint), *own)) not in self._layouts:
            fastened = [replace(each, fastening=fastening) for each, fastening in zip(meetings, own, strict=True)]
            self._layouts[key] = self._laid_out(joint, fastened, is_mitred)
        return self._layouts[key]

    def _is_foot(self, joint: int) -> bool:
        """A lone end on a support, with nothing below it."""
        model = self.model
        if len(self.blanks.ends_at(joint)) > 1 or joint not in model.holds.node:
            return False
        depths = model.nodes[model.bars] @ model.vertical
        return bool(model.nodes[joint] @ model.vertical >= depths.max() - 1)

    def _laid_out(self, joint: int, meetings: list[Meeting], is_mitred: bool) -> JointLayout:
        connection, up = self.blanks.connections.get(joint), -self.model.vertical
        if not meetings:
            return JointLayout((), ())
        if len(meetings) < 2 and not meetings[0].fastening:
            if self._is_foot(joint) and meetings[0].outward @ up > 2 * GLANCING:
                return JointLayout((meetings[0].cut_by([Plane(meetings[0].point, up)]),), ((),))
            return _plain(meetings, is_mitred, connection)
        if connection is None or connection.kind == WELDED_TUBES or connection.fastener == NAIL_PLATES:
            return _plain(meetings, is_mitred, connection)
        seating = self.seating(joint)
        assert seating is not None
        is_fastened = all(each.fastening and each.fastening.length for each in meetings if each.sense)
        if seating.trouble or not is_fastened:
            return replace(_plain(meetings, is_mitred, connection), trouble=seating.trouble or NO_FASTENERS)
        made = Plating(seating, meetings)
        return JointLayout(tuple(made.ends), tuple(map(tuple, made.openings)), tuple(made.plates), made.hardware)


def _wall_strength(member: Member) -> float:
    return member.section.wall * member.yield_strength


def _plain(meetings: list[Meeting], is_mitred: bool, connection: Connection | None) -> JointLayout:
    """Welded braces overlap as their check takes them to."""
    ends = fit_together(meetings, is_mitred, connection is None or connection.kind != WELDED_TUBES)
    chord, remark = meetings[0], ""
    for brace in meetings[1 + is_mitred :]:
        across = np.cross(chord.outward, brace.outward)
        if np.ptp(brace.rim @ across) > np.ptp(chord.rim @ across) * 1.005 + 0.5:
            remark = OVERHANGS
    if is_mitred and mitre_of(chord, meetings[1]) is None:
        remark = STEPPED
    return JointLayout(tuple(ends), ((),) * len(meetings), remark=remark)


def _rounded(*arrays: Array) -> list[bytes]:
    return [(each.round(7) + 0.0).tobytes() for each in arrays]
