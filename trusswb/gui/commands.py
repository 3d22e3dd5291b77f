"""The table of commands, and the menu and toolbar made from it."""

from collections.abc import Callable
from functools import partial

import FreeCAD
import FreeCADGui

from .. import examples
from ..core.errors import Cancelled, TrussError
from ..document.host import schemas
from ..text import marked, tr
from . import actions, file_actions
from .design import dock as design_dock
from .panels.code_combinations import CodeCombinationsPanel
from .panels.layout_search import LayoutSearchPanel
from .panels.sizing import SizingPanel
from .qt import icon_path, tell
from .results import dock


class Command:
    def __init__(self, icon: str, title: str, tip: str, action: Callable[[], object], needs: str = "truss") -> None:
        self.icon, self.title, self.tip, self.action, self.needs = icon, title, tip, action, needs

    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": icon_path(self.icon),
            "MenuText": tr(self.title),
            "ToolTip": tr(self.tip),
            "CmdType": "ForEdit",
        }

    def IsActive(self) -> bool:
        if self.needs != "view" and FreeCADGui.Control.activeDialog():
            return False
        if self.needs in ("truss", "view"):
            return bool(schemas.trusses_in(FreeCAD.ActiveDocument))
        return self.needs == "nothing" or FreeCAD.ActiveDocument is not None

    def Activated(self) -> None:
        try:
            self.action()
        except (TrussError, OSError) as error:
            tell(str(error))
        except Cancelled:
            FreeCADGui.getMainWindow().statusBar().showMessage(tr("Stopped. Nothing was changed."), 5000)


class DropDown:
    def __init__(self, title: str, tip: str, names: list[str]) -> None:
        self.title, self.tip, self.names = title, tip, names

    def GetCommands(self) -> tuple[str, ...]:
        return tuple(f"Truss_{name}" for name in self.names)

    def GetResources(self) -> dict[str, str]:
        icon = self.names[0] if self.names[0] in COMMANDS else "Examples"
        return {"Pixmap": icon_path(icon), "MenuText": tr(self.title), "ToolTip": tr(self.tip), "CmdType": "ForEdit"}

    def IsActive(self) -> bool:
        return any(COMMANDS[name].IsActive() for name in self.names if name in COMMANDS) or (
            self.names[0] not in COMMANDS and not FreeCADGui.Control.activeDialog()
        )


_TABLE = [
    Command(
        "Sketch",
        marked("New sketch"),
        marked("Draw the bars as lines, in an upright sketch. No selection is needed"),
        actions.new_sketch,
        "nothing",
    ),
    Command(
        "New",
        marked("New truss"),
        marked("Select sketches or other objects with straight edges. Their lines become the bars"),
        actions.new_truss,
        "document",
    ),
    Command(
        "Layout",
        marked("Generate truss"),
        marked("Make a standard girder, roof truss or roof grid. No selection is needed"),
        actions.new_layout,
        "nothing",
    ),
    Command(
        "Bars",
        marked("Bars"),
        marked("Select lines, or nothing for all, and give them a section and a material"),
        actions.new_bars,
    ),
    Command(
        "Support",
        marked("Support"),
        marked("Select joints, and hold them with a pin, roller, guide, spring or gap"),
        actions.new_support,
    ),
    Command(
        "Load",
        marked("Load"),
        marked("Select joints for a force, or lines for a line load, temperature or misfit"),
        actions.new_load,
    ),
    Command(
        "SelfWeight",
        marked("Self weight"),
        marked("Select a truss, and let the weight of its bars act"),
        actions.new_self_weight,
    ),
    Command(
        "Combination",
        marked("Combination"),
        marked("Select a truss, and combine its load cases with factors"),
        actions.new_combination,
    ),
    Command(
        "CodeCombinations",
        marked("Code combinations"),
        marked("Select a truss, and make the combinations of EN 1990 or ASCE 7"),
        partial(actions.open_panel, CodeCombinationsPanel),
    ),
    Command(
        "Sideways",
        marked("Sideways restraint"),
        marked("Select the joints at which a plane truss is held out of its plane"),
        actions.new_sideways,
    ),
    Command(
        "Traffic",
        marked("Traffic"),
        marked("Select the joints or lines of a lane, and let a vehicle cross it"),
        actions.new_traffic,
    ),
    Command("Mass", marked("Mass"), marked("Select joints, and put a point mass on each"), actions.new_mass),
    Command(
        "Results",
        marked("Results"),
        marked("Select a truss, to see its tables and choose what the view shows"),
        dock.show,
        "view",
    ),
    Command(
        "Deformed",
        marked("Deformed shape"),
        marked("Select a truss, to show or hide its deformed shape"),
        partial(actions.toggle, "Deformed"),
        "view",
    ),
    Command(
        "Animate",
        marked("Animate"),
        marked("Select a truss, to play or stop its deformation or the motion of its mechanism"),
        partial(actions.toggle, "Animate"),
        "view",
    ),
    Command(
        "Cut",
        marked("Section cut"),
        marked("Select the bars that a cut crosses, and see the free body on one side with its equations"),
        actions.cut_section,
    ),
    Command(
        "AddBar",
        marked("Add a bar"),
        marked("Select two joints to put a bar between them, or one and type where the bar ends"),
        actions.new_bar,
    ),
    Command(
        "Design",
        marked("Design loop"),
        marked("Select a truss, to move its inputs on sliders, keep variants and optimise it"),
        design_dock.show,
    ),
    Command(
        "Capacity",
        marked("What can it carry?"),
        marked("Select a truss, and find the greatest load with which it passes"),
        lambda: design_dock.show().find_capacity(),
    ),
    Command(
        "Size",
        marked("Size"),
        marked("Select a truss, and find the lightest sections that pass"),
        partial(actions.open_panel, SizingPanel),
    ),
    Command(
        "Sweep",
        marked("Sweep"),
        marked("Select a truss, and plot mass, deflection and utilisation against one dimension"),
        partial(design_dock.show_with_hint, marked("Press the plot beside a slider to sweep its range.")),
    ),
    Command(
        "Optimise",
        marked("Optimise"),
        marked("Select a truss, and find the dimensions and sections that make it lightest"),
        partial(design_dock.show_with_hint, marked("Tick the sliders that it may vary.")),
    ),
    Command(
        "Solids",
        marked("Make solids"),
        marked("Select a truss, and make its pieces as solids that are cut to fit"),
        actions.new_solids,
    ),
    Command(
        "Report",
        marked("Calculation report"),
        marked("Select a truss, and write its report as PDF or HTML"),
        file_actions.export_report,
    ),
    Command(
        "Spreadsheet",
        marked("Results spreadsheet"),
        marked("Select a truss, and make a spreadsheet that follows its results"),
        actions.new_spreadsheet,
    ),
    Command(
        "Csv", marked("Export CSV"), marked("Select a truss, and write one of its tables"), file_actions.export_csv
    ),
    Command(
        "Import",
        marked("Import model file"),
        marked("Build a truss from a model file, an Abaqus or CalculiX deck, or CSV tables. No selection is needed"),
        file_actions.import_model,
        "nothing",
    ),
    Command(
        "Export",
        marked("Export model file"),
        marked("Select a truss, and write it as a model file, a CalculiX deck, CSV tables or IFC"),
        file_actions.export_model,
    ),
    Command(
        "ToSketch",
        marked("Convert to sketch"),
        marked("Select an imported plane truss, and turn it into a sketch that can be edited"),
        actions.to_sketch,
    ),
    Command(
        "FindLayout",
        marked("Find layout"),
        marked("Select a truss whose lines outline a region, and find the lightest bars for its loads"),
        partial(actions.open_panel, LayoutSearchPanel),
    ),
    Command(
        "Connection",
        marked("Connection"),
        marked("Select joints, or nothing for all, and say how their bars are welded or bolted"),
        actions.new_connection,
    ),
    Command(
        "Settings",
        marked("Truss settings"),
        marked("Select a truss, and set its joints, its design code and its limits"),
        actions.edit_settings,
    ),
    Command(
        "Baseline",
        marked("Keep as baseline"),
        marked("Select a truss, and keep its present results to see what your next edits do"),
        actions.keep_baseline,
        "view",
    ),
    Command(
        "Drawing",
        marked("Make drawing"),
        marked("Select a truss, and make the TechDraw pages from which it can be built"),
        actions.new_drawing,
    ),
    Command(
        "DrawingPdf",
        marked("Save drawing as PDF"),
        marked("Select a truss, and write all sheets of its drawing to one file"),
        file_actions.export_drawing,
    ),
    Command(
        "Templates",
        marked("Export templates"),
        marked("Select a truss, and write wrap-round templates for its tubes, or its plates as DXF"),
        file_actions.export_templates,
    ),
    Command(
        "Parts",
        marked("Export parts"),
        marked("Select a truss, and write each of its pieces as a named part of a STEP file"),
        file_actions.export_parts,
    ),
]
COMMANDS = {command.icon: command for command in _TABLE}
EXAMPLES = [f"Truss_Example_{name}" for name in examples.NAMES]
DROP_DOWNS = {
    "OtherStarts": DropDown(
        marked("Other ways to start"),
        marked("Generate, find or import a truss. Select two joints to add a bar"),
        ["Layout", "FindLayout", "Import", "ToSketch", "AddBar"],
    ),
    "MoreLoads": DropDown(
        marked("Combinations and more loads"),
        marked("Select a truss, and add combinations, traffic or masses"),
        ["CodeCombinations", "Combination", "Traffic", "Mass"],
    ),
    "Details": DropDown(
        marked("Connections and restraints"),
        marked("Select joints, and connect them or hold them sideways"),
        ["Connection", "Sideways"],
    ),
    "Views": DropDown(
        marked("Ways to look"),
        marked("Select a truss, to deform it, play it, cut it or keep a baseline"),
        ["Deformed", "Animate", "Cut", "Baseline"],
    ),
    "Improving": DropDown(
        marked("Make it lighter"),
        marked("Select a truss, and size it or find what it can carry"),
        ["Size", "Capacity"],
    ),
    "Workshop": DropDown(
        marked("For the workshop"),
        marked("Select a truss, and make its solids, drawing or templates"),
        ["Solids", "Drawing", "DrawingPdf", "Templates", "Parts"],
    ),
    "Outputs": DropDown(
        marked("Reports and files"),
        marked("Select a truss, and write its report, tables or model"),
        ["Report", "Spreadsheet", "Csv", "Export"],
    ),
    "Examples": DropDown(
        marked("Examples"),
        marked("Open a solved example. No selection is needed"),
        [f"Example_{name}" for name in examples.NAMES],
    ),
}
STAGES = (  # in the order of the work
    ("Sketch", "New", "OtherStarts"),
    ("Support", "Load", "SelfWeight", "MoreLoads"),
    ("Bars", "Details", "Settings"),
    ("Results", "Views", "Design", "Improving"),
    ("Outputs", "Workshop"),
)


def _listed(unfolded: bool) -> list[str]:
    names = []
    for stage in STAGES:
        for name in stage:
            names += [
                f"Truss_{each}" for each in (DROP_DOWNS[name].names if unfolded and name in DROP_DOWNS else [name])
            ]
        names.append("Separator")
    return names


MENU, TOOLBAR = _listed(True), [*_listed(False), "Truss_Examples"]


def register() -> None:
    for name, command in COMMANDS.items():
        FreeCADGui.addCommand(f"Truss_{name}", command)
    for command_name, name in zip(EXAMPLES, examples.NAMES, strict=True):
        tip = marked("Open this example in a new document. No selection is needed")
        FreeCADGui.addCommand(
            command_name,
            Command("Examples", examples.load(name).TITLE, tip, partial(actions.open_example, name), "nothing"),
        )
    for name, drop_down in DROP_DOWNS.items():
        FreeCADGui.addCommand(f"Truss_{name}", drop_down)
