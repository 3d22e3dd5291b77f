"""For tools/start: open the example bridge. With a folder as argument, print its results and save it there."""

import os
import sys
from pathlib import Path

import FreeCAD

from trusswb import examples
from trusswb.document import analysis
from trusswb.document.host import units
from trusswb.report.tables.results import bar_table


def open_bridge():
    truss = examples.open_example("bridge")
    if FreeCAD.GuiUp:
        import FreeCADGui

        from trusswb.gui import actions

        FreeCADGui.activateWorkbench("TrussWorkbench")
        FreeCADGui.updateGui()
        actions.look_at(truss)
    return truss


def print_and_save(truss, folder):
    study = analysis.require_study(truss)
    table = bar_table(study, study.view(), units.display_units())
    lines = [[column.heading for column in table.columns], *(table.texts(table.row(at)) for at in range(len(table)))]
    for line in lines:
        print("  ".join(cell.rjust(max(len(each[at]) for each in lines)) for at, cell in enumerate(line[:8])))
    print(truss.Status, truss.Verdict, "Largest displacement:", truss.MaxDisplacement.UserString)
    folder.mkdir(exist_ok=True)
    truss.Document.saveAs(str(folder / "bridge.FCStd"))
    print("Wrote", folder / "bridge.FCStd")
    if FreeCAD.GuiUp:
        view = truss.ViewObject.Document.ActiveView
        view.saveImage(str(folder / "bridge.png"), *view.getSize(), "Current")
        print("Wrote", folder / "bridge.png")


if os.environ.get("TRUSS_KEEP_OPEN"):
    from PySide import QtCore

    QtCore.QTimer.singleShot(500, open_bridge)
else:
    if FreeCAD.GuiUp:
        FreeCAD.Gui.getMainWindow().setGeometry(0, 0, 1560, 900)
    print_and_save(open_bridge(), Path(sys.argv[1]))
