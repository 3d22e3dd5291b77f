"""The tangent of a frame whose bars can bow between their joints, for buckling and vibration."""

from __future__ import annotations

from copy import copy
from functools import cached_property

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, dot
from ...numerics.block_products import BlockProducts
from ...numerics.cholesky import MOST_DENSE, Dense, Factor
from ...numerics.condensed import Condensed
from .. import beam
from ..bare_truss import BareTruss
from ..beam import BOW_POINTS
from ..structure.tangent import Tangent, signed_size
from .frame import vector_rows

CURVATURE = np.array([mode.curvature for mode in beam.MODES])
HELD_ENDS = ((False, False), (False, True), (True, False), (True, True))


def inner_count(bars: int, modes: int) -> int:
    """Three inner shapes give the first mode of any beam to 0.5%. The fewer the bars, the more modes each may have."""
    return 10 if bars <= 2 * modes else 6 if modes > 1 and bars <= 2000 else 3


class BowedTangent(Tangent):
    """A span is one plane of one bar. Its inner shapes follow the structure's unknowns, and are further members.

    `coordinates` gives wᵢ, wⱼ − wᵢ and the terms of the curvature of each span from all unknowns.
    """

    def __init__(self, straight: Tangent, bows: Array, count: int, rigidity: Array) -> None:
        """`bows` (m, 2) says which spans there are, and `rigidity` is their EI."""
        structure, frame = straight.structure, straight.structure.frame
        assert frame is not None
        self.straight, self.structure, self.frame, self.count = straight, structure, frame, count
        self.rigidity, (self.bar, self.plane) = rigidity, bows.nonzero()
        self.size, self.terms = structure.size + count * len(self.bar), count + 2
        shapes = np.array([beam.inner_curvatures(held, count) for held in HELD_ENDS])
        self._inner = shapes[frame.is_held[self.bar] @ [2, 1]]
        self._span_of = np.full(bows.shape, -1)
        self._span_of[bows] = np.arange(len(self.bar))

    @cached_property
    def coordinates(self) -> sparse.csr_matrix:
        structure, frame, spans, width = self.structure, self.frame, len(self.bar), self.terms + 2
        first_row, across = width * np.arange(spans), frame.principal[self.bar, self.plane]

        def placed(rows: Array, columns: Array, values: Array, count: int) -> sparse.csr_matrix:
            rows, columns, values = (each.ravel() for each in np.broadcast_arrays(rows, columns, values))
            return sparse.csr_matrix(
                (values[values != 0], (rows[values != 0], columns[values != 0])), (width * spans, count)
            )

        ends = vector_rows(
            structure.skeleton.bars[self.bar].reshape(-1, 1),
            across.repeat(2, axis=0)[:, None],
            len(structure.skeleton.nodes),
        )
        of_ends = placed(
            first_row[:, None] + [0, 1, 1], 2 * np.arange(spans)[:, None] + [0, 0, 1], np.array([1.0, -1, 1]), 2 * spans
        )
        span = self._span_of[frame.bar, frame.plane]
        members = structure.first_bending + np.arange(len(span))
        of_modes = placed(
            width * span[:, None] + [2, 3],
            members[:, None],
            CURVATURE[frame.mode] * (span >= 0)[:, None],
            structure.stretch.shape[0],
        )
        inner = np.arange(spans * self.count).reshape(spans, self.count, 1)
        of_inner = placed(first_row[:, None, None] + 2 + np.arange(self.terms), inner, self._inner, inner.size)
        return sparse.hstack([of_ends @ ends @ structure.moving + of_modes @ structure.stretch, of_inner], "csr")

    @cached_property
    def _of_spans(self) -> BlockProducts:
        return BlockProducts(self.coordinates, self.terms + 2)

    def inner_stiffness(self) -> Array:
        per_span = self.rigidity[self.bar, self.plane] / self.frame.length[self.bar] ** 3
        return (per_span[:, None] * beam.curvature_stiffness(self._inner)).ravel()

    def widened(self, matrix: sparse.csr_matrix) -> sparse.csr_matrix:
        """With rows and columns of zeros for the inner shapes."""
        starts = np.concatenate([matrix.indptr, matrix.indptr[-1:].repeat(self.size - matrix.shape[0])])
        return sparse.csr_matrix((matrix.data, matrix.indices, starts), (self.size, self.size))

    def assemble(
        self, directions: Array, stiffness: Array, sideways: Array | float, varying: Array | float = 0.0
    ) -> sparse.csr_matrix:
        """`stiffness` ends with that of the inner shapes."""
        members = self.structure.stretch.shape[0]
        matrix = self.widened(self.straight.assemble(directions, stiffness[:members], sideways))
        if stiffness[members:].any():
            matrix = matrix + sparse.diags(np.pad(stiffness[members:], (self.structure.size, 0)))
        if isinstance(sideways, np.ndarray) and (sideways.any() or np.any(varying)):
            bowing = sideways[self.bar, None, None] * beam.integrals(self.terms).geometric
            matrix = matrix + self._of_spans(bowing + varying)
        return matrix.tocsr()

    def varying(self, forces: Array, at: Array, weights: Array) -> Array:
        """For each span, Kg of forces (m, points) that vary along the bars, by a rule of quadrature."""
        slopes, per_span = beam.slopes(self.terms, at), (forces * weights / self.frame.length[:, None])[self.bar]
        products = (slopes[:, None] * slopes).reshape(-1, len(at))
        return (per_span @ products.T).reshape(-1, len(slopes), len(slopes))

    def bowing_mass(self, bar_mass: Array) -> sparse.csr_matrix:
        return self._of_spans(bar_mass[self.bar, None, None] * beam.integrals(self.terms).mass)

    def bowing_shifts(self, bar_mass: Array) -> Array:
        """(unknowns, 3): that mass times a shift of the whole truss along each axis."""
        across = self.frame.principal[self.bar, self.plane] * bar_mass[self.bar, None]
        return self._of_spans.transposed @ (beam.integrals(self.terms).mass[0][:, None] * across[:, None]).reshape(
            -1, 3
        )

    def scale(self, stiffness: Array) -> Array:
        return np.concatenate([self.straight.scale(stiffness), self.inner_stiffness()])

    def factorise(self, matrix: sparse.csr_matrix) -> Factor | None:
        try:
            if self.size <= MOST_DENSE:
                return Dense(matrix)
            return Condensed(matrix, self.structure.size, self.count, self.structure.ordering)
        except np.linalg.LinAlgError:
            return None

    def curvatures(self, vector: Array) -> Array:
        """(spans, terms)."""
        return (self.coordinates @ vector).reshape(len(self.bar), self.terms + 2)[:, 2:]

    def bowing_work(self, vector: Array) -> Array:
        """For each bar, what a unit of thrust in it does as it bows."""
        curvatures = self.curvatures(vector)
        work = (curvatures @ beam.integrals(self.terms).geometric[2:, 2:] * curvatures).sum(axis=1)
        return np.bincount(self.bar, work, len(self.frame.length)) / self.frame.length

    def _raw_bows(self, vector: Array) -> Array:
        across = self.curvatures(vector) @ beam.deflections(self.terms, BOW_POINTS)
        bows = np.zeros((len(self.frame.length), 2, len(BOW_POINTS)))
        bows[self.bar, self.plane] = across
        return np.einsum("bpk,bpi->bki", bows, self.frame.principal)

    def _normalised(self, vectors: Array) -> Array:
        sizes = []
        for vector, joints in zip(vectors.T, self.joint_motions(vectors), strict=True):
            ends = joints[self.structure.skeleton.bars]
            straight = ends[:, :1] + BOW_POINTS[:, None] * (ends[:, 1:] - ends[:, :1])
            sizes.append(signed_size(straight + self._raw_bows(vector)))
        return vectors / sizes

    def shapes(self, vectors: Array) -> Array:
        """Scaled so that no point of any bar moves more than 1."""
        return self.joint_motions(self._normalised(vectors))

    def bows(self, vectors: Array) -> Array:
        """(modes, m, points, 3): from the lines between the joints, to the same scale."""
        found = [self._raw_bows(vector) for vector in self._normalised(vectors).T]
        return np.array(found).reshape(len(found), len(self.frame.length), len(BOW_POINTS), 3)


def bowed(straight: Tangent, model: BareTruss, modes: int = 1, pinned_too: bool = True) -> Tangent:
    """For finding that many modes. Tension-only bars stay straight."""
    structure = straight.structure
    if structure.frame is None:
        return straight
    bows = (model.rigidity() > 0) & (model.behaviour != 1)[:, None]
    if structure.axes.normals is not None:  # what is solved in a plane bows in it
        bows &= np.abs(dot(structure.frame.principal, structure.axes.normals[model.bars[:, :1]])) < 0.999
    if not pinned_too:
        bows &= structure.frame.is_held.any(axis=1)[:, None]
    if not bows.any():
        return straight
    count = inner_count(len(model.bars), modes)
    key, own = b"%d|" % count + bows.tobytes(), copy(straight)
    own.variants = {}  # so that the two do not keep each other alive
    tangent: BowedTangent = copy(straight.variants.get(key)) or BowedTangent(own, bows, count, model.rigidity())
    tangent.rigidity, straight.variants[key] = model.rigidity(), tangent
    return tangent
