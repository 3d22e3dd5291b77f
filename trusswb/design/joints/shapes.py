"""The shape of each joint: its chord, and its braces by the face of the chord that they meet."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.bare_truss import BareTruss
from ...core.geometry.in_line import CHORD_KINK, straight_pairs
from ...numerics.arrays import Array, connected_labels, dot, end_differences, norm, unit

SAME_FACE = np.radians(4)
SLOTS = 3  # braces on one face: a KT joint


class Chords(NamedTuple):
    """For each joint: the ends of the bars that are its chord, −1 where there is none, and its axis."""

    ends: Array  # (n, 2)
    axis: Array  # (n, 3), along the first of them
    outward: Array  # (2m, 3): along each bar from each end


def find_chords(model: BareTruss, widths: Array | None = None) -> Chords:
    """Bars that pass through come first; then the widest, the straightest, the longest line, and the most level."""
    spans, joints = end_differences(model.nodes, model.bars), model.bars.ravel()
    directions = unit(spans)
    outward, pairs = (directions[:, None] * [[1], [-1]]).reshape(-1, 3), straight_pairs(model, directions, CHORD_KINK)
    partner = np.full(len(joints), -1)
    partner[pairs[:, 0]], partner[pairs[:, 1]] = pairs[:, 1], pairs[:, 0]
    lines = connected_labels(len(spans), pairs // 2)
    reach = np.bincount(lines, norm(spans))[lines] * (np.bincount(lines)[lines] > 1)
    width = np.zeros(len(joints)) if widths is None else widths.repeat(2)
    steepness = np.abs(directions @ model.vertical)
    keys = (
        -steepness.round(3).repeat(2),
        np.log1p(reach).round(1).repeat(2),
        np.where(partner >= 0, -norm(outward + outward[partner]).round(2), 0),
        np.where(partner >= 0, np.minimum(width, width[partner]), width),
        partner >= 0,
    )
    order, ends = np.lexsort(keys), np.full((len(model.nodes), 2), -1)
    ends[joints[order], 0] = order  # the best is written last
    ends[:, 1] = np.where(ends[:, 0] >= 0, partner[ends[:, 0]], -1)
    return Chords(ends, unit(outward[ends[:, 0]] - outward[ends[:, 1]] * (ends[:, 1:] >= 0)), outward)


class Faces(NamedTuple):
    """One row for each side of a chord that braces meet. They are in order along the chord."""

    joint: Array
    chord: Array  # (f, 2) ends
    braces: Array  # (f, SLOTS) ends; −1 fills up
    angle: Array  # (f, SLOTS) from the chord's axis, between 0 and π
    towards: Array  # (f, 3) square to the chord, on the side of the braces
    normal: Array  # (f, 3) of their plane
    opposite: Array  # the row of the face across the chord, or −1
    beside: Array  # that of a face in another plane, or −1
    apart: Array  # the least angle to such a face
    is_crowded: Array  # the joint has more braces or planes than any rule knows

    def only(self, joints: Array) -> Faces:
        kept = np.isin(self.joint, joints)
        number = np.append(kept.cumsum() - 1, -1)
        some = Faces(*(values[kept] for values in self))
        return some._replace(opposite=number[some.opposite], beside=number[some.beside])


def find_faces(model: BareTruss, chords: Chords) -> Faces:
    joints = model.bars.ravel()
    ends = np.setdiff1d(np.arange(len(joints)), chords.ends)
    at = joints[ends]
    cosine = dot(chords.outward[ends], chords.axis[at])
    across = chords.outward[ends] - cosine[:, None] * chords.axis[at]
    across = unit(across + 1e-12)
    first = np.zeros_like(chords.axis)
    first[at] = across
    around = np.arctan2(dot(across, np.cross(chords.axis, first)[at]), dot(across, first[at]))
    around = (around + SAME_FACE) % (2 * np.pi) - SAME_FACE

    order = np.lexsort((around, at))
    is_new = (np.diff(at[order], prepend=-1) != 0) | (np.diff(around[order], prepend=0) > SAME_FACE)
    face = np.empty(len(ends), int)
    face[order], leader = is_new.cumsum() - 1, order[is_new]
    order = np.lexsort((-cosine, face))
    slot = np.arange(len(ends)) - np.searchsorted(face[order], face[order])
    braces, angle, fits = np.full((len(leader), SLOTS), -1), np.full((len(leader), SLOTS), np.pi / 2), slot < SLOTS
    braces[face[order][fits], slot[fits]] = ends[order][fits]
    angle[face[order][fits], slot[fits]] = np.arccos(np.clip(cosine[order][fits], -1, 1))

    joint, towards = at[leader], across[leader]
    opposite, beside, apart = np.full(len(leader), -1), np.full(len(leader), -1), np.full(len(leader), np.pi)
    planes = np.ones(len(leader))  # counted by faces, each of a pair as a half
    for step in range(1, min(int(np.bincount(joint).max(initial=0)), 5)):
        for own, other in ((np.arange(step, len(joint)), -step), (np.arange(len(joint) - step), step)):
            own = own[joint[own] == joint[own + other]]
            between = np.arccos(np.clip(dot(towards[own], towards[own + other]), -1, 1))
            is_across = between > np.pi - SAME_FACE
            opposite[own[is_across]], beside[own[~is_across]] = own[is_across] + other, own[~is_across] + other
            apart[own] = np.minimum(apart[own], between)
    planes[opposite >= 0] = 0.5
    is_crowded = (np.bincount(joint, planes, len(model.nodes)) > 2) | np.isin(
        np.arange(len(model.nodes)), at[order][~fits]
    )
    normal = np.cross(chords.axis[joint], towards)
    return Faces(joint, chords.ends[joint], braces, angle, towards, normal, opposite, beside, apart, is_crowded[joint])


def is_overlap_swapped(overlap: Array | float, most: float, braces: Array | int) -> Array:
    """Whether, of two like braces alone on a face, the flatter lies on top, since the steeper would overlap too far."""
    return np.logical_and(overlap > most, braces == 2)
