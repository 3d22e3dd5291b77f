"""What a truss can carry, variants, and sizing from the user's own list."""

from math import pi

import pytest
from documents import reopen
from pytest import approx

import trusswb
from trusswb import examples
from trusswb.core import ModelError


@pytest.fixture
def girder(doc):
    truss = trusswb.make_layout("Warren", document=doc, span="6 m", depth="1.5 m", bays=2)
    truss.Confirmed = ["sideways"]
    trusswb.make_bars(truss, diameter=30)
    trusswb.make_load(truss, (truss.Sources[0], "TopChord"), force=(0, -1000, 0))
    doc.recompute()
    return truss


def test_the_capacity_is_that_of_the_top_chord(girder):
    """It is 3 m long, and takes 1 kN."""
    found, euler = trusswb.get_capacity(girder), pi**3 * 210e3 * 30**4 / 64 / 3000**2
    assert (found.factor, found.breaking_factor) == approx((euler / 1500, euler / 1000), rel=2e-3)
    assert found.mode == "Buckling" and trusswb.get_results(girder).length[found.bars] == approx([3000])


def test_self_weight_is_not_part_of_the_capacity(doc, girder):
    alone = trusswb.get_capacity(girder).factor
    trusswb.make_self_weight(girder, case="G")
    doc.recompute()
    factor = trusswb.get_capacity(girder).factor
    for share, passes in ((1, True), (1.005, False)):
        doc.Load.ForceY = f"{-1000 * factor * share} N"
        doc.recompute()
        assert trusswb.get_checks(girder).passed == passes and factor < alone


def test_forces_only_gives_no_verdict(doc, girder):
    girder.DesignRule = "Forces only"
    doc.recompute()
    checks = trusswb.get_checks(girder)
    assert not (checks.passed or checks.failed or girder.Verdict.startswith(("Pass", "Fail")) or checks.conditions)
    assert girder.MaxCompression.Value == approx(1e6 * 2**0.5)


def test_sizing_keeps_to_a_list_to_a_target_and_to_its_kind(girder):
    assert trusswb.size_sections(girder).changes[0].after.startswith(("Ø", "Round"))
    sizing = trusswb.size_sections(girder, profiles=["CHS21.3x2.3", "CHS33.7x2.6", "CHS 50x3"], target=0.2)
    assert {each.after for each in sizing.changes} == {"CHS 50x3"} and girder.MaxUtilisation <= 0.2


def test_a_variant_comes_back_after_saving(tmp_path):
    truss = examples.open_example("roof")
    first = trusswb.keep_variant(truss, "First")
    truss.Document.Inputs.set("Rise", "=1.8 m")
    truss.Document.Bars.Thickness, truss.Joints = 5, "Pinned"
    trusswb.make_load(truss, (truss.Sources[0], "TopChord"), force=(0, 0, -100), case="Dead")
    truss.Document.recompute()
    second = trusswb.keep_variant(truss, "Second")
    truss = reopen(truss.Document, tmp_path).Truss
    for kept, variant in zip((first, second), trusswb.get_variants(truss), strict=True):
        variant.apply()
        assert (truss.Mass.Value, truss.MaxUtilisation, truss.Verdict) == (
            approx(kept.mass),
            approx(kept.utilisation),
            kept.verdict,
        )
    assert second.mass != approx(first.mass, rel=0.01)


def test_a_variant_that_cannot_come_back_changes_nothing(doc, girder):
    variant = trusswb.keep_variant(girder, "First")
    doc.Load.ForceY = "-2 kN"
    trusswb.set_references(doc.Load, [(girder.Sources[0], "BottomChord")])
    doc.recompute()
    with pytest.raises(ModelError, match="cannot be restored: its lines"):
        variant.apply()
    assert doc.Load.ForceY.getValueAs("kN").Value == approx(-2)
    doc.removeObject("Load")
    with pytest.raises(ModelError, match="Load was deleted"):
        variant.apply()
