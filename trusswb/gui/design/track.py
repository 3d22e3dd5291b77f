"""A slider whose track shows where the truss passes."""

from __future__ import annotations

from math import floor, log10

from ...document.tools.bands import Band
from ...report.paper.blocks import CAUTION, FAILS, PASSES
from ..qt import Qt, QtCore, QtGui, QtWidgets, place_of

COLOURS = {PASSES: "#2fa84f", CAUTION: "#f2b632", FAILS: "#e5534b"}
RADIUS, THICKNESS = 7, 8  # pixels


def round_step(span: float) -> float:
    """1, 2 or 5 times a power of ten, of which 100 to 250 make the span."""
    power = 10.0 ** floor(log10(span / 100))
    return power * max(step for step in (1, 2, 5) if step * power <= span / 100 * 1.000001)


class Track(QtWidgets.QWidget):
    moved = QtCore.Signal(float)
    released = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self.low, self.high, self.step, self.value = 0.0, 1.0, 1.0, 0.0
        self.band: Band | None = None
        self.is_held = False
        self.setFocusPolicy(Qt.StrongFocus)
        self.setMinimumSize(90, 2 * RADIUS + 6)
        self.setSizePolicy(QtWidgets.QSizePolicy.Expanding, QtWidgets.QSizePolicy.Fixed)

    def x_of(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low or 1)
        return float(RADIUS + 1 + min(max(share, 0), 1) * (self.width() - 2 * RADIUS - 2))

    def _move_to(self, value: float) -> None:
        value = float(f"{min(max(round(value / self.step) * self.step, self.low), self.high):.12g}")
        if value != self.value:
            self.value = value
            self.update()
            self.moved.emit(value)

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        """A press on the handle only takes hold of it."""
        self.is_held = True
        if abs(place_of(event).x() - self.x_of(self.value)) > RADIUS:
            self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QtGui.QMouseEvent) -> None:
        if self.is_held:
            share = (place_of(event).x() - RADIUS - 1) / (self.width() - 2 * RADIUS - 2)
            self._move_to(self.low + share * (self.high - self.low))

    def mouseReleaseEvent(self, event: QtGui.QMouseEvent) -> None:
        self.is_held = False
        self.released.emit()

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        steps = {Qt.Key_Left: -1, Qt.Key_Right: 1, Qt.Key_PageDown: -10, Qt.Key_PageUp: 10}.get(event.key())
        if steps is None:
            super().keyPressEvent(event)
            return
        self.is_held = True
        self._move_to(self.value + steps * self.step)

    def keyReleaseEvent(self, event: QtGui.QKeyEvent) -> None:
        if self.is_held and not event.isAutoRepeat():
            self.is_held = False
            self.released.emit()

    def paintEvent(self, event: QtCore.QEvent) -> None:
        painter, ink, middle = QtGui.QPainter(self), self.palette().text().color(), self.height() / 2
        faint = QtGui.QColor(ink)
        faint.setAlpha(45)

        def stretch(low: float, high: float, colour: QtGui.QColor) -> None:
            left, right = round(self.x_of(low)), round(self.x_of(high))
            painter.fillRect(QtCore.QRectF(left, middle - THICKNESS / 2, right - left, THICKNESS), colour)

        stretch(self.low, self.high, faint)
        for low, high, tone in self.band.stretches() if self.band else ():
            if tone:
                stretch(low, high, QtGui.QColor(COLOURS[tone]))
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.setPen(QtGui.QPen(QtGui.QColor("#2f7df0") if self.hasFocus() else QtGui.QColor("#39424e"), 2))
        painter.setBrush(QtGui.QColor("white"))
        painter.drawEllipse(QtCore.QPointF(self.x_of(self.value), middle), RADIUS - 1, RADIUS - 1)
        painter.end()
