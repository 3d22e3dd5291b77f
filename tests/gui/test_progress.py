"""Long work shows its progress on the screen, also inside a recompute."""

import pytest
import windows as ui
from documents import TRIANGLE, compound, loaded_triangle, shape_of

import trusswb
from trusswb.document import progress_bar
from trusswb.gui import status_progress
from trusswb.gui.qt import QtCore, QtWidgets


class Paints(QtCore.QObject):
    def __init__(self):
        super().__init__()
        self.seen = []

    def eventFilter(self, watched, event):
        if event.type() == QtCore.QEvent.Paint and watched.objectName() == "TrussProgress":
            self.seen.append((watched.format(), watched.value()))
        return False


@pytest.mark.parametrize("many_bars", [2, 5000])
def test_many_bars_paint_a_progress_bar_and_few_do_not(doc, monkeypatch, many_bars):
    source = shape_of(doc, TRIANGLE)
    sheet = trusswb.make_spreadsheet(loaded_triangle(source))
    monkeypatch.setattr(progress_bar, "MANY_BARS", many_bars)
    monkeypatch.setattr(status_progress, "QUIET", 0)
    paints, application = Paints(), QtWidgets.QApplication.instance()
    application.installEventFilter(paints)
    source.Shape = compound(TRIANGLE)
    doc.recompute()
    application.removeEventFilter(paints)
    expected = {("Reading lines", 1), ("Solving Truss", 1), ("Solving Truss", 3), (f"Writing {sheet.Label}", 1)}
    assert expected <= set(paints.seen) if many_bars == 2 else not paints.seen
    ui.settle()
    assert ui.window().findChild(QtWidgets.QProgressBar, "TrussProgress") is None
