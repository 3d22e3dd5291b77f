"""A progress bar in the status bar. It paints without handling events, so nothing can edit the document meanwhile."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from math import inf

import FreeCADGui

from ..core.progress import Progress
from ..document.host.progress_bar import Step
from ..text import tr
from .qt import Qt, QtWidgets

QUIET = 0.3  # s before each paint, so that quick work does not flicker


@contextmanager
def status_progress(title: str, steps: int, at_once: bool) -> Iterator[Step]:
    status_bar, bar = FreeCADGui.getMainWindow().statusBar(), QtWidgets.QProgressBar()
    bar.setObjectName("TrussProgress")
    bar.setRange(0, steps)
    bar.setFormat(title)
    bar.setFixedSize(320, status_bar.fontMetrics().height() + 2)
    done, due = 0, time.monotonic() + QUIET

    def paint() -> None:
        nonlocal due
        if bar.parent() is None:
            status_bar.addPermanentWidget(bar)
            bar.show()
            status_bar.layout().activate()
        bar.setValue(done)
        bar.repaint()
        due = time.monotonic() + QUIET

    def step() -> None:
        nonlocal done
        done += 1
        if time.monotonic() >= due:
            paint()

    if at_once:
        paint()
    try:
        yield step
    finally:
        status_bar.removeWidget(bar)
        bar.deleteLater()


@contextmanager
def job_progress(title: str) -> Iterator[Progress]:
    """A dialog with Cancel, once the job has taken a while. It is modal, so the document cannot change meanwhile."""
    dialogs: list[QtWidgets.QProgressDialog] = []
    due = time.monotonic() + 3 * QUIET

    def progress(done: float) -> bool:
        if time.monotonic() < due:
            return True
        if not dialogs:
            dialogs.append(QtWidgets.QProgressDialog(title, tr("Cancel"), 0, 101, FreeCADGui.getMainWindow()))
            dialogs[0].setWindowModality(Qt.ApplicationModal)
            dialogs[0].show()
        dialogs[0].setValue(round(100 * done))
        QtWidgets.QApplication.processEvents()
        return not dialogs[0].wasCanceled()

    try:
        yield progress
    finally:
        due = inf  # results may keep `progress` for work that they put off, and nobody would close its dialog
        for dialog in dialogs:
            dialog.close()
            dialog.deleteLater()
