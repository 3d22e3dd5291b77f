"""Cards and the legend, laid out as pixels for the 3D view. Lengths are in device pixels, from the top left."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...numerics.arrays import Array
from ...report.colours import shade
from .cards import Card
from .colouring import Legend
from .lettering import Lettering, lettering
from .nodes import DASHED, DOTTED, pack
from .theme import Colour, Theme

PADDING, GAP, INSET = 10, 12, 30
DASHES = {DASHED: (8, 12), DOTTED: (2, 6)}  # the length of one, and their spacing
Piece = tuple[int, int, Array]  # left, top, pixels


class Look(NamedTuple):
    theme: Theme
    text_size: int
    ratio: float

    def letters(self, tone: str = "ink", bold: bool = False) -> Lettering:
        return lettering(getattr(self.theme, tone), self.theme.paper, self.scaled(self.text_size), bold)

    def scaled(self, length: float) -> int:
        return round(length * self.ratio)


def paint_card(content: tuple[Card, Look]) -> Array:
    card, look = content
    plain, bold, faint = look.letters(), look.letters(bold=True), look.letters("faint")
    line, gap = look.scaled(1.5 * look.text_size), look.scaled(GAP)
    rows = [(plain.line(name), bold.number(value), faint.line(remark)) for name, value, remark in card.rows]
    right = gap + sum(max((row[at].shape[1] for row in rows), default=0) for at in (0, 1))
    title, subtitle = bold.line(card.title), faint.line(card.subtitle)
    pieces = [(0, -look.scaled(2), title)]
    for at, (name, value, remark) in enumerate(rows, 1):
        pieces += [(0, at * line, name), (right - value.shape[1], at * line, value), (right + gap, at * line, remark)]
    top = line * (1 + len(rows)) + look.scaled(4)
    for text, tone in card.messages:
        pieces.append((0, top, message := look.letters(tone).paragraph(text)))
        top += len(message) + look.scaled(5)
    width = max(_width(pieces), title.shape[1] + gap + subtitle.shape[1])
    pieces.append((width - subtitle.shape[1], -look.scaled(2), subtitle))
    return _sheet(pieces, width, top - look.scaled(4), look)


def paint_legend(content: tuple[Legend, Look]) -> Array:
    legend, look = content
    plain, faint, inset = look.letters(), look.letters("faint"), look.scaled(INSET)
    line, step, middle = (look.scaled(share * look.text_size) for share in (1.5, 2.1, 0.65))
    headings = [look.letters(bold=True).line(legend.title), *map(faint.line, legend.lines)]
    pieces = [(0, at * line - look.scaled(2), heading) for at, heading in enumerate(headings)]
    top = line * len(headings) + look.scaled(4)
    if legend.ticks:
        pieces.append((look.scaled(2), top + middle, _scale_bar(legend.gradient, len(legend.ticks), step, look)))
        pieces += [(inset, top + at * step, plain.number(text)) for at, text in enumerate(legend.ticks)]
        top += step * (len(legend.ticks) - 1) + line
    for swatch in legend.swatches:
        stroke, y = _stroke(swatch.colour, swatch.pattern, look), top + look.scaled(3)
        pieces += [(0, y + middle - len(stroke) // 2, stroke), (inset, y, plain.line(swatch.text))]
        top += line
    return _sheet(pieces, _width(pieces), top, look)


def _width(pieces: list[Piece]) -> int:
    return max(left + pixels.shape[1] for left, _, pixels in pieces)


def _sheet(pieces: list[Piece], width: int, height: int, look: Look) -> Array:
    padding = look.scaled(PADDING)
    sheet = _blank(width + 2 * padding, height + 2 * padding, look.theme).copy()
    for left, top, pixels in pieces:
        rows, columns = pixels.shape
        stop, start = height + padding - top, padding + left
        sheet[stop - rows : stop, start : start + columns] = pixels
    return sheet


@lru_cache(8)
def _blank(width: int, height: int, theme: Theme) -> Array:
    sheet = np.full((height, width), _words(np.mean([theme.faint, theme.paper], axis=0)))
    sheet[1:-1, 1:-1] = _words(theme.paper)
    return sheet


@lru_cache(8)
def _scale_bar(gradient: tuple[Colour, ...], ticks: int, step: int, look: Look) -> Array:
    bar = np.full((step * (ticks - 1) + 1, look.scaled(23)), _words(look.theme.paper))
    bar[::step] = _words(look.theme.ink)
    bar[:, : look.scaled(18)] = _words(shade(np.array(gradient), np.linspace(0, 1, len(bar))))[:, None]
    return bar


@lru_cache(32)
def _stroke(colour: Colour, pattern: int, look: Look) -> Array:
    dash, spacing = DASHES.get(pattern, (1, 1))
    inked = np.arange(look.scaled(23)) / look.ratio % spacing < dash
    row = np.where(inked, _words(colour), _words(look.theme.paper))
    return np.tile(row, (look.scaled(2 if pattern in DASHES else 5), 1))


def _words(colours: ArrayLike) -> Array:
    """Colours as pixels, red first in memory."""
    return np.asarray(pack(colours), ">u4").view(np.uint32)
