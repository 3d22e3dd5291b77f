"""What one combination asks of each bar: its forces, with the moments that go with them, and its lengths."""

from __future__ import annotations

from functools import cached_property
from math import pi
from typing import TYPE_CHECKING

import numpy as np

from ..core.results.bending import PLANES
from ..core.results.bending_range import BendingRange
from ..numerics.arrays import Array, dot
from .design import Design
from .lengths import lengths_between_restraints, member_spans
from .materials import DURATIONS
from .rules.member import Demand
from .sections.section import ROUND
from .stability.state import Stability

if TYPE_CHECKING:
    from .stability.across import Across

NOISE = 1e-9  # of the largest force
SLIGHT = 1e-7  # of the largest force times the bar's length: a moment below it comes from rounding
SWAY_UNIFORMITY = 0.9  # Cm where the ends sway (EN 1993-1-1 table B.3)


class Demanded:
    """Pairs are in the upright plane and sideways. Only `demand` has them as the section is turned."""

    def __init__(self, stability: Stability, design: Design, margin: float) -> None:
        self.stability, self.design, self.margin = stability, design, margin
        self.results = results = stability.results
        self.spans, self.zeros = member_spans(stability.structure, results.length), np.zeros(len(results.bars))
        self.pushes = results.model.behaviour != 1
        self.changes: BendingRange | None = stability.bending
        if results.moving and results.moving.bending:
            self.changes = results.moving.bending.plus(stability.bending)
        self.is_bent = results.bending.is_bent or self.changes is not None
        self.across: Across | None = None
        self.lengths = self._lengths()
        self.demand = self._demand()

    def most(self, values: Array) -> Array:
        """Anywhere in its member, so that the check does not depend on where the member was cut."""
        if self.stability.structure.runs is None and self.stability.structure.frame is None:
            return values
        found = np.full(len(values), -np.inf)
        np.maximum.at(found, self.spans.member, values)
        return found[self.spans.member]

    def _demand(self) -> Demand:
        results, stability, design = self.results, self.stability, self.design
        force, stress, smallest = results.extremes("force"), results.extremes("stress"), results.model.area.min(axis=1)
        noise = NOISE * results.largest_force
        tension = stress.greatest * smallest + stability.greatest_change
        thrust = -(force.least + stability.least_change)
        compression = np.maximum(-stress.least * smallest - stability.least_change, 0) * (
            (thrust > noise) & self.pushes
        )
        length_along, length_across = self._turned(*self.lengths)
        moment_along, moment_across = self._on_section("moment")
        shear_along, shear_across = self._on_section("shear")
        uniformity_along, uniformity_across = self._turned(*map(self._uniformity, PLANES))
        is_round = design.each_bar([member.section.shape in ROUND for member in design.members])
        return Demand(
            tension=np.where(tension > noise, tension, 0),
            compression=compression,
            thrust=self.most(np.where(compression > 0, thrust, 0)) * self.pushes,
            moment_along=moment_along,
            moment_across=moment_across,
            length_along=length_along,
            length_across=length_across,
            is_uniform=self.is_uniform,
            duration=np.full(len(thrust), DURATIONS.index(design.durations.get(results.name, DURATIONS[0]))),
            shear_along=shear_along,
            shear_across=shear_across,
            torque=self._torque(),
            uniformity_along=np.where(is_round, np.maximum(uniformity_along, uniformity_across), uniformity_along),
            uniformity_across=uniformity_across,
            tautness=np.maximum(-self.most(thrust), 0) * self.spans.length**2 * self.is_uniform
            if self.is_bent
            else self.zeros,
        )

    def _turned(self, upright: Array, sideways: Array) -> tuple[Array, Array]:
        """Along the section's height and across it."""
        is_flat = self.design.each_bar([member.lies_flat for member in self.design.members])
        return np.where(is_flat, sideways, upright), np.where(is_flat, upright, sideways)

    def _lengths(self) -> tuple[Array, Array]:
        design, structure = self.design, self.stability.structure
        factor = design.each_bar([member.length_factor for member in design.members])
        given = design.each_bar([member.sideways_length for member in design.members])
        sideways = factor * self.spans.length
        if self.results.model.sideways.is_given and len(structure.span) == 2:
            sideways = self._sideways_lengths(factor)
        return factor * self.spans.length, np.where(given > 0, given, sideways)

    def _sideways_lengths(self, factor: Array) -> Array:
        """Pins promise nothing beyond the length between restraints. A frame may do better, and either may do worse."""
        from ..core.frame.sideways import sideways_tangent  # which needs scipy
        from .stability.across import assess_across

        results, structure, restraints = self.results, self.stability.structure, self.results.model.sideways
        shortest = factor * lengths_between_restraints(structure, self.spans, restraints, with_springs=True)
        longest = factor * lengths_between_restraints(structure, self.spans, restraints, with_springs=False)
        euler = pi**2 * results.elements.rigidity[:, 1]
        if (euler == 0)[results.extremes("force").least < -NOISE * results.largest_force].any():
            return longest  # those bars are not checked anyway
        if structure.frame and not restraints.spacing:
            grillage = sideways_tangent(structure, restraints).structure.frame
            assert grillage is not None
            shortest = np.minimum(shortest, factor * grillage.members.length[grillage.members.of_bar])
        self.across = across = assess_across(
            self.stability, self.margin, None if structure.frame else euler / shortest**2
        )
        unproven = np.clip(
            np.sqrt(euler / np.maximum(-self.most(-across.proven), 1e-300 + 1e-30 * euler)), shortest, longest
        )
        driving = np.maximum(np.sqrt(euler / np.maximum(across.critical, 1e-300 + 1e-30 * euler)), shortest)
        return np.where(np.isfinite(across.critical), driving, unproven)

    def largest(self, quantity: str, planes: tuple[int, ...] = PLANES) -> Array:
        """The "moment" or "shear" in each bar, with traffic and second order."""
        results = self.results
        if not self.is_bent:
            return self.zeros
        if self.changes is None:
            found = results.bending.peak(quantity, planes).value
        else:
            found = self.changes.largest(results.bending, quantity, planes)
        noise = SLIGHT * results.largest_force * (results.length if quantity == "moment" else 1)
        return np.where((found > noise) & (self.pushes | (not results.solution.is_large)), found, 0)

    @cached_property
    def moment(self) -> Array:
        return self.largest("moment")

    def _on_section(self, quantity: str) -> tuple[Array, Array]:
        """A round section has no axes, and takes the resultant."""
        is_round = self.design.each_bar([member.section.shape in ROUND for member in self.design.members])
        held = self.across.moment if self.across and quantity == "moment" else self.zeros
        resultant = self.zeros
        if is_round.any():
            resultant = self.most(np.hypot(self.moment if quantity == "moment" else self.largest(quantity), held))
        if is_round.all():
            return resultant, self.zeros
        along, across = self._turned(
            self.most(self.largest(quantity, (0,))), self.most(self.largest(quantity, (1,)) + held)
        )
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
            for plane in PLANES:
                axes, span = results.structure.section_axes[:, plane], results.bending.spans[plane].base
                load = np.abs(span[:, 2]) / results.length**2 if span.shape[1] > 2 else self.zeros
                load = load * np.sign(dot(axes, axes[self.spans.member]) * span[:, 1])
                is_uneven += self.most(load) - load > 1e-6 * np.abs(load).max()
        return self.most(is_uneven) == 0

    @cached_property
    def is_uniform(self) -> Array:
        """Its moment is that of an even load on a simple span."""
        frame = self.results.structure.frame
        if not self.is_bent:
            return ~self.spans.overhangs
        is_simple = ~self.spans.overhangs & self.is_evenly_loaded
        if frame:
            is_outer = np.abs(frame.members.places - 0.5) > 0.5 - 1e-9
            is_simple &= self.most(1.0 * (frame.is_held & is_outer).any(axis=1)) == 0
        return is_simple

    def _uniformity(self, plane: int) -> Array:
        """Cm = 0.2 + 0.8·Ms/Mmax, with Ms at the middle, is at least each row of EN 1993-1-1 table B.3."""
        results, frame = self.results, self.results.structure.frame
        if frame is None:
            return np.ones(len(self.zeros))
        if plane not in frame.planes:
            return np.where(self.across.moment > 0, 1, 0.4) if self.across else np.full(len(self.zeros), 0.4)
        bars, (start, end) = np.arange(len(self.zeros)), frame.members.places.T
        at = ((0.5 - start) / (end - start))[:, None]
        middle = results.bending.moments[plane].values(bars, at.clip(0, 1))[None]
        if self.changes:
            middle = middle + self.changes.at("moment", bars, at.clip(0, 1))[:, :, plane]
        middle = self.most(np.abs(middle).max(axis=0)[:, 0] * (np.abs(at[:, 0] - 0.5) <= 0.5 + 1e-9))
        largest = self.most(self.largest("moment", (plane,)))
        least = SWAY_UNIFORMITY if self.stability.is_second_order else 0.4
        return np.where(
            self.is_evenly_loaded, np.clip(0.2 + 0.8 * middle / np.where(largest > 0, largest, np.inf), least, 1), 1
        )
