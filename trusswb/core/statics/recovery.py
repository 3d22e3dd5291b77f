"""From solved unknowns to results, with the check of equilibrium that every solve must pass."""

import numpy as np

from ... import measures
from ...numerics.arrays import Array, largest
from ...text import tr
from ..errors import UnstableError
from ..loads import Loading
from ..results.results import Results, Solution
from ..structure.equations import Equations
from .contact import Contact

UNUSABLE = 1e-2  # error in the forces, against the largest, at which no answer is given
UNBALANCED = 1e-6


def recover(
    name: str,
    solution: Solution,
    equations: Equations,
    loading: Loading,
    imposed: Array,
    unknowns: Array,
    forces: Array,
    contact: Contact | None,
) -> Results:
    structure, model = equations.structure, solution.model
    bar_count, stiffness = len(model.bars), equations.stiffness
    displacement = structure.with_runs(structure.motion(unknowns) + imposed)
    loads = loading.joint_loads

    needed = (structure.equilibrium @ (forces * structure.is_inner)).reshape(-1, 3) - loads
    if len(forces) == bar_count:
        residual = structure.project @ needed.ravel()
    else:
        residual = structure.gather @ forces - structure.loads_of(loads, loading.moments)
    joints = model.supported_joints
    reaction = np.zeros_like(loads)
    reaction[joints] = (needed - structure.motion(residual))[joints]
    reaction[joints] -= np.einsum("nij,nj->ni", structure.axes.unasked[joints], reaction[joints])

    scale = max(largest(loads), largest(forces))
    if loading.moments is not None and structure.frame:
        scale = max(scale, largest(loading.moments) / structure.frame.arm)
    if loading.is_strained or loading.case.has("imposed"):
        restrained = stiffness[:bar_count] * (np.abs(loading.free_stretch) + largest(imposed))
        scale = max(scale, 1e-6 * largest(restrained))
    imbalance = largest(residual) / (scale or 1)
    error = imbalance
    if solution.indeterminacy > 0 and not equations.is_clearly_stiff:
        # Equilibrium cannot reveal a wrong self-stress, which the round-off in k·u causes.
        movement = np.abs(displacement).max(axis=1)[model.bars].max(axis=1)
        error = max(error, float(np.finfo(float).eps) * largest(stiffness[:bar_count] * movement) / (scale or 1))
    if not (imbalance < UNBALANCED and error < UNUSABLE and np.isfinite(displacement).all()):
        message = tr(
            "The truss is too close to a mechanism to be solved accurately. "
            "Its bar stiffnesses EA/L run from {low} to {high}; the softest is {bar}."
        )
        bars = stiffness[:bar_count]
        softest = np.array([bars.argmin()])
        raise UnstableError(
            message.format(
                low=measures.stiffness(bars.min()), high=measures.stiffness(bars.max()), bar=model.name_bars(softest)
            ),
            model.bars[softest[0]],
        )
    released = contact.released if contact else np.zeros(len(forces), bool)
    loose = contact.loose_joints if contact else np.zeros(0, int)
    state = loading, displacement, reaction, forces, released, loose, scale, imbalance, error
    return Results(name, model, solution.elements, structure, *state, solution, unknowns=unknowns)
