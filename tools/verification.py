"""Write docs/verification.md: tools/in-freecad tools/verification.py"""

import sys
from pathlib import Path

import FreeCAD

ROOT = Path(__file__).parents[1]
sys.path[:0] = [str(ROOT / "tests"), str(ROOT / "tests" / "design")]

import known_answers  # noqa: E402
import models  # noqa: E402
from crane import build_crane  # noqa: E402
from test_published_members import KIP, US, american, used  # noqa: E402

import trusswb  # noqa: E402
from trusswb import examples  # noqa: E402
from trusswb.core import Model  # noqa: E402
from trusswb.design.sizing import continuous  # noqa: E402
from trusswb.document.items.bar_set import libraries  # noqa: E402

POUND = 0.45359237
PAGE = """# Verification

`tools/in-freecad tools/verification.py` writes this page, and fails if a row is outside its tolerance.
The first problems are in the Examples menu. All were solved in FreeCAD {version}.

| Problem | Quantity | Source | Expected | Ours |
|---|---|---|--:|--:|
{rows}

The tests add to this:

- Agreement with OpenSees to 1e-8 on 30 random space trusses, a roof grid and a lattice.
- Seeded trusses that mix all features, checked for equilibrium, compatibility and contact by separate integration.
  A linear programme decides independently whether a contact problem has a solution.
- Buckling factors against a dense solver, and traffic against a sweep of every position, on seeded trusses.
- Displacements against CalculiX to 1e-5, on decks with every kind of load and support that a deck can hold.
- Further published member checks, each named in `tests/design/test_published_members.py`.
- The same answer after turning, mirroring, renumbering and reversing bars.
- The 1/n² convergence of classic elements on a tapered bar.
- 500 random sketch edits with undo and reopening, each compared with the same truss built afresh.
"""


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
