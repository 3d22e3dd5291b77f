"""The truss as an SVG picture for the report."""

from html import escape

import numpy as np

from ..drawing.page import page_axes
from ..numerics.arrays import Array, largest, norm, unit
from ..text import tr
from . import colours
from .study import Study, View
from .units import UnitSystem

WIDTH, TALLEST, MARGIN = 900, 520, 60


class _Sheet:
    def __init__(self, study: Study) -> None:
        self.results = study.results
        self.axes = page_axes(self.results.solution.structure.axes.span, study.down) * [[1], [-1]]
        flat = self.results.nodes @ self.axes.T
        size = np.maximum(np.ptp(flat, axis=0), 1e-9 * np.ptp(flat, axis=0).max())
        zoom = min((WIDTH - 2 * MARGIN) / size[0], TALLEST / size[1])
        self.height = size[1] * zoom + 2 * MARGIN
        self.points = (flat - flat.min(axis=0) - size / 2) * zoom + [WIDTH / 2, self.height / 2]
        self.parts: list[str] = []
        self.taken: list[tuple[float, float, float]] = []
        self.weight = 4.0 if len(self.results.bars) < 150 else 2.0 if len(self.results.bars) < 2000 else 0.7

    def line(self, start: Array, end: Array, colour: str, width: float, more: str = "") -> None:
        self.parts.append(
            f'<path d="M{start[0]:.1f} {start[1]:.1f}L{end[0]:.1f} {end[1]:.1f}" '
            f'stroke="{colour}" stroke-width="{width:g}"{more}/>'
        )

    def label(self, point: Array, text: str, style: str = "") -> None:
        half = 3.8 * len(text) + 2
        if not any(abs(point[0] - x) < half + other and abs(point[1] - y) < 14 for x, y, other in self.taken):
            self.taken.append((point[0], point[1], half))
            self.parts.append(
                f'<rect x="{point[0] - half:.1f}" y="{point[1] - 7:.1f}" width="{2 * half:.1f}" height="14"/>'
            )
            self.parts.append(f'<text x="{point[0]:.1f}" y="{point[1] + 4:.1f}" class="{style}">{escape(text)}</text>')

    def supports(self) -> None:
        size = 3 + 1.8 * self.weight
        for x, y in self.points[self.results.model.supported_joints]:
            self.parts.append(
                f'<path d="M{x:.1f} {y:.1f}l{size} {1.6 * size:.1f}h{-2 * size}z" fill="#d9dee3" stroke="#222"/>'
            )

    def svg(self, extra_height: float = 0) -> str:
        return f'<svg viewBox="0 0 {WIDTH} {self.height + extra_height:.0f}" role="img">{"".join(self.parts)}</svg>'


def numbering_drawing(study: Study) -> str:
    sheet = _Sheet(study)
    ends = sheet.points[study.results.bars]
    sheet.supports()
    for start, end in ends:
        sheet.line(start, end, "#555", sheet.weight / 2)
    if len(ends) <= 400:
        for number, point in enumerate(sheet.points, 1):
            sheet.label(point + [-11, -11], str(number), "joint")
        for number, (start, end) in enumerate(ends, 1):
            sheet.label(0.56 * start + 0.44 * end, str(number), "bar")
    return sheet.svg()


def force_drawing(study: Study, view: View, units: UnitSystem) -> str:
    sheet, force = _Sheet(study), view.envelope.force.governing * ~view.unloaded
    ends, limit, scale = sheet.points[study.results.bars], largest(force), units.scale("force", force)
    order = np.argsort(np.abs(force))
    sheet.supports()
    for bar, colour in zip(order, colours.signed(force[order], limit), strict=True):
        if view.unloaded[bar]:
            sheet.line(ends[bar, 0], ends[bar, 1], "#888", sheet.weight / 3, ' stroke-dasharray="5 4"')
            continue
        if sheet.weight > 1:
            sheet.line(ends[bar, 0], ends[bar, 1], "#444", sheet.weight + 1)
        sheet.line(ends[bar, 0], ends[bar, 1], colours.hex_code(colour), sheet.weight)
    loads = view.members[0].applied_load @ sheet.axes.T
    loaded = np.flatnonzero(norm(loads) > 0.05 * largest(loads))
    if not view.is_envelope and len(loaded) <= 60:
        for point, along in zip(sheet.points[loaded], unit(loads[loaded]), strict=True):
            sheet.line(point - 44 * along, point - 6 * along, "#7a2ea0", 1.6)
            for side in (-4, 4):
                sheet.line(point - 15 * along + side * along[::-1] * [1, -1], point - 6 * along, "#7a2ea0", 1.6)
    for bar in order[::-1][: 200 if len(order) <= 400 else 6]:
        sheet.label(0.56 * ends[bar, 0] + 0.44 * ends[bar, 1], scale.number(force[bar]))

    left, top = WIDTH / 2 - 150, sheet.height
    for at, colour in enumerate(colours.signed(np.linspace(-1, 1, 30), 1)):
        sheet.line(np.array([left + 10 * at, top]), np.array([left + 10 * at + 10, top]), colours.hex_code(colour), 10)
    sheet.taken.clear()
    for x, text in ((-95, f"{tr('Compression')} {scale.text(-limit)}"), (385, f"{scale.text(limit)} {tr('Tension')}")):
        sheet.label(np.array([left + x, top]), text)
    return sheet.svg(16)
