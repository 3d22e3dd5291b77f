"""Drawing and checking trusses inside FreeCAD."""

import os
import subprocess
import textwrap
from pathlib import Path

import FreeCAD
import numpy as np
import Part
import pytest

import trusswb

ROOT = Path(__file__).parents[1]
VERSION = tuple(map(int, FreeCAD.Version()[:2]))
A, B, C = (0, 0), (8000, 0), (4000, 3000)
TRIANGLE = [(A, B), (A, C), (C, B)]
STATICS = pytest.approx([-10000, -10000, 8000])  # its forces under 12 kN on C, in ascending order


def vector(point):
    return FreeCAD.Vector(*map(float, point))


def segment(start, end):
    return Part.LineSegment(vector(start), vector(end))


def sketch_of(doc, lines):
    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    if len(lines):
        sketch.addGeometry([segment(*line) for line in lines])
    doc.recompute()
    return sketch


def compound(lines):
    return Part.makeCompound([segment(*line).toShape() for line in lines])


def shape_of(doc, lines):
    feature = doc.addObject("Part::Feature", "Lines")
    feature.Shape = compound(lines)
    doc.recompute()
    return feature


def _nearest(obj, kind, places, point):
    local = Part.getShape(obj).Placement.multVec(vector(point))
    away = [(place - local).Length for place in places]
    assert min(away) < 0.2, f"{obj.Label} has no {kind} at {point}"
    return obj, f"{kind}{away.index(min(away)) + 1}"


def joint(obj, point):
    """The reference to the vertex at a point in the object's own coordinates."""
    return _nearest(obj, "Vertex", [vertex.Point for vertex in Part.getShape(obj).Vertexes], point)


def line(obj, start, end):
    return _nearest(obj, "Edge", [edge.CenterOfMass for edge in Part.getShape(obj).Edges], np.add(start, end) / 2)


def loaded_triangle(source, places=(A, B, C), force=(0, "-12 kN", 0), roller="y"):
    """By statics the tie has 8 kN, and each rafter −10 kN."""
    truss = trusswb.make_truss([source])
    trusswb.make_bars(truss, [source], area=500, youngs_modulus="200 GPa")
    trusswb.make_support(truss, [joint(source, places[0])])
    trusswb.make_support(truss, [joint(source, places[1])], fixed=roller)
    trusswb.make_load(truss, [joint(source, places[2])], force=force)
    source.Document.recompute()
    return truss


def solved(truss):
    truss.Document.recompute()
    results = trusswb.get_results(truss)
    assert results is not None, truss.Status
    return results


def refusal(truss):
    truss.Document.recompute()
    assert trusswb.get_results(truss) is None
    assert np.isnan(truss.MaxDisplacement.Value) and np.isnan(truss.MaxUtilisation)
    return truss.Status


def forces(truss):
    return sorted(solved(truss).axial_force)


def node_at(results, point):
    away = np.linalg.norm(results.nodes - [*point, 0][:3], axis=1)
    assert away.min() < 0.2, f"no joint at {point}"
    return away.argmin()


def bar_between(results, start, end):
    (bar,) = np.flatnonzero(
        (np.sort(results.bars) == sorted([node_at(results, start), node_at(results, end)])).all(axis=1)
    )
    return bar


def move_joint(sketch, old, new):
    geometry = sketch.Geometry
    for each in geometry:
        for end in ("StartPoint", "EndPoint"):
            if (getattr(each, end) - vector(old)).Length < 1e-6:
                setattr(each, end, vector(new))
    sketch.Geometry = geometry


def move_end(sketch, line, end, point):
    (getattr(sketch, "moveGeometry", None) or sketch.movePoint)(line, end, vector(point))  # renamed in 1.1


def reopen(doc, folder):
    path = str(Path(folder, "reopened.FCStd"))
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    doc.UndoMode = 1
    return doc


def in_new_process(folder, code, *flags, addon=None):
    """Run code in another FreeCAD, where nothing is imported yet. Returns its output."""
    script = Path(folder, "script.py")
    script.write_text(textwrap.dedent(code))
    environment = os.environ | ({"TRUSS_ADDON": addon} if addon else {})
    run = subprocess.run(
        [ROOT / "tools" / "in-freecad", *flags, script], capture_output=True, text=True, env=environment, cwd=folder
    )
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout + run.stderr
