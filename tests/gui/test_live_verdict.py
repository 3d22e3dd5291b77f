"""Forces follow at once, and the verdict follows from the worker."""

import random
import threading

import FreeCAD
import FreeCADGui
import pytest
import windows as ui
from documents import reopen
from test_overlay import card

import trusswb
from trusswb.core.progress import checkpoint
from trusswb.document import analysis, outcome, preview
from trusswb.document.worker import Worker
from trusswb.gui import actions, stage, verdicts
from trusswb.gui.design import dock as design_dock
from trusswb.gui.qt import QtWidgets


@pytest.fixture
def girder(doc):
    truss = trusswb.make_layout("Pratt", document=doc, bays=4, joints="Rigid")
    truss.DesignRule = "EN 1993-1-1"
    trusswb.make_load(truss, (doc.Layout, "TopChord"), force=(0, -5000, 0))
    doc.recompute()
    actions.look_at(truss)
    ui.settle()
    return truss


@pytest.fixture
def held(monkeypatch):
    """No verdict of the worker ends until this is set."""
    go, judged = threading.Event(), outcome.Outcome.judged

    def waiting(self):
        while not go.wait(0.002):
            checkpoint()
        return judged(self)

    monkeypatch.setattr(outcome.Outcome, "judged", waiting)
    yield go
    go.set()


def test_a_pending_verdict_is_never_shown_as_valid(doc, girder, held):
    sheet = trusswb.make_spreadsheet(girder)
    doc.recompute()
    doc.Load.ForceY = "-500 kN"
    preview.update(doc.Load)
    stage.tick()
    shown = ui.overlay_of(girder).scene.summary.content[0]
    assert shown.verdict[0] == girder.Verdict == sheet.A1 == "Checks pending" and shown.rows[0].cells[1] == "1125 kN"
    held.set()
    ui.settle()
    assert card(girder).verdict[0] == "Fails" and girder.Verdict.startswith("Fails")
    judged = trusswb.get_checks(girder)
    doc.recompute()
    assert trusswb.get_checks(girder) is judged


def test_a_long_verdict_can_be_cancelled(doc, girder, held, monkeypatch):
    monkeypatch.setattr(verdicts, "LONG", 0)
    doc.Load.ForceY = "-6 kN"
    preview.update(doc.Load)
    stage.tick()
    ui.window().findChild(QtWidgets.QWidget, "TrussPending").findChild(QtWidgets.QPushButton).click()
    ui.settle()
    assert girder.Status.startswith("Stopped") and trusswb.get_results(girder) is None
    doc.recompute()
    assert girder.Verdict.startswith("Passes")


def test_the_newest_job_wins_and_urgent_ones_go_first():
    worker, answers, started = Worker(), [], threading.Event()

    def endless():
        started.set()
        while True:
            checkpoint()

    worker.submit("verdict", endless, answers.append)
    started.wait()
    order = []
    worker.submit("band", lambda: order.append("band"), lambda _: None, is_urgent=False)
    worker.submit("verdict", lambda: order.append("verdict") or "new", answers.append)
    worker.finish()
    assert answers == ["new"] and order == ["verdict", "band"] and worker.is_idle


@pytest.mark.parametrize("seed", range(3))
def test_after_a_walk_of_edits_the_live_answer_is_that_of_the_file(doc, girder, seed, tmp_path):
    chance, dock = random.Random(seed), design_dock.show()

    def slide():
        slider = dock.sliders.rows["Layout", chance.choice(["Depth", "Span", "Bays"])]
        for _ in range(3):
            slider.track._move_to(chance.uniform(slider.track.low, slider.track.high))
            dock.sliders._apply()
            stage.tick()
        slider.track.released.emit()

    def in_a_panel():
        FreeCADGui.ActiveDocument.setEdit("Load", 0)
        panel = ui.panel_of(doc.Load)
        panel.fields["ForceY"].widget.setValue(-chance.uniform(2e3, 3e4))
        panel.preview()
        stage.tick()
        chance.choice([panel.accept, panel.reject])()

    def close_another():
        other = trusswb.make_layout(document=FreeCAD.newDocument("Other"))
        trusswb.make_self_weight(other)
        preview.update(other)
        FreeCAD.closeDocument("Other")
        FreeCAD.setActiveDocument(doc.Name)
        ui.settle()

    for _ in range(12):
        chance.choice([slide, slide, in_a_panel, doc.undo, doc.redo, close_another, ui.settle])()
    ui.settle()

    def answer(truss):
        checks = trusswb.get_checks(truss)
        return truss.Verdict, truss.Notes, checks.utilisation.tolist(), list(checks.combination), card(truss).rows

    assert not analysis.current(girder).is_pending
    live = answer(girder)
    assert answer(reopen(doc, tmp_path).Truss) == live
