"""How far each joint of a frame turns."""

import numpy as np

from ...numerics.arrays import Array, dot, end_differences
from ..bare_truss import PINNED
from .bending import Sag
from .state import State


def joint_rotations(results: State, unknowns: Array | None, sag: Sag | None) -> Array:
    """That which the beams at a joint share; or where one beam ends alone, that of its end."""
    structure, model = results.structure, results.model
    frame, found = structure.frame, np.full(model.nodes.shape, np.nan)
    if frame is None or unknowns is None or sag is None or model.framing is None:
        return found
    shared = (structure.project_turns.T @ unknowns).reshape(-1, 3) / frame.arm
    along, length = structure.directions, results.elements.length[:, None, None]
    slopes = (end_differences(results.displacement, model.bars)[:, None] + sag.end_slopes()) / length
    twist = dot(np.vstack([shared, np.zeros(3)])[frame.groups.max(axis=1)], along)  # a free end has that of the other
    of_ends = np.cross(along[:, None], slopes) + (twist[:, None] * along)[:, None]
    is_beam = (model.framing.ends > PINNED) & (model.behaviour == 0)[:, None]
    found[model.bars[is_beam]] = of_ends[is_beam]
    found[np.bincount(model.bars[is_beam], minlength=len(found)) != 1] = np.nan
    is_only = np.bincount(frame.joint_of_group, minlength=len(found))[frame.joint_of_group] == 1
    found[frame.joint_of_group[is_only]] = shared[is_only]
    return found
