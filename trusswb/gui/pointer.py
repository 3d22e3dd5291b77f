"""Pointing at and clicking bars and joints, and showing what is selected where the overlay covers it."""

import re
from collections.abc import Callable

import FreeCAD
import FreeCADGui
import numpy as np
import Part

from ..document.host.types import DocumentObject, Value
from ..numerics.arrays import Array
from .overlay.camera import Camera
from .overlay.cards import Link
from .overlay.overlay import Overlay
from .overlay.spots import REACH, Spot
from .qt import QtCore, QtGui, QtWidgets

MOST_MARKS = 2000


class Pointer:
    def __init__(self, overlays: Callable[[], list[Overlay]]) -> None:
        self.overlays = overlays
        self.listeners: list[Callable[[tuple[Overlay, Spot] | None], None]] = []
        self.followers: list[Callable[[Overlay, Link], None]] = []
        self._points_at_link = False
        self._views: list[FreeCADGui.View3DInventor] = []
        self._at: tuple[int, int] | None = None
        self._pressed_at, self._preselected = (0, 0), ""
        self._clicked_at: tuple[int, int] | None = None
        self._moved = self._selection_changed = False
        FreeCADGui.Selection.addObserver(self, 0)

    def leave(self) -> None:
        self._at = None
        self._show_hand(False)

    @property
    def is_in_view(self) -> bool:
        return self._at is not None

    def tick(self) -> None:
        view = FreeCADGui.ActiveDocument.ActiveView if FreeCADGui.ActiveDocument else None
        if hasattr(view, "addEventCallback") and not any(view is known for known in self._views):
            assert view is not None
            self._views = [*self._views[-30:], view]
            view.addEventCallback("SoLocation2Event", self._on_move)
            view.addEventCallback("SoMouseButtonEvent", self._on_button)
        if self._at is not None and not _is_over_a_view():
            self._at, self._moved = None, True
        if self._moved:
            found = (
                self._find(self._at)
                if self._at and QtWidgets.QApplication.mouseButtons() == QtCore.Qt.NoButton
                else None
            )
            for overlay in self.overlays():
                overlay.point_at(found[1] if found and found[0] is overlay else None)
            self._show_hand(any(self._at and overlay.link_at(self._at) for overlay in self.overlays()))
        if self._selection_changed and not FreeCADGui.Control.activeDialog():  # a panel marks its own picks
            marks = _selected_places()
            for overlay in self.overlays():
                overlay.mark_selected(*marks)
        clicked_at, self._moved, self._selection_changed, self._clicked_at = self._clicked_at, False, False, None
        if clicked_at:
            self._click(clicked_at)

    def _show_hand(self, is_on_link: bool) -> None:
        if is_on_link and not self._points_at_link:
            QtWidgets.QApplication.setOverrideCursor(QtGui.QCursor(QtCore.Qt.PointingHandCursor))
        elif self._points_at_link and not is_on_link:
            QtWidgets.QApplication.restoreOverrideCursor()
        self._points_at_link = is_on_link

    def _find(self, at: tuple[int, int]) -> tuple[Overlay, Spot] | None:
        return next(((overlay, spot) for overlay in self.overlays() if (spot := overlay.spot_at(at))), None)

    def _on_move(self, event: dict[str, Value]) -> None:
        self._at, self._moved = event["Position"], True

    def _on_button(self, event: dict[str, Value]) -> None:
        if event["Button"] != "BUTTON1":
            return
        if event["State"] == "DOWN":
            self._pressed_at = event["Position"]
        elif np.abs(np.subtract(event["Position"], self._pressed_at)).max() < 4:
            self._clicked_at = event["Position"]

    def _click(self, at: tuple[int, int]) -> None:
        for overlay in (each for each in self.overlays() if each.is_card_at(at)):
            self._show_hand(False)
            for follow in self.followers if (link := overlay.link_at(at)) else ():
                assert link is not None
                follow(overlay, link)
            return
        found = self._find(at)
        is_again = found is not None and found[0].chosen is not None and found[0].chosen[:2] == found[1][:2]
        for overlay in self.overlays():
            overlay.choose(found[1] if found and found[0] is overlay else None)
        if found and is_again:
            _pin(*found)
        for listener in self.listeners:
            listener(found)

    def addSelection(self, document: str, name: str, path: str, *_: object) -> None:
        # A click that selects something never reaches the view's callbacks.
        self._selection_changed, self._clicked_at = True, self._at
        if (
            self._at
            and FreeCADGui.activeWorkbench().name() == "TrussWorkbench"
            and not FreeCADGui.Control.activeDialog()
        ):
            top = FreeCAD.getDocument(document).getObject(name)
            # A second click on a selected edge makes FreeCAD select its whole object instead.
            under = self._preselected if self._preselected.startswith(path) and path[-1:] in ("", ".") else path
            if (meant := self.meant_path(top, under)) != under:
                QtCore.QTimer.singleShot(0, lambda: _reselect(top, path, meant))

    def setPreselection(self, document: str, name: str, path: str) -> None:
        self._preselected = path

    def meant_path(self, top: DocumentObject, path: str) -> str:
        """A click close to the end of an edge means the joint. On a large model FreeCAD itself gives the edge."""
        view = FreeCADGui.ActiveDocument.ActiveView
        if self._at is None or not re.search(r"Edge\d+$", path) or not hasattr(view, "getCameraNode"):
            return path
        camera, ends = Camera.of(view), Part.getShape(top, path, needSubElement=True).Vertexes
        pixels = camera.project(np.array([tuple(end.Point) for end in ends]))
        away = np.abs(pixels - complex(*self._at) / camera.ratio)
        if away.min() > min(REACH, away.max() / 3):
            return path
        owner = "".join(f"{step}." for step in path.split(".")[:-1] if not step.startswith(";"))
        joint = ends[away.argmin()].Point
        distances = [vertex.Point.distanceToPoint(joint) for vertex in Part.getShape(top, owner).Vertexes]
        return f"{owner}Vertex{np.argmin(distances) + 1}"

    def clearSelection(self, *_: object) -> None:
        self._selection_changed = True

    removeSelection = setSelection = clearSelection


def _pin(overlay: Overlay, spot: Spot) -> None:
    """Not while things are being picked for a panel, or added to the selection."""
    if not (
        FreeCADGui.Control.activeDialog() or QtWidgets.QApplication.keyboardModifiers() & QtCore.Qt.ControlModifier
    ):
        overlay.pin(spot, not overlay.pins.has(spot))


def _reselect(top: DocumentObject, path: str, meant: str) -> None:
    FreeCADGui.Selection.removeSelection(top.Document.Name, top.Name, path)
    FreeCADGui.Selection.addSelection(top.Document.Name, top.Name, meant)


def _is_over_a_view() -> bool:
    """By its place: from 1.1 on, an empty task panel lies over the view and passes the mouse on."""
    area, place = FreeCADGui.getMainWindow().centralWidget(), QtGui.QCursor.pos()
    widget = QtWidgets.QApplication.widgetAt(place)
    return widget is not None and area.window() == widget.window() and area.rect().contains(area.mapFromGlobal(place))


def _selected_places() -> tuple[Array, Array]:
    points, lines = [], []
    picked = [
        (each.Object, path) for each in FreeCADGui.Selection.getSelectionEx("", 0) for path in each.SubElementNames
    ]
    for top, path in picked[:MOST_MARKS]:
        shape = Part.getShape(top, path, needSubElement=True) if path[-1:].isdigit() else None
        if shape is not None and not shape.isNull() and shape.ShapeType == "Vertex":
            points.append(tuple(shape.Point))
        elif shape is not None and not shape.isNull() and shape.ShapeType == "Edge" and len(shape.Vertexes) == 2:
            lines.append([tuple(vertex.Point) for vertex in shape.Vertexes])
    return np.reshape(points, (-1, 3)), np.reshape(lines, (-1, 2, 3))
