"""A sketch of both ends of each different piece, from the front and from above."""

from __future__ import annotations

import numpy as np

from ...design.fabrication.kit import Kit
from ...design.fabrication.pieces import Piece, bearing
from ...design.joints.cutters import Prism
from ...design.joints.layout import SENSES
from ...design.joints.outlines import rim_of
from ...numerics.arrays import Array, norm, unit
from ...text import listed, tr
from ..paper.blocks import Block, element, grid
from ..paper.sheet import FAINT, INK, LEFT, MIDDLE, WHITE, Sheet, Words
from ..parts import Parts
from ..tables.cutting import describe_end
from ..units import UnitSystem
from .bodies import Body, draw_body, draw_section, draw_walls
from .cells import WIDTH, Cell, picture_cell
from .pen import AXIS, TEXT, THIN, Pen, measured, scale_for, shop_unit

EDGES = "ABCD"
ROW, LEFT_EDGE, RIGHT_EDGE, BREAK = 17.0, 17.0, 152.0, 7.0
HEIGHT = 2 * ROW + 8
MOST_NAMED = 200  # places of one mark


def piece_cells(parts: Parts, units: UnitSystem) -> list[Cell]:
    kit, cells = parts.kit, []
    for first in sorted({first for first, _ in kit.likenesses}, key=lambda at: int(kit.marks[at][1:])):
        sketch, mark = PieceSketch(kit.pieces[first], units), kit.marks[first]
        _, section, material = parts.bar_sets[sketch.piece.blank.index]
        places = _places(kit, first)
        about = tr("First end to second: {places}.").format(places=listed(places, MOST_NAMED))
        if mark in kit.opposite_hands:
            about += " " + tr("It is the mirror image of {mark}.").format(mark=kit.opposite_hands[mark])
        above = element("h3", f"{mark}: {len(places)} × {section}, {material}") + element("small", about, "faint")
        rows = _joints_along(kit, first, units) + sketch.openings()
        below = sketch.table() + grid(["", tr("From the first tip")], rows, [0, 1])
        cells.append(picture_cell(above, HEIGHT, sketch.picture, below))
    return cells


def _places(kit: Kit, first: int) -> list[str]:
    found = []
    for piece, (like, rotation) in zip(kit.pieces, kit.likenesses, strict=True):
        if like == first:
            start, end = kit.blanks.joints[list(piece.blank.ends)][:: round(rotation[2, 2])] + 1
            found.append(f"J{start}–J{end}")
    return found


def _joints_along(kit: Kit, first: int, units: UnitSystem) -> list[tuple[str, str]]:
    """Where to mark the joints that it passes."""
    piece, blank = kit.pieces[first], kit.pieces[first].blank
    joints = np.setdiff1d(kit.model.bars[blank.bars], kit.blanks.joints[list(blank.ends)])
    along = (kit.model.nodes[joints] - blank.start) @ blank.axes[2] - piece.extent[0]
    places = [f"J{joints[at] + 1}: {measured(along[at], units)}" for at in np.argsort(along)]
    return [(tr("Joints"), "; ".join(places))] if places else []


def _reach_of(opening: Prism) -> Array:
    """Where its two ends lie along the piece."""
    return opening.origin[2] + opening.axes[2, 2] * np.array([opening.low, opening.high])


class PieceSketch:
    """In the piece's own axes. A round one is rolled to show its cut from the front."""

    def __init__(self, piece: Piece, units: UnitSystem) -> None:
        self.piece, self.units, self.outline = piece, units, piece.blank.outline
        lean = bearing(piece)[1] if self.outline.is_round else np.zeros(2)
        self.up = np.append(unit(lean), 0) if norm(lean) > 1e-6 else np.array([0.0, 1, 0])
        self.front = np.cross([0, 0, 1], self.up)
        half = np.array(self.outline.half)
        # A is at the top, in front. B is below it, and so on round.
        signs = [(1, 0), (0, 1), (-1, 0), (0, -1)] if self.outline.is_round else [(1, 1), (-1, 1), (-1, -1), (1, -1)]
        self.edges = self.outline.centre + (np.array(signs) @ [self.up, self.front])[:, :2] * half

    def table(self) -> list[Block]:
        piece, rows = self.piece, []
        for side, name in enumerate((tr("First end"), tr("Second end"))):
            back = SENSES[side] * (piece.edge(side, self.edges) - piece.extent[side])
            rows.append([name, describe_end(piece, side, self.units), *(measured(each, self.units) for each in back)])
        return grid(["", tr("Cut"), *(tr("Tip to {edge}").format(edge=edge) for edge in EDGES)], rows, [0, 1])

    def openings(self) -> list[tuple[str, str]]:
        """Each row of holes and each width of slot, with where they are along it."""
        found, tip = dict[str, list[str]](), self.piece.extent[0]
        for each in sorted(self.piece.openings, key=lambda each: (not each.is_round, each.origin[2])):
            size = measured(2 * each.half[0], self.units)
            if each.is_round:
                name = tr("Holes Ø{diameter}, {gauge}").format(diameter=size, gauge=self._gauge(each))
                along = each.origin[2:]
            else:
                name = tr("Slots {width} wide").format(width=size)
                along = np.clip(np.sort(_reach_of(each)), *self.piece.extent)
            found.setdefault(name, []).append(" – ".join(measured(place, self.units) for place in along - tip))
        return [(name, "; ".join(places)) for name, places in found.items()]

    def _gauge(self, hole: Prism) -> str:
        if self.outline.is_round:
            return tr("through the middle")
        across = np.cross(hole.axes[2], [0, 0, 1])[:2]
        distance = abs((hole.origin[:2] - self.edges[0]) @ unit(across))
        return tr("{distance} from edge A").format(distance=measured(distance, self.units))

    def picture(self) -> Sheet:
        piece, size, sheet = self.piece, self.outline.size, Sheet(WIDTH, HEIGHT)
        shown = min(max(self._shaped_length(side) for side in (0, 1)) + 0.7 * size, piece.length / 2)
        room = np.array([(RIGHT_EDGE - LEFT_EDGE - BREAK) / 2, ROW - 3])
        scale = scale_for(np.array([shown, size]), room)
        shown = min(room[0] * scale, piece.length / 2)
        for row, (name, down) in enumerate(((tr("Above"), self.front), (tr("Front"), -self.up))):
            sheet.write(Words(0, (row + 0.5) * ROW + 1, name, TEXT, LEFT, FAINT))
            for side in (0, 1):
                pen = Pen(WIDTH, HEIGHT, np.array([[0, 0, 1], down]), scale, self.units)
                tip = np.append(self.outline.centre, piece.extent[side])
                pen.shift = [RIGHT_EDGE if side else LEFT_EDGE, (row + 0.5) * ROW] - pen.on_page(tip)
                self._draw_end(pen, side, shown)
                sheet.place(pen, 0, 0)
        overall = f"{measured(piece.length, self.units)} {shop_unit(self.units)}"
        pen = Pen(WIDTH, HEIGHT, np.array([self.front, -self.up]), scale, self.units)
        pen.dimension(
            np.array([LEFT_EDGE, 2 * ROW - 1]), np.array([RIGHT_EDGE, 2 * ROW - 1]), np.array([0, 6.0]), overall
        )
        self._draw_section(pen)
        sheet.place(pen, 0, 0)
        return sheet

    def _shaped_length(self, side: int) -> float:
        """From the tip, as far as its cut and the holes and slots of that end reach."""
        piece, farthest = self.piece, min(6 * self.outline.size, self.piece.length / 2)
        reaches = [float(np.abs(_reach_of(each) - piece.extent[side]).max()) for each in piece.openings]
        return max([float(np.ptp(piece.ends[side].setback)), *(each for each in reaches if each < farthest)])

    def _draw_end(self, pen: Pen, side: int, shown: float) -> None:
        piece, rim = self.piece, rim_of(self.outline)
        broken = piece.extent[side] + SENSES[side] * shown
        along = [piece.edge(side, rim), np.full(len(rim), broken)]
        body = Body(piece.blank.member, np.eye(3), np.array([np.column_stack([rim, each]) for each in along]))
        draw_body(pen, body, 2, (0, 0.9999))
        draw_walls(pen, body)
        low, high = sorted((piece.extent[side], broken))
        for each in piece.openings:
            self._draw_opening(pen, each, low, high)
        edge = pen.on_page(body.edges[1])
        top, bottom = edge[edge[:, 1].argmin()] - [0, 1], edge[edge[:, 1].argmax()] + [0, 1]
        pen.line([top, bottom], AXIS, THIN, is_dashed=True)

    def _draw_opening(self, pen: Pen, opening: Prism, low: float, high: float) -> None:
        if opening.is_round and low < opening.origin[2] < high and abs(opening.axes[2] @ pen.to_viewer) > 0.7:
            pen.disc(pen.on_page(opening.origin), opening.half[0] / pen.scale, WHITE, INK, 0.2)
        elif not opening.is_round and abs(opening.axes[1] @ pen.to_viewer) > 0.7:
            along = np.clip(_reach_of(opening), low, high)
            sides = opening.origin + np.outer([-1, 1, 1, -1], opening.half[0] * opening.axes[0])
            if np.ptp(along):
                pen.shape(pen.on_page(np.column_stack([sides[:, :2], along.repeat(2)])), WHITE, INK, 0.2)

    def _draw_section(self, pen: Pen) -> None:
        """Seen from the first end, with the names of its edges."""
        middle, rim = np.array([(RIGHT_EDGE + WIDTH) / 2 + 2, 1.1 * ROW]), rim_of(self.outline)
        pen.shift = middle - pen.on_page(np.append(self.outline.centre, 0))
        draw_section(pen, Body(self.piece.blank.member, np.eye(3), np.array([np.column_stack([rim, 0 * rim[:, 0]])])))
        for name, place in zip(EDGES, pen.on_page(np.column_stack([self.edges, np.zeros(4)])), strict=True):
            x, y = place + 2.8 * unit(place - middle)
            pen.write(Words(x, y + 0.36 * TEXT, name, TEXT, MIDDLE))
        pen.write(Words(middle[0], HEIGHT - 8, tr("From the first end"), 0.9 * TEXT, MIDDLE, FAINT))
