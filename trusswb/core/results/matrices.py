"""The stiffness method written out, for scripts and for checking by hand."""

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from ...text import tr
from ..bar import global_stiffness
from ..bare_truss import Restraints
from ..errors import ModelError
from ..structure.axes import JointAxes
from ..structure.unknowns import projection_of
from .state import State


class Matrices:
    """Rows run x₁ y₁ z₁ x₂ … in global axes. Slack bars are left out, and closed gaps count as held.

    With displacement = basis·x + imposed, the unknowns x solve reduced_stiffness·x = reduced_load.
    """

    def __init__(self, results: State) -> None:
        model, elements, structure = results.model, results.elements, results.structure
        if structure.frame:
            raise ModelError(tr("The matrices are written out for pinned joints only."))
        self._directions = elements.direction
        self._stiffness = elements.stiffness * ~results.slack
        members = structure.compatibility[: structure.first_stop]
        stiffness = np.concatenate([self._stiffness, model.springs.value])
        self.stiffness = (members.T @ sparse.diags(stiffness) @ members).tocsr()
        restrained = members[: len(model.bars)].T @ (self._stiffness * results.loading.free_stretch)
        self.load = results.loading.joint_loads.ravel() + restrained

        closed = results.gap_closed
        values = np.concatenate([results.loading.case.imposed, model.stops.value[closed]])
        holds = Restraints(
            np.concatenate([model.holds.node, model.stops.node[closed]]),
            np.vstack([model.holds.direction, model.stops.direction[closed]]),
            values,
        )
        axes = JointAxes(model, elements.direction, holds, structure.span)
        project, self.joint_of_unknown = projection_of(axes.axes, axes.free, np.arange(len(model.nodes)))
        self.basis = project.T.tocsr()
        self.imposed = axes.imposed_displacement(model, values).ravel()
        if structure.runs:
            self.basis = structure.runs.follow @ self.basis
            self.imposed = structure.runs.follow @ self.imposed
        self.reduced_stiffness = (project @ self.stiffness @ self.basis).tocsr()
        self.reduced_load = project @ (self.load - self.stiffness @ self.imposed)
        self.reduced_displacement = project @ results.displacement.ravel()

    def bar_stiffness(self, bar: int) -> Array:
        """Tᵀ·k·T, 6 by 6, for joint i and then joint j."""
        return global_stiffness(self._stiffness[bar], self._directions[bar])
