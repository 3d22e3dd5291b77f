"""Small line charts side by side, sharing one horizontal axis."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ...report.units import Scale
from ..qt import Qt, QtCore, QtGui, QtWidgets, place_of

LINE, ALARM = QtGui.QColor("#2f7df0"), QtGui.QColor("#e5392f")
DAY, NIGHT = QtGui.QColor("#ffffff"), QtGui.QColor("#1e232b")


class Plot(NamedTuple):
    title: str
    scale: Scale
    curves: Array  # (curves, points); NaN leaves a hole
    limit: float = np.nan
    shows_zero: bool = True


class Chart(QtWidgets.QWidget):
    picked = QtCore.Signal(int)

    def __init__(self, stacked: bool = False) -> None:
        super().__init__()
        self.stacked, self.plots, self.x = stacked, list[Plot](), np.zeros(0)
        self.end_labels, self.hint, self.failed, self.current = ("", ""), "", np.zeros(0, bool), -1
        self.setMinimumSize(200, 330 if stacked else 80)

    def show_plots(self, x: Array, end_labels: tuple[str, str], plots: list[Plot], failed: Array | None = None) -> None:
        """`failed` marks points that have no result; giving it also draws every point."""
        self.x, self.end_labels, self.plots = x, end_labels, plots
        self.failed = np.zeros(0, bool) if failed is None else failed
        self.update()

    def clear(self, hint: str = "") -> None:
        self.plots, self.hint = [], hint
        self.update()

    def _frames(self) -> list[QtCore.QRectF]:
        count, line = len(self.plots), self.fontMetrics().height()
        width, height = (self.width(), self.height() / count) if self.stacked else (self.width() / count, self.height())
        inset = self.fontMetrics().horizontalAdvance("-000.00") + 6
        corners = [(0, at * height) if self.stacked else (at * width, 0) for at in range(count)]
        return [QtCore.QRectF(x + inset, y + line + 12, width - inset - 12, height - 2 * line - 18) for x, y in corners]

    def _across(self, frame: QtCore.QRectF) -> Array:
        return frame.left() + frame.width() * (self.x - self.x.min()) / (np.ptp(self.x) or 1)

    def mousePressEvent(self, event: QtCore.QEvent) -> None:
        if self.plots:
            self.picked.emit(int(np.abs(self._across(self._frames()[0]) - place_of(event).x()).argmin()))

    def paintEvent(self, event: QtCore.QEvent) -> None:
        painter = QtGui.QPainter(self)
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        # A style sheet sets the colour of text but leaves the palette's base white.
        painter.fillRect(self.rect(), NIGHT if self.palette().text().color().lightness() > 128 else DAY)
        painter.setPen(self.palette().text().color())
        if not self.plots:
            painter.drawText(self.rect(), int(Qt.AlignCenter) | int(Qt.TextWordWrap), self.hint)
        for plot, frame in zip(self.plots, self._frames() if self.plots else [], strict=True):
            self._paint_plot(painter, plot, frame)
        painter.end()

    def _paint_plot(self, painter: QtGui.QPainter, plot: Plot, frame: QtCore.QRectF) -> None:
        ink, line = self.palette().text().color(), self.fontMetrics().height()
        known = np.append(plot.curves[np.isfinite(plot.curves)], [0, np.nan_to_num(plot.limit)])
        known = known if plot.shows_zero or len(known) == 2 else known[:-2]
        low, high, across = known.min(), known.max(), self._across(frame)

        def height(value: float) -> float:
            share = (value - low) / (high - low) if high > low else 0.5
            return float(frame.bottom() - frame.height() * (0.06 + 0.88 * share))

        def write(x: float, y: float, text: str, right: bool = False) -> None:
            painter.drawText(QtCore.QPointF(x - right * self.fontMetrics().horizontalAdvance(text), y), text)

        def rule(value: float, pen: QtGui.QPen | QtGui.QColor) -> None:
            painter.setPen(pen)
            painter.drawLine(QtCore.QPointF(frame.left(), height(value)), QtCore.QPointF(frame.right(), height(value)))

        painter.setPen(ink)
        write(frame.left() - 30, frame.top() - 12, plot.title + f" [{plot.scale.symbol}]" * bool(plot.scale.symbol))
        for value in {low, high}:
            write(frame.left() - 5, height(value) + line / 4, plot.scale.number(value), right=True)
        excess = max(self.fontMetrics().horizontalAdvance("   ".join(self.end_labels)) - frame.width(), 0)
        write(frame.left() - excess, frame.bottom() + line + 2, self.end_labels[0])
        write(frame.right(), frame.bottom() + line + 2, self.end_labels[1], right=True)
        faint = QtGui.QColor(ink)
        faint.setAlpha(70)
        rule(max(low, 0), faint)
        painter.drawRect(frame)
        if plot.limit > 0:
            rule(plot.limit, QtGui.QPen(ALARM, 1, Qt.DashLine))
        painter.setPen(QtGui.QPen(LINE, 2))
        for curve in plot.curves:
            points = [
                QtCore.QPointF(x, height(value)) if np.isfinite(value) else None
                for x, value in zip(across.tolist(), curve, strict=True)
            ]
            for start, end in zip(points, points[1:], strict=False):
                if start is not None and end is not None:
                    painter.drawLine(start, end)
            for at, point in enumerate(points if len(self.failed) else []):
                if point is not None:
                    painter.drawEllipse(point, *[5 if at == self.current else 2] * 2)
        painter.setPen(QtGui.QPen(ALARM, 2))
        for x in across[np.flatnonzero(self.failed)].tolist():
            for rise in (-4, 4):
                painter.drawLine(
                    QtCore.QPointF(x - 4, frame.bottom() - rise), QtCore.QPointF(x + 4, frame.bottom() + rise)
                )
