"""The stiffness of a truss whose bars carry force and may have turned: k·c·cᵀ + (N/l)·(I − c·cᵀ) for each bar."""

from copy import copy
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, largest, norm
from ...numerics.block_products import BlockProducts
from ...numerics.cholesky import Factor, factorise
from ..bare_truss import BareTruss
from .axes import NO_HINGES
from .mechanisms import random_load
from .unknowns import Structure

TRACE = 1e-13  # of a joint's own stiffness: enough to factorise a truss that is loose


class Tangent:
    """Matrices in the unknowns of a structure, with the joints inside runs moving along."""

    def __init__(self, structure: Structure) -> None:
        self.structure, self.size, moving, bars = structure, structure.size, structure.moving, structure.skeleton.bars
        ends = (3 * bars[:, None, :] + np.arange(3)[:, None]).ravel()
        signs, starts = np.tile([-1.0, 1.0], 3 * len(bars)), np.arange(0, len(ends) + 1, 2)
        self.spans = sparse.csr_matrix((signs, ends, starts), (3 * len(bars), moving.shape[0])) @ moving  # uⱼ − uᵢ
        self._products = BlockProducts(self.spans)
        self.gather = self._products.transposed
        self.variants: dict[bytes, Any] = {}  # what frames build on it
        self.stable_under: tuple[Array, Array] | None = None  # stiffnesses, and bar forces that they were shown to bear
        self._last_grounded: tuple[Array, sparse.csr_matrix] | None = None

    @cached_property
    def grounded(self) -> sparse.csr_matrix:
        """The stretch of the members other than bars, which does not depend on how they lie."""
        structure, count = self.structure, len(self.structure.skeleton.bars)
        rows = structure.compatibility[count:] @ structure.moving
        return (rows if structure.turning is None else rows + structure.turning[count:]).tocsr()

    def assemble(self, directions: Array, stiffness: Array, sideways: Array | float) -> sparse.csr_matrix:
        """`stiffness` is along each member, and `sideways` across each bar."""
        count = len(directions)
        blocks = ((stiffness[:count] - sideways)[:, None] * directions)[:, :, None] * directions[:, None, :]
        blocks.reshape(-1, 9)[:, ::4] += np.reshape(sideways, (-1, 1))
        matrix = self._products(blocks)
        if stiffness[count:].any():
            matrix = matrix + self._of_grounded(stiffness[count:])
        return matrix.tocsr()

    def _of_grounded(self, stiffness: Array) -> sparse.csr_matrix:
        """The last is kept, since it does not change with the loads."""
        if self._last_grounded is None or not np.array_equal(stiffness, self._last_grounded[0]):
            self._last_grounded = stiffness.copy(), (self.grounded.T @ sparse.diags(stiffness) @ self.grounded).tocsr()
        return self._last_grounded[1]

    def scale(self, stiffness: Array) -> Array:
        """For each unknown, the stiffness of all the bars at its joint."""
        structure, bars = self.structure, self.structure.skeleton.bars
        at_joints = np.bincount(bars.ravel(), stiffness[: len(bars)].repeat(2), len(structure.skeleton.nodes))
        return np.where(at_joints > 0, at_joints, at_joints.max())[structure.joint_of_unknown]

    def factorise(self, matrix: sparse.csr_matrix) -> Factor | None:
        """None unless it is positive definite."""
        try:
            return factorise(matrix, self.structure.ordering)
        except np.linalg.LinAlgError:
            return None

    def is_firm(self, matrix: sparse.csr_matrix, factor: Factor, scale: Array) -> bool:
        """Whether its softest mode, by a step of inverse iteration, is clear of round-off."""
        motion = factor.solve((np.sqrt(scale) * random_load(len(scale)))[:, None])[:, 0]
        return bool(motion @ (matrix @ motion) >= 1e-14 * (scale @ motion**2))

    def shapes(self, vectors: Array) -> Array:
        """(modes, n, 3), each with a largest displacement of 1."""
        return self.joint_motions(vectors / [signed_size(each) for each in self.joint_motions(vectors)])

    def joint_motions(self, vectors: Array) -> Array:
        moved = self.structure.moving @ vectors[: self.structure.size]
        return moved.T.reshape(vectors.shape[1], len(self.structure.skeleton.nodes), 3)

    def bows(self, vectors: Array) -> Array | None:
        """Pinned bars stay straight."""
        return None


def signed_size(motion: Array) -> float:
    """The largest displacement, with a sign that round-off does not change."""
    return float(norm(motion).max() * np.sign(motion.flat[(np.abs(motion) > 0.999 * largest(motion)).argmax()])) or 1.0


def tangent_of(structure: Structure, model: BareTruss, hinges: Array = NO_HINGES) -> Tangent:
    """The last few are kept with the structure, so that a change of loads finds them again."""
    key, known = hinges.tobytes(), structure.tangents
    if key not in known:
        for old in list(known)[:-3]:
            del known[old]
        everywhere = np.union1d(hinges, structure.hinges)
        own = Structure(model, structure.directions, everywhere) if len(hinges) else copy(structure)
        own.tangents = {}  # so that the two do not keep each other alive
        known[key] = Tangent(own)
    tangent: Tangent = known[key]
    return tangent


def unpropped(structure: Structure, model: BareTruss) -> Tangent:
    """For questions of stability: what is only held without being asked is let go."""
    tangent = tangent_of(structure, model, structure.exposed)
    if len(left := tangent.structure.exposed):  # a run has lost one of its holders
        tangent = tangent_of(structure, model, np.union1d(structure.exposed, left))
    return tangent
