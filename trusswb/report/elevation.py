"""The truss as it is built, drawn to scale with its marks and its main dimensions, in millimetres of paper."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from ..design.joints.plates import convex_hull
from ..drawing.page import page_axes
from ..numerics.arrays import Array, norm, unit
from .paper.sheet import FAINT, INK, MIDDLE, WHITE, Sheet, Words, text_width
from .study import Study
from .support_symbols import draw_supports
from .units import UnitSystem

SCALES = [size * 10**power for power in range(-2, 5) for size in (1, 2, 2.5, 4, 5, 7.5)]
TEXT, THIN, BORDER = 2.8, 0.15, np.array([36.0, 42.0])
STEEL, TIMBER, PLATE = "#e4e8ed", "#f1e4c4", "#c5ccd5"
MOST_DRAWN = 1500  # pieces


def elevation(study: Study, width: float, height: float, units: UnitSystem) -> tuple[Sheet, float]:
    """Also the scale. A space truss has its plan beside it."""
    span = study.results.structure.drawn_span
    right, up = page_axes(span if len(span) < 3 else span[:0], study.down)
    views = [np.array([right, -up])] + [np.array([right, np.cross(right, up)])] * (len(span) == 3)
    sheet, room = Sheet(width, height), np.array([width / len(views), height])
    needed = max((np.ptp(study.results.nodes @ axes.T, axis=0) / (room - BORDER)).max() for axes in views)
    scale = next((each for each in SCALES if each >= needed), SCALES[-1])
    for at, axes in enumerate(views):
        sheet.place(_View(study, axes, scale, room, units), at * room[0], 0)
    return sheet, scale


class _View(Sheet):
    def __init__(self, study: Study, axes: Array, scale: float, room: Array, units: UnitSystem) -> None:
        super().__init__(*room)
        self.axes, self.scale, self.units, model = axes, scale, units, study.results.model
        flat = model.nodes @ axes.T / scale
        self.shift = room / 2 + [-4, -9] - (flat.min(axis=0) + flat.max(axis=0)) / 2
        self.points, self._taken = flat + self.shift, list[Array]()
        draw_supports(self, model, self.points, axes, study.down, 0.22)
        if len(model.bars) > MOST_DRAWN:
            for ends in self.points[model.bars]:
                self.line(ends, INK, THIN)
        else:
            self._draw_kit(study)
        for joint in model.supported_joints[:24]:
            self._label(self.points[joint] + [-5.5, 4], f"J{joint + 1}", FAINT)
        self._dimensions()

    def _on_page(self, points: Array) -> Array:
        return points @ self.axes.T / self.scale + self.shift

    def _draw_kit(self, study: Study) -> None:
        kit, labels = study.kit, []
        for mark, joint, plate in kit.plates:
            if abs(np.cross(*self.axes) @ plate.axes[2]) > 0.1:
                corners = self._on_page(kit.model.nodes[joint] + plate.origin + plate.corners @ plate.axes[:2])
                self.shape(corners, PLATE, INK, THIN)
                away = corners.mean(axis=0) - self.points.mean(axis=0) + 1e-9
                labels.append((corners[(corners @ away).argmax()] + 3.5 * unit(away), mark))
        for piece, mark in zip(kit.pieces, kit.marks, strict=True):
            edges = self._on_page(piece.edges())
            self.shape(convex_hull(edges.reshape(-1, 2)), TIMBER if piece.blank.member.timber else STEEL, INK, 0.2)
            start, end = self.points[kit.model.bars[piece.blank.bars[len(piece.blank.bars) // 2]]]
            if norm(end - start) > 2.5 * TEXT:
                labels.insert(0, (0.45 * start + 0.55 * end, mark))
        for place, mark in labels:
            self._label(place, mark, INK)

    def _label(self, place: Array, text: str, colour: str) -> None:
        half = text_width(text, TEXT) / 2 + 0.4
        if all((np.abs(place - other) > [2 * half, 1.4 * TEXT]).any() for other in self._taken):
            self._taken.append(place)
            self.box(
                place[0] - half, place[1] - 0.62 * TEXT, 2 * half, 1.24 * TEXT, WHITE, colour * (colour == INK), THIN
            )
            self.write(Words(place[0], place[1] + 0.36 * TEXT, text, TEXT, MIDDLE, colour))

    def _dimensions(self) -> None:
        """Between centre lines: the joints of the lowest level, the whole length, and the height."""
        (left, top), (right, bottom) = self.points.min(axis=0), self.points.max(axis=0)
        lowest = self.points[self.points[:, 1] > bottom - 0.01, 0]
        stations = np.unique(np.append(lowest if len(lowest) > 2 else self.points[:, 0], [left, right]).round(6))
        stations = stations[np.diff(stations, prepend=-np.inf) > 1e-3]
        if len(stations) > 2 and np.diff(stations).min() > 3 * TEXT:
            for pair in pairwise(stations):
                self._dimension(np.array([[pair[0], bottom + 15], [pair[1], bottom + 15]]), False)
        self._dimension(np.array([[left, bottom + 23], [right, bottom + 23]]), False)
        self._dimension(np.array([[right + 14, bottom], [right + 14, top]]), True)

    def _dimension(self, ends: Array, is_upright: bool) -> None:
        length, outward = float(norm(ends[1] - ends[0])), np.array([1, 0] if is_upright else [0, 1])
        if length < 0.5:
            return
        self.line(ends, INK, THIN)
        for end in ends:
            self.line([end - 6 * outward, end + 1.5 * outward], INK, THIN)
            self.line([end + [-1, 1], end + [1, -1]], INK, 0.35)
        x, y = ends.mean(axis=0) - outward
        text = self.units.brief("length", length * self.scale)
        self.write(Words(x, y, text, TEXT, MIDDLE, is_upright=is_upright))
