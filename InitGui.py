"""Run by FreeCAD at start when there is a GUI. It runs inside a function, so the class lives in a module."""

import sys

if sys.version_info >= (3, 10):  # noqa: UP036
    import trusswb.gui.workbench

    trusswb.gui.workbench.install()
