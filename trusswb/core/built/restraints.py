"""What holds the built truss beside its supports: the restraints that are given, and those that may be assumed.

A load holds nothing, and a joint is a fork only if something makes it one.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, connected_labels, dot, largest, norm
from ..bars import Elements
from ..geometry.in_line import CHORD_KINK, lines_through, outward_ways, pairs_at_joints, straight_pairs
from ..geometry.outline import outline_of
from ..geometry.sideways import sideways_ways
from ..loads import Loading
from ..model import Model
from .built import Built
from .springs import Springs, joined

SLIGHT = 0.01  # of the largest load: less than this neither pushes a truss across its plane, nor suggests a roof
STEEP = 0.94  # sine of the slope above which a bar is a post, and has no battens
HELD_ALL_ALONG = 0.01  # of a member's length, which stands for none


class Holding(NamedTuple):
    springs: Springs
    lengths: Array  # (m, 2): between the points that hold each bar, upright and sideways


class Restraints:
    def __init__(self, built: Built, model: Model) -> None:
        self.built, self.model, self.sideways = built, model, model.sideways
        normals = built.pieces.normal[model.bars[:, :1]]
        self.plane = np.where(np.abs(dot(built.axes, normals))[:, 0] > 0.8, 0, 1)  # in which each bar moves sideways
        self.is_supported = np.isin(np.arange(len(model.nodes)), np.append(model.holds.node, model.stops.node))

    @cached_property
    def given(self) -> Holding:
        built, sideways = self.built, self.sideways
        plain = np.column_stack([each.bar_length for each in built.spans])
        twisted = sideways.joints[sideways.twist > 0]
        springs = [
            built.along(sideways.joints, built.ways, sideways.stiffness, sideways.flanges),
            built.about(built.chords.end[twisted], built.chords.axis[twisted], sideways.twist[sideways.twist > 0]),
            self._at_supports,
            self._forks[0],
        ]
        holding = self._with_battens(Holding(joined(*springs), plain), True)
        return self._with_own_lengths(self._with_decks(holding))

    @cached_property
    def assumed(self) -> Holding:
        """The further springs alone; and the lengths with all."""
        more = self._with_battens(Holding(joined(self._at_all_joints(), self._forks[1]), self.given.lengths), False)
        return more._replace(lengths=self._own_lengths(more.lengths))

    @cached_property
    def everything(self) -> Holding:
        return Holding(joined(self.given.springs, self.assumed.springs), self.assumed.lengths)

    def _sideways_at(self, joints: Array, flange: Array | int = 0) -> Springs:
        built = self.built
        return built.along(
            joints, sideways_ways(self.model, built.directions, built.axes, built.pieces, joints), np.inf, flange
        )

    @cached_property
    def _at_supports(self) -> Springs:
        """A plane drawing cannot say so, but its supports hold it sideways, unless they have a spring for that.

        So do those that bear a line, or hold its end in its upright plane.
        """
        built, model, holds = self.built, self.model, self.model.holds
        upright, meeting = (
            built.axes[built.chords.end[holds.node] // 2, 0],
            np.bincount(model.bars.ravel(), None, len(model.nodes)),
        )
        is_bearing = (np.abs(upright @ model.vertical) > 0.5) | (meeting[holds.node] == 1)
        bears = holds.node[
            (np.abs(dot(holds.direction, upright)) > 0.1) & is_bearing & (built.pieces.dimensions[holds.node] == 1)
        ]
        joints = np.union1d(np.flatnonzero(self.is_supported & (built.pieces.dimensions == 2)), bears)
        springs, ways = self._sideways_at(joints), np.zeros(model.nodes.shape)
        ways[joints] = springs.ways
        own = [each.node[np.abs(dot(each.direction, ways[each.node])) > 0.1] for each in (model.springs, model.stops)]
        own.append(self.sideways.joints[np.isfinite(self.sideways.stiffness) & ~self.sideways.directions.any(axis=1)])
        return springs.only(~np.isin(joints, np.concatenate(own)))

    @cached_property
    def _joint_loads(self) -> Array:
        """(cases, n, 3), with the shares of the loads on bars."""
        model, elements = self.model, Elements(self.model)
        found = [Loading(elements, case).joint_loads for case in model.cases.values()]
        for traffic in model.traffic:
            weight = max(traffic.axles.sum(), traffic.uniform * elements.length.max())
            found.append(np.isin(np.arange(len(model.nodes)), traffic.lane)[:, None] * weight * traffic.direction)
        return np.array(found).reshape(-1, *model.nodes.shape)

    def _at_all_joints(self) -> Springs:
        """Of each plane or line for which the user has picked none, and which no load pushes that way."""
        built, model, pieces = self.built, self.model, self.built.pieces
        is_open = (pieces.dimensions < 3) & ~np.isin(pieces.label, pieces.label[self.sideways.joints])
        joints = np.unique(built.members.joints)
        joints = joints[is_open[joints] & (not self.sideways.spacing)]
        if not len(joints):
            return self._sideways_at(joints)
        springs, loads = self._sideways_at(joints), self._joint_loads[:, joints]
        pushes = np.abs(dot(loads, springs.ways)).max(axis=0) * ~self.is_supported[joints]
        is_pushed = np.isin(pieces.label[joints], pieces.label[joints[pushes > SLIGHT * largest(loads)]])
        ways = np.zeros(model.nodes.shape)
        ways[joints] = springs.ways
        own = [each.node[np.abs(dot(each.direction, ways[each.node])) > 0.9] for each in (model.holds, model.springs)]
        is_free = ~np.isin(joints, np.concatenate([*own, self._at_supports.joint]))

        # A textbook's bar has supports along itself alone, and is taken to stay in its line. A post may fall.
        is_across = norm(np.cross(model.holds.direction, built.chords.axis[model.holds.node])) > 0.1
        holders = np.bincount(pieces.label[np.unique(model.holds.node[is_across])], minlength=len(pieces.label))
        holders[pieces.label[built.framing.clamps.node]] += 2 * model.is_framed
        is_level = np.abs(built.chords.axis[joints] @ model.vertical) < 0.5
        in_line = joints[(pieces.dimensions[joints] == 1) & (holders[pieces.label[joints]] < 2) & is_level]
        upright = built.along(in_line, built.axes[built.chords.end[in_line] // 2, 0])
        return joined(springs.only(~is_pushed & is_free), upright)

    @cached_property
    def _forks(self) -> tuple[Springs, Springs]:
        """Those that are there, and those that may be assumed.

        A straight member is held against twisting where it ends on other bars. A support holds a closed or solid
        section so, but an open one needs a fork. Pinned webs and ties hold a chord only if fixed to it firmly.
        """
        built, joining, joints = self.built, self.built.joining, self.model.bars.ravel()
        outward, count = outward_ways(built.directions), len(built.length)
        tips, is_open = built.profiles.tips.any(axis=1).repeat(2), built.profiles.is_open.repeat(2)
        own, other = pairs_at_joints(joints, len(self.model.nodes))
        is_joined = (joining.group[own] == joining.group[other]) & (joining.group[own] >= 0)
        partner, in_line = np.full(len(joints), -1), straight_pairs(self.model, built.directions)
        partner[in_line] = in_line[:, ::-1]

        def has(pairs: Array) -> Array:
            return np.bincount(own[pairs], minlength=len(joints)) > 0

        piece = connected_labels(count, np.column_stack([own, other])[is_joined] // 2).repeat(2)
        is_straight = ~np.isin(piece, piece[has(is_joined & (partner[own] != other))])
        is_last, is_supported = ~has(is_joined), self.is_supported[joints]
        is_beside = ~is_joined & (norm(np.cross(outward[own], outward[other])) > 0.1)
        is_stiff = self.model.behaviour[other // 2] != 1
        is_there = is_straight & ((is_last & (~tips | has(is_beside & is_stiff))) | (is_supported & tips & ~is_open))
        tall = built.axes[own // 2, built.profiles.tips[own // 2].argmax(axis=1)]
        has_web = has(is_beside & (np.abs(dot(outward[other], tall)) > 0.1))
        is_held = is_supported | has_web | has(is_beside & is_stiff) | (is_last & np.isin(joints, self.sideways.joints))
        is_there |= (
            tips & is_held & ~joining.is_welded & np.isin(joints, self.sideways.joints[np.isinf(self.sideways.twist)])
        )
        is_doubtful = tips & ~is_there & is_held & (is_open | ~joining.is_welded | has_web)
        there, doubtful = is_there.nonzero()[0], is_doubtful.nonzero()[0]
        return built.about(there, built.directions[there // 2]), built.about(doubtful, built.directions[doubtful // 2])

    def _held_between(self, holding: Holding, bars: Array, spacing: Array, flange: Array) -> Holding:
        lengths, plane = holding.lengths.copy(), self.plane[bars]
        lengths[bars, plane] = np.minimum(lengths[bars, plane], spacing)
        return Holding(joined(holding.springs, self.built.between(bars, plane, spacing, flange)), lengths)

    def _with_decks(self, holding: Holding) -> Holding:
        bars = self.sideways.bars
        if not len(bars):
            return holding
        holding = holding._replace(
            springs=joined(holding.springs, self._sideways_at(np.unique(self.model.bars[bars]), 1))
        )
        spacing = HELD_ALL_ALONG * self.built.members.bar_length[bars]
        return self._held_between(holding, bars, spacing, np.ones(len(bars), int))

    def _own_lengths(self, lengths: Array) -> Array:
        if self.sideways.lengths is not None:
            (bars,), lengths = self.sideways.lengths.nonzero(), lengths.copy()
            lengths[bars, self.plane[bars]] = self.sideways.lengths[bars]
        return lengths

    def _with_own_lengths(self, holding: Holding) -> Holding:
        """A bar set's sideways length vouches for points inside its members that hold them against twisting too."""
        if self.sideways.lengths is None or not self.sideways.lengths.any():
            return holding
        built, (bars,) = self.built, self.sideways.lengths.nonzero()
        joints = np.flatnonzero(np.bincount(self.model.bars[bars].ravel()) > 1)
        ends = (2 * bars[:, None] + [0, 1]).ravel()
        ends = ends[np.isin(self.model.bars.ravel()[ends], joints) & built.profiles.tips[ends // 2].any(axis=1)]
        inside = built.between(bars, self.plane[bars], self.sideways.lengths[bars], 0 * bars, holds_twist=True)
        forks = built.about(ends, built.directions[ends // 2])
        return Holding(
            joined(holding.springs, self._sideways_at(joints), forks, inside), self._own_lengths(holding.lengths)
        )

    def _with_battens(self, holding: Holding, are_sure: bool) -> Holding:
        """A typed spacing is of the chords that carry the roof or deck. For the others it is an assumption."""
        built, model, spacing = self.built, self.model, self.sideways.spacing
        if not spacing:
            return holding
        outline, is_picked = outline_of(model, built.directions, built.pieces), self.is_supported.copy()
        is_picked[self.sideways.joints] = True
        is_edge, lengths = outline.outside.any(axis=1), holding.lengths.copy()
        is_sure = np.zeros(len(is_edge), bool)
        carries_joint, carries_bar = self._carrying()
        for line in lines_through(model, built.directions, outline.joints, CHORD_KINK):
            own = line.bars[is_edge[line.bars]]
            is_sure[own] = carries_bar[line.bars].any() or carries_joint[line.joints[1:-1]].any()
            if len(np.unique(built.members.of_bar[line.bars])) > 1 and len(own):  # its joints may lie between battens
                picked = np.unique([0, *line.places[is_picked[line.joints]], line.places[-1]])
                between = np.diff(picked)[np.searchsorted(picked, line.places[:-1], "right") - 1][is_edge[line.bars]]
                if are_sure:
                    lengths[own, self.plane[own]] = np.maximum(
                        lengths[own, self.plane[own]], np.minimum(between, spacing)
                    )
        sure_joints = np.union1d(model.bars[is_sure], np.intersect1d(outline.joints, carries_joint.nonzero()[0]))
        joints = sure_joints if are_sure else np.setdiff1d(outline.joints, sure_joints)
        is_flat = np.abs(built.directions @ model.vertical) < STEEP
        (bars,) = (is_sure if are_sure else is_edge & ~is_sure & is_flat).nonzero()
        flange = np.sign(dot(outline.outside[bars], built.axes[bars, 1 - self.plane[bars]])).astype(int)
        holding = Holding(joined(holding.springs, self._sideways_at(joints)), lengths)
        return self._held_between(holding, bars, np.full(len(bars), spacing), flange)

    def _carrying(self) -> tuple[Array, Array]:
        """The joints and the bars with a load that is more than their weight."""
        on_joints, on_bars = np.zeros(len(self.model.nodes)), np.zeros(len(self.model.bars))
        for case in self.model.cases.values():
            on_joints = np.maximum(on_joints, norm(case.force))
            on_bars = np.maximum(on_bars, norm(case.line) * self.built.length)
            np.maximum.at(on_bars, case.placed.bar, norm(case.placed.load).max(axis=1, initial=0))
        least = SLIGHT * max(on_joints.max(), on_bars.max())
        for traffic in self.model.traffic:
            on_joints[traffic.lane] = np.inf
        return on_joints > least, on_bars > least
