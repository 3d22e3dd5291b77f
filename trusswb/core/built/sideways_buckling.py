"""Buckling of a plane truss out of its plane, under its axial forces and on its given and assumed restraints."""

from functools import cached_property

import numpy as np

from ...numerics.arrays import Array, dot
from ...numerics.element_matrix import ElementMatrix
from ..elements.warping_beam import WEIGHTS
from ..results.results import Results
from .built import BOW_POINTS, Standing, built_of
from .modes import least_roots
from .restraints import Restraints
from .stresses import axial_forces


class SidewaysBuckling:
    """`growth` are the forces that the factor multiplies, and `built_in` those of misfit."""

    def __init__(self, results: Results, growth: Array, built_in: Array, count: int) -> None:
        self.results, self.growth, self.built_in, model = results, growth, built_in, results.solution.given
        self.built = built = built_of(results.solution, 2 if count == 1 else 5)
        self.standing = results.solution.kept.get(
            "held sideways",
            (built, results.solution),
            lambda: Standing(built, Restraints(built, model).everything.springs),
            1,
        )
        self.strain = float((-growth / (built.axial * built.length)).max())
        self.across = dot(built.axes, np.cross(*results.structure.span)) ** 2  # (m, 2): the share of each plane
        # With pins, the factor is of the truss as a whole: a bar that buckles alone is for its own check.
        self.bows = (built.joining.group.reshape(-1, 2) >= 0).any(axis=1) | model.is_framed

    def _geometric(self, forces: Array) -> ElementMatrix:
        built, bowing = self.built, forces * self.bows[:, None]
        blocks = built.beams.of_axial_force(self.across[:, :1] * bowing, self.across[:, 1:] * bowing, 0 * bowing)
        return built.matrix(blocks, built.links(self.across * ((forces - bowing) @ WEIGHTS)[:, None]))

    @cached_property
    def elastic(self) -> ElementMatrix:
        built_in = np.broadcast_to(self.built_in[:, None], (len(self.growth), len(WEIGHTS)))
        return self.standing.elastic(np.ones(len(self.standing.senses))) + self._geometric(built_in)

    @cached_property
    def geometric(self) -> ElementMatrix:
        varying = axial_forces(self.results) - self.results.member_force[: len(self.growth), None]
        return self._geometric(self.growth[:, None] + varying * self.results.fields.varies[:, None])

    def is_stable_at(self, factor: float) -> bool:
        return (
            self.strain <= 0 or (self.elastic + min(factor, 1 / self.strain) * self.geometric).factorised() is not None
        )

    def roots(self, count: int) -> tuple[Array, Array]:
        if self.is_stable_at(np.inf):
            return np.zeros(0), np.zeros((self.built.pattern.size, 0))
        return least_roots(self.built, self.elastic, self.geometric, count, 1e-4 / self.strain, 1e-6)

    def shapes(self, modes: Array) -> tuple[Array, Array]:
        found = [self.built.shape(mode) for mode in modes.T]
        model = self.built.model
        shapes, bows = (np.array([each[part] for each in found]) for part in (0, 1))
        return shapes.reshape(len(found), *model.nodes.shape), bows.reshape(
            len(found), len(model.bars), len(BOW_POINTS), 3
        )

    def work_of_thrust(self, mode: Array) -> Array:
        """For each bar, what a unit of thrust in it does towards that mode."""
        ones, slots = np.ones((len(self.growth), len(WEIGHTS))), mode[self.built.pattern.index]
        return np.einsum("bs,bst,bt->b", slots, self.built.beams.of_axial_force(ones, ones, 0 * ones), slots)
