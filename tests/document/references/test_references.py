"""References stay where the user put them, or there is no result."""

import Draft
import numpy as np
import pytest
from documents import (
    STATICS,
    TRIANGLE,
    A,
    B,
    C,
    bar_between,
    compound,
    forces,
    joint,
    line,
    loaded_triangle,
    move_end,
    move_joint,
    node_at,
    refusal,
    reopen,
    segment,
    shape_of,
    sketch_of,
    solved,
    vector,
)

import trusswb
from trusswb.document.host.sketcher import rows_among_drawn


def step(doc, edit):
    doc.openTransaction("edit")
    edit()
    doc.recompute()
    doc.commitTransaction()


def thin_bars(truss):
    results = solved(truss)
    return sorted(
        sorted(results.nodes[bar, :2].round().tolist()) for bar in results.bars[results.model.area[:, 0] == 100]
    )


def test_deleting_another_line_moves_nothing(doc):
    sketch = sketch_of(doc, [((-900, 0), (-900, 500)), *TRIANGLE])
    truss = loaded_triangle(sketch)
    bars = trusswb.make_bars(truss, [line(sketch, A, C)], area=100)
    sketch.delGeometry(0)
    assert forces(truss) == STATICS and thin_bars(truss) == [[[0, 0], [4000, 3000]]]
    assert trusswb.get_references(bars) == [line(sketch, A, C)]


def test_a_joint_is_followed_when_another_takes_its_place(sketch, truss):
    move_joint(sketch, B, (16000, 0))
    move_joint(sketch, C, (8000, 6000))
    move_joint(sketch, A, (4000, 3000))
    results = solved(truss)
    assert results.applied_load[node_at(results, (8000, 6000)), 1] == -12000


def test_lines_replaced_in_one_assignment_count_as_moved(doc, sketch, truss):
    step(doc, lambda: setattr(sketch, "Geometry", [segment(A, B), segment(A, (4000, 4000)), segment((4000, 4000), B)]))
    assert forces(truss)[-1] == pytest.approx(6000)
    doc.undo()
    assert forces(truss) == STATICS


def test_a_line_trimmed_in_the_middle_keeps_its_set_in_both_parts(doc):
    posts = [((x, 0), C) for x in (2000, 6000)]
    sketch = sketch_of(doc, [*TRIANGLE, *posts])
    truss = trusswb.make_truss([sketch])
    trusswb.make_bars(truss, [line(sketch, A, B)], area=100)
    trusswb.make_support(truss, [joint(sketch, A), joint(sketch, B)])
    assert len(thin_bars(truss)) == 3
    both = [[[0, 0], [2000, 0]], [[6000, 0], [8000, 0]]]
    step(doc, lambda: sketch.trim(0, vector((4000, 0))))
    assert thin_bars(truss) == both
    doc.undo()
    assert len(thin_bars(truss)) == 3
    doc.redo()
    assert thin_bars(truss) == both


@pytest.mark.parametrize("reopened", [False, True])
def test_the_two_parts_of_a_trimmed_line_are_not_confused(doc, tmp_path, reopened):
    sketch = sketch_of(doc, [*TRIANGLE, *(((x, 0), C) for x in (2000, 6000))])
    truss = trusswb.make_truss([sketch])
    trusswb.make_support(truss, [joint(sketch, A), joint(sketch, B)])
    sketch.trim(0, vector((4000, 0)))
    doc.recompute()
    trusswb.make_bars(truss, [line(sketch, A, (2000, 0))], area=100)
    trusswb.make_bars(truss, [line(sketch, (6000, 0), B)], area=200)
    doc = reopen(doc, tmp_path) if reopened else doc
    assert thin_bars(doc.Truss) == [[[0, 0], [2000, 0]]]
    step(doc, lambda: doc.Sketch.delGeometry(0))
    assert refusal(doc.Truss).startswith("Bars: ") and doc.Bars001.Status == "Acts on 1 bar."
    doc.undo()
    assert thin_bars(doc.Truss) == [[[0, 0], [2000, 0]]]


def test_a_free_end_stays_when_the_middle_of_its_line_is_trimmed_away(doc):
    sketch = sketch_of(doc, [(A, B), *(((x, -500), (x, 500)) for x in (2000, 6000))])
    support = trusswb.make_support(trusswb.make_truss([sketch]), [joint(sketch, B)])
    doc.recompute()
    sketch.trim(0, vector((4000, 0)))
    doc.recompute()
    assert trusswb.get_references(support) == [joint(sketch, B)]


@pytest.mark.parametrize("tool", ["move", "copy", "array", "mirror"])
def test_picks_stay_with_the_original_when_the_sketcher_moves_or_copies(doc, sketch, truss, tool):
    shift, everything = vector((20000, 0)), [0, 1, 2]
    {
        "move": lambda: sketch.addMove(everything, shift),
        "copy": lambda: sketch.addCopy(everything, shift, False),
        "array": lambda: sketch.addRectangularArray(everything, shift, False, 3, 1, False, 1.0),
        "mirror": lambda: sketch.addSymmetric(everything, -2),
    }[tool]()
    doc.recompute()
    assert trusswb.get_references(doc.Load) == [joint(sketch, (24000, 3000) if tool == "move" else C)]


def test_a_line_made_construction_is_gone_until_it_is_made_real(sketch, truss):
    trusswb.make_bars(truss, [line(sketch, A, B)], area=100)
    sketch.toggleConstruction(0)
    assert "is gone" in refusal(truss)
    move_joint(sketch, B, (9000, 0))
    sketch.toggleConstruction(0)
    assert thin_bars(truss) == [[[0, 0], [9000, 0]]]


def test_ends_moved_one_at_a_time_are_judged_together(sketch, truss):
    move_end(sketch, 1, 2, (4000, 4000))
    move_end(sketch, 2, 1, (4000, 4000))
    assert forces(truss)[-1] == pytest.approx(6000)


def test_a_joint_torn_in_two_is_in_doubt_until_it_is_whole(sketch, truss):
    move_end(sketch, 1, 2, (3000, 4000))
    move_end(sketch, 2, 1, (4000, 4000))
    assert "Load: Sketch: the joint at (4000, 3000, 0) mm cannot be told" in refusal(truss)
    move_end(sketch, 1, 2, (4000, 4000))
    assert forces(truss)[-1] == pytest.approx(6000)


def test_a_lost_line_is_named_and_comes_back_by_undo_redrawing_or_picking(doc, sketch, truss, tmp_path):
    bars = trusswb.make_bars(truss, [line(sketch, A, B)], area=100, label="Tie")
    step(doc, lambda: sketch.delGeometry(0))
    assert refusal(truss).startswith("Tie: Sketch: the line from (0, 0, 0) mm to (8000, 0, 0) mm is gone")
    assert bars.Status.startswith("Problem") and trusswb.get_references(bars) == []
    doc.undo()
    assert thin_bars(truss) == [[[0, 0], [8000, 0]]] and bars.Status == "Acts on 1 bar."
    doc.redo()
    refusal(truss)
    doc = reopen(doc, tmp_path)
    move_joint(doc.Sketch, B, (9000, 0))
    refusal(doc.Truss)
    doc.Sketch.addGeometry(segment((9000, 0), A))
    assert thin_bars(doc.Truss) == [[[0, 0], [9000, 0]]]
    trusswb.set_references(doc.Bars001, [line(doc.Sketch, A, C)])
    assert thin_bars(doc.Truss) == [[[0, 0], [4000, 3000]]]


def test_a_lost_joint_is_not_handed_to_one_that_moves_onto_its_place(doc):
    sketch = sketch_of(doc, [*TRIANGLE, (A, (4000, -2000)), ((4000, -2000), B)])
    truss = loaded_triangle(sketch)
    sketch.delGeometries([1, 2])
    refusal(truss)
    move_joint(sketch, (4000, -2000), C)
    assert refusal(truss).startswith("Load:")


def test_a_split_line_keeps_its_set_in_both_halves_even_when_they_kink(sketch, truss):
    trusswb.make_bars(truss, [line(sketch, A, B)], area=100)
    sketch.split(0, vector((4000, 0)))
    sketch.Constraints = []
    move_joint(sketch, (4000, 0), (4000, 500))
    sketch.addGeometry(segment((4000, 500), C))
    assert thin_bars(truss) == [[[0, 0], [4000, 500]], [[4000, 500], [8000, 0]]]


@pytest.mark.parametrize("by_hand", [False, True])
def test_the_free_end_of_a_split_bar_stays_the_end(doc, by_hand):
    sketch = sketch_of(doc, [((0, 0), (1000, 0))])
    truss = trusswb.make_truss([sketch])
    trusswb.make_bars(truss, [(sketch, "Edge1")], area=(200, 100), youngs_modulus=200e3)
    trusswb.make_support(truss, [joint(sketch, (0, 0))])
    trusswb.make_load(truss, [joint(sketch, (1000, 0))], force=(20000, 0, 0))
    doc.recompute()
    if by_hand:
        move_end(sketch, 0, 2, (300, 0))
        sketch.addGeometry(segment((1000, 0), (300, 0)))
    else:
        sketch.split(0, vector((300, 0)))
    assert solved(truss).max_displacement == pytest.approx(0.6931471805599453)


def test_two_halves_redrawn_as_one_line(doc):
    sketch = sketch_of(doc, TRIANGLE)
    truss = loaded_triangle(sketch)
    trusswb.make_bars(truss, [line(sketch, A, B)], area=100)
    sketch.split(0, vector((4000, 0)))
    sketch.delGeometries([at for at, each in enumerate(sketch.Geometry) if each.StartPoint.y == each.EndPoint.y])
    sketch.addGeometry(segment(A, B))
    move_joint(sketch, B, (7000, 0))
    assert thin_bars(truss) == [[[0, 0], [7000, 0]]]


def test_edits_saved_before_a_recompute_are_not_lost(doc, sketch, truss, tmp_path):
    sketch.delGeometry(0)
    sketch.addGeometry(segment(A, B))
    move_joint(sketch, C, (4000, 4000))
    doc = reopen(doc, tmp_path)
    assert trusswb.get_results(doc.Truss) is not None and forces(doc.Truss)[-1] == pytest.approx(6000)


def test_a_shape_is_followed_through_new_dimensions_and_a_new_order(doc):
    source = shape_of(doc, TRIANGLE)
    truss = loaded_triangle(source)
    trusswb.make_bars(truss, [line(source, A, C)], area=100)
    source.Shape = compound([(B, C), (C, A), (B, A)])
    assert forces(truss) == STATICS
    source.Shape = compound([((800, 0), (400, 400)), ((400, 400), A), ((800, 0), A)])
    assert forces(truss)[-1] == pytest.approx(6000) and thin_bars(truss) == [[[0, 0], [400, 400]]]


def test_a_wire_that_may_have_moved_or_been_recut_is_refused(doc):
    wire = Draft.make_wire([vector((1000 * at, 0)) for at in range(4)])
    doc.recompute()
    truss = trusswb.make_truss([wire])
    trusswb.make_support(truss, [(wire, "Vertex2")])
    solved(truss)
    points = wire.Points
    wire.Points = [point + vector((1000, 0)) for point in points]
    assert refusal(truss).startswith("Support:")
    wire.Points = points
    solved(truss)


def test_a_joint_outlives_the_draft_line_it_was_picked_on(doc):
    lines = [Draft.make_line(vector(a), vector(b)) for a, b in [*TRIANGLE, (C, (4000, 0))]]
    doc.recompute()
    truss = trusswb.make_truss(lines)
    trusswb.make_support(truss, [(lines[0], "Vertex1")])
    trusswb.make_support(truss, [(lines[0], "Vertex2")], fixed="y")
    trusswb.make_load(truss, [(lines[3], "Vertex1")], force=(0, -12000, 0))
    solved(truss)
    doc.removeObject(lines[3].Name)
    assert forces(truss) == STATICS


def test_a_rule_along_a_line_covers_the_whole_chord(doc):
    truss = trusswb.make_layout("Pratt", document=doc, span=12000, depth=2000, bays=4)
    layout = truss.Sources[0]
    doc.recompute()
    trusswb.make_bars(truss, [line(layout, (3000, 0), (6000, 0))], area=100, rule="along")
    layout.Bays = 6
    assert len(thin_bars(truss)) == 6
    layout.Span = 18000
    results = solved(truss)
    assert results.model.area[bar_between(results, (15000, 0), (18000, 0)), 0] == 100


@pytest.mark.parametrize("origin", [[], [[0, 0]]])
def test_lines_are_found_among_the_sketchers_points_with_or_without_the_origin(origin):
    lines = np.array([[[0.0, 0, 0], [5, 0, 0]], [[5, 0, 0], [2, 3, 0]]])
    rows = rows_among_drawn(lines, np.array([*origin, *lines[:, :, :2].reshape(-1, 2)]))
    assert (rows - len(origin)).tolist() == [[0, 1], [2, 3]]
