"""The fewest of the assumed restraints with which the proof still holds."""

import numpy as np

from ...core.built.built import Built
from ...core.built.springs import Springs
from ...numerics.arrays import Array
from ...numerics.element_matrix import ElementMatrix

MOST_PLACES = 1500  # beyond which all are named


def needed_springs(built: Built, assumed: Springs, matrices: list[ElementMatrix], order: Array) -> Array:
    """Which must stay if the others are taken away one by one, in that order. Each matrix has them all.

    With F = 1/k − Cᵀ·A⁻¹·C, a set of springs can go exactly if its part of F is positive definite. So this is one
    elimination of F, which passes over each spring whose pivot is not positive.
    """
    count, is_needed = len(assumed.bar), np.ones(len(assumed.bar), bool)
    factors = [each.factorised() for each in matrices] if count <= MOST_PLACES else [None]
    if not all(factors):
        return is_needed
    columns = np.zeros((built.pattern.size, count))
    columns[built.pattern.index[assumed.bar], np.arange(count)[:, None]] = (
        assumed.row * np.sqrt(assumed.stiffness)[:, None]
    )
    left = np.array([np.eye(count) - columns.T @ each.solve(columns) for each in factors if each])
    left = left.reshape(-1, count, count)[:, order][:, :, order]
    for at, spring in enumerate(order):
        if (pivots := left[:, at, at]).min(initial=1) > 0:
            is_needed[spring], row = False, left[:, at, at + 1 :]
            left[:, at + 1 :, at + 1 :] -= row[:, :, None] * (row / pivots[:, None])[:, None]
    return is_needed
