"""A picture from the report in a widget."""

from ..report.paper.sheet import Sheet, Stroke, Words
from .qt import Qt, QtCore, QtGui, QtWidgets

SMALLEST_TEXT = 10  # pixels


class SheetView(QtWidgets.QWidget):
    """It hides while it has none."""

    def __init__(self) -> None:
        super().__init__()
        self.sheet: Sheet | None = None

    def show_sheet(self, sheet: Sheet | None) -> None:
        self.sheet = sheet
        self.setVisible(sheet is not None)
        self.update()

    def paintEvent(self, event: QtCore.QEvent) -> None:
        if self.sheet is None:
            return
        scale, page = min(self.width() / self.sheet.width, self.height() / self.sheet.height), Sheet(0, 0)
        spare = self.width() - scale * self.sheet.width, self.height() - scale * self.sheet.height
        page.place(self.sheet, spare[0] / 2, spare[1] / 2, scale)
        painter = QtGui.QPainter(self)
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.fillRect(self.rect(), QtGui.QColor("white"))
        for item in page.items:
            if isinstance(item, Stroke):
                _stroke(painter, item)
            else:
                _write(painter, item)
        painter.end()


def _stroke(painter: QtGui.QPainter, stroke: Stroke) -> None:
    points = QtGui.QPolygonF([QtCore.QPointF(x, y) for x, y in stroke.points.tolist()])
    style = Qt.DashLine if stroke.is_dashed else Qt.SolidLine
    painter.setPen(QtGui.QPen(QtGui.QColor(stroke.colour or stroke.fill), max(stroke.width, 0.7), style))
    if stroke.fill:
        painter.setBrush(QtGui.QColor(stroke.fill))
        painter.drawPolygon(points)
    else:
        painter.drawPolyline(points)


def _write(painter: QtGui.QPainter, words: Words) -> None:
    font = painter.font()
    font.setPixelSize(max(round(words.size), SMALLEST_TEXT))
    painter.setFont(font)
    painter.setPen(QtGui.QColor(words.colour))
    left = words.x - words.anchor * painter.fontMetrics().horizontalAdvance(words.text)
    painter.drawText(QtCore.QPointF(left, words.y), words.text)
