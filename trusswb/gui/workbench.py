"""The workbench. Its commands are imported when it is first activated, so FreeCAD starts no slower."""

from __future__ import annotations

import FreeCADGui

from .. import text
from ..document import startup
from ..document.host.types import DocumentObject
from ..text import marked, tr
from .qt import ADDON, QtCore, icon_path


class TrussWorkbench(FreeCADGui.Workbench):
    MenuText = "Truss"
    ToolTip = marked("Analyse, check and size pin-jointed trusses")
    Icon = icon_path("Workbench")

    def Initialize(self) -> None:
        from . import commands

        FreeCADGui.updateLocale()  # our translation is not loaded until this is called
        commands.register()
        self.appendToolbar("Truss", commands.TOOLBAR)
        self.appendToolbar("Truss tools", commands.MORE_TOOLS)
        self.appendMenu(tr("T&russ"), commands.MENU)
        self.appendMenu([tr("T&russ"), tr("Examples")], commands.EXAMPLES)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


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
