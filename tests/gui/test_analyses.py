"""Modes, the limit load, traffic and the worked check, in the window."""

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
import windows as ui
from documents import A, B, C, joint
from pivy import coin

import trusswb
from trusswb.document.references.drawings import Drawing
from trusswb.gui import actions, sketch_preview, status_progress
from trusswb.gui.overlay.camera import Camera
from trusswb.gui.overlay.spots import Spot
from trusswb.gui.panels.code_combinations import CodeCombinationsPanel
from trusswb.gui.qt import QtCore, QtWidgets
from trusswb.gui.results import dock as results_dock


def dock_of(name):
    actions.open_example(name)
    ui.run("Truss_Results")
    dock = results_dock._docks[0]
    dock.tabs.setCurrentIndex(0)
    ui.settle()
    return dock, dock.overlay


def said(overlay):
    return " ".join(text for text, *_ in overlay.scene.summary.content[0].messages)


def test_a_picked_mode_is_drawn_and_follows_an_edit():
    dock, overlay = dock_of("bridge")
    dock.tabs.setCurrentWidget(dock.views["frequencies"])
    dock.views["frequencies"].selectRow(1)
    ui.settle()
    before = trusswb.get_modes(overlay.truss).frequencies[1]
    assert overlay.is_moving and f"Vibration mode 2: {before:.4g} Hz" in said(overlay)
    for bar_set in overlay.truss.Items[:2]:
        bar_set.Density = 4 * bar_set.Density
    assert overlay.exhibit is None
    overlay.truss.Document.recompute()
    ui.settle()
    assert f"Vibration mode 2: {before / 2:.4g} Hz" in said(overlay)
    dock.tabs.setCurrentIndex(0)
    assert overlay.exhibit is None


def test_a_buckling_mode_and_the_limit_load_are_shown():
    dock, overlay = dock_of("roof")
    dock.tabs.setCurrentWidget(dock.views["buckling"])
    dock.views["buckling"].selectRow(0)
    shown = float(said(overlay).partition("factor ")[2].split()[0])
    assert shown == pytest.approx(overlay.truss.BucklingFactor, rel=1e-3)  # further modes need finer beams
    dock.limit_button.click()
    assert "snap through" in said(overlay) and dock.chart.plots[0].curves[0, 0] == 0


def test_traffic_is_driven_and_placed_where_it_is_worst():
    dock, overlay = dock_of("bridge")
    overlay.view.Case = "Truck"
    results = trusswb.get_results(overlay.truss)
    top = int(results.axial_force.argmin())
    dock.views["bars"].selectRow(top)
    assert dock.details.influence.plots[0].curves[0] == pytest.approx(-np.array([0, 1, 2, 3, 2, 1, 0]) / 2)
    assert "40.00 kN (Deck)" not in [label.text for label in overlay.scene.labels.shown]
    dock.traffic.worst.click()
    assert overlay.shown_view.leading.axial_force[top] == pytest.approx(-(50e3 * 1.5 + 30e3 * 1.5 * 5 / 9))
    assert dock.traffic.slider.value() == round(200 * 13 / 22)  # the front axle has come 13 m of 18 + 4
    dock.traffic.slider.setValue(99)
    dock.traffic.play.click()
    timer = dock.traffic.findChild(QtCore.QTimer)
    QtCore.QCoreApplication.sendEvent(timer, QtCore.QTimerEvent(timer.timerId()))  # to axles at 11 m and 7 m
    dock.traffic.play.click()
    assert not timer.isActive()
    assert overlay.shown_view.leading.axial_force[top] == pytest.approx(-80e3 * 1.5 * 7 / 9)
    dock.traffic.all.click()
    assert overlay.shown_view.is_envelope
    overlay.choose(Spot("joint", int(results.nodes[:, 0].argmin())))
    dock.details.follow(overlay)
    assert dock.details.influence.plots[0].curves[0] == pytest.approx(np.linspace(1, 0, 7))


def test_the_assumptions_are_one_click_from_the_verdict(doc, truss):
    doc.Bars.YieldStrength = "235 MPa"
    doc.recompute()
    ui.click_link(truss, "table")
    assert "with every assumed restraint" in results_dock._docks[0].notes.toPlainText()
    results_dock._docks[0].show_table("bars")


def test_new_items_are_made_from_the_selection(doc, sketch, truss):
    for command in ("Mass", "Sideways"):
        ui.select(joint(sketch, C))
        ui.run(f"Truss_{command}")
        ui.press("Ok")
        assert doc.getObject(command).Status == "Acts on 1 joint."
    ui.select(*(joint(sketch, place) for place in (B, C, A)))
    ui.run("Truss_Traffic")
    fields = ui.panel_of(doc.Traffic).fields
    ui.type_into(fields["Axles"].widget, "10 kN; 20")
    assert "unit" in fields["Axles"].refusal.text()
    ui.type_into(fields["Axles"].widget, "10 kN; 20 kN")
    ui.type_into(fields["Spacing"].widget, "1.5 m")
    ui.press("Ok")
    assert (doc.Traffic.Axles, doc.Traffic.Spacing) == ([10e3, 20e3], [1500]) and truss.Status.startswith("Solved")


def test_code_combinations_need_the_kind_of_every_case(truss):
    panel = CodeCombinationsPanel(truss)
    assert not panel.accept() and "Main" in panel.status.text()
    panel.kinds["Main"].setCurrentIndex(0)
    assert panel.accept() and truss.MaxCompression.Value == pytest.approx(1.35 * 10e6)


def test_symbols_follow_a_zoom_from_a_script_at_once(truss):
    ui.mouse("mousemove", 1, 1)
    ui.settle()
    overlay, view = ui.overlay_of(truss), FreeCADGui.ActiveDocument.ActiveView
    view.getCameraNode().height.setValue(1e6)
    assert overlay.camera.height == 1e6
    view.fitAll()
    assert overlay.camera == Camera.of(view)


def test_new_sketch_opens_an_upright_one(doc):
    ui.run("Truss_Sketch")
    assert FreeCADGui.ActiveDocument.getInEdit().Object is doc.Sketch
    assert doc.Sketch.Placement.Rotation.multVec(FreeCAD.Vector(0, 1, 0))[:] == pytest.approx((0, 0, 1))
    FreeCADGui.ActiveDocument.resetEdit()


@pytest.mark.parametrize("origin", [[], [[0, 0, 0]]])
def test_the_drag_preview_finds_its_lines_with_or_without_the_origin_among_the_points(origin):
    lines, node = np.array([[[0.0, 0, 0], [5, 0, 0]], [[5, 0, 0], [2, 3, 0]]]), coin.SoCoordinate3()
    edit, points = sketch_preview._Edit(Drawing(lines)), np.array([*origin, *lines.reshape(-1, 3)])
    for scale in (1, 2):
        node.point.setValues(0, len(points), (scale * points).tolist())
        assert sketch_preview._lines_on_screen(node, edit) == pytest.approx(scale * lines)


def test_a_long_solve_can_be_cancelled_and_leaves_no_result(doc, truss, monkeypatch):
    monkeypatch.setattr(status_progress, "QUIET", -1)
    monkeypatch.setattr(QtWidgets.QProgressDialog, "wasCanceled", lambda dialog: dialog.isVisible())
    truss.LargeDisplacements = True
    doc.recompute()
    assert truss.Status.startswith("Stopped") and trusswb.get_results(truss) is None
    monkeypatch.undo()
    truss.touch()
    doc.recompute()
    assert truss.Status.startswith("Solved")


def test_progress_that_comes_after_its_job_opens_no_dialog(monkeypatch):
    monkeypatch.setattr(status_progress, "QUIET", 0)
    with status_progress.job_progress("Solving") as progress:
        assert progress(0.1) and QtWidgets.QApplication.activeModalWidget()
    assert progress(0.2) and QtWidgets.QApplication.activeModalWidget() is None


def test_solids_empty_quietly_between_an_edit_and_its_recompute(doc, truss):
    solids = trusswb.make_solids(truss)
    doc.recompute()
    doc.Load.ForceY = "-1 kN"
    ui.settle()
    assert len(solids.Shape.Solids) == 3
    doc.RecomputesFrozen, doc.Load.ForceY = True, "-2 kN"
    assert trusswb.get_results(truss) is None and solids.Shape.Solids == []
