"""The forces of a deformed truss: N = k·(l − L − free stretch) along each bar as it now lies."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, dot, end_differences, largest, norm
from ..bars import Elements
from ..elements.wire import sagging_pull
from ..loads import Loading
from ..results.wires import sag_constants
from ..statics.contact import stop_stiffness
from ..structure.tangent import Tangent

STOP_STIFFNESS = 100  # times that in the linear solve


class Level(NamedTuple):
    """How much of the misfit and of the loads acts."""

    misfit: float
    load: float


class Shape(NamedTuple):
    """A trial of the unknowns, and what follows from it."""

    unknowns: Array
    level: Level
    preload: Array  # of the stops, corrected until each joint rests exactly on its stop
    directions: Array
    lengths: Array
    forces: Array  # of all members
    stiffness: Array  # of those, where they act
    acting: Array
    residual: Array


class Balance:
    """`offset` moves the joints before any load acts, as an imperfection does."""

    def __init__(self, tangent: Tangent, elements: Elements, loading: Loading, offset: Array | None = None) -> None:
        structure, model = tangent.structure, elements.model
        self.tangent, self.elements, self.loading, self.count = tangent, elements, loading, len(model.bars)
        self.spans = end_differences(model.nodes if offset is None else model.nodes + offset, model.bars)
        self.length = norm(self.spans)
        stiffness = structure.elastic_stiffness(elements)
        self.stiffness = np.concatenate([stiffness, STOP_STIFFNESS * stop_stiffness(structure, model, stiffness)])
        self.sign = structure.senses(model)
        self.scale = tangent.scale(stiffness)
        self.loads = structure.moving.T @ loading.joint_loads.ravel()
        self.imposed = structure.with_runs(structure.axes.imposed_displacement(model, loading.case.imposed))
        self._imposed_spans = end_differences(self.imposed, model.bars)
        self._imposed_grounded = structure.compatibility[self.count :] @ self.imposed.ravel()
        self._clearance = np.concatenate([np.zeros(len(model.springs)), model.stops.value])
        self.misfit, self.expansion = loading.case.misfit, loading.free_stretch - loading.case.misfit
        sag = sag_constants(structure, elements, loading, is_large=True)
        self.sag, (self.wires,) = sag[sag > 0], sag.nonzero()

    def at(self, unknowns: Array, level: Level, preload: Array) -> Shape:
        tangent = self.tangent
        moved = (tangent.spans @ unknowns).reshape(-1, 3) + level.load * self._imposed_spans
        spans = self.spans + moved
        lengths = np.maximum(norm(spans), 1e-9 * self.length)
        stretch = dot(moved, spans + self.spans) / (lengths + self.length)  # l − L, without losing its digits
        stretch -= level.misfit * self.misfit + level.load * self.expansion
        grounded = level.load * self._imposed_grounded - self._clearance
        if len(grounded):
            grounded += tangent.grounded @ unknowns
        trial = self.stiffness * np.concatenate([stretch, grounded])
        trial[len(trial) - len(preload) :] += preload
        stiffness, wires = self.stiffness, self.wires
        if len(wires) and level.load:
            stiffness = stiffness.copy()
            trial[wires], stiffness[wires] = sagging_pull(stiffness[wires], stretch[wires], level.load**2 * self.sag)
        acting = self.sign * trial >= 0
        forces, directions = trial * acting, spans / lengths[:, None]
        residual = level.load * self.loads - tangent.gather @ (forces[: self.count, None] * directions).ravel()
        if len(grounded):
            residual -= tangent.grounded.T @ forces[self.count :]
        return Shape(unknowns, level, preload, directions, lengths, forces, stiffness, acting, residual)

    def matrix(self, shape: Shape, acting: Array | None = None, pushing: bool = True) -> sparse.csr_matrix:
        """The tangent stiffness. Without `pushing`, compression does not soften it."""
        forces = shape.forces[: self.count] if pushing else np.maximum(shape.forces[: self.count], 0)
        stiffness = shape.stiffness * (shape.acting if acting is None else acting)
        return self.tangent.assemble(shape.directions, stiffness, forces / shape.lengths)

    def displacement(self, shape: Shape) -> Array:
        return (self.tangent.structure.moving @ shape.unknowns).reshape(-1, 3) + shape.level.load * self.imposed

    def force_scale(self, shape: Shape) -> float:
        strain = np.abs(shape.level.misfit * self.misfit) + abs(shape.level.load) * (
            np.abs(self.expansion) + largest(self.imposed)
        )
        return max(
            largest(shape.level.load * self.loads),
            largest(shape.forces),
            1e-4 * largest(self.elements.stiffness * strain),
        )
