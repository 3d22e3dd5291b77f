"""How much the loads across each tension-only bar make it sag."""

from __future__ import annotations

from math import pi
from typing import TYPE_CHECKING

import numpy as np

from ...numerics.arrays import Array
from ...numerics.steps import product_integral
from ..bare_truss import BareTruss
from ..bars import Elements
from ..geometry.members import members_of
from ..loads import Loading
from .bending import PLANES, run_moments, span_moments

if TYPE_CHECKING:
    from ..structure.unknowns import Structure


def cable_joints(model: BareTruss, cables: Array) -> Array:
    """Where only these bars meet."""
    return np.setdiff1d(model.bars[cables], model.bars[~cables])


def sag_constants(structure: Structure, elements: Elements, loading: Loading, is_large: bool) -> Array:
    """C of `elements.wire` for each bar, with its weight. It is zero for all that can be pushed.

    A wire that bears only its weight is taut in linear theory. So is each link of a chain, whose joints show its sag.
    In linear theory a stiff section stays a beam: it would sag more as a wire, whose pull is below its Euler load.
    """
    model, length = elements.model, elements.length
    if not ((is_wire := model.behaviour == 1).any() and loading.end_loads):
        return np.zeros(len(length))
    is_loaded = loading.case.line.any(axis=1) | np.isin(np.arange(len(length)), loading.case.placed.bar)
    if is_large:
        is_loaded |= ~np.isin(model.bars, cable_joints(model, is_wire)).any(axis=1)
    if not (is_loaded & is_wire).any():
        return np.zeros(len(length))
    if not is_large:
        members = members_of(model, structure.directions)
        is_loaded = members.most(1.0 * is_loaded) > 0
    axes = structure.section_axes
    shears = [span_moments(elements, loading.case, axes[:, plane], True).derivative() for plane in PLANES]
    squares = np.sum([product_integral(each, each) for each in shears], axis=0)
    if structure.runs and loading.passing is not None:
        squares += (np.diff(run_moments(structure.runs, loading.passing, model.bars, axes)) ** 2).sum(axis=(1, 2))
    sag = np.where(is_wire & is_loaded & (squares > 1e-12), squares / (2 * length), 0)
    if is_large:
        return sag
    euler = pi**2 * elements.rigidity.max(axis=1) / members.bar_length**2
    return sag * (members.most(np.cbrt(elements.stiffness * sag)) > euler)
