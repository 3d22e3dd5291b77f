"""Each different plate, with the places of its corners and holes."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...design.fabrication.kit import Kit
from ...design.joints.plates import Plate
from ...numerics.arrays import Array
from ...text import listed, tr
from ..paper.blocks import Block, element, grid
from ..paper.sheet import FAINT, INK, MIDDLE, WHITE, Sheet, Words
from ..units import UnitSystem
from .cells import WIDTH, Cell, picture_cell
from .pen import AXIS, PLATE, TEXT, THIN, Pen, measured, scale_for

ROOM, BORDER = np.array([130.0, 44.0]), 20.0
MOST_COLUMNS = 10


def plate_cells(kit: Kit, units: UnitSystem) -> list[Cell]:
    cells = []
    for mark in dict.fromkeys(mark for mark, _, _ in kit.plates):
        own = [(joint, plate) for each, joint, plate in kit.plates if each == mark]
        plate, joints = own[0][1], [f"J{joint + 1}" for joint in dict(own)]
        title = tr("{mark}: {count} × plate {thickness} thick, fy = {strength}").format(
            mark=mark,
            count=len(own),
            thickness=measured(plate.thickness, units),
            strength=units.brief("stress", plate.yield_strength),
        )
        above = element("h3", title) + element("small", tr("At {joints}.").format(joints=listed(joints, 24)), "faint")
        corners, holes, centre = plate.laid_flat()
        named = {str(number): each for number, each in enumerate(corners, 1)} | {tr("Joint"): centre}
        below = _places(tr("Corner"), named, units)
        drilled = tr("Hole Ø{diameter}").format(diameter=measured(plate.hole_diameter, units))
        below += _places(drilled, {str(number): each for number, each in enumerate(holes, 1)}, units)
        picture = partial(_picture, plate, units)
        cells.append(picture_cell(above, _scale_and_height(plate)[1], picture, below))
    return cells


def _places(title: str, points: dict[str, Array], units: UnitSystem) -> list[Block]:
    blocks, names = list[Block](), list(points)
    for own in (names[first : first + MOST_COLUMNS] for first in range(0, len(names), MOST_COLUMNS)):
        ways = enumerate((tr("From the left"), tr("From below")))
        rows = [[way, *(measured(points[name][at], units) for name in own)] for at, way in ways]
        blocks += grid([title, *own], rows, [0])
    return blocks


def _scale_and_height(plate: Plate) -> tuple[float, float]:
    corners, _, centre = plate.laid_flat()
    size = np.ptp(np.vstack([corners, centre]), axis=0)
    scale = max(scale_for(size, ROOM), min(scale_for(size, ROOM / 2), 2.5))
    return scale, size[1] / scale + BORDER


def _picture(plate: Plate, units: UnitSystem) -> Sheet:
    corners, holes, centre = plate.laid_flat()
    scale, height = _scale_and_height(plate)
    pen = Pen(WIDTH, height, np.diag([1.0, -1.0]), scale, units)
    pen.centre_on(np.vstack([corners, centre]), (0, -3))
    outline, (left, top), (right, bottom) = pen.on_page(corners), *np.sort(pen.on_page(corners), axis=0)[[0, -1]]
    pen.shape(outline, PLATE, INK, 0.25)
    for hole in pen.on_page(holes):
        pen.disc(hole, plate.hole_diameter / 2 / scale, WHITE, INK, 0.2)
    for arm in 2.5 * np.eye(2):
        pen.line(pen.on_page(centre) + [-arm, arm], AXIS, THIN)
    below = max(pen.on_page(centre)[1] - bottom, 0) + 10
    pen.dimension(np.array([left, bottom]), np.array([right, bottom]), np.array([0, below]))
    pen.dimension(np.array([right, bottom]), np.array([right, top]), np.array([12.0, 0]))
    for start, end in zip(outline, np.roll(outline, 1, axis=0), strict=True):
        pen.occupy(start, end)
    for number, corner in enumerate(outline, 1):
        pen.label(corner, str(number), corner - outline.mean(axis=0), FAINT)
    pen.write(Words(WIDTH - 8, height - 3, f"1 : {scale:g}", TEXT, MIDDLE))
    return pen
