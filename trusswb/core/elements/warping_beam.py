"""A thin-walled beam in space, for all bars at once. x runs along it, y is upright and z sideways.

It moves by v along y and w along z, and twists by φ. With m₀ = ∫σ·y dA, m₁ = ∫σ·z dA and the torque T,

    2U  = ∫ E·(I₀·v″² + 2·Iyz·v″·w″ + I₁·w″²) + GJ·φ′² + EIw·φ″² dx
    2Ug = ∫ N·(v′² + w′² + ip²·φ′²) + (β₀·m₀ + β₁·m₁)·φ′² + 2φ·(m₁·v″ − m₀·w″) − T·(v′·w″ − w′·v″) dx
          − [φ·(m₁·v′ − m₀·w′)] − Σ Q·a·φ²

The terms with N are of the centroid, and the others of the shear centre. β is Wagner's. A load Q acts a above the
shear centre. The terms at the ends cancel along a straight beam, and make the energy right at the corners of a frame.

Its slots are the displacements of its two joints, the rotations of its two ends, φ′ at each, and then inner shapes
of v, w and φ, which leave its ends as they are.
"""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Legendre, Polynomial
from numpy.polynomial.legendre import leggauss

from ...numerics.arrays import Array
from ..bare_truss import Profiles

MOVES, TURNS, WARPS = (slice(0, 3), slice(3, 6)), (slice(6, 9), slice(9, 12)), (12, 13)
AT_ENDS = 14  # slots
V, W, TWIST = range(3)


@lru_cache
def gauss(count: int) -> tuple[Array, Array]:
    """Points and weights from 0 to 1."""
    points, weights = leggauss(count)
    return (points + 1) / 2, weights / 2


POINTS, WEIGHTS = gauss(9)
ENDS = np.array([0.0, 1.0])


@lru_cache
def _shapes(inner: int, order: int) -> Array:
    """Coefficients of a derivative of each shape: Hermite's four, and those whose curvature is one of Legendre's."""
    ends = [Polynomial(each) for each in ([1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1])]
    curvatures = [Legendre.basis(term + 2, [0, 1]).convert(kind=Polynomial) for term in range(inner)]
    found = [each.deriv(order).coef for each in (*ends, *(each.integ(2) for each in curvatures))]
    return np.array([np.pad(each, (0, 4 + inner - len(each))) for each in found])


class Stresses(NamedTuple):
    """What acts in the bars, at POINTS. Pairs are upright and sideways."""

    axial: Array  # (m, points)
    moments: Array  # (m, 2, points + 2), with those at the ends last
    torque: Array  # (m,)
    overturning: Array  # (m, points + 2): Q·a

    @property
    def is_bent(self) -> bool:
        return bool(self.moments.any() or self.torque.any())


class WarpingBeams:
    """`axes` (m, 3, 3) are x, y and z as rows. `turning_axes` (m, 2, 3, 3) are those of the slots for rotations."""

    def __init__(self, length: Array, axes: Array, turning_axes: Array, profiles: Profiles, inner: int) -> None:
        self.length, self.axes, self.turning_axes, self.profiles = length, axes, turning_axes, profiles
        self.inner, self.slots = inner, AT_ENDS + 3 * inner
        # Of each shape of v, w and φ, from the slots.
        self._centroid = np.zeros((3, len(length), 4 + inner, self.slots))
        v, w, twist = self._centroid
        centre_y, centre_z = profiles.shear_centre.T
        for end, (value, slope) in enumerate(((0, 1), (2, 3))):
            about = np.einsum("bsi,bai->abs", turning_axes[:, end], axes)
            v[:, value, MOVES[end]], w[:, value, MOVES[end]] = axes[:, 1], axes[:, 2]
            v[:, slope, TURNS[end]], w[:, slope, TURNS[end]] = length[:, None] * about[2], -length[:, None] * about[1]
            v[:, slope, WARPS[end]], w[:, slope, WARPS[end]] = length * centre_z, -length * centre_y
            twist[:, value, TURNS[end]], twist[:, slope, WARPS[end]] = about[0], length
        for field, shapes in enumerate(self._centroid):
            shapes[:, 4:, AT_ENDS + field * inner :][:, :, :inner] = np.eye(inner)
        self._shear_centre = np.array([v - centre_z[:, None, None] * twist, w + centre_y[:, None, None] * twist, twist])
        self._slopes = np.concatenate([self.rows(field, 1, POINTS) for field in (V, W, TWIST)], axis=1)
        self.slopes = np.split(self._slopes, 3, axis=1)

    def work(self, field: int, order: int, at: Array, weights: Array) -> Array:
        """(m, slots): the sum of `rows` over the points, with weights of (m, points)."""
        shapes = weights @ np.vander(at, 4 + self.inner, increasing=True) @ _shapes(self.inner, order).T
        return (shapes[:, None] @ self._centroid[field])[:, 0] / self.length[:, None] ** order

    def rows(self, field: int, order: int, at: Array, of_shear_centre: bool = False) -> Array:
        """(m, points, slots): v, w or φ, or a derivative of it along the bar."""
        shapes = np.vander(at, 4 + self.inner, increasing=True) @ _shapes(self.inner, order).T
        fields = self._shear_centre if of_shear_centre else self._centroid
        return shapes @ fields[field] / self.length[:, None, None] ** order

    def integral(self, first: Array, factor: Array, second: Array | None = None) -> Array:
        """(m, slots, slots): ∫ first·factor·second dx, for a factor of (m, points) or (m, 1)."""
        weighted = first * (factor * WEIGHTS * self.length[:, None])[:, :, None]
        return weighted.transpose(0, 2, 1) @ (first if second is None else second)

    def stiffness(self, rigidity: Array, torsion: Array, modulus: Array) -> Array:
        """Against bending and twisting. `rigidity` is EI₀ and EI₁, and `torsion` GJ."""
        v2, w2, twist2 = (self.rows(field, 2, POINTS, True) for field in (V, W, TWIST))
        found = self.integral(v2, rigidity[:, :1]) + self.integral(w2, rigidity[:, 1:])
        found += self.integral(self.slopes[TWIST], torsion[:, None])
        found += self.integral(twist2, (modulus * self.profiles.warping)[:, None])
        return found + _both_ways(self.integral(v2, (modulus * self.profiles.product)[:, None], w2))

    def of_axial_force(self, upright: Array, sideways: Array, twisting: Array) -> Array:
        """Kg from N at POINTS, which may differ for v′², w′² and φ′². `twisting` is N·ip²."""
        forces = np.stack([upright, sideways, twisting], axis=1) * WEIGHTS * self.length[:, None, None]
        return (self._slopes * forces.reshape(len(forces), -1, 1)).transpose(0, 2, 1) @ self._slopes

    @cached_property
    def _rows_of_moments(self) -> list[Array]:
        """φ, v′ and w′ at POINTS and the ends, and v″ and w″ at POINTS."""
        at = np.append(POINTS, ENDS)
        slopes = (self.rows(field, 1, at, True) for field in (V, W))
        return [self.rows(TWIST, 0, at), *slopes, *(self.rows(field, 2, POINTS, True) for field in (V, W))]

    def of_moments(self, stresses: Stresses, factor: Array, at_ends: Array) -> Array:
        """Kg from the moments times `factor` (m,). The terms at the ends take `at_ends` (m, 2), and so still cancel."""
        inside, outside = slice(len(POINTS)), slice(len(POINTS), None)
        twist, v1, w1, v2, w2 = self._rows_of_moments
        m0, m1, factor = stresses.moments[:, 0, :, None], stresses.moments[:, 1, :, None], factor[:, None]

        found = self.integral(twist[:, inside], factor, m1[:, inside] * v2 - m0[:, inside] * w2)
        turning = (m1 * v1 - m0 * w1)[:, outside] * (at_ends * [0.5, -0.5])[:, :, None]
        found += twist[:, outside].transpose(0, 2, 1) @ turning
        if stresses.torque.any():
            torque = factor * stresses.torque[:, None] / 2
            found += self.integral(w1[:, inside], torque, v2) - self.integral(v1[:, inside], torque, w2)
        found = _both_ways(found)
        if self.profiles.wagner.any():
            wagner = np.einsum("bp,bpk->bk", self.profiles.wagner, stresses.moments[:, :, inside])
            found += self.integral(self.slopes[TWIST], factor * wagner)
        if stresses.overturning.any():
            found -= (twist * (factor * stresses.overturning)[:, :, None]).transpose(0, 2, 1) @ twist
        return found

    def zeros(self) -> Array:
        return np.zeros((len(self.length), self.slots, self.slots))


def _both_ways(blocks: Array) -> Array:
    return blocks + blocks.transpose(0, 2, 1)
