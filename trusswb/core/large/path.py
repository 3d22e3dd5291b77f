"""Following the equilibrium from the unloaded, pretensioned truss as the load grows, and never jumping off it."""

from collections.abc import Callable

import numpy as np

from ...numerics.arrays import Array, dot, largest, norm
from ..progress import Progress, endless
from ..structure.mechanisms import random_load
from .balance import Balance, Level
from .newton import MOST_TURN, Newton, Stable

PRECISION = 1e-7  # of the limit factor
MOST_STRAIN = 0.5  # a truss that gets here without a limit has none


class LoadPath:
    """`points` are the stable equilibria reached so far. The last is at the target, or at the limit if `is_limited`."""

    def __init__(self, balance: Balance, progress: Progress | None = None, precision: float = PRECISION) -> None:
        self.balance, self.precision, self.is_limited = balance, precision, False
        self.newton = newton = Newton(balance, endless(progress))
        model = balance.elements.model
        shape = balance.at(np.zeros(balance.tangent.structure.size), Level(0, 0), np.zeros(len(model.stops)))
        matrix = balance.matrix(shape)
        factor = balance.tangent.factorise(matrix)
        self.starts_loose = factor is None or not balance.tangent.is_firm(matrix, factor, balance.scale)
        if self.starts_loose:
            factor = newton.factorise(shape)
        elif model.is_linear:
            newton.trace = None
        assert factor is not None
        self.last, self.points = Stable(shape, factor), [shape]
        self._is_loose = self.starts_loose
        if balance.misfit.any():
            self._go(lambda part: Level(part, 0), 1.0, largest(balance.misfit / balance.length), np.inf)
            self._is_loose &= newton.is_loose(self.last.shape)
            self.points = [self.last.shape]

    @property
    def reached(self) -> float:
        return self.last.shape.level.load

    @property
    def falls_unloaded(self) -> bool:
        return bool(self.last.shape.level.misfit < 1 and self.balance.misfit.any())

    def factors(self) -> Array:
        return np.array([shape.level.load for shape in self.points])

    def displacements(self) -> list[Array]:
        return [self.balance.displacement(shape) for shape in self.points]

    def follow(self, target: float, longest_step: float = np.inf) -> "LoadPath":
        balance = self.balance
        imposed = (np.abs(balance.expansion) + largest(balance.imposed)) / balance.length
        strain = max(
            largest(balance.loads) / float((balance.elements.stiffness * balance.length).min()), largest(imposed)
        )
        if len(balance.wires):  # their loads may all go straight to supports
            strain = max(
                strain,
                largest(np.cbrt(balance.sag / balance.stiffness[balance.wires] ** 2) / balance.length[balance.wires]),
            )
        if not self.is_limited and strain:
            self._go(lambda part: Level(1, part), target, strain, longest_step)
        elif not self.is_limited:
            self.last = self.last._replace(shape=self.last.shape._replace(level=Level(1, target)))
        return self

    def _go(self, level: Callable[[float], Level], target: float, strain: float, longest: float) -> None:
        """`strain` is roughly what a factor of 1 would give."""
        done, failed = 0.0, False
        if self._is_loose:
            for part in (min(target, longest, size / strain) for size in (1e-5, 1e-8)):
                if found := self.newton.solve(self.last, level(part), finding_shape=True):
                    done = part
                    self._accept(found)
                    break
            else:
                self.is_limited = True
                return
        step = min(target - done, longest, 0.01 / strain)
        while done < target:
            part = target if done + step >= target * (1 - 1e-12) else done + step
            found = self.newton.solve(self.last, level(part))
            if found is not None and self._is_on_the_path(found):
                self._accept(found)
                done, step, failed = part, min(step * (1 if failed else 2), longest), False
                if target == np.inf and largest(found.shape.lengths / self.balance.length - 1) > MOST_STRAIN:
                    return
                if target == np.inf and done * strain > 1e6:
                    return
            elif (step := (part - done) / 2) < (self.precision * done or 1e-16 / strain):
                self.is_limited = True
                return
            else:
                failed = True

    def _accept(self, found: Stable) -> None:
        self.last = found
        self.points.append(found.shape)

    def _is_on_the_path(self, found: Stable) -> bool:
        """Between two equilibria on either side of a snap, the truss passes through shapes that are not stable.

        A bar that snaps is shortest on the way, wherever in the step that is. So the tangent is tried with each such
        bar at its shortest, and the others half way.
        """
        balance, old, new, count = self.balance, self.last.shape, found.shape, self.balance.count
        before, after = (shape.directions * shape.lengths[:, None] for shape in (old, new))
        change, pushes = after - before, balance.sign[:count] != 1
        shortest = -dot(before, change) / np.maximum(dot(change, change), 1e-300)
        turn, dips = largest(norm(change) / old.lengths * pushes), (shortest > 0) & (shortest < 1) & pushes
        if turn > MOST_TURN and not found.was_loose:
            return False
        if turn < 0.02 and not dips.any():
            return True
        at = np.where(dips, shortest, 0.5)
        spans = before + at[:, None] * change
        lengths = norm(spans)
        forces = old.forces[:count] + at * (new.forces - old.forces)[:count]
        forces += balance.stiffness[:count] * (lengths - old.lengths - at * (new.lengths - old.lengths)) * pushes
        between = new._replace(directions=spans / lengths[:, None], lengths=lengths, forces=forces)
        return self.newton.factorise(between, old.acting | new.acting | found.was_loose) is not None

    def failure_shape(self) -> Array:
        """(n, 3): the softest mode of the last equilibrium."""
        mode = random_load(self.balance.tangent.structure.size)[:, None]
        for _ in range(4):
            mode = self.last.factor.solve(self.balance.scale[:, None] * mode / largest(mode))
        shape = self.balance.tangent.shapes(mode)[0]
        return shape if (shape * self.balance.displacement(self.last.shape)).sum() >= 0 else -shape
