"""All that a truss is built from, as the layouts of its joints cut it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...core.model import Model
from ...drawing.wireframe import close_pairs
from ...numerics.arrays import Array, norm
from ...text import marked, tr
from ..connections.connection import Checked, Fastening
from ..design import Design
from ..joints.blanks import Blank
from ..joints.cutters import Prism
from ..joints.layout import JointLayout, Layouts
from ..joints.outlines import rim_of
from ..joints.plates import Plate
from ..joints.trimming import FIT, End, Meeting
from .pieces import Piece, group_alike, rotation_between

ALIKE = 0.5  # mm within which pieces share a mark
NO_SHAPE = marked("a taper or a picked face is left at its full length")
TOO_SHORT = marked("nothing would be left of a bar")
SHORTEST = 1.0  # mm


class Kit:
    def __init__(self, model: Model, design: Design, joined: Iterable[Checked] = ()) -> None:
        self.model, self.design, self.layouts = model, design, Layouts(model, design)
        self.blanks = self.layouts.blanks
        self._fastenings = {end: each for checked in joined for end, each in checked.fastenings.items()}
        self._too_short: list[int] = []

    def joint(self, joint: int) -> tuple[list[int], list[Meeting], JointLayout]:
        """The ends of bars that meet there, the chord's first; each as a piece; and how they are fitted."""
        return *self.layouts.meetings(joint), self.layouts.layout(joint, self._fastenings)

    def fastening(self, joint: int, at: int) -> Fastening | None:
        """Of that piece among those which meet there."""
        return self.layouts.fastenings(joint, self._fastenings)[at]

    @cached_property
    def joints(self) -> list[int]:
        return list(np.unique(self.model.bars).tolist())

    @cached_property
    def pieces(self) -> list[Piece]:
        ends: dict[int, End | None] = {}
        openings: dict[int, list[Prism]] = {}
        for joint in self.joints:
            bar_ends, _, layout = self.joint(joint)
            ends.update(zip(bar_ends, layout.ends, strict=True))
            for end, own in zip(bar_ends, layout.openings, strict=True):
                blank = self.blanks[number := self.blanks.of_bar[end // 2]]
                moved = [each.seen_from(blank.start - self.model.nodes[joint], blank.axes) for each in own]
                openings.setdefault(number, []).extend(moved)
        return [self._piece(self.blanks[at], ends, openings.get(at, [])) for at in range(self.blanks.count)]

    def _piece(self, blank: Blank, ends: dict[int, End | None], openings: list[Prism]) -> Piece:
        start, end = (ends.get(each) for each in blank.ends)
        if start and end and (start.setback + end.setback).max() > blank.length - SHORTEST:
            self._too_short += self.blanks.joints[list(blank.ends)].tolist()
            start, end, openings = None, None, []
        whole = Meeting(blank.member, blank.outline, np.zeros(3), np.eye(3), 1)
        cuts = start or whole.square(0), end or replace(whole, sense=-1).square(0)
        return Piece(blank, cuts, tuple(openings), float(self.model.density[blank.bars[0]]))

    @cached_property
    def likenesses(self) -> list[tuple[int, Array]]:
        """For each piece: the first that is like it, and the rotation that turns that one into it."""
        return group_alike(self.pieces, ALIKE)

    @cached_property
    def opposite_hands(self) -> dict[str, str]:
        """The marks that are mirror images of each other."""
        firsts = sorted({first for first, _ in self.likenesses}, key=lambda at: self.pieces[at].length)
        found: dict[str, str] = {}
        for number, one in enumerate(firsts):
            for other in firsts[number + 1 :]:
                if self.pieces[other].length > self.pieces[one].length + ALIKE:
                    break
                if rotation_between(self.pieces[one], self.pieces[other], ALIKE, is_mirrored=True) is not None:
                    found |= {self.marks[one]: self.marks[other], self.marks[other]: self.marks[one]}
        return found

    @cached_property
    def marks(self) -> list[str]:
        """Of each piece. They are numbered by bar set, the longest first."""
        firsts = [first for first, _ in self.likenesses]
        order = sorted(set(firsts), key=lambda at: (self.pieces[at].blank.index, -round(self.pieces[at].length), at))
        numbers = {first: number for number, first in enumerate(order, 1)}
        return [f"M{numbers[first]}" for first in firsts]

    @cached_property
    def plates(self) -> list[tuple[str, int, Plate]]:
        """Each with its mark and its joint."""
        found, numbers = [], dict[object, int]()
        for joint in self.joints:
            for plate in self.joint(joint)[2].plates:
                found.append((f"P{numbers.setdefault(_plate_key(plate), len(numbers) + 1)}", joint, plate))
        return found

    @cached_property
    def plate_marks(self) -> dict[int, list[str]]:
        """By joint, in the order of its layout's plates."""
        found: dict[int, list[str]] = {}
        for mark, joint, _ in self.plates:
            found.setdefault(joint, []).append(mark)
        return found

    @property
    def hardware(self) -> Counter[str]:
        return sum((self.joint(joint)[2].hardware for joint in self.joints), Counter())

    @cached_property
    def troubles(self) -> list[str]:
        """Sentences that name what could not be trimmed."""
        clashing, joints_of = self._clashing(), dict[str, list[int]]()
        for joint in self.joints:
            joints_of.setdefault(self.joint(joint)[2].trouble, []).append(joint)
        joints_of[NO_SHAPE], joints_of[TOO_SHORT] = (
            self.model.bars[~self.blanks.can_be_cut].ravel().tolist(),
            self._too_short,
        )
        found = [
            tr("Not trimmed at {joints}: {cause}.").format(
                joints=self.model.name_joints(np.unique(joints)), cause=tr(cause)
            )
            for cause, joints in joints_of.items()
            if cause and joints
        ]
        remarks = np.array([self.joint(joint)[2].remark for joint in self.joints], dtype=object)
        for remark in filter(None, dict.fromkeys(remarks)):
            place = self.model.name_joints(np.array(self.joints)[remarks == remark])
            found.append(tr("At {joints}, {cause}.").format(joints=place, cause=tr(remark)))
        if len(clashing):
            words = tr("Not trimmed: {bars} run into each other where they have no joint.")
            found.append(words.format(bars=self.model.name_bars(clashing)))
        return found

    def _clashing(self) -> Array:
        """The bars of pieces that cross, or touch, away from their joints."""
        pieces, bars, of_bar = self.pieces, self.model.bars, self.blanks.of_bar
        reach = 1.5 * max(each.size for each in self.blanks.outlines)
        pairs = close_pairs(self.model.nodes[bars], reach)
        pairs = pairs[(bars[pairs[:, 0], :, None] != bars[pairs[:, 1], None]).all(axis=(1, 2))]
        joints = [set(bars[piece.blank.bars].ravel().tolist()) for piece in pieces] if len(pairs) else []
        apart = [pair for pair in pairs.tolist() if not joints[of_bar[pair[0]]] & joints[of_bar[pair[1]]]]
        return np.unique([pair for pair in apart if _clash(pieces[of_bar[pair[0]]], pieces[of_bar[pair[1]]])])


def _clash(one: Piece, other: Piece) -> bool:
    for ours, theirs in ((one, other), (other, one)):
        blank, outline = theirs.blank, theirs.blank.outline
        half = outline.half[0] - FIT, outline.half[1] - FIT
        room = Prism(blank.start + outline.centre @ blank.axes[:2], blank.axes, half, outline.is_round, *theirs.extent)
        entries, exits = room.crossings(
            ours.blank.start + rim_of(ours.blank.outline) @ ours.blank.axes[:2], ours.blank.axes[2]
        )
        if (
            np.maximum(entries, ours.ends[0].setback) < np.minimum(exits, ours.blank.length - ours.ends[1].setback)
        ).any():
            return True
    return False


def _plate_key(plate: Plate) -> object:
    """The same for plates that are alike, however they are turned or turned over."""
    middle = plate.corners.mean(axis=0)
    points = [np.sort(norm(each - middle)).round().tobytes() for each in (plate.corners, plate.holes)]
    sides = np.sort(norm(plate.corners - np.roll(plate.corners, 1, axis=0))).round().tobytes()
    return plate.thickness, plate.hole_diameter, plate.yield_strength, sides, *points
