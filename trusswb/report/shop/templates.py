"""Templates to wrap round the shaped ends of tubes, at full size, in millimetres."""

from __future__ import annotations

from math import ceil, pi

import numpy as np

from ...design.fabrication.pieces import SENSES, Piece
from ...design.joints.outlines import circle
from ...design.sections.section import RECTANGULAR_TUBE
from ...numerics.arrays import Array, norm
from ...text import tr
from ..paper.sheet import FAINT, INK, LEFT, MIDDLE, Sheet, Words
from ..parts import Parts
from ..tables.cutting import describe_end, marked_pieces
from ..units import METRIC, UnitSystem

PAGE, BORDER, OVERLAP = (297.0, 210.0), 8.0, 15.0
POINTS, TEXT, HEAD, RULER = 360, 3.0, 34.0, 100
BAND = 10.0  # from the shortest point of the cut to the ring, at the least
CUT, WASTE = "#c2101b", "#eef1f4"


def unrolled(piece: Piece, side: int) -> Array:
    """(points, 2): round the tube as seen from outside, and from the tip of the piece to the cut."""
    rim = _skin(piece) * [1, SENSES[side]]
    girth = np.append(0, norm(np.diff(rim, axis=0)).cumsum())
    return np.column_stack([girth, SENSES[side] * (piece.edge(side, rim) - piece.extent[side])])


def _skin(piece: Piece) -> Array:
    """Points all round, anticlockwise from the middle of a side and back to it. Paper follows round corners."""
    outline = piece.blank.outline
    if outline.is_round:
        return circle(outline.half[0], POINTS)[np.arange(POINTS + 1) % POINTS]
    radius = piece.blank.member.section.corner_radii()[0]
    (x, y), arc = np.array(outline.half) - radius, radius * np.exp(0.5j * pi * np.linspace(0, 1, POINTS // 24))
    steps = np.linspace(0, 1, POINTS // 12, endpoint=False)
    quarter = np.concatenate([x + radius + 1j * y * steps, complex(x, y) + arc, x * steps[::-1] + 1j * (y + radius)])
    half = np.append(quarter, -quarter[-2::-1].conjugate())
    whole = np.append(half, -half[1:])
    return np.column_stack([whole.real, whole.imag])


def ring_from_tip(piece: Piece, side: int) -> float:
    return 10.0 * ceil((np.ptp(piece.ends[side].setback) + BAND) / 10) if is_shaped(piece, side) else 0.0


def is_shaped(piece: Piece, side: int) -> bool:
    is_wrapped = piece.blank.outline.is_round or piece.blank.member.section.shape == RECTANGULAR_TUBE
    return is_wrapped and float(np.ptp(piece.ends[side].setback)) > 0.05


def templates(parts: Parts, units: UnitSystem) -> list[Sheet]:
    """One for each end of each mark that is round or a tube, and not cut square."""
    marked = [(mark, own[0], len(own)) for mark, own in marked_pieces(parts.kit).items()]
    return [_template(parts, *each, side, units) for each in marked for side in (0, 1) if is_shaped(each[1], side)]


def _template(parts: Parts, mark: str, piece: Piece, count: int, side: int, units: UnitSystem) -> Sheet:
    """The tube goes on up the page, and what lies below the red line is waste."""
    curve, ring, other = unrolled(piece, side), ring_from_tip(piece, side), ring_from_tip(piece, 1 - side)
    girth, tip = curve[-1, 0], HEAD + ring
    sheet = Sheet(max(girth, 150.0) + 1, tip + 18)
    cut = curve * [1, -1] + [0, tip]
    sheet.shape(np.vstack([cut, [[girth, tip + 3], [0, tip + 3]]]), WASTE, "", 0)
    for quarter in range(5):
        x = girth * quarter / 4
        sheet.line([[x, HEAD - 6], [x, tip + 3]], INK if quarter % 4 == 0 else FAINT, 0.2, bool(quarter % 4))
    sheet.line([[0, HEAD], [girth, HEAD]], INK, 0.3)
    sheet.line(cut, CUT, 0.35)
    apart, end = _length(piece.length - ring - other, units), tr("Second end") if side else tr("First end")
    section, cut_as = parts.bar_sets[piece.blank.index].section, describe_end(piece, side, units)
    lines = [
        f"{count} × {section}, {_length(piece.length, units)}. {cut_as}",
        (
            tr("From this ring to that of the other end: {length}.")
            if other
            else tr("From this ring to the other end: {length}.")
        ).format(length=apart),
        tr("Wrap it print side out. Both ends have their edges on one line along the tube."),
    ]
    if not piece.blank.outline.is_round:
        width = _length(2 * piece.blank.outline.half[1], units)
        lines.append(tr("Its edges meet in the middle of a side of {length}.").format(length=width))
    sheet.write(Words(2, 6, f"{mark}  {end}", 1.6 * TEXT, LEFT, INK, True))
    for at, line in enumerate(lines):
        sheet.write(Words(2, 11 + 4.2 * at, line, TEXT))
    sheet.write(Words(2, HEAD - 1.2, tr("Ring"), TEXT, LEFT, FAINT))
    _ruler(sheet, tip + 10)
    return sheet


def _length(value: float, units: UnitSystem) -> str:
    scale = (units if units.units["length"][0][0] == "in" else METRIC).scale("length", 1.0)
    return scale._replace(decimals=2 if scale.symbol == "in" else 1).text(value)


def _ruler(sheet: Sheet, level: float) -> None:
    sheet.line([[2, level], [2 + RULER, level]], INK, 0.2)
    for step in range(0, RULER + 1, 10):
        sheet.line([[2 + step, level], [2 + step, level - (3 if step % 50 == 0 else 1.5)]], INK, 0.2)
    words = tr("This must measure {length} mm. Print at 100%.").format(length=RULER)
    sheet.write(Words(2 + RULER / 2, level + 4, words, TEXT, MIDDLE))


def on_one_sheet(sheets: list[Sheet]) -> Sheet:
    whole = Sheet(max(each.width for each in sheets) + 2 * BORDER, BORDER)
    for sheet in sheets:
        whole.place(sheet, BORDER, whole.height)
        whole.height += sheet.height + BORDER
    return whole


def on_pages(sheets: list[Sheet]) -> list[Sheet]:
    """A template too large for a page goes on several. They overlap, with crosses to lay on each other."""
    pages, room, top = list[Sheet](), np.array(PAGE) - 2 * BORDER, np.inf
    for sheet in sheets:
        across, down = np.maximum(
            np.ceil((np.array([sheet.width, sheet.height]) - OVERLAP) / (room - OVERLAP)), 1
        ).astype(int)
        if across * down == 1:
            if top + sheet.height > PAGE[1] - BORDER:
                pages, top = [*pages, Sheet(*PAGE)], BORDER
            pages[-1].place(sheet, BORDER, top)
            top += sheet.height + 4
            continue
        step, top = room - OVERLAP, np.inf
        for column, row in np.ndindex(across + 1, down + 1):
            x, y = np.array([column, row]) * step + OVERLAP / 2
            sheet.line([[x - 4, y], [x + 4, y]], FAINT, 0.15)
            sheet.line([[x, y - 4], [x, y + 4]], FAINT, 0.15)
        title = next(item.text for item in sheet.items if isinstance(item, Words))
        for number, (row, column) in enumerate(np.ndindex(down, across), 1):
            pages.append(page := Sheet(*PAGE))
            page.place(sheet, *(BORDER - np.array([column, row]) * step))
            page.write(Words(PAGE[0] / 2, BORDER - 1, f"{title}  {number} / {across * down}", TEXT, MIDDLE, FAINT))
    return pages
