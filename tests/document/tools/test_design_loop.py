"""What a truss can carry, variants, and sizing from the user's own list."""

import csv
import re
from itertools import pairwise
from math import pi

import FreeCAD
import pytest
from documents import (
    STATICS,
    TRIANGLE,
    A,
    B,
    C,
    forces,
    joint,
    line,
    loaded_triangle,
    move_joint,
    refusal,
    reopen,
    sketch_of,
    solved,
)
from pytest import approx

import trusswb
from trusswb import examples
from trusswb.core import ModelError
from trusswb.design.sections import catalogue
from trusswb.document.items.bar_set import libraries
from trusswb.document.tools.added_bars import add_bar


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


def test_balsa_breaks_where_it_is_pushed(doc, girder):
    """The end diagonals take √2 kN, in 100 cm² that crush at 0.3 MPa. In tension they would take 20."""
    balsa = {"youngs_modulus": 3400, "density": 160, "yield_strength": 20, "tensile_strength": 20}
    trusswb.make_bars(girder, height=100, width=100, compressive_strength=0.3, **balsa)
    girder.DesignRule = "By material"
    doc.recompute()
    found = trusswb.get_capacity(girder)
    assert found.breaking_factor == approx(0.3 * 1e4 / 2**0.5 / 1000, rel=2e-3) and found.mode == "Compression"
    assert found.load == approx(2000) and found.factor == approx(found.breaking_factor / 1.5, rel=2e-3)


def test_lumber_stays_lumber_and_optimise_names_it(doc):
    truss = trusswb.make_layout("King post", document=doc, span="4 m", depth="1 m")
    trusswb.make_bars(truss, profile="2x4in")
    trusswb.make_load(truss, (doc.Layout, "Ridge"), force=(0, -500, 0))
    doc.recompute()
    found = trusswb.optimise(truss, {(doc.Layout, "Depth"): (900, 1100)}, profiles=["2x4", "2x6"], target=0.8)
    assert [each.after for each in found.changes] == ["2x4in"]
    assert not trusswb.size_sections(truss).changes[0].after.startswith("1x")


def test_variants_go_to_csv_and_the_report(doc, girder, tmp_path):
    trusswb.keep_variant(girder, "=Low")
    doc.Layout.Depth, doc.Load.ForceY = "2 m", "-2 kN"
    doc.recompute()
    trusswb.keep_variant(girder, "<High>")
    trusswb.export_csv(girder, tmp_path / "variants.csv", "variants")
    heading, low, high = csv.reader((tmp_path / "variants.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (low[0], float(dict(zip(heading, high, strict=True))["Layout: Depth [mm]"])) == ("'=Low", 2000)
    assert "Load: ForceY [kN]" in heading and "ForceX" not in str(heading)
    trusswb.export_report(girder, tmp_path / "report.html")
    assert "&lt;High&gt;" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert trusswb.get_variants(girder)[0].study().results.axial_force.min() == approx(-1000 * 2**0.5)
    assert doc.Layout.Depth.Value == 2000


def test_a_cell_that_sets_a_count_is_swept_in_whole_numbers(doc, girder):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "4")
    sheet.setAlias("A1", "Panels")
    doc.recompute()
    doc.Layout.setExpression("Bays", "Sheet.Panels")
    doc.recompute()
    assert [each.value for each in trusswb.sweep(girder, (sheet, "Panels"), [2, 3.6, 4.2]).points] == [2, 4]


def test_a_roof_by_its_pitch_with_an_overhang(doc):
    truss = trusswb.make_layout("Fink", document=doc, span="8 m", pitch=45, overhang=500, bays=4)
    trusswb.make_load(truss, (doc.Layout, "LeftRafter"), line_load=(0, -1, 0), projected=True)
    results = solved(truss)
    assert results.nodes[:, 1].max() == approx(4000) and results.nodes.min(axis=0) == approx([-500, -500, 0])
    assert sorted(results.reaction[:, 1])[-2:] == approx([4500 * 1750 / 8000, 4500 * 6250 / 8000])


@pytest.mark.parametrize("on_lines", [True, False])
def test_a_load_that_was_picked_piece_by_piece_stays_on_the_rafters(doc, on_lines):
    truss = trusswb.make_layout("Fink", document=doc, span="8 m", depth="3 m", bays=4)
    doc.recompute()
    top = [(0, 0), (2000, 1500), (4000, 3000), (6000, 1500), (8000, 0)]
    picks = (
        [line(doc.Layout, *each) for each in pairwise(top)]
        if on_lines
        else [joint(doc.Layout, each) for each in top[1:-1]]
    )
    load = trusswb.make_load(truss, picks, **{"line_load" if on_lines else "force": (0, -1, 0)})
    assert set(trusswb.get_references(load)) == set(picks)
    for kind, bays in (("Fink", 8), ("Scissor", 6)):
        doc.Layout.Kind, doc.Layout.Bays = kind, bays
        assert solved(truss).reaction[:, 1].sum() == approx(10000 if on_lines else bays - 1)


def test_an_added_bar_follows_its_joints(doc, tmp_path):
    sketch = sketch_of(doc, TRIANGLE[1:])
    truss = loaded_triangle(sketch)
    add_bar(truss, [joint(sketch, A), joint(sketch, B)])
    assert forces(truss) == STATICS and doc.Bars.Status == "Acts on 3 bars."
    doc = reopen(doc, tmp_path)
    move_joint(doc.Sketch, B, (12000, 0))
    assert forces(doc.Truss)[-1] == approx(8000 * 4 / 3)
    doc.Sketch.delGeometry(1)
    assert "is gone" in refusal(doc.Truss)


def test_messages_are_in_us_units(doc):
    truss = loaded_triangle(sketch := sketch_of(doc, TRIANGLE))
    trusswb.make_bars(truss, diameter=76.2, thickness=6.35)
    trusswb.make_load(truss, [joint(sketch, C)], force=(0, "14 kN", 0))
    FreeCAD.Units.setSchema(2)
    try:
        truss.touch()
        doc.Load.touch()
        doc.recompute()
        words = " ".join(
            [
                truss.Verdict,
                *truss.Notes,
                *doc.Load.References,
                trusswb.get_checks(truss).design.members[-1].section.label,
            ]
        )
    finally:
        FreeCAD.Units.setSchema(0)
    assert "225 lbf" in words and "(157.48, 118.11, 0) in" in words and "3 × 0.25 in" in words
    assert not re.search(r"\d (mm|kN|kg)\b", words)


@pytest.mark.parametrize(
    "typed, first",
    [("SHS 80", "80x80"), ("80x80x4", "80x80x4"), ("square 40", "40x40"), ("2x4", "2x4in"), ("ipe 200", "IPE200")],
)
def test_the_catalogue_understands_the_usual_names(typed, first):
    assert first in catalogue.search(libraries.profiles(), typed)[0][1].name.replace(" ", "")


def test_a_frequency_says_which_loads_it_leaves_out(girder):
    assert "count as no mass" in trusswb.get_modes(girder).notes[0]
    girder.MassCase = girder.Document.Load.Case
    girder.Document.recompute()
    assert "count as no mass" not in " ".join(trusswb.get_modes(girder).notes)
