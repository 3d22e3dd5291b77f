"""Bending between joints. Each bar, or each run, is a simply supported beam, and an overhang a cantilever."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...numerics import polynomials as poly
from ...numerics.arrays import Array, dot
from ..loads import NEWTON_PER_WEIGHT_UNIT
from .state import State

if TYPE_CHECKING:
    from ..structure.runs import Runs


def bending_moments(results: State, sideways: Array, weightless: Array) -> Array:
    """The largest moment in each bar from the loads along its one direction in `sideways`, which is square to it.

    The `weightless` bars are cables: their own weight does not bend them.
    """
    elements, case, count = results.elements, results.loading.case, len(results.bars)
    length = elements.length[:, None]
    weight = NEWTON_PER_WEIGHT_UNIT * results.model.density * (sideways @ case.gravity) * ~weightless
    load = poly.add(dot(case.line, sideways)[:, None], weight[:, None] * elements.area)
    if not (len(elements.tapered) or len(case.placed) or results.loading.passing is not None):
        return np.abs(load[:, 0]) * elements.length**2 / 8
    moment, bars = -(length**2) * poly.integral(poly.integral(load)), np.arange(count)
    steps = case.placed.carried(elements.length, sideways).integral().scaled(-elements.length)
    moment[:, 1] -= moment.sum(axis=1) + steps.values(bars, np.ones(1))[:, 0]
    if results.structure.runs and results.loading.passing is not None:
        at_ends = _joint_moments(results.structure.runs, results.loading.passing, results.bars)
        moment[:, :2] += poly.linear(dot(at_ends, sideways[:, None]) * ~weightless[:, None])
    pieces = steps.pieces(moment)
    at = pieces.within(poly.root_candidates(poly.derivative(pieces.polynomial)))
    return pieces.extremes(np.abs(poly.evaluate(pieces.polynomial, at)), at)[1]


def _joint_moments(runs: Runs, passing: Array, ends: Array) -> Array:
    """(m, 2, 3): at each end of each bar, from what the unbraced joints pass on. It points the way that they sag."""
    moments = np.zeros((len(ends), 2, 3))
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
    return moments
