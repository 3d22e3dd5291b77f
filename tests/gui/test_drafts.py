"""The field with the focus belongs to the user, whatever the preview does meanwhile."""

import time

import FreeCAD
import FreeCADGui
import pytest
import windows as ui
from pytest import approx

import trusswb
from trusswb.document.evaluator import Evaluator
from trusswb.document.host import schemas
from trusswb.gui import status_progress
from trusswb.gui.panels.amount_box import AmountBox
from trusswb.gui.qt import QtWidgets


def open_panel(obj):
    obj.ViewObject.doubleClicked()
    ui.settle()
    return ui.panel_of(obj)


@pytest.fixture
def keys_in_a_slow_preview(monkeypatch):
    """A list of texts. Each solve types the next one while it runs, and outlasts FreeCAD's 100 ms."""
    waiting, evaluate = [], Evaluator.evaluate

    def slowly(*arguments):
        if waiting:
            ui.send_keys(waiting.pop(0))
            time.sleep(0.25)
        return evaluate(*arguments)

    monkeypatch.setattr(Evaluator, "evaluate", slowly)
    monkeypatch.setattr(status_progress, "QUIET", 0)  # any progress dialog would open at once
    return waiting


def test_keys_that_land_during_a_preview_all_arrive(doc, truss, keys_in_a_slow_preview):
    truss.LargeDisplacements = True  # whose solve reports progress
    panel = open_panel(truss)
    box = panel.fields["DeflectionLimit"].widget
    ui.tab_to(box)
    keys_in_a_slow_preview += ["23", "4.5", " mm\t"]
    ui.send_keys("1")
    ui.wait_for(lambda: ui.settle() or not box.hasFocus())
    ui.press("Ok")
    assert truss.DeflectionLimit.Value == 1234.5 and not keys_in_a_slow_preview


def test_so_do_the_letters_of_a_name(doc, truss, keys_in_a_slow_preview):
    box = open_panel(doc.Load).fields["Case"].widget
    ui.tab_to(box)
    keys_in_a_slow_preview += ["er", "man", "ent\t"]
    ui.send_keys("P")
    ui.wait_for(lambda: ui.settle() or not box.hasFocus())
    ui.press("Ok")
    assert doc.Load.Case == "Permanent" and not keys_in_a_slow_preview


def test_the_next_field_keeps_its_selection_through_the_preview(doc, truss):
    panel = open_panel(doc.Load)
    ui.type_keys(panel.fields["ForceX"].widget, "2")  # and Tab, after which the preview has run
    box = panel.fields["ForceY"].widget
    assert box.hasFocus() and schemas.read(doc.Load, "ForceX") == approx(2000)
    ui.send_keys("-5\t")
    ui.wait_for(lambda: not box.hasFocus())
    ui.press("Ok")
    assert schemas.read(doc.Load, "ForceY") == approx(-5000)


def test_no_panel_rewrites_the_field_that_has_the_focus(doc, truss):
    made = trusswb.make_layout(document=doc)
    corner = (doc.Sketch, "Vertex1")
    others = [trusswb.make_mass(truss, corner), trusswb.make_sideways(truss, corner), trusswb.make_connection(made)]
    others += [
        trusswb.make_combination(truss, "ULS", {"Main": 1.5}),
        trusswb.make_traffic(made, [(doc.Layout, "BottomChord")]),
    ]
    tried = 0
    for obj in (truss, doc.Bars, doc.Support, doc.Load, doc.Layout, *others):
        panel = open_panel(obj)
        for line in [
            each for form in panel.form for each in form.findChildren(QtWidgets.QLineEdit) if each.isVisible()
        ]:
            ui.tab_to(line.parent() if isinstance(line.parent(), (AmountBox, QtWidgets.QComboBox)) else line)
            panel.preview()
            assert line.selectedText() == line.text(), (obj.Name, line.text())
            tried += 1
        ui.press("Cancel")
    assert tried > 40


class Recomputes:
    count = 0

    def slotRecomputedDocument(self, document):
        self.count += 1


def test_only_ok_recomputes_the_document_and_it_is_one_step(doc, truss):
    solids = trusswb.make_solids(truss)
    second = trusswb.make_load(truss, (doc.Sketch, "Vertex3"), force=(0, 0, 0))
    second.setExpression("ForceY", "Load.ForceY")
    doc.recompute()
    doc.UndoMode = 1
    FreeCAD.addDocumentObserver(seen := Recomputes())
    try:
        ui.type_keys(open_panel(doc.Load).fields["ForceY"].widget, "-3 kN")
        assert seen.count == 0 and trusswb.get_results(truss).reaction.sum() == approx(6000)
        ui.press("Ok")
    finally:
        FreeCAD.removeDocumentObserver(seen)
    assert seen.count == 1 and doc.UndoCount == 1 and "Touched" not in solids.State
    doc.undo()
    assert schemas.read(doc.Load, "ForceY") == approx(-12000)


def test_a_draft_is_kept_when_freecad_ends_the_edit(doc, truss):
    ui.type_into(open_panel(doc.Load).fields["ForceY"].widget, "-4")
    FreeCADGui.ActiveDocument.resetEdit()
    ui.settle()
    assert trusswb.get_results(truss).reaction.sum() == approx(4000) and "Touched" not in truss.State
