"""Run by FreeCAD at start, with or without the GUI. It must parse in any Python 3."""

import sys

import FreeCAD

if sys.version_info >= (3, 10):  # noqa: UP036
    import trusswb.document.startup  # noqa: F401
else:
    FreeCAD.Console.PrintWarning(
        "The Truss workbench needs Python 3.10 or later. FreeCAD 1.0 and later come with it.\n"
    )
