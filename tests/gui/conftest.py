import re

import FreeCAD
import FreeCADGui
import pytest
import windows as ui
from documents import TRIANGLE, loaded_triangle, sketch_of

from trusswb.gui import actions, status_progress, verdicts
from trusswb.gui.design import banding

HOSTS_OWN = ("Migrating Start Workbench", "Addon Manager Warning", "Unnamed#Sketch: Autoconstraints cause redundancy")


@pytest.fixture(scope="session", autouse=True)
def main_window():
    status_progress.QUIET = 1e9  # whether a progress dialog opens must not depend on this machine's speed
    banding.IDLE = verdicts.LONG = 1e9  # nor whether bands are worked out
    ui.prepare_window()
    ui.set_background(0xFFFFFF)


@pytest.fixture(autouse=True)
def quiet_report_view(main_window):
    """The first test also answers for what was printed while the workbench loaded."""
    yield
    ui.close_everything()
    FreeCAD.Units.setSchema(0)
    lines = [re.sub(r"^[\d:]+\s+", "", line) for line in ui.report_view().toPlainText().splitlines()]
    ui.report_view().clear()
    assert [line for line in lines if line.strip() and not line.startswith(HOSTS_OWN)] == []


@pytest.fixture
def doc():
    return FreeCAD.newDocument("Test")


@pytest.fixture
def sketch(doc):
    made = sketch_of(doc, TRIANGLE)
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewTop()
    view.fitAll()
    view.getCameraNode().height.setValue(9000)
    ui.settle()
    return made


@pytest.fixture
def truss(sketch):
    made = loaded_triangle(sketch)
    actions.look_at(made)
    ui.settle()
    return made
