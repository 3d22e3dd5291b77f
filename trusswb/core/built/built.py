"""The unknowns and the stiffness of the built truss. It follows from the drawing and the sections, and sees no load."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, dot, end_differences, expand_ranges, norm
from ...numerics.element_matrix import ElementMatrix, Pattern
from ...numerics.ordering import order_joints
from ..bare_truss import BareTruss, Framing, Profiles
from ..bars import Elements
from ..beam import BOW_POINTS
from ..elements.warping_beam import MOVES, TWIST, WARPS, WEIGHTS, Stresses, V, W, WarpingBeams
from ..frame.frame import UNKNOWN_TORSION
from ..geometry.members import Members, members_of
from ..geometry.planes import pieces_of
from ..geometry.sideways import chord_ends, restraint_ways
from ..results.results import Solution
from ..structure.unknowns import Structure
from .joining import joining_of
from .springs import RIGID, Springs, joined

TRACE = 1e-12  # of each unknown's own stiffness: enough to factorise what is loose and carries nothing
ALONG = 0.9  # a restraint holds a plane of a bar if it has this much of its direction in it


class Factors(NamedTuple):
    """On the stresses of each bar. Pairs are for buckling upright and sideways."""

    bowing: Array  # (m, 2) on thrust, as its member bends between its ends
    leaning: Array  # (m, 2) on thrust, as those ends move against each other
    twisting: Array  # (m,) on thrust
    moments: Array  # (m,)
    holding: float = 1.0  # on tension, as those ends move

    @classmethod
    def all(cls, count: int, factor: float) -> Factors:
        both = np.full((count, 2), factor)
        return cls(both, both, both[:, 0], both[:, 0], factor)


class Built:
    """A bar with no second moment of area, and a tension-only one, is a straight link.

    `as_drawn` joins the bars as the textbook's model does, with no further continuity.
    """

    def __init__(self, model: BareTruss, structure: Structure, inner: int = 2, as_drawn: bool = False) -> None:
        framing = model.framing or Framing.pinned(len(model.bars))
        self.model = model = replace(model, framing=framing)
        self.framing, self.directions, self.axes = framing, structure.directions, structure.section_axes
        elements, count = Elements(model), len(model.bars)
        self.length, self.axial = elements.length, elements.stiffness
        self.bends = framing.inertia.all(axis=1) & (model.behaviour != 1)
        given = framing.profiles or Profiles.plain(count)
        self.profiles = Profiles(*((part.T * self.bends).T for part in given))
        self.pieces, self.chords = pieces_of(model), chord_ends(model, self.directions)
        self.ways = restraint_ways(model, self.directions, self.axes, self.pieces)
        self.members, self.spans = members_of(model, self.directions), spans_of(model, structure, self.ways)
        self.joining = joining = joining_of(model, self.directions, self.bends & (not as_drawn), structure.runs)

        turning_axes = np.concatenate([joining.axes, np.eye(3)[None]])[joining.group].reshape(count, 2, 3, 3)
        axes = np.concatenate([self.directions[:, None], self.axes], axis=1)
        self.beams = WarpingBeams(self.length, axes, turning_axes, self.profiles, inner)
        modulus, link = model.modulus.min(axis=1), self.axial * self.length**3 / 12
        self.rigidity = np.where(self.bends[:, None], modulus[:, None] * framing.inertia, link[:, None])
        torsion = np.where(framing.torsion > 0, framing.torsion, UNKNOWN_TORSION * framing.inertia.min(axis=1))
        self.bending = self.beams.stiffness(
            self.rigidity, np.where(self.bends, framing.shear_modulus * torsion, link), modulus
        )
        self.polar = self.bends * (framing.torsion > 0) * framing.inertia.sum(axis=1) / model.area.min(axis=1)  # ip²
        self.stretch = np.zeros((count, self.beams.slots))
        self.stretch[:, MOVES[0]], self.stretch[:, MOVES[1]] = -self.directions, self.directions
        self.at_joints = np.bincount(model.bars.ravel(), self.axial.repeat(2), len(model.nodes))
        self._number_unknowns()

    def _number_unknowns(self) -> None:
        """Each joint has its displacements, and then the rotations and rates of twist that are shared there."""
        model, joining, joints = self.model, self.joining, self.model.bars.ravel()
        used, (turning,), (warping,) = (
            np.unique(joints),
            (joining.group >= 0).nonzero(),
            (joining.warping >= 0).nonzero(),
        )
        of_groups, of_warps = np.zeros(len(joining.axes), int), np.zeros(joining.warping.max() + 1, int)
        of_groups[joining.group[turning]], of_warps[joining.warping[warping]] = joints[turning], joints[warping]
        owner = np.concatenate([used, of_groups, of_warps])
        sizes = np.repeat([3, 3, 1], [len(used), len(of_groups), len(of_warps)])
        linked = np.vstack([each.joints for each in self.spans])
        counts = np.bincount(owner, sizes, len(model.nodes)).astype(int)
        ordering, rank = order_joints(model.nodes, np.vstack([model.bars, linked]), counts), np.zeros(len(counts), int)
        rank[ordering.joints] = np.arange(len(ordering.joints))
        order, first = np.argsort(rank[owner], kind="stable"), np.zeros(len(owner), int)
        first[order] = np.cumsum(sizes[order]) - sizes[order]

        self.of_joints = np.zeros((len(model.nodes), 3), int)
        self.of_joints[used] = first[: len(used), None] + np.arange(3)
        self.is_used = counts > 0
        turns, warps = np.full((len(joints), 3), -1), np.full(len(joints), -1)
        turns[turning] = first[len(used) + joining.group[turning], None] + np.arange(3)
        turns[joining.is_hinged, 0] = -1
        warps[warping] = first[len(used) + len(of_groups) + joining.warping[warping]]
        index = np.full((len(model.bars), self.beams.slots), -1)
        index[:, :6], index[:, 6:12] = self.of_joints[model.bars].reshape(-1, 6), turns.reshape(-1, 6)
        index[:, WARPS] = warps.reshape(-1, 2)
        index[index < 0] = sizes.sum() + np.arange((index < 0).sum())
        across = np.vstack([self.axes[each.ends[:, 0] // 2, plane] for plane, each in enumerate(self.spans)])
        links = self.of_joints[linked].reshape(-1, 6), np.hstack([-across, across])
        self.pattern = Pattern(index, int(sizes.sum()), ordering, *links)

    def matrix(self, blocks: Array, links: Array | None = None) -> ElementMatrix:
        return ElementMatrix(self.pattern, blocks, np.zeros(self.pattern.links.shape[0]) if links is None else links)

    @cached_property
    def scale(self) -> Array:
        """(m, slots): the size of each slot's stiffness."""
        scale = self.bending.diagonal(axis1=1, axis2=2).copy()
        scale[:, :6] = self.axial[:, None]
        scale[:, 6:12] = (self.rigidity.max(axis=1) / self.length)[:, None]
        return scale

    def along(self, joints: Array, ways: Array, stiffness: Array | float = np.inf, flange: Array | int = 0) -> Springs:
        """Springs that hold joints. With a `flange` of 1 or −1, they hold the top or the bottom of the chord there."""
        bar, side = np.divmod(self.chords.end[joints], 2)
        row, flange = np.zeros((len(joints), self.beams.slots)), np.broadcast_to(flange, len(joints))
        height = flange * self.profiles.reach[bar, 0, (flange > 0).astype(int)]
        turning = self.beams.turning_axes[bar, side] @ np.cross(height[:, None] * self.axes[bar, 0], ways)[:, :, None]
        columns = 3 * side[:, None] + np.arange(3)
        np.put_along_axis(row, columns, ways, axis=1)
        np.put_along_axis(row, 6 + columns, turning[:, :, 0], axis=1)
        stiffness = np.minimum(stiffness, RIGID * self.at_joints[joints])
        return Springs(bar, row, stiffness * self.is_used[joints], joints, np.zeros(len(joints), bool))

    def about(self, ends: Array, axes: Array, stiffness: Array | float = np.inf) -> Springs:
        """Springs that hold ends of bars against turning."""
        bar, side = np.divmod(ends, 2)
        row, turning = np.zeros((len(ends), self.beams.slots)), self.beams.turning_axes[bar, side] @ axes[:, :, None]
        np.put_along_axis(row, 6 + 3 * side[:, None] + np.arange(3), turning[:, :, 0], axis=1)
        stiffness = np.minimum(stiffness, 4 * RIGID * (self.rigidity.max(axis=1) / self.length)[bar])
        return Springs(bar, row, stiffness, self.model.bars.ravel()[ends], np.ones(len(ends), bool))

    def between(self, bars: Array, plane: Array, spacing: Array, flange: Array, holds_twist: bool = False) -> Springs:
        """Springs that hold bars in one of their planes, evenly along them. A few lock their inner shapes."""
        parts = np.minimum(np.ceil(self.length[bars] / spacing - 1e-6), 4 + self.beams.inner).astype(int)
        row, which = np.zeros((0, self.beams.slots)), np.zeros(0, int)
        for count in np.unique(parts[parts > 1]):
            (own,) = (parts == count).nonzero()
            v, w, twist = (self.beams.rows(field, 0, np.arange(1, count) / count)[bars[own]] for field in (V, W, TWIST))
            height = flange[own] * self.profiles.reach[bars[own], 1 - plane[own], (flange[own] > 0).astype(int)]
            lever = height[:, None, None] * twist
            held = np.where(plane[own, None, None] == 1, w + lever, v - lever)
            if holds_twist:
                held = np.concatenate([held, 0.02 * self.length[bars[own], None, None] * twist], axis=1)
            row, which = np.vstack([row, held.reshape(-1, row.shape[1])]), np.append(which, own.repeat(held.shape[1]))
        bar = bars[which]
        return Springs(bar, row, 10 * self.axial[bar], self.model.bars[bar, 0], np.zeros(len(bar), bool))

    @cached_property
    def holds(self) -> Springs:
        return self.along(self.model.holds.node, self.model.holds.direction)

    @cached_property
    def stops(self) -> Springs:
        return self.along(self.model.stops.node, self.model.stops.direction)

    @cached_property
    def supports(self) -> Springs:
        """But for the stops. A clamp holds the ends that are joined to it, and a pinned bar against twisting."""
        springs, clamps, joining = self.model.springs, self.framing.clamps, self.joining
        order = np.argsort(self.model.bars.ravel(), kind="stable")
        low, high = (np.searchsorted(self.model.bars.ravel()[order], clamps.node, side) for side in ("left", "right"))
        clamp, ends = np.arange(len(clamps)).repeat(high - low), order[expand_ranges(low, high - low)]
        is_welded, is_along = joining.is_welded[ends], np.abs(dot(clamps.direction[clamp], self.directions[ends // 2]))
        shares = np.where(is_welded, np.bincount(joining.group + 1)[joining.group[ends] + 1], 1)
        axes = np.where(is_welded[:, None], clamps.direction[clamp], self.directions[ends // 2])
        clamped = self.about(ends, axes, clamps.value[clamp] / shares).only(is_welded | (is_along > 0.999))
        return joined(self.holds, self.along(springs.node, springs.direction, springs.value), clamped)

    def geometric(self, stresses: Stresses, factors: Factors) -> ElementMatrix:
        """Kg. The links between the ends of each member add what `leaning` has beyond `bowing`."""
        pushed, pulled = np.minimum(stresses.axial, 0), np.maximum(stresses.axial, 0)
        upright, sideways = (factors.bowing[:, plane, None] * pushed + pulled for plane in (0, 1))
        twisting = (factors.twisting[:, None] * pushed + pulled) * self.polar[:, None]
        blocks = self.beams.of_axial_force(upright, sideways, twisting)
        if stresses.is_bent:
            blocks += self.beams.of_moments(stresses, factors.moments, self._joint_means(stresses, factors.moments))
        further = (factors.leaning - factors.bowing) * (pushed @ WEIGHTS)[:, None]
        return self.matrix(blocks, self.links(further + (factors.holding - 1) * (pulled @ WEIGHTS)[:, None]))

    def links(self, forces: Array) -> Array:
        """N/L between the ends of each member, from the forces (m, 2 planes) of its bars."""
        parts = zip(self.spans, (forces * self.length[:, None]).T, strict=True)
        return np.concatenate([np.bincount(spans.of_bar, own) / spans.length**2 for spans, own in parts])

    def _joint_means(self, stresses: Stresses, factors: Array) -> Array:
        """(m, 2): over the bars that are bent at each end's joint."""
        weights, joints = np.abs(stresses.moments[:, :, -2:]).sum(axis=1).ravel() + 1e-300, self.model.bars.ravel()
        sums, totals = (np.bincount(joints, each)[self.model.bars] for each in (weights * factors.repeat(2), weights))
        return sums / totals

    def motion(self, unknowns: Array) -> Array:
        """(n, 3), of the joints."""
        return unknowns[self.of_joints] * self.is_used[:, None]

    def shape(self, unknowns: Array) -> tuple[Array, Array]:
        """Of a mode: the joints' motion, and the bars' bows from the lines between them. No point moves more than 1."""
        slots, motion = unknowns[self.pattern.index], self.motion(unknowns)
        across = np.einsum("pbks,bs->bpk", [self.beams.rows(field, 0, BOW_POINTS) for field in (V, W)], slots)
        across -= across[:, :, :1] * (1 - BOW_POINTS) + across[:, :, -1:] * BOW_POINTS
        bows, starts = np.einsum("bpk,bpi->bki", across, self.axes), motion[self.model.bars[:, :1]]
        whole = starts + BOW_POINTS[:, None] * end_differences(motion, self.model.bars)[:, None] + bows
        twist = np.abs(self.beams.rows(TWIST, 0, BOW_POINTS) @ slots[:, :, None]).max(axis=(1, 2))
        size = max(norm(whole).max(), 1e-3 * (twist * self.length).max(), 1e-300)  # twist alone shows as no motion
        sign = np.sign(whole.flat[(np.abs(whole) > 0.999 * np.abs(whole).max()).argmax()]) or 1
        return motion / (sign * size), bows / (sign * size)


def spans_of(model: BareTruss, structure: Structure, ways: Array) -> list[Members]:
    """For buckling upright and sideways: the members, divided where a restraint holds them in that plane."""
    joints, found = model.sideways.joints, []
    bar_at = np.zeros(len(model.nodes), int)
    bar_at[model.bars.ravel()] = np.arange(model.bars.size) // 2
    for plane in (0, 1):
        holds = np.abs(dot(ways, structure.section_axes[bar_at[joints], plane])) > ALONG
        found.append(members_of(model, structure.directions, joints[holds]))
    return found


def built_of(solution: Solution, inner: int = 2) -> Built:
    """The last two are kept, so that a change of loads finds them again."""
    model = solution.given
    framing, given = model.framing or Framing.pinned(len(model.bars)), model.sideways
    parts = [model.area, model.modulus, model.behaviour, model.springs.value, model.stops.value, model.holds.node]
    parts += [framing.inertia, framing.torsion, framing.shear_modulus, framing.ends, framing.own_ends]
    parts += [*vars(framing.clamps).values(), *(framing.profiles or ()), given.joints, given.directions, given.bars]
    key = b"|".join(np.asarray(part).tobytes() for part in (*parts, inner))
    return solution.kept.get("built", key, lambda: Built(model, solution.structure, inner), 2)


class Standing:
    """The built truss on its supports and on these restraints. `shares` are of the bars and then the stops."""

    def __init__(self, built: Built, restraints: Springs, friction: Array | float = 0.0) -> None:
        """`friction` is a slight spring in N/mm, which the two ends of each bar share."""
        self.built, self.restraints, self.friction = built, restraints, friction
        self.senses = np.concatenate([built.model.behaviour, np.ones(len(built.model.stops), int)])
        self._last: tuple[Array, ElementMatrix] | None = None

    @cached_property
    def passive(self) -> Array:
        """The blocks of all but the bars' stretch and the stops."""
        blocks = self.built.bending + np.eye(self.built.beams.slots) * (TRACE * self.built.scale)[:, None]
        blocks[:, range(6), range(6)] += np.reshape(self.friction, (-1, 1)) / 2
        joined(self.built.supports, self.restraints).add_to(blocks)
        return blocks

    def elastic(self, shares: Array) -> ElementMatrix:
        """The last is kept, since most combinations have the same."""
        if self._last is None or not np.array_equal(shares, self._last[0]):
            self._last = shares.copy(), self._elastic(shares)
        return self._last[1]

    def _elastic(self, shares: Array) -> ElementMatrix:
        built, count, blocks = self.built, len(self.built.length), self.passive.copy()
        stretch = built.stretch[:, :6]
        blocks[:, :6, :6] += (shares[:count] * built.axial)[:, None, None] * stretch[:, :, None] * stretch[:, None]
        built.stops.add_to(blocks, shares[count:])
        return built.matrix(blocks)
