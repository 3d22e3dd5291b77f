"""The view providers. Saved documents name this module and these classes, so neither may ever be renamed."""

from collections.abc import Sequence

import FreeCADGui
from pivy import coin

from ..document.host import schemas
from ..document.host.types import DocumentObject, Value, ViewObject
from ..document.items.loads.kinds.self_weight import SELF_WEIGHT
from ..document.objects import Stateless
from ..document.references.sources import has_shape
from . import stage
from .display import DISPLAY
from .overlay.cards import Link
from .overlay.overlay import Overlay
from .qt import icon_path

MODE = "Results"


def _follow_link(overlay: Overlay, link: Link) -> None:
    from .links import follow  # the commands and their panels load when they are first wanted

    follow(overlay, link)


stage.pointer.followers.append(_follow_link)


class _View(Stateless):
    obj: Value = None  # until it is attached

    def attach(self, view: ViewObject) -> None:
        self.obj = view.Object

    def getIcon(self) -> str:
        obj = self.obj
        if not schemas.type_of(obj):
            return icon_path("Truss")
        if self.has_problem():
            return icon_path("Problem")
        if obj.TrussType == "Load" and obj.Kind == SELF_WEIGHT:
            return icon_path("SelfWeight")
        return icon_path({"Network": "Layout", "AddedBar": "AddBar"}.get(obj.TrussType, obj.TrussType))

    def has_problem(self) -> bool:
        return stage.is_at_fault(self.obj)

    def doubleClicked(self, view: ViewObject) -> bool:
        if not FreeCADGui.Control.activeDialog():
            view.Document.setEdit(view.Object.Name, 0)
        return True

    def setEdit(self, view: ViewObject, mode: int) -> bool | None:
        from .panels.editors import EDITORS

        editor = EDITORS.get(view.Object.TrussType)
        if mode != 0 or editor is None or schemas.is_newer(view.Object):
            return None
        if FreeCADGui.Control.activeDialog():
            return False
        self.panel = editor(view.Object)
        FreeCADGui.Control.showDialog(self.panel)
        return True

    def unsetEdit(self, view: ViewObject, mode: int) -> bool | None:
        panel = self.__dict__.pop("panel", None)
        if panel is None:
            return None
        panel.close()
        return True


class _Drawn(_View):
    """Has no shape of its own, but needs a display mode to be shown and hidden."""

    def getDisplayModes(self, view: ViewObject) -> list[str]:
        return [MODE]

    def getDefaultDisplayMode(self) -> str:
        return MODE


class TrussView(_Drawn):
    def attach(self, view: ViewObject) -> None:
        super().attach(view)
        DISPLAY.ensure(view)
        self.overlay = Overlay(view)
        view.addDisplayMode(self.overlay.root, MODE)
        stage.add(self.overlay)

    def finishRestoring(self) -> None:
        DISPLAY.ensure(self.overlay.view)  # an earlier release saved fewer choices
        self.overlay.pins.read(self.overlay.view.PinnedCards)

    def onChanged(self, view: ViewObject, name: str) -> None:
        if name == "PinnedCards" and hasattr(self, "overlay"):
            self.overlay.pins.read(view.PinnedCards)
        if (name in DISPLAY.properties or name == "Visibility") and hasattr(self, "overlay"):
            stage.redraw(self.overlay)

    def claimChildren(self) -> list[DocumentObject]:
        generated = [obj for obj in getattr(self.obj, "Sources", []) if schemas.type_of(obj)]
        return [*generated, *getattr(self.obj, "Items", [])]

    def onDelete(self, view: ViewObject, elements: Sequence[str]) -> bool:
        truss = view.Object
        for child in self.claimChildren():
            users = [obj for obj in child.InList if obj is not truss and obj not in truss.Items]
            if not users:
                truss.Document.removeObject(child.Name)
        return True

    def canDelete(self, child: DocumentObject) -> bool:
        return True

    def canDragObjects(self) -> bool:
        return True

    canDropObjects = canDragObjects

    def canDragObject(self, obj: DocumentObject) -> bool:
        return schemas.type_of(obj) in schemas.ITEM_TYPES

    def canDropObject(self, obj: DocumentObject) -> bool:
        return self.canDragObject(obj) or has_shape(obj)

    def dragObject(self, view: ViewObject, obj: DocumentObject) -> None:
        view.Object.Items = [item for item in view.Object.Items if item is not obj]

    def dropObject(self, view: ViewObject, obj: DocumentObject) -> None:
        name = "Items" if self.canDragObject(obj) else "Sources"
        setattr(view.Object, name, [*(each for each in getattr(view.Object, name) if each is not obj), obj])


class ItemView(_Drawn):
    def attach(self, view: ViewObject) -> None:
        super().attach(view)
        view.addDisplayMode(coin.SoGroup(), MODE)

    def updateData(self, obj: DocumentObject, name: str) -> None:
        if name == "Kind":
            obj.ViewObject.signalChangeIcon()

    def onChanged(self, view: ViewObject, name: str) -> None:
        if name == "Visibility":
            for truss in schemas.trusses_of(view.Object):
                stage.redraw(stage.overlay_of(truss))


class LinesView(_View):
    pass


def attach(obj: DocumentObject) -> None:
    view, kind = obj.ViewObject, obj.TrussType
    view.Proxy = TrussView() if kind == "Truss" else ItemView() if kind in schemas.ITEM_TYPES else LinesView()
    if view.Proxy.obj is None:  # FreeCAD attaches only once, and did so when it opened the file without our proxy
        view.Proxy.attach(view)
        if kind not in schemas.SHAPED_TYPES:
            view.DisplayMode = [MODE]
        view.Visibility = True
    if kind in ("Layout", "Network", "AddedBar"):
        view.LineWidth, view.LineColor = 1, (0.55, 0.55, 0.55)

    elif kind == "Solids":
        view.LineWidth = 1
