"""Text as pixels: one RGBA word for each, in rows from the bottom up, as Coin wants them.

Numbers change with every edit, so they are put together from digits that are painted once.
"""

import re
from functools import lru_cache
from typing import Any

import numpy as np

from ...numerics.arrays import Array
from ..qt import Qt, QtCore, QtGui, colour
from .theme import Colour

PARTS = re.compile(r"[-\d.,]|[^-\d.,]+")
WIDEST_TEXT = 28  # letter heights


class Lettering:
    """One ink on one paper. The size is in device pixels."""

    def __init__(self, ink: Colour, paper: Colour, size: int, bold: bool = False) -> None:
        self.ink, self.paper, self.size, self.height = ink, paper, size, round(size * 4 / 3)
        self.font = QtGui.QFont()
        self.font.setPixelSize(size)
        self.font.setBold(bold)
        self.metrics = QtGui.QFontMetrics(self.font)
        self.line, self.paragraph = lru_cache(512)(self._line), lru_cache(64)(self._paragraph)
        self.number = lru_cache(1024)(self._number)

    def _number(self, text: str) -> Array:
        return np.concatenate(list(map(self.line, PARTS.findall(text) or [""])), axis=1)

    def _line(self, text: str) -> Array:
        text = self.metrics.elidedText(text, Qt.ElideRight, WIDEST_TEXT * self.size)
        return self._paint(max(self.metrics.horizontalAdvance(text), 1), self.height, 0, self.size, text)

    def elided(self, text: str, widest: int) -> Array:
        return self.line(self.metrics.elidedText(text, Qt.ElideRight, widest))

    def _paragraph(self, text: str, widest: int) -> Array:
        wrap = int(Qt.TextWordWrap)
        box = self.metrics.boundingRect(0, 0, widest, 0, wrap, text)
        width, height = max(min(box.width() + 2, widest), 1), max(box.height(), 1)
        return self._paint(width, height, QtCore.QRect(0, 0, widest, height), wrap, text)

    def _paint(self, width: int, height: int, *what: Any) -> Array:
        image = QtGui.QImage(width, height, QtGui.QImage.Format_RGBA8888)
        image.fill(colour(self.paper))
        painter = QtGui.QPainter(image)
        painter.setFont(self.font)
        painter.setPen(colour(self.ink))
        painter.drawText(*what)
        painter.end()
        return np.frombuffer(bytes(image.constBits()), np.uint32).reshape(height, width)[::-1].copy()


lettering = lru_cache(64)(Lettering)
