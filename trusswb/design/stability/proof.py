"""The proof against buckling: K + Σα·Kg is positive definite, with each bar's forces times the α that it needs.

It needs no lengths and no modes. Only a failure, or a small reserve, needs a mode to name the bars.
"""

from functools import cached_property

import numpy as np

from ...core.built.built import Factors, Standing
from ...core.built.modes import least_roots
from ...core.elements.warping_beam import WEIGHTS, Stresses
from ...numerics.arrays import Array, dot, norm
from ...numerics.element_matrix import ElementMatrix
from .state import DRIVING, Mode

MOST_RAISES = 3


class Proof:
    """`alpha` (m, 2) is for buckling upright and sideways. `fixity` is the square of each bar's length factor, up to 1.

    `acting` says which bars and stops count.
    """

    def __init__(self, standing: Standing, stresses: Stresses, acting: Array, alpha: Array, fixity: Array) -> None:
        self.standing, self.built, self.stresses = standing, standing.built, stresses
        self.acting, self.alpha, self.fixity = acting, alpha, fixity
        self.common = 0.0  # one α for the motion of all joints, once tension has to do the holding

    @cached_property
    def elastic(self) -> ElementMatrix:
        return self.standing.elastic(self.acting)

    def factors(self, common: float = 0.0) -> Factors:
        tips, bowing = self.built.profiles.tips, self.alpha * self.fixity[:, None]
        weak = np.where(tips[:, 0], bowing[:, 1], np.where(tips[:, 1], bowing[:, 0], bowing.min(axis=1)))
        moments = np.where(tips.any(axis=1), weak / np.sqrt(self.fixity), max(common, 1))
        return Factors(bowing, np.maximum(self.alpha, common), weak, moments, max(common, 1))

    def geometric(self, common: float = 0.0) -> ElementMatrix:
        return self.built.geometric(self.stresses, self.factors(common))

    def holds_with(self, common: float = 0.0, reserve: float = 1.0) -> bool:
        return (self.elastic + reserve * self.geometric(common)).factorised() is not None

    @cached_property
    def holds(self) -> bool:
        """Tension counts once, unless that fails. It then grows with the thrusts, by the α of those that drive."""
        if self.holds_with():
            return not self.built.profiles.tips.any() or self._stands_as_it_is  # a moment times α may also steady it
        common = 1.0
        for _ in range(MOST_RAISES if self.stresses.axial.max() > 0 and self._stands_as_it_is else 0):
            work = self._work((self._mode(common) if common > 1 else self.first_mode)[1])
            driving = self.alpha[work >= DRIVING * work.max()].max()
            if driving <= 1.001 * common:
                break
            if self.holds_with(common := driving):
                self.common = common
                return True
        return False

    @cached_property
    def _as_it_is(self) -> ElementMatrix:
        """Kg of the forces as they are."""
        own = self.factors()
        least = (np.minimum(each, 1) for each in (own.bowing, own.leaning, own.twisting, own.moments))
        return self.built.geometric(self.stresses, Factors._make([*least, 1.0]))

    @cached_property
    def _stands_as_it_is(self) -> bool:
        return (self.elastic + self._as_it_is).factorised() is not None

    @cached_property
    def first_mode(self) -> tuple[float, Array]:
        """With tension counted once."""
        return self._mode(0.0)

    def _mode(self, common: float) -> tuple[float, Array]:
        is_steadied = not common and self.built.profiles.tips.any() and not self._stands_as_it_is and self.holds_with()
        factors, modes = least_roots(
            self.built, self.elastic, self._as_it_is if is_steadied else self.geometric(common)
        )
        return (float(factors[0]), modes[:, 0]) if len(factors) else (np.inf, np.zeros(self.built.pattern.size))

    def _work(self, mode: Array) -> Array:
        """(m, 2): of each bar's thrust and moments, as it moves upright and sideways."""
        built, slots = self.built, mode[self.built.pattern.index]
        slopes = np.array([(rows @ slots[:, :, None])[:, :, 0] ** 2 for rows in built.beams.slopes])
        work = (slopes * np.maximum(-self.stresses.axial, 0)) @ WEIGHTS * built.length
        twisting, count = work[2] * built.polar, len(slots)
        if self.stresses.is_bent:
            blocks = built.beams.of_moments(self.stresses, np.ones(count), np.zeros((count, 2)))
            twisting += np.maximum(-np.einsum("bs,bst,bt->b", slots, blocks, slots), 0)
        tips = built.profiles.tips
        weak = np.where(tips.any(axis=1), tips.argmax(axis=1) == 0, slopes[1] @ WEIGHTS > slopes[0] @ WEIGHTS)
        return (work[:2].T + twisting[:, None] * (weak[:, None] == [False, True])) * self.alpha

    def works_of_thrust(self) -> list[Array]:
        """For each of the first modes, what a unit of thrust in each bar does towards it."""
        built, ones = self.built, np.ones(self.stresses.axial.shape)
        blocks = built.beams.of_axial_force(ones, ones, 0 * ones)
        modes = least_roots(built, self.elastic, self.geometric(), 3).modes[built.pattern.index]
        return list(np.einsum("bsk,bst,btk->kb", modes, blocks, modes))

    def mode(self) -> Mode | None:
        """The first one."""
        is_proven = self.holds
        factor, mode = self._mode(self.common) if self.common else self.first_mode
        if np.isinf(factor):
            return None
        factor = max(factor, 1.0) if is_proven else min(factor, 1 - 1e-6)
        work = self._work(mode)
        of_members = np.column_stack([np.bincount(self.built.members.of_bar, each) for each in work.T])
        work = of_members[self.built.members.of_bar]
        pushing = np.flatnonzero(work.sum(axis=1) >= DRIVING * work.sum(axis=1).max())
        is_driven = work[pushing] >= DRIVING * work[pushing].max(axis=1, keepdims=True)
        critical = np.where(is_driven, factor * self.alpha[pushing], np.inf)
        needed = self.alpha[pushing, work[pushing].argmax(axis=1)]
        return described(self.standing, mode, factor, pushing)._replace(critical=critical, needed=needed)


def described(standing: Standing, mode: Array, factor: float, pushing: Array) -> Mode:
    built, slots = standing.built, mode[standing.built.pattern.index]
    energy = np.einsum("bs,bst,bt->b", slots, built.bending, slots) + built.axial * dot(built.stretch, slots) ** 2
    yielding = np.flatnonzero(energy >= DRIVING * energy.max()) if factor > 0 else pushing[:0]
    shape, bows = built.shape(mode)
    joint = norm(shape).argmax()
    is_sideways = bool(abs(shape[joint] @ built.pieces.normal[joint]) > 0.5 * norm(shape[joint]) > 0.1)
    unknown = np.full((len(pushing), 2), np.inf)
    return Mode(factor, shape, bows, pushing, yielding, unknown, np.ones(len(pushing)), is_sideways)
