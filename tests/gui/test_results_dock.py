"""The docked tables."""

import FreeCAD
import numpy as np
import pytest
import windows as ui

import trusswb
from trusswb.gui.qt import Qt, QtCore, QtWidgets
from trusswb.gui.results.table_view import TableView
from trusswb.report.tables.table import COUNT, TEXT, make_table
from trusswb.report.units import METRIC


@pytest.fixture
def dock(truss):
    ui.run("Truss_Results")
    return ui.window().findChild(QtWidgets.QDockWidget, "TrussResults")


def column(view, heading):
    ui.settle()
    model = view.model()
    at = [model.headerData(at, Qt.Horizontal) for at in range(model.columnCount())].index(heading)
    return [model.data(model.index(row, at)) for row in range(model.rowCount())]


def test_tables_follow_recomputes_and_empty_when_stale(doc, dock):
    bars = dock.views["bars"]
    assert column(bars, "Force [kN]") == ["8.00", "-10.00", "-10.00"]
    doc.Load.ForceY = "-6 kN"
    bars.viewport().grab()  # a paint that Qt cannot drop
    assert bars.model().index(0, 2).data() == ""
    doc.recompute()
    assert column(bars, "Force [kN]") == ["4.000", "-5.000", "-5.000"]
    dock.tabs.setCurrentIndex(2)
    assert column(dock.views["reactions"], "Ry [kN]") == ["3.000", "3.000", "6.000", "-6.000", "0.000"]
    dock.tabs.setCurrentIndex(0)


def test_tables_follow_the_unit_schema(dock):
    FreeCAD.Units.setSchema(2)
    assert column(dock.views["bars"], "Force [kip]") == ["1.798", "-2.248", "-2.248"]


def test_sorting_filtering_and_copying(doc, dock):
    doc.Bars.Label = "=1+1"
    doc.recompute()
    bars = dock.views["bars"]
    bars.horizontalHeader().setSortIndicator(2, Qt.AscendingOrder)
    assert column(bars, "Bar") == ["2", "3", "1"]
    ui.type_into(dock.filter, "force > 0")
    bars.copy()
    heading, row = (line.split("\t") for line in QtWidgets.QApplication.clipboard().text().splitlines())
    assert (row[heading.index("Force [kN]")], row[heading.index("Bar set")]) == ("8.00", "'=1+1")
    dock.filter.clear()
    bars.horizontalHeader().setSortIndicator(0, Qt.AscendingOrder)


def test_a_click_on_a_heading_sorts_and_the_selection_stays_with_its_bar(doc, dock):
    bars = dock.views["bars"]
    header = bars.horizontalHeader()
    place = header.mapToGlobal(QtCore.QPoint(header.sectionViewportPosition(2) + 20, 8))
    ui.mouse("mousemove", place.x(), place.y(), "click", 1)
    assert column(bars, "Force [kN]") == ["-10.00", "-10.00", "8.00"]
    assert not bars.selectedIndexes()
    bars.selectRow(2)
    doc.Load.ForceY = "6 kN"
    doc.recompute()
    assert column(bars, "Force [kN]") == ["-4.000", "5.000", "5.000"] and bars.selectedIndexes()[0].row() == 0
    header.setSortIndicator(0, Qt.AscendingOrder)


def test_a_row_highlights_its_bar_and_a_bar_finds_its_row(truss, dock):
    bars = dock.views["bars"]
    bars.selectRow(2)
    assert ui.overlay_of(truss).chosen[:2] == ("bar", 2) and dock.chart.plots[0].curves == pytest.approx(-10000)
    x, y = ui.pixel_of((7000, 750, 0))
    assert (ui.pixels()[y - 9 : y + 9, x - 9 : x + 9] == [255, 224, 26]).all(axis=2).any()
    ui.click_at((1500, 0, 0))
    assert bars.currentIndex().row() == 0 and dock.chart.plots[1].curves == pytest.approx(16)


def test_the_controls_set_the_view(truss, dock):
    dock.controls.quantity.setCurrentText("Utilisation")
    dock.controls.quantity.activated.emit(dock.controls.quantity.currentIndex())
    dock.controls.switches["Deformed"].trigger()
    assert (truss.ViewObject.ColourBy, truss.ViewObject.Deformed) == ("Utilisation", True)


def test_a_hundred_thousand_rows_make_text_only_for_those_in_sight():
    numbers = np.arange(100_000)
    table = make_table(
        "", METRIC, [("Bar", COUNT, numbers), ("Force", "force", -1.0 * numbers), ("Set", TEXT, ["a", "b"] * 50_000)]
    )
    made = []
    table.columns[1].text = lambda value: made.append(value) or "x"
    view = TableView()
    view.show_table(table)
    view.show()
    view.horizontalHeader().setSortIndicator(1, Qt.AscendingOrder)
    view.set_filter("b")
    view.selectAll()
    ui.settle()
    model = view.model()
    assert model.rowCount() == 50_000 and model.index(0, 0).data() == "99999" and 0 < len(made) < 1000
    view.scrollToBottom()
    ui.settle()
    assert (model.index(0, 0).data(), model.index(49_999, 0).data()) == (None, "1")
    view.close()


@pytest.mark.parametrize("then", ["recompute", "wait", "save", "fail"])
def test_a_results_sheet_keeps_its_rows_only_for_a_recompute_that_follows_at_once(doc, truss, tmp_path, then):
    sheet = trusswb.make_spreadsheet(truss)
    doc.recompute()
    FreeCAD.setActiveTransaction("Held open, so that nothing recomputes by itself", True)
    doc.Load.ForceY = "-6 kN"
    assert sheet.MaxTension == "no result" and "Out of date" in sheet.A1 and sheet.getContents("E11")
    if then == "recompute":
        doc.recompute()
        ui.settle()
        assert sheet.E11.getValueAs("N").Value == pytest.approx(4000)
        return
    if then == "wait":
        ui.settle()
    elif then == "save":
        doc.saveAs(str(tmp_path / "stale.FCStd"))
    else:
        doc.Support.FixX = False
        doc.recompute()
    assert not sheet.getContents("E11")
