"""Following the stable equilibrium of the built truss from one level to another, and never jumping off it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, dot, largest
from ...numerics.element_matrix import ElementFactor
from ..structure.mechanisms import random_load
from .balance import Balance, Level, Shape

TOLERANCE = 1e-10  # of the work that is still out of balance, against that of the forces
MOST_ITERATIONS = 60
MOST_TURN = 0.1  # radians of any bar in one iteration
JUMP = 3.0  # times the first estimate of a step: an equilibrium that lies farther off is another one
SLACK_SHARES = (1e-5, 1e-4, 1e-3, 1e-2, 0.1, 0.5)


class Stable(NamedTuple):
    shape: Shape
    factor: ElementFactor  # of its tangent


class Path:
    """It ends where a bar that can be pushed has turned by `fallen` radians."""

    def __init__(
        self,
        balance: Balance,
        fallen: float,
        precision: float,
        step: Callable[[], None] = lambda: None,
        jump: float = JUMP,
    ) -> None:
        self.balance, self.fallen, self.precision, self.step = balance, fallen, precision, step
        self.jump = jump
        self.is_one_way = bool(balance.standing.senses.any())
        self._has_fallen = False

    def unloaded(self, crookedness: float = 0.0) -> Stable | None:
        """Under its misfit alone."""
        shape = self.balance.at(np.zeros(self.balance.built.pattern.size), Level(0, 0, crookedness))
        if (factor := self.balance.tangent(shape, shape.forces, 1.0).factorised()) is None:
            return None
        if not self.balance.misfit.any():
            return Stable(shape._replace(level=Level(1, 0, crookedness)), factor)
        found, part = self.follow(Stable(shape, factor), Level(1, 0, crookedness))
        return found if part == 1 else None

    def follow(self, start: Stable, target: Level, at_once: bool = False) -> tuple[Stable, float]:
        """The last stable equilibrium, and how much of the way that is. `at_once` tries one step alone."""
        first, last, done, step = np.array(start.shape.level), start, 0.0, 1.0
        while done < 1:
            part = min(done + step, 1.0)
            if found := self._solve(last, Level(*(first + part * (np.array(target) - first)))):
                last, done = found, part
            elif (
                at_once
                or (step := (part - done) / 2) < self.precision * max(done, 0.25)
                or (self._has_fallen and part < 0.2)
            ):
                break
        return last, done

    def _solve(self, start: Stable, level: Level) -> Stable | None:
        """Newton's method. Its tangent takes the forces that the last step aimed at: a straight step stretches
        the bars that it turns, and that must not pass for stiffness.
        """
        balance, factor, is_firm, self._has_fallen = self.balance, start.factor, True, False
        shape = balance.at(start.shape.unknowns, level)
        forces, estimate, before = shape.forces, None, np.inf
        if level.load != start.shape.level.load or level.misfit != start.shape.level.misfit:
            forces = self._aimed(shape, factor.solve(shape.residual[:, None])[:, 0])
        needs_tangent = forces is not shape.forces or not np.array_equal(shape.acting, start.shape.acting)
        for _ in range(MOST_ITERATIONS):
            self.step()
            if needs_tangent:
                found, is_firm = self._factorise(shape, forces)
                if found is None:
                    return None
                factor = found
            way = factor.solve(shape.residual[:, None])[:, 0]
            error, moved = abs(shape.residual @ way), shape.unknowns - start.shape.unknowns
            if error <= TOLERANCE * (shape.forces**2 @ (1 / shape.stiffness) + self._bending_work(shape)):
                if not needs_tangent or forces is not shape.forces:
                    needs_tangent, forces = True, shape.forces
                    continue
                if is_firm:
                    has_jumped = estimate is not None and largest(balance.turn(moved)) > self.jump * estimate + 1e-5
                    return None if has_jumped else Stable(shape, factor)
                way = self._softest(factor)  # it is balanced like a pencil on its point
            way *= min(1, MOST_TURN / max(largest(balance.turn(way)), 1e-300))
            trial, forces = balance.at(shape.unknowns + way, level), self._aimed(shape, way)
            is_switched = not (is_firm and np.array_equal(trial.acting, shape.acting))
            if is_switched:
                trial = self._searched(shape, trial, way, is_firm)
                forces = trial.forces
            is_settling = (np.abs(trial.forces - shape.forces) > 0.1 * shape.forces)[balance.wires].any()
            if is_switched or is_settling:
                estimate = None  # the next step tells how far it goes with these bars and wires
            elif estimate is None or largest(balance.turn(way)) >= 0.99 * MOST_TURN and self.is_one_way:
                estimate = largest(balance.turn(trial.unknowns - start.shape.unknowns))
            is_strained = largest(trial.forces - forces) > 0.1 * largest(forces)  # an old tangent would throw it back
            shape, needs_tangent, before = trial, is_switched or is_strained or error > 0.02 * before, error
            if largest(balance.turn(shape.unknowns) * (balance.built.model.behaviour != 1)) > self.fallen:
                self._has_fallen = True
                break
        return None

    def _bending_work(self, shape: Shape) -> float:
        slots = shape.unknowns[self.balance.built.pattern.index]
        return abs(float(dot(slots, (self.balance.built.bending @ slots[:, :, None])[:, :, 0]).sum()))

    def _aimed(self, shape: Shape, way: Array) -> Array:
        count, forces = self.balance.count, shape.forces.copy()
        stretch = dot(shape.gradient, way[self.balance.built.pattern.index])
        forces[:count] += (shape.stiffness * shape.acting)[:count] * stretch
        return np.where(self.balance.standing.senses * forces < 0, 0, forces)

    def _factorise(self, shape: Shape, forces: Array) -> tuple[ElementFactor | None, bool]:
        """And whether that is the true tangent. What would stand once a slack bar is taut may lean on towards it."""
        if factor := self.balance.tangent(shape, forces).factorised():
            return factor, True
        for share in SLACK_SHARES if not shape.acting.all() else ():
            if factor := self.balance.tangent(shape, forces, share).factorised():
                return factor, False
        return None, False

    def _softest(self, factor: ElementFactor) -> Array:
        built = self.balance.built
        way = random_load(built.pattern.size)
        for _ in range(2):
            way = factor.solve((built.pattern.gather @ built.scale.ravel() * way)[:, None])[:, 0]
        return 1e-4 * way / max(largest(self.balance.turn(way)), 1e-300)

    def _searched(self, shape: Shape, trial: Shape, way: Array, is_firm: bool) -> Shape:
        """Along the way to just past the least energy, so that what stops it there acts."""
        balance, low, high = self.balance, 0.0, 1.0
        while (
            not is_firm
            and trial.residual @ way > 0
            and 2 * high * largest(balance.turn(way)) < MOST_TURN
            and high < 1e6
        ):
            low, high = high, 2 * high
            trial = balance.at(shape.unknowns + high * way, shape.level)
        descent = abs(shape.residual @ way)
        for _ in range(25):
            if -(trial.residual @ way) <= descent or high - low < 1e-3 * high:
                break
            middle = balance.at(shape.unknowns + (low + high) / 2 * way, shape.level)
            if middle.residual @ way > 0:
                low = (low + high) / 2
            else:
                high, trial = (low + high) / 2, middle
        return trial
