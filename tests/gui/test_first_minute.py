"""A textbook truss, as a student meets it."""

import FreeCAD
import FreeCADGui
import pytest
import windows as ui
from documents import A, B, C, joint, line, solved
from pytest import approx
from test_overlay import card, labels
from test_review import pinned

import trusswb
from trusswb.gui.results import dock as results_dock


@pytest.fixture
def textbook(doc, truss):
    doc.removeObject("Bars")
    doc.recompute()
    ui.settle()
    return truss


def test_with_no_section_the_view_has_forces_alone(textbook):
    shown = card(textbook)
    assert shown.verdict is None and textbook.Verdict.startswith("Fails") and shown.rows[-1].cells[0] == "Determinate"
    assert "affects no force" in shown.messages[0].text and not ui.overlay_of(textbook).colouring.failing.any()
    ui.run("Truss_Results")
    dock = results_dock._docks[0]
    dock.show_table("bars")
    assert [dock.tabs.tabText(at) for at in range(dock.tabs.count()) if dock.tabs.isTabVisible(at)] == [
        "Bars",
        "Joints",
        "Reactions",
        "Notes",
    ]
    assert not {"Utilisation", "Strain", "Energy", "Section"} & {each.name for each in dock.views["bars"].table.columns}
    ui.click_link(textbook, "bars")
    ui.press("Ok")
    assert card(textbook).verdict[0] == "Fails" and ui.overlay_of(textbook).colouring.failing.sum() == 2


def test_components_letters_and_one_unit(doc, sketch, textbook):
    trusswb.make_load(textbook, [joint(sketch, C)], force=(800, 0, 0))
    doc.recompute()
    textbook.ViewObject.ReactionParts = textbook.ViewObject.JointLetters = True
    assert {"A", "B", "C", "5.700 kN", "6.300 kN", "0.800 kN", "0.8000 kN"} <= set(labels(textbook))


def test_a_joint_and_a_cut_show_their_free_bodies(doc, textbook):
    for _ in range(2):
        ui.click_at((*A, 0))
    (shown,) = pinned(textbook)
    assert (
        shown.equations == ("ΣX = 8.000 − 8.000 = 0 kN", "ΣY = −6.000 + 6.000 = 0 kN")
        and len(shown.picture.arrows) == 3
    )
    ui.click_link(textbook, "unpin")
    ui.select(line(doc.Sketch, A, B), line(doc.Sketch, C, B))
    ui.run("Truss_Cut")
    assert pinned(textbook)[0].equations[0] == "ΣX = −8.000 + 8.000 = 0 kN"
    doc.Load.ForceY = "-24 kN"
    doc.recompute()
    assert pinned(textbook)[0].equations[0] == "ΣX = −16.00 + 16.00 = 0 kN"
    ui.click_link(textbook, "uncut")
    assert pinned(textbook) == []


def test_a_new_sketch_shows_its_origin_and_room_for_a_truss(doc):
    ui.run("Truss_Sketch")
    for point in ((0, 0, 0), (8000, 0, 4000)):
        x, y = ui.pixel_of(point)
        assert 0 < x < ui.viewport().width() and 0 < y < ui.viewport().height()
    assert ui.pixel_of((8000, 0, 0))[0] - ui.pixel_of((0, 0, 0))[0] > 200


def test_a_timber_size_brings_its_grade_and_the_next_set_starts_from_it(doc, sketch, textbook):
    ui.run("Truss_Bars")
    panel = ui.panel_of(doc.Bars)
    ui.type_into(panel.search, "2x4")
    panel.found.setCurrentRow(0)
    ui.press("Ok")
    ui.select(line(sketch, A, B))
    ui.run("Truss_Bars")
    ui.press("Ok")
    assert (doc.Bars001.Profile, doc.Bars001.TimberClass) == ("2x4in", "Spruce-pine-fir No. 1/No. 2")
    textbook.DesignRule = "By material"
    ui.select()
    ui.run("Truss_Settings")
    fields = ui.panel_of(textbook).fields
    assert [name for name in ("GammaM0", "SafetyFactor", "ServiceClass") if fields[name].widget.isVisible()] == [
        "ServiceClass"
    ]


def test_fields_in_us_units_have_few_digits(doc, truss):
    bars = trusswb.make_bars(truss, height=38, width="3.5 in")
    FreeCAD.Units.setSchema(2)
    FreeCADGui.ActiveDocument.setEdit(bars.Name, 0)
    assert [ui.panel_of(bars).fields[name].widget.text() for name in ("Height", "Width")] == ["1.496 in", "3.5 in"]


def test_a_third_leg_to_typed_coordinates_that_stands_on_the_floor(doc, sketch, truss):
    ui.select(joint(sketch, C))
    ui.run("Truss_AddBar")
    for part, value in zip(ui.panel_of(doc.AddedBar).fields["End"].parts, (4000, 0, 2000), strict=True):
        part.widget.setValue(value)
    ui.press("Ok")
    truss.Down, doc.Support001.FixZ, doc.Load.ForceZ = "-Y", True, "2 kN"
    doc.recompute()
    ui.select((doc.AddedBar, "Vertex2"))
    ui.run("Truss_Support")
    ui.panel_of(doc.Support002).presets["Stands on the floor"].click()
    ui.press("Ok")
    assert solved(truss).reaction[-1] == approx([0, 3000, -2000])
    doc.Load.ForceZ = "-2 kN"
    doc.recompute()
    assert "lift-off" in truss.Status
