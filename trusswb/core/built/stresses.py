"""The forces of the textbook's results, as the built truss takes them."""

import numpy as np

from ...numerics.arrays import Array, dot, sum_by
from ..elements.warping_beam import ENDS, POINTS, WEIGHTS, Stresses
from ..loads import NEWTON_PER_WEIGHT_UNIT
from ..results.results import Results
from .built import Built

NOISE = 1e-9  # of the largest force
CELLS = np.concatenate([[1e-12], np.cumsum(WEIGHTS)[:-1], [1 - 1e-12]])  # one round each of POINTS
STEPS = 20  # in each cell, where a force on the bar makes its axial force jump


def axial_stresses(axial: Array) -> Stresses:
    """With no bending, from a force for each bar, or for each of its POINTS."""
    count = len(axial)
    axial = np.broadcast_to(axial.reshape(count, -1), (count, len(POINTS)))
    return Stresses(axial, np.zeros((count, 2, len(POINTS) + 2)), np.zeros(count), np.zeros((count, len(POINTS) + 2)))


def axial_forces(results: Results) -> Array:
    """(m, points)."""
    bars = np.arange(len(results.bars))
    if len(results.loading.held_steps):
        at = CELLS[:-1, None] + WEIGHTS[:, None] * (np.arange(STEPS) + 0.5) / STEPS
        forces = results.fields.values("force", bars, at.ravel()).reshape(len(bars), *at.shape).mean(axis=2)
    else:
        forces = results.fields.values("force", bars, POINTS)
    is_real = np.where(results.model.behaviour[:, None] == 1, forces, np.abs(forces)) > NOISE * results.force_scale
    return np.where(is_real, forces, 0)


def bent_bars(built: Built) -> Array:
    """Those whose moments can destabilise anything: beams of a frame, and sections that can tip."""
    return (built.joining.is_welded.reshape(-1, 2).any(axis=1) | built.profiles.tips.any(axis=1)) & built.bends


def stresses_of(built: Built, results: Results, forces: Array | None = None) -> Stresses:
    """`forces` stand in for its axial ones, as an envelope's do."""
    stresses, counts = axial_stresses(axial_forces(results) if forces is None else forces), bent_bars(built)
    if not (results.bending.is_bent and counts.any()):
        return stresses
    bars, at = np.arange(len(counts)), np.append(POINTS, ENDS)
    moments = np.stack([curve.values(bars, at) for curve in results.bending.moments], axis=1) * counts[:, None, None]
    overturning = _overturning(built, results) if built.profiles.tips.any() else stresses.overturning
    return Stresses(stresses.axial, moments, results.torque * counts, overturning)


def _overturning(built: Built, results: Results) -> Array:
    """A load pushes on the face that it meets, which is the worst that it can do. Weight acts at the centroid.

    Of a force on a joint, only what the beams there take in shear does so. The rest passes into the webs.
    """
    model, case, profiles, bars = results.model, results.loading.case, built.profiles, np.arange(len(built.length))
    found = np.zeros((len(bars), len(POINTS) + 2))
    weight = NEWTON_PER_WEIGHT_UNIT * model.density * results.elements.volume
    for plane, curve in enumerate(results.bending.shears):
        axis, shears, tips = built.axes[:, plane], curve.values(bars, CELLS), profiles.tips[:, plane, None]
        own_weight = (weight * (axis @ case.gravity))[:, None] * WEIGHTS
        on_ends, applied = shears[:, [0, -1]] * [-1, 1] * tips, dot(case.force[model.bars], axis[:, None])
        on_ends = np.where(on_ends * applied > 0, on_ends, 0)
        taken = sum_by(model.bars.ravel(), np.abs(on_ends).reshape(-1, 1), len(model.nodes))[model.bars, 0]
        on_ends *= np.minimum(np.abs(applied) / np.maximum(taken, 1e-300), 1)
        loads, centre = np.hstack([-np.diff(shears) - own_weight, on_ends]), profiles.shear_centre[:, plane, None]
        below, above = profiles.reach[:, plane, :1] + centre, profiles.reach[:, plane, 1:] - centre
        found += np.where(loads > 0, loads * below, -loads * above) * tips
        found[:, : len(POINTS)] += own_weight * centre * tips
    return found
