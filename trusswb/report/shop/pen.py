"""A view to scale with its dimensions and marks, in millimetres of paper."""

from __future__ import annotations

import numpy as np

from ...files.quantities import INCH
from ...numerics.arrays import Array, cross, norm, unit
from ..paper.sheet import INK, MIDDLE, WHITE, Sheet, Words, text_width
from ..units import UnitSystem

SCALES = [size * 10**power for power in range(-2, 5) for size in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)]
TEXT = 3.2  # on A3. Printed on A4 it is 6.4 points
THIN, DOT = 0.15, 0.45
TURNS = np.exp(1j * np.radians([0, 180, 40, -40, 140, -140, 90, -90]))  # from the wanted side, in the order of choice
STEEL, TIMBER, PLATE, AXIS = "#e4e8ed", "#f1e4c4", "#c5ccd5", "#7b8591"


def scale_for(size: Array, room: Array) -> float:
    return next((each for each in SCALES if each >= (size / room).max()), SCALES[-1])


def shop_unit(units: UnitSystem) -> str:
    return "in" if units.units["length"][0][0] == "in" else "mm"


def measured(length: float, units: UnitSystem) -> str:
    """As finely as a maker can measure it, with no unit."""
    value, decimals = (length / INCH, 2) if shop_unit(units) == "in" else (length, int(abs(length) < 200))
    return f"{round(value, decimals) + 0.0:.10g}".replace(".", units.point)


def square_to(way: Array) -> Array:
    return np.array([-way[1], way[0]])


class Pen(Sheet):
    """It knows where it has drawn, so that words find a free place."""

    def __init__(self, width: float, height: float, axes: Array, scale: float, units: UnitSystem) -> None:
        super().__init__(width, height)
        self.axes, self.scale, self.units = axes, scale, units  # the axes are right and down
        self.shift = np.zeros(2)
        self.to_viewer: Array = cross(axes[1], axes[0]) if axes.shape[1] == 3 else np.zeros(2)
        self._is_inked = np.zeros((int(width) + 1, int(height) + 1), bool)

    def centre_on(self, points: Array, offset: tuple[float, float] = (0, 0)) -> None:
        flat = points @ self.axes.T / self.scale
        self.shift = np.array([self.width, self.height]) / 2 + offset - (flat.min(axis=0) + flat.max(axis=0)) / 2

    def on_page(self, points: Array) -> Array:
        return points @ self.axes.T / self.scale + self.shift

    def occupy(self, start: Array, end: Array) -> None:
        cells = np.linspace(start, end, int(norm(end - start)) + 2).astype(int)
        self._is_inked[tuple(np.clip(cells, 0, np.array(self._is_inked.shape) - 1).T)] = True

    def _claim(self, middle: complex, half: complex) -> bool:
        low, high = middle - half, middle + half
        if min(low.real, low.imag) < 0 or high.real + 1 > self.width or high.imag + 1 > self.height:
            return False
        cells = self._is_inked[int(low.real) : int(high.real) + 1, int(low.imag) : int(high.imag) + 1]
        if cells.any():
            return False
        cells[...] = True
        return True

    def label(self, point: Array, text: str, towards: Array, colour: str = INK, has_leader: bool = False) -> bool:
        """At the nearest free place, by choice that way. A leader has a dot on what it names."""
        half, start = complex(text_width(text, TEXT) / 2 + 0.3, 0.62 * TEXT), complex(*point)
        ways = (TURNS * complex(*unit(towards + 1e-9))).tolist()
        places = (
            start + way * (reach + abs(way.real) * half.real + abs(way.imag) * half.imag)
            for reach in ((2.5, 5, 8, 12) if has_leader else (1.5, 3.5, 6))
            for way in ways
        )
        if (middle := next((each for each in places if self._claim(each, half)), None)) is None:
            return False
        if has_leader:
            self.line([point, np.array([middle.real, middle.imag])], INK, THIN)
            self.disc(point, DOT, INK, "", 0)
            self.box(middle.real - half.real, middle.imag - half.imag, 2 * half.real, 2 * half.imag, WHITE, INK, THIN)
            self.occupy(point, np.array([middle.real, middle.imag]))
        self.write(Words(middle.real, middle.imag + 0.36 * TEXT, text, TEXT, MIDDLE, colour))
        return True

    def dimension(self, start: Array, end: Array, offset: Array, text: str = "") -> None:
        """Between two places on the page, drawn that far beside them. By default it says their true distance."""
        if (length := float(norm(end - start))) < 0.05:
            return
        way, outward, ends = (end - start) / length, unit(offset), np.array([start, end]) + offset
        way *= 1 if way[0] > 1e-6 or (way[0] > -1e-6 and way[1] < 0) else -1  # to read from below or from the right
        self.line(ends, INK, THIN)
        self.occupy(*ends)
        for place, tick in zip((start, end), ends, strict=True):
            foot = tick - min(norm(tick - place) - 1, 9) * outward
            self.line([foot, tick + 1.2 * outward], INK, THIN)
            self.occupy(foot, tick)
            self.line([tick + 0.8 * (square_to(way) - way), tick - 0.8 * (square_to(way) - way)], INK, 0.35)
        text, up = text or measured(length * self.scale, self.units), -square_to(way)
        half = text_width(text, TEXT) / 2
        base = (
            ends.mean(axis=0) + 0.9 * up if 2 * half < length + 2 else ends[(ends @ way).argmax()] + (half + 1.5) * way
        )
        self.write(Words(base[0], base[1], text, TEXT, MIDDLE, angle=float(np.degrees(np.arctan2(-way[1], way[0])))))
        for rise in (0.5, 1.5, 2.5):
            self.occupy(base + rise * up - half * way, base + rise * up + half * way)

    def chain(self, places: Array, offset: Array) -> None:
        """If its figures have room."""
        steps = norm(np.diff(places, axis=0))
        if all(text_width(measured(step * self.scale, self.units), TEXT) < step + 2 for step in steps.tolist()):
            for at in range(len(steps)):
                self.dimension(places[at], places[at + 1], offset)
