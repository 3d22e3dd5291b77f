"""Each joint's own axes: which directions are held by supports, which without being asked, which are free."""

import numpy as np

from ...numerics.arrays import Array, cross, largest, norm, shortest_bars, sum_by
from ...text import tr
from ..bare_truss import BareTruss, Restraints
from ..errors import ModelError
from ..geometry.planes import STRAIGHT

NEARLY_STRAIGHT = 2e-3, 2e-2  # radians: a kink below the first is suspect, one above the second never
IDENTITY = np.eye(3)


def outer_sums(joints: Array, directions: Array, count: int) -> Array:
    """Σ d·dᵀ at each joint: its null space is what the directions leave out."""
    x, y, z = directions.T
    parts = [np.bincount(joints, product, count) for product in (x * x, x * y, x * z, y * y, y * z, z * z)]
    return np.array(parts, float).T[:, [0, 1, 2, 1, 3, 4, 2, 4, 5]].reshape(count, 3, 3)


def _null_spaces(sums: Array) -> tuple[Array, Array]:
    """Eigenvectors as rows, and which of them span the null space."""
    values, vectors = np.linalg.eigh(sums)
    return vectors.transpose(0, 2, 1), values <= STRAIGHT**2 * np.maximum(values[:, 2:], 1)


def nearly_flat_joints(sums: Array, angle: float) -> Array:
    """A cheap test that leaves few joints for a closer look. A sum with an eigenvalue of 2·angle² or less passes it."""
    xx, xy, xz, _, yy, yz, _, _, zz = sums.reshape(-1, 9).T
    determinant = xx * (yy * zz - yz * yz) + xy * (2 * xz * yz - xy * zz) - xz * xz * yy
    return (determinant <= angle**2 * (xx + yy + zz) ** 2).nonzero()[0]


def _projectors(vectors: Array, chosen: Array) -> Array:
    kept = vectors * chosen[:, :, None]
    return kept.transpose(0, 2, 1) @ kept


def free_axes(held: Array) -> tuple[Array, Array]:
    """From Σ d·dᵀ of the held directions at each point: its own axes as rows, and which of them are free."""
    axes = IDENTITY[None].repeat(len(held), axis=0)
    free = held.diagonal(axis1=1, axis2=2) <= STRAIGHT**2
    if (skew := held[:, [0, 0, 1], [1, 2, 2]].any(axis=1)).any():
        axes[skew], free[skew] = _null_spaces(held[skew])
    return axes, free


NO_HINGES = np.zeros(0, int)


class JointAxes:
    """`axes` (n, 3, 3) has each joint's axes as rows, and `free` (n, 3) says which are unknowns.

    `unasked` (n, 3, 3) projects onto the directions that are held although no support holds them.
    """

    def __init__(
        self,
        model: BareTruss,
        directions: Array,
        holds: Restraints,
        span: Array,
        hinges: Array = NO_HINGES,
        on_beams: Array | None = None,
        normals: Array | None = None,
    ) -> None:
        """It is solved within `span`, and in space each piece with `normals` in its own plane.

        Bending holds the joints `on_beams`. At `hinges`, nothing is held without being asked.
        """
        count = len(model.nodes)
        self.holds, self.span = holds, span
        self.normal = cross(*self.span) if len(self.span) == 2 else None
        held = outer_sums(holds.node, holds.direction, count)
        self.normals = normals if self.normal is None else np.broadcast_to(self.normal, (count, 3))
        supported = held.copy()
        for rows in (model.springs, model.stops):
            if len(rows):
                supported += outer_sums(rows.node, rows.direction, count)

        self.unasked = np.zeros((count, 3, 3))
        self.leaning = np.zeros(0, dtype=int)  # joints of a plane truss whose support points out of the plane
        if self.normals is not None:
            self._hold_in_plane(self.normals, supported, model.supported_joints)
        reach = outer_sums(model.bars.ravel(), directions.repeat(2, axis=0), count) + supported + self.unasked
        if on_beams is not None:
            reach[on_beams] += IDENTITY
        flat = nearly_flat_joints(reach, NEARLY_STRAIGHT[model.tolerance > 0])
        self.loose = self.kinked = flat  # joints with a direction that nothing holds, and that next to nothing does
        self.across = np.zeros((0, 3, 3))  # for each loose joint, the projector onto those directions
        if len(flat):
            vectors, null = _null_spaces(reach[flat])
            self.loose, self.across = flat[null.any(axis=1)], _projectors(vectors, null)[null.any(axis=1)]
            self.unasked[self.loose] += self.across
            reach[self.loose] += self.across
            self.kinked = self._kinked(model, flat, reach[flat])
        if len(hinges):
            is_kept = ~np.isin(self.loose, hinges)
            self.unasked[hinges], self.loose, self.across = 0, self.loose[is_kept], self.across[is_kept]
        self.axes, self.free = free_axes(held + self.unasked)

    def _hold_in_plane(self, normals: Array, supported: Array, joints: Array) -> None:
        """Hold the normal, except at those `joints` whose supports take care of it."""
        vectors, null = _null_spaces(supported[joints])
        unsupported = norm(np.einsum("nij,nj->ni", _projectors(vectors, null), normals[joints]))
        self.unasked[:] = normals[:, :, None] * normals[:, None]
        self.unasked[joints[unsupported <= STRAIGHT]] = 0
        self.leaning = joints[(unsupported > STRAIGHT) & (unsupported < 1 - STRAIGHT)]

    @staticmethod
    def _kinked(model: BareTruss, joints: Array, reach: Array) -> Array:
        angle = np.sqrt(np.abs(np.linalg.eigvalsh(reach)[:, 0]) / 2)
        if not model.tolerance:
            return joints[angle <= NEARLY_STRAIGHT[0]]
        shortest = shortest_bars(model.nodes, model.bars)[joints]
        return joints[angle <= np.clip(10 * model.tolerance / shortest, *NEARLY_STRAIGHT)]

    def imposed_displacement(self, model: BareTruss, values: Array) -> Array:
        """(n, 3): the least displacement that has the given part along each held direction."""
        holds, count = self.holds, len(self.free)
        if not values.any():
            return np.zeros((count, 3))
        displacement = sum_by(holds.node, values[:, None] * holds.direction, count)
        for joint in np.unique(holds.node[values != 0]):
            rows = holds.node == joint
            directions = np.vstack([holds.direction[rows], self.unasked[joint]])
            wanted = np.concatenate([values[rows], np.zeros(3)])
            displacement[joint] = np.linalg.lstsq(directions, wanted, rcond=STRAIGHT)[0]
            if largest(directions @ displacement[joint] - wanted) > 10 * STRAIGHT * largest(wanted):
                message = tr(
                    "The supports of {joint} impose displacements that contradict each other or leave the plane."
                )
                raise ModelError(message.format(joint=model.name_joints(np.array([joint]))), [joint])
        return displacement
