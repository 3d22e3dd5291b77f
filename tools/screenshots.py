"""Make the pictures in docs/images from the real window.

tools/in-freecad --gui tools/screenshots.py [FOLDER [NAME...]]
The picture of the report needs chromium on PATH.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import FreeCAD
import FreeCADGui

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT / "tests"))

import tutorial  # noqa: E402
import windows as ui  # noqa: E402
from crane import build_crane  # noqa: E402

import trusswb  # noqa: E402
from trusswb import examples  # noqa: E402
from trusswb.gui import actions, results_dock  # noqa: E402
from trusswb.gui.panels.optimise import OptimisePanel  # noqa: E402
from trusswb.gui.panels.sizing import SizingPanel  # noqa: E402
from trusswb.gui.panels.sweep import SweepPanel  # noqa: E402

WHITE, SLATE = 0xFFFFFF, 0x39414D


def show(truss, background=WHITE):
    ui.set_background(background)
    truss.Document.recompute()
    ui.expand_tree(truss)
    actions.look_at(truss)
    return truss


def bridge():
    truss = examples.open_example("bridge")
    ui.run("Truss_Results")
    ui.settle()
    show(truss, SLATE)
    ui.click_at((9900, 3000, 0))
    ui.point_at((9000, 6000, 0))
    FreeCADGui.Selection.clearSelection()
    return ui.window()


def roof():
    truss = examples.open_example("roof")
    truss.ViewObject.Case = "ULS snow"
    show(truss)
    return ui.viewport()


def crane():
    truss = build_crane()
    for obj in truss.Document.Objects:
        obj.Visibility = obj is truss or obj in truss.Items
    truss.ViewObject.Deformed = True
    show(truss)
    return ui.viewport()


def grid():
    truss = trusswb.make_layout("Roof grid", document=FreeCAD.newDocument("Hall"), span="70 m", depth="3.5 m", bays=36)
    trusswb.make_load(truss, (truss.Sources[0], "TopChord"), force=(0, 0, "-1 kN"))
    truss.Sources[0].Visibility = False
    show(truss, SLATE)
    return ui.viewport()


def mechanism():
    truss = examples.open_example("bridge")
    truss.Sources[0].delGeometry(16)
    show(truss)
    return ui.viewport()


def tutorial_solved():
    ui.set_background(SLATE)
    tutorial.analyse(tutorial.draw())
    return ui.viewport()


def tutorial_sized():
    tutorial_solved()
    truss = FreeCAD.ActiveDocument.Truss
    tutorial.change(truss)
    tutorial.size()
    show(truss, SLATE)
    return ui.window()


def editor(example, name):
    def picture():
        show(examples.open_example(example))
        FreeCADGui.ActiveDocument.setEdit(name, 0)
        return ui.window()

    return picture


def job(panel_type, prepare):
    def picture():
        panel = panel_type(show(examples.open_example("roof")))
        FreeCADGui.Control.showDialog(panel)
        prepare(panel)
        panel.start()
        return ui.window()

    return picture


def docked(example, table, row, details=0):
    truss = examples.open_example(example)
    ui.run("Truss_Results")
    dock = results_dock._docks[0]
    show(truss)
    dock.tabs.setCurrentWidget(dock.views[table])
    dock.details.setCurrentIndex(details)
    dock.views[table].selectRow(row)
    return dock


def traffic():
    docked("bridge", "bars", 17, details=2).traffic.worst.click()
    return ui.window()


def check():
    docked("roof", "bars", 6, details=1)
    return ui.window()


def buckling():
    docked("guyed_mast", "buckling", 0).limit_button.click()
    return ui.window()


def vibration():
    docked("bridge", "frequencies", 1, details=3)
    return ui.window()


def solids():
    results_dock.show()
    results_dock._docks[0].hide()
    truss = examples.open_example("bridge")
    trusswb.make_bars(truss, profile="HEA240")
    trusswb.make_solids(truss)
    show(truss).Visibility = truss.Sources[0].Visibility = False
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.getCameraNode().orientation.setValue(*FreeCAD.Rotation(0, 35, -15).Q)
    view.fitAll()
    view.getCameraNode().scaleHeight(0.55)
    return ui.viewport()


PICTURES = {
    "bridge": bridge,
    "roof": roof,
    "crane": crane,
    "grid": grid,
    "mechanism": mechanism,
    "tutorial-solved": tutorial_solved,
    "tutorial-sized": tutorial_sized,
    "panel-bars": editor("bridge", "Bars"),
    "panel-support": editor("bridge", "Support001"),
    "panel-load": editor("bridge", "Load"),
    "panel-combination": editor("roof", "Combination"),
    "panel-size": job(SizingPanel, lambda panel: None),
    "panel-sweep": job(SweepPanel, lambda panel: panel.choice.setCurrentText("Inputs: Rise")),
    "panel-optimise": job(
        OptimisePanel, lambda panel: panel.add([each.name for each in panel.parameters].index("Rise"))
    ),
    "panel-traffic": editor("bridge", "Traffic"),
    "traffic": traffic,
    "check": check,
    "buckling": buckling,
    "vibration": vibration,
    "solids": solids,
}


def photograph_report(browser, picture):
    with tempfile.TemporaryDirectory() as scratch:
        page = Path(scratch, "report.html")
        trusswb.export_report(examples.open_example("roof"), page)
        flags = [
            "--headless",
            "--disable-gpu",
            "--disable-background-networking",
            "--no-first-run",
            "--hide-scrollbars",
        ]
        flags += ["--no-sandbox"] * (os.geteuid() == 0)
        flags += [f"--user-data-dir={scratch}", "--window-size=960,1250", f"--screenshot={picture}"]
        subprocess.run([browser, *flags, page.as_uri()], check=True, capture_output=True)


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "docs" / "images"
    folder.mkdir(parents=True, exist_ok=True)
    ui.prepare_window(side=360)
    for name in sys.argv[2:] or PICTURES:
        widget = PICTURES[name]()
        ui.window().statusBar().clearMessage()
        ui.grab(widget).save(str(folder / f"{name}.png"))
        ui.close_everything()
    if browser := shutil.which("chromium"):
        photograph_report(browser, folder / "report.png")
