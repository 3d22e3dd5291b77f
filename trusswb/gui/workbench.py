"""The workbench. Its commands are imported when it is first activated, so FreeCAD starts no slower."""

from __future__ import annotations

import FreeCAD
import FreeCADGui

from .. import text
from ..document import startup
from ..document.host.types import DocumentObject
from ..text import marked, tr
from .qt import ADDON, QtCore, QtWidgets, icon_path


class TrussWorkbench(FreeCADGui.Workbench):
    MenuText = "Truss"
    ToolTip = marked("Analyse, check and size trusses")
    Icon = icon_path("Workbench")

    def Initialize(self) -> None:
        from . import commands
        from .preferences import PreferencePage

        FreeCADGui.updateLocale()  # our translation is not loaded until this is called
        commands.register()
        self.appendToolbar("Truss", commands.TOOLBAR)
        FreeCADGui.addPreferencePage(PreferencePage, "Truss")
        self.appendMenu(tr("T&russ"), commands.MENU)
        self.appendMenu([tr("T&russ"), tr("Examples")], commands.EXAMPLES)

    def Activated(self) -> None:
        QtCore.QTimer.singleShot(0, _share_a_row)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def _share_a_row() -> None:
    """FreeCAD gives our toolbar a row of its own, or the end of a full one. The first time, it goes where it fits."""
    window, store = FreeCADGui.getMainWindow(), FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Truss")
    bars = [bar for bar in window.findChildren(QtWidgets.QToolBar) if bar.isVisible() and bar.parent() is window]
    ours = next((bar for bar in bars if bar.objectName() == "Truss"), None)
    if ours is None or store.GetBool("ToolbarPlaced"):
        return
    store.SetBool("ToolbarPlaced", True)
    for level in sorted({bar.y() for bar in bars if bar is not ours}, key=lambda level: abs(level - ours.y())):
        row = sorted((bar for bar in bars if bar.y() == level and bar is not ours), key=lambda bar: bar.x())
        if sum(bar.sizeHint().width() for bar in (*row, ours)) < 0.9 * window.width():
            if level != ours.y():
                window.insertToolBar(row[-1], ours)
                window.insertToolBar(ours, row[-1])
            return
    window.insertToolBarBreak(ours)


def _attach_view(obj: DocumentObject) -> None:
    if obj.ViewObject is not None and not hasattr(obj.ViewObject.Proxy, "getIcon"):
        from .view_providers import attach

        attach(obj)


def install() -> None:
    FreeCADGui.addIconPath(str(ADDON / "icons"))
    FreeCADGui.addLanguagePath(str(ADDON / "translations"))
    text.install_translator(lambda words: QtCore.QCoreApplication.translate("Truss", words))
    startup.view_attachers.append(_attach_view)
    FreeCADGui.addWorkbench(TrussWorkbench())
