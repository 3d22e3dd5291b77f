"""The straight lengths that a truss is made of, before their ends are cut. A chord that passes a joint is one."""

from dataclasses import dataclass

import numpy as np

from ...core.geometry.section_axes import section_axes
from ...core.model import Model
from ...numerics.arrays import Array, connected_labels, dot, end_differences, grouped, norm, unit
from ..codes.member import SHORT_LEG, Member
from ..connections.connection import GUSSET, WELDED_TUBES, Connection
from ..design import Design
from ..sections import section as sections
from .outlines import Outline, outline_of
from .shapes import find_chords, find_faces

STRAIGHT = 1e-4  # radians
KNEE = np.cos(np.radians(89.5))
ON_THE_PLATE = (sections.FLAT_BAR, sections.ANGLE, sections.CHANNEL)  # these lie on a gusset's face


@dataclass(frozen=True, eq=False)
class Blank:
    bars: Array
    ends: tuple[int, int]  # of bars, at its start and at its end
    index: int  # of its member
    member: Member
    start: Array  # its working point there
    axes: Array  # rows: along the section's width, along its height, and along the blank
    length: float
    can_be_cut: bool

    @property
    def outline(self) -> Outline:
        return outline_of(self.member.section)


class Blanks:
    def __init__(self, model: Model, design: Design) -> None:
        self.model, self.design, self.joints = model, design, model.bars.ravel()
        self.outlines = [outline_of(member.section) for member in design.members]
        widths = [each.half[member.lies_flat] for each, member in zip(self.outlines, design.members, strict=True)]
        self.width, self.chords = design.each_bar(widths), find_chords(model, design.each_bar(widths))
        self.can_be_cut = (model.area[:, 0] == model.area[:, 1]) & design.each_bar(
            [member.section.shape != sections.FACE for member in design.members]
        )
        self.connections: dict[int, Connection] = {
            joint: each for each in design.connections for joint in each.joints.tolist()
        }
        self._order, self._starts = grouped(self.joints, len(model.nodes))
        self.upright = section_axes(model.skeleton, unit(end_differences(model.nodes, model.bars)))[:, 0]
        self.hands = design.hands(model)
        self.passes = self._passing_chords()
        label = np.unique(connected_labels(len(model.bars), self.chords.ends[self.passes] // 2), return_inverse=True)[1]
        self.of_bar, self.count = label, int(label.max()) + 1
        self._bar_order, self._bar_starts = grouped(label, self.count)
        self.places = model.nodes[self.joints]  # the working point of each end of a bar
        self._set_gaps()
        self._made: dict[int, Blank] = {}

    def ends_at(self, joint: int) -> list[int]:
        return list(self._order[self._starts[joint] : self._starts[joint + 1]].tolist())

    def _passing_chords(self) -> Array:
        """For each joint, whether its chord goes straight on in one section."""
        kind = self.design.kinds_of_stock()
        first, second = self.chords.ends.T
        is_straight = norm(self.chords.outward[first] + self.chords.outward[second]) < STRAIGHT
        is_alike = (kind[first // 2] == kind[second // 2]) & self.can_be_cut[first // 2] & self.can_be_cut[second // 2]
        is_level = np.abs(dot(self.upright[first // 2], self.upright[second // 2])) > 1 - STRAIGHT
        return (second >= 0) & is_straight & is_alike & is_level

    def mitred(self, joint: int) -> int:
        """The end that meets the joint's chord in a mitre: at a kink, a knee or a ridge. −1 if there is none."""
        chord, partner = self.chords.ends[joint].tolist()
        if partner >= 0:
            return -1 if self.passes[joint] else int(partner)
        others = [end for end in self.ends_at(joint) if end != chord]
        outline = self.outlines[self.design.member_of_bar[chord // 2]]
        cosines = {
            end: self.chords.outward[end] @ self.chords.outward[chord]
            for end in others
            if len(others) == 1 or self.outlines[self.design.member_of_bar[end // 2]] == outline
        }
        return min((end for end in cosines if cosines[end] < KNEE), key=cosines.__getitem__, default=-1)

    def _set_gaps(self) -> None:
        """Move braces off the joint's centre to give them their gap. That tilts them, so it is done a few times."""
        gaps = {
            joint: each.gap
            for joint, each in self.connections.items()
            if each.kind == WELDED_TUBES and each.gap is not None
            if self.chords.ends[joint, 1] >= 0 or self.mitred(joint) < 0
        }
        if not gaps:
            return
        faces = find_faces(self.model, self.chords).only(np.array(list(gaps)))
        present, wanted = faces.braces >= 0, np.array([gaps[joint] for joint in faces.joint.tolist()])
        braces = np.where(present, faces.braces, faces.braces[:, :1])
        half_chord = self._half_depth(faces.chord[:, :1], faces.normal)[:, 0]
        half_braces, moved = self._half_depth(braces, faces.normal), present & present[:, 1:2]
        for _ in range(12):
            cosine = dot(unit(self.places[braces ^ 1] - self.places[braces]), self.chords.axis[faces.joint, None])
            sine = np.sqrt(np.maximum(1 - cosine**2, 1e-4))
            spread, footprints = np.maximum(-np.diff(cosine / sine), 1e-3), half_braces / sine
            needed = (wanted[:, None] + footprints[:, :-1] + footprints[:, 1:]) / spread
            offset = np.where(present[:, 1:], needed, 0).max(axis=1) - half_chord
            places = self.model.nodes[faces.joint] - offset[:, None] * faces.towards
            self.places[braces[moved]] = places[moved.nonzero()[0]]

    def _half_depth(self, ends: Array, normal: Array) -> Array:
        """In the plane that has that normal."""
        members = self.design.member_of_bar[ends // 2]
        is_flat = np.array([each.lies_flat for each in self.design.members])[members]
        is_across = (np.abs(dot(self.upright[ends // 2], normal[:, None])) > 0.7) != is_flat
        return np.array([each.half for each in self.outlines])[members, 1 - is_across]

    def __getitem__(self, number: int) -> Blank:
        if number not in self._made:
            self._made[number] = self._make(self._bar_order[self._bar_starts[number] : self._bar_starts[number + 1]])
        return self._made[number]

    def _make(self, bars: Array) -> Blank:
        ends, way = (2 * bars[:, None] + [0, 1]).ravel(), self.chords.outward[2 * bars[0]]
        way = way * self.hands[bars[0]]  # a mirrored section is the same one, run from its other end
        along = self.model.nodes[self.joints[ends]] @ way
        first, last = int(ends[along.argmin()]), int(ends[along.argmax()])
        index = int(self.design.member_of_bar[bars[0]])
        member, span = self.design.members[index], self.places[last] - self.places[first]
        z = unit(span)
        x = unit(np.cross(self.upright[bars[0]], z))
        y, start = np.cross(z, x), self.places[first]
        joined = [self.connections.get(joint) for joint in self.joints[ends].tolist()]
        plate = max((each.plate_thickness for each in joined if each and each.kind == GUSSET), default=0)
        is_turned = _turns_a_leg(member) if plate and member.section.shape == sections.ANGLE else member.lies_flat
        axes = np.array([y, -x, z] if is_turned else [x, y, z])
        if plate and member.section.shape in ON_THE_PLATE:
            start = start + self._beside_plate(self.outlines[index], axes, int(is_turned), plate)
        return Blank(bars, (first, last), index, member, start, axes, float(norm(span)), self.can_be_cut[bars[0]])

    @staticmethod
    def _beside_plate(outline: Outline, axes: Array, across: int, thickness: float) -> Array:
        return (thickness / 2 + outline.half[across] - outline.centre[across]) * axes[across]


def _turns_a_leg(member: Member) -> bool:
    """Whether the leg that is joined is its width."""
    section = member.section
    return section.height != section.width and (section.height > section.width) == (member.ends.connection == SHORT_LEG)
