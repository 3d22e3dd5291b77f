"""Drawings as people make them."""

import Draft
import numpy as np
import Part
import pytest
import Sketcher
from documents import (
    STATICS,
    TRIANGLE,
    VERSION,
    A,
    B,
    C,
    forces,
    joint,
    line,
    loaded_triangle,
    refusal,
    shape_of,
    sketch_of,
    solved,
    vector,
)
from pytest import approx

import trusswb
from trusswb.core.errors import ModelError
from trusswb.document.host import units


def test_a_rafter_in_rounded_pieces(doc):
    first, second = (1333.33, 1000), (2666.67, 2000)
    truss = loaded_triangle(sketch_of(doc, [(A, B), (A, first), (second, first), (second, C), (C, B)]))
    assert forces(truss) == approx([-10000] * 4 + [8000]) and "straightened" in truss.Status
    trusswb.make_self_weight(truss)
    assert solved(truss).reaction[:, 1].sum() == approx(12000 + 9.80665 * truss.Mass.Value)


@pytest.mark.parametrize("at, left", [(0, 5000), (0.25, 3750), (0.5, 2500), (1, 0)])
@pytest.mark.parametrize("whole", [False, True])
def test_a_force_at_a_fraction_of_a_line_that_has_joints_on_it(doc, at, left, whole):
    tie, rest = (
        sketch_of(doc, [((0, 0), (6000, 0))]),
        sketch_of(doc, [(A, (3000, 900)), ((3000, 900), (6000, 0)), ((3000, 0), (3000, 900))]),
    )
    truss = trusswb.make_truss([tie, rest])
    trusswb.make_support(truss, joint(tie, A))
    trusswb.make_support(truss, joint(tie, (6000, 0)), "y")
    made = trusswb.make_load(truss, tie if whole else (tie, "Edge1"), force=(0, "-5 kN", 0), at=at)
    assert solved(truss).reaction[:2, 1] == approx([left, 5000 - left], abs=1e-6) and made.FormatVersion == 2


@pytest.mark.parametrize(
    "options, total",
    [
        ({"line_load": ((0, 0, 0), (0, -4, 0)), "start_at": 0.2, "stop_at": 0.6}, (0, 4000)),
        ({"pressure": "1 kPa", "spacing": "4 m"}, (0, 20000)),
        ({"pressure": "1 kPa", "spacing": "4 m", "pressure_on": "projected"}, (0, 16000)),
        ({"pressure": "-1 kPa", "spacing": "4 m", "pressure_on": "square"}, (12000, -16000)),
    ],
)
def test_line_and_area_loads_on_a_rafter_survive_the_model_file(doc, sketch, truss, tmp_path, options, total):
    doc.removeObject("Load")
    trusswb.make_load(truss, line(sketch, A, C), **options)
    results = solved(truss)
    assert results.reaction.sum(axis=0)[:2] == approx(total, abs=1e-6)
    trusswb.export_model(truss, tmp_path / "model.json")
    trusswb.export_report(truss, tmp_path / "report.html")
    assert solved(trusswb.import_model(tmp_path / "model.json")).reaction == approx(results.reaction)


def test_a_drawing_in_metres(doc):
    source = shape_of(doc, np.array(TRIANGLE) / 1000)
    truss = loaded_triangle(source, np.array([A, B, C]) / 1000, force=(0, "-70 kN", 0))
    doc.removeObject("Bars")
    solved(truss)
    assert not trusswb.get_checks(truss).passed and "other units" in truss.Status and truss.FormatVersion == 1
    truss.DrawingUnit = "m"
    assert solved(truss).length == approx([8000, 5000, 5000]) and truss.MaxUtilisation == approx(9.11, abs=0.005)
    assert truss.FormatVersion == 2


def test_wide_gaps_are_counted_and_the_tolerance_is_named(doc):
    truss = loaded_triangle(sketch_of(doc, [(A, B), ((60, 80), C), ((4050, 3000), B)]))
    assert "4 ends nearly meet others, up to 100 mm away. A JoinTolerance of 110 mm" in refusal(truss)
    truss.JoinTolerance = 110
    assert forces(truss) == approx([-10000, -10000, 8000], rel=0.03) and "farthest joint moved 50 mm" in truss.Status


def test_a_body_with_a_sketch_and_annotations_beside_it(doc, sketch):
    body, text = doc.addObject("PartDesign::Body", "Body"), Draft.make_text(["Roof"])
    body.addObject(sketch)
    truss = loaded_triangle(sketch)
    truss.Sources = [body, text, Draft.make_linear_dimension(vector(A), vector(B))]
    assert forces(truss) == STATICS and "no edges: Text and Dimension" in truss.Status
    assert trusswb.make_truss([body, text]).Sources == [body, text]


def test_an_external_edge_is_a_bar_if_it_is_in_the_shape_and_else_is_named(doc):
    other, sketch = shape_of(doc, TRIANGLE[:1]), sketch_of(doc, TRIANGLE[1:])
    sketch.addExternal(other.Name, "Edge1")
    sketch.addGeometry(Part.Point(vector(C)))
    truss = loaded_triangle(sketch)
    assert "external edge Edge1 of Lines is only a reference" in refusal(truss)
    if VERSION >= (1, 1):
        sketch.delExternal(0)
        sketch.addExternal(other.Name, "Edge1", True)  # a defining edge
    else:
        sketch.Shape = Part.makeCompound([sketch.Shape, other.Shape])
        sketch.purgeTouched()
    assert forces(truss) == STATICS and "external" not in truss.Status


def test_what_a_sketch_fills_in_between_its_lines_is_no_joint(doc):
    sketch = sketch_of(doc, TRIANGLE)
    truss = loaded_triangle(sketch)
    with pytest.raises(trusswb.core.ModelError, match="area between lines"):
        trusswb.make_support(truss, [(sketch, "InternalFace1")])
    if VERSION >= (1, 1):
        sketch.MakeInternals, sketch.Placement.Base.x = True, 500
        assert forces(truss) == STATICS
        for number in (1, 2, 3):
            trusswb.make_load(truss, [(sketch, f"InternalVertex{number}")], force=(0, "-12 kN", 0))
        assert forces(truss) == pytest.approx([-20000, -20000, 16000])


def test_a_solid_gets_a_warning(doc):
    truss = trusswb.make_truss([doc.addObject("Part::Box", "Box")])
    refusal(truss)
    assert "Box is solid, and each of its edges became a bar" in truss.Notes[0]


def test_a_bowstring_takes_the_chords_of_its_arc(doc):
    crown = (4000, 2000)
    sketch = sketch_of(doc, [(A, B), ((4000, 0), crown)])
    sketch.addGeometry(Part.ArcOfCircle(vector(A), vector(crown), vector(B)))
    doc.recompute()
    truss = loaded_triangle(sketch, (A, B, (4000, 0)))
    assert "CurvesAsChords" in refusal(truss)
    truss.CurvesAsChords = True
    arc = next(f"Edge{at}" for at, edge in enumerate(sketch.Shape.Edges, 1) if isinstance(edge.Curve, Part.Circle))
    trusswb.make_bars(truss, (sketch, arc), area=100)
    assert sorted(solved(truss).stress) == approx([-60 * 5**0.5] * 2 + [24] * 3)


def test_a_source_in_error_is_named_from_the_start(doc, sketch):
    sketch.addConstraint([Sketcher.Constraint("Distance", 0, length) for length in (100, 200)])
    doc.recompute()
    truss = trusswb.make_truss([sketch])
    doc.recompute()
    assert "Sketch failed" in truss.Status


@pytest.mark.parametrize(
    "text, unit, number",
    [
        ("-1,5 kN", "N", -1500),
        ("-2 kip", "N", -8896.443),
        ("-100 kg", "N", -980.665),
        ("2 t", "N", 19613.3),
        ("1 klf", "N/mm", 14.5939),
        ("20 psf", "MPa", 9.57605e-4),
        ("50 kg/m2", "MPa", 4.903325e-4),
        ("0,500 m", "mm", 500),
        ("1,234.5 N", "N", 1234.5),
        ("1.234,5 N", "N", 1234.5),
        ("12 000 N", "N", 12000),
        ("5 KN", "N", 5000),
        ("−5 kN", "N", -5000),
        ("500 mm²", "mm^2", 500),
        ("5' 6\"", "mm", 1676.4),
        ("3/8 in", "mm", 9.525),
        ("2*1,5 kN", "N", 3000),
        ("90 °F", "K", 50),
        ("1.2e-5 1/K", "1/K", 1.2e-5),
        ("12 µm/m/K", "1/K", 1.2e-5),
        ("1.500 kN", "N", 1500),
        ("2kN/mm", "N/mm", 2000),
    ],
)
def test_text_is_read_as_it_is_meant(text, unit, number):
    assert units.to_number(text, unit, "x") == approx(number, rel=1e-6)


@pytest.mark.parametrize(
    "text", ["1,500", "-1,500 kN", "2 kNx", "2 ton", "2 mn", "2 kN/m", "1,2,3", "", "kN?", "2 € ", "1/0 kN", "1e999"]
)
def test_doubtful_text_is_refused(text):
    with pytest.raises(ModelError, match="force"):
        units.to_number(text, "N", "force")
