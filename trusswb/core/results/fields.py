"""Force, stress, strain and displacement along the bars, and their true extremes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from ...numerics import polynomials as poly
from ...numerics.arrays import Array, norm, stacked, sum_by
from ...numerics.steps import Steps
from .bending import BarBending, Sag
from .state import State, batches

ROUGH = 0.9  # a bar's sag at nine points has at least this much of its peak
MOST_SEARCHED = 60  # bars of several states, among which the farthest point is sought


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
    """Rows are the bars of one state, and then those of the next."""

    def __init__(self, states: Sequence[State], sag: Sag | None = None) -> None:
        """Without `sag`, the bars stay straight."""
        self.states, self.elements, self.sag, count = states, states[0].elements, sag, len(states[0].bars)
        self.bar, is_taut = np.arange(len(states) * count) % count, ~stacked([each.slack for each in states])
        self.force = poly.stacked([_force_along(each) for each in states])  # N(ξ)
        self.steps = Steps.stacked([each.loading.held_steps for each in states], count).scaled(is_taut)
        self.is_irregular = self.elements.is_tapered[self.bar]
        self.is_irregular[self.steps.row] = True
        self.varies = (self.force[:, 1:].any(axis=1) | self.is_irregular) & is_taut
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
            values /= self.elements.area_at(self.bar[bars], at)
        if quantity == "strain":
            values /= self.elements.modulus_at(self.bar[bars], at)
        return values

    def displacement(self, bars: Array, at: Array) -> Array:
        """(bars, points, 3): straight between the joints, plus the uneven part of the bar's own stretch."""
        at = np.broadcast_to(at, (len(bars), at.shape[-1]))
        ends = self._end_displacements[bars]
        moved = ends[:, :1] + at[:, :, None] * (ends[:, 1:] - ends[:, :1])
        rows = self.varies[bars]
        if rows.any():
            uneven, upto = bars[rows], np.column_stack([at[rows], np.ones(rows.sum())])
            stretch = self.elements.stretch(self.bar[uneven], self.force[uneven], upto)
            if len(self.steps):
                stretch += self._stretch_of_steps(uneven, upto)
            along = self.elements.direction[self.bar[uneven], None]
            moved[rows] += (stretch[:, :-1] - at[rows] * stretch[:, -1:])[:, :, None] * along
        return moved if self.sag is None else moved + self.sag.at(bars, at)

    @cached_property
    def _end_displacements(self) -> Array:
        return stacked([each.displacement[each.bars] for each in self.states])

    def _stretch_of_steps(self, bars: Array, upto: Array) -> Array:
        place, step = self.steps.of(bars)
        each = step.repeat(upto.shape[1])
        rows, start = self.bar[self.steps.row[each]], self.steps.start[each]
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
        return self._from_force(quantity, self.force[:, :1].copy(), np.arange(len(self.force)), np.zeros(1))[:, 0]

    def _turning_points(self, quantity: str, bars: Array, force: Array) -> Array:
        """Each quantity is N/D for a polynomial D, and turns where N′·D − N·D′ = 0."""
        force = poly.add(force, np.zeros((len(force), 2)))
        if quantity == "force" or not len(self.elements.tapered):
            return poly.root_candidates(poly.derivative(force))
        divisor = self.elements.area[self.bar[bars]]
        if quantity == "strain":
            divisor = poly.multiply(divisor, poly.linear(self.elements.model.modulus[self.bar[bars]]))
        slope = poly.multiply(poly.derivative(force), divisor) - poly.multiply(force, poly.derivative(divisor))
        return poly.root_candidates(slope)

    def _search_displacement(self, bars: Array, sign: int, rounds: int = 8) -> tuple[Array, Array]:
        """The greatest of sign × magnitude in each bar, by sampling ever closer around the best point."""
        rows, at = np.arange(len(bars)), np.tile(np.linspace(0, 1, 33), (len(bars), 1))
        for _ in range(rounds):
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
    def rough_peaks(self) -> Array:
        """For each state, within ROUGH of its peak."""
        return self._rough.reshape(len(self.states), -1).max(axis=1)

    def farthest_state(self) -> tuple[float, int]:
        """The largest displacement, and the first of the states that have it. Only the likely bars are searched."""
        if len(self.states) == 1:
            return self.peak_displacement[0], 0
        rows = np.sort(np.argsort(-self._rough, kind="stable")[:MOST_SEARCHED])
        values = self._search_displacement(rows, 1, rounds=4)[0]
        return float(values.max()), int(rows[values.argmax()]) // len(self.elements.length)

    @cached_property
    def peak_displacement(self) -> tuple[float, Array]:
        """Of a single state: the largest displacement anywhere, and the point that has it."""
        (results,), elements = self.states, self.elements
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


def _force_along(state: State) -> Array:
    force, held = state.member_force[: len(state.bars), None], state.loading.held_force
    return force if held is None else poly.add(force, held * ~state.slack[:, None])


def fields_of(bending: BarBending) -> BarFields:
    """Of those states. Only the bars of a frame sag."""
    rigidity = bending.each_state(bending.elements.rigidity) if bending.structure.frame else None
    return BarFields(bending.states, None if rigidity is None else Sag(bending, rigidity))


def farthest(states: Sequence[State], fields: Callable[[BarBending], BarFields] = fields_of) -> int:
    """The first of those that move most."""
    found = []
    for batch in batches(states) if len(states) > 1 else ():
        own = fields(BarBending(*(states[at] for at in batch)))
        if own.sag is None:  # straight bars need no search
            found += [(BarFields([states[at]]).peak_displacement[0], at) for at in batch]
        elif own.rough_peaks.max() >= ROUGH * max(found, default=(0, 0))[0]:
            value, at = own.farthest_state()
            found.append((value, batch[at]))
    return max(found, key=itemgetter(0), default=(0, 0))[1]
