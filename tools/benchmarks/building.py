"""Optimising and making solids, in FreeCAD."""

import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent))

import FreeCAD  # noqa: E402
import numpy as np  # noqa: E402
import Part  # noqa: E402
import Sketcher  # noqa: E402
from timing import race  # noqa: E402

import trusswb  # noqa: E402
from trusswb.document import analysis  # noqa: E402


def roof(bays):
    truss = trusswb.make_layout("Pratt", document=FreeCAD.newDocument(), span=1500 * bays, depth=1800, bays=bays)
    truss.DesignRule = "EN 1993-1-1"
    trusswb.make_load(truss, (truss.Sources[0], "TopChord"), line_load=(0, -3, 0))
    truss.Document.recompute()
    return truss


def optimising():
    """A pitched roof whose rise, depth at the eaves and camber are cells."""
    document = FreeCAD.newDocument()
    sheet = document.addObject("Spreadsheet::Sheet", "Cells")
    for cell, value in (("A1", 1500), ("A2", 900), ("A3", 100)):
        sheet.set(cell, str(value))
    sketch, bays = document.addObject("Sketcher::SketchObject", "Sketch"), 12
    joints = [(at, level) for at in range(bays + 1) for level in (0, 1)]
    ends = [((at, 0), (at, 1)) for at in range(bays + 1)]
    ends += [((at, a), (at + 1, b)) for at in range(bays) for a, b in ((0, 0), (1, 1), (at < 6, at >= 6))]
    first = {}
    for line, pair in enumerate(ends):
        sketch.addGeometry(Part.LineSegment(*(FreeCAD.Vector(1500 * at, 900 * level, 0) for at, level in pair)))
        for side, end in enumerate(pair, 1):
            if first.setdefault(end, (line, side)) != (line, side):
                sketch.addConstraint(Sketcher.Constraint("Coincident", *first[end], line, side))
    for at, level in joints:
        part = 1 - abs(at - 6) / 6
        sketch.addConstraint(Sketcher.Constraint("DistanceX", *first[at, level], 1500.0 * at))
        height = sketch.addConstraint(Sketcher.Constraint("DistanceY", *first[at, level], 900.0 * level))
        sketch.setExpression(
            f"Constraints[{height}]", f"Cells.A2 + {part} * Cells.A1" if level else f"{part} * Cells.A3"
        )
    document.recompute()
    truss = trusswb.make_truss([sketch], design_rule="EN 1993-1-1")
    trusswb.make_bars(truss, label="Webs")
    trusswb.make_bars(truss, [(sketch, f"Edge{at + 1}") for at, (a, b) in enumerate(ends) if a[1] == b[1]])
    trusswb.make_support(truss, box=((-1, -1, -1), (1, 1, 1)))
    trusswb.make_support(truss, box=((17999, -1, -1), (18001, 1, 1)), roller=0)
    trusswb.make_load(truss, box=((-1, 550, -1), (18001, 9000, 1)), force=(0, -9000, 0))
    document.recompute()
    bounds = {(sheet, "A1"): (300, 2500), (sheet, "A2"): (600, 1500), (sheet, "A3"): (0, 500)}
    for name, stress in (("catalogue sections", None), ("plain areas", 160)):
        start = time.perf_counter()
        best = trusswb.optimise(truss, bounds, stress)
        job = f"Optimise 3 dimensions of {len(ends)} bars, {name} ({len(best.trials)} trials)"
        print(f"| {job} | {time.perf_counter() - start:.1f} |")


def trimming():
    """Against the untrimmed solids, and one notch for each different end."""
    truss = roof(50)
    trusswb.make_bars(truss, (truss.Sources[0], "Webs"), diameter=48.3, thickness=3.2)
    plain, trimmed = trusswb.make_solids(truss), trusswb.make_solids(truss, trimmed=True)
    truss.Document.recompute()
    web = Part.makeCylinder(24.15, 1800).cut(Part.makeCylinder(20.95, 1800))
    chord = Part.makeCylinder(38.05, 400, FreeCAD.Vector(-140, 0, -130), FreeCAD.Vector(1, 0, 1))

    def remade(solids):
        analysis.current(truss).study.__dict__.pop("kit", None)
        solids.touch()
        truss.Document.recompute([solids])

    times = race(
        {"plain": lambda: remade(plain), "trimmed": lambda: remade(trimmed), "cut": lambda: web.cut(chord)}, 5
    )[0]
    kit = analysis.current(truss).study.kit
    ends = {tuple(np.sort(end.setback).round(2)) for piece in kit.pieces for end in piece.ends}
    allowed = 10 * (times["plain"] + len(ends) * times["cut"])
    assert trimmed.Status == "" and len(trimmed.Pieces) == len(kit.pieces)
    print(f"| Trimming {len(plain.Pieces)} round tubes, with {len(ends)} different ends | {times['trimmed']:.2f} |")
    print(f"| Their untrimmed solids, and one cut for each of those ends | {allowed / 10:.2f} |")


def solids():
    truss = roof(251)
    made, start = trusswb.make_solids(truss), time.perf_counter()
    truss.Document.recompute([made])
    print(f"| {len(made.Pieces):,} solids | {time.perf_counter() - start:.2f} |")


print("| Job | Seconds |\n|---|--:|")
solids()
trimming()
optimising()
