"""Pictures and text that flow down two columns, over as many sheets as they need."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..paper.blocks import Block
from ..paper.pages import TABLE_TEXT, stacked, strips_of
from ..paper.sheet import RULE, Sheet
from .pen import TEXT

WIDTH, GUTTER = 186.0, 10.0
ENLARGED = 0.94 * TEXT / TABLE_TEXT  # the report's tables, to be as readable as the dimensions


class Cell(NamedTuple):
    """It is drawn only if its sheet is wanted."""

    height: float
    draw: Callable[[], Sheet]
    is_heading: bool = False  # it stays with the next
    heading: Cell | None = None  # of its table, to repeat in a new column


def enlarged(small: Sheet) -> Sheet:
    sheet = Sheet(ENLARGED * small.width, ENLARGED * small.height)
    sheet.place(small, 0, 0, ENLARGED)
    return sheet


def text_cells(blocks: Iterable[Block], width: float = WIDTH) -> list[Cell]:
    cells = list[Cell]()
    for block in blocks:
        headings, rows = (
            [Cell(ENLARGED * strip.height, lambda strip=strip: enlarged(strip)) for strip in strips]  # type: ignore[misc]
            for strips in strips_of(block, width / ENLARGED)
        )
        cells += [each._replace(is_heading=True) for each in headings]
        cells += [each._replace(heading=next(iter(headings), None)) for each in rows]
    return cells


def text_height(blocks: list[Block]) -> float:
    return ENLARGED * stacked(blocks, WIDTH / ENLARGED).height


def picture_cell(above: list[Block], height: float, picture: Callable[[], Sheet], below: list[Block]) -> Cell:
    top, bottom = (enlarged(stacked(blocks, WIDTH / ENLARGED)) for blocks in (above, below))

    def draw() -> Sheet:
        sheet = Sheet(WIDTH, top.height + height + bottom.height + 2)
        for part, level in ((top, 0.0), (picture(), top.height), (bottom, top.height + height)):
            sheet.place(part, 0, level)
        sheet.line([[0, sheet.height - 0.5], [WIDTH, sheet.height - 0.5]], RULE, 0.3)
        return sheet

    return Cell(top.height + height + bottom.height + 2, draw)


def split(cells: list[Cell], height: float) -> tuple[list[Cell], list[Cell]]:
    """Those that fit in a column, at least one; and the rest."""
    count, used = 0, 0.0
    for at, cell in enumerate(cells):
        used += cell.height
        if used > height and count:
            break
        count = count if cell.is_heading else at + 1
    else:
        return cells, []
    heading = cells[count].heading
    return cells[:count], ([heading._replace(is_heading=True)] if heading else []) + cells[count:]


def in_columns(cells: list[Cell], height: float) -> list[list[Cell]]:
    columns = []
    while cells:
        column, cells = split(cells, height)
        columns.append(column)
    return columns


def drawn(columns: list[list[Cell]], width: float, height: float) -> Sheet:
    """A column that is too high for it is made smaller."""
    sheet = Sheet(width, height)
    for at, column in enumerate(columns):
        level, scale = 0.0, min(height / max(sum(cell.height for cell in column), 1), 1)
        for cell in column:
            sheet.place(cell.draw(), at * (WIDTH + GUTTER), level, scale)
            level += scale * cell.height
    return sheet
