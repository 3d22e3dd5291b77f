"""Cards and the legend, laid out as pixels for the 3D view. Lengths are in device pixels, from the top left."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...numerics.arrays import Array
from ...report.colours import shade
from .cards import Card, Link
from .colouring import Legend, Swatch
from .free_bodies import paint_picture
from .lettering import Lettering, lettering
from .nodes import DASHED, DOTTED, pack
from .summary import WIDTH
from .theme import Colour, Theme

PADDING, GAP, INSET = 9, 10, 28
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


class Target(NamedTuple):
    """Where on a card a click follows a link. In pixels of the window, from the card's top left."""

    left: float
    top: float
    right: float
    bottom: float
    link: Link


class _CardLayout:
    def __init__(self, card: Card, look: Look) -> None:
        self.card, self.look, self.pieces, self.targets = card, look, list[Piece](), list[Target]()
        self.line, self.gap, self.top = look.scaled(1.5 * look.text_size), look.scaled(GAP), -look.scaled(2)
        self.cells = [[self._cell(*each) for each in zip(row.cells, card.styles, strict=True)] for row in card.rows]
        self.columns = [max(cell.shape[1] for cell in column) for column in zip(*self.cells, strict=True)]
        of_rows, usual = (
            sum(self.columns) + self.gap * (len(self.columns) - 1),
            look.scaled(card.width * look.text_size),
        )
        is_wide = card.verdict or card.footer or card.equations or not card.rows
        self.width = max(of_rows, usual if is_wide else usual * 3 // 4)
        self._heading()
        if card.verdict:
            self._verdict(*card.verdict)
        for part in (self._rows, self._messages) if card.close or not card.footer else (self._messages, self._rows):
            part()
        self._free_body()
        self._links(card.footer)

    def _cell(self, text: str, style: str) -> Array:
        letters = self.look.letters({"f": "faint", "k": "link"}.get(style.lower(), "ink"), style.isupper())
        return letters.number(text) if style in "RrF" else letters.line(text)

    def _aim(self, left: int, width: int, link: Link | None) -> None:
        if link:
            edges = np.array([left, self.top, left + width, self.top + self.line]) / self.look.ratio + PADDING
            self.targets.append(Target._make([*edges.tolist(), link]))

    def _heading(self) -> None:
        look, card, right = self.look, self.card, self.width
        if card.close:
            cross = look.letters("faint", True).line("✕")
            right -= cross.shape[1] + self.gap
            self.pieces.append((right + self.gap, self.top, cross))
            self._aim(right + self.gap // 2, cross.shape[1] + self.gap, card.close)
        title = look.letters(bold=True).elided(card.title, right * 2 // 3 if card.subtitle else right)
        subtitle = look.letters("faint").elided(card.subtitle, right - title.shape[1] - self.gap)
        self.pieces += [(0, self.top, title), (right - subtitle.shape[1], self.top, subtitle)]
        self.top += self.line + look.scaled(2)

    def _verdict(self, word: str, rule: str, tone: str) -> None:
        look, colour, inset = self.look, getattr(self.look.theme, tone), self.look.scaled(7)
        said = lettering(look.theme.paper, colour, look.scaled(1.17 * look.text_size), True).line(word)
        named = lettering(look.theme.paper, colour, look.scaled(look.text_size))
        code, height = named.elided(rule, self.width - said.shape[1] - 3 * inset), len(said) + inset
        self.pieces += [
            (0, self.top, np.full((height, self.width), _words(colour))),
            (inset, self.top + inset // 2, said),
            (self.width - inset - code.shape[1], self.top + (height - len(code)) // 2, code),
        ]
        self.top += height + look.scaled(5)

    def _rows(self) -> None:
        spare = self.width - sum(self.columns) - self.gap * (len(self.columns) - 1)
        for row, cells in zip(self.card.rows, self.cells, strict=True):
            left = 0
            for at, (cell, width, style) in enumerate(zip(cells, self.columns, self.card.styles, strict=True)):
                self.pieces.append((left + (width - cell.shape[1]) * (style in "RrF"), self.top, cell))
                left += width + self.gap + spare * (at == 0)
            self._aim(0, self.width, row.link)
            self.top += self.line
        self.top += self.look.scaled(2) * bool(self.cells)

    def _messages(self) -> None:
        for text, tone, links in self.card.messages:
            self.pieces.append((0, self.top, paragraph := self.look.letters(tone).paragraph(text, self.width)))
            self.top += len(paragraph) + self.look.scaled(2)
            self._links(links)

    def _free_body(self) -> None:
        look, card = self.look, self.card
        parts = (
            [paint_picture(card.picture, look.theme, look.scaled(look.text_size), self.width)] if card.picture else []
        )
        for pixels in parts + [look.letters().paragraph(each, self.width) for each in card.equations]:
            self.pieces.append((0, self.top, pixels))
            self.top += len(pixels) + look.scaled(3)

    def _links(self, links: tuple[tuple[str, Link], ...]) -> None:
        left = 0
        for text, link in links:
            pixels = self.look.letters("link").elided(f"▸ {text}", self.width)
            if left + pixels.shape[1] > self.width:
                left, self.top = 0, self.top + self.line
            self.pieces.append((left, self.top, pixels))
            self._aim(left, pixels.shape[1], link)
            left += pixels.shape[1] + self.gap
        self.top += (self.line + self.look.scaled(3)) * bool(links)


@lru_cache(32)
def _laid_out(card: Card, look: Look) -> _CardLayout:
    return _CardLayout(card, look)


def paint_card(content: tuple[Card, Look]) -> Array:
    layout = _laid_out(*content)
    return _sheet(layout.pieces, layout.width, layout.top - layout.look.scaled(4), layout.look)


def targets_of(content: tuple[Card, Look]) -> list[Target]:
    return _laid_out(*content).targets


@lru_cache(8)
def paint_legend(content: tuple[Legend, Look]) -> Array:
    legend, look = content
    plain, faint, gap = look.letters(), look.letters("faint"), look.scaled(GAP)
    line, width, top = look.scaled(1.4 * look.text_size), look.scaled(WIDTH * look.text_size), -look.scaled(2)
    title = look.letters(bold=True).line(legend.title)
    pieces = [(0, top, title)]
    for at, text in enumerate(legend.lines):
        pixels = faint.elided(text, width - (title.shape[1] + gap) * (at == 0))
        pieces.append((width - pixels.shape[1], top + at * line, pixels))
    top += line * max(len(legend.lines), 1) + look.scaled(2)
    if legend.ticks:
        pieces.append((0, top, bar := _scale_bar(legend.gradient, legend.ends, width, look)))
        top += len(bar) + look.scaled(1)
        for share, text in zip(np.linspace(0, 1, len(legend.ticks)), legend.ticks, strict=True):
            pieces.append((round(share * (width - (number := plain.number(text)).shape[1])), top, number))
        top += line
    left, inset = 0, look.scaled(INSET)
    for swatch in legend.swatches:
        stroke, words = _stroke(swatch, look), plain.elided(swatch.text, width - inset)
        if left + inset + words.shape[1] > width:
            left, top = 0, top + line
        pieces += [(left, top + (len(words) - len(stroke)) // 2, stroke), (left + inset, top, words)]
        left += inset + words.shape[1] + gap
    return _sheet(pieces, width, top + line * bool(legend.swatches) - look.scaled(4), look)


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
def _scale_bar(gradient: tuple[Colour, ...], ends: tuple[str, str], width: int, look: Look) -> Array:
    """With the words for its ends written on it."""
    shades, size = shade(np.array(gradient), np.linspace(0, 1, width)), look.scaled(0.92 * look.text_size)
    words = [lettering((1, 1, 1), (0, 0, 0), size).line(text) for text in ends]
    cover, inset = np.zeros((len(words[0]), width, 1)), look.scaled(4)
    for pixels, left in zip(words, (inset, width - inset - words[1].shape[1]), strict=True):
        cover[:, left : left + pixels.shape[1], 0] = pixels.view(np.uint8)[:, 1::4] / 255
    ink = np.where(shades @ [0.3, 0.59, 0.11] > 0.72, 0.1, 1)[:, None]
    return _words(shades + cover * (ink - shades))


@lru_cache(32)
def _stroke(swatch: Swatch, look: Look) -> Array:
    dash, spacing = DASHES.get(swatch.pattern, (1, 1))
    inked = np.arange(look.scaled(23)) / look.ratio % spacing < dash
    row = np.where(inked, _words(swatch.colour), _words(swatch.between or look.theme.paper))
    return np.tile(row, (look.scaled(2 if swatch.pattern in DASHES and not swatch.between else 5), 1))


def _words(colours: ArrayLike) -> Array:
    """Colours as pixels, red first in memory."""
    return np.asarray(pack(colours), ">u4").view(np.uint32)
