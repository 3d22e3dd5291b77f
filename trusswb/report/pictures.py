"""The truss as pictures for the report."""

from __future__ import annotations

import numpy as np

from ..core.loads import LoadCase
from ..drawing.page import page_axes
from ..numerics.arrays import Array, alike, extent, largest, norm, unit
from ..text import tr
from . import colours
from .paper.sheet import FAINT, INK, LEFT, MIDDLE, RIGHT, WHITE, Sheet, Words, text_width
from .study import Study, View
from .support_symbols import draw_supports
from .units import UnitSystem

WIDTH, TALLEST, MARGIN, TEXT = 900, 420, 78, 12
LOAD, NUMBER, GREY = "#7a2ea0", "#0b5cad", "#8a929c"
MOST_LABELLED, MOST_ARROWS = 400, 150


class _Picture(Sheet):
    def __init__(self, study: Study) -> None:
        self.results = results = study.results
        self.axes = page_axes(results.structure.drawn_span, study.down) * [[1], [-1]]
        flat = results.nodes @ self.axes.T
        size = np.maximum(np.ptp(flat, axis=0), 1e-9 * np.ptp(flat, axis=0).max())
        self.zoom = min((WIDTH - 2 * MARGIN) / size[0], TALLEST / size[1])
        super().__init__(WIDTH, round(size[1] * self.zoom + 2 * MARGIN - 16))
        self.points = (flat - flat.min(axis=0) - size / 2) * self.zoom + [WIDTH / 2, self.height / 2 + 8]
        self.ends = self.points[results.bars]
        self.weight = 4.0 if len(results.bars) < 150 else 2.0 if len(results.bars) < 2000 else 0.7
        self._taken: list[tuple[float, float, float]] = []
        draw_supports(self, results.model, self.points, self.axes, study.down)

    def bars(self, colour: str = "#555555") -> None:
        for ends in self.ends:
            self.line(ends, colour, self.weight / 2)

    def coloured(self, shades: Array, order: Array, is_plain: Array) -> None:
        for bar in order:
            if is_plain[bar]:
                self.line(self.ends[bar], GREY, self.weight / 3, is_dashed=True)
                continue
            if self.weight > 1:
                self.line(self.ends[bar], "#444444", self.weight + 1)
            self.line(self.ends[bar], colours.hex_code(shades[bar]), self.weight)

    def label(self, point: Array, text: str, colour: str = INK, is_bold: bool = False) -> bool:
        half = text_width(text, TEXT, is_bold) / 2 + 1
        x, y = min(max(point[0], half), WIDTH - half), point[1]
        if any(abs(x - at_x) < half + other and abs(y - at_y) < TEXT + 2 for at_x, at_y, other in self._taken):
            return False
        self._taken.append((x, y, half))
        self.box(x - half, y - 7, 2 * half, 14, WHITE)
        self.write(Words(x, y + 4, text, TEXT, MIDDLE, colour, is_bold))
        return True

    def label_bar(self, bar: int, text: str, colour: str = INK) -> None:
        any(self.label((1 - at) * self.ends[bar, 0] + at * self.ends[bar, 1], text, colour) for at in (0.44, 0.66, 0.3))

    def worst(self, order: Array) -> Array:
        return order[::-1][: 200 if len(order) <= MOST_LABELLED else 6]

    def legend(self, scale: Array, low: str, high: str) -> None:
        left, top = WIDTH / 2 - 150, self.height
        for at, colour in enumerate(colours.shade(scale, np.linspace(0, 1, 30))):
            self.box(left + 10 * at, top - 5, 10.5, 10, colours.hex_code(colour))
        self.write(Words(left - 8, top + 4, low, TEXT, RIGHT))
        self.write(Words(left + 308, top + 4, high, TEXT, LEFT))
        self.height += 16

    def caption(self, text: str, colour: str = FAINT) -> None:
        self.write(Words(WIDTH / 2, self.height + 4, text, TEXT, MIDDLE, colour))
        self.height += 16

    def heading_of(self, vector: Array) -> Array:
        flat = self.axes @ vector
        return unit(flat) if norm(flat) > 0.05 * norm(vector) else np.array([0.6, 0.8])

    def force(self, point: Array, vector: Array, length: float) -> Array:
        """An arrow that keeps above its point, or beside the truss. Returns its outer end."""
        way = self.heading_of(vector)
        pulls = way[1] < -0.5 or (abs(way[1]) <= 0.5 and way @ (point - self.points.mean(axis=0)) > 0)
        inner, outer = (point + reach * way * (1 if pulls else -1) for reach in (4, 4 + length))
        self.arrow(*((inner, outer) if pulls else (outer, inner)), LOAD, 1.4, min(9, length / 2))
        return outer


def numbering_drawing(study: Study) -> Sheet:
    picture = _Picture(study)
    picture.bars()
    if len(picture.ends) <= MOST_LABELLED:
        for number, point in enumerate(picture.points, 1):
            picture.label(point + [-11, -11], str(number), is_bold=True)
        for bar in range(len(picture.ends)):
            picture.label_bar(bar, str(bar + 1), NUMBER)
    return picture


def force_drawing(study: Study, view: View, units: UnitSystem) -> Sheet:
    picture, found = _Picture(study), view.envelope.force
    force = found.governing * ~view.unloaded
    limit, scale, order = largest(force), units.scale("force", force), np.argsort(np.abs(force))
    picture.coloured(colours.signed(force, limit), order, view.unloaded)
    for bar in picture.worst(order):
        values = (found.greatest[bar], found.least[bar]) if view.reverses[bar] else (force[bar],)
        picture.label_bar(bar, " / ".join(map(scale.number, values)))
    picture.legend(
        colours.DIVERGING, f"{tr('Compression')} {scale.text(-limit)}", f"{scale.text(limit)} {tr('Tension')}"
    )
    return picture


def utilisation_drawing(study: Study) -> Sheet:
    picture, used, joints = _Picture(study), np.nan_to_num(study.checks.utilisation), study.checks.joint_utilisation
    picture.coloured(colours.utilised(used), order := np.argsort(used), study.checks.unchecked)
    for joint in np.flatnonzero(np.isfinite(joints))[:MOST_LABELLED]:
        picture.disc(picture.points[joint], 2 + picture.weight, colours.hex_code(colours.utilised(joints[[joint]])[0]))
    for bar in picture.worst(order):
        picture.label_bar(bar, "–" if study.checks.unchecked[bar] else f"{100 * used[bar]:.0f}%")
    picture.legend(colours.SEQUENTIAL, f"{tr('Utilisation')} 0%", "100%")
    return picture


def deformed_drawing(study: Study, units: UnitSystem) -> Sheet:
    picture, view = _Picture(study), study.view(study.checks.deflected.name)
    results, peak, bars = study.results, view.sagged.peak_displacement[0], np.arange(len(picture.ends))
    factor = float(f"{0.04 * extent(results.nodes) / (peak or np.inf):.1g}")
    at = np.linspace(0, 1, 13 if len(bars) <= MOST_LABELLED else 2)
    moved = factor * picture.zoom * view.sagged.displacement(bars, at) @ picture.axes.T
    picture.bars("#c3c9d0")
    for ends, own in zip(picture.ends, moved, strict=True):
        picture.line(ends[0] + at[:, None] * (ends[1] - ends[0]) + own, NUMBER, picture.weight / 2)
    words = tr("Under {name}, {factor:g} times enlarged. It moves by up to {value}.")
    picture.caption(words.format(name=view.name, factor=factor, value=units.text("displacement", peak)))
    return picture


def load_drawing(study: Study, name: str, units: UnitSystem) -> Sheet:
    picture, model = _Picture(study), study.results.model
    case = model.cases[name]
    picture.bars()
    labels = [*_joint_loads(picture, case, units), *_line_loads(picture, case, units), *_placed(picture, case, units)]
    for point, text in labels:
        picture.label(point + [0, -11], text, LOAD)
    for traffic in (each for each in model.traffic if each.case == name):
        picture.line(picture.points[traffic.lane] + [0, -7], LOAD, 2.5, is_dashed=True)
        picture.caption(tr("Traffic runs along the dashed line."), LOAD)
    others = {
        tr("self weight"): ("gravity",),
        tr("loads along bars"): ("axial", "body", "traction"),
        tr("temperature"): ("temperature",),
        tr("misfit or pretension"): ("misfit",),
        tr("settlement"): ("imposed",),
    }
    if words := [word for word, parts in others.items() if case.has(*parts)]:
        picture.caption(tr("With {loads}.").format(loads=", ".join(words)), LOAD)
    return picture


def _joint_loads(picture: _Picture, case: LoadCase, units: UnitSystem) -> list[tuple[Array, str]]:
    labels = []
    for joints, force in alike(case.force):
        shown, vector = joints[:: len(joints) // MOST_ARROWS + 1], np.array(force)
        ends = [picture.force(point, vector, 40 if len(joints) < 25 else 16) for point in picture.points[shown]]
        ends = ends if len(joints) < 25 else [min(ends, key=lambda end: end[1])]
        labels += [(end, units.brief("force", float(norm(vector)))) for end in ends]
    return labels


def _spread(picture: _Picture, ends: Array, loads: Array, top: float) -> Array:
    """Arrows along a line, between the loads at its ends. Returns the highest of their outer ends."""
    steps = np.linspace(0, 1, max(int(norm(ends[1] - ends[0]) // 26), 1) + 1)[:, None]
    points, vectors = ends[0] + steps * (ends[1] - ends[0]), loads[0] + steps * (loads[1] - loads[0])
    outer = [
        picture.force(point, vector, max(26 * float(norm(vector)) / top, 6)) if vector.any() else point
        for point, vector in zip(points, vectors, strict=True)
    ]
    picture.line(outer, LOAD, 0.8)
    return min(outer, key=lambda end: end[1])


def _line_loads(picture: _Picture, case: LoadCase, units: UnitSystem) -> list[tuple[Array, str]]:
    labels = []
    for bars, load in alike(case.line.round(9)):
        loads = np.array([load, load])
        tops = [_spread(picture, picture.ends[bar], loads, norm(case.line).max()) for bar in bars[:MOST_ARROWS]]
        labels.append((min(tops, key=lambda end: end[1]), units.brief("line load", float(norm(loads[0])))))
    return labels


def _placed(picture: _Picture, case: LoadCase, units: UnitSystem) -> list[tuple[Array, str]]:
    labels, placed = [], case.placed
    for row in range(min(len(placed), MOST_ARROWS)):
        (start, end), loads = picture.ends[placed.bar[row]], placed.load[row]
        ends, size = start + placed.stretch[row, :, None] * (end - start), float(norm(loads).max())
        if size and placed.is_force[row]:
            labels.append((picture.force(ends[0], loads[0], 40), units.brief("force", size)))
        elif size:
            top = norm(placed.load[~placed.is_force]).max()
            labels.append((_spread(picture, ends, loads, top), units.brief("line load", size)))
    return labels
