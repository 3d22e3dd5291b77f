"""Trimmed solids, templates, the drawing, STEP and IFC."""

import csv
import re
import zlib
from importlib.util import find_spec
from itertools import combinations
from xml.etree import ElementTree

import FreeCAD
import numpy as np
import Part
import pytest
from documents import reopen, sketch_of
from pytest import approx
from shop import DESIGNS, built

import trusswb
from trusswb import examples
from trusswb.core import ModelError
from trusswb.document import analysis
from trusswb.report.shop.templates import unrolled


def overlap(one, other):
    """By points in both, since the kernel's own common of solids that touch is not to be trusted."""
    box = one.BoundBox.intersected(other.BoundBox) if one.BoundBox.intersect(other.BoundBox) else None
    inside = 0
    for ours, theirs in ((one, other), (other, one)) if box else ():
        points = [
            point
            for edge in ours.Edges
            if box.intersect(edge.BoundBox)
            for point in edge.discretize(5)
            if box.isInside(point)
        ]
        straight = [edge for edge in ours.Edges if isinstance(edge.Curve, Part.Line) and box.intersect(edge.BoundBox)]
        crossings = Part.makeCompound(straight).common(theirs).Edges if straight else []  # thin walls slip the points
        for point in points[:: len(points) // 8 + 1] + [edge.CenterOfMass for edge in crossings[:4]]:
            inside += theirs.isInside(point, 1e-4, False) and theirs.Shells[0].distToShape(Part.Vertex(point))[0] > 0.01
    return inside


@pytest.mark.parametrize("name", DESIGNS)
def test_pieces_are_valid_and_do_not_overlap(doc, name):
    truss = built(doc, name)
    solids = trusswb.make_solids(truss, trimmed=True)
    doc.recompute()
    kit, parts = analysis.require_study(truss).kit, solids.Shape.childShapes()
    assert "overhangs" in solids.Status if name in ("too wide", "beams") else solids.Status == ""
    assert len(parts) == len(solids.Pieces) == len(kit.pieces) + len(kit.plates)
    assert all(solid.isValid() and solid.Volume > 0 for solid in solids.Shape.Solids)
    assert [
        pair
        for pair in combinations(range(len(solids.Shape.Solids)), 2)
        if overlap(*(solids.Shape.Solids[at] for at in pair))
    ] == []
    for piece, part in zip(kit.pieces, parts, strict=False):
        along = np.array([tuple(point) for edge in part.Edges for point in edge.discretize(120)]) @ piece.blank.axes[2]
        # A length is to a box's sharp corners, and a notch that grazes a round chord runs out steeply.
        slack = 6 if piece.openings or name in ("too wide", "boxes on round") else 1.5
        assert np.ptp(along) == approx(piece.length, abs=slack)


def test_untrimmed_pieces_would_be_caught(doc):
    solids = trusswb.make_solids(built(doc, "round"))
    doc.recompute()
    assert any(overlap(*pair) for pair in combinations(solids.Shape.Solids, 2))


def test_a_template_is_the_edge_of_its_solid(doc, tmp_path):
    truss = built(doc, "round")
    solids = trusswb.make_solids(truss, trimmed=True)
    doc.recompute()
    for piece, solid in list(zip(analysis.require_study(truss).kit.pieces, solids.Shape.Solids, strict=True))[2:7]:
        radius, (x, _, z), edges = piece.blank.outline.half[0], piece.blank.axes, Part.makeCompound(solid.Edges)
        for side, up in enumerate((z, -z)):
            tip = piece.blank.start + piece.extent[side] * z
            for around, height in unrolled(piece, side)[::24]:
                # Seen from outside with the tube going up, the paper runs to the right.
                outward = np.cos(around / radius) * x + np.sin(around / radius) * np.cross(up, x)
                assert edges.distToShape(Part.Vertex(*(tip + radius * outward + height * up)))[0] < 0.02
    trusswb.export_templates(truss, tmp_path / "t.svg")
    root = ElementTree.parse(tmp_path / "t.svg").getroot()
    assert root.get("width") == root.get("viewBox").split()[2] + "mm" and "must measure 100 mm" in "".join(
        root.itertext()
    )
    trusswb.export_templates(truss, tmp_path / "t.pdf")
    assert re.search(rb"/MediaBox \[ ?0 0 841\.8\d* 595\.2", (tmp_path / "t.pdf").read_bytes())
    with pytest.raises(ModelError, match="no plates"):
        trusswb.export_templates(truss, tmp_path / "t.dxf")


def test_plates_are_written_with_their_holes(doc, tmp_path):
    truss = built(doc, "bolted angles")
    trusswb.export_templates(truss, tmp_path / "p.dxf")
    plates, words = (
        {mark: plate for mark, _, plate in analysis.require_study(truss).kit.plates},
        (tmp_path / "p.dxf").read_text().split("\n"),
    )
    assert words.count("POLYLINE") == len(plates) < 9
    assert words.count("CIRCLE") == words.count("9.0") == sum(len(each.holes) for each in plates.values())


def test_solids_follow_edits_and_cost_nothing_while_hidden(doc, tmp_path):
    truss = built(doc, "boxes with a gap")
    solids = trusswb.make_solids(truss, trimmed=True)
    doc.recompute()
    doc.Layout.Depth = 2000
    assert not solids.Shape.Solids
    doc.recompute()
    assert solids.Shape.BoundBox.YMax == approx(2060)
    solids.Visibility, doc.Layout.Depth = False, 1000
    doc.recompute()
    assert not solids.Shape.Solids and "kit" not in vars(analysis.require_study(truss))
    solids.Visibility = True
    assert solids.Shape.BoundBox.YMax == approx(1060)
    trusswb.export_csv(truss, tmp_path / "cuts.csv", "cut list")
    total = list(csv.DictReader((tmp_path / "cuts.csv").read_text(encoding="utf-8-sig").splitlines()))[-1]
    assert float(total["Mass [kg]"]) == approx(7850e-9 * solids.Shape.Volume, rel=2e-3)
    assert reopen(doc, tmp_path).Solids.FormatVersion == 3


def test_step_has_a_named_part_for_each_piece(doc, tmp_path):
    truss = built(doc, "timber")
    trusswb.export_model(truss, tmp_path / "parts.step")
    kit, names = (
        analysis.require_study(truss).kit,
        re.findall(r"PRODUCT\('([MP]\d+)-\d+'", (tmp_path / "parts.step").read_text()),
    )
    assert sorted(names) == sorted(kit.marks + [mark for mark, _, _ in kit.plates]) and FreeCAD.ActiveDocument is doc
    assert len(Part.read(str(tmp_path / "parts.step")).Solids) >= len(names)


def test_the_report_is_saved_as_pdf(tmp_path):
    trusswb.export_report(examples.open_example("three_bar_truss"), tmp_path / "r.pdf", working=True)
    data = (tmp_path / "r.pdf").read_bytes()
    pages = [zlib.decompressobj().decompress(part) for part in re.findall(rb"stream\n(x.*?)endstream", data, re.DOTALL)]
    assert data.startswith(b"%PDF") and sum(b" Tf" in page for page in pages) >= 3


def test_ifc_opens_in_the_bim_workbench_or_says_what_to_install(doc, tmp_path):
    truss, path = built(doc, "boxes with a gap"), tmp_path / "truss.ifc"
    if find_spec("ifcopenshell") is None:
        with pytest.raises(ModelError, match="IfcOpenShell. Run this .* ifcopenshell$"):
            trusswb.export_model(truss, path)
        return
    from nativeifc import ifc_tools

    trusswb.export_model(truss, path)
    solids = trusswb.make_solids(truss, trimmed=True)
    doc.recompute()
    other = FreeCAD.newDocument()
    ifc_tools.create_document_object(other, str(path), shapemode=0, strategy=2, silent=True)
    other.recompute()
    (whole,) = (obj for obj in other.Objects if getattr(obj, "IfcClass", "") == "IfcElementAssembly")
    assert whole.Shape.Volume == approx(solids.Shape.Volume, rel=0.01)
    ifc_tools.create_children(whole)  # as a double click on it does
    other.recompute()
    members = [obj for obj in other.Objects if getattr(obj, "IfcClass", "") == "IfcMember"]
    assert len(members) == 10 and sum(each.Shape.Volume for each in members) == approx(solids.Shape.Volume, rel=0.01)


@pytest.mark.parametrize("seed", range(3))
def test_the_solids_have_the_sizes_that_the_working_takes(doc, seed):
    random = np.random.default_rng(seed)
    span, thickness = random.uniform(6000, 9000), int(random.integers(6, 13))
    truss = trusswb.make_layout("Pratt", document=doc, span=span, depth=span / random.uniform(5, 9), bays=4)
    truss.DesignRule, layout = "EN 1993-1-1", truss.Sources[0]
    trusswb.make_bars(truss, height=100, width=100, thickness=6)
    trusswb.make_bars(truss, (layout, "Webs"), diameter=60.3, thickness=4)
    trusswb.make_load(truss, (layout, "TopChord"), force=(0, -random.uniform(1e4, 3e4), 0))
    trusswb.make_connection(truss, kind="Gusset plate", fastener="Welds", plate_thickness=thickness, weld_length=100)
    solids = trusswb.make_solids(truss, trimmed=True)
    doc.recompute()
    checks, nodes, parts = trusswb.get_checks(truss), trusswb.get_results(truss).nodes, solids.Shape.childShapes()

    def taken(formula):
        return [line.value for line in checks.joint_working(joint) if line.formula == formula]

    on_the_tie = [at for at, point in enumerate(nodes) if point[1] == 0 and 0 < point[0] < span - 1]
    for joint in on_the_tie:
        (plate,) = [
            part for part, name in zip(parts, solids.Pieces, strict=True) if name.endswith(f"joint {joint + 1}")
        ]
        on_the_face = [vertex.X for vertex in plate.Vertexes if vertex.Y < 50.1]
        assert taken("h1") == pytest.approx([np.ptp(on_the_face)], abs=0.1) and taken("t1") == pytest.approx(
            [plate.BoundBox.ZLength]
        )
        (post,) = [
            part for part in parts if part.BoundBox.XLength < 61 and abs(part.BoundBox.Center.x - nodes[joint, 0]) < 1
        ]
        level = post.BoundBox.YMin + 5
        slotted = sum(Part.Face(wire).Area for wire in post.slice(FreeCAD.Vector(0, 1, 0), level))
        assert max(taken("Net area of the bar")) == pytest.approx(slotted, rel=0.01)
        assert taken("Free length of the plate") in ([], pytest.approx([post.BoundBox.YMin - 50], abs=0.1))
    assert len(on_the_tie) == 3


def test_a_gate_needs_no_supports_for_its_cut_list_and_its_angles_can_all_point_inwards(doc, tmp_path):
    corners = [(0, 0), (1200, 0), (1200, 700), (0, 700)]
    sketch = sketch_of(doc, list(zip(corners, corners[1:] + corners[:1], strict=True)))
    truss = trusswb.make_truss([sketch], joints="Rigid")
    trusswb.make_bars(truss, profile="L 50x50x5")
    trusswb.make_bars(truss, [(sketch, "Edge2"), (sketch, "Edge3")], profile="L 50x50x5", mirrored=True, roll=180)
    solids = trusswb.make_solids(truss, trimmed=True)
    doc.recompute()
    trusswb.export_csv(truss, tmp_path / "cuts.csv", "cut list")
    rows = [row.split(",") for row in (tmp_path / "cuts.csv").read_text("utf-8-sig").splitlines()[1:-1]]
    heel = 14.04  # from the centroid, by the tables
    assert sorted((float(row[3]), row[4]) for row in rows) == [
        (pytest.approx(side + 2 * heel, abs=0.1), "2") for side in (700, 1200)
    ]
    assert len({round(each.BoundBox.ZMin, 3) for each in solids.Shape.Solids}) == 1
