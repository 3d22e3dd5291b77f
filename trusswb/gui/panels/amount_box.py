"""The field for a number with a unit. FreeCAD's own drops commas and unknown units in silence, so it is not used."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from math import inf, log10

from ...core.errors import ModelError
from ...document.host import units
from ...files.quantities import NUMBER, tidied
from ...text import tr
from ..qt import Qt, QtCore, QtWidgets, decimal_point, plain_label, row

REFUSED = "background: #ffd9d6; color: #8a0a10;"
OWN_UNITS = {"deg": "°", "1/K": "/K"}


class AmountBox(QtWidgets.QAbstractSpinBox):
    """What can be read is taken as it is typed. What cannot is refused, and the value from before the edit stays."""

    edited = QtCore.Signal(float)
    ratio_entered = QtCore.Signal(float)
    formula_entered = QtCore.Signal(str)

    def __init__(self, unit: str = "", value: float = 0.0, kind: str = "", is_whole: bool = False) -> None:
        super().__init__()
        self.unit, self.kind, self.is_whole = unit, kind or units.SHOWN_AS.get(unit, ""), is_whole
        self.value = self._before = value
        self.formula, self.takes_formulas, self.least = "", False, -inf
        self.ratio: float | None = None  # of L/240, or 0, in a box that takes such a limit
        self.refusal = plain_label()  # the panel puts it under the box
        self.refusal.setStyleSheet(REFUSED + "padding: 2px;")
        self.refusal.hide()
        self._symbol, self._is_editing = "", False
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.setMinimumWidth(56)
        self.setFocusPolicy(Qt.StrongFocus)
        if not is_whole:
            self.setButtonSymbols(QtWidgets.QAbstractSpinBox.NoButtons)
        self.lineEdit().textEdited.connect(self._typed)
        self.editingFinished.connect(self.finish)
        self.show_value(value)

    def show_value(self, value: float, formula: str = "") -> None:
        if self._is_editing:
            return
        self.value, self.formula, point = value, formula, decimal_point()
        self._symbol, size = OWN_UNITS.get(self.unit, self.unit), 1.0
        if self.kind:
            self._symbol, size, *_ = units.display_units().scale(self.kind, float(value))
        number = _shown_number(value / size, size)
        if point == "," and re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", number):
            number += "0"  # or it would be queried as a thousand times that
        text = f"{number.replace('.', point)} {self._symbol}".strip()
        text = f"L/{self.ratio:g}" if self.ratio else text
        show_text(self.lineEdit(), f"={formula}  → {text}" if formula else text)

    def setValue(self, value: float) -> None:
        self.show_value(value)
        self.edited.emit(value)

    def use_unit(self, unit: str, value: float) -> None:
        self.unit, self.kind = unit, units.SHOWN_AS.get(unit, "")
        self.show_value(value)

    def _read(self, text: str) -> float:
        """Numbers alone, and sums of them, are in the unit that was shown."""
        if self._symbol and re.fullmatch(r"[-+*/^()\s]*", re.sub(NUMBER, "", tidied(text))):
            shown_unit = units.to_number(f"1 {self._symbol}", self.unit, "")
            value = shown_unit * units.to_number(text, "", tr("The value"), decimal_point())
        else:
            value = units.to_number(text, self.unit, tr("The value"), decimal_point())
        if self.is_whole and not (value == round(value) and abs(value) < 2**31):
            raise ModelError(tr("The value must be a whole number, not {value!r}").format(value=text))
        if value < self.least:
            raise ModelError(tr("The value cannot be less than {least:g}").format(least=self.least))
        return value

    def _typed(self, text: str) -> None:
        if not self._is_editing:
            self._is_editing, self._before = True, self.value
        self.refuse("")
        value = self._before
        with suppress(ModelError):  # it may be half typed
            value = self._read(text)
        if value != self.value and not self.formula:
            self.value = value
            self.edited.emit(value)

    def finish(self) -> None:
        if not self._is_editing:
            return
        text, self._is_editing = self.text().strip(), False
        if text.startswith("=") and self.takes_formulas:
            self.formula_entered.emit(text[1:].partition("→")[0].strip())
            return
        if self.ratio is not None and (ratio := units.span_ratio(text)):
            self.ratio = ratio
            self.ratio_entered.emit(ratio)
            self.show_value(0.0)
            return
        try:
            value = self._read(text)
            if self.ratio:
                self.ratio = 0.0
                self.ratio_entered.emit(0.0)
            self.setValue(value)
        except ModelError as error:
            self.refuse(str(error))
            self.show_value(self._before, self.formula)

    def refuse(self, why: str) -> None:
        self.refusal.setText(why and why.rstrip(".") + ". " + tr("The old value stays."))
        self.refusal.setVisible(bool(why) and self.refusal.parent() is not None)
        self.lineEdit().setStyleSheet(REFUSED if why else "")

    def take_refusal(self) -> bool:
        """Ends the edit. True once for each refusal, so that OK does not close a panel on one that nobody saw."""
        self.finish()
        unseen = bool(self.lineEdit().styleSheet())
        self.lineEdit().setStyleSheet("")
        return unseen

    def stepEnabled(self) -> QtWidgets.QAbstractSpinBox.StepEnabled:
        box = QtWidgets.QAbstractSpinBox
        return box.StepNone if self.formula else box.StepUpEnabled | box.StepDownEnabled

    def stepBy(self, steps: int) -> None:
        self.finish()
        step = units.to_number(f"1 {self._symbol}", self.unit, "") if self.unit or self.is_whole else 0.1
        self.setValue(max(self.value + steps * step, self.least))

    def wheelEvent(self, event: QtCore.QEvent) -> None:
        event.ignore()  # scrolling the panel must not change a load

    def sizeHint(self) -> QtCore.QSize:
        return QtCore.QSize(90, self.lineEdit().sizeHint().height() + 4)


def _shown_number(number: float, size: float) -> str:
    """What was typed in this unit shows whole. What was converted from a metric one gets four digits."""
    if size == 10.0 ** round(log10(size)) or abs(number - round(number, 4)) <= 1e-9 * abs(number):
        return f"{number + 0.0:.10g}"
    return f"{number:.0f}" if abs(number) >= 1000 else f"{number:.4g}"


def show_text(line: QtWidgets.QLineEdit, text: str) -> None:
    """The field with the focus is the user's. Its cursor and selection stay, and new text is ready to be typed over."""
    if text == line.text():
        return
    line.setText(text)
    if line.hasFocus():
        line.selectAll()
    else:
        line.setCursorPosition(0)


def with_refusals(*boxes: AmountBox) -> QtWidgets.QWidget:
    """The boxes side by side, with room for their refusals below."""
    holder = QtWidgets.QWidget()
    layout = QtWidgets.QVBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in (row(*boxes), *(box.refusal for box in boxes)):
        layout.addWidget(widget)
    return holder


def has_refusal(forms: Iterable[QtWidgets.QWidget]) -> bool:
    unseen = [box.take_refusal() for form in forms for box in form.findChildren(AmountBox)]
    return any(unseen)
