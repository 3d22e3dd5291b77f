"""What a welded joint needs to know of its tubes, as arrays. h lies in the plane of the joint, and b across it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ..codes.member import Member
from ..materials import STEEL
from ..sections.section import FLAT_BAR, HOT_FINISHED, ROUND, ROUND_BAR, TUBES


class Tube(NamedTuple):
    b: Array
    h: Array
    t: Array
    fy: Array
    fu: Array
    modulus: Array
    area: Array
    inertia: Array  # these three in the plane of the joint
    elastic: Array
    plastic: Array
    inertia_across: Array
    elastic_across: Array
    plastic_across: Array
    roundness: Array  # these three are 0 or 1
    hotness: Array
    fitness: Array

    @classmethod
    def of(cls, members: Sequence[Member]) -> Tube:
        """In the upright plane of each."""
        return cls(*np.array(list(map(_row, members))).T)

    def at(self, *index: object) -> Tube:
        return Tube(*(values[index] for values in self))

    def where(self, chosen: Array, other: Tube) -> Tube:
        return Tube(*(np.where(chosen, ours, theirs) for ours, theirs in zip(self, other, strict=True)))

    def turned(self, chosen: Array) -> Tube:
        """A quarter turn about its axis, where chosen."""
        if not chosen.any() or self.is_round.all():
            return self
        pairs = [("b", "h"), *((name, f"{name}_across") for name in ("inertia", "elastic", "plastic"))]
        swapped = {a: getattr(self, b) for pair in pairs for a, b in (pair, pair[::-1])}
        return self._replace(
            **{name: np.where(chosen, values, getattr(self, name)) for name, values in swapped.items()}
        )

    @property
    def is_round(self) -> Array:
        return self.roundness > 0

    @property
    def is_steel_tube(self) -> Array:
        return self.fitness > 0

    @property
    def slenderness(self) -> Array:
        return np.maximum(self.b, self.h) / self.t

    def is_of_class(self, number: int) -> Array:
        """1 or 2, or better, in compression."""
        eps_squared = 235 / self.fy
        return np.where(
            self.is_round,
            self.slenderness <= (50, 70)[number - 1] * eps_squared * ROUNDING,
            self.slenderness - 3 <= (33, 38)[number - 1] * np.sqrt(eps_squared) * ROUNDING,
        )


ROUNDING = 1.005  # allowed at a limit


def _row(member: Member) -> list[float]:
    section, figures = member.section, member.section.figures
    is_fit = section.shape in TUBES and member.family == STEEL and member.yield_strength > 0
    is_solid = section.shape in (ROUND_BAR, FLAT_BAR) and member.family == STEEL and member.yield_strength > 0
    if not (is_fit or is_solid):  # any tube will do, since it is not checked
        return [100, 100, 5, 235, 360, 210e3, 1900, *[3e6, 6e4, 7e4] * 2, 0, 0, 0]
    sizes = [section.diameter or section.width, section.diameter or section.height]
    bending = [[figures.along, *figures.moduli(True)], [figures.across, *figures.moduli(False)]]
    (b, h), (upright, sideways) = (sizes[::-1], bending[::-1]) if member.lies_flat else (sizes, bending)
    strengths = member.yield_strength, max(member.tensile_strength, member.yield_strength), member.modulus
    return [
        b,
        h,
        section.wall if is_fit else min(b, h) / 2,
        *strengths,
        figures.area,
        *upright,
        *sideways,
        section.shape in ROUND,
        section.finish == HOT_FINISHED,
        is_fit,
    ]
