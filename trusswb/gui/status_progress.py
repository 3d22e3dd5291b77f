"""A progress bar in the status bar. It paints without handling events, so nothing can edit the document meanwhile."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

import FreeCADGui

from ..document.host.progress_bar import Step
from .qt import QtWidgets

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
