"""Collects symbols and labels for one camera. Labels are placed in the order given, where there is still room.

Few symbols fit a screen, and plain numbers handle a few faster than arrays do. They become arrays once, at the end.
"""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np

from ...numerics.arrays import Array
from .camera import UP, Camera
from .glyphs import Glyph
from .lettering import lettering
from .nodes import Label, Labels, Shapes, pack_one
from .theme import Colour, Theme

MOST_LABELS = 120
MANY_POINTS = 200
CELL = 6  # pixels


class Place(NamedTuple):
    """A point in the world, and a shift from it across the screen."""

    row: int  # among the points that it was chosen from
    point: list[float]
    pixel: complex  # with the shift
    shift: complex = 0j

    def moved(self, by: complex) -> "Place":
        return Place(self.row, self.point, self.pixel + by, self.shift + by)


class Canvas:
    def __init__(self, camera: Camera, theme: Theme, text_size: int) -> None:
        self.camera, self.theme, self.text_size = camera, theme, text_size
        self._lines, self._triangles = _Outlines(), _Outlines()
        self._labels: list[Label] = []
        self._label_places: list[tuple[list[float], complex]] = []
        self._label_nudges: list[complex] = []
        self._taken = [0] * (camera.size[1] // CELL + 2)  # a row of the screen as the bits of an integer

    def place(self, point: Array) -> Place:
        return Place(0, point.tolist(), complex(self.camera.project(point)))

    def places(self, points: Array, spacing: float = 1, margin: float = 80) -> list[Place]:
        """The points in view, in their order, and no more than one in each square of that size."""
        if not len(points):
            return []
        pixels, rows = self.camera.project(points), np.arange(len(points))
        if len(points) > MANY_POINTS:
            rows = rows[self.camera.sees(pixels, margin)]
            cells = pixels.real[rows] // spacing * 100_003 + pixels.imag[rows] // spacing
            rows = rows[np.sort(np.unique(cells, return_index=True)[1])]
            points, pixels = points[rows], pixels[rows]
        first: dict[tuple[float, float], Place] = {}
        for place in map(Place, rows.tolist(), points.tolist(), pixels.tolist()):
            if self.camera.sees(place.pixel, margin):
                first.setdefault((place.pixel.real // spacing, place.pixel.imag // spacing), place)
        return list(first.values())

    def stamp(self, glyph: Glyph, place: Place, heading: complex, colour: Colour) -> None:
        """Draw the glyph, turned so that it points along the heading."""
        self._lines.add(glyph.lines, place, heading, colour)
        self._triangles.add(glyph.hollow, place, heading, self.theme.paper)
        self._triangles.add(glyph.solid, place, heading, colour)

    def stamp_all(self, glyph: Glyph, places: Iterable[Place], colour: Colour, heading: complex = UP) -> None:
        for place in places:
            self.stamp(glyph, place, heading, colour)

    def connect(self, ends: Iterable[list[float]], shift: complex, colour: Colour) -> None:
        """A line between two points in the world, shifted across the screen."""
        for point in ends:
            self._lines.add(_ONE_CORNER, Place(0, point, 0j, shift), UP, colour)

    def reserve(self, left: float, bottom: float, width: float, height: float, anyway: bool = False) -> bool:
        """Claim a rectangle of the screen; False if some of it was taken."""
        first, rows = (
            max(int(left / CELL), 0),
            slice(max(int(bottom / CELL), 0), max(int((bottom + height) / CELL) + 1, 0)),
        )
        bits = (1 << max(int((left + width) / CELL) + 1 - first, 0)) - 1 << first
        if not anyway and any(map(bits.__and__, self._taken[rows])):
            return False
        self._taken[rows] = map(bits.__or__, self._taken[rows])
        return True

    def label(self, place: Place, text: str, colour: Colour, beside: complex = 0j, reach: float = 0) -> bool:
        """Write on the place, or `reach` pixels off it towards `beside`. Returns whether there was room."""
        camera = self.camera
        if len(self._labels) >= MOST_LABELS or not camera.sees(place.pixel):
            return False
        pixels = lettering(colour, self.theme.paper, round(self.text_size * camera.ratio)).number(f" {text} ")
        half_width, half_height = pixels.shape[1] / 2 / camera.ratio, 0.5 * self.text_size + 2
        offset = complex(beside.real * (reach + half_width), beside.imag * (reach + half_height))
        middle = place.pixel + offset
        if not self.reserve(middle.real - half_width, middle.imag - half_height, 2 * half_width, 2 * half_height):
            return False
        self._labels.append(Label(text, pixels))
        self._label_places.append((place.point, place.shift + offset))
        # At the edge of the view it moves in, since half a number would be another one.
        x = min(max(middle.real, half_width), camera.size[0] - half_width)
        y = min(max(middle.imag, half_height), camera.size[1] - half_height)
        self._label_nudges.append(complex(x, y) - middle)
        self.reserve(x - half_width, y - half_height, 2 * half_width, 2 * half_height, anyway=True)
        return True

    def label_some(
        self,
        places: list[Place],
        text: str | Callable[[int], str],
        colour: Colour,
        beside: complex | Callable[[int], complex] = 0j,
        reach: float = 0,
        *,
        most: int,
    ) -> None:
        """Label the first that have room. Functions are given a place's row."""
        for place in [place for place in places if self.camera.sees(place.pixel)][: max(4 * most, 40)]:
            words = text(place.row) if callable(text) else text
            side = beside(place.row) if callable(beside) else beside
            most -= self.label(place, words, colour, side, reach)
            if not most:
                return

    def footprint(self) -> tuple[Array, Array]:
        """Corners of all that was drawn, as points in the world and shifts from them."""
        lots = self._lines.lots + self._triangles.lots
        found = [(point, shift + way * own[np.abs(own).argmax()]) for own, _, point, shift, way, _ in lots]
        for label, (point, shift) in zip(self._labels, self._label_places, strict=True):
            height, width = np.array(label.pixels.shape) / self.camera.ratio / 2
            found += [(point, shift + complex(x * width, y * height)) for x in (-1, 0, 1) for y in (-1, 1)]
        return np.reshape([point for point, _ in found], (-1, 3)), np.array([shift for _, shift in found], complex)

    def finish(self, origin: Array, lines: Shapes, triangles: Shapes, labels: Labels | None = None) -> None:
        for shapes, outlines in ((lines, self._lines), (triangles, self._triangles)):
            outlines.fill(shapes, self.camera, origin)
            shapes.style(self.camera.ratio)
        if labels is not None and not self._labels:
            labels.set([], [])
        elif labels is not None:
            points, shifts = map(np.array, zip(*self._label_places, strict=True))
            labels.set((self.camera.shifted(points, shifts + self._label_nudges) - origin).tolist(), self._labels)


_ONE_CORNER = np.zeros(1, complex)


class _Outlines:
    """Corners in pixels, each lot turned and put at its place."""

    def __init__(self) -> None:
        self.lots: list[tuple[Any, ...]] = []

    def add(self, corners: Array, place: Place, heading: complex, colour: Colour) -> None:
        if len(corners):
            self.lots.append((corners, len(corners), place.point, place.shift, heading, pack_one(colour)))

    def fill(self, shapes: Shapes, camera: Camera, origin: Array) -> None:
        if not self.lots:
            shapes.clear()
            return
        corners, counts, *columns = zip(*self.lots, strict=True)
        lot = np.arange(len(counts)).repeat(counts)
        points, shifts, headings, colours = (np.array(column)[lot] for column in columns)
        shapes.set(camera.shifted(points, shifts + headings * np.concatenate(corners)) - origin, colours)
