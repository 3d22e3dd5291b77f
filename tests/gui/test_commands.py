"""The toolbar, run on real selections."""

import json

import FreeCAD
import FreeCADGui
import models
import pytest
import windows as ui
from documents import A, B, C, forces, joint, line, solved

import trusswb
from trusswb import examples
from trusswb.gui import commands
from trusswb.gui.qt import QtCore, QtGui, QtWidgets


def message():
    (box,) = [box for box in ui.window().findChildren(QtWidgets.QMessageBox) if box.isVisible()]
    text = box.text()
    box.close()
    return text


def answer_file_dialog(path, then=None):
    def answer(dialog):
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()
        if then:
            ui.when_modal(then)

    QtWidgets.QApplication.setAttribute(QtCore.Qt.AA_DontUseNativeDialogs)
    ui.when_modal(answer)


def test_every_command_has_an_icon_and_says_what_to_select():
    assert type(FreeCADGui.getWorkbench("TrussWorkbench")).__name__ == "TrussWorkbench"
    for name in {*commands.MENU, *commands.TOOLBAR, *commands.EXAMPLES} - {"Separator"}:
        info = FreeCADGui.Command.get(name).getInfo()
        assert "select" in info["toolTip"].lower() and not QtGui.QIcon(info["pixmap"]).pixmap(16).isNull(), name


def test_from_a_sketch_to_coloured_forces_in_ten_clicks(doc, sketch):
    ui.click_at((2000, 0, 0))
    ui.click_tool("Truss_New")
    assert "add a support" in doc.Truss.Status
    ui.click_at((*A, 0))
    ui.click_tool("Truss_Support")
    ui.click_at((*B, 0))
    ui.press("Ok")
    ui.click_at((*C, 0))
    ui.click_tool("Truss_Load")
    ui.press("Ok")
    assert forces(doc.Truss) == pytest.approx([-10000 / 1.2] * 2 + [0], abs=1e-6)
    assert doc.UndoNames == ["Load", "Support", "New truss"]
    for _ in range(3):
        ui.run("Std_Undo")
    assert doc.Objects == [sketch]
    for _ in range(3):
        ui.run("Std_Redo")
    assert trusswb.get_results(doc.Truss) is not None and ui.overlay_of(doc.Truss).colouring is not None


@pytest.mark.parametrize("command", ["Bars", "Support", "Load", "SelfWeight", "Combination", "Layout"])
def test_a_command_is_one_undo_step_and_cancel_leaves_nothing(doc, sketch, truss, command):
    before = doc.Objects
    for answer in ("Cancel", "Ok"):
        ui.select(line(sketch, A, B))
        ui.run(f"Truss_{command}")
        assert len(doc.Objects) > len(before)
        ui.press(answer)
        assert not FreeCADGui.Control.activeDialog() and doc.UndoCount == (answer == "Ok")
    ui.run("Std_Undo")
    assert doc.Objects == before and trusswb.get_results(truss).axial_force[0] == pytest.approx(8000)


def test_a_selection_inside_a_part_is_understood(doc, sketch, truss):
    part = doc.addObject("App::Part", "Part")
    part.addObjects([sketch])
    part.Placement.Base.z = 500
    doc.recompute()
    ui.select((part, f"Sketch.{joint(sketch, C)[1]}"))
    ui.run("Truss_Load")
    ui.press("Ok")
    assert solved(truss).reaction[:, 1].sum() == pytest.approx(22000)


def test_a_command_says_what_is_missing(doc, sketch, truss):
    ui.select()
    ui.run("Truss_New")
    assert "Select one or more sketches" in message()
    trusswb.make_truss([sketch])
    ui.select(joint(sketch, A))
    ui.run("Truss_Support")
    assert "several trusses" in message() and not doc.UndoCount


@pytest.mark.parametrize("name", examples.NAMES)
def test_every_example_opens_solved_and_drawn(name):
    ui.run(f"Truss_Example_{name}")
    truss = [obj for obj in FreeCAD.ActiveDocument.Objects if getattr(obj, "TrussType", "") == "Truss"][-1]
    for quantity in truss.ViewObject.getEnumerationsOfProperty("ColourBy"):
        for case in ui.overlay_of(truss).outcome.study.view_names[:3]:
            truss.ViewObject.ColourBy, truss.ViewObject.Case = quantity, case
            assert ui.overlay_of(truss).scene.legend.content[0].title.startswith(quantity)


def test_files_are_imported_and_exported(doc, tmp_path):
    (tmp_path / "in.json").write_text(json.dumps(models.triangle()))
    answer_file_dialog(tmp_path / "in.json")
    ui.run("Truss_Import")
    assert forces(doc.Truss)[-1] == pytest.approx(8000) and doc.UndoCount == 1
    for name in ("deck.inp", "tables.csv"):
        answer_file_dialog(tmp_path / name)
        ui.select(doc.Truss)
        ui.run("Truss_Export")
        answer_file_dialog(tmp_path / name, lambda dialog: dialog.accept())
        ui.run("Truss_Import")
        assert forces(doc.Truss001) == pytest.approx(forces(doc.Truss))
        ui.run("Std_Undo")
    for command, name, words in (
        ("Export", "out.json", '"bars"'),
        ("Csv", "out.csv", "Force [kN]"),
        ("Report", "out.html", "<svg"),
    ):
        answer_file_dialog(tmp_path / name)
        ui.run(f"Truss_{command}")
        assert words in (tmp_path / name).read_text()
    ui.run("Truss_Spreadsheet")
    assert doc.TrussResults.MaxTension.getValueAs("kN").Value == pytest.approx(8) and doc.UndoCount == 2


def test_import_asks_for_the_units_and_the_meaning_of_a_column(doc, tmp_path):
    text = "x,y,support,fy\n0,0,pin,\n2.4,0,y,\n1.2,0.9,,-6000\n\nvon,n2,A,E\n"
    (tmp_path / "t.csv").write_text(text + "".join(f"{pair},1.5e-4,2e11\n" for pair in ("1,2", "1,3", "3,2")))
    seen = []

    def explain(dialog):
        seen.append(dialog.status.text())
        dialog.tables[1].columns[0].setCurrentText("from")
        dialog.tables[1].columns[0].activated.emit(1)
        seen.append(dialog.units.currentText())
        dialog.accept()

    answer_file_dialog(tmp_path / "t.csv", explain)
    ui.run("Truss_Import")
    assert '"von"' in seen[0] and seen[1] == "m, N" and solved(doc.Truss).displacement[2, 1] == pytest.approx(-0.63)


def test_deleting_a_child_or_the_truss(doc, sketch, truss):
    ui.select(doc.Load)
    ui.run("Std_Delete")
    assert "add a load" in truss.Status
    ui.select(truss)
    ui.run("Std_Delete")
    assert doc.Objects == [sketch]
    ui.run("Std_Undo")
    ui.run("Std_Undo")
    assert trusswb.get_results(doc.Truss).axial_force[0] == pytest.approx(8000) and ui.overlay_of(doc.Truss).colouring
