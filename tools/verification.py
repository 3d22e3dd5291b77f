"""Write docs/verification.md: tools/in-freecad tools/verification.py"""

import sys
from math import pi
from pathlib import Path

import FreeCAD

ROOT = Path(__file__).parents[1]
sys.path[:0] = [str(ROOT / "tests"), str(ROOT / "tests" / "design")]

import frames  # noqa: E402
import grounds  # noqa: E402
import known_answers  # noqa: E402
import models  # noqa: E402
from crane import build_crane  # noqa: E402
from models import X, Y, Z  # noqa: E402
from test_published_members import KIP, US, american, used  # noqa: E402

import trusswb  # noqa: E402
from trusswb import examples  # noqa: E402
from trusswb.core import Model, buckle  # noqa: E402
from trusswb.design.sizing import continuous  # noqa: E402
from trusswb.design.topology.programme import lightest_layout, neighbours  # noqa: E402
from trusswb.document.items.bar_set import libraries  # noqa: E402

POUND = 0.45359237
PAGE = """# Verification

`tools/in-freecad tools/verification.py` writes this page, and fails if a row is outside its tolerance.
The first problems are in the Examples menu. All were solved in FreeCAD {version}.

| Problem | Quantity | Source | Expected | Ours |
|---|---|---|--:|--:|
{rows}

## What the tests add

- Agreement with OpenSees to 1e-8 on 30 random space trusses, a roof grid and a lattice.
- Agreement with OpenSees on 200 random plane and space frames with mixed ends: forces, moments and displacements to
  1e-6, and on 80 of them the four lowest frequencies to 1%.
- Published and hand-worked connections, each named in `tests/design/test_connections.py`.
- Sizing with connections against trying every combination of sections, on four small trusses. It finds the same mass.
- Seeded decks that vary the order, the sets and the steps, against CalculiX.
- IFC files, validated with IfcOpenShell's rules on, read back, and solved to the same forces.
- Seeded trusses that mix all features, checked for equilibrium, compatibility and contact by separate integration.
  A linear programme decides independently whether a contact problem has a solution.
- Buckling factors against a dense solver, and traffic against a sweep of every position, on seeded trusses.
- Displacements against CalculiX to 1e-5, on decks with every kind of load and support that a deck can hold.
- Further published member checks, each named in `tests/design/test_published_members.py`.
- The same answer after turning, mirroring, renumbering and reversing bars.
- Six designs that OpenSees loaded to collapse. Each must pass at 0.55 of that load and not at 1.05, and its limit must
  not move with a turn, a mirror, renumbering, a cut in a bar, a stub or one newton.
- The 1/n² convergence of classic elements on a tapered bar.
- 500 random sketch edits with undo and reopening, each compared with the same truss built afresh.

## Against eurocodepy

`tools/compare_eurocodepy.py` checks seeded members with our rules and with eurocodepy 2027.0.12. The table gives our
utilisation over theirs.

| Members | Count | Least | Greatest |
|---|--:|--:|--:|
| Steel struts | 375 | 0.991 | 1.029 |
| Steel beam-columns | 375 | 0.782 | 1.070 |
| Timber members | 576 | 0.854 | 1.863 |

- We are over 2% lower in 34 beam-columns, which are of class 3. We take kzy = 0.8·kyy from table B.1 of EN 1993-1-1,
  and eurocodepy takes kyy.
- We are over 2% lower in 70 timber members. We take the critical bending stress from (6.32) of EN 1995-1-1, and
  eurocodepy from (6.31), with other moduli for C30.
- We are higher in 110 timber members, since we apply (6.33) in compression too, and no size factor.
"""


def frames_and_layouts():
    length, pin = 4000.0, models.held(0, X, Y, Z)
    stiffness = frames.E * frames.SECTION["Iy"] / length**2
    for ends, supports, factor in (
        ("clamped and free", [frames.clamp(0)], 0.25),
        ("pinned", [pin, models.held(1, X, Z)], 1),
        ("clamped and pinned", [frames.clamp(0), models.held(1, X, Z)], 2.0457),
        ("clamped", [frames.clamp(0), frames.clamp(1, X, Z)], 4),
    ):
        column = frames.frame([[0, 0], [0, length]], [(0, 1)], supports, [models.load(1, y=-1)])
        found = buckle(Model.from_dict(column)).first
        yield f"Column, {ends}", "Buckling load, N", "Euler", factor * pi**2 * stiffness, found, 1e-3
    corners, loads = [[0, 0], [0, length], [length, length], [length, 0]], [models.load(at, y=-1) for at in (1, 2)]
    portal = frames.frame(corners, [(0, 1), (1, 2), (2, 3)], [pin, models.held(3, X, Y, Z)], loads, A=1e5)
    found = buckle(Model.from_dict(portal)).first
    yield "Square portal on pins", "Sway load on each post, N", "x·tan x = 6", 1.821 * stiffness, found, 2e-3
    wheel = grounds.half_wheel(10)
    volume = lightest_layout(wheel, neighbours(wheel, 8)).volume
    yield "Half wheel, 21 joints across", "Least volume, mm³", "Michell: πPR/σ", pi * 1e4 * 1000 / 100, volume, 0.02


def rows():
    """Problem, quantity, source, expected, ours, and the relative tolerance."""
    for name in examples.NAMES:
        example = examples.load(name)
        for known in example.known(trusswb.get_results(examples.open_example(name))):
            yield example.TITLE, known.quantity, example.SOURCE, known.expected, known.found, 1e-6
    sag = -trusswb.get_results(build_crane()).displacement[:, 2].min()
    yield "Crane girder", "Deflection, mm", "Z88 example 2, as quoted in FreeCAD's FEM examples", 8.19, sag, 1e-3
    for title, data, source, pounds in (
        ("10-bar truss", models.ten_bars(displacement=2), "Best published weight", 5060.85),
        ("10-bar truss, stress only", models.ten_bars(), "Best published weight", 1593.2),
        ("25-bar tower", models.twenty_five_bars(), "Best published weight", 545.16),
    ):
        yield title, "Least weight, lb", source, pounds, continuous.size_model(Model.from_dict(data)).mass / POUND, 1e-4
    yield from known_answers.rows()
    yield from frames_and_layouts()
    for example, profile, lengths, kips in (
        ("E.1D", "W14x90", (360, 180), 927),
        ("E.7", "WT7x34", (240, 240), 128),
        ("E.10", "HSS12x8x3/16", (288, 288), 151),
        ("E.14A", "L5x3x1/2", (60, 60), 52.8),
    ):
        strength = 1 / used(US, american(profile), -KIP, *(25.4 * each for each in lengths))
        yield profile, "Design compression, kip", f"AISC Design Example {example}", kips, strength, 0.015
    for name, area, inertia in (("RHS50x30x5", 6.73, 7.89), ("RHS60x40x4", 7.19, 17.0), ("RHS80x40x8", 16.0, 32.1)):
        found, source = libraries.find_profile(name).properties, "EN 10210 table in eurocodepy"
        yield name, "Area, cm²", source, area, found[0] / 1e2, 4e-3
        yield name, "Least inertia, cm⁴", source, inertia, found[1] / 1e4, 4e-3


lines = []
for problem, quantity, source, expected, ours, tolerance in rows():
    assert abs(ours - expected) <= tolerance * max(abs(expected), 1e-3), (problem, quantity, ours)
    lines.append(f"| {problem} | {quantity} | {source} | {expected:.7g} | {float(ours):.7g} |")
target = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "docs" / "verification.md"
target.write_text(PAGE.format(version=".".join(FreeCAD.Version()[:2]), rows="\n".join(lines)), encoding="utf-8")
