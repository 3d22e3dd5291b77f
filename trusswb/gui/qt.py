"""Qt, as FreeCAD 0.20 to 1.1 offer it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # 0.20 keeps the widgets in QtGui
    QtWidgets = QtGui

Qt = QtCore.Qt
ADDON = Path(__file__).resolve().parents[2]
__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets"]


def icon_path(name: str) -> str:
    return str(ADDON / "icons" / f"Truss_{name}.svg")


def place_of(event: QtGui.QMouseEvent) -> QtCore.QPointF:
    return event.position() if hasattr(event, "position") else event.localPos()  # Qt 6, Qt 5


def decimal_point() -> str:
    return str(QtCore.QLocale().decimalPoint())


def message_box(text: str, icon: QtWidgets.QMessageBox.Icon) -> QtWidgets.QMessageBox:
    box = QtWidgets.QMessageBox(icon, "Truss", text, parent=FreeCADGui.getMainWindow())
    box.setTextFormat(Qt.PlainText)
    box.setAttribute(Qt.WA_DeleteOnClose)
    return box


def tell(text: str) -> None:
    """A message that waits for the user without stopping FreeCAD."""
    message_box(text, QtWidgets.QMessageBox.Information).open()


def plain_label(text: str = "", wrap: bool = True) -> QtWidgets.QLabel:
    """A label that never takes a user's text for markup."""
    label = QtWidgets.QLabel(text)
    label.setTextFormat(Qt.PlainText)
    label.setWordWrap(wrap)
    return label


def row(*widgets: QtWidgets.QWidget) -> QtWidgets.QWidget:
    holder = QtWidgets.QWidget()
    layout = QtWidgets.QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget)
    return holder


def button(text: str, action: Callable[[], object]) -> QtWidgets.QPushButton:
    made = QtWidgets.QPushButton(text)
    made.setAutoDefault(False)
    made.clicked.connect(lambda *_: action())
    return made


def colour(parts: Iterable[float], alpha: float = 1.0) -> QtGui.QColor:
    return QtGui.QColor.fromRgbF(*map(float, parts), alpha)


def close_panel(document: FreeCAD.Document) -> None:
    try:
        FreeCADGui.Control.closeDialog(FreeCADGui.getDocument(document.Name))
    except (TypeError, NameError, ReferenceError):  # up to 1.1 there is one panel for all documents
        if FreeCADGui.Control.activeDialog():
            FreeCADGui.Control.closeDialog()


def run_dialog(dialog: QtWidgets.QDialog) -> bool:
    """Whether the user accepted it."""
    return bool(dialog.exec() if hasattr(dialog, "exec") else dialog.exec_())  # Qt 6, Qt 5


def tool_button(text: str, tip: str) -> QtWidgets.QToolButton:
    made = QtWidgets.QToolButton()
    made.setText(text)
    made.setToolTip(tip)
    made.setAutoRaise(True)
    return made
