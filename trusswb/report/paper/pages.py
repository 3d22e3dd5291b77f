"""Blocks laid out on pages, in millimetres."""

from collections.abc import Sequence

import numpy as np

from ...numerics.arrays import Array
from .blocks import TONES, Block, Figure, Grid, Text
from .sheet import FAINT, INK, LEFT, RIGHT, RULE, Sheet, Words, text_width, wrapped

A4, MARGIN = (210.0, 297.0), 15.0
SIZES = {"h1": 6.5, "h2": 4.6, "h3": 3.4, "p": 3.0, "li": 3.0, "small": 2.5}
TABLE_TEXT, LEADING, CELL_PADDING = 2.4, 1.4, 1.2


def paginate(blocks: list[Block], footer: str) -> list[Sheet]:
    """A heading stays with what follows it, and a table has its headings on each of its pages."""
    width, bottom = A4[0] - 2 * MARGIN, A4[1] - MARGIN - 5
    pages, top, waiting = [Sheet(*A4)], MARGIN, list[Sheet]()
    for block in blocks:
        heading, strips = strips_of(block, width)
        waiting += heading
        for strip in strips:
            if top + sum(each.height for each in (*waiting, strip)) > bottom and top > MARGIN:
                pages, top, waiting = [*pages, Sheet(*A4)], MARGIN, waiting or heading
            for each in (*waiting, strip):
                pages[-1].place(each, MARGIN, top)
                top += each.height
            waiting = []
    for number, page in enumerate(pages, 1):
        page.write(Words(MARGIN, A4[1] - 10, footer[:100], TABLE_TEXT, LEFT, FAINT))
        page.write(Words(A4[0] - MARGIN, A4[1] - 10, f"{number} / {len(pages)}", TABLE_TEXT, RIGHT, FAINT))
    return pages


def stacked(blocks: list[Block], width: float) -> Sheet:
    """On one sheet that is as high as they need."""
    sheet = Sheet(width, 0)
    for strip in (strip for block in blocks for part in strips_of(block, width) for strip in part):
        sheet.place(strip, 0, sheet.height)
        sheet.height += strip.height
    return sheet


def strips_of(block: Block, width: float) -> tuple[list[Sheet], list[Sheet]]:
    """What must stay with the next strip, and the strips between which a page may end."""
    if isinstance(block, Text):
        return ([_text(block, width)], []) if block.tag[0] == "h" else ([], [_text(block, width)])
    if isinstance(block, Figure):
        scale = min(block.share * width / block.sheet.width, 110 / block.sheet.height)
        strip = Sheet(width, scale * block.sheet.height + 2)
        strip.place(block.sheet, (width - scale * block.sheet.width) / 2, 1, scale)
        return [], [strip]
    widths, size = _column_widths(block, width)
    rows = [_row(block, row, widths, size, False) for row in block.rows]
    rows += [_row(block, row, widths, size, True) for row in block.totals]
    for last in rows[-1:]:
        last.height += 2
    return [_row(block, block.headings, widths, size, True)] if block.headings and rows else [], rows


def _text(text: Text, width: float) -> Sheet:
    size, tone = SIZES[text.tag], TONES.get(text.style)
    is_bold, inset = text.tag[0] == "h" or bool(tone), 4.0 if tone or text.tag == "li" else 0.0
    above = {"h2": 6.0, "h3": 3.5}.get(text.tag, 2.0 if tone else 0.5)
    lines = wrapped(text.text, width - 2 * inset, size, is_bold)
    strip = Sheet(width, above + LEADING * size * len(lines) + (3.5 if tone or text.tag in ("h1", "h2") else 1))
    if tone:
        strip.box(0, 0.5, width, strip.height - 2, tone[1])
        strip.box(0, 0.5, 1.3, strip.height - 2, tone[0])
    elif text.tag == "li":
        strip.disc((1.5, above + 0.65 * size), 0.45, INK, "", 0)
    elif text.tag == "h2":
        strip.line([[0, strip.height - 2.5], [width, strip.height - 2.5]], INK, 0.4)
    colour = FAINT if text.style == "faint" else INK
    for at, line in enumerate(lines):
        strip.write(Words(inset, above + size * (1 + LEADING * at), line, size, LEFT, colour, is_bold))
    return strip


def _column_widths(grid: Grid, width: float) -> tuple[Array, float]:
    """Words wrap and numbers do not. The text of a table that is still too wide gets smaller."""
    cells = [(row, False) for row in grid.rows] + [(row, True) for row in grid.totals]
    headings = grid.headings or [""] * max((len(row) for row, _ in cells), default=1)
    wanted = np.array(
        [max((text_width(word, TABLE_TEXT, True) for word in each.split()), default=0) for each in headings]
    )
    least = wanted.copy()
    for row, is_bold in cells:
        for at, cell in enumerate(row):
            wanted[at] = max(wanted[at], text_width(cell, TABLE_TEXT, is_bold))
            least[at] = max(least[at], min(wanted[at], 24) if at in grid.worded else wanted[at])
    room = width - 2 * CELL_PADDING * len(wanted)
    if least.sum() > room:
        return least * room / least.sum() + 2 * CELL_PADDING, TABLE_TEXT * room / least.sum()
    if wanted.sum() > room:
        wanted = least + (wanted - least) * (room - least.sum()) / (wanted - least).sum()
    spare = (room - wanted.sum()) / len(wanted) * (grid.style != "matrix")
    return wanted + spare + 2 * CELL_PADDING, TABLE_TEXT


def _row(grid: Grid, cells: Sequence[str], widths: Array, size: float, is_bold: bool) -> Sheet:
    lines = [wrapped(cell, room - 2 * CELL_PADDING, size, is_bold) for cell, room in zip(cells, widths, strict=True)]
    is_ruled, edges = grid.style == "titles", np.concatenate([[0], widths.cumsum()]).tolist()
    above = 1.4 if is_ruled else 0.5
    strip = Sheet(edges[-1], LEADING * size * max(map(len, lines)) + 2 * above)
    for at, texts in enumerate(lines):
        x, anchor = (edges[at] + CELL_PADDING, LEFT) if at in grid.worded else (edges[at + 1] - CELL_PADDING, RIGHT)
        if is_ruled:
            strip.box(edges[at], 0, widths[at], strip.height, "#ffffff", INK, 0.2)
        colour = FAINT if is_ruled and at % 2 == 0 else INK
        for line, text in enumerate(texts):
            strip.write(Words(x, above + size * (1 + LEADING * line), text, size, anchor, colour, is_bold))
    if not is_ruled:
        strip.line([[0, strip.height], [edges[-1], strip.height]], INK if is_bold else RULE, 0.15)
    return strip
