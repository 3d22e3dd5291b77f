"""What follows from geometry and supports alone: the unknowns, and how each member stretches with them."""

from copy import copy
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from ...numerics.cholesky import memory_needed
from ...numerics.ordering import order_joints
from ..bare_truss import BareTruss
from ..capacity import check_memory
from .axes import AS_DRAWN, JointAxes, Released
from .runs import Runs


class Structure:
    """Members are the bars, then the springs, then the stops.

    `compatibility` (members, 3n) gives their stretch from the joints' displacements, `basis` (3n, unknowns)
    gives those from the unknowns, and `stretch` is the product B, so that K = Bᵀ·diag(k)·B. Their transposes,
    `equilibrium`, `project` and `gather`, pass forces the other way.
    """

    def __init__(self, model: BareTruss, directions: Array, released: Released = AS_DRAWN) -> None:
        self.model, self.directions, self.released = model, directions, released
        self.axes = JointAxes(model, directions, model.holds, released)
        self.runs = Runs(model, directions, self.axes) if len(self.axes.loose) else None
        coupled = np.vstack([model.bars, self.runs.couplings(model.bars)]) if self.runs else model.bars
        self.ordering = order_joints(model.nodes, coupled, self.axes.free.sum(axis=1))
        check_memory(memory_needed(self.ordering, int(self.axes.free.sum())))
        self.project, self.joint_of_unknown = projection_of(self.axes, self.ordering.joints)
        self.compatibility = _compatibility(model, directions)
        self.basis, self.equilibrium = self.project.T, self.compatibility.T
        self.stretch = self.compatibility @ self.basis
        self.gather = self.stretch.T.tocsr()
        self.derived: dict[bytes, Any] = {}  # what other analyses build on it
        self.first_mode: Array | None = None  # of buckling, as last found: a good start after a change of loads
        self.size = self.stretch.shape[1]
        self.first_stop = len(model.bars) + len(model.springs)

    def fits(self, model: BareTruss) -> bool:
        """Whether the other model differs in nothing that was used here."""

        def used(source: BareTruss) -> list[Array]:
            rows = (source.holds, source.springs, source.stops)
            return [source.nodes, source.bars, *(row.node for row in rows), *(row.direction for row in rows)]

        return (
            model.tolerance == self.model.tolerance
            and _down(model) == _down(self.model)
            and all(a is b or np.array_equal(a, b) for a, b in zip(used(self.model), used(model), strict=True))
        )

    def assemble(self, stiffness: Array) -> sparse.csr_matrix:
        scaled = copy(self.gather)
        scaled.data = scaled.data * stiffness[scaled.indices]
        return scaled @ self.stretch

    def joint_stiffness(self, stiffness: Array) -> Array:
        """The sum of the members' stiffness at each joint."""
        return np.bincount(self.ends.ravel(), stiffness.repeat(2), len(self.model.nodes))

    @cached_property
    def ends(self) -> Array:
        """The two joints of each member; a spring or stop has its one twice."""
        grounded = np.concatenate([self.model.springs.node, self.model.stops.node])
        return np.concatenate([self.model.bars, grounded[:, None].repeat(2, axis=1)])

    def motion(self, unknowns: Array) -> Array:
        return (self.basis @ unknowns).reshape(-1, 3)

    @cached_property
    def moving(self) -> sparse.csr_matrix:
        """As `basis`, with the joints inside runs moving along."""
        return (self.runs.follow @ self.basis if self.runs else self.basis).tocsr()

    def with_runs(self, displacement: Array) -> Array:
        return (self.runs.follow @ displacement.ravel()).reshape(-1, 3) if self.runs else displacement

    @cached_property
    def exposed(self) -> Array:
        """Joints that are held without being asked, though neither a run nor an assumption that is shown holds them.

        A model that is one line is taken to stay in it, as a textbook bar is. An upright one is a post, and may fall.
        """
        if self.runs is None or len(self.axes.span) > 1:
            return self.runs.exposed if self.runs else np.zeros(0, int)
        joints, down = self.runs.exposed, self.model.down
        upright = np.abs(self.axes.span[0, 1:]).max() if down is None else abs(self.axes.span[0] @ down)
        return joints[(self.runs.across[joints].trace(axis1=1, axis2=2) > 1.5) & (upright > 0.5)]


def projection_of(axes: JointAxes, joints: Array) -> tuple[sparse.csr_matrix, Array]:
    """The free axes of the joints, in that order, as rows; and the joint of each row."""
    at, axis = axes.free[joints].nonzero()
    owner = joints[at]
    columns, starts = _coordinates(owner), np.arange(0, 3 * len(owner) + 1, 3, np.int32)
    rows = sparse.csr_matrix((axes.axes[owner, axis].ravel(), columns, starts), (len(owner), axes.free.size))
    rows.eliminate_zeros()
    return rows, owner


def _compatibility(model: BareTruss, directions: Array) -> sparse.csr_matrix:
    joints = np.concatenate([model.bars.ravel(), model.springs.node, model.stops.node])
    values = [np.hstack([-directions, directions]), model.springs.direction, model.stops.direction]
    bar_count, grounded = len(model.bars), len(model.springs) + len(model.stops)
    starts = np.concatenate([6 * np.arange(bar_count), 6 * bar_count + 3 * np.arange(grounded + 1)])
    return sparse.csr_matrix(
        (np.concatenate([part.ravel() for part in values]), _coordinates(joints), starts.astype(np.int32)),
        shape=(bar_count + grounded, model.nodes.size),
    )


def _coordinates(joints: Array) -> Array:
    """In the width that scipy would otherwise check and convert them to."""
    return ((3 * joints).astype(np.int32).repeat(3).reshape(-1, 3) + np.arange(3, dtype=np.int32)).ravel()


def _down(model: BareTruss) -> list[float] | None:
    return None if model.down is None else model.down.tolist()
