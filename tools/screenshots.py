"""Make the pictures in docs/images from the real window, at the size of a laptop's screen.

TRUSS_SETTINGS=tools/factory.cfg tools/with-host 1.1 tools/in-freecad --gui tools/screenshots.py [FOLDER [NAME...]]
The pictures of printed pages need pdftoppm on PATH.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import FreeCAD
import FreeCADGui

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT / "tests"))

import roof_tutorial  # noqa: E402
import shop  # noqa: E402
import tutorial  # noqa: E402
import windows as ui  # noqa: E402
from PIL import Image  # noqa: E402  (which matplotlib brings)

import trusswb  # noqa: E402
from trusswb import examples  # noqa: E402
from trusswb.document.tools.offered_sections import SectionParameter  # noqa: E402
from trusswb.examples.bracket import outline  # noqa: E402
from trusswb.gui import actions  # noqa: E402
from trusswb.gui.design import dock as design_dock  # noqa: E402
from trusswb.gui.overlay.spots import Spot  # noqa: E402
from trusswb.gui.panels.layout_search import LayoutSearchPanel  # noqa: E402
from trusswb.gui.panels.sizing import SizingPanel  # noqa: E402
from trusswb.gui.results import dock as results_dock  # noqa: E402

SCRATCH = tempfile.TemporaryDirectory()


def rest():
    """FreeCAD 1.1 slides its panels into place."""
    for _ in range(30):
        ui.settle()
        time.sleep(0.02)


def show(truss):
    truss.Document.recompute()
    ui.expand_tree(truss)
    rest()
    actions.look_at(truss)
    return truss


def example(name, **view):
    truss = examples.open_example(name)
    for key, value in view.items():
        setattr(truss.ViewObject, key, value)
    return show(truss)


def bridge():
    truss = example("bridge", ColourBy="Utilisation", Loads=False, BarSets=True)
    ui.overlay_of(truss).pin(Spot("bar", int(trusswb.get_checks(truss).utilisation.argmax())), True)
    return ui.window()


def roof():
    example("roof")
    return ui.viewport()


def moments():
    example("attic", ColourBy="Moment", Loads=False)
    return ui.viewport()


def baseline():
    truss = example("roof", Loads=False)
    actions.keep_baseline()
    truss.Document.Inputs.set("Rise", "=2 m")
    truss.Document.recompute()
    truss.ViewObject.ColourBy = "Change in force"
    return ui.viewport()


def loop():
    truss = example("roof", Loads=False, Extremes=False)
    dock = design_dock.show()
    dock.tabs.setCurrentIndex(0)
    rest()
    return truss, dock


def sliders():
    truss, dock = loop()
    trusswb.size_sections(truss)
    dock.sliders.add(SectionParameter.of(truss, truss.Document.Bars))
    ui.fill_bands(dock)
    return ui.window()


def animation():
    """The roof's rise goes down on its slider until it fails, and up again."""
    sliders()
    truss, track = FreeCAD.ActiveDocument.Truss, design_dock._docks[0].sliders.rows["Inputs", "Rise"].track
    ui.drag(track, 2900)
    actions.look_at(truss)
    frames, path = [], str(Path(SCRATCH.name, "frame.png"))
    for rise in range(2900, 1200, -200):
        place = track.mapToGlobal(ui.QtCore.QPoint(round(track.x_of(rise)), track.height() // 2))
        ui.mouse("mousemove", place.x(), place.y())
        ui.grab().save(path)
        view = ui.window().centralWidget().geometry()
        frames.append(
            Image.open(path).convert("RGB").crop((view.left(), view.top(), ui.window().width(), view.bottom() - 30))
        )
    ui.mouse("mouseup", 1)
    return frames


def sweep():
    loop()[1].sliders.rows["Inputs", "Rise"].plot.click()
    return ui.window()


def optimise():
    dock = loop()[1]
    dock.sliders.rows["Inputs", "Rise"].tick.setChecked(True)
    dock.optimise.click()
    return ui.window()


def variants():
    truss, dock = loop()
    for label, rise in (("As drawn", None), ("Flatter", "=1.6 m"), ("Steeper", "=3 m")):
        if rise:
            truss.Document.Inputs.set("Rise", rise)
            truss.Document.recompute()
        trusswb.keep_variant(truss, label)
    show(truss)
    dock.tabs.setCurrentIndex(1)
    dock.variants.table.cellClicked.emit(0, 1)
    return ui.window()


def capacity():
    truss = trusswb.make_layout(
        "Warren", document=FreeCAD.newDocument("Balsa"), span=400, depth=60, bays=5, label="Balsa bridge"
    )
    balsa = {"youngs_modulus": 3400, "density": 160, "yield_strength": 14, "compressive_strength": 8}
    trusswb.make_bars(truss, height=5, width=5, **balsa)
    trusswb.make_sideways(truss, truss.Sources)
    trusswb.make_load(truss, (truss.Sources[0], "BottomJoints"), force=(0, -10, 0))
    show(truss)
    dock = design_dock.show()
    dock.find_capacity()
    ui.fill_bands(dock)
    return ui.window()


def section_cut():
    truss = trusswb.make_layout("Pratt", document=FreeCAD.newDocument("Textbook"), span="16 m", depth="3 m", bays=4)
    for name in ("Bars", "Bars001"):
        truss.Document.removeObject(name)
    trusswb.make_load(truss, (truss.Sources[0], "BottomJoints"), force=(0, "-12 kN", 0))
    truss.ViewObject.JointLetters = True
    results = trusswb.get_results(show(truss))
    ui.overlay_of(truss).cut((results.nodes[results.bars].mean(axis=1)[:, 0] == 6000).nonzero()[0])
    return ui.viewport()


def grid():
    truss = trusswb.make_layout("Roof grid", document=FreeCAD.newDocument("Hall"), span="70 m", depth="3.5 m", bays=36)
    trusswb.make_load(truss, (truss.Sources[0], "TopChord"), force=(0, 0, "-1 kN"))
    truss.Sources[0].Visibility = False
    show(truss)
    return ui.viewport()


def mechanism():
    truss = examples.open_example("bridge")
    truss.Sources[0].delGeometry(16)
    show(truss)
    return ui.viewport()


def tutorial_solved():
    sketch = tutorial.draw()
    rest()
    tutorial.free_body(show(tutorial.analyse(sketch)))
    return ui.viewport()


def tutorial_sized():
    tutorial_solved()
    truss = FreeCAD.ActiveDocument.Truss
    tutorial.change(truss)
    tutorial.size(truss)
    show(truss)
    return ui.window()


def roof_conditions():
    show(roof_tutorial.model())
    return ui.window()


def roof_sized():
    roof_tutorial.settle_conditions(truss := show(roof_tutorial.model()))
    roof_tutorial.size()
    truss.ViewObject.ColourBy, truss.ViewObject.Loads, truss.ViewObject.BarSets = "Utilisation", False, True
    show(truss)
    return ui.viewport()


def drawing():
    roof_sized()
    roof_tutorial.workshop()
    rest()
    FreeCADGui.SendMsgToActiveView("ViewFit")
    return ui.window()


def layout():
    panel = LayoutSearchPanel(show(outline(FreeCAD.newDocument("Bracket"))))
    FreeCADGui.Control.showDialog(panel)
    panel.start()
    return ui.window()


def editor(opened, name):
    def picture():
        example(opened)
        FreeCADGui.ActiveDocument.setEdit(name, 0)
        return ui.window()

    return picture


def job(panel_type, prepare):
    def picture():
        panel = panel_type(example("roof"))
        FreeCADGui.Control.showDialog(panel)
        prepare(panel)
        panel.start()
        return ui.window()

    return picture


def docked(opened, table, row):
    truss = examples.open_example(opened)
    ui.run("Truss_Results")
    dock = results_dock._docks[0]
    show(truss)
    dock.show_table(table, row)
    return dock


def traffic():
    dock = docked("bridge", "bars", 17)
    dock.details.setCurrentWidget(dock.details.influence)
    dock.traffic.worst.click()
    return ui.window()


def check():
    dock = docked("roof", "bars", 0)
    dock.show_check(dock.overlay, Spot("bar", 0))
    return ui.window()


def buckling():
    docked("guyed_mast", "buckling", 0).limit_button.click()
    return ui.window()


def vibration():
    docked("bridge", "frequencies", 1)
    return ui.window()


def tube_girder():
    truss = trusswb.make_layout("Warren", document=FreeCAD.newDocument("Girder"), span="4 m", depth="0.7 m", bays=4)
    trusswb.make_bars(truss, [(truss.Sources[0], part) for part in ("TopChord", "BottomChord")], profile="CHS114.3x5")
    trusswb.make_bars(truss, (truss.Sources[0], "Webs"), profile="CHS60.3x4")
    trusswb.make_load(truss, (truss.Sources[0], "TopChord"), force=(0, "-40 kN", 0))
    trusswb.make_connection(truss, gap=20)
    truss.Document.recompute()
    return truss


def solids():
    truss = tube_girder()
    trusswb.make_solids(truss, trimmed=True)
    show(truss).Visibility = truss.Sources[0].Visibility = False
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.getCameraNode().orientation.setValue(*FreeCAD.Rotation(0, 30, -15).Q)
    view.fitAll()
    view.getCameraNode().scaleHeight(0.4)
    return ui.viewport()


def printed(write, pages, first=1):
    """Some pages of a PDF, side by side."""
    write(path := Path(SCRATCH.name, "pages.pdf"))
    sheets = []
    for page in map(str, range(first, first + pages)):
        subprocess.run(["pdftoppm", "-png", "-r", "66", "-f", page, "-singlefile", path, path], check=True)
        sheets.append(Image.open(f"{path}.png").convert("RGB"))
    width, height = sheets[0].size
    spread = Image.new("RGB", (pages * (width + 8) + 8, height + 16), "lightgrey")
    for at, sheet in enumerate(sheets):
        spread.paste(sheet, (8 + at * (width + 8), 8))
    return spread


PICTURES = {
    "animation": animation,
    "bridge": bridge,
    "roof": roof,
    "moments": moments,
    "baseline": baseline,
    "grid": grid,
    "mechanism": mechanism,
    "tutorial-solved": tutorial_solved,
    "tutorial-sized": tutorial_sized,
    "roof-conditions": roof_conditions,
    "roof-sized": roof_sized,
    "layout": layout,
    "panel-bars": editor("bridge", "Bars"),
    "panel-support": editor("bridge", "Support001"),
    "panel-load": editor("roof", "Load002"),
    "panel-combination": editor("roof", "Combination"),
    "panel-connection": editor("bridge", "Connection"),
    "panel-size": job(SizingPanel, lambda panel: None),
    "sliders": sliders,
    "sweep": sweep,
    "optimise": optimise,
    "variants": variants,
    "capacity": capacity,
    "section-cut": section_cut,
    "panel-traffic": editor("bridge", "Traffic"),
    "traffic": traffic,
    "check": check,
    "buckling": buckling,
    "vibration": vibration,
    "solids": solids,
    "report": lambda: printed(lambda path: trusswb.export_report(examples.open_example("roof"), path), 3),
    "templates": lambda: printed(lambda path: trusswb.export_templates(tube_girder(), path), 1).crop((0, 0, 600, 340)),
    "drawing": drawing,
    "details": lambda: printed(lambda path: trusswb.export_drawing(examples.open_example("roof"), path), 2, first=3),
    "gantry": lambda: printed(lambda path: trusswb.export_drawing(shop.gantry(FreeCAD.newDocument("Gantry")), path), 2),
}


def save(made, path):
    if isinstance(made, list):
        there_and_back = made[1:] + made[-2:0:-1]
        pauses = [1500 if at in (0, len(made) - 1) else 300 for at in range(len(there_and_back) + 1)]
        made[0].save(path.with_suffix(".gif"), save_all=True, append_images=there_and_back, duration=pauses, loop=0)
    elif isinstance(made, Image.Image):
        made.save(path)
    else:
        ui.window().statusBar().clearMessage()
        rest()
        ui.grab(made).save(str(path))


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "docs" / "images"
    folder.mkdir(parents=True, exist_ok=True)
    ui.prepare_window(1366, 730, side=260)
    for name in sys.argv[2:] or PICTURES:
        save(PICTURES[name](), folder / f"{name}.png")
        ui.close_everything()
