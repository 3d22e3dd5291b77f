"""The least roots λ of (K + λ·Kg)·φ = 0 in the built truss. K may be all but singular where tension holds it."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ...numerics.eigen import largest_roots
from ...numerics.element_matrix import ElementMatrix
from .built import Built

AT_ONCE = 1e-3  # a truss that buckles below this factor is a mechanism
PROP = 1e-9  # of each unknown's own stiffness, on which a mechanism rests while its way of falling is found


class Roots(NamedTuple):
    factors: Array
    modes: Array  # as columns


def propped(built: Built, matrix: ElementMatrix) -> ElementMatrix:
    return matrix + built.matrix(np.eye(built.beams.slots) * (PROP * built.scale)[:, None])


def least_roots(
    built: Built,
    elastic: ElementMatrix,
    geometric: ElementMatrix,
    count: int = 1,
    start: float = 1.0,
    tolerance: float = 1e-3,
) -> Roots:
    """They are sought from a factor at which it stands: `start` if that is one. A mechanism has one root of 0."""
    shift = start
    while (factor := (loaded := elastic + shift * geometric).factorised()) is None and shift > AT_ONCE * start:
        shift /= 4
    if is_mechanism := factor is None:
        shift, factor = 0.0, (loaded := propped(built, elastic)).factorised()
    if factor is None:  # it falls under its misfit alone
        return Roots(np.zeros(1), np.zeros((built.pattern.size, 1)))
    roots = largest_roots(-1 * geometric, loaded, factor, 1 if is_mechanism else count, 80, tolerance=tolerance)
    if is_mechanism:
        return Roots(np.zeros(1), roots.vectors)
    is_real = roots.values > 1e-9 * max(roots.values[0], 1e-3)
    return Roots(shift + 1 / roots.values[is_real], roots.vectors[:, is_real])
