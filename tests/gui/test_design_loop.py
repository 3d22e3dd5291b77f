"""Sliders, their bands, variants and the capacity, in the window."""

from math import hypot, pi

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
import windows as ui
from pytest import approx
from test_overlay import card, labels

import trusswb
from trusswb.gui import actions
from trusswb.gui.design import dock as design_dock
from trusswb.gui.qt import QtCore, QtWidgets
from trusswb.report.paper.blocks import FAILS


@pytest.fixture
def dock(doc):
    """A Warren girder of round bars, whose 3 m top chord takes 1.5 kN·m over its depth."""
    truss = trusswb.make_layout("Warren", document=doc, span="6 m", depth="1.5 m", bays=2)
    for name in ("Bars", "Bars001"):
        doc.removeObject(name)
    trusswb.make_bars(truss, diameter=20)
    trusswb.make_load(truss, (doc.Layout, "TopChord"), force=(0, -1000, 0))
    doc.recompute()
    actions.look_at(truss)
    ui.click_tool("Truss_Design")
    design_dock._docks[0].tabs.setCurrentIndex(0)
    return design_dock._docks[0]


EULER = pi**3 * 210e3 * 20**4 / 64 / 3000**2  # of the top chord


def test_the_truss_follows_the_hand_and_a_release_is_one_undo_step(doc, dock):
    assert [name for _, name in dock.sliders.rows] == ["Bays", "Depth", "Span"]
    track, steps = dock.sliders.rows["Layout", "Depth"].track, doc.UndoCount
    ui.drag(track, 1300, 1000)
    depth = doc.Layout.Depth.Value
    assert depth == approx(1000, abs=20) and card(doc.Truss).rows[0].cells[1] == f"{1500 / depth:.3f} kN"
    assert doc.Truss.MaxUtilisation == approx(1.5 * 1.5e6 / depth / EULER)
    ui.mouse("mouseup", 1)
    assert doc.UndoCount == steps + 1 and not any("Touched" in obj.State for obj in doc.Objects)
    doc.undo()
    ui.settle()
    assert track.value == 1500 and doc.Truss.MaxTension.getValueAs("N").Value == approx(1000)


def test_counts_and_sections_step_by_one(doc, dock):
    dock.sliders.fill_menu()
    (menu,) = [each for each in dock.sliders.menu.findChildren(QtWidgets.QMenu) if each.title() == "Bars"]
    menu.actions()[0].trigger()
    for key in (("Layout", "Bays"), ("Bars", "Section")):
        ui.tab_to(dock.sliders.rows[key].track)
        ui.subprocess.run(["xdotool", "key", "Right"], check=True)
        steps = doc.UndoCount
        ui.wait_for(lambda steps=steps: doc.UndoCount > steps and not dock.sliders.moving)
        ui.settle()
    assert (doc.Layout.Bays, doc.Bars.Diameter.Value) == (3, 21)


def test_a_band_shows_where_it_passes_and_is_never_stale(doc, dock):
    ui.fill_bands(dock)
    depth, span = (dock.sliders.rows["Layout", name].track for name in ("Depth", "Span"))
    limit = 1.5 * 1.5e6 / EULER
    assert max(high for _, high, tone in depth.band.stretches() if tone == FAILS and high < 1500) == approx(
        limit, abs=20
    )
    assert min(low for low, _, tone in depth.band.stretches() if tone != FAILS) >= limit
    assert list(FreeCAD.listDocuments()) == ["Test"] and FreeCAD.ActiveDocument is doc
    ui.drag(depth, 1800)
    assert depth.band is not None and span.band is None
    ui.mouse("mouseup", 1)
    assert depth.band is not None
    doc.Load.ForceY = "-2 kN"
    assert depth.band is None


def test_a_click_on_the_plot_applies_that_point(doc, dock):
    dock.sliders.rows["Layout", "Depth"].plot.click()
    ui.settle()
    chart, points = dock.questions.chart, dock.questions.sweep.points
    assert [each.value for each in points] == approx(np.linspace(750, 2250, 11)) and doc.Layout.Depth.Value == 1500
    place = chart.mapToGlobal(chart.visibleRegion().boundingRect().topRight())
    ui.mouse("mousemove", place.x() - 15, place.y() + 10)
    ui.mouse("mousedown", 1)  # FreeCAD drops a release that comes while the press still recomputes
    ui.mouse("mouseup", 1)
    assert doc.Layout.Depth.Value == 2250 and chart.isVisible()
    doc.Load.ForceY = "-2 kN"
    assert not chart.isVisible()


def test_optimising_the_ticked_sliders_from_the_users_list(doc, dock):
    dock.sliders.rows["Layout", "Depth"].tick.setChecked(True)
    dock.buying.profiles.setText("Ø25; Ø22, Ø30")
    before = doc.Truss.Mass.Value
    dock.optimise.click()
    dock.buying.profiles.clear()
    found = dock.questions.optimum
    assert doc.Truss.Mass.Value == before and np.all(np.diff(dock.questions.chart.plots[0].curves[0]) <= 0)
    assert "Round bar 22 mm" in dock.questions.status.text()
    dock.questions.apply_button.click()
    assert doc.Truss.Mass.Value == approx(found.mass) and doc.Truss.Verdict.startswith("Passes")


def test_what_it_can_carry_is_said_and_marked(doc, dock):
    ui.run("Truss_Capacity")
    words = dock.questions.status.text()
    passing, breaking = (float(part.split(" kN")[0].split()[-1]) for part in words.split("\n")[:2])
    assert (passing, breaking) == approx((2 * EULER / 1500, 2 * EULER / 1000), rel=2e-3)
    assert "bar 1, by buckling" in words and "gives way next" in labels(doc.Truss)


def test_a_click_goes_back_to_a_variant_and_any_can_be_the_baseline(doc, dock):
    def click(row, column):
        table = dock.variants.table
        place = table.viewport().mapToGlobal(table.visualItemRect(table.item(row, column)).center())
        ui.mouse("mousemove", place.x(), place.y())
        ui.mouse("mousedown", 1)
        ui.mouse("mouseup", 1)

    dock.tabs.setCurrentIndex(1)
    for depth in (1500, 750):
        doc.Layout.Depth = depth
        doc.recompute()
        ui.click_on(dock.variants.keep)
    click(0, 1)
    assert doc.Layout.Depth.Value == 750 and card(doc.Truss).rows[0].cells[1:] == ("2.000 kN", "+1.000")
    steps = doc.UndoCount
    click(0, 0)
    assert doc.Truss.MaxCompression.getValueAs("N").Value == approx(hypot(1000, 1000)) and doc.UndoCount == steps + 1
    click(1, 2)
    assert [each.label for each in trusswb.get_variants(doc.Truss)] == ["Variant 1"]


@pytest.mark.parametrize("job", ["plot", "optimise", "band"])
def test_the_document_may_be_closed_during_a_job(dock, job):
    slider = dock.sliders.rows["Layout", "Depth"]
    slider.tick.setChecked(True)
    if job == "band":
        dock.banding._begin(slider)
    QtCore.QTimer.singleShot(0, lambda: FreeCAD.closeDocument("Test"))  # it is handled in the job's first report
    {"plot": slider.plot.click, "optimise": dock.optimise.click, "band": ui.settle}[job]()
    ui.settle()
    assert not FreeCAD.listDocuments() and not FreeCADGui.Control.activeDialog() and not dock.sliders.rows


def test_a_generated_truss_offers_its_parts_and_lands_beside_the_last(doc, dock):
    ui.run("Truss_Layout")
    ui.press("Ok")
    assert doc.Layout001.Shape.BoundBox.XMin > doc.Layout.Shape.BoundBox.XMax
    ui.select(doc.Truss001)
    ui.run("Truss_Load")
    parts = ui.panel_of(doc.Load001).references.parts
    parts.setCurrentIndex(at := parts.findText("The bottom joints between the bearings"))
    parts.activated.emit(at)
    ui.press("Ok")
    assert trusswb.get_results(doc.Truss001).reaction[:, 2].sum() == approx(50e3)


def test_the_parts_of_a_slider_stand_side_by_side(dock):
    ui.settle()
    slider = dock.sliders.rows["Layout", "Depth"]
    for parts in (
        (slider.ends[0], slider.track, slider.ends[1]),
        (slider.tick, slider.box, slider.plot, slider.remove),
    ):
        assert all(one.geometry().right() < other.x() for one, other in zip(parts, parts[1:], strict=False))
        assert parts[-1].geometry().right() < slider.width()
