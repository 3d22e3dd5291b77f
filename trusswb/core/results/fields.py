"""Force, stress, strain and displacement along the bars, and their true extremes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...numerics import polynomials as poly
from ...numerics.arrays import Array, norm, sum_by
from .bending import Sag
from .state import State

ROUGH = 0.9  # a bar's sag at nine points has at least this much of its peak


class Along(NamedTuple):
    force: Array
    stress: Array
    strain: Array
    displacement: Array  # a vector at each point


class AlongWithBending(Along):
    """As a tuple it keeps its four parts. See `BarBending.signed` for the others."""

    moment_y: Array
    moment_z: Array
    shear_y: Array
    shear_z: Array


class Extremes(NamedTuple):
    least: Array
    greatest: Array
    least_at: Array  # fractions of the length from joint i
    greatest_at: Array

    @property
    def governing(self) -> Array:
        """Whichever has the larger magnitude, with its sign."""
        return np.where(self.greatest >= -self.least, self.greatest, self.least)


class BarFields:
    def __init__(self, results: State, sag: Sag | None = None) -> None:
        """Without `sag`, the bars stay straight."""
        self.results, self.elements, self.sag = results, results.elements, sag
        self.force = results.member_force[: len(results.bars), None]  # N(ξ) as polynomials
        if results.loading.held_force is not None:
            self.force = poly.add(self.force, results.loading.held_force * ~results.slack[:, None])
        self.steps, self.is_irregular = results.loading.held_steps, self.elements.is_tapered
        if len(self.steps):
            self.steps = self.steps.scaled(~results.slack)
            self.is_irregular = self.is_irregular | (np.bincount(self.steps.row, minlength=len(self.force)) > 0)
        self.varies = (self.force[:, 1:].any(axis=1) | self.is_irregular) & ~results.slack
        self.is_uniform = not self.varies.any()
        self._extremes: dict[str, Extremes] = {}

    def sample(self, bars: Array, at: Array) -> Along:
        force, stress, strain = (self.values(kind, bars, at) for kind in ("force", "stress", "strain"))
        return Along(force, stress, strain, self.displacement(bars, at))

    def values(self, quantity: str, bars: Array, at: Array) -> Array:
        """(bars, points). Strain is the elastic part, σ/E, and displacement its magnitude."""
        if quantity == "displacement":
            return norm(self.displacement(bars, at))
        values = poly.evaluate(self.force[bars], at)
        return self._from_force(quantity, values + self.steps.values(bars, at) if len(self.steps) else values, bars, at)

    def _from_force(self, quantity: str, values: Array, bars: Array, at: Array) -> Array:
        if quantity != "force":
            values /= self.elements.area_at(bars, at)
        if quantity == "strain":
            values /= self.elements.modulus_at(bars, at)
        return values

    def displacement(self, bars: Array, at: Array) -> Array:
        """(bars, points, 3): straight between the joints, plus the uneven part of the bar's own stretch."""
        at = np.broadcast_to(at, (len(bars), at.shape[-1]))
        ends = self.results.displacement[self.results.bars[bars]]
        moved = ends[:, :1] + at[:, :, None] * (ends[:, 1:] - ends[:, :1])
        rows = self.varies[bars]
        if rows.any():
            uneven, upto = bars[rows], np.column_stack([at[rows], np.ones(rows.sum())])
            moments = self.elements.compliance_moments(np.repeat(uneven, upto.shape[1]), upto.ravel())
            moments = moments.reshape(*upto.shape, -1)[:, :, : self.force.shape[1]]
            stretch = self.elements.length[uneven, None] * np.einsum("bpk,bk->bp", moments, self.force[uneven])
            if len(self.steps):
                stretch += self._stretch_of_steps(uneven, upto)
            moved[rows] += (stretch[:, :-1] - at[rows] * stretch[:, -1:])[:, :, None] * self.elements.direction[
                uneven, None
            ]
        return moved if self.sag is None else moved + self.sag.at(bars, at)

    def _stretch_of_steps(self, bars: Array, upto: Array) -> Array:
        place, step = self.steps.of(bars)
        each = step.repeat(upto.shape[1])
        rows, start = self.steps.row[each], self.steps.start[each]
        shares = self.elements.flexible_share(
            rows, self.steps.polynomial[each], start, np.maximum(upto[place].ravel(), start)
        )
        return sum_by(place, (shares / self.elements.stiffness[rows]).reshape(-1, upto.shape[1]), len(bars))

    def extremes(self, quantity: str) -> Extremes:
        if quantity not in Along._fields:
            raise ValueError(f"The quantity is one of {Along._fields}, not {quantity!r}")
        if quantity not in self._extremes:
            bars = np.arange(len(self.force))
            if quantity == "displacement":
                least, greatest = (self._search_displacement(bars, sign) for sign in (-1, 1))
                found = Extremes(least[0], greatest[0], least[1], greatest[1])
            elif self.is_uniform:
                values, middles = self._uniform_values(quantity), np.full(len(bars), 0.5)
                found = Extremes(values, values.copy(), middles, middles.copy())
            elif len(self.steps):
                pieces = self.steps.pieces(self.force)
                at = pieces.within(self._turning_points(quantity, pieces.row, pieces.polynomial))
                values = self._from_force(quantity, poly.evaluate(pieces.polynomial, at), pieces.row, at)
                found = Extremes(*pieces.extremes(values, at))
            else:
                at = self._turning_points(quantity, bars, self.force)
                values = self.values(quantity, bars, at)
                low, high = (bars, values.argmin(axis=1)), (bars, values.argmax(axis=1))
                found = Extremes(values[low], values[high], at[low], at[high])
            self._extremes[quantity] = found
        return self._extremes[quantity]

    def _uniform_values(self, quantity: str) -> Array:
        force, model = self.force[:, 0], self.results.model
        if quantity == "force":
            return force.copy()
        stress = force / model.area[:, 0]
        return stress if quantity == "stress" else stress / model.modulus[:, 0]

    def _turning_points(self, quantity: str, bars: Array, force: Array) -> Array:
        """Each quantity is N/D for a polynomial D, and turns where N′·D − N·D′ = 0."""
        force = poly.add(force, np.zeros((len(force), 2)))
        if quantity == "force" or not len(self.elements.tapered):
            return poly.root_candidates(poly.derivative(force))
        divisor = self.elements.area[bars]
        if quantity == "strain":
            divisor = poly.multiply(divisor, poly.linear(self.results.model.modulus[bars]))
        slope = poly.multiply(poly.derivative(force), divisor) - poly.multiply(force, poly.derivative(divisor))
        return poly.root_candidates(slope)

    def _search_displacement(self, bars: Array, sign: int) -> tuple[Array, Array]:
        """The greatest of sign × magnitude in each bar, by sampling ever closer around the best point."""
        rows, at = np.arange(len(bars)), np.tile(np.linspace(0, 1, 33), (len(bars), 1))
        for _ in range(8):
            values = self.values("displacement", bars, at)
            best = (sign * values).argmax(axis=1)
            found = values[rows, best], at[rows, best]
            low, high = at[rows, np.maximum(best - 1, 0)], at[rows, np.minimum(best + 1, at.shape[1] - 1)]
            at = low[:, None] + (high - low)[:, None] * np.linspace(0, 1, 17)
        return found

    @cached_property
    def _rough(self) -> Array:
        """The largest displacement of each bar, at a few points."""
        return self.values("displacement", np.arange(len(self.force)), np.linspace(0, 1, 9)).max(axis=1)

    @property
    def rough_peak(self) -> float:
        """Within ROUGH of the peak."""
        return self.peak_displacement[0] if self.sag is None else float(self._rough.max())

    @cached_property
    def peak_displacement(self) -> tuple[float, Array]:
        """The largest displacement anywhere, and the point that has it."""
        results, elements = self.results, self.elements
        at_joints = norm(results.displacement)
        peak, place = float(at_joints.max()), results.nodes[at_joints.argmax()]
        bars = np.zeros(0, int)
        if self.sag is not None:
            bars = np.argsort(-self._rough)[:20]
        elif not self.is_uniform:
            # A point leaves the straight line between its joints by at most `bulge`·4ξ(1 − ξ), along the bar.
            # That bounds the magnitude by a parabola, and only bars whose parabola tops the peak are searched.
            bulge = np.abs(self.force[:, 1:]) @ np.arange(1, self.force.shape[1]) / elements.stiffness / 8
            ends = at_joints[results.bars]
            rises = self.is_irregular | (4 * bulge > np.abs(ends[:, 1] - ends[:, 0]))
            if self.is_irregular.any():
                strain = np.abs(self.extremes("strain").governing)
                bulge = np.where(self.is_irregular, strain * elements.length, bulge)
            bars = np.flatnonzero(self.varies & rises & (ends.max(axis=1) + bulge > peak * (1 + 1e-9)))
        if len(bars):
            values, at = self._search_displacement(bars, 1)
            if values.max() > peak * (1 + 1e-12):
                start, end = results.nodes[results.bars[bars[values.argmax()]]]
                peak, place = float(values.max()), start + at[values.argmax()] * (end - start)
        return peak, place


def farthest(candidates: Sequence[BarFields]) -> int:
    """The first of those that move most. Only the likely ones are searched."""
    rough = np.array([each.rough_peak for each in candidates])
    likely = np.flatnonzero(rough >= ROUGH * rough.max()).tolist()
    return int(max(likely, key=lambda at: candidates[at].peak_displacement[0]))
