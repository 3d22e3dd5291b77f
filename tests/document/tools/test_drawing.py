"""The drawing and the templates, read as a maker would, against the solids."""

import re
from xml.etree import ElementTree

import FreeCAD
import numpy as np
import Part
import pytest
from documents import reopen
from pytest import approx
from shop import built, gantry

import trusswb
from trusswb import examples
from trusswb.document import analysis
from trusswb.report.paper.sheet import Words
from trusswb.report.shop import views
from trusswb.report.shop.pen import DOT, Pen
from trusswb.report.shop.templates import unrolled
from trusswb.report.units import METRIC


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


def texts_of(doc):
    """Of all sheets, in the order in which they are drawn."""
    pages = doc.findObjects("TechDraw::DrawPage")
    roots = [ElementTree.fromstring(view.Symbol) for page in pages for view in page.Views]
    return [each.text or "" for root in roots for each in root.iter("{http://www.w3.org/2000/svg}text")]


def made(doc, name):
    truss = gantry(doc) if name == "gantry" else built(doc, name)
    solids = trusswb.make_solids(truss, trimmed=True)
    trusswb.make_drawing(truss)
    doc.recompute()
    return truss, analysis.require_study(truss).kit, solids.Shape.childShapes(), "|".join(texts_of(doc))


def along(solid, way):
    return np.array([tuple(point) for edge in solid.Edges for point in edge.discretize(90)]) @ way


@pytest.mark.parametrize("name", ["pairs", "round", "timber", "gantry"])
def test_the_dimensions_on_the_sheets_are_those_of_the_solids(doc, name):
    _, kit, solids, text = made(doc, name)
    sketches = re.findall(r"\|(M\d+): (\d+) × .*?second: J(\d+)–J(\d+)(.*?)\|(\d+) mm\|(.*?)(?=\|M\d+: |$)", text)
    assert sum(int(each[1]) for each in sketches) == len(kit.pieces)
    holes_seen = 0
    for mark, _, start, end, _, length, rest in sketches:
        start, end = kit.model.nodes[[int(start) - 1, int(end) - 1]]
        way = (end - start) / np.linalg.norm(end - start)
        own = [solid for solid, each in zip(solids, kit.marks, strict=False) if each == mark]
        solid = min(own, key=lambda each: each.BoundBox.Center.distanceToPoint(FreeCAD.Vector(*(start + end) / 2)))
        tip = along(solid, way).min()
        assert np.ptp(along(solid, way)) == approx(float(length), abs=5 if name == "gantry" else 1)  # round corners
        rims = [edge.Curve for edge in solid.Edges if isinstance(edge.Curve, Part.Circle) and edge.isClosed()]
        drilled = np.array([tuple(each.Center) for each in rims if abs(np.dot(each.Axis, way)) < 0.01]).reshape(-1, 3)
        places = [float(each) for row in re.findall(r"edge A\|([\d.; ]+)", rest) for each in row.split(";")]
        assert bool(places) == bool(len(drilled))
        assert all(np.abs(drilled @ way - tip - place).min() < 0.6 for place in places)
        holes_seen += len(places)
        for joint, place in re.findall(r"J(\d+): (\d+)", rest):
            assert kit.model.nodes[int(joint) - 1] @ way - tip == approx(float(place), abs=5 if name == "gantry" else 1)
    assert bool(holes_seen) == (name in ("pairs", "timber"))
    for (mark, _, _), solid in zip(kit.plates, solids[len(kit.pieces) :], strict=True):
        rows = re.search(rf"\|{mark}: .*?From the left\|(.*?)\|From below\|([-\d.|]+)\|", text).groups()
        x, y = (np.array(row.split("|")[:-1], float) for row in rows)
        face = max(solid.Faces, key=lambda each: each.Area)
        assert abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2 == approx(Part.Face(face.OuterWire).Area, rel=0.01)


@pytest.mark.parametrize("name", ["three chords", "gantry", "roof"])
def test_each_mark_points_at_the_piece_that_is_seen_there(doc, name):
    truss, kit, solids, _ = made(doc, name)
    study, seen = analysis.require_study(truss), set()
    for view, axes in views.view_axes(study).items():
        pen = views.TrussView(study, view, Pen(500, 400, axes, 20, METRIC)).pen
        for at, words in enumerate(pen.items):
            if isinstance(words, Words) and re.fullmatch(r"M\d+", words.text):
                dot = pen.items[at - 2].points
                assert np.ptp(dot[:, 0]) == approx(2 * DOT)
                place = (dot.mean(axis=0) - pen.shift) * pen.scale @ axes
                eye = place + 3e4 * pen.to_viewer
                ray = Part.makeLine(tuple(eye), tuple(place - 3e4 * pen.to_viewer))
                near = [
                    each
                    for each in solids
                    if each.BoundBox.intersect(FreeCAD.Vector(*eye), FreeCAD.Vector(*-pen.to_viewer))
                ]
                met = [
                    (point.Point.distanceToPoint(FreeCAD.Vector(*eye)), solids.index(each))
                    for each in near
                    for point in ray.common(each).Vertexes
                ]
                assert kit.marks[min(met)[1]] == words.text
                seen.add(words.text)
    assert len(seen) >= len(set(kit.marks)) - 1


def test_a_gantry_shows_its_a_frames_and_its_hands(doc, tmp_path):
    truss, _, _, text = made(doc, "gantry")
    leg = np.hypot(600, 2000) / 4
    assert all(each in text for each in ("End view", "Isometric", "Plan", "|1200 mm|", f"|{leg:.0f}|{2 * leg:.0f}|"))
    assert "mirror image of M" in text and "ForceZ = -3.000 kN" in text and "° +" not in text
    trusswb.export_drawing(truss, tmp_path / "d.pdf")
    assert (tmp_path / "d.pdf").read_bytes().count(b"/Type /Page ") == len(doc.findObjects("TechDraw::DrawPage")) > 4


def test_details_have_their_gaps_and_welds_and_others_are_asked_what_the_verdict_asks(doc):
    truss, _, _, text = made(doc, "boxes with a gap")
    assert "|25|" in text and "weld a = 4 mm" in text
    joints, force = re.search(r"at joints (.*?), against (.*?) \(", truss.Verdict).groups()
    words = text.replace("|", " ")
    assert re.findall(r"\d+", re.search(r"Hold it sideways at (.*?)\.", words)[1]) == re.findall(r"\d+", joints)
    assert f"must take up to {force}, under Main" in words


def test_all_sheets_follow_the_document_and_say_when_they_are_too_few(doc):
    truss, *_ = made(doc, "round")
    count = len(doc.findObjects("TechDraw::DrawPage"))
    doc.Label, doc.CreatedBy = "Barn", "A. Maker"
    assert texts_of(doc).count("Barn") == texts_of(doc).count("A. Maker") == count
    trusswb.make_connection(truss, kind="Gusset plate", fastener="Welds")
    assert sum("Not for building" in each for each in texts_of(doc)) == count
    doc.recompute()
    assert "It now needs" in words_on(doc.TrussDrawing)


def test_the_template_of_a_square_tube_is_the_edge_of_its_solid(doc):
    _, kit, solids, _ = made(doc, "gantry")
    piece, solid = min(zip(kit.pieces, solids, strict=True), key=lambda each: each[0].length)
    x, _, z = piece.blank.axes
    for side, up in enumerate((z, -z)):
        tip, edges = piece.blank.start + piece.extent[side] * z, Part.makeCompound(solid.Edges)
        skin = max(
            solid.slice(FreeCAD.Vector(*z), (piece.blank.start + piece.middle[2] * z) @ z), key=lambda each: each.Length
        )
        around = (
            np.array([tuple(each) for each in skin.discretize(2001)[:-1]]) - piece.blank.start - piece.middle[2] * z
        )
        around = around[np.argsort(np.arctan2(around @ np.cross(up, x), around @ x) % (2 * np.pi))]
        curve = unrolled(piece, side)
        assert curve[-1, 0] == approx(skin.Length, abs=0.05)
        for girth, height in curve[:-1:15]:
            point = tip + around[int(girth / curve[-1, 0] * 2000)] + height * up
            assert edges.distToShape(Part.Vertex(*point))[0] < 0.3
