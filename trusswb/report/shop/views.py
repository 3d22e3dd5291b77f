"""The whole truss to scale, with its marks, its joints' numbers and the dimensions that set it out."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from math import dist

import numpy as np

from ...drawing.page import page_axes
from ...numerics.arrays import Array, dot, norm, unit
from ...text import marked, tr
from ..paper.sheet import INK, MIDDLE, Sheet, Words
from ..study import Study
from ..support_symbols import draw_supports
from ..units import UnitSystem
from .bodies import Body, draw_body, draw_plate, is_end_on
from .pen import TEXT, THIN, Pen, measured, scale_for, shop_unit, square_to

ELEVATION, END_VIEW, PLAN, ISOMETRIC = marked("Elevation"), marked("End view"), marked("Plan"), marked("Isometric")
BORDER = np.array([44.0, 54.0])  # round a view, for its dimensions and its name
MOST_DRAWN, MOST_LAYERED = 1500, 150  # bars; and pieces that are drawn in short lengths, the farthest first
JOINT_INK = "#0b5cad"
SHARES = np.array([0.5, 0.38, 0.62, 0.27, 0.73, 0.17, 0.83])  # of a bar, at which its mark may point


def view_axes(study: Study) -> dict[str, Array]:
    """Right and down on the page, for each view that the truss needs. The elevation shows its longer side."""
    span, nodes = study.results.structure.drawn_span, study.results.nodes
    right, up = page_axes(span if len(span) < 3 else span[:0], study.down)
    if len(span) < 3:
        return {ELEVATION: np.array([right, -up])}
    away = np.cross(up, right)
    if np.ptp(nodes @ away) > 1.001 * np.ptp(nodes @ right):
        right, away = away, -right
    # A little off the true isometric, in which the bars of a regular truss hide each other.
    turn, tilt = np.radians([38, 28])
    across, back = np.cos(turn) * right + np.sin(turn) * away, np.cos(turn) * away - np.sin(turn) * right
    return {
        ELEVATION: np.array([right, -up]),
        END_VIEW: np.array([away, -up]),
        PLAN: np.array([right, -away]),
        ISOMETRIC: np.array([across, -np.cos(tilt) * up - np.sin(tilt) * back]),
    }


def side_by_side(study: Study, names: list[str], width: float, height: float, units: UnitSystem) -> tuple[Sheet, float]:
    """Those of the views that the truss has, and their common scale."""
    axes = {name: each for name, each in view_axes(study).items() if name in names}
    sizes = np.array([np.ptp(study.results.nodes @ each.T, axis=0) for each in axes.values()])
    room = np.array([width, height]) - BORDER * [len(axes), 1]
    scale, sheet, left = scale_for(np.array([sizes[:, 0].sum(), sizes[:, 1].max()]), room), Sheet(width, height), 0.0
    widths = sizes[:, 0] / scale + (width - sizes[:, 0].sum() / scale) / len(axes)
    for (name, own), own_width in zip(axes.items(), widths, strict=True):
        sheet.place(TrussView(study, name, Pen(own_width, height, own, scale, units)).pen, left, 0)
        left += own_width
    return sheet, scale


class TrussView:
    def __init__(self, study: Study, name: str, pen: Pen) -> None:
        self.study, self.pen, self.model = study, pen, study.results.model
        pen.centre_on(self.model.nodes, (-4, -6))
        self.points = pen.on_page(self.model.nodes)
        self.is_in_space = len(study.results.structure.drawn_span) == 3
        title = f"{tr(name)}, 1 : {pen.scale:g}"
        top = max(self.points[:, 1].min() - 18, 4)
        pen.write(Words(pen.width / 2 - 4, top, title, 1.15 * TEXT, MIDDLE, is_bold=True))
        if name in (ELEVATION, END_VIEW):
            draw_supports(pen, self.model, self.points, pen.axes, study.down, 0.22)
            for point in self.points[self.model.supported_joints]:
                for level in (2, 4, 6):
                    pen.occupy(point + [-3, level], point + [3, level])
        if name != ISOMETRIC:
            self._overall_dimensions()
        if len(self.model.bars) > MOST_DRAWN:
            for ends in self.points[self.model.bars]:
                pen.line(ends, INK, THIN)
            return
        self.bodies = [Body(piece.blank.member, piece.blank.axes, piece.edges()) for piece in study.kit.pieces]
        plates = self._draw_kit()
        if name != ISOMETRIC:
            self._dimensions_along_slopes()
        self._mark_pieces()
        self._number_joints()
        for mark, outline in plates:
            away = unit(outline.mean(axis=0) - self.points.mean(axis=0) + 1e-9)
            pen.label(
                0.7 * outline[(outline @ away).argmax()] + 0.3 * outline.mean(axis=0), mark, away, has_leader=True
            )

    def _draw_kit(self) -> list[tuple[str, Array]]:
        """The farthest first. Returns the plates of a plane truss, with their outlines."""
        pen, kit, nodes = self.pen, self.study.kit, self.model.nodes
        plates, layers = dict[tuple[int, str], Array](), list[tuple[float, Callable[[], object]]]()
        for mark, joint, plate in kit.plates:
            if self.is_in_space:
                layers.append((nodes[joint] @ pen.to_viewer, partial(draw_plate, pen, plate, nodes[joint])))
            else:
                plates[joint, mark] = draw_plate(pen, plate, nodes[joint])
        for piece, body in zip(kit.pieces, self.bodies, strict=True):
            is_layered = self.is_in_space and len(self.bodies) <= MOST_LAYERED and not is_end_on(pen, body)
            count, (first, last) = (
                5 * len(piece.blank.bars) if is_layered else 1,
                body.edges.mean(axis=1) @ pen.to_viewer,
            )
            for at in range(count):
                stretch = max(at - 0.05, 0) / count, min(at + 1.05, count) / count
                depth = first + (at + 0.5) / count * (last - first) if count > 1 else max(first, last)
                layers.append((depth, partial(draw_body, pen, body, 10, stretch)))
        for _, draw in sorted(layers, key=lambda layer: round(layer[0], 3)):
            draw()
        return [(mark, outline) for (_, mark), outline in plates.items()]

    def _mark_pieces(self) -> None:
        """Each once, at a point where no other piece is in front of it."""
        pen, kit = self.pen, self.study.kit
        middles = np.array([body.edges.mean(axis=1) for body in self.bodies])
        starts, spans = pen.on_page(middles[:, 0]), (middles[:, 1] - middles[:, 0]) @ pen.axes.T / pen.scale
        depths, reach = middles @ pen.to_viewer, np.array([0.71 * each.blank.outline.size for each in kit.pieces])
        tries = 3 * len(SHARES) if len(spans) <= MOST_LAYERED else 3
        for at in np.argsort(-norm(spans), kind="stable").tolist():
            if norm(spans[at]) < 2 * TEXT:
                break
            count = len(kit.pieces[at].blank.bars)
            for share in ((count // 2 + np.arange(count)[:, None]) % count + SHARES).ravel()[:tries] / count:
                point = starts[at] + share * spans[at]
                nearest = np.clip(dot(point - starts, spans) / np.maximum(dot(spans, spans), 1e-12), 0, 1)
                covers = norm(starts + nearest[:, None] * spans - point) < reach / pen.scale + 0.6
                depth = depths[:, 0] + nearest * (depths[:, 1] - depths[:, 0])
                depth = np.where(norm(spans) < 1e-3, depths.max(axis=1), depth)
                hides = covers & (depth > depth[at] - reach[at])
                side = square_to(spans[at]) * np.sign(square_to(spans[at]) @ (self.points.mean(axis=0) - point) + 1e-9)
                if hides.sum() == 1 and pen.label(point, kit.marks[at], side, has_leader=True):
                    break

    def _number_joints(self) -> None:
        """Of those that lie behind each other, the nearest."""
        order = np.argsort(-self.model.nodes @ self.pen.to_viewer, kind="stable")
        _, nearest = np.unique(self.points[order].round(1), axis=0, return_index=True)
        for joint in np.intersect1d(order[nearest], self.study.kit.joints).tolist():
            self.pen.label(
                self.points[joint], f"J{joint + 1}", self.points[joint] - self.points.mean(axis=0), JOINT_INK
            )

    def _overall_dimensions(self) -> None:
        """Between centre lines: the joints of the lowest level, the whole length, and the height."""
        pen, (left, top), (right, bottom) = self.pen, self.points.min(axis=0), self.points.max(axis=0)
        lowest = self.points[self.points[:, 1] > bottom - 0.01, 0]
        stations = np.unique(np.append(lowest if len(lowest) > 2 else self.points[:, 0], [left, right]).round(6))
        stations = stations[np.diff(stations, prepend=-np.inf) > 1e-3]
        if len(stations) > 2:
            pen.chain(np.column_stack([stations, np.full(len(stations), bottom)]), np.array([0, 16.0]))
        for start, end, offset in (
            ((left, bottom), (right, bottom), (0, 24)),
            ((right, bottom), (right, top), (18, 0)),
        ):
            text = f"{measured(dist(start, end) * pen.scale, pen.units)} {shop_unit(pen.units)}"
            pen.dimension(np.array(start), np.array(end), np.array(offset, float), text)

    def _dimensions_along_slopes(self) -> None:
        """From joint to joint along rafters, legs and upper chords: whatever lies on the outline at its true length."""
        pen, done = self.pen, set[bytes]()
        for piece in self.study.kit.pieces:
            joints, way = np.unique(self.model.bars[piece.blank.bars]), piece.blank.axes[2]
            places = self.points[joints[np.argsort(self.model.nodes[joints] @ way)]]
            side = square_to(unit(places[-1] - places[0] + 1e-12))
            side *= np.sign(side @ (places[0] - self.points.mean(axis=0)) + 1e-9)
            is_outermost = ((self.points - places[0]) @ side).max() < 0.05
            is_dimensioned = side[1] > 0.9999 or (len(places) == 2 and abs(side[0]) > 0.9999)
            key = np.sort(places.round(1), axis=0).tobytes()
            if abs(way @ pen.to_viewer) < 1e-3 and is_outermost and not is_dimensioned and key not in done:
                done.add(key)
                pen.chain(places, side * (8.5 + piece.blank.outline.size / 2 / pen.scale))
