"""Pins, rollers, clamps, springs and stops on paper."""

import numpy as np

from ..core.bare_truss import NO_RESTRAINTS, BareTruss
from ..numerics.arrays import Array, norm, unit
from .paper.sheet import INK, WHITE, Sheet

CROWD = 24


def draw_supports(sheet: Sheet, model: BareTruss, points: Array, axes: Array, down: Array, size: float = 1.0) -> None:
    """`points` are the joints on the sheet, and `axes` its right and its down."""
    joints, clamps = model.supported_joints, model.framing.clamps if model.framing else NO_RESTRAINTS
    size *= 0.45 if len(joints) > CROWD else 1
    below = unit(axes @ down) if norm(axes @ down) > 0.1 else np.array([0.0, 1])
    for joint in joints.tolist():
        point, held = points[joint], model.holds.direction[model.holds.node == joint] @ axes.T
        spread, ways = np.linalg.eigh(held.T @ held)

        def outward(way: Array, point: Array = point) -> Array:
            score = way @ below if abs(way @ below) > 0.4 * norm(way) else way @ (point - points.mean(axis=0))
            return unit(way) * (1 if score >= 0 else -1)

        if joint in clamps.node:
            _Symbol(sheet, point, below, size).clamp()
        elif spread[0] > 1e-3:
            _Symbol(sheet, point, below, size).pin()
        elif spread[1] > 1e-3:
            _Symbol(sheet, point, outward(ways[:, 1]), size).roller()
        for way in model.springs.direction[model.springs.node == joint] @ axes.T:
            if norm(way) > 0.1:
                _Symbol(sheet, point, outward(way), size).spring()
        for way in model.stops.direction[model.stops.node == joint] @ axes.T:
            if norm(way) > 0.1:
                _Symbol(sheet, point, unit(way), size).stop()


class _Symbol:
    def __init__(self, sheet: Sheet, point: Array, away: Array, size: float) -> None:
        self.sheet, self.point, self.size = sheet, point, size
        self.axes = size * np.array([[away[1], -away[0]], away])

    def _at(self, *places: tuple[float, float]) -> Array:
        return self.point + np.array(places, float) @ self.axes

    def _line(self, *places: tuple[float, float]) -> None:
        self.sheet.line(self._at(*places), INK, 1.2 * self.size)

    def _ground(self, level: float) -> None:
        self._line((-15, level), (15, level))
        for x in range(-10, 16, 6):
            self._line((x, level), (x - 5, level + 6))

    def _triangle(self, height: float) -> None:
        self.sheet.shape(self._at((0, 0), (-10, height), (10, height)), WHITE, INK, 1.2 * self.size)

    def pin(self) -> None:
        self._triangle(19)
        self._ground(19)

    def roller(self) -> None:
        self._triangle(15)
        for centre in self._at((-5.5, 18.5), (5.5, 18.5)):
            self.sheet.disc(centre, 3.3 * self.size, width=self.size)
        self._ground(22)

    def clamp(self) -> None:
        self.sheet.shape(self._at((-8, -3), (8, -3), (8, 8), (-8, 8)), INK, INK, self.size)
        self._ground(8)

    def spring(self) -> None:
        self._line((0, 0), (0, 8), *((6 * (-1) ** turn, 10 + 3.5 * turn) for turn in range(6)), (0, 29), (0, 34))
        self._ground(34)

    def stop(self) -> None:
        self._line((0, 0), (0, 10))
        self._line((-8, 10), (8, 10))
        self._ground(18)
