"""Stopping or closing at an awkward moment. The Report view, which every test checks, would show a traceback."""

from contextlib import contextmanager

import FreeCAD
import FreeCADGui
import pytest
import windows as ui
from documents import TRIANGLE, loaded_triangle, sketch_of

import trusswb
from trusswb.document.host import progress_bar
from trusswb.gui import file_actions
from trusswb.gui.qt import QtCore, QtWidgets


def test_cancel_in_export_parts_leaves_the_old_file(doc, truss, tmp_path, monkeypatch):
    @contextmanager
    def cancelled(title):
        yield lambda done: False

    (path := tmp_path / "parts.step").write_text("old")
    doc.Bars.Section = "Round tube"
    doc.recompute()
    monkeypatch.setattr(file_actions, "ask_save_path", lambda *_: (str(path), 0))
    monkeypatch.setattr(progress_bar, "job_displays", [cancelled])
    ui.run("Truss_Parts")
    assert path.read_text() == "old" and list(FreeCAD.listDocuments()) == ["Test"]


@pytest.mark.parametrize("command", ["Truss_FindLayout", "Truss_Size"])
def test_the_document_may_be_closed_during_a_job(doc, truss, command):
    ui.select(truss)
    ui.run(command)
    QtCore.QTimer.singleShot(0, lambda: FreeCAD.closeDocument("Test"))  # it is handled in the job's first report
    ui.start_job()
    ui.settle()
    assert not FreeCAD.listDocuments() and not FreeCADGui.Control.activeDialog()


def test_closing_the_results_stays_in_the_document(doc, truss):
    other = FreeCAD.newDocument("Other")
    drawn = loaded_triangle(sketch_of(other, TRIANGLE))
    trusswb.make_drawing(drawn).ViewObject.doubleClicked()
    ui.settle()
    area = ui.window().findChild(QtWidgets.QMdiArea)
    area.setActiveSubWindow(area.subWindowList()[0])
    FreeCADGui.activateWorkbench("TrussWorkbench")
    ui.select(truss)
    ui.run("Truss_Results")
    dock = ui.window().findChild(QtWidgets.QDockWidget, "TrussResults")
    ui.focus_window()
    ui.click_on(dock.filter)
    ui.click_on(next(each for each in dock.findChildren(QtWidgets.QToolButton) if each.text() == "✕"))
    assert not dock.isVisible() and FreeCAD.ActiveDocument is doc and area.activeSubWindow() is area.subWindowList()[0]
