"""Drawings as people make them."""

import Draft
import FreeCAD
import numpy as np
import Part
import pytest
from documents import (
    STATICS,
    TRIANGLE,
    A,
    B,
    C,
    bar_between,
    forces,
    joint,
    line,
    loaded_triangle,
    node_at,
    refusal,
    segment,
    shape_of,
    sketch_of,
    solved,
    vector,
)

import trusswb

TURNED = FreeCAD.Placement(vector((500, -700, 900)), FreeCAD.Rotation(vector((1, 2, 3)), 40))


def pinned_triangle(source, placement):
    """Loaded in its own plane, wherever that is."""
    truss = trusswb.make_truss([source])
    trusswb.make_support(truss, [joint(source, A)])
    trusswb.make_support(truss, [joint(source, B)], roller=placement.Rotation.multVec(vector((0, 1))))
    trusswb.make_load(truss, [joint(source, C)], force=placement.Rotation.multVec(vector((0, -12000))))
    return truss


def test_a_sketch_at_any_placement(sketch):
    sketch.Placement = TURNED
    truss = pinned_triangle(sketch, TURNED)
    assert forces(truss) == STATICS
    node_at(solved(truss), TURNED.multVec(vector(C)))


@pytest.mark.parametrize("kind", ["App::Part", "PartDesign::Body"])
def test_a_source_follows_its_container(doc, sketch, truss, kind):
    container = doc.addObject(kind, "Container")
    container.addObject(sketch)
    solved(truss)
    container.Placement.Base = vector((0, 0, 2500))
    assert trusswb.get_results(truss) is None
    assert solved(truss).nodes[:, 2] == pytest.approx([2500] * 3) and forces(truss) == STATICS


def test_putting_a_source_into_a_moved_container_moves_the_truss(doc, sketch, truss):
    outer, inner = doc.addObject("App::Part", "Outer"), doc.addObject("App::Part", "Inner")
    outer.addObject(inner)
    outer.Placement.Base, inner.Placement.Base = vector((0, 0, 100)), vector((0, 0, 20))
    solved(truss)
    inner.addObject(sketch)
    assert solved(truss).nodes[:, 2] == pytest.approx([120] * 3)


@pytest.mark.parametrize("make", [sketch_of, shape_of])
def test_a_link_stands_where_the_link_is(doc, make):
    original = make(doc, TRIANGLE)
    original.Placement.Base = vector((1, 2, 3))
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement = original, TURNED
    doc.recompute()
    truss = pinned_triangle(link, TURNED)
    assert forces(truss) == STATICS
    node_at(solved(truss), TURNED.multVec(vector(C)))


def test_a_link_to_a_part_is_picked_through_its_path(doc, sketch):
    part, link = doc.addObject("App::Part", "Part"), doc.addObject("App::Link", "Link")
    part.addObject(sketch)
    link.LinkedObject = part
    link.Placement.Base = vector((0, 0, 700))
    doc.recompute()
    truss = trusswb.make_truss([link])
    trusswb.make_support(truss, [(link, f"Sketch.{joint(sketch, place)[1]}") for place in (A, B)])
    trusswb.make_load(truss, [(link, f"Sketch.{joint(sketch, C)[1]}")], force=(0, -12000, 0))
    assert forces(truss) == pytest.approx([-10000, -10000, 0]) and solved(truss).nodes[0, 2] == pytest.approx(700)


def test_draft_lines_and_wires_together_make_a_space_truss(doc):
    feet, top = [(3000, 0, 0), (-3000, 0, 0), (0, 3000, 0)], (0, 0, 4000)
    wire, leg = (
        Draft.make_wire([vector(feet[0]), vector(top), vector(feet[1])]),
        Draft.make_line(vector(feet[2]), vector(top)),
    )
    doc.recompute()
    truss = trusswb.make_truss([wire, leg])
    trusswb.make_support(truss, [(wire, ("Vertex1", "Vertex3")), (leg, "Vertex1")])
    trusswb.make_load(truss, [(leg, "Vertex2")], force=(0, -3000, -12000))
    assert forces(truss) == pytest.approx([-10000, -10000, 5000])


@pytest.mark.parametrize("use_link", [False, True])
def test_a_draft_array_with_rules_survives_another_count(doc, use_link):
    bay = sketch_of(
        doc,
        [
            ((0, 0), (1000, 0)),
            ((0, 1000), (1000, 1000)),
            ((0, 0), (0, 1000)),
            ((1000, 0), (1000, 1000)),
            ((0, 1000), (1000, 0)),
        ],
    )
    array = Draft.make_ortho_array(bay, v_x=vector((1000, 0, 0)), n_x=3, n_y=1, n_z=1, use_link=use_link)
    doc.recompute()
    truss = trusswb.make_truss([array])
    trusswb.make_support(truss, [line(array, (0, 0), (0, 1000))])
    trusswb.make_load(truss, [line(array, (2000, 1000), (3000, 1000))], force=(0, -100, 0), rule="along")
    for count in (3, 5, 2):
        array.NumberX = count
        results = solved(truss)
        assert len(results.bars) == 4 * count + 1 and results.reaction[:, 1].sum() == pytest.approx(100 * (count + 1))
    assert "one bar" in truss.Status


def test_imported_dxf_lines(doc, tmp_path):
    import Import

    entities = "".join(
        f"0\nLINE\n8\n0\n10\n{a[0]}\n20\n{a[1]}\n30\n0\n11\n{b[0]}\n21\n{b[1]}\n31\n0\n" for a, b in TRIANGLE
    )
    (tmp_path / "lines.dxf").write_text(f"0\nSECTION\n2\nENTITIES\n{entities}0\nENDSEC\n0\nEOF\n")
    Import.readDXF(str(tmp_path / "lines.dxf"), doc.Name)
    doc.recompute()
    truss = trusswb.make_truss([obj for obj in doc.Objects if obj.isDerivedFrom("Part::Feature")])
    trusswb.make_support(truss, box=((0, 0, 0), (0, 0, 0)))
    trusswb.make_support(truss, fixed="y", box=((7000, -1, -1), (9000, 1, 1)))
    trusswb.make_load(truss, force=(0, -12000, 0), box=((0, 1000, 0), (8000, 4000, 0)))
    assert forces(truss) == STATICS


def test_a_group_stands_for_what_it_holds(doc):
    group = doc.addObject("App::DocumentObjectGroup", "Group")
    parts = [shape_of(doc, [each]) for each in TRIANGLE]
    group.addObjects(parts[1:])
    truss = trusswb.make_truss([group])
    trusswb.make_support(truss, [joint(parts[1], A)])
    trusswb.make_support(truss, [joint(parts[2], B)], fixed="y")
    trusswb.make_load(truss, [joint(parts[1], C)], force=(0, -12000, 0))
    assert "mechanism" in refusal(truss)
    group.addObject(parts[0])
    assert forces(truss) == STATICS


@pytest.mark.parametrize("scale, offset", [(1 / 800, 0), (125, 0), (1, 5e9), (1 / 800, 1e6)])
def test_tiny_huge_and_far_models(doc, scale, offset):
    source = shape_of(doc, np.array(TRIANGLE) * scale + offset)
    truss = loaded_triangle(source, np.array([A, B, C]) * scale + offset)
    assert forces(truss) == STATICS


@pytest.mark.parametrize("schema", [1, 2, 3, 5, 7])
def test_the_unit_schema_changes_no_number(doc, sketch, schema):
    FreeCAD.Units.setSchema(schema)
    truss = loaded_triangle(sketch, force=(0, "-12,0 kN", 0))
    trusswb.make_bars(truss, area=500, material="Steel-S235JR")
    assert forces(truss) == STATICS and truss.Mass.Value == pytest.approx(18 * 500e-6 * 7800)


def test_a_chord_is_split_where_a_line_ends_on_it(doc):
    sketch = sketch_of(doc, [*TRIANGLE, ((4000, 0.05), C)])
    truss = loaded_triangle(sketch, (A, B, (4000, 0.05)))
    trusswb.make_bars(truss, [line(sketch, A, B)], area=100)
    assert forces(truss) == pytest.approx([-10000, -10000, 8000, 8000, 12000])
    assert sorted(solved(truss).stress)[-2:] == pytest.approx([80, 80])


def test_crossing_lines_join_only_on_request(doc):
    a, b, c, d = (0, 0), (4000, 0), (4000, 3000), (0, 3000)
    truss = loaded_triangle(sketch_of(doc, [(a, b), (b, c), (c, d), (d, a), (a, c), (b, d)]), (a, b, c))
    assert solved(truss).bars.shape == (6, 2)
    truss.JoinCrossings = True
    assert solved(truss).bars.shape == (8, 2)
    node_at(solved(truss), (2000, 1500))


@pytest.mark.parametrize("miss, joined", [(0.05, True), (0.3, False)])
def test_near_ends_join_and_near_misses_are_pointed_out(doc, miss, joined):
    truss = loaded_triangle(sketch_of(doc, [(A, B), (A, C), ((4000 + miss, 3000), B)]))
    if not joined:
        assert "misses another line by 0.3 mm near (4000, 3000, 0)" in refusal(truss)
        truss.JoinTolerance = 0.5
    assert forces(truss) == pytest.approx([-10000, -10000, 8000], rel=1e-3)


def test_repeated_overlapping_construction_and_empty_lines(doc):
    sketch = sketch_of(doc, [*TRIANGLE, (B, A), ((1000, 0), (5000, 0)), ((9, 9), (9.01, 9))])
    sketch.addGeometry(segment(C, (4000, 9000)), True)
    sketch.addGeometry(Part.Circle(), True)
    truss = loaded_triangle(sketch)
    results = solved(truss)
    assert forces(truss) == pytest.approx([-10000, -10000, 8000, 8000, 8000]) and "taken as one bar" in truss.Status
    assert results.stress[bar_between(results, (1000, 0), (5000, 0))] == pytest.approx(16)


def test_a_curved_edge_is_named_and_never_taken_as_its_chord(sketch, truss):
    sketch.addGeometry(Part.ArcOfCircle(vector(A), vector((4000, -20)), vector(B)))
    assert "of Sketch is curved" in refusal(truss)
    name = truss.Status.split("but ")[1].split()[0]
    assert isinstance(sketch.Shape.getElement(name).Curve, Part.Circle)
    truss.IgnoreCurves = True
    assert forces(truss) == STATICS and name in truss.Status


def test_a_straight_spline_is_a_bar(doc):
    source = shape_of(doc, TRIANGLE)
    source.Shape = source.Shape.toNurbs()
    assert forces(loaded_triangle(source)) == STATICS


def test_a_box_object_selects_in_its_own_axes(doc, truss):
    box = doc.addObject("Part::Box", "Box")
    box.Length, box.Width, box.Height = 5200, 200, 200
    box.Placement = FreeCAD.Placement(vector((0, -125, -100)), FreeCAD.Rotation(vector((0, 0, 1)), 36.87))
    trusswb.make_bars(truss, [box], area=100, rule="inside")
    assert sorted(solved(truss).stress) == pytest.approx([-100, -20, 16])
