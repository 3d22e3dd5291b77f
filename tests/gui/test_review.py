"""Reviewing results: room, cards and their links, the baseline, diagrams, and the panels that go with them."""

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
import windows as ui
from documents import A, B, C, move_joint, segment
from test_overlay import ON_RAFTER, ON_TIE, card, hue_at, labels
from test_results_dock import column

import trusswb
from trusswb.gui import actions, settings
from trusswb.gui.overlay.framing import hosts_boxes
from trusswb.gui.preferences import PreferencePage
from trusswb.gui.qt import QtWidgets
from trusswb.gui.results import dock as results_dock


def example(name):
    actions.open_example(name)
    ui.settle()
    return FreeCAD.ActiveDocument.Truss


def pinned(truss):
    ui.settle()
    return [each.content[0] for each in ui.overlay_of(truss).scene.pins if each.content]


@pytest.fixture
def laptop():
    ui.window().setGeometry(0, 0, 1366, 730)
    yield
    ui.window().setGeometry(0, 0, 1500, 940)
    ui.settle()


@pytest.mark.parametrize("name", ["bridge", "roof", "space_grid"])
def test_on_a_laptop_the_truss_and_its_labels_keep_clear_of_everything(laptop, name):
    overlay = ui.overlay_of(example(name))
    for step in (None, "Truss_Results", "Truss_Settings"):
        if step:
            ui.run(step)
        board, cards = overlay.board, list(overlay.board.boxes.values())
        points = np.array([move.value for _, move, _ in overlay.scene.labels.slots[: len(overlay.scene.labels.shown)]])
        pixels = overlay.camera.project(np.vstack([overlay.nodes, points + overlay.origin]))
        theirs = hosts_boxes(board.free, board.covered)
        assert board.free.holds(pixels).all() and not any(box.holds(pixels).any() for box in cards + theirs), step
        assert not any(ours.overlap(other) for ours in cards for other in theirs[1:]), step
        assert np.ptp(pixels.real) > 0.35 * board.free.right and len(card(overlay.truss).rows) == 6, step
    assert not results_dock._docks[0].isVisible()
    ui.press("Cancel")
    assert results_dock._docks[0].isVisible() and ui.viewport().height() > results_dock._docks[0].height()


def test_cards_are_pinned_follow_edits_and_are_saved(doc, sketch, truss, tmp_path):
    for point in (ON_TIE, ON_TIE, ON_RAFTER, ON_RAFTER):
        ui.click_at(point)
    assert [(each.title, each.rows[1].cells[1]) for each in pinned(truss)] == [
        ("Bar 1", "8.000 kN"),
        ("Bar 2", "-10.00 kN"),
    ]
    move_joint(sketch, C, (4000, 2000))
    doc.recompute()
    sketch.delGeometry(0)
    sketch.addGeometry(segment(A, B))  # which gives the tie another number
    doc.recompute()
    assert [(each.title, each.rows[1].cells[1]) for each in pinned(truss)] == [
        ("Bar 3", "12.00 kN"),
        ("Bar 1", "-13.42 kN"),
    ]
    ui.click_link(truss, "unpin")
    doc.saveAs(str(tmp_path / "pinned.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    assert [each.title for each in pinned(FreeCAD.openDocument(str(tmp_path / "pinned.FCStd")).Truss)] == ["Bar 1"]


def test_a_click_that_selects_for_a_command_leaves_no_card(truss):
    ui.click_at((*C, 0))
    assert pinned(truss) == []
    ui.click_tool("Truss_Load")
    ui.press("Ok")
    assert pinned(truss) == []


def test_a_line_of_the_card_leads_to_its_check_which_begins_with_the_result():
    truss = example("roof")
    ui.click_link(truss, "bar", 1)  # the greatest compression
    details = results_dock._docks[0].details
    bar = trusswb.get_results(truss).envelope.force.least.round(3).argmin()
    used = trusswb.get_checks(truss).utilisation[bar]
    assert details.isVisible() and details.heading.text().startswith(f"Bar {bar + 1}: {100 * used:.1f} %, passes")
    assert float(details.working.table.row(0)[2]) == pytest.approx(used, abs=1e-4)
    FreeCAD.Units.setSchema(2)
    ui.settle()
    assert any("ksi" in each and "in²" in each for each in details.working.table.columns[3].values)


def test_each_condition_is_settled_by_a_click(doc, truss):
    trusswb.make_bars(truss, profile="CHS60.3x3.2", material="Steel S355")
    truss.DesignRule, doc.Load.ForceY = "EN 1993-1-1", "-21 kN"
    doc.recompute()
    assert card(truss).verdict == ("Passes if …", "EN 1993-1-1", "caution")
    ui.click_link(truss, "confirm")
    assert truss.Confirmed == ["load factors"] and doc.UndoCount == 1
    ui.click_link(truss, "self weight")
    assert truss.Items[-1].Kind == "Self weight" and card(truss).verdict[0] == "Fails"
    ui.click_link(truss, "size")
    assert FreeCADGui.Control.activeDialog()


def test_a_mechanism_is_cured_by_a_click_and_then_shows_its_moments(doc):
    truss = trusswb.make_layout("Queen post", document=doc, joints="Pinned")
    trusswb.make_load(truss, (doc.Layout, "BottomChord"), line_load=(0, -1, 0))
    doc.recompute()
    actions.look_at(truss)
    ui.click_link(truss, "joints")
    scene, view = ui.overlay_of(truss).scene, truss.ViewObject
    assert truss.Joints == "Continuous chords" and not len(scene.diagrams.points.values)
    view.ColourBy = "Moment"
    hanging = scene.diagrams.points.values[np.abs(scene.diagrams.points.values[:, 0] - 6000) < 1, 1]
    assert hanging.min() < -100 and f"max {truss.MaxMoment.Value / 1e9:.3f} kN·m" in labels(truss)
    view.Deformed = True
    assert len(scene.bars.points.values) > 12 * 7


def test_a_baseline_shows_what_an_edit_did(doc, truss):
    ui.click_link(truss, "baseline")
    doc.Load.ForceY = "-18 kN"
    doc.recompute()
    changes = {row.cells[0]: row.cells[2] for row in card(truss).rows}
    assert (changes["Tension"], changes["Compression"], changes["Mass"]) == ("+4.00", "−5.00", "=")
    ui.run("Truss_Results")
    results_dock._docks[0].show_table("bars")
    assert column(results_dock._docks[0].views["bars"], "Δ [kN]") == ["4.00", "-5.00", "-5.00"]
    doc.Load.ForceY, truss.ViewObject.ColourBy = "-6 kN", "Change in force"
    doc.recompute()
    assert hue_at(ON_TIE) == "blue"


def test_an_envelope_gives_both_values_of_a_force_that_reverses():
    truss = example("roof")
    force = trusswb.get_results(truss).envelope.force
    assert f"{force.greatest[8] / 1000:.1f} / {force.least[8] / 1000:.1f}" in labels(truss) and force.least[8] < 0
    truss.ViewObject.Labels, truss.ViewObject.BarSets = "Section", True
    assert "CHS101.6x5" in labels(truss) and ui.overlay_of(truss).scene.bar_sets.content[0].rows[1].cells[:2] == (
        "Webs",
        "CHS48.3x3.2",
    )


def test_the_table_leads_with_what_is_read_first_and_sorts_the_worst_first():
    truss = example("bridge")
    ui.run("Truss_Results")
    dock = results_dock._docks[0]
    dock.show_table("bars")
    assert not dock.details.isVisible()
    ui.settle()  # until the title bar has made room for it
    dock.worst_first.setChecked(False)  # the dock outlives each test
    ui.click_on(dock.worst_first)
    names = [each.name for each in dock.views["bars"].table.columns]
    assert names[:6] == ["Bar", "Section", "Least force", "Greatest force", "Utilisation", "Mode"]
    assert (
        column(dock.views["bars"], "Utilisation [%]")[0] == f"{100 * trusswb.get_checks(truss).utilisation.max():.1f}"
    )
    ui.click_on(dock.worst_first)


def test_the_connection_panel_shows_its_worst_joint(doc):
    truss = trusswb.make_layout("Warren", document=doc)
    trusswb.make_load(truss, (doc.Layout, "TopChord"), force=(0, "-10 kN", 0))
    doc.recompute()
    ui.select(truss)
    ui.run("Truss_Connection")
    panel = ui.panel_of(doc.Connection)
    assert panel.sketch.isVisible() and panel.result.text().startswith("Joint")
    panel.fields["Kind"].widget.setCurrentText("Gusset plate")
    ui.settle()
    assert "M20" in panel.result.text() and doc.Connection.Label == "Gusset plate"
    ui.press("Ok")
    assert np.isfinite(trusswb.get_checks(truss).joint_utilisation).all() and doc.UndoCount == 1


def test_preferences_give_a_new_truss_its_code_section_and_colours(doc, sketch, truss):
    page = PreferencePage()
    page.loadSettings()
    page.rule.setCurrentText("AISC 360 LRFD")
    page.profile.setText("RHS100x50x5")
    page.show_colour("TensionColour", 0x1146E0)
    try:
        page.saveSettings()
        assert hue_at(ON_TIE) == "blue"
        ui.select(sketch)
        ui.run("Truss_New")
        assert (doc.Truss001.DesignRule, doc.Truss001.Items[0].Profile) == ("AISC 360 LRFD", "RHS100x50x5")
    finally:
        settings.STORE.Clear()


def test_find_layout_shows_its_bars_and_ok_makes_a_truss(doc):
    from trusswb.examples.bracket import outline
    from trusswb.gui.panels.layout_search import LayoutSearchPanel

    actions.look_at(old := outline(doc))
    FreeCADGui.Control.showDialog(panel := LayoutSearchPanel(old))
    panel.divisions.setValue(6)
    panel.start_button.click()
    assert "above the lightest" in panel.status.text() and sum(len(each.points.values) for each in panel.shapes) > 6
    ui.press("Ok")
    (box,) = [each for each in ui.window().findChildren(QtWidgets.QMessageBox) if each.isVisible()]
    assert "ideal mass" in box.text() and doc.Truss001.Verdict.startswith("Passes") and doc.UndoCount == 1


def test_the_drawing_opens_and_follows(doc, truss):
    ui.run("Truss_Drawing")
    doc.Load.ForceY = "-24 kN"
    doc.recompute()
    ui.settle()
    assert "12.00" in doc.TrussDrawing.Views[2].Symbol and doc.UndoCount == 1
    FreeCADGui.activateWorkbench("TrussWorkbench")


def test_the_link_of_a_sideways_condition_only_opens_a_panel(doc):
    truss = trusswb.make_layout("Pratt", document=doc, span="12 m", depth="1 m", bays=6)
    truss.DesignRule, truss.Confirmed = "EN 1993-1-1", ["load factors", "self weight", "connections"]
    load = trusswb.make_load(truss, (truss.Sources[0], "TopChord"), line_load=(0, -0.4, 0))
    doc.recompute()
    ui.settle()
    asked, count = truss.Verdict, len(truss.Items)
    assert asked.startswith("Passes if it is held sideways")
    ui.click_link(truss, "sideways")
    assert FreeCADGui.ActiveDocument.getInEdit().Object.TrussType == "Sideways"
    ui.press("Cancel")
    assert (truss.Verdict, len(truss.Items)) == (asked, count)
    load.HoldsBars = True
    doc.recompute()
    assert truss.Verdict == "Passes (EN 1993-1-1)."
