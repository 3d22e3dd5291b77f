"""Old numbers are never shown as current, and every shortcut gives what a cold solve gives."""

import FreeCAD
import numpy as np
import pytest
import Sketcher
from documents import TRIANGLE, B, C, forces, joint, loaded_triangle, move_joint, refusal, sketch_of, solved

import trusswb
from trusswb.document import analysis
from trusswb.document.evaluator import Evaluator
from trusswb.document.references.sources import Sources


def is_withdrawn(truss):
    return "Solved" not in truss.Status and np.isnan(truss.MaxTension.Value) and trusswb.get_results(truss) is None


def test_a_failing_sketch_withdraws_the_results(doc, sketch, truss):
    sheet = trusswb.make_spreadsheet(truss)
    sketch.addConstraint([Sketcher.Constraint("Distance", 0, length) for length in (100, 200)])
    doc.recompute()
    assert is_withdrawn(truss) and "Sketch failed" in truss.Status
    assert sheet.MaxTension == "no result" and not sheet.getContents("E11")
    sketch.Constraints = []
    assert forces(truss)[-1] == pytest.approx(8000) and sheet.MaxTension.getValueAs("N").Value == pytest.approx(8000)


def test_a_deleted_spreadsheet_withdraws_the_results(doc, truss):
    sheet = doc.addObject("Spreadsheet::Sheet", "Inputs")
    sheet.set("A1", "=-6 kN")
    doc.Load.setExpression("ForceY", "Inputs.A1")
    solved(truss)
    sheet.set("A1", "=-7 kN")
    assert is_withdrawn(truss)
    truss.recompute()
    assert is_withdrawn(truss)
    assert forces(truss)[-1] == pytest.approx(14000 / 3)
    doc.removeObject("Inputs")
    assert is_withdrawn(truss)
    refusal(truss)


def test_a_deleted_sketch_comes_back_with_undo(doc, sketch, truss):
    doc.openTransaction("delete")
    doc.removeObject(sketch.Name)
    doc.commitTransaction()
    assert is_withdrawn(truss) and "no lines" in refusal(truss)
    doc.undo()
    assert forces(truss)[-1] == pytest.approx(8000)


@pytest.mark.parametrize("change", ["load", "sketch", "placement", "truss", "item"])
def test_a_change_while_recomputes_are_off(doc, sketch, truss, change):
    doc.RecomputesFrozen = True
    {
        "load": lambda: setattr(doc.Load, "ForceY", "-1 kN"),
        "sketch": lambda: move_joint(sketch, C, (4000, 4000)),
        "placement": lambda: setattr(
            sketch, "Placement", FreeCAD.Placement(FreeCAD.Vector(1, 0, 0), FreeCAD.Rotation())
        ),
        "truss": lambda: setattr(truss, "JoinCrossings", True),
        "item": lambda: doc.removeObject("Load"),
    }[change]()
    doc.recompute()
    assert is_withdrawn(truss) and "switched off" in truss.Status
    doc.RecomputesFrozen = False
    solved(truss)


def test_undo_does_not_bring_back_numbers_that_were_never_solved_again(doc, truss):
    doc.openTransaction("load")
    doc.Load.ForceY = "-24 kN"
    doc.recompute()
    doc.commitTransaction()
    doc.undo()
    assert is_withdrawn(truss) and forces(truss)[-1] == pytest.approx(8000)
    doc.redo()
    assert is_withdrawn(truss) and forces(truss)[-1] == pytest.approx(16000)


def test_recomputing_only_the_sketch_leaves_the_truss_due(sketch, truss):
    move_joint(sketch, C, (4000, 4000))
    sketch.recompute()
    sketch.purgeTouched()
    assert is_withdrawn(truss) and forces(truss)[-1] == pytest.approx(6000)


def test_harmless_changes_keep_the_results(doc, sketch, truss):
    before = trusswb.get_results(truss)
    sketch.Label, sketch.Visibility = "Other", False
    sketch_of(doc, TRIANGLE)
    assert trusswb.get_results(truss) is before


def test_trusses_and_documents_do_not_disturb_each_other(doc, sketch, truss):
    twin = loaded_triangle(sketch, force=(0, -6000, 0))
    other = FreeCAD.newDocument("Other")
    far = loaded_triangle(sketch_of(other, TRIANGLE), force=(0, -3000, 0))
    doc.Load.ForceY = "-24 kN"
    assert trusswb.get_results(twin) is not None and trusswb.get_results(far) is not None
    assert [forces(each)[-1] for each in (truss, twin, far)] == pytest.approx([16000, 4000, 2000])


@pytest.mark.parametrize("elsewhere", [False, True])
def test_a_copy_is_a_truss_of_its_own(doc, sketch, truss, elsewhere):
    move_joint(sketch, C, (4000, 2000))
    doc.recompute()
    copy = (FreeCAD.newDocument("Other") if elsewhere else doc).copyObject(truss, True)
    move_joint(copy.Sources[0], (4000, 2000), (4000, 4000))
    assert (forces(copy)[-1], forces(truss)[-1]) == pytest.approx((6000, 12000))


def test_a_copied_load_acts_only_once_it_is_added(doc, truss):
    copy = doc.copyObject(doc.Load)
    assert forces(truss)[-1] == pytest.approx(8000) and "Not used" in copy.Status
    truss.Items += [copy]
    assert forces(truss)[-1] == pytest.approx(16000)


def test_deleting_the_truss_and_undoing_that(doc, truss):
    sheet = trusswb.make_spreadsheet(truss)
    doc.recompute()
    doc.openTransaction("delete")
    doc.removeObject(truss.Name)
    doc.recompute()
    doc.commitTransaction()
    assert trusswb.get_results(truss) is None and sheet.MaxTension == "no result"
    doc.undo()
    assert forces(doc.Truss)[-1] == pytest.approx(8000) and sheet.MaxTension.getValueAs("N").Value == pytest.approx(
        8000
    )


@pytest.mark.parametrize(
    "change, kept",
    [("load", "joints ordering factor"), ("area", "joints ordering"), ("support", "joints"), ("shape", "")],
)
def test_an_edit_does_only_what_it_calls_for_and_equals_a_cold_solve(doc, sketch, truss, change, kept):
    def work():
        evaluator = analysis.live_of(truss).evaluator
        return {
            "joints": evaluator.wireframe,
            "ordering": evaluator.solver.linear.structure.ordering,
            "factor": evaluator.solver.linear.equations.stiffness,
        }

    before = work()
    {
        "load": lambda: trusswb.make_load(truss, [joint(sketch, B)], force=(700, 0, 0)),
        "area": lambda: setattr(doc.Bars, "Area", 123),
        "support": lambda: setattr(doc.Support001, "FixX", True),
        "shape": lambda: move_joint(sketch, C, (3000, 4000)),
    }[change]()
    warm, cold = solved(truss), Evaluator().evaluate(truss, Sources()).study.results
    assert [name for name, thing in work().items() if thing is before[name]] == kept.split()
    for name in ("displacement", "reaction", "axial_force"):
        np.testing.assert_array_equal(getattr(warm, name), getattr(cold, name))
