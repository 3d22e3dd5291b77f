"""The frame of a panel that runs a long job with a progress bar and a way to stop."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

import FreeCADGui

from ...core import TrussError
from ...core.errors import Cancelled
from ...core.progress import Progress
from ...document.host.types import TrussObject
from ...document.host.units import display_units
from ...text import tr
from ..qt import QtCore, QtGui, QtWidgets, button, close_panel, decimal_point, icon_path, plain_label, row
from ..results.table_view import TableView
from .amount_box import has_refusal

Answer = TypeVar("Answer")


class _DocumentClosed(Exception):
    """Not `Cancelled`, after which a job would go on to give the best that it has found."""


class Runner:
    """Its owner lays out the bar, the button and the status line."""

    def __init__(self) -> None:
        self.bar, self.status, self.stop_button = QtWidgets.QProgressBar(), plain_label(), button(tr("Stop"), self.stop)
        self.stop_button.setEnabled(False)
        self.is_running = self._stopping = self.is_orphaned = False

    def stop(self) -> None:
        self._stopping = True

    def run(self, job: Callable[[Progress], Answer]) -> Answer | None:
        """The job's answer; or None, with the reason in the status line."""

        def progress(done: float) -> bool:
            self.bar.setValue(round(100 * done))
            QtWidgets.QApplication.processEvents()
            if self.is_orphaned:
                raise _DocumentClosed
            return not self._stopping

        self.is_running, self._stopping = True, False
        self.stop_button.setEnabled(True)
        try:
            return job(progress)
        except (TrussError, Cancelled) as error:
            self.status.setText(str(error) or tr("Stopped. Nothing was changed."))
            self.bar.setValue(0)
            return None
        except _DocumentClosed:
            return None
        finally:
            self.is_running = False
            self.stop_button.setEnabled(False)


class JobPanel(Runner):
    def __init__(self, truss: TrussObject, title: str, icon: str) -> None:
        super().__init__()
        self.truss, self.units = truss, display_units(decimal_point())
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(QtGui.QIcon(icon_path(icon)))
        self.layout = QtWidgets.QFormLayout(self.form)
        self.layout.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
        self.table = TableView(sortable=False)
        self.start_button = button(tr("Start"), self.start)
        self.controls = row(self.start_button, self.bar, self.stop_button)
        self.table.setMinimumHeight(150)
        self._document = truss.Document
        FreeCADGui.addDocumentObserver(self)

    def slotDeletedDocument(self, document: FreeCADGui.Document) -> None:
        if document.Document is self._document:
            self.is_orphaned = True
            self.reject()

    def start(self) -> None:
        raise NotImplementedError

    def run(self, job: Callable[[Progress], Answer]) -> Answer | None:
        if has_refusal([self.form]):
            return None
        self.start_button.setEnabled(False)
        answer = super().run(job)
        self.start_button.setEnabled(True)
        if self.is_orphaned:
            QtCore.QTimer.singleShot(0, self.reject)  # the caller still fills in the panel
        return answer

    def isAllowedAlterDocument(self) -> bool:
        return False

    def reject(self) -> bool:
        if self.is_running:
            self.stop()
            return False
        if self._document is None:
            return True
        FreeCADGui.removeDocumentObserver(self)
        document, self._document = self._document, None
        close_panel(document)
        return True


def conditions_in_words(conditions: dict[str, str]) -> str:
    return "".join("\n" + tr("It passes only if {condition}.").format(condition=each) for each in conditions.values())
