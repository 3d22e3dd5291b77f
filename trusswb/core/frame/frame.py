"""The rotations of a frame, and the members that resist them: modes of bending, twists, and the springs of clamps."""

from functools import cached_property

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, connected_labels, dot, end_differences, expand_ranges, grouped, norm
from ..bare_truss import BareTruss
from ..beam import MODES
from ..geometry.in_line import allowed_kink
from ..geometry.section_axes import principal_axes
from ..structure.axes import free_axes, outer_sums

WEIGHTS = np.array([mode.weights for mode in MODES], float)
STIFFNESS = np.array([mode.stiffness for mode in MODES], float)
UNKNOWN_TORSION = 1e-3  # of the least second moment: as little as a thin open section has


def vector_rows(points: Array, vectors: Array, count: int) -> sparse.csr_matrix:
    """Each row has a vector at each of its points: from (rows, k) and (rows, k, 3)."""
    columns = (3 * points[:, :, None] + np.arange(3)).astype(np.int32).ravel()
    starts = np.arange(len(points) + 1, dtype=np.int32) * (3 * points.shape[1])
    rows = sparse.csr_matrix((vectors.ravel(), columns, starts), (len(points), 3 * count))
    rows.eliminate_zeros()
    return rows


class Frame:
    """Each rotation is measured as the movement at the end of an `arm`, so that all unknowns are lengths.

    `by_joints` and `by_turns` give the stretch of its members from the joints' displacements and from those rotations.
    `axes` (g, 3, 3) and `free` (g, 3) are as those of the joints. Where a joint has one of the `normals`, it turns
    about that alone. Its members bend about the `principal` axes.
    """

    def __init__(
        self,
        model: BareTruss,
        directions: Array,
        groups: Array,
        section_axes: Array,
        normals: Array | None,
        planes: tuple[int, ...],
    ) -> None:
        assert model.framing is not None
        self.skeleton, self.directions, self.groups = model.skeleton, directions, groups
        self._clamps, self._skew = model.framing.clamps, model.framing.skew
        self.principal, self.planes = principal_axes(model, section_axes), planes
        self.length = norm(end_differences(model.nodes, model.bars))
        self.is_held, count = groups >= 0, groups.max() + 1
        self.joint_of_group = np.zeros(count, int)
        self.joint_of_group[groups[self.is_held]] = model.bars[self.is_held]
        self.arm = float(self.length.mean())

        of_mode = [np.flatnonzero((self.is_held == mode.held).all(axis=1)) for mode in MODES]
        self.bar = np.tile(np.concatenate(of_mode), len(planes))  # these three are of each mode of bending
        self.mode = np.tile(np.arange(len(MODES)).repeat(list(map(len, of_mode))), len(planes))
        self.plane = np.repeat(planes, len(self.bar) // len(planes))
        self.twisted = of_mode[0] if 1 in planes else of_mode[0][:0]
        self.clamp, self.clamped = self._clamped_groups()
        is_spring = np.isfinite(model.framing.clamps.value[self.clamp])
        self.spring, self.sprung = self.clamp[is_spring], self.clamped[is_spring]
        self.size = len(self.bar) + len(self.twisted) + len(self.spring)

        held = outer_sums(self.clamped[~is_spring], model.framing.clamps.direction[self.clamp[~is_spring]], count)
        self.unasked, is_flat = np.zeros((count, 3, 3)), np.zeros(count, bool)  # held, though no clamp holds them
        if normals is not None:
            own = normals[self.joint_of_group]
            is_flat = own.any(axis=1)
            self.unasked[is_flat] = (np.eye(3) - own[:, :, None] * own[:, None])[is_flat]
        if not is_flat.all():
            self.unasked[~is_flat] = self._spins(model)[~is_flat]
        self.axes, self.free = free_axes(held + self.unasked)
        self.by_joints, self.by_turns = self._by_joints(), self._by_turns()

    def _clamped_groups(self) -> tuple[Array, Array]:
        """Pairs of a clamp and a rotation at its joint."""
        joints = self._clamps.node
        order, starts = grouped(self.joint_of_group, len(self.skeleton.nodes))
        counts = np.diff(starts)[joints]
        return np.arange(len(joints)).repeat(counts), order[expand_ranges(starts[joints], counts)]

    def _spins(self, model: BareTruss) -> Array:
        """A straight chord may spin about its axis. Nothing resists or loads that, so it is held at one joint."""
        count, groups, bars = len(self.joint_of_group), self.groups[self.is_held], self.is_held.nonzero()[0]
        some_bar = np.zeros(count, int)
        some_bar[groups] = bars
        axis = self.directions[some_bar]
        kinks = np.sqrt(np.maximum(1 - dot(self.directions[bars], axis[groups]) ** 2, 0))
        anchors = groups[kinks > allowed_kink(model, self.length, bars, some_bar[groups])]
        if len(np.unique(anchors)) == count:
            return np.zeros((count, 3, 3))
        along = np.abs(dot(self._clamps.direction[self.clamp], axis[self.clamped])) > 1e-2
        chords = connected_labels(count, self.groups[self.twisted])
        spinning = np.setdiff1d(chords, chords[np.concatenate([anchors, self.clamped[along]])])
        return outer_sums(spinning, axis[spinning], count)

    def _by_joints(self) -> sparse.csr_matrix:
        across = self.principal[self.bar, self.plane] * WEIGHTS[self.mode].sum(axis=1, keepdims=True)
        rows = vector_rows(self.skeleton.bars[self.bar], np.stack([across, -across], axis=1), len(self.skeleton.nodes))
        rows.resize(self.size, rows.shape[1])
        return rows

    def _by_turns(self) -> sparse.csr_matrix:
        lever, springs = self.length / self.arm, self._clamps.direction[self.spring]
        about = self.principal[self.bar, 1 - self.plane] * (lever[self.bar] * (1 - 2 * self.plane))[:, None]
        along = self.directions[self.twisted] * lever[self.twisted, None]
        vectors = [WEIGHTS[self.mode, :, None] * about[:, None], np.stack([-along, along], axis=1)]
        vectors.append(np.stack([springs, 0 * springs], axis=1))
        groups = [self.groups[self.bar].clip(0), self.groups[self.twisted], self.sprung[:, None].repeat(2, axis=1)]
        return vector_rows(np.concatenate(groups), np.concatenate(vectors), len(self.joint_of_group))

    @property
    def ends(self) -> Array:
        """The two joints of each of its members."""
        at_clamps = self.joint_of_group[self.sprung, None].repeat(2, axis=1)
        return np.concatenate([self.skeleton.bars[self.bar], self.skeleton.bars[self.twisted], at_clamps])

    def stiffness(self, model: BareTruss) -> Array:
        """Of each of its members, with the sections of that model."""
        framing = model.framing
        assert framing is not None
        bending = STIFFNESS[self.mode] * model.rigidity()[self.bar, self.plane] / self.length[self.bar] ** 3
        torsion = np.where(framing.torsion > 0, framing.torsion, UNKNOWN_TORSION * framing.inertia.min(axis=1))
        twisting = (framing.shear_modulus * torsion / self.length**3)[self.twisted]
        return np.concatenate([bending, twisting, framing.clamps.value[self.spring] / self.arm**2])

    def free_bending(self, slopes: Array) -> Array:
        """The stretch that its members have without force, from φ at both ends of simple spans, (m, 2 planes, 2)."""
        of_modes = dot(WEIGHTS[self.mode], slopes[self.bar, self.plane])
        return np.concatenate([of_modes, np.zeros(self.size - len(self.bar))])

    @cached_property
    def end_moments(self) -> sparse.csr_matrix:
        """From the forces of its members. Rows run over the bars, their two planes, and their two ends."""
        rows = (4 * self.bar + 2 * self.plane)[:, None] + np.arange(2)
        values = WEIGHTS[self.mode] * [1, -1] * self.length[self.bar, None]
        places = rows.ravel(), np.arange(len(self.bar)).repeat(2)
        moments = sparse.csr_matrix((values.ravel(), places), (4 * len(self.length), self.size))
        if not (skew := self._skew).any():
            return moments
        turns = [np.kron([[np.cos(each), -np.sin(each)], [np.sin(each), np.cos(each)]], np.eye(2)) for each in skew]
        return (sparse.block_diag(turns) @ moments).tocsr()

    @cached_property
    def torques(self) -> sparse.csr_matrix:
        """Of each bar, from the forces of its members."""
        places = self.twisted, len(self.bar) + np.arange(len(self.twisted))
        return sparse.csr_matrix((self.length[self.twisted], places), (len(self.length), self.size))

    @cached_property
    def clamp_moments(self) -> sparse.csr_matrix:
        """What the supports exert on the joints, about x₁ y₁ z₁ x₂ …, from the forces of its members."""
        groups = np.unique(self.clamped)
        rows, columns = ((3 * each[:, None] + np.arange(3)).ravel() for each in (self.joint_of_group[groups], groups))
        summed = sparse.csr_matrix(
            (np.full(len(rows), self.arm), (rows, columns)), (self.skeleton.nodes.size, self.free.size)
        )
        return (
            summed @ self.by_turns.T @ sparse.diags(1.0 * (np.arange(self.size) < self.size - len(self.spring)))
        ).tocsr()
