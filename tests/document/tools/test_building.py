"""From analysis to something to build: the best shape, solids, and other programs' trusses."""

import json
from math import pi, sqrt

import FreeCAD
import models
import numpy as np
import pytest
from documents import TRIANGLE, A, B, C, line, loaded_triangle, move_joint, reopen, sketch_of, solved

import trusswb
from trusswb import examples
from trusswb.core import ModelError
from trusswb.design.errors import SizingError
from trusswb.examples.sketching import Drawn


@pytest.fixture
def gable(doc):
    import Sketcher

    drawn = Drawn(doc, TRIANGLE, is_upright=False)
    sketch = drawn.sketch
    sketch.addConstraint(Sketcher.Constraint("Block", 0))
    apex = next((at, end) for at in (1, 2) for end in (1, 2) if sketch.getPoint(at, end).y > 0)
    sketch.addConstraint(Sketcher.Constraint("DistanceX", *apex, 4000.0))
    sketch.renameConstraint(sketch.addConstraint(Sketcher.Constraint("DistanceY", *apex, 3000.0)), "Rise")
    doc.recompute()
    doc.UndoMode = 1
    return loaded_triangle(sketch)


def test_a_fully_stressed_gable_is_lightest_at_a_rise_of_root_two(doc, gable):
    rise, steps = (gable.Sources[0], "Rise"), doc.UndoCount
    best = trusswb.optimise(gable, {rise: ("1 m", 9000)}, stress=100)
    assert best.values[rise] == pytest.approx(4000 * sqrt(2), rel=2e-3) and solved(gable).nodes[:, 1].max() == 3000
    best.apply()
    assert np.abs(solved(gable).stress) == pytest.approx(100, rel=1e-3) and doc.UndoCount == steps + 1
    assert (
        solved(gable).mass.sum() == pytest.approx(best.mass) == pytest.approx(7850e-9 * 120 * 4000 * sqrt(8), rel=1e-3)
    )
    doc.undo()
    assert solved(gable).axial_force.min() == pytest.approx(-10000)


def test_flipped_trials_are_skipped(gable):
    best = trusswb.optimise(gable, {(gable.Sources[0], "Rise"): (-8000, 2000)}, stress=100)
    assert best.values[gable.Sources[0], "Rise"] == pytest.approx(2000, abs=5)
    assert all(np.isnan(each.mass) for each in best.trials if each.values[0] <= 0)


def test_a_stopped_search_keeps_its_best_and_a_hopeless_one_says_why(doc, gable):
    bounds, calls = {(gable.Sources[0], "Rise"): (1000, 4000)}, iter(range(99))
    trusswb.make_bars(gable, material="S235JR")
    doc.recompute()
    best = trusswb.optimise(gable, bounds, progress=lambda done: next(calls) < 4)
    best.apply()
    assert best.was_stopped and len(best.trials) == 4 and gable.Verdict.startswith("Passes")
    with pytest.raises(ModelError, match="has changed"):
        best.apply()
    doc.Load.ForceY = "-1e6 kN"
    doc.recompute()
    with pytest.raises(SizingError, match="trials passes. The first: No section"):
        trusswb.optimise(gable, bounds)


def test_the_two_bar_truss_of_optimal_design_is_lightest_at_45_degrees(doc):
    """Michell, The limits of economy of material in frame-structures (1904): the volume is 2·P·L/σ."""

    bars = [doc.addObject("Part::Line", "Bar") for _ in range(2)]
    for bar, height in zip(bars, (400, -1700), strict=True):
        bar.Y1, bar.X2, bar.Z2 = height, 1000, 0
    doc.recompute()
    truss = trusswb.make_truss(bars)
    trusswb.make_support(truss, [(bar, "Vertex1") for bar in bars])
    trusswb.make_load(truss, (bars[0], "Vertex2"), force=(0, -1e4, 0))
    doc.recompute()
    best = trusswb.optimise(truss, {(bars[0], "Y1"): (200, 3000), (bars[1], "Y1"): (-3000, -200)}, stress=100)
    assert list(best.values.values()) == pytest.approx([1000, -1000], rel=0.01)
    assert best.mass == pytest.approx(7850e-9 * 2 * 1e4 * 1000 / 100, rel=1e-3)


def test_a_tapered_bar_is_sized_in_proportion(doc, sketch):
    truss = loaded_triangle(sketch)
    tie = trusswb.make_bars(truss, [line(sketch, A, B)], diameter=(30, 15), material="S235JR")
    doc.recompute()
    trusswb.size_areas(truss, stress=100, each_bar=True)
    assert (tie.Diameter.Value, tie.EndDiameter.Value) == pytest.approx(
        np.sqrt(4 * 80 / pi) * np.array([2, 1]), rel=1e-3
    )
    doc.removeObject(truss.Items[-1].Name)
    trusswb.make_bars(truss, [line(sketch, A, C), line(sketch, C, B)], material="S235JR")
    doc.recompute()
    trusswb.size_sections(truss)
    assert (tie.Diameter.Value, tie.EndDiameter.Value) == pytest.approx((18, 9))  # 1.5 × 8 kN need 51 mm²


def test_bars_through_a_joined_crossing_are_sized_as_one(doc):
    corners = [(0, 0), (3000, 0), (3000, 2000), (0, 2000)]
    sketch = sketch_of(doc, [(corners[a], corners[b]) for a, b in ((0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (1, 3))])
    truss = loaded_triangle(sketch, corners[:3], force=(3e4, 0, 0))
    truss.JoinCrossings = True
    doc.recompute()
    sizing = trusswb.size_areas(truss, stress=100, min_area=10, each_bar=True)
    assert len(sizing.changes) == 6 and solved(truss).mass.sum() == pytest.approx(sizing.mass_after)
    assert np.abs(solved(truss).stress).max() == pytest.approx(100, rel=1e-3)


@pytest.mark.parametrize(
    "options",
    [
        {},
        *({"profile": name} for name in ("IPE200", "RHS100x50x5", "UPE100", "W8X10")),
        {"section": "Angle", "height": 60, "width": 40, "thickness": 5, "root_radius": 6, "toe_radius": 3},
        {"section": "Tee", "height": 60, "width": 40, "thickness": 5, "flange_thickness": 6},
        {"area": 300},
        {"area": (300, 900)},
        {"diameter": (30, 10)},
    ],
)
def test_solids_have_the_volume_of_the_bars(doc, sketch, options):
    truss = loaded_triangle(sketch)
    trusswb.make_bars(truss, density=1000, **options)
    solids = trusswb.make_solids(truss)
    doc.recompute()
    assert solids.Shape.isValid() and ("round bars" in solids.Status) == ("area" in options)
    assert [each.Volume for each in solids.Shape.Solids] == pytest.approx(1e6 * solved(truss).mass, rel=5e-4)


def test_solids_stand_upright_need_no_supports_and_never_lag(doc, sketch, tmp_path):
    truss = trusswb.make_truss([sketch])
    bars = trusswb.make_bars(truss, section="Flat bar", height=100, width=10)
    solids = trusswb.make_solids(truss)
    doc.recompute()
    box = solids.Shape.Solids[0].BoundBox
    assert (box.XMin, box.XMax, box.YMax, box.ZMax) == pytest.approx((0, 8000, 50, 5), abs=1e-6)
    assert solids.CutListRows == [2, 1, 1]
    bars.Orientation = bars.getEnumerationsOfProperty("Orientation")[1]
    assert not solids.Shape.Solids
    doc.recompute()
    assert solids.Shape.Solids[0].BoundBox.ZMax == pytest.approx(50)
    bars.Height = 0
    doc.recompute()
    assert not solids.Shape.Solids and "height" in solids.Status
    bars.Height = 50
    doc.recompute()
    assert reopen(doc, tmp_path).Solids.Shape.Volume == pytest.approx(500 * 18000)


def test_a_run_may_be_one_solid_and_a_face_is_extruded():
    truss = examples.open_example("bridge")
    doc = truss.Document
    face = doc.addObject("Part::Plane", "Face")
    face.Length = face.Width = 10
    face.Placement = FreeCAD.Placement(FreeCAD.Vector(5, 6, 7), FreeCAD.Rotation(10, 20, 30))
    doc.recompute()
    trusswb.make_bars(truss, face=(face, "Face1"))
    solids = trusswb.make_solids(truss, join_runs=True)
    doc.recompute()
    assert len(solids.Shape.Solids) == 13 and solids.Shape.Volume == pytest.approx(100 * solved(truss).length.sum())


def test_an_imported_truss_becomes_a_sketch_that_can_be_edited(doc, tmp_path):
    data = models.triangle()
    data["bars"][0]["A"] = 250
    (tmp_path / "a.json").write_text(json.dumps(data))
    truss = trusswb.import_model(tmp_path / "a.json", doc)
    doc.recompute()
    sketch = trusswb.convert_to_sketch(truss)
    assert solved(truss).stress == pytest.approx([32, -100, -100]) and doc.getObject("Network") is None
    move_joint(sketch, C, (4000, 4000))
    doc.recompute()
    assert solved(truss).axial_force[0] == pytest.approx(6000)


def test_a_mesh_of_line_elements_is_a_source(doc):
    import Fem

    def mesh_with(rise):
        mesh = Fem.FemMesh()
        for number, place in enumerate((A, B, (4000, rise)), 1):
            mesh.addNode(*place[:2], 0, number)
        for ends in ((1, 2), (1, 3), (3, 2)):
            mesh.addEdge(*ends)
        return mesh

    source = doc.addObject("Fem::FemMeshObject", "Mesh")
    source.FemMesh = mesh_with(3000)
    truss = trusswb.make_truss([source])
    trusswb.make_support(truss, box=((-1, -1, -1), (1, 1, 1)))
    trusswb.make_support(truss, box=((7999, -1, -1), (8001, 1, 1)), roller=0)
    trusswb.make_load(truss, box=((3999, 1, -1), (4001, 9000, 1)), force=(0, -12000, 0))
    doc.recompute()
    assert solved(truss).axial_force[0] == pytest.approx(8000)
    source.FemMesh, source.Placement = mesh_with(4000), FreeCAD.Placement(FreeCAD.Vector(0, 0, 0.5), FreeCAD.Rotation())
    doc.recompute()
    assert solved(truss).axial_force[0] == pytest.approx(6000) and solved(truss).nodes[0, 2] == 0.5
