"""What several placements of traffic change, against the same combination with empty lanes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ..results.results import Results


class Changes(NamedTuple):
    """Each has a row for each placement."""

    number: Array  # of the placement
    released: Array  # which members are then slack or open
    force: Array
    reaction: Array
    reaction_moment: Array
    displacement: Array
    end_moments: Array  # (placements, m, 2 planes, 2 ends)
    torque: Array

    @classmethod
    def between(cls, number: int, empty: Results, state: Results) -> Changes:
        parts = (after - before for before, after in zip(_parts(empty), _parts(state), strict=True))
        return cls(np.array([number]), state.released[None], *(each[None] for each in parts))

    @classmethod
    def joined(cls, parts: list[Changes]) -> Changes:
        """In the order of their numbers."""
        if len(parts) == 1:
            return parts[0]
        order = np.argsort(np.concatenate([each.number for each in parts]))
        return cls(*(np.concatenate(each)[order] for each in zip(*parts, strict=True)))


def _parts(state: Results) -> list[Array]:
    at_joints = [state.reaction, state.reaction_moment, state.displacement]
    return [state.member_force[: len(state.bars)], *at_joints, state.bending.end_moments, state.torque]
