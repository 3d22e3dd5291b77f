"""The released commands, view providers and view properties."""

import FreeCADGui
import released
from released import missing

from trusswb.gui import view_providers


def test_the_commands_are_there():
    names = [*released.COMMANDS.split(), *(f"Example_{name}" for name in released.EXAMPLES.split())]
    assert {f"Truss_{name}" for name in names} <= set(FreeCADGui.listCommands())


def test_views_keep_their_classes_and_properties(truss):
    modules = {getattr(view_providers, name).__module__ for name in released.VIEW_PROVIDERS.split()}
    assert modules == {"trusswb.gui.view_providers"} and not missing(truss.ViewObject, released.VIEW_PROPERTIES)
    assert truss.ViewObject.getEnumerationsOfProperty("ColourBy")[:7] == released.COLOURINGS
