"""What is drawn, judged by the pixels on the screen where that is possible."""

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
import Sketcher
import windows as ui
from documents import (
    ROOT,
    TRIANGLE,
    VERSION,
    B,
    C,
    in_new_process,
    joint,
    line,
    loaded_triangle,
    move_joint,
    refusal,
    segment,
    sketch_of,
    vector,
)

import trusswb
from trusswb import examples
from trusswb.document import analysis
from trusswb.gui import actions
from trusswb.gui.overlay import overlay
from trusswb.gui.qt import QtCore

ON_TIE, ON_RAFTER = (1500, 0, 0), (1000, 750, 0)


def hue_at(point):
    x, y = ui.pixel_of(point)
    patch = ui.pixels()[y - 4 : y + 5, x - 4 : x + 5].reshape(-1, 3)
    red, blue = (np.count_nonzero(patch[:, a] - patch[:, b] > 100) for a, b in ((0, 2), (2, 0)))
    return "red" if red > 12 else "blue" if blue > 12 else "none"


def labels(truss):
    ui.settle()
    return [label.text for label in ui.overlay_of(truss).scene.labels.shown]


def card(truss):
    ui.settle()
    return ui.overlay_of(truss).scene.summary.content[0]


def test_tension_is_red_and_compression_blue_and_they_follow_the_load(doc, truss):
    assert (hue_at(ON_TIE), hue_at(ON_RAFTER)) == ("red", "blue")
    assert {"max 8.00 kN", "min -10.00 kN", "-10.00", "12.00 kN", "6.000 kN"} == set(labels(truss))
    assert card(truss).rows[0].cells == ("Tension", "8.000 kN", "bar 1")
    doc.Load.ForceY = "12 kN"
    doc.recompute()
    assert (hue_at(ON_TIE), hue_at(ON_RAFTER)) == ("blue", "red")


def test_hiding_the_truss_hides_all_of_it(doc, sketch, truss):
    doc.Load.Visibility = False
    assert "12.00 kN" not in labels(truss)
    truss.Visibility = sketch.Visibility = False
    hidden = ui.pixels()
    assert hidden[:, :600].min() > 250
    assert VERSION >= (1, 1) or hidden[150:-80].min() > 250  # 1.1 draws its task panel's frame on the right
    doc.removeObject(truss.Name)
    assert np.array_equal(hidden[150:-80], ui.pixels()[150:-80])


def test_old_colours_go_at_once_and_the_view_says_why(doc, truss):
    doc.RecomputesFrozen = True
    doc.Load.ForceY = "-1 kN"
    assert ui.overlay_of(truss).scene.switch.whichChild.getValue() == -1
    assert hue_at(ON_TIE) == "none" and labels(truss) == [] and "switched off" in card(truss).messages[0][0]
    doc.RecomputesFrozen = False
    assert hue_at(ON_TIE) == "red"


def test_a_mechanism_is_ringed_and_moves_on_request(doc, truss, monkeypatch):
    doc.Support.FixX = False
    assert "can slide along X" in refusal(truss) and card(truss).messages[0][:2] == (truss.Status, "alarm")
    assert hue_at(ON_TIE) == "none" and {"1", "2", "3"} <= set(labels(truss))

    def picture_at(seconds):
        monkeypatch.setattr(overlay, "clock", lambda: seconds)
        return ui.pixels()

    assert (picture_at(0.3) == picture_at(1.2)).all()
    ui.run("Truss_Animate")
    assert (picture_at(0.3) != picture_at(1.2)).any()


def test_a_near_miss_is_pointed_out(doc, sketch, truss):
    sketch.addGeometry(segment(C, (4000, 0.5)))
    doc.recompute()
    assert "not joined" in labels(truss)


def test_changing_what_is_shown_solves_nothing(truss):
    outcome, view = analysis.current(truss), truss.ViewObject
    view.ColourBy, view.Deformed, view.JointNumbers, view.BarNumbers, view.DeformationScale = (
        "Stress",
        True,
        True,
        True,
        500,
    )
    assert {"3", "#3: -20.00"} <= set(labels(truss)) and "deformed × 500" in ui.overlay_of(truss).scene.legend.content[
        0
    ].lines
    sunk = np.array([*C, 0]) + 500 * outcome.study.results.displacement[2]
    assert hue_at(0.8 * sunk) == "blue" and hue_at((3200, 2400, 0)) == "none"
    assert analysis.current(truss) is outcome and "Touched" not in truss.State


def test_numbers_follow_the_unit_schema(truss):
    FreeCAD.Units.setSchema(2)
    assert "max 1.798 kip" in labels(truss) and ui.overlay_of(truss).scene.legend.content[0].title == "Force [kip]"


def test_a_decimal_comma_is_shown_and_understood(doc, truss):
    usual = QtCore.QLocale()
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    try:
        doc.Load.ViewObject.doubleClicked()
        ui.type_into(ui.panel_of(doc.Load).fields["ForceY"].widget, "-1,5 kN")
        ui.press("Ok")
        assert "max 1,000 kN" in labels(truss) and truss.MaxTension.getValueAs("N").Value == pytest.approx(1000)
    finally:
        QtCore.QLocale.setDefault(usual)


def test_colour_varies_along_a_bar_and_slack_bars_look_different():
    actions.open_example("distributed_load")
    assert (hue_at((300, 0, 0)), hue_at((2750, 0, 0))) == ("red", "blue")
    assert {"max 6.000 kN", "min -9.000 kN"} <= set(labels(FreeCAD.ActiveDocument.Truss))
    actions.open_example("braced_frame")
    FreeCAD.ActiveDocument.Truss.ViewObject.Case = "Wind"
    scene = ui.overlay_of(FreeCAD.ActiveDocument.Truss).scene
    assert [len(each.points.values) // 2 for each in (scene.bars, scene.plain_bars, scene.slack_bars)] == [3, 1, 1]


@pytest.mark.parametrize("camera", ["Orthographic", "Perspective"])
def test_symbols_keep_their_size_at_any_zoom(truss, camera):
    def arrow_height():
        picture, column = ui.pixels(), ui.pixel_of((*C, 0))[0]
        red, green, blue = picture[:, column - 40 : column + 40].transpose(2, 0, 1)
        return np.ptp(np.nonzero((abs(red - 0x8A) < 12) & (abs(green - 0x2B) < 12) & (abs(blue - 0xB5) < 12))[0])

    view = FreeCADGui.ActiveDocument.ActiveView
    view.setCameraType(camera)
    view.zoomOut()
    view.zoomOut()
    near = arrow_height()
    for _ in range(4):
        view.zoomOut()
    assert 55 < near < 75 and abs(arrow_height() - near) <= 2


@pytest.mark.parametrize(
    "load, text",
    [
        ({"line_load": (0, -3, 0)}, "3.000 kN/m"),
        ({"axial_load": (1, 4)}, "up to 4.000 kN/m"),
        ({"body_force": 0.002}, "2000 kN/m³"),
        ({"temperature_change": 20}, "+20.00 K"),
        ({"misfit": -0.2}, "-0.2000 mm"),
    ],
)
def test_a_load_on_a_bar_is_drawn_above_it(doc, sketch, truss, load, text):
    doc.Load.Visibility = False
    trusswb.make_load(truss, line(sketch, (0, 0), B), **load)
    doc.recompute()
    assert text in labels(truss)
    (left, level), (right, _) = ui.pixel_of((0, 0, 0)), ui.pixel_of((*B, 0))
    rows, columns = np.nonzero((abs(ui.pixels() - [0x8A, 0x2B, 0xB5]) < 12).all(axis=2))
    assert (
        level - 70 < rows.min() < level - 20 < rows.max() < level
        and left - 3 < columns.min() < columns.max() < right + 3
    )


def test_labels_thin_out(doc):
    truss = trusswb.make_layout("Pratt", document=doc, bays=60, span=120e3)
    trusswb.make_self_weight(truss)
    doc.recompute()
    actions.look_at(truss)
    far = len(labels(truss))
    camera = FreeCADGui.ActiveDocument.ActiveView.getCameraNode()
    camera.height.setValue(camera.height.getValue() / 8)
    assert far < 8 and 15 < len(labels(truss)) < 80


def test_a_truss_inside_a_moved_part_is_drawn_on_its_lines(doc, sketch, truss):
    part = doc.addObject("App::Part", "Part")
    part.addObjects([sketch, truss, *truss.Items])
    part.Placement.Base = vector((0, 400, 0))
    assert hue_at((1500, 400, 0)) == "red" and hue_at(ON_TIE) == "none"


def test_lines_and_joints_are_picked_through_the_overlay_and_tell_their_results(sketch, truss):
    for point, reference, title, row in (
        ((2000, 0, 0), line(sketch, (0, 0), B), "Bar 1", ("Force", "8.000 kN", "tension")),
        ((*B, 0), joint(sketch, B), "Joint 2", ("Reaction", "0.000; 6.000; 0.000", "kN")),
    ):
        ui.point_at(point)
        tip = ui.overlay_of(truss).scene.tip.content[0]
        ui.click_at(point)
        (picked,) = FreeCADGui.Selection.getSelectionEx()
        assert (picked.Object, *picked.SubElementNames) == reference and tip.title == title and (row, None) in tip.rows


def test_the_colours_follow_a_drag_in_the_sketcher(doc):
    sketch = sketch_of(doc, TRIANGLE)
    sketch.addConstraint(Sketcher.Constraint("Coincident", 1, 2, 2, 1))
    truss = loaded_triangle(sketch)
    actions.look_at(truss)
    FreeCADGui.ActiveDocument.setEdit(sketch.Name)
    ui.settle()
    assert truss.Visibility and hue_at(ON_RAFTER) == "blue"
    ui.point_at((*C, 0))
    ui.mouse("mousedown", 1)
    for height in (2800, 2400, 2000):
        ui.point_at((4000, height, 0))
    during, stored = card(truss), sketch.Geometry[1].EndPoint.y
    ui.mouse("mouseup", 1)
    assert stored == 3000 and during.subtitle == "preview while editing"
    assert float(during.rows[0].cells[1].split()[0]) == pytest.approx(12, rel=0.03)
    FreeCADGui.ActiveDocument.resetEdit()
    FreeCADGui.activateWorkbench("TrussWorkbench")
    assert card(truss).subtitle == "Main" and truss.MaxTension.getValueAs("kN").Value == pytest.approx(12, rel=0.03)


def test_two_trusses_have_their_cards_side_by_side(doc, sketch, truss):
    copy = doc.copyObject(truss, True)
    copy.Sources[0].Placement.Base.y = -4000
    assert card(copy).rows == card(truss).rows
    left, right = (ui.overlay_of(each).scene.summary for each in (truss, copy))
    apart = right.move.translation.getValue()[0] - left.move.translation.getValue()[0]
    assert apart * ui.viewport().width() / 2 > left.size[0]


def test_undo_brings_the_colours_back_without_a_run_button(doc, sketch, truss):
    doc.openTransaction("move")
    move_joint(sketch, C, (4000, 2000))
    doc.recompute()
    doc.commitTransaction()
    ui.run("Std_Undo")
    assert "max 8.00 kN" in labels(truss) and doc.RedoCount == 1


def test_a_new_window_shows_saved_files_without_a_recompute(tmp_path):
    truss = examples.open_example("bridge")
    truss.ViewObject.ColourBy = "Stress"
    truss.Document.saveAs(str(tmp_path / "saved.FCStd"))
    code = f"""
        import glob, shutil, sys
        sys.path.append({str(ROOT / "tests")!r})
        import FreeCAD, FreeCADGui, windows as ui
        recomputes = []
        class Counter:
            def slotRecomputedObject(self, obj):
                recomputes.extend([obj.Name] * obj.TypeId.startswith(("App", "Part", "Spread")))  # pages redraw
        FreeCAD.addDocumentObserver(Counter())
        for path in ["saved.FCStd", *sorted(glob.glob({str(ROOT / "tests/samples/*.FCStd")!r}), reverse=True)]:
            doc = FreeCAD.openDocument(shutil.copy(path, "copy.FCStd"))
            ui.settle()
            scene = ui.overlay_of(doc.Truss).scene
            print("shows", scene.legend.content[0].title, doc.Truss.Visibility, recomputes)
            FreeCAD.closeDocument(doc.Name)
        """
    output = in_new_process(tmp_path, code, "--gui")
    assert (
        "shows Stress [MPa] True []" in output
        and output.count("shows Force [kN] True []") == 6
        and output.count("shows Force [kN] True") == 22  # older formats hold outdated verdicts, so they are recomputed
        and "Traceback" not in output
    )
