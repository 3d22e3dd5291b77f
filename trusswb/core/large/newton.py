"""Newton's method towards the nearest stable equilibrium."""

from collections.abc import Callable
from math import cos, radians
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, dot, largest, norm
from ...numerics.cholesky import Factor
from ..structure.mechanisms import random_load
from ..structure.tangent import TRACE
from .balance import Balance, Level, Shape

TOLERANCE = 1e-11  # out-of-balance force against the largest force
MOST_TURN = 0.3  # radians of any bar in one iteration
FALLEN = cos(radians(50))  # a bar that takes compression and turns further than this has not settled, but fallen


class Stable(NamedTuple):
    shape: Shape
    factor: Factor  # of its tangent
    was_loose: bool = False  # on the way here


class Newton:
    def __init__(self, balance: Balance, step: Callable[[], None]) -> None:
        self.balance, self.tangent, self.step = balance, balance.tangent, step
        self.trace: sparse.spmatrix | None = sparse.diags(10 * TRACE * balance.scale)

    def factorise(self, shape: Shape, acting: Array | None = None, pushing: bool = True) -> Factor | None:
        self.step()
        matrix = self.balance.matrix(shape, acting, pushing)
        return self.tangent.factorise(matrix if self.trace is None else (matrix + self.trace).tocsr())

    def is_loose(self, shape: Shape) -> bool:
        """Whether the members that act would be a mechanism without the forces in them."""
        matrix = self.tangent.assemble(shape.directions, self.balance.stiffness * shape.acting, 0.0)
        factor = self.tangent.factorise(matrix)
        return factor is None or not self.tangent.is_firm(matrix, factor, self.balance.scale)

    def solve(self, start: Stable, level: Level, finding_shape: bool = False) -> Stable | None:
        """None if the tangent stops being positive definite on the way, or the iteration does not converge.

        Only what is loose may move on regardless: a cable that finds its shape, or a frame that leans onto a slack rod.
        """
        balance, factor, was_loose, nudges = self.balance, start.factor, finding_shape, 0
        shape, previous, refresh = balance.at(start.shape.unknowns, level, start.shape.preload), np.inf, False
        for iteration in range(1000):
            if iteration > 40 and not (was_loose or balance.sign.any()):
                break
            error, allowed = largest(shape.residual), self._allowed(shape)
            if error <= allowed:
                stops = shape.forces[len(shape.forces) - len(shape.preload) :]
                if largest(stops - shape.preload) > 100 * allowed:
                    shape, previous = balance.at(shape.unknowns, level, stops), np.inf
                    continue
            if error <= allowed or refresh or error > 0.2 * previous:
                found = self.factorise(shape)
                if found is not None and error <= allowed:
                    return Stable(shape, found, was_loose)
                if found is None:
                    was_loose = finding_shape or (not shape.acting.all() and self.is_loose(shape))
                    found = self.factorise(shape, pushing=False) if was_loose else None
                    if found is None or nudges > 3:
                        return None
                    if error <= allowed:  # balanced like a pencil on its point
                        shape, nudges, refresh = self._nudged(shape, found), nudges + 1, True
                        continue
                factor = found
            moved, previous = self._advance(shape, factor, was_loose), error
            shape, refresh = moved, was_loose or not np.array_equal(moved.acting, shape.acting)
            if (dot(shape.directions, start.shape.directions)[balance.sign[: balance.count] != 1] < FALLEN).any():
                break
        return None

    def _allowed(self, shape: Shape) -> float:
        scale = self.balance.force_scale(shape)
        round_off = 2e-15 * largest(shape.unknowns) * largest(self.balance.stiffness * shape.acting)
        return min(max(TOLERANCE * scale, round_off), 1e-7 * scale)

    def _nudged(self, shape: Shape, factor: Factor) -> Shape:
        way = factor.solve(random_load(len(shape.unknowns))[:, None])[:, 0]
        return self.balance.at(shape.unknowns + 1e-3 * way / self._turn(way), shape.level, shape.preload)

    def _turn(self, way: Array) -> float:
        """Of the bar that turns or stretches most; or the move against the size of the truss, if that is more."""
        turn = norm((self.tangent.spans @ way).reshape(-1, 3)) / self.balance.length
        return max(float(turn.max()), largest(way) / float(self.balance.length.sum()), 1e-300)

    def _advance(self, shape: Shape, factor: Factor, is_loose: bool) -> Shape:
        """Along Newton's direction, to about the least energy on it."""
        balance, way = self.balance, factor.solve(shape.residual[:, None])[:, 0]
        way *= min(1, MOST_TURN / self._turn(way))
        bend = 0 * way
        if is_loose or self._turn(way) > 0.02:  # a straight step would stretch the bars that turn, so it is curved
            moved = (self.tangent.spans @ way).reshape(-1, 3)
            stretch = (dot(moved, moved) - dot(moved, shape.directions) ** 2) / (2 * shape.lengths)
            pulls = ((shape.stiffness * shape.acting)[: balance.count] * stretch)[:, None] * shape.directions
            bend = -factor.solve((self.tangent.gather @ pulls.ravel())[:, None])[:, 0]
            bend *= self._turn(bend) < self._turn(way)
        descent, low, high, length = float(shape.residual @ way), 0.0, 1.0, 1.0
        for attempt in range(60):
            trial = balance.at(shape.unknowns + length * way + length**2 * bend, shape.level, shape.preload)
            slope = -float(trial.residual @ (way + 2 * length * bend))
            if slope <= 0.5 * descent and (slope >= 0 or not attempt):
                break
            low, high = (length, high) if slope < 0 else (low, length)
            length = (low + high) / 2
        return trial
