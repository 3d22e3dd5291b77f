"""The table of commands, and the menu and toolbar made from it."""

from collections.abc import Callable
from functools import partial

import FreeCAD
import FreeCADGui

from .. import examples
from ..core import TrussError
from ..document.host import schemas
from ..text import marked, tr
from . import actions
from .panels.code_combinations import CodeCombinationsPanel
from .panels.optimise import OptimisePanel
from .panels.sizing import SizingPanel
from .panels.sweep import SweepPanel
from .qt import icon_path, tell
from .results import dock


class Command:
    def __init__(self, icon: str, title: str, tip: str, action: Callable[[], None], needs: str = "truss") -> None:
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


class ExamplesCommand:
    def GetCommands(self) -> tuple[str, ...]:
        return tuple(EXAMPLES)

    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": icon_path("Examples"),
            "MenuText": tr("Examples"),
            "ToolTip": tr("Open a solved example. No selection is needed"),
        }

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog()


GROUPS = [
    [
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
            marked("Make a Pratt, Howe, Warren or Fink truss or a roof grid. No selection is needed"),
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
    ],
    [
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
    ],
    [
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
    ],
    [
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
            partial(actions.open_panel, SweepPanel),
        ),
        Command(
            "Optimise",
            marked("Optimise"),
            marked("Select a truss, and find the dimensions and sections that make it lightest"),
            partial(actions.open_panel, OptimisePanel),
        ),
        Command(
            "Solids",
            marked("Make solids"),
            marked("Select a truss, and give its bars their true shapes as a Part feature"),
            actions.new_solids,
        ),
    ],
    [
        Command(
            "Report",
            marked("Calculation report"),
            marked("Select a truss, and write its report as one HTML file"),
            actions.export_report,
        ),
        Command(
            "Spreadsheet",
            marked("Results spreadsheet"),
            marked("Select a truss, and make a spreadsheet that follows its results"),
            actions.new_spreadsheet,
        ),
        Command("Csv", marked("Export CSV"), marked("Select a truss, and write one of its tables"), actions.export_csv),
        Command(
            "Import",
            marked("Import model file"),
            marked(
                "Build a truss from a model file, an Abaqus or CalculiX deck, or CSV tables. No selection is needed"
            ),
            actions.import_model,
            "nothing",
        ),
        Command(
            "Export",
            marked("Export model file"),
            marked("Select a truss, and write it as a model file, a CalculiX deck or CSV tables"),
            actions.export_model,
        ),
        Command(
            "ToSketch",
            marked("Convert to sketch"),
            marked("Select an imported plane truss, and turn it into a sketch that can be edited"),
            actions.to_sketch,
        ),
    ],
]
MENU = [name for group in GROUPS for name in (*(f"Truss_{command.icon}" for command in group), "Separator")]
FIRST_TRUSS = ("Sketch", "New", "Support", "Load", "SelfWeight", "Bars", "Results", "Report")
TOOLBAR = [*(f"Truss_{name}" for name in FIRST_TRUSS), "Separator", "Truss_Examples"]
MORE_TOOLS = [
    name
    for name in MENU
    if name == "Separator" or name not in (*TOOLBAR, "Truss_Csv", "Truss_Import", "Truss_Export", "Truss_ToSketch")
]
EXAMPLES = [f"Truss_Example_{name}" for name in examples.NAMES]


def register() -> None:
    for command in (command for group in GROUPS for command in group):
        FreeCADGui.addCommand(f"Truss_{command.icon}", command)
    for command_name, name in zip(EXAMPLES, examples.NAMES, strict=True):
        tip = marked("Open this example in a new document. No selection is needed")
        FreeCADGui.addCommand(
            command_name,
            Command("Examples", examples.load(name).TITLE, tip, partial(actions.open_example, name), "nothing"),
        )
    FreeCADGui.addCommand("Truss_Examples", ExamplesCommand())
