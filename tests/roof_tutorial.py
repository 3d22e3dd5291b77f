"""The steps of docs/roof.md, in the real window."""

import FreeCAD
import FreeCADGui
import windows as ui
from documents import joint, line, segment

from trusswb.gui import actions
from trusswb.gui.qt import QtWidgets

LEFT, RIGHT, RIDGE = (0, 0), (9000, 0), (4500, 2250)
RAFTERS, TIE = [(LEFT, RIDGE), (RIDGE, RIGHT)], (LEFT, RIGHT)
WEBS = [((2250, 1125), (3000, 0)), ((3000, 0), RIDGE), (RIDGE, (6000, 0)), ((6000, 0), (6750, 1125))]


def command(name, *picked, **fields):
    """Select, press the command, fill in its panel, and press OK."""
    ui.select(*picked)
    ui.run(f"Truss_{name}")
    panel = ui.panel_of(FreeCADGui.ActiveDocument.getInEdit().Object)
    for field, text in fields.items():
        widget = panel.fields[field].widget
        if isinstance(widget, QtWidgets.QComboBox) and not widget.isEditable():
            widget.setCurrentText(text)
        elif isinstance(widget, QtWidgets.QCheckBox):
            widget.setChecked(text)
        else:
            ui.type_keys(widget.lineEdit() if isinstance(widget, QtWidgets.QComboBox) else widget, text)
        ui.settle()
    ui.press("Ok")


def bars(lines, name, profile):
    ui.select(*lines)
    ui.run("Truss_Bars")
    panel = ui.panel_of(FreeCADGui.ActiveDocument.getInEdit().Object)
    ui.type_keys(panel.fields["Label"].widget, name)
    ui.type_keys(panel.search, profile)
    panel.found.setCurrentRow(0)
    panel.cards.setCurrentText("Steel S355")
    panel.cards.activated.emit(panel.cards.currentIndex())
    ui.press("Ok")


def model():
    ui.run("Truss_Sketch")
    sketch = FreeCAD.ActiveDocument.Sketch
    sketch.addGeometry([segment(*ends) for ends in (*RAFTERS, TIE, *WEBS)])
    ui.press("Close", "Ok")
    ui.run("Truss_New")
    truss = sketch.Document.Truss
    actions.look_at(truss)
    command("Support", joint(sketch, LEFT))
    ui.select(joint(sketch, RIGHT))
    ui.run("Truss_Support")
    ui.panel_of(sketch.Document.Support001).presets["Roller"].click()
    ui.press("Ok")
    rafters, (tie,), webs = ([line(sketch, *ends) for ends in each] for each in (RAFTERS, [TIE], WEBS))
    bars([*rafters, tie], "Chords", "CHS88.9x4")
    bars(webs, "Webs", "CHS48.3x3.2")
    command("SelfWeight", Case="Dead")
    for case, pressure, acts_on in (
        ("Dead", "0.3 kPa", "True length"),
        ("Snow", "0.8 kPa", "Projected length"),
        ("Wind", "-0.7 kPa", "Square to line"),
    ):
        command(
            "Load",
            *rafters,
            Kind="Area load",
            Case=case,
            Pressure=pressure,
            Spacing="3 m",
            PressureOn=acts_on,
            HoldsBars=case == "Dead",
        )
    ui.run("Truss_CodeCombinations")
    ui.press("Ok")
    command("Settings", Joints="Continuous chords", DeflectionLimit="36 mm")
    return truss


def settle_conditions(truss):
    ui.click_link(truss, "confirm")
    command("Connection", Kind="Gusset plate", Fastener="Welds", PlateThickness="8 mm")


def size():
    ui.run("Truss_Size")
    ui.start_job()
    ui.press("Ok")


def workshop():
    ui.run("Truss_Solids")
    ui.run("Truss_Drawing")
