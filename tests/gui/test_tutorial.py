"""The tutorial gives what it says."""

import FreeCADGui
import pytest
import tutorial
import windows as ui
from documents import forces


def test_the_tutorial_word_for_word():
    truss = tutorial.analyse(tutorial.draw())
    assert forces(truss) == pytest.approx([-10000, -10000, 8000]) and truss.Verdict == "Fails in 2 of 3 bars."
    overlay = ui.overlay_of(truss)
    pixels, (width, height) = overlay.camera.project(overlay.nodes), overlay.scene.legend.size
    assert ((pixels.real > width + 30) | (pixels.imag > height + 60)).all()  # the legend hides no support
    assert tutorial.change(truss)[:2] == ("Tension", "12.00 kN")
    assert FreeCADGui.activeWorkbench().name() == "TrussWorkbench"
    tutorial.size()
    assert truss.Verdict.startswith("Passes") and truss.Document.Bars.Profile.startswith("CHS")
