"""The tutorials give what they say."""

from math import hypot

import FreeCADGui
import pytest
import roof_tutorial
import tutorial
import windows as ui
from documents import forces

import trusswb


def test_the_tutorial_word_for_word():
    truss = tutorial.analyse(tutorial.draw())
    assert forces(truss) == pytest.approx([-10000, -10000, 8000]) and truss.Verdict == "Fails in 2 of 3 bars."
    overlay = ui.overlay_of(truss)
    pixels, (width, height) = overlay.camera.project(overlay.nodes), overlay.scene.legend.size
    assert ((pixels.real > width + 30) | (pixels.imag > height + 60)).all()  # the legend hides no support
    assert overlay.scene.summary.content[0].verdict is None
    assert tutorial.free_body(truss) == ("ΣX = 8.000 − 8.000 = 0 kN", "ΣZ = −6.000 + 6.000 = 0 kN")
    assert tutorial.change(truss)[:2] == ("Tension", "12.00 kN")
    assert FreeCADGui.activeWorkbench().name() == "TrussWorkbench"
    tutorial.size(truss)
    assert truss.Verdict.startswith("Passes") and truss.Document.Bars.Profile.startswith("CHS")


def test_the_roof_tutorial_word_for_word():
    truss = roof_tutorial.model()
    dead = truss.Mass.Value * 9.80665 + 0.3 * 3 * 2 * hypot(4500, 2250)
    reactions = [each.reaction[:, 2].max() for each in trusswb.get_results(truss).combinations.values()]
    assert max(reactions) == pytest.approx((1.35 * dead + 1.5 * 0.8 * 3 * 9000) / 2)
    assert list(trusswb.get_checks(truss).conditions) == ["holding down", "connections"]
    roof_tutorial.settle_conditions(truss)
    assert truss.Verdict == "Passes (EN 1993-1-1)."
    mass = truss.Mass.Value
    roof_tutorial.size()
    assert truss.Verdict == "Passes (EN 1993-1-1)." and truss.Mass.Value < 0.7 * mass
    roof_tutorial.workshop()
    assert truss.Document.Solids.Status == "" and len(truss.Document.Solids.Pieces) == 7 + 7
    assert any("Passes" in each.Symbol for each in truss.Document.TrussDrawing.Views)
    FreeCADGui.activateWorkbench("TrussWorkbench")
