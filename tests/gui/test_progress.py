"""Long work shows its progress on the screen, also inside a recompute."""

from contextlib import contextmanager

import pytest
import windows as ui
from documents import TRIANGLE, compound, loaded_triangle, shape_of

import trusswb
from trusswb.document.host import progress_bar
from trusswb.gui import status_progress
from trusswb.gui.qt import QtWidgets


@pytest.mark.parametrize("many_bars", [2, 5000])
def test_many_bars_show_a_progress_bar_and_few_do_not(doc, monkeypatch, many_bars):
    source = shape_of(doc, TRIANGLE)
    sheet = trusswb.make_spreadsheet(loaded_triangle(source))
    monkeypatch.setattr(progress_bar, "MANY_BARS", many_bars)
    monkeypatch.setattr(status_progress, "QUIET", 0)
    seen = set()

    @contextmanager
    def watched(*arguments):
        """Qt may drop a paint, so this looks at the bar as it stands in the window after each step."""
        with status_progress.status_progress(*arguments) as step:

            def step_and_look():
                step()
                bars = ui.window().statusBar().findChildren(QtWidgets.QProgressBar, "TrussProgress")
                seen.update((bar.format(), bar.value()) for bar in bars if not bar.visibleRegion().isEmpty())

            yield step_and_look

    assert progress_bar.displays == [status_progress.status_progress]
    monkeypatch.setattr(progress_bar, "displays", [watched])
    source.Shape = compound(TRIANGLE)
    doc.recompute()
    expected = {("Reading lines", 1), ("Solving Truss", 1), ("Solving Truss", 3), (f"Writing {sheet.Label}", 1)}
    assert expected <= seen if many_bars == 2 else not seen
    ui.settle()
    assert ui.window().findChild(QtWidgets.QProgressBar, "TrussProgress") is None
