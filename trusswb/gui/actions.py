"""What the commands do. Each works from the selection and calls the scripting function of the same job."""

from collections.abc import Callable
from functools import partial

import FreeCAD
import FreeCADGui

from .. import examples
from ..core import ModelError
from ..design.rules.member import BY_MATERIAL
from ..document import analysis, make
from ..document.host import schemas
from ..document.host.sketcher import add_sketch
from ..document.host.transactions import begin_lasting_step, end_step, undo_step
from ..document.host.types import DocumentObject, TrussObject, Value
from ..document.items.loads.kinds.self_weight import SELF_WEIGHT
from ..document.items.truss import case_names
from ..document.tools import exchange, exports, spreadsheet
from ..document.tools.to_sketch import convert_to_sketch
from ..drawing.page import page_axes
from ..files.formats import ENDINGS
from ..text import tr
from . import selection
from .offers import make_offers
from .qt import QtWidgets
from .results import dock

DEFAULT_FORCE = 10e3


def new_sketch() -> None:
    """Upright, as a truss stands."""
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    with undo_step(document, tr("New sketch")):
        sketch = add_sketch(document)
        sketch.Placement.Rotation = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 90)
    sketch.ViewObject.Document.setEdit(sketch.Name, 0)


def _by_material(truss: TrussObject) -> TrussObject:
    """Scripts keep the default rule that they were written for."""
    truss.DesignRule = BY_MATERIAL
    return truss


def new_truss() -> None:
    sketches = FreeCAD.ActiveDocument.findObjects("Sketcher::SketchObject")
    is_obvious = len(sketches) == 1 and sketches[0].GeometryCount and not schemas.trusses_of(sketches[0])
    sources = [obj for obj, _ in selection.selected_geometry()] or (sketches if is_obvious else [])
    if not sources:
        raise ModelError(tr("Select one or more sketches, or other objects with straight edges."))
    with undo_step(FreeCAD.ActiveDocument, tr("New truss")):
        truss = _by_material(make.make_truss(sources))
        truss.Document.recompute()
    FreeCADGui.Selection.clearSelection()
    overlay = truss.ViewObject.Proxy.overlay
    if overlay.camera and not overlay.camera.sees(overlay.camera.project(overlay.nodes)).all():
        look_at(truss)  # closing a sketch puts the camera back to where it was before
    make_offers(truss, partial(look_at, truss))


def _create_and_edit(name: str, create: Callable[[], DocumentObject]) -> None:
    """The panel ends the undo step, so making the object and setting it up are undone together."""
    begin_lasting_step(name)
    try:
        obj = create()
    except BaseException:
        end_step(FreeCAD.ActiveDocument, abort=True)
        raise
    FreeCADGui.Selection.clearSelection()
    obj.Document.recompute()
    obj.ViewObject.Document.setEdit(obj.Name, 0)


def new_layout() -> None:
    if FreeCAD.ActiveDocument is None:
        FreeCAD.newDocument()
    _create_and_edit(tr("Generate truss"), lambda: _by_material(make.make_layout()).Sources[0])
    if hasattr(view := FreeCADGui.ActiveDocument.ActiveView, "fitAll"):
        view.fitAll()


def new_bars() -> None:
    truss = selection.meant_truss()
    _create_and_edit(tr("Bars"), lambda: make.make_bars(truss, selection.selected_geometry() or None))


def new_support() -> None:
    truss = selection.meant_truss()
    _create_and_edit(tr("Support"), lambda: make.make_support(truss, selection.selected_geometry()))


def new_load() -> None:
    truss, picked = selection.meant_truss(), selection.selected_geometry()
    down = truss.DownDirection if truss.DownDirection.Length else FreeCAD.Vector(0, 0, -1)
    on_lines = bool(picked) and all("Edge" in name for _, name in picked)
    values: dict[str, Value] = {"line_load": down} if on_lines else {"force": down * DEFAULT_FORCE}
    _create_and_edit(tr("Load"), lambda: make.make_load(truss, picked, **values))


def new_self_weight() -> None:
    truss = selection.meant_truss()
    if any(load.Kind == SELF_WEIGHT for load in schemas.items_of(truss, "Load")):
        raise ModelError(tr("{label} has its self weight already.").format(label=truss.Label))
    _create_and_edit(tr("Self weight"), lambda: make.make_self_weight(truss))


def new_combination() -> None:
    truss = selection.meant_truss()
    _create_and_edit(
        tr("Combination"), lambda: make.make_combination(truss, None, dict.fromkeys(case_names(truss), 1.0))
    )


def new_mass() -> None:
    truss = selection.meant_truss()
    _create_and_edit(tr("Mass"), lambda: make.make_mass(truss, selection.selected_geometry()))


def new_sideways() -> None:
    truss = selection.meant_truss()
    _create_and_edit(tr("Sideways restraint"), lambda: make.make_sideways(truss, selection.selected_geometry()))


def new_traffic() -> None:
    truss = selection.meant_truss()
    _create_and_edit(
        tr("Traffic"), lambda: make.make_traffic(truss, selection.selected_geometry(), preset="Single force")
    )


def toggle(name: str) -> None:
    view = selection.meant_truss().ViewObject
    setattr(view, name, not getattr(view, name))


def open_panel(panel: Callable[[TrussObject], object]) -> None:
    FreeCADGui.Control.showDialog(panel(selection.meant_truss()))


def new_spreadsheet() -> None:
    truss = selection.meant_truss()
    with undo_step(truss.Document, tr("Results spreadsheet")):
        spreadsheet.make_spreadsheet(truss, dock.shown_table())
        truss.Document.recompute()


def new_solids() -> None:
    truss = selection.meant_truss()
    with undo_step(truss.Document, tr("Make solids")):
        make.make_solids(truss)
        truss.Document.recompute()


def to_sketch() -> None:
    convert_to_sketch(selection.meant_truss())


def ask_save_path(title: str, name: str, filters: list[str]) -> tuple[str, int]:
    """The path, empty if cancelled, and which filter was chosen."""
    path, chosen = QtWidgets.QFileDialog.getSaveFileName(FreeCADGui.getMainWindow(), title, name, ";;".join(filters))
    return path, filters.index(chosen) if chosen in filters else 0


def export_report() -> None:
    truss = selection.meant_truss()
    analysis.require_study(truss)
    path, choice = ask_save_path(
        tr("Calculation report"), f"{truss.Label}.html", [tr("Report (*.html)"), tr("Report with the working (*.html)")]
    )
    if path:
        exports.export_report(truss, path, working=bool(choice))


def export_csv() -> None:
    truss = selection.meant_truss()
    case = analysis.require_study(truss).view(truss.ViewObject.Case).name
    tables = {name: f"{tr(title)} (*.csv)" for name, title in dock.TITLES.items()}
    path, choice = ask_save_path(tr("Export CSV"), f"{truss.Label}.csv", list(tables.values()))
    if path:
        exports.export_csv(truss, path, list(tables)[choice], case)


def export_model() -> None:
    truss = selection.meant_truss()
    filters = [tr("Model file (*.json)"), tr("CalculiX deck (*.inp)"), tr("Joint and bar tables (*.csv)")]
    path, choice = ask_save_path(tr("Export model file"), truss.Label, filters)
    if path:
        exchange.export_model(truss, path if path.lower().endswith(ENDINGS) else path + ENDINGS[choice])


def import_model() -> None:
    path, _ = QtWidgets.QFileDialog.getOpenFileName(
        FreeCADGui.getMainWindow(),
        tr("Import model file"),
        "",
        tr("Model files, decks and tables (*.json *.inp *.csv *.tsv)"),
    )
    if path:
        document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
        with undo_step(document, tr("Import model file")):
            truss = _by_material(exchange.import_model(path, document))
            document.recompute()
        look_at(truss)


def open_example(name: str) -> None:
    look_at(examples.open_example(name))


def look_at(truss: TrussObject) -> None:
    """Face a plane truss, or look at a space truss from a corner, with room for the symbols."""
    wireframe, view = analysis.current(truss).wireframe, truss.ViewObject.Document.ActiveView
    if wireframe is None or not hasattr(view, "getCameraNode"):
        return
    right, up = (FreeCAD.Vector(*axis) for axis in page_axes(wireframe.span, wireframe.down(truss.Down)))
    animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    view.getCameraNode().orientation.setValue(*FreeCAD.Rotation(right, up, right.cross(up), "XYZ").Q)
    view.fitAll()
    view.setAnimationEnabled(animated)
    truss.ViewObject.Proxy.overlay.fit()
