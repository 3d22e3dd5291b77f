"""The task panels, through their real widgets."""

import FreeCAD
import FreeCADGui
import pytest
import windows as ui
from documents import A, B, C, forces, line, solved

import trusswb
from trusswb import examples
from trusswb.gui.panels.sizing import SizingPanel
from trusswb.gui.qt import QtCore, QtWidgets


def edit(obj):
    assert obj.ViewObject.doubleClicked()
    ui.settle()
    return ui.panel_of(obj)


def test_typing_previews_and_cancel_restores_everything(doc, truss):
    before = trusswb.get_references(doc.Load)
    panel = edit(doc.Load)
    ui.type_into(panel.fields["ForceY"].widget, "-30 kN")
    assert trusswb.get_results(truss).axial_force[0] == pytest.approx(20000)
    ui.type_into(panel.fields["Label"].widget, "Crane")
    ui.click_at((*B, 0))
    ui.click_at((*C, 0))
    assert not trusswb.get_results(truss).axial_force.any() and "(8000, 0, 0)" in panel.references.list.item(0).text()
    ui.press("Cancel")
    assert trusswb.get_results(truss).axial_force[0] == pytest.approx(8000)
    assert (doc.Load.Label, trusswb.get_references(doc.Load), doc.UndoCount) == ("Load", before, 0)


def test_visiting_fields_rounds_nothing_and_keeps_expressions(doc, truss):
    doc.Load.ForceY = "-12.3456789 kN"
    doc.Load.setExpression("ForceX", "ForceY / 2")
    doc.recompute()
    panel = edit(doc.Load)
    assert panel.fields["ForceZ"].widget.text() == "0 kN" and panel.fields["ForceX"].widget.text().startswith(
        "=ForceY / 2"
    )
    ui.window().activateWindow()
    for field in panel.fields.values():
        field.widget.setFocus()
        ui.settle()
    ui.press("Ok")
    assert doc.Load.ForceY.getValueAs("N").Value == pytest.approx(-12345.6789, rel=1e-12) and doc.Load.ExpressionEngine


@pytest.mark.parametrize(
    "preset, sideways, sinks",
    [("Roller", 0, 0), ("Pin", -8000, 0), ("Inclined", -6000 / 3**0.5, None), ("Spring", 0, 6), ("Gap", 0, 0)],
)
def test_support_presets(doc, truss, preset, sideways, sinks):
    edit(doc.Support001).presets[preset].click()
    ui.press("Ok")
    results = solved(truss)
    assert results.reaction[1, :2] == pytest.approx([sideways, 6000], abs=1e-6)
    assert sinks is None or results.displacement[1, 1] == pytest.approx(-sinks, abs=1e-9)


def test_a_slope_is_picked_in_the_view(doc, truss):
    panel = edit(doc.Support001)
    panel.presets["Inclined"].click()
    panel.fields["Incline"].widget.setCurrentText("Edge")
    ui.settle()
    assert "pick one straight edge" in panel.status.text()
    panel.pick_edge.click()
    ui.click_at((1000, 750, 0))
    ui.press("Ok")
    assert solved(truss).reaction[1, :2] == pytest.approx([-4500, 6000])


def test_the_bars_panel_narrows_to_a_line_and_takes_a_profile_and_a_card(doc, truss):
    ui.select()
    ui.run("Truss_Bars")
    panel = ui.panel_of(doc.Bars001)
    ui.click_at((2000, 0, 0))
    ui.type_into(panel.search, "rhs60x40x4")
    panel.found.setCurrentRow([family for family, _ in panel._matches].index("RHS"))
    panel.cards.setCurrentText("Steel-S275JR")
    panel.cards.activated.emit(panel.cards.currentIndex())
    ui.settle()
    assert panel.fields["Height"].widget.isVisible() and not panel.fields["Diameter"].widget.isVisible()
    assert doc.Bars001.MaterialName == "Steel-S275JR"
    ui.type_into(panel.fields["YieldStrength"].widget, "300 MPa")
    ui.press("Ok")
    assert (
        solved(truss).model.area[:, 0] == pytest.approx([719, 500, 500], abs=0.5)
        and doc.Bars001.MaterialName == "Custom"
    )


def test_a_lost_reference_is_marked_and_picked_again(doc, sketch, truss):
    bars = trusswb.make_bars(truss, [line(sketch, A, B)], area=100)
    doc.Support001.FixX = True
    sketch.delGeometry(0)
    doc.recompute()
    assert bars.ViewObject.Proxy.getIcon().endswith("Problem.svg") and doc.Load.ViewObject.Proxy.getIcon().endswith(
        "Load.svg"
    )
    panel = edit(bars)
    panel.references.list.setCurrentRow(0)
    panel.references.remove.click()
    ui.click_at((1000, 750, 0))
    ui.press("Ok")
    assert sorted(solved(truss).stress) == pytest.approx([-100, -20]) and bars.ViewObject.Proxy.getIcon().endswith(
        "Bars.svg"
    )


def test_the_combination_panel(doc, truss):
    ui.run("Truss_Combination")
    ui.type_into(ui.panel_of(doc.Combination).fields["Factor1"].widget, "1.5")
    ui.press("Ok")
    assert forces(truss)[-1] == pytest.approx(12000)


def test_a_generated_truss_gets_the_supports_of_its_pattern(doc):
    ui.run("Truss_Layout")
    panel = ui.panel_of(doc.Layout)
    panel.fields["Kind"].widget.setCurrentText("Roof grid")
    panel.fields["Bays"].widget.setValue(3)
    ui.press("Ok")
    results = solved(doc.Truss)
    assert (len(results.bars), len(results.model.supported_joints), doc.UndoCount) == (72, 12, 1)


def test_the_truss_panel_sets_the_rule(truss):
    panel = edit(truss)
    panel.fields["DesignRule"].widget.setCurrentText("EN 1993-1-1")
    ui.settle()
    assert panel.fields["GammaM1"].widget.isVisible() and not panel.fields["SafetyFactor"].widget.isVisible()
    ui.press("Ok")
    assert truss.DesignRule == "EN 1993-1-1"


@pytest.mark.parametrize("command", ["Load", "Size", "Sweep"])
def test_closing_the_document_closes_the_panel(doc, truss, command):
    ui.run("Truss_Results")
    ui.run(f"Truss_{command}")
    FreeCAD.closeDocument(doc.Name)
    ui.settle()
    assert not FreeCADGui.Control.activeDialog() and not FreeCAD.getActiveTransaction()


def test_sizing_shows_before_and_after_and_can_be_stopped():
    truss = examples.open_example("roof")
    mass, panel = truss.Mass.Value, SizingPanel(truss)
    FreeCADGui.Control.showDialog(panel)
    panel.bar.valueChanged.connect(panel.stop_button.click)
    panel.start_button.click()
    assert "Stopped" in panel.status.text()
    panel.bar.valueChanged.disconnect()
    panel.start_button.click()
    assert panel.table.model().rowCount() == 4 and truss.Mass.Value == mass
    ui.press("Ok")
    assert truss.Mass.Value < mass and truss.Verdict.startswith("Passes") and truss.Document.UndoCount == 1


def test_an_open_panel_hides_no_joint_and_gives_the_view_back(doc, truss):
    before = ui.pixel_of((*B, 0))
    FreeCADGui.ActiveDocument.setEdit("Load", 0)
    ui.settle()
    for point in trusswb.get_results(truss).nodes:
        place = ui.viewport().mapToGlobal(QtCore.QPoint(*ui.pixel_of(point)))
        assert ui.viewport().isAncestorOf(QtWidgets.QApplication.widgetAt(place))
    ui.press("Cancel")
    assert ui.pixel_of((*B, 0)) == pytest.approx(before, abs=1)
