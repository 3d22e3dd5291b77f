"""What the commands do that read or write a file."""

from contextlib import suppress
from pathlib import Path

import FreeCAD
import FreeCADGui

from ..core.errors import ModelError
from ..document import analysis
from ..document.host.transactions import undo_step
from ..document.tools import exchange, exports
from ..document.workshop import drawing, templates
from ..files.formats import ENDINGS, read_file
from ..report.calculation import BY_JOINTS
from ..report.method_of_joints import check_is_determinate
from ..report.tables import OF_PARTS
from ..text import tr
from . import selection, settings
from .actions import look_at
from .panels.importing import ImportDialog
from .qt import QtWidgets, run_dialog
from .results import dock


def ask_save_path(title: str, name: str, kinds: list[tuple[str, str]]) -> tuple[str, int]:
    """`kinds` have a name and an ending each. Returns the path, empty if cancelled, and which kind was chosen."""
    filters = [f"{kind} (*{ending})" for kind, ending in kinds]
    path, chosen = QtWidgets.QFileDialog.getSaveFileName(FreeCADGui.getMainWindow(), title, name, ";;".join(filters))
    choice = filters.index(chosen) if chosen in filters else 0
    has_ending = not path or path.lower().endswith(tuple(ending for _, ending in kinds))
    return path if has_ending else path + kinds[choice][1], choice


def export_report() -> None:
    truss = selection.meant_truss()
    workings: dict[str, bool | str] = {tr("Report"): False, tr("Report with the stiffness method"): True}
    results = analysis.require_study(truss).results
    with suppress(ModelError):
        check_is_determinate(results)
        workings[tr("Report with the method of joints")] = BY_JOINTS
    kinds = [(name, ending) for name in workings for ending in (".pdf", ".html")]
    path, choice = ask_save_path(tr("Calculation report"), truss.Label, kinds)
    if path:
        exports.export_report(truss, path, workings[kinds[choice][0]])


def export_csv() -> None:
    truss = selection.meant_truss()
    if study := analysis.current(truss).study:
        tables, case = list(dock.TITLES), study.view(truss.ViewObject.Case).name
    else:
        exports.require_parts(truss)
        tables, case = [name for name in dock.TITLES if name in OF_PARTS], None
    path, choice = ask_save_path(tr("Export CSV"), truss.Label, [(tr(dock.TITLES[name]), ".csv") for name in tables])
    if path:
        exports.export_csv(truss, path, tables[choice], case)


def export_model() -> None:
    truss = selection.meant_truss()
    names = [tr("Model file"), tr("CalculiX deck"), tr("Joint and bar tables"), "IFC4"]
    path, _ = ask_save_path(tr("Export model file"), truss.Label, list(zip(names, (*ENDINGS, ".ifc"), strict=True)))
    if path:
        exchange.export_model(truss, path)


def export_drawing() -> None:
    truss = selection.meant_truss()
    analysis.require_study(truss)
    path, _ = ask_save_path(tr("Save drawing as PDF"), truss.Label, [(tr("Drawing"), ".pdf")])
    if path:
        drawing.export_drawing(truss, path)


def export_templates() -> None:
    truss = selection.meant_truss()
    kinds = [(tr("Templates for tubes"), ending) for ending in (".pdf", ".svg")] + [(tr("Plates"), ".dxf")]
    path, _ = ask_save_path(tr("Export templates"), truss.Label, kinds)
    if path:
        templates.export_templates(truss, path)


def export_parts() -> None:
    truss = selection.meant_truss()
    path, _ = ask_save_path(tr("Export parts"), truss.Label, [("STEP", ".step"), ("STEP", ".stp")])
    if path:
        exchange.export_model(truss, path)


def import_model() -> None:
    kinds = tr("Model files, decks and tables (*.json *.inp *.csv *.tsv)")
    path, _ = QtWidgets.QFileDialog.getOpenFileName(FreeCADGui.getMainWindow(), tr("Import model file"), "", kinds)
    if not path:
        return
    units = meanings = None
    if Path(path).suffix.lower() in (".inp", ".csv", ".tsv"):
        dialog = ImportDialog(Path(path))
        is_accepted, units, meanings = run_dialog(dialog), dialog.units.currentText(), dialog.meanings
        dialog.deleteLater()
        if not is_accepted:
            return
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    with undo_step(document, tr("Import model file")):
        model = read_file(path, units, meanings)
        truss = exchange.truss_of_model(model, Path(path).stem, document)
        if not model.design:
            truss.DesignRule = settings.design_rule()
        document.recompute()
    look_at(truss)
