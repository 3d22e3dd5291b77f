"""What users stored opens whole. tests/samples is the record of each format, saved by each FreeCAD version."""

import shutil

import FreeCAD
import numpy as np
import pytest
from documents import (
    ROOT,
    STATICS,
    TRIANGLE,
    A,
    B,
    C,
    compound,
    forces,
    in_new_process,
    loaded_triangle,
    move_joint,
    refusal,
    reopen,
    shape_of,
    sketch_of,
    solved,
)
from sample_document import add_format_2, add_format_3, add_format_4, build_sample, inputs_of

import trusswb
from trusswb.design.sections.section import Section
from trusswb.document.references import sources
from trusswb.drawing import layouts

SAMPLES = [
    "format1-freecad0.20.FCStd",
    "format1-freecad0.20-gui.FCStd",
    "format1-freecad1.0.FCStd",
    "format1-freecad1.0-gui.FCStd",
]


def test_a_new_process_has_the_results_without_a_recompute_and_stays_parametric(doc, truss, tmp_path):
    doc.saveAs(str(tmp_path / "saved.FCStd"))
    output = in_new_process(
        tmp_path,
        """
        import FreeCAD, trusswb
        doc = FreeCAD.openDocument("saved.FCStd")
        print("tie", round(trusswb.get_results(doc.Truss).axial_force[0]), doc.Truss.State, doc.Load.State)
        doc.Load.ForceY = "-24 kN"
        doc.recompute()
        print("tie", round(trusswb.get_results(doc.Truss).axial_force[0]))
        """,
    )
    assert "tie 8000 ['Up-to-date'] ['Up-to-date']" in output and "tie 16000" in output and "Error" not in output


@pytest.mark.parametrize("name", SAMPLES)
def test_a_format_1_document_opens_whole(doc, tmp_path, name):
    build_sample(doc)
    opened = FreeCAD.openDocument(shutil.copy(ROOT / "tests" / "samples" / name, str(tmp_path)))
    stored, fresh = inputs_of(opened), inputs_of(doc)
    assert stored == fresh
    for each in ("Truss", "Truss001", "Truss002"):
        expected = solved(doc.getObject(each))
        for results in (trusswb.get_results(opened.getObject(each)), solved(opened.getObject(each))):
            np.testing.assert_allclose(results.envelope.force.governing, expected.envelope.force.governing, atol=1e-6)
    assert trusswb.get_results(opened.Truss001).axial_force == pytest.approx([8000, -10000, -10000])
    opened.Inputs.set("A1", "=2 kN/mm")
    opened.recompute()
    assert opened.Support001.SpringX.getValueAs("N/mm").Value == pytest.approx(2000)


@pytest.mark.parametrize(
    "name", [f"format2-freecad{host}{gui}.FCStd" for host in ("0.20", "1.0", "1.1") for gui in ("", "-gui")]
)
def test_a_format_2_document_opens_whole(doc, tmp_path, name):
    build_sample(doc)
    expected = solved(add_format_2(doc))
    doc.Truss003.CaseKinds = {}  # which that release did not keep
    opened = FreeCAD.openDocument(shutil.copy(ROOT / "tests" / "samples" / name, str(tmp_path)))
    assert inputs_of(opened) == inputs_of(doc) and len(opened.Solids.Shape.Solids) == len(expected.bars)
    assert solved(opened.Truss003).envelope.force.governing == pytest.approx(
        expected.envelope.force.governing, abs=1e-6
    )
    assert [obj.FormatVersion for obj in (opened.Truss, opened.Truss003, opened.Traffic)] == [1, 2, 2]


@pytest.mark.parametrize(
    "name", [f"format3-freecad{host}{gui}.FCStd" for host in ("0.20", "1.0", "1.1") for gui in ("", "-gui")]
)
def test_a_format_3_document_opens_whole(doc, tmp_path, name):
    build_sample(doc)
    add_format_2(doc)
    expected = solved(add_format_3(doc))
    opened = FreeCAD.openDocument(shutil.copy(ROOT / "tests" / "samples" / name, str(tmp_path)))
    assert inputs_of(opened) == inputs_of(doc) and opened.Truss004.FormatVersion == 3
    opened.Load001.touch()
    assert solved(opened.Truss004).moment == pytest.approx(expected.moment) and expected.moment.max() > 1e5
    assert opened.Solids001.Shape.Volume == pytest.approx(doc.Solids001.Shape.Volume, rel=1e-4)
    opened.Layout002.Span = "6.4 m"
    opened.recompute()
    assert any("6400" in each.Symbol for each in opened.findObjects("TechDraw::DrawViewSymbol"))


@pytest.mark.parametrize(
    "name", [f"format4-freecad{host}{gui}.FCStd" for host in ("0.20", "1.0", "1.1") for gui in ("", "-gui")]
)
def test_a_format_4_document_opens_whole(doc, tmp_path, name):
    build_sample(doc)
    add_format_2(doc)
    add_format_3(doc)
    truss = add_format_4(doc)
    opened = FreeCAD.openDocument(shutil.copy(ROOT / "tests" / "samples" / name, str(tmp_path)))
    assert inputs_of(opened) == inputs_of(doc) and (
        opened.Truss004.FormatVersion,
        opened.Sideways002.FormatVersion,
    ) == (
        3,
        4,
    )
    opened.Truss005.touch()
    reaction = solved(opened.Truss005).reaction[:, 1]
    loaded = solved(truss).applied_load[:, 1].sum()
    assert sorted(reaction[reaction != 0])[-2:] == pytest.approx([-loaded / 2 - 50, -loaded / 2 + 50])
    assert opened.Truss005.Verdict == truss.Verdict and "sideways" not in truss.Verdict


def test_missing_properties_are_added_on_opening(doc, truss, tmp_path):
    doc.Bars.removeProperty("Density")
    truss.removeProperty("JoinCrossings")
    doc = reopen(doc, tmp_path)
    assert forces(doc.Truss)[-1] == pytest.approx(8000) and doc.Bars.Density.getValueAs(
        "kg/m^3"
    ).Value == pytest.approx(7850)


@pytest.mark.parametrize("name", ["Truss", "Load"])
def test_an_object_from_a_newer_workbench_is_left_unchanged(doc, truss, tmp_path, name):
    newer = doc.getObject(name)
    newer.FormatVersion = 99
    newer.removeProperty("JoinCrossings" if name == "Truss" else "Misfit")
    before = set(newer.PropertiesList)
    doc = reopen(doc, tmp_path)
    assert "newer Truss workbench (format version 99)" in doc.Truss.Status and "newer" in refusal(doc.Truss)
    assert set(doc.getObject(name).PropertiesList) == before and doc.getObject(name).FormatVersion == 99


def test_a_file_edited_and_saved_without_the_workbench_loses_no_input(doc, truss, tmp_path):
    before = inputs_of(doc)
    doc.saveAs(str(tmp_path / "saved.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    code = """
        import FreeCAD
        doc = FreeCAD.openDocument("saved.FCStd")
        assert doc.Truss.Proxy is None
        doc.Sketch.solve()
        move = getattr(doc.Sketch, "moveGeometry", None) or doc.Sketch.movePoint
        move(1, 2, FreeCAD.Vector(4000, 4000, 0))
        move(2, 1, FreeCAD.Vector(4000, 4000, 0))
        doc.recompute()
        doc.save()
        """
    in_new_process(tmp_path, code, addon="none")
    doc = FreeCAD.openDocument(str(tmp_path / "saved.FCStd"))
    assert trusswb.get_results(doc.Truss).axial_force.max() == pytest.approx(6000)
    assert inputs_of(doc) == before and forces(doc.Truss)[-1] == pytest.approx(6000)


@pytest.mark.parametrize(
    "text", ["__import__('os').abort()", '{"picks": 3}', '{"id": "a", "objects": [{}], "picks": [{"object": 7}]}']
)
def test_damaged_references_are_refused_and_can_be_picked_again(doc, truss, tmp_path, text):
    references = trusswb.get_references(doc.Load)[0][1]
    doc.Load.Anchors = text
    doc = reopen(doc, tmp_path)
    assert "Load: its stored references cannot be read" in refusal(doc.Truss)
    trusswb.set_references(doc.Load, [(doc.Sketch, references)])
    assert forces(doc.Truss)[-1] == pytest.approx(8000)


def test_opening_reads_a_shape_once(doc, tmp_path, monkeypatch):
    loaded_triangle(shape_of(doc, TRIANGLE))
    reads, read_shape = [], sources.read_shape
    monkeypatch.setattr(sources, "read_shape", lambda shape: reads.append(shape) or read_shape(shape))
    assert forces(reopen(doc, tmp_path).Truss) == STATICS and len(reads) == 1


@pytest.mark.parametrize("draw", [sketch_of, shape_of])
def test_reverting_gives_the_saved_geometry(doc, tmp_path, draw):
    source = draw(doc, TRIANGLE)
    loaded_triangle(source)
    doc.saveAs(str(tmp_path / "saved.FCStd"))
    if draw is sketch_of:
        move_joint(source, C, (4000, 4000))
    else:
        source.Shape = compound([(A, B), (A, (4000, 4000)), ((4000, 4000), B)])
    assert forces(doc.Truss)[-1] == pytest.approx(6000)
    doc.restore()
    assert sorted(trusswb.get_results(doc.Truss).axial_force) == STATICS


@pytest.mark.parametrize(
    "last, tie",
    [("rename", 8000), ("rename item", 8000), ("load", 16000), ("cell", 4000), ("sketch", 6000), ("undo", 8000)],
)
def test_a_truss_opens_solved_whatever_was_done_last(doc, sketch, truss, tmp_path, last, tie):
    inputs = doc.addObject("Spreadsheet::Sheet", "Inputs")
    inputs.set("A1", "=-12 kN")
    if last == "cell":
        doc.Load.setExpression("ForceY", "Inputs.A1")
    trusswb.make_spreadsheet(truss)
    doc.recompute()
    doc.openTransaction("area")
    doc.Bars.Area = 700
    doc.recompute()
    doc.commitTransaction()
    {
        "rename": lambda: setattr(truss, "Label", "Roof"),
        "rename item": lambda: setattr(doc.Load, "Label", "Snow"),
        "load": lambda: setattr(doc.Load, "ForceY", "-24 kN"),
        "cell": lambda: inputs.set("A1", "=-6 kN"),
        "sketch": lambda: move_joint(sketch, C, (4000, 4000)),
        "undo": doc.undo,
    }[last]()
    doc = reopen(doc, tmp_path)
    assert doc.Truss.Status.startswith("Solved") and trusswb.get_results(doc.Truss).axial_force[0] == pytest.approx(tie)
    assert doc.TrussResults.MaxTension.getValueAs("N").Value == pytest.approx(tie)


def test_a_layout_and_a_section_are_built_once_in_a_recompute(doc, monkeypatch):
    truss = trusswb.make_layout(document=doc)
    doc.recompute()
    built, generate, check = [], layouts.generate, Section.__post_init__
    monkeypatch.setattr(layouts, "generate", lambda *sizes: built.append("layout") or generate(*sizes))
    monkeypatch.setattr(Section, "__post_init__", lambda self: built.append("section") or check(self))
    doc.Layout.Span, doc.Bars.Diameter = 9000, 77.123
    assert solved(truss).nodes.max() == 9000 and sorted(built) == ["layout", "section"]
