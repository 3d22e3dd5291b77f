"""The frame of a panel that edits one object: live preview, OK as one undo step, and Cancel that restores all.

The preview never recomputes the document: while that runs, FreeCAD drops the user's keys and clicks.
"""

from __future__ import annotations

from collections.abc import Callable

import FreeCAD
import FreeCADGui

from ...document import analysis, preview
from ...document.host import schemas
from ...document.host.transactions import begin_lasting_step, end_step, open_step
from ...document.host.types import DocumentObject, Value
from ...document.items.truss import case_names
from ...document.outcome import Outcome
from ...text import tr
from ..qt import QtCore, QtGui, QtWidgets, close_panel, icon_path, plain_label
from .amount_box import has_refusal
from .fields import Field, field_for
from .picking import ReferenceList

PREVIEW_DELAY = 200  # ms for which the hand must rest


class Editor:
    icon = "Truss"

    def __init__(self, obj: DocumentObject) -> None:
        self.obj, self.document = obj, obj.Document
        self.form: list[QtWidgets.QWidget] = []
        self.fields: dict[str, Field] = {}
        self.references: ReferenceList | None = None
        self._rows: list[tuple[QtWidgets.QLabel | None, QtWidgets.QWidget, Callable[[dict[str, bool]], bool]]] = []
        self._timer = QtCore.QTimer(FreeCADGui.getMainWindow())
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.preview)
        is_new = open_step(self.document) and self.document.HasPendingTransaction
        if not is_new:
            begin_lasting_step(tr("Edit {label}").format(label=obj.Label))
        self.status, self._is_ended = plain_label(), False
        self.build()
        self.form[0].layout().addRow(self.status)
        self.preview()
        analysis.listeners.append(self._published)

    def build(self) -> None:
        raise NotImplementedError

    def section(self, title: str) -> None:
        """Start a box; the rows that follow go into it."""
        box = QtWidgets.QWidget()
        box.setWindowTitle(title)
        box.setWindowIcon(QtGui.QIcon(icon_path(self.icon)))
        layout = QtWidgets.QFormLayout(box)
        layout.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
        layout.setRowWrapPolicy(QtWidgets.QFormLayout.WrapLongRows)
        layout.setVerticalSpacing(0)  # hidden rows would keep their spacing, so the rows carry it themselves
        self.form.append(box)

    def add_row(
        self, label: str, widget: QtWidgets.QWidget, shown: Callable[[dict[str, bool]], bool] = lambda used: True
    ) -> None:
        holder, caption = QtWidgets.QWidget(), plain_label(label, wrap=False) if label else None
        layout = QtWidgets.QHBoxLayout(holder)
        layout.setContentsMargins(0, 2, 0, 2)
        layout.addWidget(widget)
        self.form[-1].layout().addRow(*filter(None, (caption, holder)))
        self._rows.append((caption, holder, shown))

    def add(self, name: str, label: str, field: Field | None = None, when: Callable[[], bool] = lambda: True) -> None:
        self.fields[name] = field = field or field_for(self.obj, name, self.changed)
        field.widget.setToolTip(tr(self.obj.getDocumentationOfProperty(name)))
        self.add_row(label, field.placed(), lambda used: used.get(name, True) and when())

    def add_all(self, labels: dict[str, str]) -> None:
        for name, label in labels.items():
            self.add(name, label)

    def add_references(self) -> None:
        self.references = ReferenceList(self.obj, self.changed, self.status.setText)
        self.add_row("", self.references, lambda used: used.get("Rule", True))
        self.add_all({"Rule": tr("Acts on"), "BoxFrom": tr("Box from"), "BoxTo": tr("Box to")})

    def known_cases(self) -> list[str]:
        return [case for truss in schemas.trusses_of(self.obj) for case in case_names(truss)]

    def set_values(self, values: dict[str, Value]) -> None:
        self._commit()
        for name, value in values.items():
            self.obj.setExpression(name, None)
            setattr(self.obj, name, value)
        self.changed()

    def changed(self) -> None:
        self._timer.start(PREVIEW_DELAY)

    def follow_changes(self) -> None:
        """Sets whatever else the user's changes call for."""

    def _commit(self) -> None:
        for field in self.fields.values():
            field.commit()

    def _take_over(self) -> None:
        self._timer.stop()
        self._commit()
        self.follow_changes()

    def preview(self) -> None:
        self._take_over()
        preview.update(self.obj)
        self.load()

    def _published(self, truss: DocumentObject, outcome: Outcome) -> None:
        if not self._is_ended and analysis.live_of(truss).evaluator.judged is outcome:
            self.show_results()

    def load(self) -> None:
        for field in self.fields.values():
            field.load()
        used = schemas.relevance(self.obj)
        for caption, holder, shown in self._rows:
            for widget in filter(None, (caption, holder)):
                widget.setVisible(bool(shown(used)))
        if self.references:
            self.references.load()
        self.show_results()

    def show_results(self) -> None:
        """After each preview, and again once its verdict has come."""
        trusses = [self.obj] if self.obj.TrussType == "Truss" else schemas.trusses_of(self.obj)
        outcomes = [analysis.current(truss) for truss in trusses]
        own_fault = any(each.assembly and self.obj in each.assembly.faults for each in outcomes)
        lines = [self.obj.Status] + [each.status for each in outcomes if each.study is None and not own_fault]
        self.status.setText("\n".join(dict.fromkeys(filter(None, lines))))

    def accept(self) -> bool:
        if has_refusal(self.form) or any(field.is_refused for field in self.fields.values()):
            return False
        self._take_over()
        self._is_ended = True
        self.document.recompute()
        end_step(self.document)
        FreeCADGui.getDocument(self.document.Name).resetEdit()
        return True

    def reject(self) -> bool:
        self._timer.stop()
        document, self._is_ended = self.document, True
        end_step(document, abort=True)
        FreeCADGui.getDocument(document.Name).resetEdit()
        document.recompute()
        return True

    def close(self) -> None:
        if not self._is_ended:  # FreeCAD ends the edit itself, and keeps its changes
            self._take_over()
            name = self.document.Name
            QtCore.QTimer.singleShot(0, lambda: name in FreeCAD.listDocuments() and self.document.recompute())
        analysis.listeners.remove(self._published)
        self._timer.deleteLater()
        if self.references:
            self.references.close_down()
        close_panel(self.document)
