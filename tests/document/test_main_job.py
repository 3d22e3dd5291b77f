"""From a sketch to forces, and what the truss says while it has none."""

import FreeCAD
import numpy as np
import pytest
from crane import build_crane
from documents import (
    ROOT,
    TRIANGLE,
    A,
    B,
    C,
    forces,
    in_new_process,
    joint,
    line,
    move_joint,
    refusal,
    segment,
    sketch_of,
    solved,
)

import trusswb
from trusswb import examples
from trusswb.core import ModelError


def test_a_sketch_gives_the_forces_of_statics(truss):
    assert forces(truss) == pytest.approx([-10000, -10000, 8000])
    assert truss.Status.startswith("Solved")
    assert truss.MaxTension.getValueAs("kN").Value == pytest.approx(8)
    assert truss.MaxCompression.getValueAs("kN").Value == pytest.approx(10)
    assert truss.MaxStress.getValueAs("MPa").Value == pytest.approx(20)
    assert truss.Mass.getValueAs("kg").Value == pytest.approx(18 * 500e-6 * 7850)
    down = (8000**2 * 8000 + 2 * 10000**2 * 5000) / 12000 / 1e8  # by virtual work
    assert truss.MaxDisplacement.Value == pytest.approx(np.hypot(down, 0.32))
    assert truss.StrainEnergy.getValueAs("J").Value == pytest.approx(12000 * down / 2 / 1000)
    assert truss.Indeterminacy == 0


def test_forces_follow_the_drawing_and_the_load(sketch, truss):
    move_joint(sketch, C, (4000, 4000))
    assert forces(truss)[-1] == pytest.approx(6000)
    truss.Document.Load.ForceY = "-24 kN"
    assert forces(truss)[-1] == pytest.approx(12000)


def test_a_named_dimension_drives_the_bridge():
    truss = examples.open_example("bridge")
    truss.Sources[0].setDatum("Depth", FreeCAD.Units.Quantity("1.5 m"))
    assert solved(truss).cases["Deck"].axial_force.min() == pytest.approx(-360e3)


def test_expressions_go_in_and_come_out(doc, truss):
    inputs, outputs = (doc.addObject("Spreadsheet::Sheet", name) for name in ("Inputs", "Outputs"))
    inputs.set("A1", "=6 kN")
    doc.Load.setExpression("ForceY", "-Inputs.A1")
    outputs.set("A1", "=Truss.MaxTension * 2")
    doc.recompute()
    assert outputs.A1.getValueAs("kN").Value == pytest.approx(8)


@pytest.mark.parametrize("name", examples.NAMES)
def test_examples_agree_with_their_sources(name):
    truss = examples.open_example(name)
    for known in examples.load(name).known(solved(truss)):
        assert known.found == pytest.approx(known.expected, rel=1e-9, abs=1e-9), known.quantity


def test_the_z88_crane_girder_deflects_as_published():
    assert -solved(build_crane()).displacement[:, 2].min() == pytest.approx(8.19, abs=0.005)


def test_an_unfinished_truss_says_what_to_add_next(doc):
    sketch = sketch_of(doc, [])
    truss = trusswb.make_truss([sketch])
    assert "no lines" in refusal(truss)
    sketch.addGeometry([segment(*each) for each in TRIANGLE])
    assert "add a support" in refusal(truss)
    trusswb.make_support(truss, [joint(sketch, A)])
    assert "mechanism" in refusal(truss) and "turn about an axis along Z through joint 1" in truss.Status
    trusswb.make_support(truss, [joint(sketch, B)], fixed="y")
    assert not solved(truss).axial_force.any() and "add a load" in truss.Status and "Passes" not in truss.Verdict
    trusswb.make_load(truss, [joint(sketch, C)], force=(0, -12000, 0))
    assert forces(truss)[-1] == pytest.approx(8000) and "stands in" in truss.Status


@pytest.mark.parametrize(
    "name, words", [("Area", "area must be greater than zero"), ("YoungsModulus", "YoungsModulus must be")]
)
def test_a_zero_input_is_named(doc, truss, name, words):
    setattr(doc.Bars, name, 0)
    assert refusal(truss).startswith("Bars: ") and words in truss.Status and words in doc.Bars.Status


def test_a_later_bar_set_overrides_an_earlier_one(sketch, truss):
    trusswb.make_bars(truss, [line(sketch, A, B)], area="1 cm^2")
    assert sorted(solved(truss).stress) == pytest.approx([-20, -20, 80])


def test_a_load_acts_once_and_in_full_on_each_joint(sketch, truss):
    trusswb.make_load(
        truss, [joint(sketch, B), joint(sketch, C), joint(sketch, C)], force=(FreeCAD.Units.Quantity("1 kN"), 0, 0)
    )
    assert solved(truss).reaction.sum(axis=0) == pytest.approx([-2000, 12000, 0])


@pytest.mark.parametrize(
    "call, words",
    [
        (lambda t, s: trusswb.make_load(t, [(s, "Vertex9")], force=(1, 0, 0)), "has no Vertex9"),
        (lambda t, s: trusswb.make_load(t, [(s, "Vertex1")], force=("1 m", 0, 0)), "force must be a number in N"),
        (lambda t, s: trusswb.make_load(t, [(s, "Vertex1")], force=(float("nan"), 0, 0)), "force must be"),
        (lambda t, s: trusswb.make_load(t, [(s, "Vertex1")], force=(1, 0)), "three parts"),
        (lambda t, s: trusswb.make_load(t, [s], force=(1, 0, 0), misfit=1), "one kind"),
        (lambda t, s: trusswb.make_support(t, ["Vertex1"]), "A reference is"),
        (lambda t, s: trusswb.make_support(t, [s], fixed="xw"), "letters x, y and z"),
        (lambda t, s: trusswb.make_bars(t, [s], area="lots"), "area must be"),
        (lambda t, s: trusswb.make_bars(t, [s], profile="IPE201"), "no profile"),
        (lambda t, s: trusswb.make_bars(t, [s], material="Cheese"), "no material"),
    ],
)
def test_a_bad_argument_is_named_and_leaves_nothing_behind(doc, sketch, truss, call, words):
    before = doc.Objects
    with pytest.raises(ModelError, match=words):
        call(truss, sketch)
    assert doc.Objects == before and trusswb.get_results(truss) is not None


def test_scipy_is_imported_at_the_first_solve_and_its_absence_is_explained(tmp_path):
    output = in_new_process(
        tmp_path,
        """
        import sys, FreeCAD, trusswb
        assert "numpy" not in sys.modules
        from trusswb.examples import bridge
        doc = FreeCAD.newDocument()
        truss = bridge.build(doc)
        assert "scipy" not in sys.modules
        sys.modules["scipy"] = None
        doc.recompute()
        print(truss.Status)
        """,
    )
    assert "needs the Python package scipy" in output and "Traceback" not in output


def test_an_old_python_gets_one_line_and_no_workbench(tmp_path):
    code = f"""
        import ast, pathlib, sys
        sys.version_info = (3, 8, 10)
        for name in ("Init.py", "InitGui.py"):
            tree = ast.parse(pathlib.Path({str(ROOT)!r}, name).read_text(), feature_version=(3, 8))
            exec(compile(tree, name, "exec"))
        assert "trusswb" not in sys.modules
    """
    assert in_new_process(tmp_path, code, addon="none").count("needs Python 3.10 or later") == 1
