"""What follows from geometry and supports alone: the unknowns, and how each member stretches with them."""

from copy import copy
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, cross, largest
from ...numerics.cholesky import memory_needed
from ...numerics.ordering import order_joints
from ..bare_truss import BareTruss
from ..bars import Elements
from ..capacity import BYTES_AT_LEAST, BYTES_PER_MEMBER, check_memory
from ..frame.ends import turning_groups
from ..frame.frame import Frame
from ..frame.plane import flat_pieces, frame_span
from ..geometry.planes import drawn_span
from ..geometry.section_axes import principal_axes, section_axes
from .axes import NO_HINGES, JointAxes
from .runs import Runs


class Structure:
    """Members are the bars, then the springs, then those of the frame if there is one, then the stops.

    `compatibility` (members, 3n) gives their stretch from the joints' displacements, `basis` (3n, unknowns)
    gives those from the unknowns, and `stretch` is the product B, so that K = Bᵀ·diag(k)·B. Their transposes,
    `equilibrium`, `project` and `gather`, pass forces the other way. A frame's rotations add `turning` to B.

    It holds no model, so every model that `fits` can share it, and no later solve changes an earlier result.
    """

    def __init__(self, model: BareTruss, directions: Array, hinges: Array = NO_HINGES) -> None:
        self.skeleton, self.directions, self.hinges = model.skeleton, directions, hinges
        self._made_from, self._held_at = _what_it_rests_on(model), (model.springs.node, model.stops.node)
        self.drawn_span = drawn_span(model)
        self.span, self.normals = self._planes(model) if model.is_framed else (self.drawn_span, None)
        self.frame = frame = self._frame(model) if model.is_framed and len(self.span) > 1 else None
        on_beams = model.bars[frame.is_held.any(axis=1)].ravel() if frame else None
        self.axes = JointAxes(model, directions, model.holds, self.span, hinges, on_beams, self.normals)
        if not frame and len(self.span) == 3 and len(self.axes.loose) and (flat := flat_pieces(model, None)).any():
            self.axes = JointAxes(model, directions, model.holds, self.span, hinges, None, flat)
        self.runs = Runs(model, directions, self.axes) if len(self.axes.loose) else None
        self.first_bending = len(model.bars) + len(model.springs)
        self.first_stop = self.first_bending + (frame.size if frame else 0)

        counts = self.axes.free.sum(axis=1)
        if frame:
            counts += np.bincount(frame.joint_of_group, frame.free.sum(axis=1), len(counts)).astype(int)
        coupled = np.vstack([model.bars, self.runs.couplings(model.bars)]) if self.runs else model.bars
        self.ordering = order_joints(model.nodes, coupled, counts)
        self.size = int(counts.sum())
        self.memory_needed = (
            memory_needed(self.ordering, self.size) + BYTES_PER_MEMBER * self.first_stop + BYTES_AT_LEAST
        )
        check_memory(self.memory_needed)
        self.compatibility = _compatibility(model, directions)
        self.turning: sparse.csr_matrix | None = None
        if frame:
            self._add_rotations(frame)
        else:
            self.project, self.joint_of_unknown = projection_of(self.axes.axes, self.axes.free, self.ordering.joints)
        self.basis, self.equilibrium = self.project.T, self.compatibility.T
        self.stretch = self.compatibility @ self.basis
        if self.turning is not None:
            self.stretch += self.turning
        self.gather = self.stretch.T.tocsr()
        self.tangents: dict[bytes, Any] = {}  # by their hinges

    def _planes(self, model: BareTruss) -> tuple[Array, Array | None]:
        """In which a frame is solved: as a whole, and piece by piece."""
        principal = principal_axes(model, self.section_axes)
        span = frame_span(model, self.drawn_span, principal)
        normals = flat_pieces(model, principal) if len(self.drawn_span) == 3 else None
        return span, normals if normals is not None and normals.any() else None

    def _frame(self, model: BareTruss) -> Frame:
        axes = self.section_axes
        normals = np.tile(cross(*self.span), (len(model.nodes), 1)) if len(self.span) == 2 else self.normals
        is_upright = len(self.span) == 2 and largest(principal_axes(model, axes)[:, 0] @ cross(*self.span)) < 1e-6
        groups = turning_groups(model, self.directions)
        return Frame(model, self.directions, groups, axes, normals, (0,) if is_upright else (0, 1))

    def loads_of(self, joint_loads: Array, moments: Array | None = None) -> Array:
        """On the unknowns."""
        loads = self.project @ joint_loads.ravel()
        if moments is not None and self.frame:
            loads += self.project_turns @ moments[self.frame.joint_of_group].ravel() / self.frame.arm
        return loads

    def _add_rotations(self, frame: Frame) -> None:
        """Each joint's rotations follow its displacements among the unknowns."""
        count, stops = len(self.skeleton.nodes), len(self._held_at[1])
        owner, rank = np.concatenate([np.arange(count), frame.joint_of_group]), np.zeros(count, int)
        rank[self.ordering.joints] = np.arange(len(self.ordering.joints))
        axes, free = np.concatenate([self.axes.axes, frame.axes]), np.concatenate([self.axes.free, frame.free])
        both, points = projection_of(axes, free, np.argsort(rank[owner], kind="stable"))
        self.project, self.joint_of_unknown = both[:, : 3 * count], owner[points]
        self.project_turns = both[:, 3 * count :]
        self.turning = _padded(frame.by_turns @ self.project_turns.T, self.first_bending, stops)
        rows = self.compatibility
        self.compatibility = sparse.vstack(
            [rows[: self.first_bending], frame.by_joints, rows[self.first_bending :]], "csr"
        )

    @cached_property
    def section_axes(self) -> Array:
        """(m, 2, 3): square to each bar, upright and sideways."""
        return section_axes(self.skeleton, self.directions)

    def fits(self, model: BareTruss) -> bool:
        """Whether the other model differs in nothing that was used here."""
        own = _what_it_rests_on(model)
        return (
            len(own) == len(self._made_from)
            and all(a is b or np.array_equal(a, b) for a, b in zip(own, self._made_from, strict=True))
            and (not model.is_framed or all(map(_is_same, self._planes(model), (self.span, self.normals))))
        )

    def elastic_stiffness(self, elements: Elements) -> Array:
        """Of each member but the stops."""
        of_frame = [self.frame.stiffness(elements.model)] if self.frame else []
        return np.concatenate([elements.stiffness, elements.model.springs.value, *of_frame])

    def senses(self, model: BareTruss) -> Array:
        """For each member: 1 if it can only be stretched, −1 if only shortened, else 0."""
        both_ways = np.zeros(self.first_stop - len(model.bars))
        return np.concatenate([model.behaviour, both_ways, np.ones(len(model.stops))])

    @property
    def of_frame(self) -> slice:
        """Among the members."""
        return slice(self.first_bending, self.first_stop)

    @cached_property
    def is_inner(self) -> Array:
        """For each member: a bar or a part of one. The force of a spring or a stop is a reaction instead."""
        found = np.ones(self.stretch.shape[0], bool)
        found[len(self.skeleton.bars) : self.first_bending] = found[self.first_stop :] = False
        return found

    def assemble(self, stiffness: Array) -> sparse.csr_matrix:
        scaled = copy(self.gather)
        scaled.data = scaled.data * stiffness[scaled.indices]
        return scaled @ self.stretch

    def joint_stiffness(self, stiffness: Array) -> Array:
        """The sum of the members' stiffness at each joint."""
        return np.bincount(self.ends.ravel(), stiffness.repeat(2), len(self.skeleton.nodes))

    @cached_property
    def ends(self) -> Array:
        """The two joints of each member; a spring or stop has its one twice."""
        springs, stops = (joints[:, None].repeat(2, axis=1) for joints in self._held_at)
        return np.concatenate([self.skeleton.bars, springs, *([self.frame.ends] if self.frame else []), stops])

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
        joints, down = self.runs.exposed, self.skeleton.down
        upright = np.abs(self.axes.span[0, 1:]).max() if down is None else abs(self.axes.span[0] @ down)
        return joints[(self.runs.across[joints].trace(axis1=1, axis2=2) > 1.5) & (upright > 0.5)]


def _is_same(one: Array | None, other: Array | None) -> bool:
    return one is other if one is None or other is None else np.array_equal(one, other)


def _padded(rows: sparse.csr_matrix, before: int, after: int) -> sparse.csr_matrix:
    starts = np.pad(rows.indptr, (before, after), "edge")
    return sparse.csr_matrix((rows.data, rows.indices, starts), (len(starts) - 1, rows.shape[1]))


def projection_of(axes: Array, free: Array, points: Array) -> tuple[sparse.csr_matrix, Array]:
    """The free axes of the points, in that order, as rows; and the point of each row."""
    at, axis = free[points].nonzero()
    owner = points[at]
    columns, starts = _coordinates(owner), np.arange(0, 3 * len(owner) + 1, 3, np.int32)
    rows = sparse.csr_matrix((axes[owner, axis].ravel(), columns, starts), (len(owner), free.size))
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


def _what_it_rests_on(model: BareTruss) -> list[Array]:
    rows, none = [model.holds, model.springs, model.stops], np.zeros(0)
    found = [np.array([model.tolerance]), model.nodes, model.bars, none if model.down is None else model.down]
    found.append(none if model.framing is None else model.framing.upright)
    if (framing := model.framing) is not None and model.is_framed:
        rows.append(framing.clamps)
        found += [framing.ends, framing.skew, np.isinf(framing.clamps.value), model.behaviour != 0]
        found.append(model.turned_joints())
    return [*found, *(row.node for row in rows), *(row.direction for row in rows)]
