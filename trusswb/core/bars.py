"""All bars at once, tapered ones included. Here ξ runs from 0 at joint i to 1 at joint j."""

from functools import cached_property, lru_cache

import numpy as np

from ..numerics import polynomials as poly
from ..numerics.arrays import Array, dot, end_differences, norm
from .bar import axial_stiffness, shape_functions
from .bare_truss import BareTruss

POWERS = np.arange(7)  # the force is at most cubic in ξ, and energy needs its square


class Elements:
    """All bars of a model, with k = 1 / ∫dx/(EA).

    A bar of n classic linear elements is a bar of n uniform steps, each with the mean EA of its part:
    both have the same stiffness and nodal loads. So only the compliance 1/EA differs between the two.
    """

    def __init__(self, model: BareTruss) -> None:
        self.model = model
        span = end_differences(model.nodes, model.bars)
        self.length = norm(span)
        self.direction = span / self.length[:, None]
        self.is_tapered = (model.area[:, 0] != model.area[:, 1]) | (model.modulus[:, 0] != model.modulus[:, 1])
        self.tapered = np.flatnonzero(self.is_tapered)
        self.stiffness = axial_stiffness(model.modulus[:, 0], model.area[:, 0], self.length)
        self._tapered_moments = np.zeros((0, len(POWERS)))
        if len(self.tapered):
            self._tapered_moments = self.compliance_moments(self.tapered, np.ones(len(self.tapered)))
            self.stiffness[self.tapered] = 1 / (self.length[self.tapered] * self._tapered_moments[:, 0])

    @cached_property
    def area(self) -> Array:
        """A(ξ) as polynomials."""
        ends, is_round = self.model.area, self.model.round_taper
        area = poly.add(poly.linear(ends), np.zeros((len(ends), 3)))
        root = poly.linear(np.sqrt(ends[is_round]))
        area[is_round] = poly.multiply(root, root)
        return area

    @cached_property
    def volume(self) -> Array:
        if not len(self.tapered):
            return self.length * self.model.area[:, 0]
        return self.length * (self.area @ (1 / (POWERS[:3] + 1)))

    @cached_property
    def rigidity(self) -> Array:
        """(m, 2): EI in the upright plane and sideways. Zero where it is not known."""
        return self.model.rigidity()

    def area_at(self, bars: Array, at: Array) -> Array:
        if not len(self.tapered):
            return self.model.area[bars, :1] + 0 * at
        ends = self.model.area[bars]
        return np.where(self.model.round_taper[bars, None], _between(np.sqrt(ends), at) ** 2, _between(ends, at))

    def modulus_at(self, bars: Array, at: Array) -> Array:
        return _between(self.model.modulus[bars], at)

    def flexible_mean(self, polynomials: Array) -> Array:
        """The mean of one polynomial on each bar, weighted by 1/EA."""
        count = polynomials.shape[1]
        mean = polynomials @ (1 / (POWERS[:count] + 1))
        weights = self._tapered_moments[:, :count] / self._tapered_moments[:, :1]
        mean[self.tapered] = (polynomials[self.tapered] * weights).sum(axis=1)
        return mean

    def flexible_share(self, bars: Array, polynomials: Array, low: Array, high: Array) -> Array:
        """What the stretch from `low` to `high` of each of the bars adds to that mean."""
        moments = self.compliance_moments(bars, high) - self.compliance_moments(bars, low)
        return dot(polynomials, moments[:, : polynomials.shape[1]]) * self.length[bars] * self.stiffness[bars]

    def stretch(self, bars: Array, forces: Array, upto: Array) -> Array:
        """(bars, points): ∫N/EA dx from joint i, for forces that are polynomials."""
        if not len(self.tapered):
            return poly.evaluate(poly.integral(forces), upto) / self.stiffness[bars, None]
        moments = self.compliance_moments(bars.repeat(upto.shape[1]), upto.ravel()).reshape(*upto.shape, -1)
        return self.length[bars, None] * np.einsum("bpk,bk->bp", moments[:, :, : forces.shape[1]], forces)

    def compliance_moments(self, bars: Array, upto: Array) -> Array:
        """∫ ξᵏ/EA dξ from 0 to `upto`, for each of the bars and each k in POWERS."""
        rigidity = self.model.modulus[bars, :1] * self.model.area[bars, :1]
        moments = np.vander(upto, len(POWERS) + 1, increasing=True)[:, 1:] / (POWERS + 1) / rigidity
        if not len(self.tapered):
            return moments
        kinds = np.where(self.is_tapered[bars], self.model.divisions[bars], -1)
        for divisions in np.unique(kinds[kinds >= 0]):
            rows = kinds == divisions
            if divisions:
                moments[rows] = self._stepped_moments(bars[rows], upto[rows], divisions)
            else:
                moments[rows] = self._exact_moments(bars[rows], upto[rows])
        return moments

    @cached_property
    def stiffness_error(self) -> Array:
        """How much too stiff the classic element is, as a fraction of the exact stiffness."""
        error = np.zeros(len(self.length))
        bars = np.flatnonzero(self.is_tapered & (self.model.divisions > 0))
        if len(bars):
            exact = self.length[bars] * self._exact_moments(bars, np.ones(len(bars)))[:, 0]
            error[bars] = self.stiffness[bars] * exact - 1
        return error

    def _rigidity_at(self, bars: Array, at: Array) -> Array:
        return self.area_at(bars, at) * self.modulus_at(bars, at)

    def _exact_moments(self, bars: Array, upto: Array) -> Array:
        ends = np.concatenate([self.model.area[bars], self.model.modulus[bars]])
        points, weights = _graded_rule(int(np.abs(np.log2(ends[:, 0] / ends[:, 1])).max()) + 1)
        at = upto[:, None] * points
        compliance = upto[:, None] * weights / self._rigidity_at(bars, at)
        return compliance @ points[:, None] ** POWERS * upto[:, None] ** POWERS

    def _stepped_moments(self, bars: Array, upto: Array, divisions: int) -> Array:
        rigidity = self._rigidity_at(bars, np.linspace(0, 1, 2 * divisions + 1))
        mean = (rigidity[:, :-1:2] + 4 * rigidity[:, 1::2] + rigidity[:, 2::2]) / 6  # Simpson: exact for a cubic
        steps = np.minimum(np.linspace(0, 1, divisions + 1), upto[:, None])
        return np.column_stack([(np.diff(steps ** (k + 1)) / mean).sum(axis=1) / (k + 1) for k in POWERS])


def _between(ends: Array, at: Array) -> Array:
    first, second = shape_functions(2 * at - 1)
    return ends[:, :1] * first + ends[:, 1:] * second


@lru_cache
def _graded_rule(levels: int) -> tuple[Array, Array]:
    """Gauss panels that halve towards both ends, where a strong taper has its pole. Exact to round-off."""
    half = np.concatenate([[0], 0.5 ** np.arange(levels, 0, -1)])
    edges = np.concatenate([half, 1 - half[-2::-1]])
    points, weights = np.polynomial.legendre.leggauss(12)
    widths = np.diff(edges)[:, None]
    return (edges[:-1, None] + widths * (points + 1) / 2).ravel(), (widths * weights / 2).ravel()
