"""Sections, materials, checks, sizing, layouts and sweeps in a document."""

import itertools
from math import pi

import FreeCAD
import numpy as np
import Part
import pytest
from documents import TRIANGLE, C, loaded_triangle, refusal, sketch_of, solved

import trusswb
from trusswb import examples
from trusswb.core import ModelError
from trusswb.design.errors import Cancelled, SizingError
from trusswb.design.sections import catalogue
from trusswb.document.items.bar_set import libraries
from trusswb.document.tools.parameters import parameters_of


@pytest.mark.parametrize(
    "name, area, radius", [("RHS50x30x5", 6.73, 1.08), ("RHS60x40x4", 7.19, 1.54), ("RHS80x40x8", 16.0, 1.42)]
)
def test_catalogue_tubes_match_the_en_10210_table(doc, truss, name, area, radius):
    """In cm, as tabulated in the eurocodepy project."""
    bars = trusswb.make_bars(truss, profile=name)
    doc.recompute()
    assert bars.SectionArea.Value / 100 == pytest.approx(area, rel=0.003)
    assert bars.RadiusOfGyration.Value / 10 == pytest.approx(radius, abs=0.005)
    bars.Thickness = 3
    doc.recompute()
    assert bars.Profile == ""


def test_the_catalogue_is_searchable():
    found = catalogue.search(libraries.profiles(), "hea 200")
    assert "HEA200" in [section.name for _, section in found] and sum(map(len, libraries.profiles().values())) > 1000


def test_a_picked_face_gives_its_least_principal_radius(doc, truss):
    plate = doc.addObject("Part::Feature", "Plate")
    plate.Shape = Part.makePlane(60, 10, FreeCAD.Vector(5, 6, 7), FreeCAD.Vector(1, 2, 3))
    outline = sketch_of(doc, list(itertools.pairwise([(0, 0), (60, 0), (60, 10), (0, 10), (0, 0)])))
    for face in ((plate, "Face1"), outline):
        bars = trusswb.make_bars(truss, face=face)
        assert solved(truss).stress[0] == pytest.approx(8000 / 600)
        assert (bars.RadiusOfGyration.Value, bars.SectionPerimeter.Value) == pytest.approx((10 / 12**0.5, 140))


def test_a_material_card_is_copied_and_what_it_lacks_is_not_checked(doc, truss):
    bars = trusswb.make_bars(truss, diameter=60, material="S235JR")
    solved(truss)
    assert bars.YieldStrength.getValueAs("MPa").Value == pytest.approx(235) and truss.Verdict.startswith("Passes")
    assert truss.MaxUtilisation == pytest.approx(1.5 * 10000 / (pi**3 * 210e3 * 60**4 / 64 / 5000**2))
    trusswb.make_bars(truss, diameter=600, material="CalculiX-Steel")
    solved(truss)
    assert np.isnan(truss.MaxUtilisation) and "not checked: no yield strength" in truss.Verdict
    trusswb.make_bars(truss, area=1e5, material="S235JR")
    solved(truss)
    assert (
        truss.Verdict == "2 of 3 bars not checked: no second moment of area." and not trusswb.get_checks(truss).passed
    )


def test_sizing_picks_the_lightest_tube_that_passes_in_one_undo_step(doc, sketch):
    truss = loaded_triangle(sketch)
    doc.removeObject("Bars")
    doc.recompute()
    needed = 1.5 * 10000 * 5000**2 / (pi**2 * 210e3)
    lightest = min(
        (each for each in libraries.profiles()["CHS"] if each.properties[1] >= needed),
        key=lambda each: each.properties[0],
    )
    steps, sizing = doc.UndoCount, trusswb.size_sections(truss)
    assert [change.after for change in sizing.changes] == [lightest.name] and doc.UndoCount == steps + 1
    assert truss.Verdict.startswith("Passes") and truss.Mass.Value == pytest.approx(sizing.mass_after)
    doc.undo()
    assert solved(truss).mass.sum() == pytest.approx(sizing.mass_before)


def test_sizing_each_bar_of_a_split_chord(doc):
    truss = loaded_triangle(sketch_of(doc, [*TRIANGLE, ((2000, 0), (2000, 1500)), ((2000, 0), C)]))
    trusswb.make_bars(truss, material="S235JR")
    doc.recompute()
    by_set = trusswb.size_sections(truss, apply=False)
    for _ in range(2):
        each = trusswb.size_sections(truss, "CHS", each_bar=True)
    assert truss.Mass.Value == pytest.approx(each.mass_after) and each.mass_after < by_set.mass_after
    assert trusswb.get_checks(truss).passed and len(truss.Items) == 5 + len({change.after for change in each.changes})


def test_sizing_says_which_bar_cannot_pass_and_changes_nothing(doc, truss):
    with pytest.raises(SizingError, match="bar 1.*no yield strength"):
        trusswb.size_sections(truss)
    doc.Bars.YieldStrength, doc.Load.ForceY = "235 MPa", "-90 MN"
    doc.recompute()
    with pytest.raises(SizingError, match=r"No section passes for bar 2: with CHS.* it is at \d+% \(Compression"):
        trusswb.size_sections(truss)
    with pytest.raises(Cancelled):
        trusswb.size_sections(truss, progress=lambda done: False)
    assert doc.Bars.Section == "Values"


def test_continuous_sizing_stresses_a_determinate_truss_fully(truss):
    trusswb.size_areas(truss, stress="100 MPa", each_bar=True)
    assert solved(truss).stress == pytest.approx([100, -100, -100], rel=1e-5)


@pytest.mark.parametrize("kind", ["Pratt", "Howe", "Warren", "Fink", "Roof grid"])
def test_layouts_keep_their_supports_and_loads_when_regenerated(doc, kind):
    truss = trusswb.make_layout(kind, document=doc, bays=4)
    layout, up = truss.Sources[0], 2 if kind == "Roof grid" else 1
    trusswb.make_load(truss, (layout, "BottomChord"), force=-1000 * np.eye(3)[up])
    for bays, span in ((4, 12000), (6, 15000), (10, 9000)):
        layout.Bays, layout.Span = bays, span
        results = solved(truss)
        joints = {"Fink": bays, "Roof grid": bays**2}.get(kind, bays + 1)
        assert results.reaction[:, up].sum() == pytest.approx(1000 * joints) and (results.indeterminacy == 0) == (
            up == 1
        )
        assert len(np.unique(results.model.area)) == 2
    if kind in ("Pratt", "Howe"):
        span = np.diff(results.nodes[results.bars], axis=1)[:, 0]
        diagonals = results.axial_force[span[:, :2].all(axis=1)][2:]
        assert (np.sign(diagonals) == (1 if kind == "Pratt" else -1)).all()
    layout.Bays = 1
    assert "bays" in refusal(truss)


def state_of(doc):
    return (
        [(obj.Name, obj.Content) for obj in doc.Objects],
        doc.UndoCount,
        list(FreeCAD.listDocuments()),
        FreeCAD.ActiveDocument,
    )


def test_a_sweep_of_a_dimension_leaves_the_document_as_it_was():
    truss = examples.open_example("bridge")
    doc, depth = truss.Document, (truss.Sources[0], "Depth")
    doc.UndoMode = 1
    before, results = state_of(doc), trusswb.get_results(truss)
    sweep = trusswb.sweep(truss, depth, ["3 m", 4000])
    chord, web = pi * 6.3 * 133.4e-6, pi * 4 * 84.9e-6
    assert [point.mass for point in sweep.points] == pytest.approx(
        [7850 * (chord * (30 + 2 * np.hypot(3, h)) + web * (5 * h + 4 * np.hypot(3, h))) for h in (3, 4)]
    )
    with pytest.raises(Cancelled):
        trusswb.sweep(truss, depth, [1000, 2000, 3000], progress=lambda done: done < 0.5)
    assert state_of(doc) == before and trusswb.get_results(truss) is results
    sweep.apply(1)
    assert truss.Mass.Value == pytest.approx(sweep.points[1].mass) and doc.UndoCount == 1
    assert [each.name for each in parameters_of(truss)][:2] == ["Bay", "Depth"]


def test_a_sweep_marks_unstable_points(doc, sketch, truss):
    part = doc.addObject("App::Part", "Part")
    part.addObject(sketch)
    part.Placement.Rotation = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 30)
    doc.Support001.Hold = "Roller"
    points = trusswb.sweep(truss, (doc.Support001, "Angle"), [90, 120]).points
    assert [point.solved for point in points] == [True, False] and "mechanism" in points[1].status


def test_the_roof_is_swept_for_its_rise_and_then_sized():
    truss = examples.open_example("roof")
    doc = truss.Document
    doc.removeObject("Connection")
    with pytest.raises(ModelError, match="set by the expression Inputs.Rise"):
        trusswb.sweep(truss, (doc.Layout, "Depth"), [1000])
    sweep = trusswb.sweep(truss, (doc.Inputs, "Rise"), np.linspace(1000, 4000, 7))
    assert np.all(np.diff([point.mass for point in sweep.points]) > 0)
    assert np.all(np.diff([point.deflection for point in sweep.points[:5]]) < 0)  # until the rafters' own sag leads
    sweep.apply(3)
    assert doc.Layout.Depth.Value == 2500
    for limit in (40, 12):
        truss.setExpression("DeflectionLimit", f"{limit} mm")
        doc.recompute()
        sizing = trusswb.size_sections(truss)
        assert trusswb.get_checks(truss).passed and truss.Mass.Value == pytest.approx(sizing.mass_after)
