"""Verdicts that follow the forces, from the worker. One that takes long shows in the status bar, and can be stopped."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import FreeCADGui

from ..document import analysis
from ..document.outcome import Outcome
from ..document.worker import Worker
from ..text import tr
from .overlay.overlay import Overlay
from .qt import QtWidgets, button, row

LONG = 1.0  # s

worker = Worker()


class Verdicts:
    def __init__(self, redraw: Callable[[Overlay], None]) -> None:
        self._redraw, self._asked = redraw, dict[Overlay, Outcome]()
        self._busy: QtWidgets.QWidget | None = None

    def follow(self, overlay: Overlay) -> None:
        """Asks for the verdict on what it shows, and withdraws the question about what it no longer does."""
        outcome = overlay.outcome if overlay.is_alive else Outcome("")
        if self._asked.get(overlay) is outcome:
            return
        self.withdraw(overlay)
        if outcome.is_pending:
            self._asked[overlay] = outcome
            worker.submit(id(overlay), outcome.judged, partial(self._take, overlay, outcome))

    def withdraw(self, overlay: Overlay) -> None:
        if self._asked.pop(overlay, None):
            worker.cancel(id(overlay))

    def tick(self) -> None:
        for overlay in list(self._asked):
            self.follow(overlay)
        worker.deliver()
        self._show_busy(any(worker.waited(id(overlay)) > LONG for overlay in self._asked))

    def stop(self) -> None:
        for overlay, pending in list(self._asked.items()):
            (stopped := replace(pending)).stop()
            self._take(overlay, pending, stopped)
        self.tick()

    def _take(self, overlay: Overlay, pending: Outcome, judged: Outcome) -> None:
        if not overlay.is_alive or overlay.outcome is not pending:
            return
        if overlay.is_preview:
            overlay.outcome = judged
            self._redraw(overlay)
        else:
            analysis.adopt(overlay.truss, pending, judged)
        self.follow(overlay)

    def _show_busy(self, is_busy: bool) -> None:
        if is_busy and self._busy is None:
            bar = QtWidgets.QProgressBar()
            bar.setRange(0, 0)
            bar.setFixedWidth(120)
            self._busy = row(QtWidgets.QLabel(tr("Checks pending")), bar, button(tr("Cancel"), self.stop))
            self._busy.setObjectName("TrussPending")
            FreeCADGui.getMainWindow().statusBar().addPermanentWidget(self._busy)
        elif self._busy is not None and not is_busy:
            FreeCADGui.getMainWindow().statusBar().removeWidget(self._busy)
            self._busy.deleteLater()
            self._busy = None
