"""Moments, shears and sag along the bars.

Each bar is a simple span under its own loads. To that come the moments at its ends: those of a frame, and those that
make a run one beam. A moment is positive where a load along the section's axis would make it so.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ...numerics import polynomials as poly
from ...numerics.arrays import Array, dot, stacked
from ...numerics.steps import NO_STEPS, Peak, Piecewise, largest_resultant, product_integral
from ..bars import Elements
from ..geometry.section_axes import principal_axes
from ..loads import NEWTON_PER_WEIGHT_UNIT, LoadCase, Loading
from .state import State

if TYPE_CHECKING:
    from scipy import sparse

    from ..structure.runs import Runs

PLANES = (0, 1)  # upright and sideways


def span_moments(elements: Elements, case: LoadCase, across: Array, with_wires: bool = False) -> Piecewise:
    """From the loads along one direction for each bar. The weight of a tension-only bar does not bend it."""
    model = elements.model
    weight = NEWTON_PER_WEIGHT_UNIT * model.density * (across @ case.gravity) * ((model.behaviour != 1) | with_wires)
    area = elements.area if len(elements.tapered) else model.area[:, :1]
    carried = (
        poly.integral(poly.add(dot(case.line, across)[:, None], weight[:, None] * area)) * elements.length[:, None]
    )
    steps = case.placed.carried(elements.length, across) if len(case.placed) else NO_STEPS
    return Piecewise(carried, steps).integral().scaled(-elements.length).closed()


def sag_of(moment: Piecewise, length: Array, rigidity: Array) -> Piecewise:
    """From the line between the bar's ends. None where the rigidity is not known."""
    return moment.integral().integral().scaled(-(length**2) / np.where(rigidity > 0, rigidity, np.inf)).closed()


def _end_slopes(sag: Piecewise) -> Array:
    slope = sag.derivative()
    return np.column_stack([slope.base[:, 0], slope.at_end()])


def simple_spans(elements: Elements, loading: Loading, axes: Array, name: str = "spans") -> list[Piecewise]:
    """Their moments in the two planes of those axes, kept with the loading under that name."""
    if not loading.end_loads:
        return [Piecewise(np.zeros((len(axes), 2)), NO_STEPS)] * 2
    return loading.once(name, lambda: [span_moments(elements, loading.case, axes[:, plane]) for plane in PLANES])


def principal_spans(elements: Elements, loading: Loading, section_axes: Array) -> list[Piecewise]:
    axes = principal_axes(elements.model, section_axes)
    return simple_spans(elements, loading, axes, "spans" if axes is section_axes else "principal spans")


def span_slopes(elements: Elements, spans: list[Piecewise]) -> Array:
    """(m, 2 planes, 2 ends): φ of the simple spans."""
    sag = sag_of(Piecewise.stacked(spans), np.tile(elements.length, 2), elements.rigidity.T.ravel())
    return _end_slopes(sag).reshape(2, -1, 2).transpose(1, 0, 2)


class BarBending:
    """Lists run over the two planes of the section. Rows are the bars of one state, and then those of the next."""

    def __init__(self, *states: State) -> None:
        self.states, self.structure, self.elements = states, states[0].structure, states[0].elements
        self.length = self.each_state(self.elements.length)
        self.is_bent = bool(self.structure.frame) or any(each.loading.end_loads for each in states)

    def each_state(self, of_bars: Array) -> Array:
        return stacked([of_bars] * len(self.states))

    def _stacked(self, find: Callable[[Elements, Loading, Array], list[Piecewise]]) -> list[Piecewise]:
        found = [find(self.elements, each.loading, self.structure.section_axes) for each in self.states]
        return [Piecewise.stacked(each) for each in zip(*found, strict=True)]

    def _of_frame(self, effects: sparse.csr_matrix) -> Array:
        return (effects @ np.array([each.member_force[self.structure.of_frame] for each in self.states]).T).T.ravel()

    @cached_property
    def spans(self) -> list[Piecewise]:
        return self._stacked(simple_spans)

    @cached_property
    def end_moments(self) -> Array:
        """(m, 2 planes, 2 ends)."""
        structure, model = self.structure, self.elements.model
        moments = np.zeros((len(self.states), len(model.bars), 2, 2))
        if structure.frame:
            moments += self._of_frame(structure.frame.end_moments).reshape(moments.shape)
        for own, state in zip(moments, self.states, strict=True):
            if structure.runs and state.loading.passing is not None:
                of_runs = run_moments(structure.runs, state.loading.passing, model.bars, structure.section_axes)
                own += of_runs * (model.behaviour != 1)[:, None, None]
        return moments.reshape(-1, 2, 2)

    @cached_property
    def moments(self) -> list[Piecewise]:
        return [self.spans[plane].plus_line(self.end_moments[:, plane]) for plane in PLANES]

    @cached_property
    def shears(self) -> list[Piecewise]:
        return [moment.derivative().scaled(1 / self.length) for moment in self.moments]

    @cached_property
    def torque(self) -> Array:
        return self._of_frame(self.structure.frame.torques) if self.structure.frame else 0 * self.length

    def signed(self, quantity: str, bars: Array, at: Array) -> Array:
        """(bars, planes, points). Sagging is positive, and sideways so is bowing to the bar's right.

        A shear is the rise of its moment from joint i towards joint j.
        """
        inside = np.clip(at, 1e-12, 1 - 1e-12)  # past any force that stands on an end
        upright, sideways = (
            curve.values(bars, inside if quantity == "shear" else at) for curve in self.curves(quantity)
        )
        return np.stack([-upright, sideways], axis=1) + 0.0

    @cached_property
    def principal(self) -> tuple[Array, list[Piecewise], list[Piecewise]]:
        """The principal axes; and about those, the moments of the simple spans and the whole moments."""
        axes = self.structure.section_axes
        if (turned := principal_axes(self.elements.model, axes)) is axes:
            return self.each_state(axes), self.spans, self.moments
        turned, spans = self.each_state(turned), self._stacked(principal_spans)
        ends = np.einsum("bqi,bpi,bpe->bqe", turned, self.each_state(axes), self.end_moments)
        return turned, spans, [spans[plane].plus_line(ends[:, plane]) for plane in PLANES]

    def curves(self, quantity: str) -> list[Piecewise]:
        return self.moments if quantity == "moment" else self.shears

    def peak(self, quantity: str, planes: tuple[int, ...] = PLANES) -> Peak:
        """The largest "moment" or "shear" in each bar: the resultant, or that in one plane."""
        if not self.is_bent:
            return Peak(0 * self.length, 0 * self.length)
        return largest_resultant([self.curves(quantity)[plane] for plane in planes])

    def energy(self, with_loads: bool = False) -> Array:
        """∫M²/EI of each bar; or ∫M·M₀/EI, which is the work of its own loads on its sag."""
        _, spans, moments = self.principal
        rigidity, others = self.each_state(self.elements.rigidity), spans if with_loads else moments
        flexibility = self.length[:, None] / np.where(rigidity > 0, rigidity, np.inf)
        return np.sum([product_integral(moments[at], others[at]) * flexibility[:, at] for at in PLANES], axis=0)


class Sag:
    """How far the bars leave the lines between their joints. In a run, that is the sag of the whole member."""

    def __init__(self, bending: BarBending, rigidity: Array) -> None:
        self.bending, self.rigidity = bending, rigidity

    @property
    def axes(self) -> Array:
        return self.bending.principal[0]

    @cached_property
    def curves(self) -> list[Piecewise]:
        bending, runs, ends = self.bending, self.bending.structure.runs, self.bending.elements.model.bars
        curves = [sag_of(bending.principal[2][plane], bending.length, self.rigidity[:, plane]) for plane in PLANES]
        if not (runs and runs.beams):
            return curves
        slopes = self._slopes(curves).reshape(-1, len(ends), 2, 3)
        dropped = stacked([_run_sag(runs, each, ends)[ends] for each in slopes])
        return [curves[plane].plus_line(dot(dropped, self.axes[:, None, plane])) for plane in PLANES]

    def _slopes(self, curves: list[Piecewise]) -> Array:
        return np.einsum("pbe,bpi->bei", [_end_slopes(each) for each in curves], self.axes)

    def end_slopes(self) -> Array:
        """(m, 2 ends, 3): φ, the slope from the line between the joints times the length."""
        return self._slopes(self.curves)

    def at(self, bars: Array, at: Array) -> Array:
        """(bars, points, 3)."""
        upright, sideways = (self.curves[plane].values(bars, at)[:, :, None] for plane in PLANES)
        return upright * self.axes[bars, None, 0] + sideways * self.axes[bars, None, 1]


def run_moments(runs: Runs, passing: Array, ends: Array, axes: Array) -> Array:
    """(m, 2 planes, 2 ends): from the loads that the unbraced joints pass on."""
    moments = np.zeros((len(ends), 2, 3))  # each points the way that the run sags
    for line, (first, second), carried in runs.beams:
        low, high = min(first, carried[0]), max(second, carried[-1]) + 1
        places, joints, loads = line.places[low:high], line.joints[carried], np.zeros((high - low, 3))
        loads[carried - low] = passing[joints] / runs.beam_count[joints, None]
        at = (places - line.places[first]) / (line.places[second] - line.places[first])
        loads[[first - low, second - low]] -= np.array([1 - at, at]) @ loads
        along = np.vstack([np.zeros(3), -(loads.cumsum(axis=0)[:-1] * np.diff(places)[:, None]).cumsum(axis=0)])
        bars, pairs = line.bars[low : high - 1], np.stack([along[:-1], along[1:]], axis=1)
        backwards = ends[bars, 0] != line.joints[low : high - 1]
        moments[bars] += np.where(backwards[:, None, None], pairs[:, ::-1], pairs)
    return np.einsum("bei,bpi->bpe", moments, axes)


def _run_sag(runs: Runs, slopes: Array, ends: Array) -> Array:
    """(n, 3): where the unbraced joints must lie for the bars, with their φ (m, 2 ends, 3), to meet without a kink."""
    dropped = np.zeros((len(runs.across), 3))
    for line, (first, second), carried in runs.beams:
        lengths, backwards = np.diff(line.places)[:, None], ends[line.bars, 0] != line.joints[:-1]
        own = np.where(backwards[:, None, None], -slopes[line.bars, ::-1], slopes[line.bars]) / lengths[:, None]
        chords = np.vstack([np.zeros(3), (own[:-1, 1] - own[1:, 0]).cumsum(axis=0)])
        shape = np.vstack([np.zeros(3), (chords * lengths).cumsum(axis=0)])
        at = (line.places[carried, None] - line.places[first]) / (line.places[second] - line.places[first])
        joints, sag = line.joints[carried], shape[carried] - (1 - at) * shape[first] - at * shape[second]
        dropped[joints] += np.einsum("nij,nj->ni", runs.across[joints], sag) / runs.beam_count[joints, None]
    return dropped
