"""From a region and its loads to an editable truss."""

from itertools import pairwise

import FreeCAD
import numpy as np
import Part
import pytest
from documents import joint, line, move_joint, sketch_of, solved, vector
from pytest import approx

import trusswb
from trusswb.core import ModelError, UnstableError


def box(width, height, left=0, bottom=0):
    corners = [(left, bottom), (left + width, bottom), (left + width, bottom + height), (left, bottom + height)]
    return list(pairwise([*corners, corners[0]]))


def on_a_wall(doc, lines=(), load_at=(2000, 2000), size=(2000, 4000)):
    sketch = sketch_of(doc, [*box(*size), *lines])
    sketch.setConstruction(sketch.addGeometry(Part.Point(vector(load_at))), False)  # which 0.20 starts it as
    doc.recompute()
    truss = trusswb.make_truss([sketch], design_rule="EN 1993-1-1")
    trusswb.make_support(truss, line(sketch, (0, size[1]), (0, 0)))
    trusswb.make_load(truss, joint(sketch, load_at), force=(0, "-100 kN", 0))
    doc.recompute()
    return truss


@pytest.mark.parametrize("load_at", [(2000, 2000), (1500, 2000)])
def test_two_bars_at_45_degrees_become_a_sized_truss_in_one_undo_step(doc, load_at):
    truss, doc.UndoMode = on_a_wall(doc, load_at=load_at), 1
    before, found = doc.Objects, trusswb.find_layout(truss, 8, tension=100, compression="100 MPa")
    assert found.mass == approx(7850e-9 * 2 * 1e5 * load_at[0] / 100) and doc.Objects == before
    made = found.apply()
    assert sorted(solved(made).axial_force) == approx([-1e5 / 2**0.5, 1e5 / 2**0.5]) and made.Verdict.startswith(
        "Passes"
    )
    assert made.Sources[0].ConstraintCount == 1 and "ideal mass" in made.Label2 and doc.UndoCount == 1
    move_joint(made.Sources[0], load_at, (2 * load_at[0], 2000))
    assert solved(made).axial_force.max() == approx(1e5 / 2 * 5**0.5)
    doc.undo()
    assert doc.Objects == before and truss.Visibility


def test_no_bar_crosses_a_round_hole(doc):
    truss = on_a_wall(doc, load_at=(6000, 0), size=(6000, 2000))
    truss.Sources[0].addGeometry(Part.Circle(vector((3000, 1000)), vector((0, 0, 1)), 700))
    doc.recompute()
    made = trusswb.find_layout(truss, 12, 0.2).apply()
    assert made.Sources[0].Shape.distToShape(Part.Vertex(3000, 1000, 0))[0] > 695
    results = solved(made)
    assert results.reaction[:, 1].sum() == approx(1e5) and np.ptp(results.nodes, axis=0)[:2] == approx([6000, 2000])
    assert made.Verdict.startswith("Passes")


def test_a_loaded_deck_stays_with_its_load_and_symmetry_is_kept(doc):
    sketch = sketch_of(doc, [*box(8000, 3000), ((0, 1000), (8000, 1000))])
    truss = trusswb.make_truss([sketch], design_rule="EN 1993-1-1")
    trusswb.make_support(truss, joint(sketch, (0, 1000)))
    trusswb.make_support(truss, joint(sketch, (8000, 1000)), roller=0)
    trusswb.make_load(truss, line(sketch, (0, 1000), (8000, 1000)), line_load=[(0, -5, 0), (0, -11, 0)], case="Live")
    trusswb.make_self_weight(truss, case="Dead")
    trusswb.make_combination(truss, "ULS", {"Dead": 1.35, "Live": 1.5})
    doc.recompute()
    found = trusswb.find_layout(truss, 8, 0.4, symmetric=True)
    results = solved(found.apply())
    assert results.name == "ULS" and results.cases["Live"].reaction[:, 1].max() == approx(20000 + 24000 * 2 / 3)
    mirrored = [8000, 0, 0] + results.nodes * [-1, 1, 1]
    assert np.linalg.norm(results.nodes - mirrored[:, None], axis=2).min(axis=0).max() < 1
    assert found.lightest_mass <= found.mass < results.mass.sum()


def test_a_solid_is_the_region_in_space(doc):
    block = doc.addObject("Part::Box", "Box")
    block.Length, block.Width, block.Height = 3000, 1500, 1500
    doc.recompute()
    truss = trusswb.make_truss([block], design_rule="EN 1993-1-1")
    trusswb.make_support(truss, box=((-1, -1, -1), (1, 1501, 1501)))
    trusswb.make_load(truss, joint(block, (3000, 0, 0)), force=(0, "10 kN", "-30 kN"))
    doc.recompute()
    made = trusswb.find_layout(truss, 4).apply()
    results = solved(made)
    assert results.reaction.sum(axis=0) == approx([0, -1e4, 3e4], abs=1e-3) and made.Verdict.startswith("Passes")
    assert all(block.Shape.isInside(FreeCAD.Vector(*point), 0.1, True) for point in results.nodes)


def test_stopping_keeps_the_best_so_far(doc):
    truss, masses = on_a_wall(doc, load_at=(6000, 0), size=(6000, 2000)), []
    stopped = trusswb.find_layout(
        truss, 8, 0, progress=lambda done: False, on_layout=lambda *shown: masses.append(shown[2])
    )
    assert stopped.was_stopped and trusswb.find_layout(truss, 8, 0).mass < stopped.mass <= 1.01 * masses[0]
    assert solved(stopped.apply()).reaction[:, 1].sum() == approx(1e5)


def test_refusals_name_their_cause(doc):
    truss = on_a_wall(doc)
    with pytest.raises(ModelError, match="finest that will do"):
        trusswb.find_layout(truss, 5000)
    found = trusswb.find_layout(truss, 4)
    doc.Load.ForceZ = "1 kN"
    doc.recompute()
    with pytest.raises(ModelError, match="has changed"):
        found.apply()
    with pytest.raises(UnstableError, match=r"joint \d+ at \(2000, 2000, 0\)"):
        trusswb.find_layout(truss, 4)
