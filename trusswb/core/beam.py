"""One beam, as a textbook has it. `frame/` does the same for all beams at once.

Across a beam, let φ be the slope at an end less that of the line between its ends, times L. Its bending has two
independent modes: an arc, φⱼ − φᵢ, of stiffness EI/L³, and an S, φᵢ + φⱼ, of stiffness 3EI/L³. With one end pinned
there is one mode, the φ of the other end, of stiffness 3EI/L³. Each mode is one more member beside the bar's stretch,
so K = Bᵀ·diag(k)·B holds for frames as it does for pinned bars. Shear deformation is left out.

>>> bending_stiffness(rigidity=1.0, length=1.0).round(9).tolist()
[[12.0, 6.0, -12.0, 6.0], [6.0, 4.0, -6.0, 2.0], [-12.0, -6.0, 12.0, -6.0], [6.0, 2.0, -6.0, 4.0]]

For buckling and vibration the curvature may be any sum of Legendre polynomials, w″(ξ) = Σ cₖ·Pₖ. The modes above give
c₀ and c₁. The further terms stand for points inside the beam: they bend it without moving or turning its ends.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Legendre
from numpy.polynomial.legendre import leggauss, legvander

from ..numerics.arrays import Array

BOW_POINTS = np.linspace(0, 1, 13)  # at which the shape of a bar is drawn


class Mode(NamedTuple):
    held: tuple[bool, bool]  # the ends of a beam that has this mode
    weights: tuple[int, int]  # of φᵢ and φⱼ
    stiffness: int  # times EI/L³
    curvature: tuple[float, float]  # c₀ and c₁ for one unit of it


MODES = (
    Mode((True, True), (-1, 1), 1, (1, 0)),
    Mode((True, True), (1, 1), 3, (0, 3)),
    Mode((True, False), (1, 0), 3, (-1.5, 1.5)),
    Mode((False, True), (0, 1), 3, (1.5, 1.5)),
)


def bending_stiffness(rigidity: float, length: float) -> Array:
    """For the deflection and the slope at end i, and then at end j."""
    phi = np.array([[1, length, -1, 0], [1, 0, -1, length]])
    rows = [(np.array(mode.weights) @ phi, mode.stiffness) for mode in MODES if all(mode.held)]
    return rigidity / length**3 * np.sum([stiffness * np.outer(row, row) for row, stiffness in rows], axis=0)


def inner_curvatures(held: tuple[bool, bool], count: int) -> Array:
    """(count, count + 2): the cₖ of the shapes that turn no held end. Each is independent of all others in energy."""
    terms = np.eye(count + 2)
    free_ends = {(True, False): [terms[0] + 3 * terms[1]], (False, True): [terms[0] - 3 * terms[1]]}
    turning = [terms[0], terms[1]] if not any(held) else free_ends.get(held, [])
    return np.array([*turning, *terms[2:]])[:count]


def curvature_stiffness(curvatures: Array) -> Array:
    """Of each shape, in EI/L³: ∫w″² dξ."""
    return curvatures**2 @ (1 / (2 * np.arange(curvatures.shape[-1]) + 1))


@lru_cache
def _shapes(terms: int) -> list[Legendre]:
    """Of ξ from 0 to 1: a shift of the beam, a turn of it, and the deflection from each term of the curvature."""
    shift, turn = Legendre([1], domain=[0, 1]), Legendre.identity(domain=[0, 1])
    bent = [Legendre.basis(term, domain=[0, 1]).integ(2) for term in range(terms)]
    return [shift, turn, *(each - each(0) - (each(1) - each(0)) * turn for each in bent)]


def deflections(terms: int, at: Array) -> Array:
    """(terms, points): how far each term of the curvature takes the beam from the line between its ends."""
    return np.array([shape(at) for shape in _shapes(terms)[2:]])


def slopes(terms: int, at: Array) -> Array:
    """(terms + 2, points): w′ for wᵢ, wⱼ − wᵢ and each cₖ."""
    return _slope_terms(terms) @ legvander(2 * at - 1, terms).T


@lru_cache
def _slope_terms(terms: int) -> Array:
    found = [shape.deriv().coef for shape in _shapes(terms)]
    return np.array([np.pad(each, (0, terms + 1 - len(each))) for each in found])


class Integrals(NamedTuple):
    """Over the beam, for wᵢ, wⱼ − wᵢ and each cₖ, less what a straight bar has."""

    mass: Array  # ∫w·w dξ
    geometric: Array  # ∫w′·w′ dξ, which times N/L is Kg


@lru_cache
def integrals(terms: int) -> Integrals:
    """
    >>> geometric = integrals(5).geometric[2:, 2:]
    >>> roots = np.linalg.eigvals(geometric / curvature_stiffness(np.eye(5))[:, None])
    >>> round(float(1 / roots.real.max()), 4)  # a pinned strut buckles at π²·EI/L²
    9.8696
    """
    points, weights = leggauss(terms + 3)
    at, weights = (points + 1) / 2, weights / 2
    values = np.array([shape(at) for shape in _shapes(terms)])
    found = [values * weights @ values.T, slopes(terms, at) * weights @ slopes(terms, at).T]
    for matrix in found:
        matrix[:2, :2] = 0
        matrix[np.abs(matrix) < 1e-14] = 0
    return Integrals(*found)
