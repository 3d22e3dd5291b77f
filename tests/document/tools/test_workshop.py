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
from documents import reopen
from pytest import approx

import trusswb
from trusswb import examples
from trusswb.core import ModelError
from trusswb.document import analysis
from trusswb.report.templates import unrolled

ANGLE = {"section": "Angle", "height": 80, "width": 60, "thickness": 7}
ROUND, BOXES = (
    ({"profile": "CHS114.3x5"}, {"profile": "CHS60.3x4"}),
    ({"profile": "RHS/RHS120x80x5"}, {"profile": "RHS/RHS80x40x4"}),
)
TIMBER = {"timber_class": "C24", "section": "Flat bar", "height": 180, "width": 70}
DESIGNS = {
    "round": ("Pratt", *ROUND, None),
    "one size": ("Warren", ROUND[0], ROUND[0], None),
    "too wide": ("Warren", ROUND[1], ROUND[0], None),
    "boxes with a gap": ("Warren", *BOXES, {"gap": 25}),
    "overlapped boxes": ("Warren", *BOXES, {"gap": -30}),
    "boxes on round": ("Howe", ROUND[0], BOXES[1], None),
    "roof": ("Fink", *ROUND, None),
    "beams": ("Scissor", {"profile": "HEA140"}, {"profile": "UPE80"}, None),
    "bolted angles": ("Warren", ANGLE, ANGLE, {"kind": "Gusset plate", "bolt_size": "M16"}),
    "pairs": (
        "Fink",
        ANGLE | {"section": "Double angle"},
        ANGLE | {"section": "Double angle"},
        {"kind": "Gusset plate", "bolt_size": "M16"},
    ),
    "slotted tubes": ("Pratt", *ROUND, {"kind": "Gusset plate", "fastener": "Welds"}),
    "forked tubes": ("Warren", *ROUND, {"kind": "Gusset plate", "bolt_size": "M16", "plate_thickness": 8}),
    "timber": ("King post", TIMBER, TIMBER, {"kind": "Timber with steel plates"}),
    "outer plates": ("Warren", TIMBER, TIMBER, {"kind": "Timber with steel plates", "outer_plates": True}),
    "three chords": ("Three-chord girder", *ROUND, None),
    "grid": ("Roof grid", ROUND[0], {"profile": "CHS48.3x3.2"}, None),
}


def built(doc, name):
    kind, chords, webs, connection = DESIGNS[name]
    truss = trusswb.make_layout(
        kind, document=doc, span=8000, depth=1600, bays=2 if name in ("grid", "three chords") else 4
    )
    layout = truss.Sources[0]
    truss.DesignRule = "By material"
    trusswb.make_bars(truss, [(layout, "TopChord"), (layout, "BottomChord")], **chords)
    trusswb.make_bars(truss, (layout, "Webs"), **webs)
    trusswb.make_load(
        truss, (layout, "TopChord"), force=(0, 0, -5e3) if name in ("grid", "three chords") else (0, -5e3, 0)
    )
    if connection is not None:
        trusswb.make_connection(truss, **connection)
    doc.recompute()
    return truss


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
    assert solids.Status == "" and len(parts) == len(solids.Pieces) == len(kit.pieces) + len(kit.plates)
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


def words_on(page):
    return " ".join("".join(ElementTree.fromstring(view.Symbol).itertext()).replace("\n", " ") for view in page.Views)


def test_the_drawing_follows_and_never_shows_a_stale_verdict(tmp_path):
    truss = examples.open_example("bridge")
    page, doc = trusswb.make_drawing(truss), truss.Document
    truss.Label = "<b> & co"
    doc.recompute()
    assert page.TypeId == "TechDraw::DrawPage" and not [obj.Name for obj in doc.Objects if "Touched" in obj.State]
    assert all(text in words_on(page) for text in ("Passes (EN", "18000 mm", "M1", "100.0", "<b> & co"))
    doc.Load.ForceZ = "-400 kN"
    assert "Passes" not in words_on(page) and "Out of date" in words_on(page) and "100.0" not in words_on(page)
    doc.recompute()
    assert "Fails" in words_on(page) and "1000" in words_on(page)
    doc = reopen(doc, tmp_path)
    doc.Load.ForceZ = "-40 kN"
    doc.recompute()
    assert "Passes" in words_on(doc.TrussDrawing)
    doc.removeObject("Truss")
    assert "Passes" not in words_on(doc.TrussDrawing)


@pytest.mark.parametrize("name", [name for name in examples.NAMES if name != "bracket"])
def test_every_example_can_be_drawn(name):
    assert "1 : " in words_on(trusswb.make_drawing(examples.open_example(name)))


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
