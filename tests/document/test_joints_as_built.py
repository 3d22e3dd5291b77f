"""Continuous chords, conditions and connections, through the objects of a document."""

import numpy as np
import pytest
from documents import A, B, joint, refusal, reopen, sketch_of, solved
from pytest import approx

import trusswb
from trusswb import examples
from trusswb.document import analysis
from trusswb.document.tools import remedies
from trusswb.drawing import layouts


@pytest.mark.parametrize("kind", layouts.KINDS)
def test_every_pattern_stands(doc, kind):
    truss = trusswb.make_layout(kind, document=doc, bays=4)
    trusswb.make_self_weight(truss)
    results = solved(truss)
    assert np.abs(results.reaction.sum(axis=0)).max() == approx(9.80665 * results.mass.sum())


def test_a_collar_tie_roof_says_what_would_cure_it(doc):
    truss = trusswb.make_layout("Attic", document=doc, joints="Pinned")
    trusswb.make_self_weight(truss)
    assert "ontinuous chords" in refusal(truss) and analysis.current(truss).cure == "Continuous chords"


def test_a_clamped_cantilever_survives_saving_and_a_model_file(doc, tmp_path):
    sketch = sketch_of(doc, [(A, (2000, 0))])
    truss = trusswb.make_truss([sketch], joints="Rigid")
    trusswb.make_support(truss, joint(sketch, A), fixed_rotation="xyz")
    trusswb.make_load(truss, joint(sketch, (2000, 0)), force=(0, -100, 0))
    doc.recompute()
    trusswb.export_model(truss, tmp_path / "m.json")
    doc = reopen(doc, tmp_path)
    for each in (doc.Truss, trusswb.import_model(tmp_path / "m.json", doc)):
        results = solved(each)
        assert (results.moment[0], results.shear[0], results.reaction_moment[0, 2]) == approx((2e5, 100, 2e5))


@pytest.mark.parametrize("name", ["bridge", "roof", "attic", "space_grid", "braced_frame"])
def test_an_example_passes_upright_with_no_condition_and_survives_the_model_file(name, tmp_path):
    truss = examples.open_example(name)
    checks, kinds = trusswb.get_checks(truss), {item.TrussType for item in truss.Items}
    assert truss.Verdict.startswith("Passes (EN") and not checks.conditions and tuple(truss.DownDirection) == (0, 0, -1)
    assert "Combination" in kinds and np.isfinite(checks.joint_utilisation).all() == (
        "connections" not in truss.Confirmed
    )
    trusswb.export_model(truss, tmp_path / "m.json")
    again = trusswb.import_model(tmp_path / "m.json", truss.Document)
    truss.Document.recompute()
    assert again.Verdict == truss.Verdict and trusswb.get_checks(again).utilisation == approx(checks.utilisation)


def test_without_its_ties_the_roof_has_a_condition_that_one_step_settles():
    truss = examples.open_example("roof")
    doc = truss.Document
    doc.removeObject("Sideways")
    doc.Inputs.set("B6", "=1.2 kPa")
    doc.recompute()
    checks = trusswb.get_checks(truss)
    assert checks.passed and truss.Verdict.startswith("Passes if it is held sideways at joints")
    named = next(each for each in checks.tried if each.what == "sideways").remedy.joints
    assert 0 < len(named) <= 4  # as many as the example's own ties will do
    remedies.hold_sideways(truss, named)
    doc.recompute()
    assert truss.Verdict == "Passes (EN 1993-1-1)."


def test_a_timber_class_brings_its_modulus(doc, truss):
    bars = trusswb.make_bars(truss, section="Flat bar", height=200, width=80, timber_class="C24")
    bars.TimberClass = "C16"
    assert bars.YoungsModulus.getValueAs("MPa").Value == approx(8000)


def test_webs_that_end_a_little_apart_are_named_with_the_tolerance_that_joins_them(doc):
    lines = [(A, B), (A, (2000, 3000)), ((2000, 3000), (6000, 3000)), ((6000, 3000), B)]
    sketch = sketch_of(doc, [*lines, ((2000, 3000), (3970, 0)), ((4030, 0), (6000, 3000))])
    truss = trusswb.make_truss([sketch])
    trusswb.make_support(truss, joint(sketch, A))
    trusswb.make_support(truss, joint(sketch, B), roller=0)
    trusswb.make_load(truss, joint(sketch, (2000, 3000)), force=(0, -8000, 0))
    assert "up to 60 mm away" in refusal(truss) and analysis.current(truss).cure == "Continuous chords"
    truss.JoinTolerance = analysis.current(truss).tolerance
    assert sorted(solved(truss).reaction[:, 1])[-2:] == approx([2000, 6000])
