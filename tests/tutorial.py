"""docs/tutorial.md, step by step, with the real mouse."""

import FreeCAD
import FreeCADGui
import windows as ui

from trusswb.gui.qt import QtCore, QtWidgets


def answer_dialog(text=None):
    """Fill in and accept the next modal dialog."""

    def answer(dialog):
        if text:
            ui.type_into(dialog.findChild(QtWidgets.QAbstractSpinBox), text)
        dialog.accept()

    ui.when_modal(answer)


def dimension(point, command, text):
    ui.select()
    ui.click_at(point)
    answer_dialog(text)
    ui.run(command)


def draw():
    FreeCADGui.activateWorkbench("TrussWorkbench")
    ui.click_tool("Truss_Sketch")
    ui.run("Sketcher_CreatePolyline")
    for point in ((0, 0, 0), (7000, 0, 0), (3500, 0, 2500), (0, 0, 0)):
        ui.click_at(point)
        ui.settle()
    sketch = FreeCAD.ActiveDocument.Sketch
    for _ in range(3):
        if ui.viewport().cursor().shape() == QtCore.Qt.BitmapCursor:
            ui.mouse("mousedown", 3)
            ui.mouse("mouseup", 3)
            ui.settle()
    for line, axis, text in ((0, "X", "8 m"), (1, "X", "4 m"), (1, "Y", "3 m")):
        dimension(sketch.Placement.multVec(sketch.Geometry[line].EndPoint), f"Sketcher_ConstrainDistance{axis}", text)
    ui.press("Close", "Ok")
    return sketch


def analyse(sketch):
    ui.click_tool("Truss_New")
    ui.click_at((0, 0, 0))
    ui.click_tool("Truss_Support")
    ui.press("Ok")
    ui.click_at((8000, 0, 0))
    ui.click_tool("Truss_Support")
    ui.panel_of(sketch.Document.Support001).presets["Roller"].click()
    ui.press("Ok")
    ui.click_at((4000, 0, 3000))
    ui.click_tool("Truss_Load")
    ui.type_keys(ui.panel_of(sketch.Document.Load).fields["ForceZ"].widget, "-12 kN")
    ui.press("Ok")
    ui.mouse("mousemove", 1590, 990)
    return sketch.Document.Truss


def change(truss):
    """Returns the summary's first row while the sketch is still open."""
    sketch = truss.Sources[0]
    sketch.ViewObject.doubleClicked()
    ui.settle()
    ui.select((sketch, f"Constraint{sketch.ConstraintCount}"))
    (constraints,) = ui.window().findChildren(QtWidgets.QListWidget, "listWidgetConstraints")
    answer_dialog("2 m")
    constraints.itemActivated.emit(constraints.item(constraints.count() - 1))
    ui.settle()
    shown = ui.overlay_of(truss).scene.summary.content[0].rows[0].cells
    ui.press("Close", "Ok")
    return shown


def free_body(truss):
    """Returns its two sums."""
    truss.ViewObject.JointLetters = True
    for _ in range(2):
        ui.click_at((0, 0, 0))
    ui.mouse("mousemove", 1590, 990)
    return ui.overlay_of(truss).scene.pins[0].content[0].equations


def size(truss):
    ui.click_link(truss, "unpin")
    ui.click_link(truss, "size")
    ui.start_job()
    ui.press("Ok")
    ui.click_tool("Truss_Results")
