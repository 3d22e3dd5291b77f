"""Input widgets bound to one property each."""

from __future__ import annotations

from collections.abc import Callable

import FreeCAD
import FreeCADGui

from ...document.host import units
from ...document.host.types import DocumentObject, Value
from ...text import tr
from ..qt import QtCore, QtWidgets, row

Changed = Callable[[], None]


def quantity_box(unit: FreeCAD.Units.Unit | None = None) -> QtWidgets.QWidget:
    """FreeCAD's own field, which reads units."""
    box = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
    box.setProperty("minimum", -1e30)
    box.setProperty("maximum", 1e30)
    box.setProperty("value", FreeCAD.Units.Quantity(0.0, unit or FreeCAD.Units.Unit()))
    box.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
    box.setMinimumWidth(56)
    return box


def on_value(box: QtWidgets.QWidget, action: Callable[..., None]) -> None:
    QtCore.QObject.connect(box, QtCore.SIGNAL("valueChanged(double)"), action)


def _zero_text(unit: FreeCAD.Units.Unit | None) -> str:
    """FreeCAD shows no force as '0 mN', and then reads a typed 5 as 5 mN. This is zero in an everyday unit."""
    for everyday in ("kN", "N/mm", "MPa"):
        if unit == units.one(everyday).Unit:
            return f"0 {units.one(everyday).getUserPreferred()[2]}"
    return ""


class _Redisplayed(QtCore.QObject):
    """Calls back after the moments at which a quantity field writes its own text."""

    def __init__(self, box: QtWidgets.QWidget, action: Callable[[], None]) -> None:
        super().__init__(box)
        self.timer = QtCore.QTimer(self)
        self.timer.setSingleShot(True)
        self.timer.timeout.connect(action)
        box.installEventFilter(self)

    def eventFilter(self, watched: QtCore.QObject, event: QtCore.QEvent) -> bool:
        if event.type() in (QtCore.QEvent.Show, QtCore.QEvent.FocusIn, QtCore.QEvent.FocusOut):
            self.timer.start(0)
        return False


class Field:
    """Writes to the property when the user edits, and shows the property again on `load`."""

    widget: QtWidgets.QWidget

    def __init__(self, obj: DocumentObject, name: str, changed: Changed) -> None:
        self.obj, self.name, self.changed, self.loading = obj, name, changed, False

    def load(self) -> None:
        self.loading = True
        try:
            self.show(getattr(self.obj, self.name))
        finally:
            self.loading = False

    def show(self, value: Value) -> None:
        raise NotImplementedError

    def store(self, value: Value) -> None:
        if not self.loading:
            setattr(self.obj, self.name, value)
            self.changed()


class NumberField(Field):
    def __init__(self, obj: DocumentObject, name: str, changed: Changed, part: str = "") -> None:
        super().__init__(obj, name, changed)
        self.part, self.shown = part, ""
        value = getattr(obj, name)
        distance = FreeCAD.Units.Length if obj.getTypeIdOfProperty(name).endswith("VectorDistance") else None
        self.widget = quantity_box(getattr(value, "Unit", distance))
        self.binding = FreeCADGui.ExpressionBinding(self.widget)
        self.binding.bind(obj, f"{name}.{part}" if part else name)
        on_value(self.widget, self._edited)
        self.zero = _zero_text(getattr(value, "Unit", None))
        self.watcher = _Redisplayed(self.widget, self._show_zero)

    def _show_zero(self) -> None:
        if self.zero and not self.widget.property("rawValue") and self.widget.text() != self.zero:
            line, self.shown = self.widget.findChild(QtWidgets.QLineEdit), self.zero
            line.setText(self.zero)
            line.setSelection(0, int(self.widget.hasFocus()))

    def show(self, value: Value) -> None:
        number = getattr(value, self.part) if self.part else float(value)
        if number != self.widget.property("rawValue") or not self.shown:
            self.widget.setProperty("rawValue", number)
        if not self.widget.hasFocus():
            self._show_zero()
        self.shown = self.widget.text()

    def _edited(self, number: float) -> None:
        # Leaving the field reads its rounded text back. That is no edit, and must not round the property.
        if self.loading or self.widget.text() == self.shown:
            return
        value: Value = number
        if self.part:
            value = FreeCAD.Vector(getattr(self.obj, self.name))
            setattr(value, self.part, number)
        self.shown = self.widget.text()
        self.store(value)


class VectorField(Field):
    def __init__(self, obj: DocumentObject, name: str, changed: Changed) -> None:
        super().__init__(obj, name, changed)
        self.parts = [NumberField(obj, name, changed, part) for part in "xyz"]
        self.widget = row(*(part.widget for part in self.parts))

    def show(self, value: Value) -> None:
        for part in self.parts:
            part.load()


class WholeField(Field):
    def __init__(self, obj: DocumentObject, name: str, changed: Changed) -> None:
        super().__init__(obj, name, changed)
        self.widget = FreeCADGui.UiLoader().createWidget("Gui::IntSpinBox")
        self.widget.setRange(0, 100_000)
        self.widget.setKeyboardTracking(False)
        try:
            self.binding = FreeCADGui.ExpressionBinding(self.widget)
            self.binding.bind(obj, name)
        except TypeError:  # 0.20 binds quantity fields only; there the property editor takes the expression
            self.widget.setEnabled(name not in dict(obj.ExpressionEngine))
        self.widget.valueChanged.connect(lambda *_: self.store(self.widget.value()))

    def show(self, value: Value) -> None:
        self.widget.setValue(value)


class SwitchField(Field):
    def __init__(self, obj: DocumentObject, name: str, changed: Changed) -> None:
        super().__init__(obj, name, changed)
        self.widget = QtWidgets.QCheckBox()
        self.widget.toggled.connect(self.store)

    def show(self, value: Value) -> None:
        self.widget.setChecked(value)


class ChoiceField(Field):
    def __init__(self, obj: DocumentObject, name: str, changed: Changed) -> None:
        super().__init__(obj, name, changed)
        self.widget = QtWidgets.QComboBox()
        for choice in obj.getEnumerationsOfProperty(name):
            self.widget.addItem(tr(choice), choice)
        self.widget.currentIndexChanged.connect(lambda *_: self.store(self.widget.currentData()))

    def show(self, value: Value) -> None:
        self.widget.setCurrentIndex(self.widget.findData(value))


class TextField(Field):
    def __init__(self, obj: DocumentObject, name: str, changed: Changed, suggestions: list[str] | None = None) -> None:
        super().__init__(obj, name, changed)
        self.widget = self.line = QtWidgets.QLineEdit()
        if suggestions is not None:
            self.widget = QtWidgets.QComboBox()
            self.widget.setEditable(True)
            self.widget.setCompleter(None)
            self.widget.addItems(suggestions)
            self.line = self.widget.lineEdit()
        self.line.textChanged.connect(self.store)

    def show(self, value: Value) -> None:
        if not self.line.hasFocus():
            self.line.setText(value)


FIELDS: dict[str, Callable[[DocumentObject, str, Changed], Field]] = {
    "Vector": VectorField,
    "VectorDistance": VectorField,
    "Integer": WholeField,
    "Bool": SwitchField,
    "Enumeration": ChoiceField,
    "String": TextField,
}


def field_for(obj: DocumentObject, name: str, changed: Changed) -> Field:
    return FIELDS.get(obj.getTypeIdOfProperty(name).removeprefix("App::Property"), NumberField)(obj, name, changed)
