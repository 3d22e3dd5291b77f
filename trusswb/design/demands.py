"""What one combination asks of each bar: its forces, with the moments that go with them, and its lengths."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..core.geometry.members import Members
from ..core.progress import checkpoint
from ..core.results.bending import PLANES
from ..core.results.bending_range import BendingRange, sampled
from ..numerics.arrays import Array, dot, grouped, norm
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


class Demanded:
    """Pairs are in the upright plane and sideways. Only `demand` has them as the section is turned.

    `lengths` (m, 2) are the plain ones, between joints and restraints. Whether those hold is for the proof.
    """

    def __init__(self, stability: Stability, design: Design, members: Members, lengths: Array, spans: Members) -> None:
        """`spans` are the members, divided where they are held sideways."""
        checkpoint()
        self.spans = spans
        self.stability, self.design, self.members, self.lengths = stability, design, members, lengths
        self.results = results = stability.results
        self.most, self.zeros = members.most, np.zeros(len(results.bars))  # so that it matters not where one was cut
        self.pushes = results.model.behaviour != 1
        self.changes: BendingRange | None = stability.bending
        if results.moving and results.moving.bending:
            self.changes = results.moving.bending.plus(stability.bending)
        self.is_bent = results.bending.is_bent or self.changes is not None
        self._largest: dict[object, Array] = {}
        self.demand = self._demand()

    def _demand(self) -> Demand:
        results, stability, design = self.results, self.stability, self.design
        force, stress, smallest = results.extremes("force"), results.extremes("stress"), results.model.area.min(axis=1)
        noise = NOISE * results.largest_force
        tension = stress.greatest * smallest + stability.greatest_change
        thrust = -(force.least + stability.least_change)
        compression = np.maximum(-stress.least * smallest - stability.least_change, 0) * (
            (thrust > noise) & self.pushes
        )
        length_along, length_across = self._turned(*self.lengths.T)
        moment_along, moment_across = self._on_section("moment")
        shear_along, shear_across = self._on_section("shear")
        upright, sideways = map(self._uniformity, PLANES)
        uniformity_along, uniformity_across = self._turned(upright, sideways)
        of_round = upright + self.sideways_share * (sideways - upright)
        is_round = design.each_bar([member.section.shape in ROUND for member in design.members])
        duration = DURATIONS.index(design.durations.get(results.name, DURATIONS[0]))
        factors = results.model.combinations.get(results.name, {})
        return Demand(
            tension=np.where(tension > noise, tension, 0),
            compression=compression,
            thrust=self.most(np.where(compression > 0, thrust, 0)) * self.pushes,
            moment_along=moment_along,
            moment_across=moment_across,
            length_along=length_along,
            length_across=length_across,
            is_uniform=self.is_uniform,
            has_joint_inside=~np.isclose(length_along, length_across, rtol=0.05),
            **self._senses(moment_along),
            time_effect=np.full(len(thrust), time_effect(factors, design.kinds, duration)),
            **self._moment_shape()._asdict(),
            duration=np.full(len(thrust), duration),
            shear_along=shear_along,
            shear_across=shear_across,
            torque=self._torque(),
            uniformity_along=np.where(is_round, of_round, uniformity_along),
            uniformity_across=uniformity_across,
            tautness=np.maximum(-self.most(thrust), 0) * self.members.bar_length**2 * self.is_uniform
            if self.is_bent
            else self.zeros,
        )

    def _senses(self, largest: Array) -> dict[str, Array]:
        """Of an upright section whose top differs from its bottom. For all others, either may be pushed."""
        members, either = self.design.members, self.zeros + 1
        matters = self.design.each_bar(
            [each.section.shape in (TEE, ANGLE, DOUBLE_ANGLE) and not each.lies_flat for each in members]
        )
        if not (self.is_bent and matters.any()):
            return {"top_pushed": either, "bottom_pushed": either}
        sagging = -(sampled(self.results.bending, "moment") + (self.changes.moment if self.changes else 0))[..., 0, :]
        sagging = sagging.reshape(-1, *sagging.shape[-2:])
        top, bottom = (self.most((sign * sagging).max(axis=(0, 2))).clip(0) for sign in (1, -1))
        size = np.maximum(top, bottom)
        is_known = matters & (size > 0.9 * largest) & (size > 0)
        shares = (np.where(is_known, each / np.where(is_known, size, 1), 1) for each in (top, bottom))
        return dict(zip(("top_pushed", "bottom_pushed"), shares, strict=True))

    def _moment_shape(self) -> MomentShape:
        """It is known of an upright section that can tip, over the length that is checked."""
        unknown, framing = MomentShape.unknown(len(self.zeros)), self.results.model.framing
        if not self.is_bent or framing is None or framing.profiles is None or not framing.profiles.tips[:, 0].any():
            return unknown
        is_known = (
            np.isclose(self.lengths[:, 1], self.spans.bar_length) & self._turned(self.zeros == 0, self.zeros > 0)[0]
        )
        found = moment_shape(self.results, self.changes, self.spans, self.largest("moment", (0,)))
        is_even = self.is_uniform & np.isclose(self.spans.bar_length, self.members.bar_length)
        found.gradient[is_even], found.leverage[is_even] = EVEN_LOAD
        return MomentShape(*np.where(is_known, found, unknown))

    def _turned(self, upright: Array, sideways: Array) -> tuple[Array, Array]:
        """Along the section's height and across it."""
        is_flat = self.design.each_bar([member.lies_flat for member in self.design.members])
        return np.where(is_flat, sideways, upright), np.where(is_flat, upright, sideways)

    def largest(self, quantity: str, planes: tuple[int, ...] = PLANES) -> Array:
        """The "moment" or "shear" in each bar, with traffic and second order."""
        results = self.results
        if not self.is_bent:
            return self.zeros
        if (quantity, planes) not in self._largest:
            if self.changes is None:
                found = results.bending.peak(quantity, planes).value
            else:
                found = self.changes.largest(results.bending, quantity, planes)
            noise = SLIGHT * results.largest_force * (results.length if quantity == "moment" else 1)
            is_real = (found > noise) & (self.pushes if results.solution.is_large else results.wire_sag == 0)
            self._largest[quantity, planes] = np.where(is_real, found, 0)
        return self._largest[quantity, planes]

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
        is_round = self.design.each_bar([member.section.shape in ROUND for member in self.design.members])
        resultant = self.most(self.largest(quantity)) if is_round.any() else self.zeros
        if is_round.all():
            return resultant, self.zeros
        along, across = self._turned(*(self.most(self.largest(quantity, (plane,))) for plane in PLANES))
        return np.where(is_round, resultant, along), np.where(is_round, 0, across)

    def _torque(self) -> Array:
        torque = np.abs(self.results.torque + (self.changes.torque if self.changes else self.zeros[None])).max(axis=0)
        return np.where(torque > SLIGHT * self.results.largest_force * self.results.length, torque, 0)

    @cached_property
    def is_evenly_loaded(self) -> Array:
        results, is_uneven = self.results, np.zeros(len(self.zeros))
        is_uneven[results.loading.case.placed.bar] = 1
        for traffic in (each for each in results.moving.lanes if each.bars is not None) if results.moving else ():
            is_uneven[traffic.bars] = 1
        if results.loading.passing is not None or results.structure.frame:
            case, length, slight = results.loading.case, self.members.bar_length, 0.01 * self.most(self.moment)
            across = norm(np.cross(case.force[results.bars], results.elements.direction[:, None]))
            on_joints = across * length[:, None] + norm(case.moment[results.bars])
            is_uneven += (on_joints * (np.abs(self.members.places - 0.5) < 0.5 - 1e-9)).max(axis=1) > slight
            for plane in PLANES:
                axes, span = results.structure.section_axes[:, plane], results.bending.spans[plane].base
                load = np.abs(span[:, 2]) / results.length**2 if span.shape[1] > 2 else self.zeros
                load = load * np.sign(dot(axes, axes[self.members.ends[self.members.of_bar, 0] // 2]) * span[:, 1])
                is_uneven += (self.most(load) - load) * length**2 > slight
        return self.most(is_uneven) == 0

    @cached_property
    def is_uniform(self) -> Array:
        """Its moment is that of an even load on a simple span."""
        if not self.is_bent:
            return self.zeros == 0
        results, is_outer = self.results, np.abs(self.members.places - 0.5) > 0.5 - 1e-9
        is_held = np.abs(results.bending.end_moments).max(axis=1) > 1e-3 * self.most(self.moment)[:, None]
        is_held = is_held | results.structure.frame.is_held if results.structure.frame else is_held
        return self.is_evenly_loaded & (self.most(1.0 * (is_held & is_outer).any(axis=1)) == 0)

    def _uniformity(self, plane: int) -> Array:
        """Cm = 0.2 + 0.8·Ms/Mmax, with Ms at the middle, is at least each row of EN 1993-1-1 table B.3."""
        results = self.results
        if results.structure.frame is None:
            return np.ones(len(self.zeros))
        bars, (start, end) = np.arange(len(self.zeros)), self.members.places.T
        at = ((0.5 - start) / (end - start))[:, None]
        middle = results.bending.moments[plane].values(bars, at.clip(0, 1))[None]
        if self.changes:
            middle = middle + self.changes.at("moment", bars, at.clip(0, 1))[:, :, plane]
        middle = self.most(np.abs(middle).max(axis=0)[:, 0] * (np.abs(at[:, 0] - 0.5) <= 0.5 + 1e-9))
        largest = self.most(self.largest("moment", (plane,)))
        uniformity = np.clip(0.2 + 0.8 * middle / np.where(largest > 0, largest, np.inf), 0.4, 1)
        return np.where(self.is_evenly_loaded, uniformity, 1)


def ratios_of_all(rule: Rule, design: Design, demand: Demand) -> tuple[Array, Array]:
    """As `ratios_of`, for a demand that has all bars in one combination after the other."""
    rows = len(demand.thrust)
    ratios, gaps = np.zeros((len(MODES), rows)), np.empty(rows, dtype=object)
    order, starts = grouped(np.tile(design.member_of_bar, rows // len(design.member_of_bar)), len(design.members))
    for index in np.flatnonzero(np.diff(starts)):
        own = order[starts[index] : starts[index + 1]]
        ratios[:, own], gaps[own] = ratios_of(rule, design.members[index], demand.rows(own))
    return ratios, gaps
