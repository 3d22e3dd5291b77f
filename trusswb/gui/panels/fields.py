"""Input widgets bound to one property each."""

from __future__ import annotations

from collections.abc import Callable

import FreeCAD
import numpy as np

from ...core.errors import ModelError
from ...document.host import schemas, units
from ...document.host.types import DocumentObject, Value
from ...document.host.units import display_units
from ...text import tr
from ..qt import QtWidgets, decimal_point, plain_label
from .amount_box import AmountBox, show_text, with_refusals

Changed = Callable[[], None]


class Field:
    """A click is written to the property at once. What is typed is a draft until `commit`."""

    widget: QtWidgets.QWidget
    is_refused = False

    def __init__(self, obj: DocumentObject, name: str, changed: Changed) -> None:
        self.obj, self.name, self.changed, self.loading = obj, name, changed, False
        self._draft: list[Value] = []  # one value, or none

    def placed(self) -> QtWidgets.QWidget:
        """What goes into the panel's row."""
        return self.widget

    def load(self) -> None:
        if self._draft:
            return
        self.loading = True
        try:
            self.show(getattr(self.obj, self.name))
        finally:
            self.loading = False

    def show(self, value: Value) -> None:
        raise NotImplementedError

    def store(self, value: Value) -> None:
        if not self.loading:
            self.write(value)
            self.changed()

    def draft(self, value: Value) -> None:
        if not self.loading:
            self._draft = [value]
            self.changed()

    def commit(self) -> None:
        if self._draft:
            self.write(self._draft.pop())

    def write(self, value: Value) -> None:
        setattr(self.obj, self.name, value)


class NumberField(Field):
    """Text that starts with "=" is an expression."""

    def __init__(self, obj: DocumentObject, name: str, changed: Changed, part: str = "") -> None:
        super().__init__(obj, name, changed)
        self.part, self.path = part, f"{name}.{part}" if part else name
        prop, kind = schemas.SCHEMAS[obj.TrussType].properties.get(name), obj.getTypeIdOfProperty(name)
        self.unit = "mm" if kind.endswith("VectorDistance") else prop.unit if prop else ""
        self.widget = AmountBox(self.unit, 0.0, prop.shown_as if prop else "", kind.endswith("Integer"))
        self.widget.takes_formulas = True
        self.widget.edited.connect(self.draft)
        self.widget.formula_entered.connect(self._use_formula)
        if kind.endswith(("Length", "Area")):  # FreeCAD would turn a negative one into 0
            self.widget.least = 0.0

    def placed(self) -> QtWidgets.QWidget:
        return with_refusals(self.widget)

    def show(self, value: Value) -> None:
        number = (
            getattr(value, self.part) if self.part else units.from_internal(value, self.unit) if self.unit else value
        )
        formulas = {path.lstrip("."): formula for path, formula in self.obj.ExpressionEngine}
        self.widget.show_value(number, formulas.get(self.path, ""))

    def write(self, number: float) -> None:
        value: Value = (
            units.to_internal(number, self.unit) if self.unit else round(number) if self.widget.is_whole else number
        )
        if self.part:
            value = FreeCAD.Vector(getattr(self.obj, self.name))
            setattr(value, self.part, number)
        self.obj.setExpression(self.path, None)
        super().write(value)

    def _use_formula(self, formula: str) -> None:
        self.commit()
        try:
            found = FreeCAD.Units.Quantity(self.obj.evalExpression(formula))
            if found.Unit != units.one(self.unit).Unit and not (
                found.Unit == units.one("").Unit and self.unit in ("mm", "deg")
            ):
                raise ValueError(
                    tr("it gives {found}, and this needs {unit}").format(
                        found=found.UserString, unit=self.unit or tr("a plain number")
                    )
                )
            self.obj.setExpression(self.path, formula)
        except Exception as error:  # FreeCAD's parser raises many kinds
            said = error.args[0] if error.args else ""
            cause = said.get("sErrMsg", "") if isinstance(said, dict) else str(error)
            self.widget.refuse(tr("The expression cannot be used: {cause}").format(cause=cause.split("\n")[0]))
        self.load()
        self.changed()


class VectorField(Field):
    def __init__(self, obj: DocumentObject, name: str, changed: Changed) -> None:
        super().__init__(obj, name, changed)
        self.parts = [NumberField(obj, name, changed, part) for part in "xyz"]
        self.widget = with_refusals(*(part.widget for part in self.parts))

    def show(self, value: Value) -> None:
        for part in self.parts:
            part.load()

    def commit(self) -> None:
        for part in self.parts:
            part.commit()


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
        self.line.textChanged.connect(self.draft)

    def show(self, value: Value) -> None:
        if not (self.line.hasFocus() and self.line.isModified()):  # FreeCAD numbers a name that is taken
            show_text(self.line, value)


class ListField(Field):
    """Amounts with semicolons between them, each with its unit."""

    def __init__(self, obj: DocumentObject, name: str, changed: Changed) -> None:
        super().__init__(obj, name, changed)
        self.unit = schemas.SCHEMAS[obj.TrussType].properties[name].item_unit
        self.widget, self.refusal = QtWidgets.QLineEdit(), plain_label()
        self.widget.textEdited.connect(self._edited)
        self.refusal.hide()

    def placed(self) -> QtWidgets.QWidget:
        holder = QtWidgets.QWidget()
        layout = QtWidgets.QVBoxLayout(holder)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.widget)
        layout.addWidget(self.refusal)
        return holder

    def show(self, value: Value) -> None:
        if not (self.widget.hasFocus() and self.widget.isModified()) and not self.is_refused:
            shown = display_units(decimal_point()).scale(
                "force" if self.unit == "N" else "length", np.array(value or [1.0])
            )
            show_text(self.widget, "; ".join(f"{each / shown.size:.6g} {shown.symbol}" for each in value))

    def _edited(self, text: str) -> None:
        parts, cause = [part.strip() for part in text.split(";") if part.strip()], ""
        try:
            if not all(part[-1].isalpha() or part[-1] in "'\"" for part in parts):
                raise ModelError(tr("Give each amount its unit, with semicolons between them."))
            self.draft([units.to_number(part, self.unit, self.name, decimal_point()) for part in parts])
        except ModelError as error:
            cause = str(error)
        self.is_refused = bool(cause)
        self.refusal.setText(cause)
        self.refusal.setVisible(self.is_refused)


FIELDS: dict[str, Callable[[DocumentObject, str, Changed], Field]] = {
    "Vector": VectorField,
    "VectorDistance": VectorField,
    "Bool": SwitchField,
    "Enumeration": ChoiceField,
    "String": TextField,
    "FloatList": ListField,
}


def field_for(obj: DocumentObject, name: str, changed: Changed) -> Field:
    return FIELDS.get(obj.getTypeIdOfProperty(name).removeprefix("App::Property"), NumberField)(obj, name, changed)
