"""What each combination asks of each bar: its forces, with the moments that go with them, and its lengths."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..core.geometry.members import Members
from ..core.progress import checkpoint
from ..core.results.bending import PLANES, BarBending
from ..core.results.bending_range import SECTIONS, ChangedBending
from ..core.results.fields import BarFields
from ..core.results.state import batches
from ..numerics.arrays import Array, dot, grouped, norm, stacked
from .codes.choice import ratios_of
from .codes.member import MODES, Demand, Rule
from .codes.nds import time_effect
from .design import Design
from .materials import DURATIONS
from .moment_shape import EVEN_LOAD, MomentShape, moment_shape
from .sections.section import ANGLE, DOUBLE_ANGLE, ROUND, TEE
from .stability.state import Stability

NOISE = 1e-9  # of the largest force
SLIGHT = 1e-7  # of the largest force times the bar's length: a moment below it comes from rounding
ENDS = np.array([1e-12, 1 - 1e-12])  # just inside a bar, past any force that stands on them


class Demanded(NamedTuple):
    """Rows are the bars in one combination, and then in the next. Pairs are in the upright plane and sideways."""

    demand: Demand
    moment: Array  # the largest resultant
    sideways_share: Array  # of the square of its member's moment
    end_forces: Array  # (rows, 2 ends), with empty lanes and at first order
    end_moments: Array  # (rows, 2 ends, 2 planes), the largest magnitudes
    end_shears: Array  # (rows, 2 ends), the largest resultants

    @classmethod
    def joined(cls, parts: list[Demanded]) -> Demanded:
        demands, *others = zip(*parts, strict=True)
        return parts[0] if len(parts) == 1 else cls(Demand.joined(list(demands)), *map(np.concatenate, others))

    def rows(self, chosen: Array) -> Demanded:
        return Demanded(self.demand.rows(chosen), *(each[chosen] for each in self[1:]))


class Lengths(NamedTuple):
    members: Members
    spans: Members  # the members, divided where they are held sideways
    plain: Array  # (m, 2), between joints and restraints. Whether those hold is for the proof


def rows_in(combinations: Sequence[int], count: int) -> Array:
    """Of all `count` bars in each of those."""
    return (count * np.array(combinations, int)[:, None] + np.arange(count)).ravel()


def demanded_in(stabilities: list[Stability], design: Design, lengths: Lengths) -> Demanded:
    """Combinations that are alike in what they have are worked on together."""
    kinds: dict[tuple[bool, ...], list[int]] = {}
    for at, each in enumerate(stabilities):
        results = each.results
        is_bent = results.bending.is_bent or bool(each.bending or (results.moving and results.moving.bending))
        kinds.setdefault((is_bent, results.moving is None, results.loading.passing is None), []).append(at)
    parts = []
    for (is_bent, *_), numbers in kinds.items():
        for batch in batches([stabilities[at].results for at in numbers]):
            checkpoint()
            parts.append(_Batch([stabilities[numbers[at]] for at in batch], design, lengths, is_bent).demanded())
    if len(kinds) == 1:
        return Demanded.joined(parts)
    order = np.argsort([at for numbers in kinds.values() for at in numbers])
    return Demanded.joined(parts).rows(rows_in(order.tolist(), len(lengths.plain)))


class _Batch:
    """Only a `Demand` has its pairs as the section is turned."""

    def __init__(self, stabilities: list[Stability], design: Design, lengths: Lengths, is_bent: bool) -> None:
        self.stabilities, self.design, self.is_bent = stabilities, design, is_bent
        self.states = states = [each.results for each in stabilities]
        self.first, self.count = states[0], len(states[0].bars)
        self.bending = BarBending(*states) if len(states) > 1 else self.first.bending
        self.fields = BarFields(states) if len(states) > 1 else self.first.fields
        self.bent = ChangedBending(self.bending, [each.results.changes(each.bending) for each in stabilities])
        self.tiled = self.bending.each_state
        self.members, self.spans = lengths.members.repeated(len(states)), lengths.spans.repeated(len(states))
        self.most = self.members.most  # so that it matters not where one was cut
        self.lengths, self.zeros = self.tiled(lengths.plain), np.zeros(len(self.bending.length))
        self.pushes = self.tiled(self.first.model.behaviour != 1)
        self.largest_force = np.repeat([each.largest_force for each in states], self.count)
        self.is_round = self._each_bar([member.section.shape in ROUND for member in design.members])
        self._largest: dict[object, Array] = {}

    def _each_bar(self, of_members: list[bool]) -> Array:
        return self.tiled(self.design.each_bar(of_members))

    def demanded(self) -> Demanded:
        bars = self.bent.bars
        moments = shears = np.zeros((len(bars), 2, 2))
        if self.is_bent:
            moments, shears = (np.abs(self.bent.values(each, bars, ENDS)).max(axis=0) for each in ("moment", "shear"))
        at_ends = self.fields.values("force", bars, ENDS), moments.swapaxes(1, 2), np.hypot(shears[:, 0], shears[:, 1])
        return Demanded(self._demand(), self.moment, self.sideways_share, *at_ends)

    def _changes_of_force(self) -> Array:
        """(2, rows): the least and the greatest, by traffic and by second order."""
        changes = np.zeros((2, len(self.states), self.count))
        for at, each in enumerate(self.stabilities):
            if each.results.moving:
                changes[:, at] = each.results.moving.force
            changes[0, at] += each.least_change
            changes[1, at] += each.greatest_change
        return changes.reshape(2, -1)

    def _durations(self) -> tuple[Array, Array]:
        """Of each row: its index among DURATIONS, and λ of the NDS."""
        design, combinations = self.design, self.first.model.combinations
        durations = [DURATIONS.index(design.durations.get(each.name, DURATIONS[0])) for each in self.states]
        effects = [
            time_effect(combinations.get(each.name, {}), design.kinds, duration)
            for each, duration in zip(self.states, durations, strict=True)
        ]
        return np.repeat(durations, self.count), np.repeat(effects, self.count)

    def _demand(self) -> Demand:
        force, stress = self.fields.extremes("force"), self.fields.extremes("stress")
        (least, greatest), smallest = self._changes_of_force(), self.tiled(self.first.model.area.min(axis=1))
        noise = NOISE * self.largest_force
        tension, thrust = stress.greatest * smallest + greatest, -(force.least + least)
        compression = np.maximum(-stress.least * smallest - least, 0) * ((thrust > noise) & self.pushes)
        length_along, length_across = self._turned(*self.lengths.T)
        moment_along, moment_across = self._on_section("moment")
        shear_along, shear_across = self._on_section("shear")
        upright, sideways = self._uniformities()
        uniformity_along, uniformity_across = self._turned(upright, sideways)
        of_round = upright + self.sideways_share * (sideways - upright)
        duration, effect = self._durations()
        return Demand(
            tension=np.where(tension > noise, tension, 0),
            compression=compression,
            thrust=self.most(np.where(compression > 0, thrust, 0)) * self.pushes,
            moment_along=moment_along,
            moment_across=moment_across,
            length_along=length_along,
            length_across=length_across,
            is_uniform=self.is_uniform,
            has_joint_inside=np.abs(length_along - length_across) > 0.05 * length_across,
            **self._senses(moment_along),
            time_effect=effect,
            **self._moment_shape()._asdict(),
            duration=duration,
            shear_along=shear_along,
            shear_across=shear_across,
            torque=self._torque(),
            uniformity_along=np.where(self.is_round, of_round, uniformity_along),
            uniformity_across=uniformity_across,
            tautness=np.maximum(-self.most(thrust), 0) * self.members.bar_length**2 * self.is_uniform * self.is_bent,
        )

    def _senses(self, largest: Array) -> dict[str, Array]:
        """Of an upright section whose top differs from its bottom. For all others, either may be pushed."""
        members, either = self.design.members, self.zeros + 1
        matters = self._each_bar(
            [each.section.shape in (TEE, ANGLE, DOUBLE_ANGLE) and not each.lies_flat for each in members]
        )
        if not (self.is_bent and matters.any()):
            return {"top_pushed": either, "bottom_pushed": either}
        sagging = -self.bent.values("moment", self.bent.bars, SECTIONS)[:, :, 0]
        top, bottom = (self.most((sign * sagging).max(axis=(0, 2))).clip(0) for sign in (1, -1))
        size = np.maximum(top, bottom)
        is_known = matters & (size > 0.9 * largest) & (size > 0)
        shares = (np.where(is_known, each / np.where(is_known, size, 1), 1) for each in (top, bottom))
        return dict(zip(("top_pushed", "bottom_pushed"), shares, strict=True))

    def _moment_shape(self) -> MomentShape:
        """It is known of an upright section that can tip, over the length that is checked."""
        unknown, framing = MomentShape.unknown(len(self.zeros)), self.first.model.framing
        if not self.is_bent or framing is None or framing.profiles is None or not framing.profiles.tips[:, 0].any():
            return unknown
        is_known = (
            np.isclose(self.lengths[:, 1], self.spans.bar_length) & self._turned(self.zeros == 0, self.zeros > 0)[0]
        )
        found = moment_shape(self.bent, self.spans, self.largest("moment", (0,)), self.first.moving is not None)
        is_even = self.is_uniform & np.isclose(self.spans.bar_length, self.members.bar_length)
        found.gradient[is_even], found.leverage[is_even] = EVEN_LOAD
        return MomentShape(*np.where(is_known, found, unknown))

    def _turned(self, upright: Array, sideways: Array) -> tuple[Array, Array]:
        """Along the section's height and across it."""
        is_flat = self._each_bar([member.lies_flat for member in self.design.members])
        return np.where(is_flat, sideways, upright), np.where(is_flat, upright, sideways)

    def largest(self, quantity: str, planes: tuple[int, ...] = PLANES) -> Array:
        """The "moment" or "shear" in each bar, with traffic and second order."""
        if not self.is_bent:
            return self.zeros
        if (quantity, planes) not in self._largest:
            found = self.bent.largest(quantity, planes)
            noise = SLIGHT * self.largest_force * (self.bending.length if quantity == "moment" else 1)
            is_real = (found > noise) & self._is_beam
            self._largest[quantity, planes] = np.where(is_real, found, 0)
        return self._largest[quantity, planes]

    @cached_property
    def _is_beam(self) -> Array:
        """A wire sags instead."""
        if self.first.solution.is_large or self.pushes.all():
            return self.pushes
        return stacked([each.wire_sag == 0 for each in self.states])

    @cached_property
    def sideways_share(self) -> Array:
        """Of the square of each member's moment."""
        if not self.is_bent:
            return self.zeros
        upright, sideways = (self.most(self.largest("moment", (plane,))) ** 2 for plane in PLANES)
        return sideways / np.maximum(upright + sideways, 1e-300)

    @cached_property
    def moment(self) -> Array:
        return self.largest("moment")

    def _on_section(self, quantity: str) -> tuple[Array, Array]:
        """A round section has no axes, and takes the resultant."""
        is_round = self.is_round
        resultant = self.most(self.largest(quantity)) if is_round.any() else self.zeros
        if is_round.all():
            return resultant, self.zeros
        along, across = self._turned(*(self.most(self.largest(quantity, (plane,))) for plane in PLANES))
        return np.where(is_round, resultant, along), np.where(is_round, 0, across)

    def _torque(self) -> Array:
        torque = self.bent.torque
        return np.where(torque > SLIGHT * self.largest_force * self.bending.length, torque, 0)

    @cached_property
    def is_evenly_loaded(self) -> Array:
        is_uneven = np.zeros((len(self.states), self.count), bool)
        for own, each in zip(is_uneven, self.states, strict=True):
            own[each.loading.case.placed.bar] = True
            for traffic in each.moving.lanes if each.moving else ():
                own[traffic.bars if traffic.bars is not None else []] = True
        has_beams = self.first.loading.passing is not None or self.first.structure.frame
        if has_beams and len(self.members.length) < len(self.zeros):
            is_uneven |= self._changes_within_member().reshape(is_uneven.shape)
        return self.most(1.0 * is_uneven.ravel()) == 0

    def _changes_within_member(self) -> Array:
        """Whether a load acts on a joint inside its member, or its own load differs from that of the other bars."""
        first, members, slight = self.first, self.members, 0.01 * self.most(self.moment)
        forces = stacked([each.loading.case.force[first.bars] for each in self.states])
        moments = stacked([each.loading.case.moment[first.bars] for each in self.states])
        across = norm(np.cross(forces, self.tiled(first.elements.direction)[:, None]))
        on_joints = across * members.bar_length[:, None] + norm(moments)
        found = (on_joints * (np.abs(members.places - 0.5) < 0.5 - 1e-9)).max(axis=1) > slight
        for plane in PLANES:
            axes, span = self.tiled(first.structure.section_axes[:, plane]), self.bending.spans[plane].base
            load = np.abs(span[:, 2]) / self.bending.length**2 if span.shape[1] > 2 else self.zeros
            load = load * np.sign(dot(axes, axes[members.ends[members.of_bar, 0] // 2]) * span[:, 1])
            found |= (self.most(load) - load) * members.bar_length**2 > slight
        return found

    @cached_property
    def is_uniform(self) -> Array:
        """Its moment is that of an even load on a simple span."""
        if not self.is_bent:
            return self.zeros == 0
        frame, is_outer = self.first.structure.frame, np.abs(self.members.places - 0.5) > 0.5 - 1e-9
        is_held = np.abs(self.bending.end_moments).max(axis=1) > 1e-3 * self.most(self.moment)[:, None]
        is_held = is_held | self.tiled(frame.is_held) if frame else is_held
        return self.is_evenly_loaded & (self.most(1.0 * (is_held & is_outer).any(axis=1)) == 0)

    def _uniformities(self) -> list[Array]:
        """Cm = 0.2 + 0.8·Ms/Mmax, with Ms at the middle, is at least each row of EN 1993-1-1 table B.3."""
        if self.first.structure.frame is None:
            return [self.zeros + 1, self.zeros + 1]
        (start, end), found = self.members.places.T, []
        at = (0.5 - start) / (end - start)
        middles = np.abs(self.bent.values("moment", self.bent.bars, at[:, None].clip(0, 1))).max(axis=0)
        for plane in PLANES:
            middle = self.most(middles[:, plane, 0] * (np.abs(at - 0.5) <= 0.5 + 1e-9))
            largest = self.most(self.largest("moment", (plane,)))
            uniformity = np.clip(0.2 + 0.8 * middle / np.where(largest > 0, largest, np.inf), 0.4, 1)
            found.append(np.where(self.is_evenly_loaded, uniformity, 1))
        return found


def ratios_of_all(rule: Rule, design: Design, demand: Demand) -> tuple[Array, Array]:
    """As `ratios_of`, for a demand that has all bars in one combination after the other."""
    rows = len(demand.thrust)
    ratios, gaps = np.zeros((len(MODES), rows)), np.empty(rows, dtype=object)
    order, starts = grouped(np.tile(design.member_of_bar, rows // len(design.member_of_bar)), len(design.members))
    for index in np.flatnonzero(np.diff(starts)):
        own = order[starts[index] : starts[index + 1]]
        ratios[:, own], gaps[own] = ratios_of(rule, design.members[index], demand.rows(own))
    return ratios, gaps
